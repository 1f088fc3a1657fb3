"""The `lognet-gui` command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from lognet_gui.app.system_libraries import advice, missing_libraries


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
    menu = parser.add_mutually_exclusive_group()
    for flag, purpose in (
        ("--add-to-menu", "put LogNet in your applications menu (Linux), then quit"),
        ("--remove-from-menu", "take it out again"),
    ):
        menu.add_argument(flag, action="store_true", help=purpose)
    arguments = parser.parse_args(argv)
    if arguments.add_to_menu or arguments.remove_from_menu:
        if sys.platform in ("win32", "darwin"):
            parser.error("the applications menu can be changed only on Linux")
        return _change_menu(arguments.add_to_menu)
    if arguments.solve and arguments.study is None:
        parser.error("--solve needs a STUDY")
    try:
        from lognet_gui.app.launch import launch  # Qt is loaded only now.

        return launch(arguments.study, arguments.solve, arguments.screenshot)
    except ImportError:
        if not (missing := missing_libraries()):
            raise
        print(advice(missing), file=sys.stderr)
        return 1


def _change_menu(add: bool) -> int:
    from lognet_gui.app.desktop_entry import add_to_menu, remove_from_menu

    try:
        if add:
            print(f"LogNet is in your applications menu, as {add_to_menu()}")
        else:
            remove_from_menu()
            print("LogNet is no longer in your applications menu.")
    except OSError as error:
        print(f"Cannot change {error.filename}: {error.strerror}.", file=sys.stderr)
        return 1
    return 0
