"""How far the location-routing solver's results differ from seed to seed, on three tiers."""

import lognet
from benchmarks.harness import CASES, options, print_header, print_row, referee

CASE = CASES / "three-echelon-35"
SEEDS = 5


def main() -> None:
    arguments = options(__doc__, 5).parse_args()
    study, costs = lognet.load(CASE), []
    print_header("Seed", "Cost")
    for seed in range(arguments.seed, arguments.seed + SEEDS):
        result = lognet.solve(study, time_limit=arguments.seconds, seed=seed)
        referee(arguments.referee, study, result)
        costs.append(result.plans[0].objectives["cost"])
        print_row([seed, f"{costs[-1]:,.2f}"])
    print(f"\nThe worst is {max(costs) / min(costs) - 1:.3%} above the best.")


if __name__ == "__main__":
    main()
