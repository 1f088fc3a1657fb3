"""What to protect first, in sentences, tables and JSON."""

from collections import Counter
from typing import Any

from lognet.analysis.protection.assets import MOST_STRETCHES, Asset
from lognet.analysis.protection.bad_days import days_struck
from lognet.analysis.protection.best_set import price_of
from lognet.analysis.protection.search import Protection
from lognet.analysis.recourse import recourse_of
from lognet.analysis.stress_tables import KINDS
from lognet.analysis.tables import COUNT
from lognet.study.arrays import Floats
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, plural, sentences
from lognet.study.result_table import Entry, Number, ResultTable, number
from lognet.study.units import BASE_UNITS


def chosen_assets(found: Protection) -> list[Asset]:
    return [asset for asset in found.savings if asset in found.chosen]


def threat(found: Protection) -> str:
    """The days over which the figures are means."""
    if (sampling := found.sampling) is None:
        return plural(
            "The figures are those of {n} scenario.",
            "The figures are means over {n:,} scenarios, which count equally.",
            len(found.days),
        )
    return sentences(
        msg(
            "The figures are means over {days:,} random days. Each facility is damaged on "
            "{sites:,} of them.",
            days=sampling.samples,
            sites=days_struck(sampling.site_chance, sampling),
        ),
        msg(
            "Each road or lane is cut on {days:,}.",
            days=days_struck(sampling.road_chance, sampling),
        )
        if any(asset.kind != "site" for asset in found.savings)
        else msg("There are no roads or lanes to cut."),
    )


def verdict(found: Protection) -> list[str]:
    units, budget = found.case.study.shown_units, amount(found.spending.budget)
    if not found.chosen:
        lines = [msg("No protection within a budget of {budget} was found to help.", budget=budget)]
    else:
        lines = [
            msg(
                "Protect {names}, for {price} of a budget of {budget}.",
                names=listing((asset.name for asset in chosen_assets(found)), most=6),
                price=amount(price_of(found.chosen)),
                budget=budget,
            )
        ]
    for measure, *figures in zip(found.measures, found.unprotected, found.protected, strict=True):
        before, after = (measure.text(figure, units) for figure in figures)
        if before != after:
            lines.append(
                msg(
                    "{measure} goes from {before} to {after}.",
                    measure=measure.label,
                    before=before,
                    after=after,
                )
            )
    if found.stopped:
        lines.append(msg("The search was stopped early, so a better set may exist."))
    elif not found.proven:
        lines.append(msg("There are too many sets to try them all, so a better one may exist."))
    elif found.chosen:
        lines.append(msg("No other set does better in these replays."))
    return lines


def method(found: Protection) -> str:
    assert found.case.inputs is not None
    roads = found.case.inputs.travel.roads
    only_driven = roads is not None and len(set(roads.stretch_ids)) > MOST_STRETCHES
    return sentences(
        threat(found),
        msg("The road network is large, so only the roads that the plan drives are ranked.")
        if only_driven
        else "",
    )


def ranking_table(found: Protection) -> ResultTable:
    units, struck = found.case.study.shown_units, _days_by_asset(found)
    savings = (msg("Saves: {measure}", measure=own.heading(units)) for own in found.measures)
    rows: list[list[Entry]] = [
        [
            asset.name,
            KINDS[asset.kind],
            msg("Yes") if asset in found.chosen else "",
            Number(asset.price, amount(asset.price)),
            number(COUNT, struck[asset], BASE_UNITS),
            *_numbers(found, saved),
        ]
        for asset, saved in found.savings.items()
    ]
    header = msg("Name"), msg("Kind"), msg("In the best set"), msg("Price"), msg("Days damaged")
    return ResultTable(msg("Each by itself"), (*header, *savings), rows, list(found.savings))


def sets_table(found: Protection) -> ResultTable:
    sets = (
        (msg("Nothing"), 0.0, found.unprotected),
        (msg("The best set"), price_of(found.chosen), found.protected),
        (msg("Everything"), price_of(frozenset(found.savings)), found.invulnerable),
    )
    rows: list[list[Entry]] = [
        [name, Number(price, amount(price)), *_numbers(found, figures)]
        for name, price, figures in sets
    ]
    headings = (own.heading(found.case.study.shown_units) for own in found.measures)
    return ResultTable(msg("Before and after"), (msg("Protected"), msg("Price"), *headings), rows)


def details(found: Protection) -> dict[str, Any]:
    """The answer by ids, for scripts."""

    def named(figures: Floats) -> dict[str, float]:
        return dict(zip((own.name for own in found.measures), figures.tolist(), strict=True))

    struck = _days_by_asset(found)
    ranking = [
        {
            "kind": asset.kind,
            "ids": asset.subject,
            "price": asset.price,
            "days": struck[asset],
            "saves": named(saved),
            "chosen": asset in found.chosen,
        }
        for asset, saved in found.savings.items()
    ]
    return {
        "model": found.case.model.name,
        "exact": recourse_of(found.case.model.name).exact,
        "spending": vars(found.spending),
        "sampling": found.sampling and vars(found.sampling),
        "ranking": ranking,
        "unprotected": named(found.unprotected),
        "protected": named(found.protected),
        "proven": found.proven,
    }


def _numbers(found: Protection, figures: Floats) -> list[Number]:
    units = found.case.study.shown_units
    return [number(*pair, units) for pair in zip(found.measures, figures.tolist(), strict=True)]


def _days_by_asset(found: Protection) -> Counter[Asset]:
    return Counter(asset for day in found.days for asset in day.struck)
