"""Set up whatever is missing, then run every check. Arguments go to pytest."""

import subprocess
import sys

from environment import PYTHON, ROOT, TOOLS, set_up

CHECKS = (
    [PYTHON, "-m", "ruff", "check", "."],
    [PYTHON, "-m", "ruff", "format", "--check", "."],
    [PYTHON, "-m", "mypy"],
    [TOOLS / "lint-imports"],
    [PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=worksteal", *sys.argv[1:]],
)

if __name__ == "__main__":
    set_up(for_checks=True)
    for check in CHECKS:
        if code := subprocess.call(check, cwd=ROOT):
            sys.exit(code)
