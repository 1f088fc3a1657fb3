"""A module for each export format. Its `write(parcel, path)` returns the layers' files."""
