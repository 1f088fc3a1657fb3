"""The commands and their options."""

import argparse
from pathlib import Path

from lognet import __version__
from lognet.models import model_names

_STUDY = "a study folder, a benchmark file, or a sample's name such as wenchuan"


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lognet",
        description="Plan logistics networks that must survive a bad day.",
        epilog="Exits 0 with a plan, 2 on bad input, 3 with no plan. lognet-gui opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"lognet {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        # An abbreviation would stop working as soon as a second option began the same way.
        return commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)

    solve = command("solve", "find plans for a study")
    solve.add_argument("study", metavar="STUDY", help=_STUDY)
    _add_search_options(solve)
    solve.add_argument("--out", type=Path, metavar="RESULT.json", help="save the plans")

    check = command("check", "list every problem in a study's data")
    check.add_argument("study", metavar="STUDY", help=_STUDY)

    export = command("export", "write a plan as shapefiles")
    export.add_argument("study", metavar="STUDY", help=_STUDY)
    export.add_argument("result", type=Path, metavar="RESULT.json", help="from lognet solve --out")
    export.add_argument("--plan", type=int, default=1, metavar="N", help="from 1 (default: 1)")
    export.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help="plan.shp gives plan_sites.shp, …"
    )

    generate = command("generate", "write a random study")
    generate.add_argument("model", metavar="MODEL", help=", ".join(model_names()))
    generate.add_argument("--size", help="how many sites of each role, such as 2-3-30")
    generate.add_argument("--seed", type=int, default=1, metavar="N", help="(default: 1)")
    generate.add_argument("destination", type=Path, metavar="DESTINATION", help="a new folder")
    return parser


def _add_search_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--solver", default="auto", metavar="NAME", help="(default: auto)")
    limit = parser.add_mutually_exclusive_group()
    limit.add_argument("--time-limit", type=float, metavar="S", help="seconds (default: 10)")
    limit.add_argument("--iterations", type=int, metavar="N", help="a limit that repeats exactly")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="(default: 1)")
    parser.add_argument("--threads", type=int, metavar="N", help="(default: all cores)")
    parser.add_argument("--scenario", metavar="NAME", help="plan for one of the study's scenarios")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="PARAMETER=VALUE",
        help="override a parameter; may be repeated",
    )
