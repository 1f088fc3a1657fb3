"""Set up whatever is missing, then run every check. Arguments go to pytest."""

import subprocess
import sys

from environment import PYTHON, ROOT, TOOLS, set_up

STATIC_CHECKS = (
    [PYTHON, "-m", "ruff", "check", "."],
    [PYTHON, "-m", "ruff", "format", "--check", "."],
    [PYTHON, "-m", "mypy"],
    [TOOLS / "lint-imports"],
)
TESTS = [PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=worksteal", *sys.argv[1:]]
# Run beside the static checks, so that the two test processes need not both compile.
COMPILE = """
from lognet.engine.runner import warm_up
for model in "hazmat", "relief", "robust-network":
    warm_up(model, "auto")
"""

if __name__ == "__main__":
    set_up(for_checks=True)
    with subprocess.Popen([PYTHON, "-c", COMPILE], cwd=ROOT) as compiling:
        for check in STATIC_CHECKS:
            if code := subprocess.call(check, cwd=ROOT):
                compiling.kill()
                sys.exit(code)
    sys.exit(subprocess.call(TESTS, cwd=ROOT))
