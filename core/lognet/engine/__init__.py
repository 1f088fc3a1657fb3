"""What a model declares, how it is found, how a study is checked, and how a solver is run."""
