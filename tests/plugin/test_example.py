"""The bundled example, against the truth that it was made from."""

import runpy

import numpy as np

from support import ROOT, app

MAKER = runpy.run_path(str(ROOT / "tests" / "tools" / "example.py"))


def test_example_is_what_its_script_writes(tmp_path):
    MAKER["write"](tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (MAKER["FOLDER"] / path.name).read_text()


def test_snooping_finds_the_planted_blunder_and_the_truth():
    files = {name.upper(): MAKER["FOLDER"] / f"{name}.csv" for name in ("points", "observations")}
    result = app.run("adjust", CRS="EPSG:32635", BLUNDERS=1, REPORT=None, **files)
    rejected = [(r["kind"], r["station"], r["target"]) for r in result.rows("RESIDUALS") if r["status"] != "used"]
    assert rejected == list(MAKER["BLUNDER"]) and 0.8 < result["SIGMA0"] < 1.2
    for row in result.rows():
        error = np.array([row["east"], row["north"], row["height"]]) - MAKER["truth"]()[row["id"]]
        assert 1000 * np.linalg.norm(error) <= 3 * (row["sd_pos"] or 1e-6)
