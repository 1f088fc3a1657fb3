"""The method of Shi, Ma and Ma (2023), and the baselines that they compare it with."""
