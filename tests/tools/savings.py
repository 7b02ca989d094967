"""Print how many observations of a network could have been saved, for docs/design.md.

Usage: savings.py FOLDER, where the folder has points.csv and observations.csv.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from support import app


def savings(folder, loss, least):
    """The number of observations, and of those that keep the weakest point within 1 + `loss` times its sd."""
    inputs = {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "observations.csv", "REPORT": None}
    worst = app.run("plan", **inputs)["WORST"]
    design = app.run("optimise", TOLERANCE=worst * (1 + loss), MIN_REDUNDANCY=least, **inputs)
    chosen = design.layer("OUTPUT").featureCount()
    return chosen + design.layer("DROPPED").featureCount(), chosen, worst, design["WORST"]


if __name__ == "__main__":
    print("| loss of accuracy | least redundancy | weakest point, mm | observations | saved |\n|---|---|---|---|---|")
    for loss, least in ((0.1, 0), (0.1, 0.2), (0.25, 0), (0.25, 0.2)):
        count, chosen, before, after = savings(Path(sys.argv[1]), loss, least)
        saved = f"{chosen} of {count} | {100 * (1 - chosen / count):.0f} %"
        print(f"| {100 * loss:.0f} % | {least} | {before:.2f} → {after:.2f} | {saved} |")
