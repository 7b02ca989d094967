"""Numbers and angles as people type them."""

from __future__ import annotations

import math
import re
from decimal import Decimal

_SIGNS = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "\u200b": ""})
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[ ,.'’])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d+)?", re.ASCII)
_TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_PART = r"(\d+(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"([+-]?)\s*{_PART}\s*(?:[°º˚d:-]|\s)\s*(?:{_PART}\s*(?:['′’´m:-]|\s|$)\s*(?:{_PART}\s*(?:[\"″”s]|''|′′|’’)?)?)?",
    re.ASCII,
)


def tidy(text: str) -> str:
    return text.translate(_SIGNS).strip()


def parse_number(text: str) -> float | None:
    """A finite number with a decimal point or comma, and perhaps grouped thousands; else None."""
    text = tidy(text)
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = text.replace(grouped["mark"], "")
    number = float(text.replace(",", "."))
    return number if math.isfinite(number) else None


def ambiguous_number(texts: list[str]) -> int | None:
    """The first cell such as 1,234 whose mark may group thousands, to judge by the rest of its column."""
    texts = [tidy(text) for text in texts]
    suspects = set()
    for text in texts:
        grouped = _GROUPED.fullmatch(text)
        if grouped and not _PLAIN.fullmatch(text):
            suspects.add(grouped["mark"])
        elif "." in text and _PLAIN.fullmatch(text):
            suspects.add(",")
    return next((row for row, text in enumerate(texts) if _TWO_READINGS.fullmatch(text) and text[-4] in suspects), None)


def parse_sexagesimal(text: str) -> float | None:
    """Degrees from text such as 47°12'12.5", 47-12-12.5 or 47 12 12.5; else None."""
    match = _SEXAGESIMAL.fullmatch(tidy(text))
    if not match:
        return None
    given = [part.replace(",", ".") for part in match.groups()[1:] if part is not None]
    parts = [float(part) for part in given]
    if any("." in part for part in given[:-1]) or any(part > 60 for part in parts[1:]) or not math.isfinite(parts[0]):
        return None
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    return -degrees if match[1] == "-" else degrees


def unpack_degrees(packed: float) -> float | None:
    """Degrees from DDD.MMSSs; None if the minutes or seconds reach 60."""
    # Through decimal digits: in binary, 10.15 is 10°14′99.99…″.
    digits = Decimal(f"{abs(packed):.11f}")
    minutes, seconds = divmod(digits % 1 * 10000, 100) if abs(packed) < 1e9 else (Decimal(60), Decimal(0))
    if minutes >= 60 or seconds >= 60:
        return None
    return math.copysign(int(digits) + float(minutes) / 60 + float(seconds) / 3600, packed)


def format_degrees(degrees: float, decimals: int = 1) -> str:
    """Such as 47°12′12.5″."""
    whole, fraction = divmod(round(abs(degrees) * 3600 * 10**decimals), 10**decimals)
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    sign = "−" if degrees < 0 and (whole or fraction) else ""
    return f"{sign}{whole // 3600}°{whole // 60 % 60:02d}′{whole % 60:02d}{tail}″"
