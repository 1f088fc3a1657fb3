"""What the chosen files come to, and what the user must still say or should look at."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from lognet.engine.case import prepare
from lognet.engine.model import Model
from lognet.io.importing.draft import Draft, ImportEntry, ImportOutcome, assemble
from lognet.io.importing.normalise import TableLayout
from lognet.io.importing.source import Source
from lognet.io.importing.words import role_named
from lognet.study.findings import Finding, Severity
from lognet.study.formatting import captioned, listing
from lognet.study.messages import msg, plural
from lognet.study.table import Table
from lognet_gui.features.import_wizard.sketch import looks_swapped, sketch_of
from lognet_gui.map.base_data import base_data
from lognet_gui.map.scene import Scene

Questions = Mapping[str, str]  # By the field of the file's form that answers each.

_MOST_ROLE_WORDS = 12  # With more, the column is hardly one of roles.
_SWAPPED = msg(
    "These sites are far from any town. They would be near towns if longitude and latitude were "
    "swapped. Check the map."
)


@dataclass(frozen=True, eq=False)
class Review:
    model: Model[Any]
    entries: Sequence[ImportEntry]
    draft: Draft
    questions: Sequence[Questions]  # For each entry.
    findings: Sequence[Finding]
    sketch: Scene | None = None
    ready: bool = False  # A study can be made, though it may still have cells to correct.

    @property
    def summary(self) -> str:
        if (study := self.draft.study) is None or not self.ready:
            return ""
        sizes = [plural("{n} site", "{n:,} sites", len(study.sites))]
        sizes += (
            [plural("{n} road", "{n:,} roads", len(study.roads))] if study.roads is not None else []
        )
        return msg("Read {sizes}. Check their positions on the map.", sizes=listing(sizes))


def review(entries: Sequence[ImportEntry], model: Model[Any]) -> Review:
    """An open question would show as a fault in every row, so those wait until it is answered."""
    base_data()
    draft = assemble(entries, model)
    pairs = list(zip(entries, draft.outcomes, strict=True))
    by_period = any(entry.source.table == "periods" for entry in entries)
    questions = [dict(_questions(e.source, outcome, model, by_period)) for e, outcome in pairs]
    errors = list(_errors(pairs, questions))
    if draft.study is None and entries and not errors:
        errors.append(msg("A study needs sites; add a file of them."))
    findings = [Finding(Severity.ERROR, text) for text in errors]
    if draft.study is None:
        return Review(model, entries, draft, questions, findings)
    case = prepare(draft.study)
    sketch = sketch_of(draft.study, case)
    sound = not any(entry.source.table and outcome.fault for entry, outcome in pairs)
    if sound and not any(questions):
        findings += [found for found in case.findings if found.parameter is None]
    doubts = [*draft.notices, *_repeats(draft.study.sites)]
    doubts += [_SWAPPED] if sketch is not None and looks_swapped(sketch) else []
    findings += [Finding(Severity.NOTICE, text) for text in doubts]
    ready = sound and case.inputs is not None
    return Review(model, entries, draft, questions, findings, sketch, ready)


def role_words(layout: TableLayout) -> list[str]:
    """Those that the file uses, if they are few enough to ask about."""
    words = [w for w in dict.fromkeys(layout.table.texts(layout.headings.get("role", ""))) if w]
    return words if len(words) <= _MOST_ROLE_WORDS else []


def _questions(
    source: Source, outcome: ImportOutcome, model: Model[Any], by_period: bool
) -> Iterator[tuple[str, str]]:
    """A model may take an empty demand as none; but none at all is an oversight."""
    if (layout := outcome.layout) is None:
        return
    for word in role_words(layout):
        if role_named(word, model, source.roles) is None:
            yield f"role.{word}", msg("Choose what the role '{word}' means.", word=word)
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
        for text in [outcome.fault] if outcome.fault else own.values():
            yield captioned(label, text) if several and not outcome.fault else text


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
