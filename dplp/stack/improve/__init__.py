"""Local search on a load."""
