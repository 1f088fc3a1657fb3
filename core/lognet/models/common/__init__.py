"""What several models share: routes, lanes and the reasons for infeasibility."""
