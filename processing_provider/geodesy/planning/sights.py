"""The sight lines within an instrument's range."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..frames import Frame
from ..progress import Progress
from ..sparse.arrays import Floats, Ints
from ..text import tr
from .pairs import COINCIDENT

MAX_SIGHTS = 200_000


def sights_within(frame: Frame, xy: Floats, reach: float, progress: Progress) -> Ints:
    """(n, 2): each pair of points at most `reach` metres apart horizontally, once. `xy` is NaN for no position."""
    points = np.flatnonzero(np.isfinite(xy).all(axis=1))
    found, count = [np.zeros((0, 2), np.int64)], 0
    plane = frame.tangent_plane(xy[points]).from_map(xy[points]) if len(points) else xy
    for number in range(len(points) - 1):
        length = np.hypot(*(plane[number + 1 :] - plane[number]).T)
        near = points[number + 1 :][(length <= reach) & (length >= COINCIDENT)]
        found.append(np.column_stack([np.full(len(near), points[number]), near]))
        count += len(near)
        if count > MAX_SIGHTS:
            raise InputError(
                tr("There are more than {limit} candidates.", limit=MAX_SIGHTS),
                tr("Shorten MAX_RANGE, or give fewer candidates."),
            )
        progress(number / len(points))
    return np.vstack(found)
