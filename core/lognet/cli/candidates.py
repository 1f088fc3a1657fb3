"""`lognet candidates`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study
from lognet.cli.terminal import say
from lognet.editing.candidates import SOURCES, USUAL_MOST, with_candidates
from lognet.io.opening import open_study
from lognet.io.project.runs import Work
from lognet.io.project.saving import save_work
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    meaning = msg("a .lognet file, or a new or empty folder")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)
    meaning = msg("where the candidates stand (default: customers)")
    parser.add_argument("--at", choices=SOURCES, default="customers", help=meaning)
    meaning = msg(
        "{sampling} (default: {usual})", sampling=msg("how many at most"), usual=USUAL_MOST
    )
    parser.add_argument("--most", type=int, default=USUAL_MOST, metavar="N", help=meaning)


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    made = with_candidates(study, arguments.at, max(arguments.most, 0))
    save_work(Work(made), arguments.destination)
    added, path = len(made.sites) - len(study.sites), arguments.destination
    say(msg("Candidate sites added: {count:,}. The study is in {path}", count=added, path=path))
    return 0
