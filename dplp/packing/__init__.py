"""Whole orders, with boxes placed freely in three dimensions. Importing this loads no NumPy."""

from .run import check_options, pack, repack, start, start_repack

__all__ = ["check_options", "pack", "repack", "start", "start_repack"]
