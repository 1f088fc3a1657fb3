"""Robust routing of hazardous materials over a road network (Xiong and Ma 2017)."""
