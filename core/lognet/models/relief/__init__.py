"""Disaster relief: two tiers of routes, and who gets how much (Guo, Zhu and Wang, 2019)."""
