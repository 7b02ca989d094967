"""`make package`: the ZIP for the QGIS plugin repository. usage: package.py FOLDER"""

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CONTENTS = ("__init__.py", "metadata.txt", "LICENSE", "README.md", "plugin", "processing_provider", "i18n", "docs")


def build(folder):
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    path = Path(folder) / f"netadjust-{metadata['general']['version']}.zip"
    path.parent.mkdir(parents=True, exist_ok=True)
    files = [file for name in CONTENTS for file in [ROOT / name, *sorted((ROOT / name).glob("**/*"))] if file.is_file()]
    with zipfile.ZipFile(path, "w") as archive:
        for file in files:
            parts = file.relative_to(ROOT).parts
            if file.suffix != ".ts" and not any(part.startswith((".", "__pycache__")) for part in parts):
                # A fixed date and mode: the same sources give the same ZIP, and nothing in it is executable.
                entry = zipfile.ZipInfo("/".join(["netadjust", *parts]), (2020, 1, 1, 0, 0, 0))
                entry.external_attr = 0o100644 << 16
                archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build(sys.argv[1]))
