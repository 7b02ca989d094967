"""Simulated field books: rounds of directions and angles in all combinations, in degrees."""

import itertools
import math

import numpy as np

POINTS = {"A": (0, 0), "B": (900, 100), "C": (1000, 950), "D": (-50, 800), "E": (430, 380)}


def bearing(station, target, points=POINTS):
    (x, y), (u, v) = points[station][:2], points[target][:2]
    return math.degrees(math.atan2(u - x, v - y)) % 360


def seconds(angle):
    return 3600 * math.remainder(angle, 360)


def point_rows(held="AB"):
    """Only the held points are exact."""
    return [
        {
            "id": name,
            "east": x + 0.3 * (name not in held),
            "north": y - 0.2 * (name not in held),
            "fixed": "en" * (name in held),
        }
        for name, (x, y) in POINTS.items()
    ]


def order(pattern, targets):
    """The targets and faces of one round."""
    closed = [*targets, targets[0]]
    return {
        "reverse": [(t, 1) for t in targets] + [(t, 2) for t in targets[::-1]],
        "forward": [(t, face) for face in (1, 2) for t in targets],
        "closed": [(t, 1) for t in closed] + [(t, 2) for t in closed[::-1]],
        "alternate": [(t, face) for t in targets for face in (1, 2)],
        "alternate closed": [(t, face) for t in closed for face in (1, 2)],
        "twice": [(t, face) for face, own in ((1, targets), (2, targets[::-1])) for t in own for _ in range(2)],
        "one face": [(t, 1) for t in targets],
        "one face closed": [(t, 1) for t in closed],
    }[pattern]


def rounds(station, count=4, pattern="reverse", noise=1.0, shift=45.0, seed=0, targets=None, collimation=8.0):
    """The first target reads near 0, so that its readings straddle 360."""
    generator = np.random.default_rng([seed, ord(station)])
    targets = list(targets or (name for name in POINTS if name != station))
    rows = []
    for number in range(count):
        for target, face in order(pattern, targets):
            error = generator.normal(0, noise) + collimation * (3 - 2 * face)
            value = bearing(station, target) - bearing(station, targets[0]) + number * shift + 180 * (face - 1)
            row = {"kind": "direction", "station": station, "target": target, "round": number + 1, "face": face}
            rows.append({**row, "value": (value + error / 3600) % 360})
    return rows


def combinations(station, count, noise=1.0, seed=0):
    generator = np.random.default_rng([seed, ord(station)])
    return [
        {
            **{"kind": "angle", "station": station, "backsight": back, "target": target, "round": number + 1},
            "value": (bearing(station, target) - bearing(station, back) + generator.normal(0, noise) / 3600) % 360,
        }
        for back, target in itertools.combinations([name for name in POINTS if name != station], 2)
        for number in range(count)
    ]


def without(rows, *fields):
    return [{name: value for name, value in row.items() if name not in fields} for row in rows]
