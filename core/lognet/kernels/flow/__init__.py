"""Flows in networks with real capacities, and the searches that are built on them."""
