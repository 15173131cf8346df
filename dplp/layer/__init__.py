"""One layer in whole numbers: what every method searches. Nothing here needs NumPy."""

from .clusters import dispersion
from .front import LayerFront
from .model import Block, BoxType, Effort, Layer, LayerProblem

__all__ = ["Block", "Effort", "LayerFront", "BoxType", "Layer", "LayerProblem", "dispersion"]
