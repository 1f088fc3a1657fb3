"""Which of a file's columns is which of ours."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lognet.io.importing import matrix
from lognet.io.importing.columns import columns_for, declared, match_columns
from lognet.io.importing.road_columns import with_usual_columns
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.towns import TOWN
from lognet.study.columns import DISTANCE, TIME
from lognet.study.schema import Column
from lognet.study.table import Table


@dataclass(frozen=True)
class TableLayout:
    """Which column is which."""

    table: Table  # The file's; a matrix has become a list.
    columns: Sequence[Column]  # Those that it could give.
    headings: Mapping[str, str]  # Ours to the file's, for those that it does.
    updates: bool = False  # Its rows change sites that the study has, and so need only an id.

    def missing(self, source: Source) -> list[Column]:
        """The columns that every row needs, and that neither the file nor the user gives."""
        given = {*self.headings, *source.fill, *["id"] * source.number_rows}
        given |= {"x", "y"} if TOWN.name in given else set()
        given |= {"role", "x", "y"} if self.updates else set()
        absent = [c for c in self.columns if c.required and not c.roles and c.name not in given]
        no_figures = DISTANCE in self.columns and not given & {DISTANCE.name, TIME.name}
        return absent + [DISTANCE] * no_figures


def lay_out(
    table: Table, source: Source, setting: Setting, goods: Sequence[str] = ()
) -> TableLayout:
    """Match the columns. `goods` are commodities that the study's other files name."""
    stated = dict(source.columns)
    if source.table == "roads" and table.geometry is not None:
        table = with_usual_columns(table)
    if is_matrix_source(table, source, setting):
        table = matrix.as_list(table, source.part or source.path.stem, setting.format > 1)
        if (last := list(table.columns)[-1]).startswith(TIME.name) and DISTANCE.name not in stated:
            stated.setdefault(TIME.name, last)
    goods = [*goods, *commodities(table, source, setting)]
    columns = columns_for(source.table, setting, table, goods)
    unknown = {*source.fill, *source.units} - {column.name for column in columns}
    headings = match_columns(
        table, source.table, columns, stated | dict.fromkeys(sorted(unknown), "")
    )
    ids = table.texts(headings.get("id", "")) if source.table == "sites" else ()
    known = any(
        source.id_prefix + own in setting.site_ids or own in setting.ids_by_name for own in ids
    )
    return TableLayout(table, columns, headings, updates=known)


def is_matrix_source(table: Table, source: Source, setting: Setting) -> bool:
    if source.table != "distances" or source.columns.get("to") not in (None, "", "to"):
        return False
    return matrix.is_matrix(table, {*setting.site_ids, *setting.ids_by_name})


def commodities(table: Table, source: Source, setting: Setting) -> list[str]:
    """What a column such as demand_* is to be spelt out for."""
    columns = columns_for(source.table, setting, table, ())
    families = [
        column.name[:-1] for column in declared(source.table, setting.model) if "*" in column.name
    ]
    if not families:
        return []
    own = [column for column in columns if column.name == "commodity"]
    stated = {name: heading for name, heading in source.columns.items() if name == "commodity"}
    heading = match_columns(table, source.table, own, stated).get("commodity", "")
    names = [*source.columns, *source.fill, *source.units]
    named = [name[len(stem) :] for stem in families for name in names if name.startswith(stem)]
    held = [*table.texts(heading), source.fill.get("commodity", "")]
    return list(dict.fromkeys(filter(None, [*named, *held])))
