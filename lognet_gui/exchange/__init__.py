"""The user's own files in, and layers, maps and reports out."""
