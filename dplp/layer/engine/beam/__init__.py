"""The search that counts its boxes: for limited stock, for few blocks of each kind, and for proofs."""

from .runs import BeamRuns, Run
from .search import Taste

__all__ = ["BeamRuns", "Run", "Taste"]
