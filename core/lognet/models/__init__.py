"""The planning models, a folder each, and `common` for what several of them share."""
