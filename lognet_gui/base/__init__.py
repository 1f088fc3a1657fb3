"""What every part of the window uses: language, theme, widgets, workers, settings and actions."""
