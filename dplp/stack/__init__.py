"""One pallet in flat layers. docs/loads.md describes the search, and `tuning.py` has its numbers."""
