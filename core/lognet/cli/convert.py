"""`lognet convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study
from lognet.cli.terminal import say
from lognet.io.opening import open_work
from lognet.io.project.saving import save_work
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    meaning = msg("a .lognet file, or a new or empty folder")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)


def execute(arguments: Namespace) -> int:
    work, path = open_work(arguments.study), arguments.destination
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
