"""LogNet's own files: studies, runs, results and sweeps."""
