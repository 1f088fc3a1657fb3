"""The LogNet window."""
