"""Running many independent tasks, on this computer's cores or on a Dask cluster."""
