"""The commands that write plans, maps and reports."""
