"""Reading and writing studies, results and GIS files."""
