"""Which rows are boxes, and what their cells mean."""
