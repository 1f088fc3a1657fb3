"""Facilities by period that keep delivering under the worst attack (Li, Huang and Sun)."""
