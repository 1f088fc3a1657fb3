"""`lognet convert`."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from lognet.cli.options import add_study
from lognet.cli.terminal import say
from lognet.engine.upgrade import newer_columns, upgraded
from lognet.io.opening import open_work
from lognet.io.project.saving import save_work
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg, plural
from lognet.study.study import FORMAT


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    meaning = msg("a .lognet file, or a new or empty folder")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)
    meaning = msg("write the newest format, in which columns such as speed and earliest are read")
    parser.add_argument("--upgrade", action="store_true", help=meaning)


def execute(arguments: Namespace) -> int:
    work, path = open_work(arguments.study), arguments.destination
    if arguments.upgrade and work.study.format < FORMAT:
        work = replace(work, study=upgraded(work.study))
        if names := newer_columns(work.study):
            say(
                msg(
                    "These columns are now used: {columns}. Check their units with lognet check.",
                    columns=listing(map(quoted, names)),
                )
            )
    save_work(work, path)
    sites = plural("{n} site", "{n:,} sites", len(work.study.sites))
    runs = plural("{n} run", "{n:,} runs", len(work.runs))
    place = msg("the folder {path}", path=path) if path.is_dir() else path
    say(
        msg(
            "Wrote {study}, {sites}, to {path}",
            study=work.study.name,
            sites=listing([sites, runs]),
            path=place,
        )
    )
    return 0
