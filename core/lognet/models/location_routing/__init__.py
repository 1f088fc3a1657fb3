"""Location-routing over any number of tiers (Huang, Lu and Lian, 2017)."""
