"""Small studies written out in the tests themselves."""

import csv
import textwrap
from pathlib import Path

from lognet.engine.case import prepare
from lognet.study.findings import Severity
from lognet.study.study import Variant
from lognet.study.table import Table

CASES = Path(__file__).parent / "cases"


def table(text, source="sites.csv"):
    rows = csv.DictReader(textwrap.dedent(text).strip().splitlines())
    return Table.from_rows([{k: v or None for k, v in row.items()} for row in rows], source)


def with_cell(original, site, column, value):
    cells = zip(original.texts("id"), original.cells(column), strict=True)
    return original.with_column(column, (value if key == site else old for key, old in cells))


def findings(study, severity=Severity.ERROR, scenario=None, **parameters):
    """All of a study's messages of one severity, as one text."""
    return "\n".join(prepare(study, Variant(scenario, parameters)).findings.messages(severity))
