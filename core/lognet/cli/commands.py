"""What each command does. Progress goes to standard error and the answer to standard output."""

import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from lognet.cli.summary import summarise
from lognet.files.export import export_plan
from lognet.files.opening import open_study
from lognet.files.result_json import read_result, write_result
from lognet.files.safely import check_writable
from lognet.files.study_folder import write_study
from lognet.models import model_named
from lognet.models.case import check_everything, prepare
from lognet.models.run import Progress, Request, check_request, is_compiled, run
from lognet.study.findings import InputError, Severity
from lognet.study.parameters import parse_assignment
from lognet.study.phrases import count
from lognet.study.study import Variant

NO_PLAN = 3


def solve(arguments: Namespace) -> int:
    variant = Variant(arguments.scenario, dict(map(parse_assignment, arguments.set)))
    case = prepare(open_study(arguments.study), variant)
    request = Request(
        arguments.solver,
        arguments.time_limit,
        arguments.iterations,
        arguments.seed,
        arguments.threads,
    )
    check_request(case, request)
    if arguments.out:
        check_writable(arguments.out)
    if case.solvable and not is_compiled(case.model.name, request.solver):
        print("Compiling the solver for this computer; this happens once.", file=sys.stderr)
    with _stop_on_interrupt() as cancel:
        result = run(case, request, _ProgressLines().show, cancel)
    if arguments.out:
        write_result(result, arguments.out)
    print(summarise(case, result))
    return 0 if result.plans else NO_PLAN


def check(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    findings = check_everything(study)
    for severity in Severity:
        for message in findings.messages(severity):
            print(f"{severity}: {message}")
    if errors := findings.messages(Severity.ERROR):
        raise InputError(f"{study.name} has {count(len(errors), 'error')}.")
    if not prepare(study).solvable:
        return NO_PLAN
    print(f"{study.name} is ready to solve: {study.model}, {count(len(study.sites), 'site')}.")
    return 0


def export(arguments: Namespace) -> int:
    study, result = open_study(arguments.study), read_result(arguments.result)
    name = arguments.result.name
    if result.model != study.model:
        raise InputError(f"{name} is a {result.model} result, but the study is {study.model}.")
    if not result.plans:
        print(f"{name} holds no plan to export.", *result.reasons, sep="\n", file=sys.stderr)
        return NO_PLAN
    if not 1 <= arguments.plan <= len(result.plans):
        raise InputError(
            f"{name} has no plan {arguments.plan}; choose --plan from 1 to {len(result.plans)}."
        )
    plan = result.plans[arguments.plan - 1]
    print(*export_plan(prepare(study, result.variant), plan, arguments.out), sep="\n")
    return 0


def generate(arguments: Namespace) -> int:
    generator, folder = model_named(arguments.model).generator, arguments.destination
    if arguments.seed < 0:
        raise InputError(f"The seed is {arguments.seed}; enter a whole number of 0 or more.")
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise InputError(f"{folder} already holds something; choose a new or empty folder.")
    study = generator.study(arguments.size or generator.usual, arguments.seed)
    write_study(study, folder)
    print(f"Wrote {study.name}, {count(len(study.sites), 'site')}, to {folder}")
    return 0


class _ProgressLines:
    """A line for each tenth of a search."""

    def __init__(self) -> None:
        self._tenths = -1

    def show(self, progress: Progress) -> None:
        if int(progress.fraction * 10) > self._tenths:
            self._tenths = int(progress.fraction * 10)
            found = count(len(progress.plans), "plan")
            print(f"{progress.fraction:4.0%} {progress.seconds:6.1f} s  {found}", file=sys.stderr)


@contextmanager
def _stop_on_interrupt() -> Iterator[threading.Event]:
    """The first Ctrl+C ends the search and keeps its plans; a second ends the program."""
    cancel = threading.Event()

    def stop(*_: object) -> None:
        cancel.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    usual = signal.signal(signal.SIGINT, stop)
    try:
        yield cancel
    finally:
        signal.signal(signal.SIGINT, usual)
