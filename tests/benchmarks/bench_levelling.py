"""10,000 marks without positions, loops included, against the plane network of 10,000 points."""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE.parent), str(HERE)]
import support  # noqa: E402, F401  # isort: skip

import make_network  # noqa: E402

from netadjust.processing_provider.geodesy.levelling.loops import Loops  # noqa: E402
from support import app  # noqa: E402
from support.levelling import grid_sections, simulate  # noqa: E402

SIDE = 100


def seconds(work, repeats=2):
    """The least processor time, which other work on the machine disturbs less than the clock."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def write_tables(network, folder):
    points, observations = network.points, network.observations
    marks = zip(points.ids, points.coordinates[:, 2], points.held[:, 2])
    lines = [f"{name},{height:.5f},h" if held else f"{name},," for name, height, held in marks]
    (folder / "points.csv").write_text("\n".join(["id,height,fixed", *lines]))
    runs = zip(observations.station, observations.target, observations.value, observations.length_km)
    lines = [f"dh,{points.ids[a]},{points.ids[b]},{value:.5f},{km:.3f}" for a, b, value, km in runs]
    (folder / "observations.csv").write_text("\n".join(["kind,station,target,value,length_km", *lines]))


def measure() -> dict[str, float]:
    random, ends = np.random.default_rng(1), grid_sections(SIDE)
    corners = [0, SIDE - 1, SIDE * (SIDE - 1), SIDE**2 - 1]
    network = simulate(random, ends, random.uniform(0.5, 2, len(ends)), held=corners, per_km=0.0003)
    app.start()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_tables(network, folder)
        make_network.main(SIDE, folder / "plane")

        def whole_run(algorithm, place, **parameters):
            tables = {"POINTS": place / "points.csv", "OBSERVATIONS": place / "observations.csv"}
            return seconds(lambda: app.run(algorithm, **tables, **parameters))

        parametric, conditions = (whole_run("levelling", folder, SYSTEMATIC=1, METHOD=method) for method in (0, 1))
        plane = whole_run("adjust", folder / "plane")
    return {
        "loops of 10,000 marks, s": seconds(lambda: Loops.of(network)),
        "levelling of 10,000 marks, parametric, s": parametric,
        "levelling of 10,000 marks, by conditions, s": conditions,
        "plane network of 10,000 points, s": plane,
        "parametric levelling over plane network": parametric / plane,
        "levelling by conditions over plane network": conditions / plane,
    }


if __name__ == "__main__":
    for label, value in measure().items():
        print(f"{label}: {value:.2f}")
