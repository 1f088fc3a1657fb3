"""The attack solvers: known optima, and studies of 8 periods and 30 facilities."""

from benchmarks.flows import known_optima, large_studies
from benchmarks.harness import options

LARGE = (
    ("8-5-12-18-20", {}),
    ("8-5-12-18-20", {"lanes": 0.5}),
    ("8-5-12-18-20", {"lanes": 0.3, "reliability": 0.4}),
)


def main() -> None:
    parser = options(__doc__, 5)
    parser.add_argument("part", choices=("cases", "large"))
    arguments = parser.parse_args()
    if arguments.part == "cases":
        known_optima("attack-*", arguments)
    else:
        large_studies("attack", LARGE, arguments)


if __name__ == "__main__":
    main()
