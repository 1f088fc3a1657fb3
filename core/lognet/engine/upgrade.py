"""Study formats. Format 2 gives a meaning to columns that are the user's own in format 1."""

from dataclasses import replace

from lognet.engine.registry import model_named
from lognet.study.study import FORMAT, TABLES, Study


def upgraded(study: Study) -> Study:
    return replace(study, format=FORMAT)


def newer_columns(study: Study) -> list[str]:
    """The study's columns that only the current format reads."""
    model = model_named(study.model)
    names = (
        column.name
        for name in TABLES
        if (table := getattr(study, name)) is not None
        for column in model.table_columns(name)
        if column.since > 1 and column.name in table.columns
    )
    return list(dict.fromkeys(names))


def meaning_format(study: Study) -> int:
    """The oldest format in which the study means the same."""
    return study.format if newer_columns(study) else 1
