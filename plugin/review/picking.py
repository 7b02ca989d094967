"""The map tool that selects a point or an observation, and the way back from a selection to the map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsMapSettings, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt.QtCore import Qt

from ...processing_provider.geodesy.sparse.arrays import Floats
from ...processing_provider.layers.results import positions
from .results import Pick, Reviewed
from .screen import legs, pixel_distances, point_pixels, to_canvas
from .session import Session

#: Pixels.
_REACH = 8


class PickTool(QgsMapTool):
    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__(canvas)
        self.session = session
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        base = self.session.shown.base
        if base is not None and event.button() == Qt.MouseButton.LeftButton:
            pixel = np.array([event.pixelPoint().x(), event.pixelPoint().y()], float)
            self.session.select(pick_at(base, pixel, self.canvas().mapSettings(), self.session.pick))


def pick_at(reviewed: Reviewed, pixel: Floats, settings: QgsMapSettings, current: Pick | None) -> Pick | None:
    """A point before a line. Of the observations on one line the worst comes first, and each click gives the next."""
    pixels = point_pixels(reviewed, settings)
    distances = pixel_distances(pixel, np.stack([pixels, pixels], axis=1))
    if distances.min() <= _REACH:
        return reviewed.pick(True, int(distances.argmin()))
    ends = legs(reviewed, np.arange(len(reviewed.survey.readable)))[1]
    distances = pixel_distances(pixel, pixels[ends])
    if distances.min(initial=np.inf) > _REACH:
        return None
    picks = on_line(reviewed, *ends[distances.argmin()].tolist())
    return picks[(picks.index(current) + 1) % len(picks)] if current in picks else picks[0]


def on_line(reviewed: Reviewed, first: int, second: int) -> list[Pick]:
    """The observations between two points, the largest |w| first."""
    owner, ends = legs(reviewed, np.arange(len(reviewed.survey.readable)))
    rows = np.unique(owner[(np.sort(ends, axis=1) == sorted((first, second))).all(axis=1)])
    order = np.argsort(-np.nan_to_num(np.abs(reviewed.observations["w"][rows])), kind="stable")
    return [reviewed.pick(False, row) for row in rows[order].tolist()]


def bring_into_view(canvas: QgsMapCanvas, reviewed: Reviewed, pick: Pick | None, always: bool = False) -> None:
    """Zoom to a selection, or with None to the network. Unless `always`, a view that shows it is left alone."""
    xy = to_canvas(positions(reviewed.result), reviewed.survey.crs, canvas.mapSettings())
    index = None if pick is None else reviewed.index(pick)
    if pick is not None and index is not None:
        xy = xy[[index] if pick.is_point else legs(reviewed, np.array([index]))[1].ravel()]
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not len(xy):
        return
    box, view = QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()), canvas.extent()
    size = max(box.width(), box.height())
    if not always and view.contains(box) and not 0 < size < view.width() / 20:
        return
    if size:
        box.grow(size * (0.12 if pick is None else 0.6))
        canvas.setExtent(box)
    else:
        canvas.setCenter(box.center())
    canvas.refresh()
