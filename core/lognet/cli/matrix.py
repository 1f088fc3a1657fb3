"""`lognet matrix`."""

import math
from argparse import ArgumentParser, Namespace
from pathlib import Path

import numpy as np

from lognet.cli.options import add_study
from lognet.cli.terminal import say, tell
from lognet.engine.case import read_inputs
from lognet.io.common.sheets import write_sheets
from lognet.io.opening import files_of, open_study
from lognet.study.findings import InputError, Severity
from lognet.study.messages import msg, plural
from lognet.study.result_table import ResultTable
from lognet.study.schema import JUNCTION
from lognet.study.study import Variant


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--scenario", metavar="NAME", help=msg("measure under this scenario's damage")
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help=msg("ends in .csv or .xlsx")
    )


def execute(arguments: Namespace) -> int:
    if arguments.out.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(
            msg("The name of {file} must end in .csv or .xlsx.", file=arguments.out.name)
        )
    inputs, findings = read_inputs(open_study(arguments.study), Variant(arguments.scenario))
    # A parameter that only solving needs does not stop a matrix.
    errors = [
        own.message for own in findings if own.severity is Severity.ERROR and own.parameter is None
    ]
    if errors or inputs is None:
        raise InputError(*errors)
    for notice in findings.messages(Severity.NOTICE):
        tell(notice)
    sites, travel, parameters = inputs.sites, inputs.travel, inputs.parameters
    rows = np.flatnonzero(np.array(sites.roles) != JUNCTION.name)
    km = travel.matrix(rows)
    fleet = parameters.get("fleet") or [{}]
    speed = parameters.get("speed") or fleet[-1].get("speed")
    if len({own.get("speed") for own in fleet}) > 1:
        tell(
            msg(
                "The vehicles differ in speed. Where a leg needs one, that of the last type is "
                "used."
            )
        )
    hours, ids = travel.hours(rows, km, speed), sites.ids_of(rows)
    pairs = [
        (origin, destination, distance, None if math.isnan(time) else time)
        for origin, own_km, own_hours in zip(ids, km.tolist(), hours.tolist(), strict=True)
        for destination, distance, time in zip(ids, own_km, own_hours, strict=True)
        if origin != destination
    ]
    table = ResultTable("distances", ("from", "to", "distance", "time"), pairs)
    write_sheets([table], arguments.out, files_of(arguments.study))
    if unknown := int(np.isnan(hours).sum()):
        count = plural("{n} pair of sites", "{n:,} pairs of sites", unknown)
        say(msg("The time is empty for {pairs}, because no speed is known.", pairs=count))
    say(
        msg(
            "Wrote the km and hours among {sites} to {path}.",
            sites=plural("{n} site", "{n:,} sites", len(rows)),
            path=arguments.out,
        )
    )
    return 0
