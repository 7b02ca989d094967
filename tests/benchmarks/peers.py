"""Runs LINZ SNAP and GNU Gama on a benchmark folder, and checks that they found the same coordinates."""

import csv
import json
import subprocess
import time
from xml.etree import ElementTree

#: SNAP reduces to its ellipsoid, while the benchmark network is flat.
TOLERANCE = {"snap": 0.01, "gama": 0.0001}


def snap(program, folder):
    seconds = _timed([program, "network.snp"], folder)
    with (folder / "network-stn.csv").open(newline="") as file:
        return seconds, {row["code"]: (float(row["easting"]), float(row["northing"])) for row in csv.DictReader(file)}


def gama(program, folder):
    seconds = _timed([program, "network.gkf", "--algorithm", "envelope", "--xml", "gama.xml"], folder)
    points = ElementTree.parse(folder / "gama.xml").iterfind(".//{*}adjusted/{*}point")
    return seconds, {p.findtext("{*}id"): (float(p.findtext("{*}y")), float(p.findtext("{*}x"))) for p in points}


def measure(peer, program, folder):
    """Seconds, and the largest difference in metres from the coordinates of the last `adjust` in the folder."""
    seconds, theirs = {"snap": snap, "gama": gama}[peer](program, folder)
    ours = json.loads((folder / "netadjust.json").read_text())
    difference = max(abs(a - b) for name, xy in theirs.items() for a, b in zip(xy, ours[name]))
    if len(theirs) < len(ours) - 4 or difference > TOLERANCE[peer]:
        raise SystemExit(f"{peer} disagrees by {difference:.4f} m on {len(theirs)} points, so its time means nothing")
    return seconds, difference


def _timed(command, folder):
    began = time.perf_counter()
    # SNAP exits with 1 after a good run too; the comparison of coordinates is the check.
    subprocess.run(command, cwd=folder, check=False, stdout=subprocess.DEVNULL)
    return time.perf_counter() - began
