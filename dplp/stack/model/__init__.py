"""A problem, a layer and a load in whole numbers."""
