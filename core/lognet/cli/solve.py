"""`lognet solve`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import NO_PLAN, add_search_options, add_study, request_of, variant_of
from lognet.cli.progress import ProgressLines, stop_on_interrupt
from lognet.cli.summary import summarise
from lognet.files.opening import open_study
from lognet.files.result_json import write_result
from lognet.files.safely import check_writable
from lognet.models.case import prepare
from lognet.models.run import check_request, is_compiled, run


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    add_search_options(parser)
    parser.add_argument("--out", type=Path, metavar="RESULT.json", help="save the plans")


def execute(arguments: Namespace) -> int:
    case, request = (
        prepare(open_study(arguments.study), variant_of(arguments)),
        request_of(arguments),
    )
    check_request(case, request)
    if arguments.out:
        check_writable(arguments.out)
    if case.solvable and not is_compiled(case.model.name, request.solver):
        print("Compiling the solver for this computer; this happens once.", file=sys.stderr)
    with stop_on_interrupt() as cancel:
        result = run(case, request, ProgressLines().show, cancel)
    if arguments.out:
        write_result(result, arguments.out)
    print(summarise(case, result))
    return 0 if result.plans else NO_PLAN
