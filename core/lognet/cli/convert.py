"""`lognet convert`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study
from lognet.io.opening import open_work
from lognet.io.project.saving import save_work
from lognet.study.formatting import count


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    meaning = "a .lognet file, or a new or empty folder"
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)


def execute(arguments: Namespace) -> int:
    work = open_work(arguments.study)
    save_work(work, arguments.destination)
    contents = f"{count(len(work.study.sites), 'site')} and {count(len(work.runs), 'run')}"
    folder = "the folder " * arguments.destination.is_dir()
    print(f"Wrote {work.study.name}, {contents}, to {folder}{arguments.destination}")
    return 0
