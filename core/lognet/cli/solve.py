"""`lognet solve`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_search_options, add_study, request_of, variant_of
from lognet.cli.output import check_json_file
from lognet.cli.progress import ProgressLines, announce_compiling, stop_on_interrupt
from lognet.cli.summary import summarise
from lognet.cli.terminal import NO_PLAN, say
from lognet.engine.case import prepare
from lognet.engine.runner import check_request, run
from lognet.io.opening import open_study
from lognet.io.project.result_json import write_result
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    add_search_options(parser)
    parser.add_argument("--out", type=Path, metavar="RESULT.json", help=msg("save the plans"))


def execute(arguments: Namespace) -> int:
    case = prepare(open_study(arguments.study), variant_of(arguments))
    request = request_of(arguments)
    check_request(case, request)
    if arguments.out:
        check_json_file(arguments)
    if case.solvable:
        announce_compiling(case.model.name, request.solver)
    with stop_on_interrupt() as cancel:
        result = run(case, request, ProgressLines().search, cancel)
    if arguments.out:
        write_result(result, arguments.out)
    say(summarise(case, result))
    return 0 if result.plans else NO_PLAN
