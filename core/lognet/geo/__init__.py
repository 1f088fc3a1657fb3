"""Coordinates, distances and roads."""
