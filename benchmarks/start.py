"""How long it takes to begin: the command, the window, and each model's first-ever solve."""

import json
import os
import subprocess
import sys
import tempfile
import time
from argparse import Namespace
from collections.abc import Iterator
from statistics import median

from benchmarks.harness import Verdict, at_most, print_header, print_row, timed
from lognet.engine.registry import model_names
from lognet.kernels.cache import CACHE_VARIABLE

_REPEATS = 5
_SHOW_WINDOW = """
import time
from lognet_gui.app.launch import start_application
from lognet_gui.window.main_window import MainWindow

application, window = start_application(), MainWindow(remember=False)
window.show()
application.processEvents()
print(time.time())
window.close()
"""


def measure(_: Namespace) -> Iterator[Verdict]:
    """The window is drawn off screen where there is no display."""
    helping = median(_seconds("-m", "lognet", "--help") for _ in range(_REPEATS))
    yield at_most("`lognet --help`", helping, 0.3, "{:.2f} s")
    yield at_most("The window", median(_window() for _ in range(_REPEATS)), 2, "{:.2f} s")

    print_header("Model", "First-ever solve (s)", "The next (s)")
    firsts = []
    for model in model_names():
        code = f"from lognet.engine.runner import warm_up; warm_up('{model}', 'auto')"
        with tempfile.TemporaryDirectory() as cache:
            first, second = (_seconds("-c", code, **{CACHE_VARIABLE: cache}) for _ in range(2))
        print_row([model, f"{first:.1f}", f"{second:.1f}"])
        firsts.append((first, model))
    seconds, name = max(firsts)
    yield at_most(f"The slowest first compile, {name}'s", seconds, 30, "{:.1f} s")


def _seconds(*arguments: str, **variables: str) -> float:
    command, environment = [sys.executable, *arguments], os.environ | variables
    return timed(lambda: subprocess.check_output(command, env=environment))[1]


def _window() -> float:
    has_screen = sys.platform != "linux" or {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys()
    environment = os.environ | ({} if has_screen else {"QT_QPA_PLATFORM": "offscreen"})
    started = time.time()
    shown = subprocess.check_output([sys.executable, "-c", _SHOW_WINDOW], env=environment)
    return json.loads(shown) - started
