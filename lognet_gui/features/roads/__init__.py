"""Getting roads from OpenStreetMap, the settings of travel, and the area within a driving time."""
