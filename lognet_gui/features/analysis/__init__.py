"""The analysis tools: stress tests, regret, sweeps, comparison and choice."""
