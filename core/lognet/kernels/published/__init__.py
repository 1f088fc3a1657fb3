"""The inner loops of the published methods."""
