"""`lognet carry-on`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study_and_result
from lognet.cli.plans import open_result
from lognet.cli.terminal import say
from lognet.editing.carrying_on import carried_on
from lognet.io.project.runs import Work
from lognet.io.project.saving import save_work
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    parser.add_argument("model", metavar="MODEL", help=msg("location-routing or robust-network"))
    meaning = msg("a .lognet file, or a new or empty folder")
    parser.add_argument("destination", type=Path, metavar="DESTINATION", help=meaning)


def execute(arguments: Namespace) -> int:
    side = open_result(arguments)
    save_work(Work(carried_on(side.case, side.plans, arguments.model)), arguments.destination)
    say(
        msg("The study is in {path}", path=arguments.destination),
        msg("The costs and vehicles of this study are placeholders; enter your own."),
    )
    return 0
