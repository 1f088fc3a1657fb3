"""Plain immutable data: what a planner enters, and what a solver gives back."""
