"""Upper bounds on the value of a load."""
