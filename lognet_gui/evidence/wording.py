"""How runs and plans are named in the analysis window."""

from lognet_gui.runs import Run


def run_name(run: Run) -> str:
    return run.name or "The run on show"


def plan_name(run: Run, index: int) -> str:
    names = run.highlights.get(index)
    if names:
        return f"{run_name(run)}, plan {index + 1} ({names[0].lower()})"
    return f"{run_name(run)}, plan {index + 1}"
