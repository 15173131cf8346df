from .box import BOX_FIELDS, Box
from .pallet import PALLET_FIELDS, Pallet
from .problem import Problem

__all__ = ["BOX_FIELDS", "PALLET_FIELDS", "Box", "Pallet", "Problem"]
