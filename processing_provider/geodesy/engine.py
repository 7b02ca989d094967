"""The one least-squares engine."""

from __future__ import annotations

from dataclasses import replace

from .adjustment import Adjustment
from .diagnosis import diagnose
from .errors import InputError
from .findings import review
from .iteration import ConvergenceError
from .network import Network
from .problem import Options, prepare
from .progress import SILENT, Progress

DEFAULTS = Options()


def adjust(network: Network, options: Options = DEFAULTS, progress: Progress = SILENT) -> Adjustment:
    """Adjust a network, or with `options.planned` predict it. Raises `InputError` where that is impossible."""
    return reviewed(solve(network, options, progress.part(0, 0.95)), progress.part(0.95, 1))


def solve(network: Network, options: Options = DEFAULTS, progress: Progress = SILENT) -> Adjustment:
    """`adjust` without the review of the result, for callers that solve many times."""
    try:
        return Adjustment.of(prepare(network, options, progress.part(0, 0.4)), progress.part(0.4, 1))
    except ConvergenceError as error:
        causes = diagnose(error.prepared.network, options, error.misclosure, None, progress.part(0.9, 1))
        raise InputError(f"{error.problem}\n{causes}\n", error.remedy) from None


def reviewed(result: Adjustment, progress: Progress = SILENT) -> Adjustment:
    progress(0)
    findings = review(result, progress)
    progress(1)
    return replace(result, findings=result.findings + findings)
