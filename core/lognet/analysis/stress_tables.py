"""A stress test in sentences, tables and JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from lognet.analysis.recourse import NO_RECOURSE, SHORTAGE, recourse_of
from lognet.analysis.stress import SINGLE_LOSSES, Stress, StressReplay
from lognet.analysis.tables import COUNT, SHARE, site_names
from lognet.engine.registry import model_named
from lognet.study.formatting import listing
from lognet.study.messages import msg, reworded
from lognet.study.result_table import Entry, ResultTable, change, number
from lognet.study.units import BASE_UNITS

_MOST_NAMES = 4
KINDS = {
    "normal": msg("As planned"),
    "scenario": msg("Scenario"),
    "site": msg("Facility"),
    "road": msg("Road"),
    "lane": msg("Lane"),
    "random": msg("Random"),
}


def method(model: str) -> str:
    """Sentences on what may be planned again, and on how exact the replays are."""
    if (own := model_named(model).recourse) is None:
        return NO_RECOURSE
    if own.exact:
        return msg("{rule} Each replay is exact.", rule=own.rule)
    return msg("{rule} This is a heuristic: a longer search might do better.", rule=own.rule)


def verdict(test: Stress) -> list[str]:
    sentences = []
    if usual := test.normal.figures[SHORTAGE.name]:
        short = SHORTAGE.text(usual, test.case.study.shown_units)
        sentences.append(msg("Even as planned, the shortage is {short}.", short=short))
    if losses := test.of_kind(*SINGLE_LOSSES):
        sentences += _worst_losses(test, losses)
    if days := test.of_kind("random"):
        bad = sum(test.harm(day, SHORTAGE) > 0 for day in days)
        sentences.append(
            msg("Shortage increases on {bad:,} of {count:,} random days.", bad=bad, count=len(days))
            if bad
            else msg("Shortage increases on none of {count:,} random days.", count=len(days))
        )
    if test.failures:
        event, failure = test.failures[0]
        sentences.append(
            msg(
                "Replays that failed and are left out: {count:,}. The first is “{event}”. "
                "{message}",
                count=len(test.failures),
                event=event.name,
                message=failure.message,
            )
        )
    if test.skipped:
        sentences.append(
            msg("The test was stopped early. Replays not made: {skipped:,}.", skipped=test.skipped)
        )
    return sentences


def _worst_losses(test: Stress, losses: Sequence[StressReplay]) -> list[str]:
    """The worst loss for shortage. For other figures, the worst that adds no shortage."""
    units, worst = test.case.study.shown_units, test.ranked(losses)[0]
    sentences = [msg("No single loss adds any shortage.")]
    if (short := test.harm(worst, SHORTAGE)) > 0:
        more = SHORTAGE.text(short, units)
        sentences = [
            msg(
                "The worst single loss is “{event}”, which adds {more} of shortage.",
                event=worst.event.name,
                more=more,
            )
        ]
    survived = [loss for loss in losses if test.harm(loss, SHORTAGE) <= 0]
    for measure in test.measures[1:] if survived else ():
        worst = test.ranked(survived, measure)[0]
        if (harm := test.harm(worst, measure)) > 0:
            sentences.append(
                msg(
                    "With no more shortage, “{event}” makes {measure} worse by {harm}.",
                    event=worst.event.name,
                    measure=measure.label.lower(),
                    harm=measure.text(harm, units),
                )
            )
    return sentences


def trials_table(test: Stress, title: str, trials: Sequence[StressReplay]) -> ResultTable:
    names, header = site_names(test.case), [msg("Event"), msg("Kind")]
    for measure in test.measures:
        header += [
            measure.heading(test.case.study.shown_units),
            msg("{measure}, change", measure=measure.label),
        ]
    rows = []
    for trial in trials:
        row: list[Entry] = [trial.event.name, KINDS[trial.event.kind]]
        for measure in test.measures:
            row.append(
                number(measure, trial.outcome.figures[measure.name], test.case.study.shown_units)
            )
            row.append(
                change(
                    measure, measure.sign * test.harm(trial, measure), test.case.study.shown_units
                )
            )
        rows.append(
            [*row, listing(map(names.__getitem__, trial.outcome.cut_off), most=_MOST_NAMES)]
        )
    return ResultTable(title, [*header, msg("Cut off")], rows)


def scenarios_table(test: Stress) -> ResultTable:
    return trials_table(test, msg("Scenarios"), test.of_kind("normal", "scenario"))


def losses_table(test: Stress) -> ResultTable:
    return trials_table(test, msg("Single losses"), test.ranked(test.of_kind(*SINGLE_LOSSES)))


def days_table(test: Stress) -> ResultTable:
    return trials_table(test, msg("Random days"), test.ranked(test.of_kind("random")))


def spread_table(test: Stress) -> ResultTable:
    rows: list[list[Entry]] = []
    for measure in test.measures:
        if len(badness := measure.sign * test.sampled(measure)):
            marks = np.quantile(badness, [0.5, 0.95, 1.0], method="inverted_cdf")
            values = (measure.sign * float(value) for value in (badness.mean(), *marks))
            figures = (test.normal.figures[measure.name], *values)
            heading = measure.heading(test.case.study.shown_units)
            rows.append(
                [
                    heading,
                    *(number(measure, value, test.case.study.shown_units) for value in figures),
                ]
            )
    header = (
        msg("Figure"),
        msg("As planned"),
        msg("Mean"),
        msg("Median"),
        msg("1 day in 20"),
        msg("Worst"),
    )
    return ResultTable(msg("Distribution"), header, rows)


def exposure_table(test: Stress) -> ResultTable:
    """For each demand site that ever gets less than was planned, how often it does."""
    losses, days = test.of_kind(*SINGLE_LOSSES), test.of_kind("random")

    def hurt(trials: Sequence[StressReplay]) -> Counter[str]:
        return Counter(
            site
            for trial in trials
            for site, short in trial.outcome.short.items()
            if short > test.normal.short.get(site, 0.0) * (1 + 1e-4)
        )

    def cut(trials: Sequence[StressReplay]) -> Counter[str]:
        return Counter(site for trial in trials for site in trial.outcome.cut_off)

    counts = cut(losses), hurt(losses), cut(days), hurt(days)
    names = site_names(test.case)
    sites = [site for site in names if any(own[site] for own in counts)]
    rows = [
        [
            names[site],
            *(number(COUNT, own[site], BASE_UNITS) for own in counts[:2]),
            *(
                number(SHARE, own[site] / len(days), BASE_UNITS) if days else None
                for own in counts[2:]
            ),
        ]
        for site in sorted(sites, key=lambda site: [-own[site] for own in counts])
    ]
    header = (
        msg("Site"),
        msg("Losses that cut it off"),
        reworded(msg("Losses that reduce its supply"), "Losses that hurt it"),
    )
    return ResultTable(
        msg("Who is cut off"),
        (
            *header,
            msg("Days cut off (%)"),
            reworded(msg("Days with less supply (%)"), "Days hurt (%)"),
        ),
        rows,
    )


def tables(test: Stress) -> list[ResultTable]:
    makers = losses_table, scenarios_table, spread_table, exposure_table, days_table
    return [make(test) for make in makers]


def details(test: Stress) -> dict[str, Any]:
    """Every replay by ids, for scripts."""
    replays = [
        {
            "kind": trial.event.kind,
            "name": trial.event.name,
            "sites": trial.event.day.sites,
            "roads": trial.event.day.roads,
            "links": trial.event.day.links,
            **vars(trial.outcome),
        }
        for trial in test.trials
    ]
    return {
        "model": test.case.model.name,
        "exact": recourse_of(test.case.model.name).exact,
        "open": test.plan.open,
        "sampling": vars(test.sampling),
        "replays": replays,
        "failed": [{"name": event.name, "error": own.message} for event, own in test.failures],
        "skipped": test.skipped,
    }
