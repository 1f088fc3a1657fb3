"""The routing search that relief, location-routing and hazmat share.

Describe the tiers (`network`), then anneal one run (`run`) or choose among sets of open depots
(`facility_search`).
"""
