"""The `lognet-gui` command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from lognet_gui.system_libraries import advice, missing_libraries


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="lognet-gui", description="Open the LogNet window.", allow_abbrev=False
    )
    parser.add_argument(
        "study",
        nargs="?",
        metavar="STUDY",
        help="a .lognet file, a folder, a benchmark or a sample",
    )
    parser.add_argument("--solve", action="store_true", help="solve as soon as it is open")
    parser.add_argument(
        "--screenshot", type=Path, metavar="FILE.png", help="save the window once idle, then quit"
    )
    arguments = parser.parse_args(argv)
    if arguments.solve and arguments.study is None:
        parser.error("--solve needs a STUDY")
    try:
        from lognet_gui.launch import launch  # Qt is loaded only now.

        return launch(arguments.study, arguments.solve, arguments.screenshot)
    except ImportError:
        if not (missing := missing_libraries()):
            raise
        print(advice(missing), file=sys.stderr)
        return 1
