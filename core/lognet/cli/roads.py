"""`lognet roads`."""

import time
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from lognet.cli.options import add_study
from lognet.cli.terminal import say, tell
from lognet.editing.new_roads import check_upgradable, with_osm_roads
from lognet.engine.case import prepare
from lognet.io.importing.extract_roads import roads_for
from lognet.io.importing.overpass import download
from lognet.io.opening import open_work
from lognet.io.project.saving import save_work
from lognet.study.messages import msg, plural


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    meaning = msg(
        "an .osm.pbf or .osm file or, for a small area, the address of an Overpass server"
    )
    parser.add_argument("extract", metavar="EXTRACT", help=meaning)
    meaning = msg("a .lognet file, or a new or empty folder")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)


def execute(arguments: Namespace) -> int:
    work, extract, told = open_work(arguments.study), arguments.extract, time.monotonic()
    check_upgradable(work.study)
    path = download(work.study, extract, lambda: None) if "://" in extract else Path(extract)

    def progress(ways: int) -> None:
        nonlocal told
        if time.monotonic() > told + 3:
            told = time.monotonic()
            tell(msg("Found {roads} so far.", roads=plural("{n} road", "{n:,} roads", ways)))

    study, notes = with_osm_roads(work.study, roads_for(work.study, path, progress))
    save_work(replace(work, study=study), arguments.destination)
    for line in (*notes, *(found.message for found in prepare(study).findings)):
        say(line)
    say(msg("Wrote {path}.", path=arguments.destination))
    return 0
