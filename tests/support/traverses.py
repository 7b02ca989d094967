"""Made-up traverses as table rows. A point is the complex number east + i·north."""

import numpy as np

from . import app

BENT = {
    "A": -300 + 400j,
    "P0": 0j,
    "P1": 120 + 60j,
    "P2": 200 - 90j,
    "P3": 390 - 40j,
    "P4": 430 + 130j,
    "P5": 610 + 170j,
    "B": 900 - 200j,
}
LOOP = {"A": -300 - 400j, "P0": 0j, "P1": 20 + 160j, "P2": 200 + 210j, "P3": 310 + 60j, "P4": 170 - 70j}


def bearing(truth, station, target):
    line = truth[target] - truth[station]
    return float(np.degrees(np.arctan2(line.real, line.imag)) % 360)


def angle(truth, back, station, target, error=0.0):
    """`error` is in arc seconds."""
    value = (bearing(truth, station, target) - bearing(truth, station, back) + error / 3600) % 360
    return {"kind": "angle", "station": station, "target": target, "backsight": back, "value": value, "sd": 5.0}


def sight(truth, kind, station, target, error=0.0, zero=0.0, sd=5.0, setup="1"):
    value = (bearing(truth, station, target) - zero + error / 3600) % 360
    return {"kind": kind, "station": station, "target": target, "value": value, "sd": sd, "setup": setup}


def distance(truth, station, target, error=0.0):
    value = abs(truth[target] - truth[station]) + error
    return {"kind": "distance", "station": station, "target": target, "value": float(value), "sd": 5.0}


def observe(truth, names, noise=0.0, sides=slice(1, -1)):
    """An angle at each inner name, then the distances between `names[sides]`. `noise` is in sd."""
    generator, route = np.random.default_rng(7), names[sides]
    angles = [angle(truth, *three, 5 * noise * generator.normal()) for three in zip(names, names[1:], names[2:])]
    return angles + [distance(truth, *pair, 0.005 * noise * generator.normal()) for pair in zip(route, route[1:])]


def layers(truth, held, rows, start=False, crs=""):
    points = [{"id": name, "east": None, "north": None, "fixed": "en" if name in held else ""} for name in truth]
    for point in points:
        if start or point["fixed"]:
            point.update(east=float(truth[point["id"]].real), north=float(truth[point["id"]].imag))
    return {"POINTS": app.make_layer(points), "OBSERVATIONS": app.make_layer(rows), "CRS": crs or None}


def run(truth, held, rows, start=False, crs="", **parameters):
    return app.run("traverse", **layers(truth, held, rows, start, crs), **parameters)


def positions(result, names, prefix=""):
    rows = result.by_id()
    return np.array([complex(rows[name][f"{prefix}east"], rows[name][f"{prefix}north"]) for name in names])


def route_of(result):
    sides = result.rows("SIDES")
    return [sides[0]["station"], *(side["target"] for side in sides)]
