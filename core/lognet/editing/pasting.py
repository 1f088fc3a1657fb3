"""Where a block of cells from a spreadsheet goes in a table."""

from collections.abc import Collection, Sequence

from lognet.editing.grid import Grid
from lognet.editing.rows import Changes, as_cell
from lognet.study.findings import InputError
from lognet.study.messages import msg


def pasted_changes(
    grid: Grid,
    block: Sequence[Sequence[str]],
    rows: Sequence[int],
    first_column: int,
    ignored: Collection[str] = (),
) -> Changes:
    """The changes that pasting a block makes: by its headings if it has any, else by position.

    `rows` are those that it may fill. Raises InputError rather than leave any cell out.
    """
    names = _headings(grid, block[0]) if len(block) > 1 else None
    body = block if names is None else block[1:]
    if names is None:
        names = [field.name for field in grid.fields[first_column:]]
        names += ignored
    if any(any(cell.strip() for cell in line) for line in body[len(rows) :]):
        raise InputError(
            msg("The pasted cells have more rows than this table; draw new roads on the map.")
        )
    changes = {}
    for row, line in zip(rows, body, strict=False):
        for column, text in enumerate(line):
            name = names[column] if column < len(names) else ""
            if name and name not in ignored:
                changes[row, name] = text
            elif not name and text.strip():
                raise InputError(
                    msg(
                        "There is no column for '{text}'; paste further left, or copy headings "
                        "too.",
                        text=text,
                    )
                )
    return changes


def _headings(grid: Grid, line: Sequence[str]) -> list[str] | None:
    """The first line's columns, if it names two known ones, or one and nothing else."""
    known = {
        text.casefold(): field.name
        for field in reversed(grid.fields)
        for text in (field.label, field.quantity.heading(grid.study.shown_units))
    } | {field.name.casefold(): field.name for field in grid.fields}
    texts = [as_cell(text) or "" for text in line]
    if sum(text.casefold() in known for text in texts) < min(2, len(texts)):
        return None
    names = [known.get(text.casefold(), text) for text in texts]
    if twice := next((name for name in names if name and names.count(name) > 1), None):
        raise InputError(
            msg(
                "The pasted cells have two columns for '{name}'; copy only one of them.", name=twice
            )
        )
    return names
