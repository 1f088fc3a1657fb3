"""A sixth model, to show that one folder is enough."""
