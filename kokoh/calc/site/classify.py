"""Names for a soil from its tests: consistency, USCS and AASHTO."""

from bisect import bisect_right
from typing import Any

from kokoh.schemas.submission import Layer


def consistency(table: dict[str, Any], test: str, reading: float) -> int:
    """The row of Table 2, from 0 for very soft. A reading on a boundary belongs to the firmer row."""
    return bisect_right(table[test], reading)


def uscs(layer: Layer, by_tests_alone: bool = False) -> str | None:
    """None where the tests given do not settle it. A fine soil with no `fines` is taken at its word."""
    liquid, plasticity = layer.liquid_limit, layer.plasticity_index
    if layer.soil == "peat":
        return "PT"
    if liquid is None or plasticity is None or layer.soil == "rock":
        return None
    clayey = plasticity >= max(4, 0.73 * (liquid - 20))
    is_called_coarse = layer.soil in ("sand", "gravel") and not (by_tests_alone and liquid >= 50)
    is_coarse = is_called_coarse if layer.fines is None else layer.fines < 50
    if is_coarse:
        letter = "G" if layer.soil == "gravel" else "S"
        name = f"{letter}M" if not clayey else f"{letter}C" if plasticity > 7 else f"{letter}C-{letter}M"
        return name if (layer.fines or 0) > 12 else None
    if layer.soil == "organic":
        return "OH" if liquid >= 50 else "OL"
    if liquid >= 50:
        return "CH" if clayey else "MH"
    return "ML" if not clayey else "CL" if plasticity > 7 else "CL-ML"


def aashto(layer: Layer) -> str | None:
    liquid, plasticity, fines = layer.liquid_limit, layer.plasticity_index, layer.fines
    if layer.soil == "peat":
        return "A-8"
    if liquid is None or plasticity is None or fines is None:
        return None
    group = 4 + (liquid > 40) + 2 * (plasticity > 10)
    if fines <= 35:
        # are told from A-2 by coarser sieves, which a submission does not give.
        return None if fines <= 25 and plasticity <= 6 else f"A-2-{group}"
    if group == 7:
        return "A-7-5" if plasticity <= liquid - 30 else "A-7-6"
    return f"A-{group}"
