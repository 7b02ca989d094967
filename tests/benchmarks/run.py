"""`make benchmark`: time by stage and peak memory, and each target as a ratio measured in this run."""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
import support  # noqa: E402, F401  # isort: skip

import make_network  # noqa: E402
import peers  # noqa: E402
import variations  # noqa: E402

FILES = {"OUTPUT": "gpkg", "ELLIPSES": "gpkg", "RESIDUALS": "gpkg", "RELATIVE": None, "REPORT": None}
TRACED = {
    **dict.fromkeys(("OUTPUT", "CONTRIBUTIONS", "VECTORS"), "gpkg"),
    **dict.fromkeys(("ACCURACY", "RANKING", "PAIR_ACCURACY", "PAIR_CONTRIBUTIONS", "REPORT")),
}
SHAPES = ("ellipsoid", "no_start", "hub", "levelling", "corridor")
PARTS = ("core", "shapes", "large", "features")


def job(label, name, folder, parameters=None):
    command = [sys.executable, HERE / "worker.py", name, folder, json.dumps(parameters or {})]
    done = subprocess.run(command, capture_output=True, text=True)
    if not done.stdout:
        raise SystemExit(done.stderr)
    result = json.loads(done.stdout.splitlines()[-1])
    if abs(result["sigma0"] - 1) > 0.03:
        raise SystemExit(f"{label}: σ₀ is {result['sigma0']}, so the result is wrong")
    stages = ", ".join(f"{stage} {seconds:.2f}" for stage, seconds in result["stages"].items())
    deaf = f"; cancel within {result['deaf']:.2f} s" if "deaf" in result else ""
    print(f"{label:44} {result['seconds']:7.2f} s {result['memory']:6.0f} MB  {stages}{deaf}", flush=True)
    return result


def target(label, value, limit):
    print(f"    {label}: {value:.3g} (target {limit:g}) {'met' if value <= limit else 'MISSED'}", flush=True)


def peer(name, program, folder):
    if not program:
        print(f"{name} was not given, so the targets against it are not measured")
        return None
    seconds, difference = peers.measure(name, program, folder)
    print(f"{name:44} {seconds:7.2f} s  coordinates agree within {1000 * difference:.3f} mm", flush=True)
    return seconds


def core(scratch, plain, whole, arguments):
    if arguments.snap:
        job("10,000 points, in SNAP's projection", "adjust", plain, {**FILES, "CRS": peers.SNAP_CRS})
    snap = peer("snap", arguments.snap, plain)
    alone = job("10,000 points, engine alone", "engine", plain)
    memory = job("10,000 points, all outputs to memory", "adjust", plain)
    target("seconds", memory["seconds"], 15)
    target("MB", memory["memory"], 1000)
    every = job("10,000 points, influence, top 5 of each", "influence", plain, TRACED)
    target("MB", every["memory"], 1500)
    ten = job(
        "10,000 points, influence, ten targets",
        "influence",
        plain,
        {**TRACED, "TARGETS": ",".join(f"P{n}" for n in range(55, 10_000, 1001))},
    )
    target("against adjust", ten["seconds"] / whole["seconds"], 1.5)
    if snap:
        for label, result, limit in (("engine", alone, 1 / 20), ("adjust", whole, 1 / 5), ("influence", every, 1)):
            target(f"{label} against SNAP", result["seconds"] / snap, limit)
    make_network.main(32, scratch / "small")
    small = job(
        "1,024 points, all outputs",
        "adjust",
        scratch / "small",
        {**FILES, "RELATIVE": "gpkg", "REPORT": "TEMPORARY_OUTPUT"},
    )
    if gama := peer("gama", arguments.gama, scratch / "small"):
        target("against Gama", small["seconds"] / gama, 1)


def shapes(scratch, plain, whole, arguments):
    from support import app

    app.start()
    for shape in SHAPES:
        getattr(variations, shape)(plain, scratch / shape)
        parameters = {**FILES, "CRS": variations.CRS if shape == "ellipsoid" else None}
        result = job(f"10,000 points, {shape.replace('_', ' ')}", "adjust", scratch / shape, parameters)
        target("against the plain run", result["seconds"] / whole["seconds"], 2)


def large(scratch, plain, whole, arguments):
    make_network.main(316, scratch / "large")
    result = job("99,856 points, to GeoPackages", "adjust", scratch / "large", FILES)
    target("against 10,000 points", result["seconds"] / whole["seconds"], 15)
    target("MB", result["memory"], 5000)
    target("seconds to cancel", result["deaf"], 1)


def features(scratch, plain, whole, arguments):
    for script in sorted(HERE.glob("bench_*.py")):
        print(script.stem, flush=True)
        subprocess.run([sys.executable, script], check=True, stderr=subprocess.DEVNULL)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; all by default")
    parser.add_argument("--snap", help="LINZ SNAP's program; COORDSYSDEF must name its coordinate systems")
    parser.add_argument("--gama", help="GNU Gama's gama-local")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        make_network.main(100, scratch / "plain")
        whole = job("10,000 points, to GeoPackages", "adjust", scratch / "plain", FILES)
        target("MB", whole["memory"], 1000)
        for part in arguments.parts or PARTS:
            {function.__name__: function for function in (core, shapes, large, features)}[part](
                scratch, scratch / "plain", whole, arguments
            )


if __name__ == "__main__":
    main()
