"""What the chosen files come to, and what the user must still say or should look at."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lognet.engine.case import prepare
from lognet.engine.model import Model
from lognet.geo.road_cells import CLOSED, direction_words
from lognet.io.common.gazetteer import Town
from lognet.io.importing.draft import Draft, Target, assemble
from lognet.io.importing.layout import TableLayout
from lognet.io.importing.pipeline import ImportEntry, ImportOutcome
from lognet.io.importing.source import Source
from lognet.io.importing.towns import TOWN, candidates, chosen_town
from lognet.io.importing.words import role_named, word_named
from lognet.study.columns import STATUSES
from lognet.study.findings import Finding, Severity
from lognet.study.formatting import captioned, listing
from lognet.study.messages import msg, plural
from lognet.study.table import Table
from lognet_gui.features.import_wizard.sketch import looks_swapped, sketch_of
from lognet_gui.map.base_data import base_data
from lognet_gui.map.scene import Scene

Questions = Mapping[str, str]  # By the field of the file's form that answers each.

_MOST_WORDS = 12  # With more, the column is hardly one of roles or statuses.
_SWAPPED = msg(
    "These sites are far from any town. They would be near towns if longitude and latitude were "
    "swapped. Check the map."
)


@dataclass(frozen=True, eq=False)
class Review:
    target: Target
    entries: Sequence[ImportEntry]
    draft: Draft
    questions: Sequence[Questions]  # For each entry.
    findings: Sequence[Finding]
    sketch: Scene | None = None
    ready: bool = False  # A study can be made, though it may still have cells to correct.

    @property
    def model(self) -> Model[Any]:
        return self.target.model

    @property
    def summary(self) -> str:
        if (study := self.draft.study) is None or not self.ready:
            return ""
        sizes = [plural("{n} site", "{n:,} sites", len(study.sites))]
        sizes += (
            [plural("{n} road", "{n:,} roads", len(study.roads))] if study.roads is not None else []
        )
        return msg("Read {sizes}. Check their positions on the map.", sizes=listing(sizes))


def review(entries: Sequence[ImportEntry], target: Target) -> Review:
    """Check the files. The errors that an open question causes wait until it is answered."""
    base_data()
    draft, model = assemble(entries, target), target.model
    pairs = list(zip(entries, draft.outcomes, strict=True))
    by_period = any(entry.source.table == "periods" for entry in entries) or bool(
        target.study and target.study.periods
    )
    questions = [dict(_questions(e.source, outcome, model, by_period)) for e, outcome in pairs]
    lacking = list(model.missing_data(draft.study)) if draft.study and not target.study else []
    for table, column, sentence in lacking:
        for entry, own in zip(entries, questions, strict=True):
            own |= {column: sentence} if entry.source.table == table else {}
    errors = list(_errors(pairs, questions))
    errors += [
        sentence for table, _, sentence in lacking if all(e.source.table != table for e in entries)
    ]
    if draft.study is None and entries and not errors:
        errors.append(msg("A study needs sites or a layer of roads; add a file of them."))
    findings = [Finding(Severity.ERROR, text) for text in errors]
    if draft.study is None:
        return Review(target, entries, draft, questions, findings)
    case = prepare(draft.study)
    sketch = sketch_of(draft.study, case)
    valid = not any(entry.source.table and outcome.fault for entry, outcome in pairs)
    if valid and not any(questions) and len(draft.study.sites):
        findings += [found for found in case.findings if found.parameter is None]
    doubts = [*draft.notices, *_repeats(draft.study.sites)]
    doubts += [_SWAPPED] if sketch is not None and looks_swapped(sketch) else []
    findings += [Finding(Severity.NOTICE, text) for text in doubts]
    ready = valid and not lacking and case.inputs is not None
    return Review(target, entries, draft, questions, findings, sketch, ready)


def column_words(layout: TableLayout, column: str) -> list[str]:
    """The words that the file uses in a column, if they are few enough to ask about."""
    words = [w for w in dict.fromkeys(layout.table.texts(layout.headings.get(column, ""))) if w]
    return words if len(words) <= _MOST_WORDS else []


def word_meanings(
    layout: TableLayout, source: Source, model: Model[Any], column: str
) -> dict[str, str]:
    """Our word for each of the file's roles, statuses or directions. Empty where it is unknown."""
    words = column_words(layout, column)
    if column == "role":
        return {word: role_named(word, model, source.roles) or "" for word in words}
    if column == "status":
        ours = {word: word_named(word, column, source.statuses).lower() for word in words}
        return {word: own if own in STATUSES else "" for word, own in ours.items()}
    ours = {word: word_named(word, column, source.directions).lower() for word in words}
    known = direction_words({*ours.values()})
    return {
        word: str(known.get(own, "")).replace(str(CLOSED), "closed") for word, own in ours.items()
    }


def town_choices(layout: TableLayout) -> dict[str, list[Town]]:
    """The towns that may be meant, for the rows that have no position."""
    names, xs, ys = (
        layout.table.texts(layout.headings.get(name, "")) for name in (TOWN.name, "x", "y")
    )
    return candidates([name for name, x, y in zip(names, xs, ys, strict=True) if not (x or y)])


def _questions(
    source: Source, outcome: ImportOutcome, model: Model[Any], by_period: bool
) -> Iterator[tuple[str, str]]:
    """A model may take an empty demand as none; but none at all is an oversight."""
    if (layout := outcome.layout) is None:
        return
    for name in ("role", "status", "oneway"):
        for word, ours in word_meanings(layout, source, model, name).items():
            if not ours:
                yield (
                    f"{name}.{word}",
                    msg(
                        "Choose what '{word}' means under '{heading}'.",
                        word=word,
                        heading=layout.headings[name],
                    ),
                )
    for name, towns in town_choices(layout).items():
        if towns and chosen_town(towns, source.towns.get(name)) is None:
            yield f"town.{name}", msg("Choose which town '{name}' is.", name=name)
    if layout.updates:
        return
    roles = set(outcome.table.texts("role")) if outcome.table is not None else set()
    given = {*layout.headings, *source.fill}
    demands = [column for column in layout.columns if column.scales_with == "demand"]
    overlooked = [] if by_period or any(own.name in given for own in demands) else demands
    for column in layout.columns:
        needed = (column.required and column.name not in given) or column in overlooked
        if column in layout.missing(source) or (needed and roles & {*column.roles}):
            yield (
                column.name,
                msg("Choose a column, or enter one value, for: {column}.", column=column.label),
            )


def _errors(
    pairs: Sequence[tuple[ImportEntry, ImportOutcome]], questions: Sequence[Questions]
) -> Iterator[str]:
    """Each names its file, where there is more than one that it could be about."""
    several = sum(bool(entry.source.table or entry.fault) for entry, _ in pairs) > 1
    for (entry, outcome), own in zip(pairs, questions, strict=True):
        label = entry.source.label
        has_fault = outcome.fault and not any(field.startswith("town.") for field in own)
        for text in [outcome.fault] if has_fault else own.values():
            yield captioned(label, text) if several and not has_fault else text


def _repeats(sites: Table) -> Iterator[str]:
    """Sites that were entered twice under two ids, as happens when the rows are numbered."""
    ids = sites.texts("id")
    first: dict[tuple[str, ...], int] = {}
    for row, likeness in enumerate(zip(*map(sites.texts, ("name", "role", "x", "y")), strict=True)):
        if all(likeness) and ids[first.setdefault(likeness, row)] != ids[row]:
            yield (
                msg(
                    "{place}: {site} is listed twice at the same position. If that is a mistake, "
                    "delete it later in the Sites table.",
                    place=sites.place(row),
                    site=likeness[0],
                )
            )
