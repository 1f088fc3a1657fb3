"""Plans as GIS layers, whatever format they are then written in."""
