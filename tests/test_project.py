"""Rules that hold for the whole plugin: layering, the public interface, help, the reference, Qt 6."""

import ast
import json
import re

import pytest
from tools import reference

from netadjust.processing_provider.algorithms.common.parameters import Sink
from support import ROOT, app

LAYERS = ["plugin", "provider", "algorithms", "layers", "report", "formats", "about", "geodesy", "sparse"]
WITHOUT_QGIS = {
    "report": {"numpy", "jinja2", "markupsafe"},
    "formats": {"numpy"},
    "geodesy": {"numpy"},
    "sparse": {"numpy"},
}
FOREIGN = {
    "numpy",
    "scipy",
    "qgis",
    "osgeo",
    "shapely",
    "jinja2",
    "markupsafe",
    "processing",
    "pyproj",
    "PyQt5",
    "PyQt6",
}
SOURCES = sorted([*ROOT.glob("processing_provider/**/*.py"), *ROOT.glob("plugin/**/*.py")])


def layer_of(parts):
    return next(
        (layer for layer in reversed(LAYERS) if layer in parts[:3] and (layer != "sparse" or "geodesy" in parts)),
        "provider",
    )


def test_imports_point_down():
    for path in SOURCES:
        parts = path.relative_to(ROOT).with_suffix("").parts
        own = "plugin" if parts[0] == "plugin" else layer_of(parts[: 3 if parts[1] == "geodesy" else 2])
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                target = (*parts[: -node.level], *(node.module or node.names[0].name).split("."))
                other = "plugin" if target[0] == "plugin" else layer_of(target[: 3 if target[1] == "geodesy" else 2])
                assert LAYERS.index(other) >= LAYERS.index(own), f"{path} imports {'.'.join(target)}"
            elif isinstance(node, (ast.Import, ast.ImportFrom)):
                package = (getattr(node, "module", None) or node.names[0].name).split(".")[0]
                allowed = WITHOUT_QGIS.get(own, FOREIGN - {"scipy", "PyQt5", "PyQt6"})
                assert package != "netadjust" and package not in FOREIGN - allowed, f"{path} imports {package}"


def test_nothing_that_a_release_promised_is_gone():
    app.start()
    promised, present = set(json.loads(reference.INTERFACE.read_text(encoding="utf-8"))), set(reference.interface())
    assert not promised - present
    assert not present - promised, "run `make reference`"


def test_the_reference_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run `make reference`"


@pytest.mark.parametrize("algorithm", reference.algorithms(), ids=lambda algorithm: algorithm.key)
def test_help_and_names(algorithm):
    definitions = app.start()[1].algorithm(algorithm.key).parameterDefinitions()
    assert len(definitions) + sum(not hasattr(o, "help") and not isinstance(o, Sink) for o in algorithm.outputs) == len(
        algorithm.inputs + algorithm.outputs
    )
    assert all(len(definition.help()) > 10 for definition in definitions)
    for sink in (output for output in algorithm.outputs if isinstance(output, Sink)):
        names = [field.name for field in sink.schema.fields]
        assert len(set(names)) == len(names)
        assert all(re.fullmatch("[a-z][a-z0-9_]{0,9}", name) for name in names)


def test_enums_are_scoped_as_qt_6_needs():
    """Qt 5 also offers each member on the class itself, so real objects tell which uses are unscoped."""
    app.start()
    from qgis import core, gui
    from qgis.PyQt import QtCore, QtGui, QtWidgets

    classes = {name: value for module in (core, gui, QtCore, QtGui, QtWidgets) for name, value in vars(module).items()}
    unscoped = []
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Attribute):
                owner = getattr(node.value, "id", None) or getattr(node.value, "attr", "")
                value = getattr(classes.get(owner), node.attr, None) if owner.startswith("Q") else None
                if (isinstance(value, int) and type(value) not in (int, bool)) or node.attr == "exec_":
                    unscoped.append(f"{path.name}: {owner}.{node.attr}")
    assert not unscoped


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
