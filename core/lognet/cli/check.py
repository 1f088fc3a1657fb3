"""`lognet check`."""

from argparse import ArgumentParser, Namespace

from lognet.cli.options import add_study
from lognet.cli.terminal import NO_PLAN, say
from lognet.editing.zones import spared
from lognet.engine.account import account
from lognet.engine.case import check_everything, prepare
from lognet.io.opening import open_study
from lognet.study.findings import InputError, Severity
from lognet.study.formatting import captioned, listing
from lognet.study.messages import msg, plural

_SEVERITIES = {
    Severity.ERROR: msg("error"),
    Severity.INFEASIBLE: msg("infeasible"),
    Severity.NOTICE: msg("notice"),
}


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    findings = check_everything(study)
    for scenario in (own for own in study.scenarios if own.zones):
        if names := spared(study, scenario):
            findings.notice(
                msg(
                    "The zones of scenario '{scenario}' cover {names}, which it does not damage. "
                    "If it should, list them under its sites and roads.",
                    scenario=scenario.name,
                    names=listing(names, most=20),
                )
            )
    case = prepare(study)
    for line in account(case):
        say(line)
    for severity in Severity:
        for message in findings.messages(severity):
            say(captioned(_SEVERITIES[severity], message))
    if errors := findings.messages(Severity.ERROR):
        raise InputError(
            msg(
                "{study} has {errors}.",
                study=study.name,
                errors=plural("{n} error", "{n:,} errors", len(errors)),
            )
        )
    if not case.solvable:
        return NO_PLAN
    say(
        msg(
            "{study} is ready to solve: {model}, {sites}.",
            study=study.name,
            model=study.model,
            sites=plural("{n} site", "{n:,} sites", len(study.sites)),
        )
    )
    return 0
