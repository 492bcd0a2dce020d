"""Names a soil from its tests: by consistency, by the USCS and by AASHTO."""

from bisect import bisect_right
from typing import Any

from kokoh.schemas.submission import Layer

SOFT_ROW = 1
FIRM_ROW = 2
"""These are rows of Table 2 of 02/P/BM/2024, which count from 0 for very soft."""

# These figures define the USCS. All are in per cent.
FINE_GRAINED_FROM = 50
_NAMED_BY_FINES_ABOVE = 12
_HIGH_LIQUID_LIMIT = 50
_BORDERLINE_FROM = 4
_BORDERLINE_TO = 7
"""Between these two plasticity indices, a soil above the A-line has the names of both clay and silt."""

# These figures define the AASHTO groups. All are in per cent.
_GRANULAR_FINES = 35
_LOW_LIQUID_LIMIT = 40
_LOW_PLASTICITY = 10
_A1_FINES = 25
_A1_PLASTICITY = 6
_A7_PLASTIC_LIMIT = 30


def consistency(table: dict[str, Any], test: str, reading: float) -> int:
    """Return the row of Table 2, from 0 for very soft. A reading on a boundary belongs to the firmer row."""
    return bisect_right(table[test], reading)


def reads_soft(table: dict[str, Any], test: str, reading: float) -> bool:
    """Return whether a reading is that of soft or very soft soil in Table 2."""
    return consistency(table, test, reading) <= SOFT_ROW


def uscs(layer: Layer, by_tests_alone: bool = False) -> str | None:
    """Return the USCS symbol, or None where the layer's tests do not settle it."""
    liquid_limit, plasticity = layer.liquid_limit, layer.plasticity_index
    if layer.soil == "peat":
        return "PT"
    if liquid_limit is None or plasticity is None or layer.soil == "rock":
        return None
    a_line = 0.73 * (liquid_limit - 20)
    is_clayey = plasticity >= max(_BORDERLINE_FROM, a_line)
    is_highly_plastic = liquid_limit >= _HIGH_LIQUID_LIMIT
    if layer.fines is None:
        # With no sieve test the soil is taken at its word, unless only tests count and its liquid limit denies it.
        is_coarse = layer.soil in ("sand", "gravel") and not (by_tests_alone and is_highly_plastic)
    else:
        is_coarse = layer.fines < FINE_GRAINED_FROM
    if is_coarse:
        return _coarse_symbol(layer, plasticity, is_clayey)
    return _fine_symbol(layer, plasticity, is_clayey, is_highly_plastic)


def _coarse_symbol(layer: Layer, plasticity: float, is_clayey: bool) -> str | None:
    """A soil with few fines is named by its grading, which a submission does not give."""
    if (layer.fines or 0) <= _NAMED_BY_FINES_ABOVE:
        return None
    letter = "G" if layer.soil == "gravel" else "S"
    if not is_clayey:
        return f"{letter}M"
    if plasticity > _BORDERLINE_TO:
        return f"{letter}C"
    return f"{letter}C-{letter}M"


def _fine_symbol(layer: Layer, plasticity: float, is_clayey: bool, is_highly_plastic: bool) -> str:
    letter = "H" if is_highly_plastic else "L"
    if layer.soil == "organic":
        return f"O{letter}"
    if not is_clayey:
        return f"M{letter}"
    if is_highly_plastic or plasticity > _BORDERLINE_TO:
        return f"C{letter}"
    return "CL-ML"


def aashto(layer: Layer) -> str | None:
    """Return the AASHTO group, or None where the layer's tests do not settle it."""
    liquid_limit, plasticity, fines = layer.liquid_limit, layer.plasticity_index, layer.fines
    if layer.soil == "peat":
        return "A-8"
    if liquid_limit is None or plasticity is None or fines is None:
        return None
    if fines <= _A1_FINES and plasticity <= _A1_PLASTICITY:
        # are told from A-2 by coarser sieves, which a submission does not give.
        return None
    group = 4
    if liquid_limit > _LOW_LIQUID_LIMIT:
        group += 1
    if plasticity > _LOW_PLASTICITY:
        group += 2
    if fines <= _GRANULAR_FINES:
        return f"A-2-{group}"
    if group < 7:
        return f"A-{group}"
    if plasticity <= liquid_limit - _A7_PLASTIC_LIMIT:
        return "A-7-5"
    return "A-7-6"
