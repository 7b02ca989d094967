"""Runs LINZ SNAP and GNU Gama on a benchmark folder, and checks that they found the same coordinates."""

import csv
import json
import subprocess
import time
from xml.etree import ElementTree

#: SNAP always works on the ellipsoid, so it is compared with a run in its files' CRS (its metre is 1.7 ppm short).
SNAP_CRS = "PROJ:+proj=tmerc +lat_0=-41.30131964 +lon_0=174.77662311 +k=1.000001739 +x_0=300000 +y_0=700000 +ellps=intl"
#: SNAP prints tenths of a millimetre, and its projection moves even held points by 0.2 mm.
TOLERANCE = {"snap": 0.0003, "gama": 0.00001}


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
