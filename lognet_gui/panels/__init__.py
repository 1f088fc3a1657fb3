"""The docked panels. They show the document and ask it for changes; they compute no costs."""
