"""How runs, plans and their figures are named in the analysis window."""

from collections.abc import Mapping, Sequence

from lognet.study.declaration import Quantity
from lognet.study.study import Study
from lognet_gui.runs import Run


def run_name(run: Run) -> str:
    return run.name or "The run on show"


def plan_name(run: Run, index: int) -> str:
    names = run.highlights.get(index)
    if names:
        return f"{run_name(run)}, plan {index + 1} ({names[0].lower()})"
    return f"{run_name(run)}, plan {index + 1}"


def facts(quantities: Sequence[Quantity], values: Mapping[str, float], study: Study) -> str:
    """A line for each figure, for a tooltip."""
    return "\n".join(
        f"{own.label}: {own.text(values[own.name], study.units)}" for own in quantities
    )
