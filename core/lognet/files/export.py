"""Exporting a plan. It is evaluated afresh, so a file never holds figures of another study."""

from pathlib import Path

from lognet.files.plan_layers import plan_layers
from lognet.models.case import Case
from lognet.study.findings import InputError
from lognet.study.plan import Plan


def export_plan(case: Case, plan: Plan, path: Path) -> list[Path]:
    """Return the layers' files."""
    if path.suffix.lower() != ".shp":
        raise InputError(f"Cannot export to '{path.name}'; give a file name that ends in .shp.")
    case.findings.raise_errors()
    assert case.inputs is not None
    evaluation = case.evaluate(plan)
    if evaluation.violations:
        raise InputError(
            f"The plan does not fit the study '{case.study.name}'; solve it again, or choose the "
            "study that the plan was made for.",
            *evaluation.violations[:5],
        )
    from lognet.files.shapefile import write_shapefiles  # geopandas takes half a second.

    layers = plan_layers(case.model, case.inputs, evaluation.plan)
    return write_shapefiles(layers, case.inputs.travel.system, path)
