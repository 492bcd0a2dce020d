"""Light fill must not float, under the water table or in a flood."""

from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note, parameter
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import GAMMA_W, Region
from kokoh.calc.settlement.opening import settlement_total
from kokoh.calc.sources import STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, is_absent
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_UPLIFT = Text(
    "W/U for each light part: W is all the fill above its base y, from x_1 to x_2, and U = γ_w·A is the buoyancy of "
    "the area A of that fill which lies under the water once it has settled",
    "W/U untuk tiap bagian ringan: W adalah berat semua timbunan di atas dasarnya, y, dari x_1 sampai x_2, dan "
    "U = γ_w·A adalah gaya angkat pada luas A timbunan itu yang terendam setelah penurunan",
)


floating = ValueGroup("uplift", has_fill)


@dataclass(frozen=True, kw_only=True)
class _LightPart:
    """An unbroken stretch of the fill, or of one of its zones, is lighter than any soil."""

    base: Polyline
    start: float
    end: float
    unit_weight: float


class _UpliftRow(NamedTuple):
    base_level: Annotated[float, column("y", "m")]
    start: Annotated[float, column("x_1", "m")]
    end: Annotated[float, column("x_2", "m")]
    weight: Annotated[float, column("W", "kN/m")]
    submerged_area: Annotated[float, column("A", "m²")]
    buoyancy: Annotated[float, column("U", "kN/m")]
    factor: Annotated[float, column("W/U")]


@intermediate()
def _light_parts(calc: Calculation) -> list[_LightPart]:
    """Return the light parts. Soil holds down only what lies under it, so each of them is weighed alone."""
    model = calc[cross_section]
    lightest_soil = parameter(calc, "lightest_soil")
    parts = []
    for region in model.fill_region(None):
        unit_weight = region.material.unit_weight
        if unit_weight >= lightest_soil:
            continue
        span = np.clip((region.start, region.end), *model.shape.extent(None, None))
        thickness = (region.top - region.bottom).between(*span)
        has_thickness = thickness.ys[1:] + thickness.ys[:-1] > LENGTH_TOLERANCE
        for start, end in thickness.runs(has_thickness):
            parts.append(_LightPart(base=region.bottom, start=start, end=end, unit_weight=unit_weight))
    return parts


@floating.flag("Some of the fill is light", "Sebagian timbunan berupa bahan ringan")
def has_light_fill(calc: Calculation) -> bool:
    return bool(calc[_light_parts])


def _area_above_base(region: Region, part: _LightPart) -> float:
    """Return the area of a region that lies over the base of a light part."""
    start, end = max(part.start, region.start), min(part.end, region.end)
    if end <= start:
        return 0.0
    bottom = region.bottom.upper(part.base)
    return (region.top.upper(bottom) - bottom).area(start, end)


def _weight_above_base(model: CrossSection, part: _LightPart) -> float:
    """Return the weight of all the fill over the base of a light part, including the part itself."""
    fill, *zones = model.fill_region(None)
    fill_unit_weight = fill.material.unit_weight
    weight = _area_above_base(fill, part) * fill_unit_weight
    for zone in zones:
        weight += _area_above_base(zone, part) * (zone.material.unit_weight - fill_unit_weight)
    return weight


def _uplift_row(model: CrossSection, part: _LightPart, water: Polyline) -> _UpliftRow | None:
    """Return the balance of a light part, or None if it stays above the water."""
    top = model.shape.top.upper(part.base)
    weight = _weight_above_base(model, part)
    submerged_area = (water.upper(part.base).lower(top) - part.base).area(part.start, part.end)
    if submerged_area <= LENGTH_TOLERANCE:
        return None
    buoyancy = GAMMA_W * submerged_area
    return _UpliftRow(
        base_level=float(part.base.between(part.start, part.end).ys.min()),
        start=part.start,
        end=part.end,
        weight=weight,
        submerged_area=submerged_area,
        buoyancy=buoyancy,
        factor=weight / buoyancy,
    )


def _rows_of(model: CrossSection, part: _LightPart, water: Polyline, narrowest: float) -> list[_UpliftRow]:
    """Return the balance of a part, and of any piece of it under a berm or other flat that floats sooner.

    The blocks are no raft, so the fill of the road does not hold down those under a berm.
    """
    whole = _uplift_row(model, part, water)
    if whole is None:
        return []
    pieces = [replace(part, start=max(part.start, start), end=min(part.end, end)) for start, end in model.shape.flats]
    rows = [_uplift_row(model, piece, water) for piece in pieces if piece.end - piece.start >= narrowest]
    return [whole, *(row for row in rows if row and round(row.factor - whole.factor, 6) < 0)]


@floating.number("FS_u", "", "Factor of safety against uplift", "Faktor keamanan terhadap gaya angkat", STATICS)
def fs_uplift(calc: Calculation) -> Derivation | None:
    """Fill that is lighter than water needs a flood level, unless it floats even with no flood."""
    parts = calc[_light_parts]
    if not parts:
        return None
    model = calc[cross_section]
    has_flood = calc.has(given.flood_level)
    water = model.water
    if has_flood:
        water = water.upper(Polyline.level(calc[given.flood_level].value))
    # The fill settles into the water, which comes to the same as the water rising.
    water = water + calc[settlement_total].value
    narrowest = parameter(calc, "light_blocks")["narrowest_piece"]
    rows = [row for part in parts for row in _rows_of(model, part, water, narrowest)]

    can_float = any(part.unit_weight < GAMMA_W for part in parts)
    floats_already = any(row.factor < 1 for row in rows)
    if can_float and not has_flood and not floats_already:
        raise MissingError(Missing((f"{design(calc).path}.ground.flood_level",)))
    note(calc, "uplift")
    if not rows:
        return None
    return Derivation(min(row.factor for row in rows), _UPLIFT, Rows.of(_UpliftRow, rows))


@floating.flag("The light fill stays above the water", "Timbunan ringan tetap berada di atas air")
def stays_dry(calc: Calculation) -> bool:
    return is_absent(calc, fs_uplift)
