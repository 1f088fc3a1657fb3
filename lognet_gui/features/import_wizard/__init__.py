"""New from my data: the model, the files, then the parameters."""
