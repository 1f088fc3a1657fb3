"""The state that every view shows, and its undo history."""
