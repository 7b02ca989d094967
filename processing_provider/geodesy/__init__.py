"""Least-squares adjustment and influence analysis of survey networks, on numpy alone.

The names in `__all__` are public. Lengths are metres and angles radians, standard deviations too.
"""

from .adjustment import Adjustment
from .engine import adjust
from .errors import InputError, Note
from .frames import Ellipsoidal, Flat
from .influence import Influence, analyse_influence
from .kinds import ARC_SECOND, GON, Kind
from .network import Correlations, Network, Observations, Points
from .problem import Options

__all__ = [
    "ARC_SECOND",
    "GON",
    "Adjustment",
    "Correlations",
    "Ellipsoidal",
    "Flat",
    "Influence",
    "InputError",
    "Kind",
    "Network",
    "Note",
    "Observations",
    "Options",
    "Points",
    "adjust",
    "analyse_influence",
]
