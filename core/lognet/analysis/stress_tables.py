"""A stress test in sentences, tables and JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from lognet.analysis.recourse import SHORTAGE, recourse_of
from lognet.analysis.stress import SINGLE_LOSSES, Stress, StressReplay
from lognet.analysis.tables import COUNT, SHARE, Entry, ResultTable, change, number, site_names
from lognet.engine.registry import model_named
from lognet.study.formatting import listing

_MOST_NAMES = 4
_KINDS = {
    "normal": "As planned",
    "scenario": "Scenario",
    "site": "Facility",
    "road": "Road",
    "lane": "Lane",
    "random": "Random",
}


def method(model: str) -> str:
    """What may be planned again, and how far to trust it."""
    if (own := model_named(model).recourse) is None:
        return "This model cannot replay a plan under damage."
    if own.exact:
        return f"{own.rule} Each replay is exact."
    return f"{own.rule} This is a heuristic: a longer search might do better."


def verdict(test: Stress) -> list[str]:
    sentences = []
    if usual := test.normal.figures[SHORTAGE.name]:
        short = SHORTAGE.text(usual, test.case.study.units)
        sentences.append(f"Even as planned, the shortage is {short}.")
    if losses := test.of_kind(*SINGLE_LOSSES):
        sentences += _worst_losses(test, losses)
    if days := test.of_kind("random"):
        bad = sum(test.harm(day, SHORTAGE) > 0 for day in days)
        sentences.append(
            f"Shortage grows on {bad:,} of {len(days):,} random days."
            if bad
            else f"Shortage grows on none of {len(days):,} random days."
        )
    if test.failures:
        event, failure = test.failures[0]
        sentences.append(
            f"Replays that failed and are left out: {len(test.failures):,}. "
            f"The first is “{event.name}”. {failure.message}"
        )
    if test.skipped:
        sentences.append(f"The test was stopped early. Replays not made: {test.skipped:,}.")
    return sentences


def _worst_losses(test: Stress, losses: Sequence[StressReplay]) -> list[str]:
    """On shortage; then on each other figure, among the losses that add no shortage."""
    units, worst = test.case.study.units, test.ranked(losses)[0]
    sentences = ["No single loss adds any shortage."]
    if (short := test.harm(worst, SHORTAGE)) > 0:
        more = SHORTAGE.text(short, units)
        sentences = [
            f"The worst single loss is “{worst.event.name}”, which adds {more} of shortage."
        ]
    survived = [loss for loss in losses if test.harm(loss, SHORTAGE) <= 0]
    for measure in test.measures[1:] if survived else ():
        worst = test.ranked(survived, measure)[0]
        if (harm := test.harm(worst, measure)) > 0:
            sentences.append(
                f"With no more shortage, “{worst.event.name}” makes {measure.label.lower()} worse "
                f"by {measure.text(harm, units)}."
            )
    return sentences


def trials_table(test: Stress, title: str, trials: Sequence[StressReplay]) -> ResultTable:
    names, header = site_names(test.case), ["Event", "Kind"]
    for measure in test.measures:
        header += [measure.heading(test.case.study.units), f"{measure.label}, change"]
    rows = []
    for trial in trials:
        row: list[Entry] = [trial.event.name, _KINDS[trial.event.kind]]
        for measure in test.measures:
            row.append(number(measure, trial.outcome.figures[measure.name]))
            row.append(change(measure, measure.sign * test.harm(trial, measure)))
        rows.append(
            [*row, listing(map(names.__getitem__, trial.outcome.cut_off), most=_MOST_NAMES)]
        )
    return ResultTable(title, [*header, "Cut off"], rows)


def scenarios_table(test: Stress) -> ResultTable:
    return trials_table(test, "Scenarios", test.of_kind("normal", "scenario"))


def losses_table(test: Stress) -> ResultTable:
    return trials_table(test, "Single losses", test.ranked(test.of_kind(*SINGLE_LOSSES)))


def days_table(test: Stress) -> ResultTable:
    return trials_table(test, "Random days", test.ranked(test.of_kind("random")))


def spread_table(test: Stress) -> ResultTable:
    rows: list[list[Entry]] = []
    for measure in test.measures:
        if len(badness := measure.sign * test.sampled(measure)):
            marks = np.quantile(badness, [0.5, 0.95, 1.0], method="inverted_cdf")
            values = (measure.sign * float(value) for value in (badness.mean(), *marks))
            figures = (test.normal.figures[measure.name], *values)
            heading = measure.heading(test.case.study.units)
            rows.append([heading, *(number(measure, value) for value in figures)])
    header = ("Figure", "As planned", "Mean", "Median", "1 day in 20", "Worst")
    return ResultTable("Distribution", header, rows)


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
            *(number(COUNT, own[site]) for own in counts[:2]),
            *(number(SHARE, own[site] / len(days)) if days else None for own in counts[2:]),
        ]
        for site in sorted(sites, key=lambda site: [-own[site] for own in counts])
    ]
    header = ("Site", "Losses that cut it off", "Losses that hurt it")
    return ResultTable("Who is cut off", (*header, "Days cut off (%)", "Days hurt (%)"), rows)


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
