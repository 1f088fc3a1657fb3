"""The routing search that relief, location-routing and hazmat share.

Describe the tiers (`tiers`) and pack them (`network`). Then anneal one run (`run`), or choose among
sets of open depots (`facility_search`).
"""
