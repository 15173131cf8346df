"""Notes and errors as a key and typed values, so that the page can translate them and convert their units.

The English templates are in `en/`, one file for each area. A key is "<area>.<name>".
"""

from .message import Message, to_data
from .values import FieldName, Figure, Length, Listing, Percent, Quoted, Weight

__all__ = ["FieldName", "Figure", "Length", "Listing", "Message", "Percent", "Quoted", "Weight", "to_data"]
