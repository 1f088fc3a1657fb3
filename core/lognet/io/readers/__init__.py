"""A module for each kind of file. They find its table, and leave the meaning of that alone."""
