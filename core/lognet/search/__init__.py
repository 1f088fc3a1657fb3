"""What all solvers share: budgets, threads, Pareto fronts and the routing search."""
