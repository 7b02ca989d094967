"""The ZIP and the wheel, installed outside the checkout, do the main job. So does `make demo`."""

import configparser
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from tools import package

from support import ROOT
from support.app import csv_rows
from support.command_line import QgisProcess

TATRAS = {
    "points.csv": "id,east,north,height,fixed\n2,2000,2000,1316.65,enh\n4,3762.603,4796.868,2178.367,enh\n"
    "5,480.4,5047.615,1881.438,enh\n6,1582.819,7061.755,2141.419,enh\n3,2000,5806.197,1349.318,\n",
    "observations.csv": "kind,station,target,value,sd\nslope,3,2,3806.338,9.4\nslope,3,4,2193.814,5.6\n"
    "slope,3,5,1779.796,2.8\nslope,3,6,1542.057,4.4\n",
}
SHARES = [0.0358, 0.5550, 0.1149, 0.2943]


def test_the_zip_meets_the_repository_s_rules_and_runs(tmp_path):
    archive = package.build(tmp_path)
    with zipfile.ZipFile(archive) as contents:
        names = contents.namelist()
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read_string(contents.read("netadjust/metadata.txt").decode())
    general = metadata["general"]
    assert archive.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"netadjust"}
    assert {f"netadjust/{name}" for name in ("LICENSE", "__init__.py", general["icon"], "i18n/netadjust_uk.qm")} <= set(
        names
    )
    assert not [name for name in names if re.search(r"/\.|__pycache__|/tests/|\.(sh|exe|so|dll)$", name)]
    assert all(
        general[key] for key in ("name", "qgisMinimumVersion", "description", "about", "author", "email", "repository")
    )
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()

    for name, text in TATRAS.items():
        (tmp_path / name).write_text(text, encoding="utf-16")
    given = {"POINTS": tmp_path / "points.csv", "OBSERVATIONS": tmp_path / "observations.csv"}
    qgis = QgisProcess(tmp_path / "profile", archive)
    results = qgis.run("influence", **given, OUTPUT=tmp_path / "shares.csv", REPORT=tmp_path / "report.html")
    assert results["SIGMA0"] == pytest.approx(3.0996, abs=1e-4)
    assert [float(row["share"]) for row in csv_rows(tmp_path / "shares.csv")] == pytest.approx(SHARES, abs=1e-4)
    with pytest.raises(RuntimeError, match='"33" is not among the points') as caught:
        qgis.run("influence", **given, TARGETS="33", OUTPUT=tmp_path / "none.csv")
    assert "Traceback" not in str(caught.value)


def test_the_wheel_runs_the_documented_example_on_numpy_alone(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT / "processing_provider/geodesy", source / "processing_provider/geodesy")
    for name in ("pyproject.toml", "LICENSE"):
        shutil.copy(ROOT / name, source)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True, capture_output=True
    )
    (wheel,) = source.glob("dist/*.whl")
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index", "--target", site, wheel], check=True
    )
    modules = {
        path.relative_to(ROOT / "processing_provider/geodesy")
        for path in ROOT.glob("processing_provider/geodesy/**/*.py")
    }
    assert {path.relative_to(site / "netadjust_engine") for path in site.glob("netadjust_engine/**/*.py")} == modules
    for folder in Path(np.__file__).parents[1].glob("numpy*"):
        (site / folder.name).symlink_to(folder)
    code, printed = re.search(
        r"```python\n(.*?)```\s*```\n(.*?)```", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.S
    ).groups()
    # -S leaves out site-packages, and with it QGIS.
    done = subprocess.run(
        [sys.executable, "-S", "-c", code],
        env={**os.environ, "PYTHONPATH": str(site)},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.stdout == printed, done.stderr
    assert all(f"{share:.4f}" in printed for share in SHARES)


def test_the_demo_leaves_layers_reports_and_a_map(tmp_path):
    subprocess.run([sys.executable, ROOT / "tests/tools/demo.py", tmp_path], check=True, capture_output=True)
    assert all(
        (tmp_path / name).stat().st_size > 10_000
        for name in ("map.png", "adjust.html", "influence.html", "bridge.gpkg")
    )
