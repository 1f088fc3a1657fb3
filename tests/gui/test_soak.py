"""A short run of the soak test, in a process of its own so that its counts are its own."""

import subprocess
import sys
from pathlib import Path


def test_random_work_raises_no_error_and_leaves_nothing_behind():
    command = [sys.executable, "-m", "benchmarks.soak", "xifeng", "attack", "--steps", "60"]
    root = Path(__file__).parents[2]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "| 60 |" in done.stdout
