"""How one layer lies on another."""
