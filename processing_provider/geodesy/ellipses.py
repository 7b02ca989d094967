"""Error ellipses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .sparse.arrays import Floats


@dataclass(frozen=True)
class Ellipses:
    """Semi-axes in metres, and the major axis's azimuth in radians, from 0 to pi."""

    major: Floats
    minor: Floats
    azimuth: Floats

    @classmethod
    def from_covariance(cls, covariance: Floats, axes: Floats | None = None) -> Ellipses:
        """Standard ellipses of the plane part of each block. `axes` are the frame's, for grid north."""
        plane = covariance[:, :2, :2] if axes is None else axes @ covariance[:, :2, :2] @ axes.T
        half_sum = (plane[:, 0, 0] + plane[:, 1, 1]) / 2
        half_difference = (plane[:, 1, 1] - plane[:, 0, 0]) / 2
        radius = np.hypot(half_difference, plane[:, 0, 1])
        # Rounding can leave a flat ellipse's variances just below zero.
        major, minor = np.sqrt(np.maximum([half_sum + radius, half_sum - radius], 0))
        return cls(major, minor, np.arctan2(plane[:, 0, 1], half_difference) / 2 % np.pi)

    def outlines(self, vertices: int) -> Floats:
        """(n, vertices + 1, 2): closed rings of east and north offsets."""
        turn = np.linspace(0, 2 * np.pi, vertices + 1)
        turn[-1] = 0
        along, across = self.major[:, None] * np.cos(turn), self.minor[:, None] * np.sin(turn)
        sine, cosine = np.sin(self.azimuth)[:, None], np.cos(self.azimuth)[:, None]
        return np.stack([along * sine - across * cosine, along * cosine + across * sine], axis=2)
