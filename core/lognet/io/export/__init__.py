"""Writing plans for other programs: `layers` builds the tables, and `writers` has each format."""
