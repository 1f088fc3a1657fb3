"""Deciding with evidence: stress tests, regret, sweeps, comparison and choice."""
