"""Changing a study. Each edit is a pure function from one Study to the next."""
