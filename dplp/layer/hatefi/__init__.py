"""Hatefi's method for one layer. Numbers in brackets are the paper's equations; docs/method.md has them."""

from .loop import fill_pallet

__all__ = ["fill_pallet"]
