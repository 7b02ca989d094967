"""Okabe and Ito's palette, and five steps of viridis from dark to light."""

BLACK, GREY = "#000000", "#8c8c8c"
BLUE, SKY, GREEN = "#0072b2", "#56b4e9", "#009e73"
ORANGE, VERMILION, PURPLE = "#e69f00", "#d55e00", "#cc79a7"
SERIES = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, BLACK)
RAMP = ("#440154", "#3b528b", "#21918c", "#5ec962", "#c8d94a")


def share_bounds(largest: float) -> list[float]:
    """The four round shares that part the classes of `RAMP`, each about half of the one before."""
    return [float(f"{largest / 2**step:.1g}") for step in range(1, 5)]
