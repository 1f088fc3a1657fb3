"""Table models and views that panels and features share."""
