"""Answers and problems as tables, drawings and documents."""
