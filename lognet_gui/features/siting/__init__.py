"""Candidate sites for a study that has none, and carrying a study on in another model."""
