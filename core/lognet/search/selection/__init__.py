"""The selection schemes of the published methods. Every objective and fitness is minimised."""
