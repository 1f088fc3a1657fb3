"""Table 6 of Xiong and Ma, on our reconstruction of their network."""

import numpy as np

import lognet
from benchmarks.harness import print_header, print_row
from benchmarks.papers.trials import Trials, mean_hypervolumes, mean_seconds, points

# The mean risk and cost of the front, and the seconds.
PAPER = {
    (0, "spea2"): "1,820; 6,383; 4",
    (0, "nsga2"): "2,036; 6,513; 5",
    (30, "spea2"): "3,448; 6,931; 6",
    (30, "nsga2"): "3,728; 7,103; 8",
    (60, "spea2"): "5,049; 8,235; 9",
    (60, "nsga2"): "5,440; 8,726; 13",
}


def compare(trials: Trials) -> None:
    study = lognet.load("xifeng")
    print_header(
        "Γ", "solver", "risk", "cost", "seconds", "plans", "hypervolume", "paper: the first three"
    )
    for gamma in (0, 30, 60):
        runs = {
            solver: trials.runs(study, solver, parameters={"gamma": gamma})
            for solver in ("spea2", "nsga2", "auto")
        }
        volumes = mean_hypervolumes(runs)
        for solver, own in runs.items():
            risk, cost = np.mean([points(result).mean(axis=0) for result in own], axis=0)
            plans = np.mean([len(result.plans) for result in own])
            proven = all(result.status == "optimal" for result in own)
            name = f"{solver}, proven" if proven else solver
            figures = f"{risk:,.0f}", f"{cost:,.0f}", mean_seconds(own), f"{plans:.0f}"
            theirs = PAPER.get((gamma, solver), "")
            print_row([gamma, name, *figures, f"{volumes[solver]:.2f}", theirs])
