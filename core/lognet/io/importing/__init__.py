"""From the table that a file holds to the table that a study needs."""
