"""Choosing a number of facilities, where each customer uses the nearest."""
