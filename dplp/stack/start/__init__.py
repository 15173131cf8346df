"""The first loads of a search."""
