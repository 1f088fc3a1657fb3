"""One page of the analysis window for each tool."""
