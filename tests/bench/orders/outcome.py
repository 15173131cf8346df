"""What one solver reached on one order. With no complete shipment, the outcome is None."""

from typing import NamedTuple


class Outcome(NamedTuple):
    pallets: int
    fill: float
    dispersion: int
    #: Whether every load passes our validator.
    valid: bool
    #: (seconds, fill) of each complete shipment.
    trace: list

    def fill_by(self, seconds):
        return next((fill for when, fill in reversed(self.trace) if when <= seconds), 0)
