"""What the first page says about the results. All of it is read from the layers."""

from __future__ import annotations

import numpy as np

from ...geodesy.sparse.arrays import Bools
from ...geodesy.text import tr
from ..crs import crs_name
from .subjects import Subject


def outliers(residuals: Subject) -> Bools:
    return np.isin([text.lower() for text in residuals.texts("outlier")], ("true", "1", "t"))


def distrusted(residuals: Subject) -> Bools:
    """Observations that the adjustment itself removed or weakened."""
    return np.array([text.startswith(("rejected", "downweighted")) for text in residuals.texts("status")], bool)


def alarms(points: Subject | None, residuals: Subject | None) -> list[str]:
    """What a reader must not miss."""
    sentences = []
    if residuals is not None and (count := outliers(residuals).sum()):
        sentences.append(tr("Observations that fail the w-test: {count}.", count=count))
    if residuals is not None and (count := distrusted(residuals).sum()):
        sentences.append(tr("Observations that were rejected or downweighted: {count}.", count=count))
    if points is not None and (count := sum(text.startswith("undetermined") for text in points.texts("status"))):
        sentences.append(tr("Points that are undetermined: {count}.", count=count))
    return sentences


def facts(points: Subject | None, residuals: Subject | None) -> list[str]:
    pairs = []
    if points is not None:
        pairs.append((tr("Points"), str(len(points.rows))))
        sd = points.numbers("sd_pos")
        if (sd > 0).any():
            worst = int(np.nanargmax(sd))
            pairs.append((tr("Largest sd of position"), f"{sd[worst]:.2f} {tr('mm')} ({points.texts('id')[worst]})"))
    if residuals is not None and residuals.has("redundancy"):
        used = np.isfinite(residuals.numbers("redundancy"))
        pairs.append((tr("Observations used"), f"{used.sum()} / {len(used)}"))
        w, tau = residuals.numbers("w"), residuals.numbers("tau")
        # tau is w / σ₀ in every row, so a selection gives it as well. Merged runs have no single one.
        ratios = (w / np.where(np.abs(tau) > 1e-3, tau, np.nan))[np.abs(tau) > 1e-3]
        if len(ratios) and np.ptp(ratios) < 1e-3:
            pairs.append(("σ₀", f"{np.median(ratios):.3f}"))
        if np.isfinite(w).any() and residuals.has("outlier"):
            pairs.append((tr("Outliers"), str(outliers(residuals).sum())))
        unchecked = int((used & np.isnan(w)).sum()) if residuals.has("w") else 0
        if unchecked:
            pairs.append((tr("Unchecked"), str(unchecked)))
    placed = [subject for subject in (points, residuals) if subject is not None and subject.extent is not None]
    if placed:
        crs = placed[0].layer.crs()
        pairs.append((tr("CRS"), crs_name(crs) if crs.isValid() else tr("none, local coordinates")))
    return [f"{label}: {value}" for label, value in pairs]
