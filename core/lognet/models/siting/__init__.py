"""Siting: where a number of facilities should stand, when each customer uses the nearest."""
