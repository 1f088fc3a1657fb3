"""The method of Guo, Zhu and Wang (2019), and the baseline that they compare it with."""
