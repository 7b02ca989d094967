"""Writes the bundled example: a made-up control network for a bridge.

The true values come from geocentric geometry written out here, not from the engine's models.
Run as `python tests/tools/example.py [folder]`.
"""

import csv
import sys
from pathlib import Path

import numpy as np
from osgeo import osr

FOLDER = Path(__file__).resolve().parents[2] / "plugin" / "examples" / "bridge"
EPSG, ORIGIN, SEED = 32635, np.array([702400.0, 5571800.0, 0.0]), 3
SEMI_MAJOR, FLATTENING = 6378137.0, 1 / 298.257223563

#: East, north and height from the origin, the components held, and what the mark is. The river runs north to south.
MARKS = {
    "K1": (-842.316, 431.752, 171.384, "enh", "national control"),
    "K2": (-735.894, -512.407, 164.927, "en", "national control"),
    "K3": (868.541, 468.233, 158.612, "enh", "national control"),
    "W1": (-371.628, 402.915, 139.206, "", "pillar, west bank"),
    "W2": (-318.472, -396.381, 136.741, "", "pillar, west bank"),
    "E1": (297.153, 486.604, 134.958, "", "pillar, east bank"),
    "E2": (402.786, -331.549, 137.463, "", "pillar, east bank"),
    "A1": (-428.905, -31.274, 142.519, "", "west abutment"),
    "A2": (441.367, 83.196, 141.872, "", "east abutment"),
    "P1": (-136.482, 7.195, 128.334, "", "pier"),
    "P2": (148.931, 44.742, 128.297, "", "pier"),
    "R1": (893.214, -274.668, 149.105, "", "approach road"),
}
#: Directions are read at every mark but the piers. Each distance is measured once.
SIGHTS = (
    "K1-K2 K1-W1 K1-A1 K2-A1 K2-W2 W1-A1 W2-A1 W1-E1 W2-E2 E1-A2 E2-A2 K3-E1 K3-A2 K3-R1 A2-R1 E2-R1 "
    "W1-P1 W2-P1 A1-P1 E1-P1 E1-P2 E2-P2 A2-P2 W2-P2"
)
LEVELLED = "K1-W1 W1-A1 A1-W2 W2-K2 K2-K1 K3-E1 E1-A2 A2-E2 E2-R1 R1-K3 A1-P1 W1-P1 A2-P2 E2-P2"
#: A wrong prism constant on one crossing of the river, in metres.
BLUNDER = {("distance", "W2", "E2"): 0.02}


def truth():
    return {name: ORIGIN + mark[:3] for name, mark in MARKS.items()}


def on_ellipsoid(east, north, height):
    """The geocentric position, and the unit vectors east and north there."""
    grid = osr.SpatialReference()
    grid.ImportFromEPSG(EPSG)
    latitude, longitude = np.radians(
        osr.CoordinateTransformation(grid, grid.CloneGeogCS()).TransformPoint(east, north)[:2]
    )
    eccentricity2 = FLATTENING * (2 - FLATTENING)
    prime = SEMI_MAJOR / np.sqrt(1 - eccentricity2 * np.sin(latitude) ** 2)
    up = np.array([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)])
    eastward = np.array([-np.sin(longitude), np.cos(longitude), 0])
    return (prime + height) * up - [0, 0, eccentricity2 * prime * up[2]], eastward, np.cross(up, eastward)


def observations(noise):
    marks = truth()
    placed = {name: on_ellipsoid(*mark) for name, mark in marks.items()}
    sights = [pair.split("-") for pair in SIGHTS.split()]
    for station in (name for name in MARKS if not name.startswith("P")):
        position, eastward, northward = placed[station]
        chords = {b if a == station else a: None for a, b in sights if station in (a, b)}
        chords = {target: placed[target][0] - position for target in chords}
        azimuths = {t: np.degrees(np.arctan2(c @ eastward, c @ northward)) % 360 for t, c in chords.items()}
        zero = min(azimuths.values()) - noise.uniform(0.01, 0.2)
        for target in sorted(azimuths, key=azimuths.get):
            yield "direction", station, target, f"{azimuths[target] - zero + noise.normal(0, 1.0) / 3600:.6f}", 1.0, ""
    for station, target in sights:
        chord, rise = placed[target][0] - placed[station][0], marks[target][2] - marks[station][2]
        length = np.sqrt(chord @ chord - rise**2)
        sd = round(1 + 1.5e-3 * length, 1)
        value = length + noise.normal(0, sd) / 1000 + BLUNDER.get(("distance", station, target), 0)
        yield "distance", station, target, f"{value:.4f}", sd, ""
    for station, target in (pair.split("-") for pair in LEVELLED.split()):
        apart = marks[target] - marks[station]
        kilometres = round(1.2 * np.hypot(*apart[:2]) / 1000, 2)
        sd = round(np.sqrt(kilometres), 2)
        yield "dh", station, target, f"{apart[2] + noise.normal(0, sd) / 1000:.5f}", sd, kilometres


def points(noise):
    """What is not held is known only roughly, as from a handheld receiver."""
    for name, coordinates in truth().items():
        *_, held, remark = MARKS[name]
        rough = coordinates + noise.normal(0, 0.1, 3)
        cells = [f"{a:.3f}" if axis in held else f"{b:.1f}" for axis, a, b in zip("enh", coordinates, rough)]
        yield name, *cells, held, remark


def write(folder):
    noise = np.random.RandomState(SEED)  # Its stream is the same in every version of numpy.
    tables = {
        "observations.csv": [
            ("id", "kind", "station", "target", "value", "sd", "length_km"),
            *((number + 1, *row) for number, row in enumerate(observations(noise))),
        ],
        "points.csv": [("id", "east", "north", "height", "fixed", "remark"), *points(noise)],
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with open(folder / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
