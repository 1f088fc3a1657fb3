"""The one way from files to a study's tables, for the wizard and for study.toml alike."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from lognet.io.importing.layout import TableLayout, commodities, lay_out
from lognet.io.importing.lengths import LENGTH_COLUMNS, likely_unit
from lognet.io.importing.normalise import tidy
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.template import PARAMETERS
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.table import Table, stacked


@dataclass(frozen=True, eq=False)
class ImportEntry:
    """One file, sheet or layer. One whose source names no table is not used."""

    source: Source
    content: FileContent | None
    fault: str = ""  # Why it could not be read.

    @property
    def is_parameters(self) -> bool:
        return self.content is not None and (self.source.part or "").lower() == PARAMETERS


@dataclass
class ImportOutcome:
    """As far as an entry could be taken."""

    layout: TableLayout | None = None
    table: Table | None = None
    fault: str = ""
    odd_unit: str | None = None  # What its lengths seem to be in, if that is not km.


def import_entries(entries: Sequence[ImportEntry], setting: Setting) -> list[ImportOutcome]:
    """An outcome for each entry. The sites are read first, because the other tables name them."""
    goods = known_goods(entries, setting)
    outcomes = {
        entry: _outcome(entry, setting, goods) for entry in entries if entry.source.table == "sites"
    }
    sites = [
        own for own in (setting.sites, *(o.table for o in outcomes.values())) if own is not None
    ]
    setting = replace(setting, sites=stacked(sites) if sites else None)
    return [outcomes.get(entry) or _outcome(entry, setting, goods) for entry in entries]


def known_goods(entries: Sequence[ImportEntry], setting: Setting) -> list[str]:
    """The commodities that any of the files, or the study, names."""
    goods = (
        list(filter(None, setting.sites.texts("commodity"))) if setting.sites is not None else []
    )
    for entry in entries:
        if entry.source.table and entry.content is not None:
            with suppress(InputError):
                goods += commodities(entry.content.table, entry.source, setting)
    return list(dict.fromkeys(goods))


def _outcome(entry: ImportEntry, setting: Setting, goods: Sequence[str]) -> ImportOutcome:
    source, content, outcome = entry.source, entry.content, ImportOutcome(fault=entry.fault)
    if content is None or not source.table:
        return outcome
    if source.table != "roads":
        setting = replace(setting, units={k: v for k, v in setting.units.items() if k != "km"})
    try:
        outcome.layout = lay_out(content.table, source, setting, goods)
        outcome.table = tidy(content, outcome.layout, source, setting)
    except InputError as error:
        outcome.fault = str(error)
        return outcome
    has_lengths = source.table in LENGTH_COLUMNS and "km" not in setting.units
    if has_lengths and setting.sites is not None and setting.system is not None:
        outcome.odd_unit = likely_unit(outcome.table, source.table, setting.sites, setting.system)
    return outcome
