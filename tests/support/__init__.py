"""Helpers for tests, benchmarks and scripts. Importing this makes the checkout importable as `netadjust`."""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

if "netadjust" not in sys.modules:
    _spec = importlib.util.spec_from_file_location("netadjust", ROOT / "__init__.py")
    sys.modules["netadjust"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["netadjust"])


def shared(*parts):
    """A path in the reference material. Skips the test where that is absent, and fails it under CI."""
    import pytest

    path = SHARED.joinpath(*parts)
    if not path.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the reference material {path} is absent")
    return path


def corpus_cases():
    """The corpus's case names. Without the corpus, one name on which `shared` skips or fails."""
    return sorted(path.parent.name for path in SHARED.glob("corpus/*/expected.json")) or ["absent"]
