"""Numba kernels. They release the GIL, take their random state, and run in short batches."""
