"""A module for each export format. Its `write(context, path)` returns the layers' files."""
