"""Each paper's main comparison, run again."""
