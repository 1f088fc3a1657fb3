"""The commands. Each is a module here with `add_arguments(parser)` and `execute(arguments)`.

Progress goes to standard error, and the answer to standard output.
"""

import argparse
import importlib
from collections.abc import Sequence

from lognet import __version__
from lognet.cli.exits import BAD_INPUT

COMMANDS = {
    "solve": "find plans for a study",
    "check": "list every problem in a study's data",
    "convert": "save a study as a folder or a .lognet file",
    "generate": "write a random study",
    "export": "write plans as GIS layers or tables",
    "stress": "replay a plan under many kinds of damage",
    "regret": "replay several plans under every scenario",
    "compare": "list what differs between two plans",
    "choose": "rank a result's plans by your limits and weights",
    "sweep": "solve for several values of a parameter",
}


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="lognet",
        description="Plan logistics networks that must survive a bad day.",
        epilog="Try: lognet solve wenchuan --out result.json. The window is lognet-gui. "
        "Exits 0 with a plan, 2 on bad input and 3 with no plan.",
    )
    parser.add_argument("--version", action="version", version=f"lognet {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        # An abbreviation would stop working as soon as a second option began the same way.
        own = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name in argv[:1]:  # Only the command in use is imported: --help must be quick.
            module = importlib.import_module(f"lognet.cli.{name}")
            module.add_arguments(own)
            own.set_defaults(execute=module.execute)
    if not argv:
        parser.exit(BAD_INPUT, parser.format_help())
    return parser.parse_args(argv)
