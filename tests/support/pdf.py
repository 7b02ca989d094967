"""What a PDF says and shows, through Poppler's tools."""

import re
import subprocess
from pathlib import Path

import numpy as np


def pages(path):
    """The text of each page, with single spaces."""
    text = subprocess.run(["pdftotext", "-layout", str(path), "-"], capture_output=True, check=True).stdout.decode()
    text = text.replace("\ufb01", "fi").replace("\ufb02", "fl")
    return [re.sub(r"[ \xa0]+", " ", page.replace("\u200b", "")) for page in text.split("\f")[:-1]]


def text(path):
    return "\n".join(pages(path))


def sizes(path):
    """Each page's width and height in millimetres."""
    info = subprocess.run(["pdfinfo", "-l", "9999", str(path)], capture_output=True, check=True).stdout.decode()
    return [
        (round(float(w) / 72 * 25.4), round(float(h) / 72 * 25.4))
        for w, h in re.findall(r"size: +([\d.]+) x ([\d.]+)", info)
    ]


def pixels(path, page=1, per_mm=5):
    """(rows, columns, RGB) of one page."""
    command = ["pdftoppm", "-r", str(25.4 * per_mm), "-f", str(page), "-l", str(page), str(Path(path))]
    data = subprocess.run(command, capture_output=True, check=True).stdout
    width, height = map(int, data.split(maxsplit=3)[1:3])
    return np.frombuffer(data[-3 * width * height :], np.uint8).reshape(height, width, 3).astype(int)
