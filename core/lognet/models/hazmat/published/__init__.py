"""The method of Xiong and Ma (2017), and the baseline that they compare it with."""
