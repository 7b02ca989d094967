"""Start coordinates for the adjustment, found from the observations alone."""

from .search import Start, find_start

__all__ = ["Start", "find_start"]
