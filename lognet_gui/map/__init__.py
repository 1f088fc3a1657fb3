"""The map: a scene in projected coordinates, and the layers that paint it."""
