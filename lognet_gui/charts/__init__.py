"""Charts that paint on any device: the window, a picture, or a page of the report."""
