"""`lognet check`."""

from argparse import ArgumentParser, Namespace

from lognet.cli.exits import NO_PLAN
from lognet.cli.options import add_study
from lognet.editing.zones import spared
from lognet.engine.case import check_everything, prepare
from lognet.io.opening import open_study
from lognet.study.findings import InputError, Severity
from lognet.study.formatting import count, listing


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    findings = check_everything(study)
    for scenario in (own for own in study.scenarios if own.zones):
        if names := spared(study, scenario):
            findings.notice(
                f"The zones of scenario '{scenario.name}' cover {listing(names, most=20)}, which "
                "it does not damage. If it should, list them under its sites and roads."
            )
    for severity in Severity:
        for message in findings.messages(severity):
            print(f"{severity}: {message}")
    if errors := findings.messages(Severity.ERROR):
        raise InputError(f"{study.name} has {count(len(errors), 'error')}.")
    if not prepare(study).solvable:
        return NO_PLAN
    print(f"{study.name} is ready to solve: {study.model}, {count(len(study.sites), 'site')}.")
    return 0
