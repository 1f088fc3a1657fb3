"""Facilities, links and flows that stay cheap under the worst damage (Shi, Ma and Ma 2023)."""
