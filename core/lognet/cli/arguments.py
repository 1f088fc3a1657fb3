"""The commands. Each is a module here with `add_arguments(parser)` and `execute(arguments)`.

Progress goes to standard error, and the answer to standard output.
"""

import argparse
import importlib
from collections.abc import Sequence
from typing import Any

from lognet import __version__
from lognet.cli.terminal import BAD_INPUT
from lognet.io.common.languages import LANGUAGES, language_code, translate, use_language
from lognet.study.messages import msg

COMMANDS = {
    "solve": msg("find plans for a study"),
    "check": msg("list every problem in a study's data"),
    "convert": msg("save a study as a folder or a .lognet file"),
    "roads": msg("put roads from OpenStreetMap under a study"),
    "candidates": msg("add candidate sites to a study"),
    "carry-on": msg("make a study of another model from the sites that siting plans open"),
    "matrix": msg("write the km and hours among the sites"),
    "generate": msg("write a random study"),
    "export": msg("write plans as GIS layers or tables"),
    "stress": msg("replay a plan under many kinds of damage"),
    "protect": msg("find the facilities and roads that are most worth protecting"),
    "regret": msg("replay several plans under every scenario"),
    "compare": msg("list what differs between two plans"),
    "choose": msg("rank a result's plans by your limits and weights"),
    "sweep": msg("solve for several values of a parameter"),
}


class _TranslatedHelp(argparse.HelpFormatter):
    def add_text(self, text: str | None) -> None:
        super().add_text(text and translate(text))

    def start_section(self, heading: str | None) -> None:
        super().start_section(heading and translate(heading))

    def _get_help_string(self, action: argparse.Action) -> str:
        return translate(action.help or "")


def parse(argv: Sequence[str]) -> argparse.Namespace:
    """Parse the arguments. The language is chosen first, so that it applies to the help too."""
    common = argparse.ArgumentParser(prog="lognet", add_help=False, allow_abbrev=False)
    common.add_argument(
        "--language",
        type=language_code,
        choices=LANGUAGES,
        default="en",
        help=msg("the language of messages (default: en)"),
    )
    chosen, argv = common.parse_known_args(argv)
    use_language(chosen.language)
    shared: dict[str, Any] = {"parents": [common], "formatter_class": _TranslatedHelp}
    parser = argparse.ArgumentParser(
        prog="lognet",
        description=msg("Plan logistics networks that must survive a bad day."),
        epilog=msg(
            "Try: lognet solve wenchuan --out result.json. The window is lognet-gui. Exits 0 with "
            "a plan, 2 on bad input and 3 with no plan."
        ),
        **shared,
    )
    parser.add_argument("--version", action="version", version=f"lognet {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        # An abbreviation would stop working as soon as a second option began the same way.
        own = commands.add_parser(
            name, help=summary, description=summary, allow_abbrev=False, **shared
        )
        if name in argv[:1]:  # Only the command in use is imported: --help must be quick.
            module = importlib.import_module(f"lognet.cli.{name.replace('-', '_')}")
            module.add_arguments(own)
            own.set_defaults(execute=module.execute)
    if not argv:
        parser.exit(BAD_INPUT, parser.format_help())
    return parser.parse_args(argv)
