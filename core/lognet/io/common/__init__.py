"""What every kind of reading and writing needs."""
