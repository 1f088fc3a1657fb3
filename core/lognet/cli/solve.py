"""`lognet solve`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.analysis.baseline import baseline_plan, check_baseline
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
    parser.add_argument(
        "--baseline",
        action="store_true",
        help=msg("also solve the model's baseline, such as the current network, and compare"),
    )


def execute(arguments: Namespace) -> int:
    case = prepare(open_study(arguments.study), variant_of(arguments))
    request = request_of(arguments)
    check_request(case, request)
    if arguments.out:
        check_json_file(arguments)
    if arguments.baseline:
        check_baseline(case)
    if case.solvable:
        announce_compiling(case.model.name, request.solver)
    with stop_on_interrupt() as cancel:
        result = run(case, request, ProgressLines().search, cancel)
    if arguments.out:
        write_result(result, arguments.out)
    baseline = None
    try:
        if arguments.baseline and result.plans and not cancel.is_set():
            with stop_on_interrupt() as cancel:
                baseline = baseline_plan(case, request, cancel)
    finally:  # The plans are shown even if the baseline has none.
        say(summarise(case, result, baseline))
    return 0 if result.plans else NO_PLAN
