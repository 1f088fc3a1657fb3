"""How promptly the window answers. It needs a display, and runs each trial in a new process."""

import argparse
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

from lognet.kernels.cache import CACHE_VARIABLE


def trial(study: str, started: float) -> dict[str, float]:
    """Open a study, solve at once, solve again and stop, then close in a third solve."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    from lognet_gui.app.launch import start_application
    from lognet_gui.window.main_window import MainWindow

    application = start_application()
    window = MainWindow(remember=False)
    window.show()
    application.processEvents()
    figures = {"Window up (s)": time.time() - started}
    dominates = [time.perf_counter()]
    pulse = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    pulse.timeout.connect(lambda: dominates.append(time.perf_counter()))
    pulse.start()

    def seconds_until(condition: Callable[[], object]) -> float:
        begun, loop = time.perf_counter(), QEventLoop()
        watch = QTimer(interval=5)
        watch.timeout.connect(lambda: condition() and loop.quit())
        watch.start()
        loop.exec()
        window.map.repaint()
        return time.perf_counter() - begun

    document = window.document
    window.open_study(study)
    figures["Study on the map (s)"] = seconds_until(lambda: document.study)
    window.solve()
    figures["First plan, Solve pressed at once (s)"] = seconds_until(lambda: document.plan)
    seconds_until(lambda: window.idle)
    earlier = document.run
    window.solve()
    figures["First plan, next Solve (s)"] = seconds_until(lambda: document.run is not earlier)
    seconds_until(lambda: window.solving.fraction > 0.3)
    window.solving.stop()
    figures["Stop (s)"] = seconds_until(lambda: window.idle)
    figures["Longest stall (ms)"] = 1000 * max(b - a for a, b in itertools.pairwise(dominates))
    window.solve()
    seconds_until(lambda: window.solving.fraction > 0.1)
    begun = time.perf_counter()
    window.close()
    figures["Close during a solve (s)"] = time.perf_counter() - begun
    if sys.platform == "linux":
        import resource

        figures["Peak memory (MB)"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", nargs="?", default="wenchuan")
    parser.add_argument("--started", type=float, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.started:
        print(json.dumps(trial(arguments.study, arguments.started)))
        return

    from benchmarks.harness import print_header, print_row

    with tempfile.TemporaryDirectory() as cache:
        command = [sys.executable, "-m", "benchmarks.window", arguments.study, "--started"]
        environment = os.environ | {CACHE_VARIABLE: cache}
        cold, warm = (
            json.loads(subprocess.check_output([*command, str(time.time())], env=environment))
            for _ in range(2)
        )
    print_header("", "Empty cache", "Warm cache")
    for name in warm:
        print_row([name, f"{cold[name]:.3g}", f"{warm[name]:.3g}"])


if __name__ == "__main__":
    main()
