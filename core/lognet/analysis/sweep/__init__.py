"""Solving a study for many values of one or two parameters."""
