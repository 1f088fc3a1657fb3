"""The Language entry of the View menu."""
