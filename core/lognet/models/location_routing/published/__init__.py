"""The method of Huang, Lu and Lian (2017)."""
