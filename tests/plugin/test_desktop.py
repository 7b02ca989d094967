"""The plugin in the real QGIS desktop, worked with real clicks. One QGIS serves all the scenarios."""

import ast
import os
from pathlib import Path

import pytest

from support import desktop

SCRIPT = Path(__file__).with_name("scenarios.py")
HELPERS = ("main", "make_layer", "fresh", "assert_same_points", "pixels_of", "switch_off_the_blunder")
FUNCTIONS = [node.name for node in ast.parse(SCRIPT.read_text("utf-8")).body if isinstance(node, ast.FunctionDef)]


@pytest.fixture(scope="module")
def failures(request):
    if not desktop.available():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("qgis or xvfb-run is absent")
    chosen = [item.callspec.params["scenario"] for item in request.session.items if item.module is request.module]
    return desktop.run_in_desktop(SCRIPT, chosen)


@pytest.mark.parametrize("scenario", [name for name in FUNCTIONS if name not in HELPERS])
def test_in_the_desktop(scenario, failures):
    if failures[scenario]:
        pytest.fail(failures[scenario], pytrace=False)
