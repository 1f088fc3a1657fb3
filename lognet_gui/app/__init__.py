"""Starting the application, and what belongs to its process."""
