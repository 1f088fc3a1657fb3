"""What to protect first: the saving from each facility and road, and the best set for a budget."""
