"""For teaching: lessons, a replay of a search, a race of solvers, and a presentation mode."""
