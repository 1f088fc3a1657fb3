"""Changing the study and its plans from the window: map tools, menus and their commands."""
