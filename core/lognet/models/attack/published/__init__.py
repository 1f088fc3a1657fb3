"""The method of Li, Huang and Sun, and the baselines that they compare it with."""
