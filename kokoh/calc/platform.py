"""The platform over piles or columns: the fill must arch between them, and reinforcement must carry the rest."""

from collections.abc import Iterable
from dataclasses import replace
from math import atan, degrees
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note, parameter
from kokoh.calc.effects import Supports
from kokoh.calc.mechanics import arching
from kokoh.calc.mechanics.earth_pressure import active_coefficient, passive_coefficient
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import cover_over, fill_height, q, q_highest_stage, spans_under_road
from kokoh.calc.section.regions import Region
from kokoh.calc.section.treated import supports
from kokoh.calc.sources import GEOMETRY, RULING, STATICS
from kokoh.calc.stability.slopes import bare_slope
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, either, intermediate
from kokoh.calc.tracing.expression import Expr, largest, smallest, traced
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.rows import column
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

HEWLETT = "Hewlett & Randolph (1988)"
_LEAST_FRICTION = 15.0
"""Fill with a friction angle under this is taken not to arch. The formula for the crown has no answer at 11.5°."""
_THINNEST = Text("Where it is thinnest under the road", "Pada bagian yang paling tipis di bawah jalan")
_NO_ARCH = Text("The fill has too little friction to arch", "Gesekan timbunan terlalu kecil untuk membentuk busur")
_WEAKEST_ZONE = Text("Of the weakest zone over the supports", "Dari zona terlemah di atas tumpuan")
_LAYERS = Text(
    "The sum over the layers within {height} m of the ground, each by its least force over the supports under the road",
    "Jumlah lapis geotekstil yang berada sampai {height} m dari muka tanah, masing-masing dengan gaya terkecilnya di "
    "atas tumpuan di bawah jalan",
)


@ValueGroup("platform").flag("The fill needs a platform", "Timbunan memerlukan platform transfer beban")
def has_platform(calc: Calculation) -> bool:
    return calc[has_fill] and bool(calc[supports])


platform = ValueGroup("platform", has_platform)


@intermediate()
def _grid(calc: Calculation) -> Supports:
    """This is the grid that asks most of the reinforcement, under an equal load."""

    def tension(grid: Supports) -> float:
        spacing, width = grid.spacing.value, arching.square_of_equal_area(grid.diameter.value)
        passive = passive_coefficient(max(calc[given.fill_friction_angle].value, _LEAST_FRICTION))
        return arching.membrane_tension(arching.pressure_by_the_caps(1, spacing, width, passive), spacing, width, 1)

    return max(calc[supports], key=tension)


def _spans(calc: Calculation) -> list[Span]:
    """Return the parts of the road that lie over any of the grids."""
    return [span for grid in calc[supports] for span in spans_under_road(calc, grid.reach.span)]


@platform.number("s", "m", "Spacing of the supports", "Jarak tumpuan", GEOMETRY)
def platform_spacing(calc: Calculation) -> Expr:
    return calc[_grid].spacing


@platform.number("a", "m", "Side of a square support of equal area", "Sisi tumpuan persegi yang sama luasnya", GEOMETRY)
def platform_width(calc: Calculation) -> Expr:
    return traced(arching.square_of_equal_area, calc[_grid].diameter)


def _arch_height(calc: Calculation, grid: Supports) -> Expr:
    clear_span = calc[platform_spacing] - calc[platform_width]
    if grid is not calc[_grid]:
        clear_span = grid.spacing - traced(arching.square_of_equal_area, grid.diameter)
    return clear_span * float(parameter(calc, "platform")["height"])


@platform.number("H_cr", "m", "Height that the arches need", "Tinggi yang diperlukan busur", "Han (2015)")
def platform_height_required(calc: Calculation) -> Expr:
    """The widest clear span need not be that of the grid which asks most of the reinforcement."""
    return max((_arch_height(calc, grid) for grid in calc[supports]), key=lambda height: height.value)


@platform.number("H_p", "m", "Fill over the supports", "Tebal timbunan di atas tumpuan", GEOMETRY)
def platform_height(calc: Calculation) -> Derivation:
    return Derivation(min(cover_over(calc, grid.reach.span) for grid in calc[supports]), _THINNEST)


@platform.number("w", "kPa", "Greatest load on the platform", "Beban terbesar pada platform", STATICS)
def platform_load(calc: Calculation) -> Expr:
    if calc.has(q_highest_stage):
        return largest(calc[q], calc[q_highest_stage])
    return calc[q]


def _weaker_angle(calc: Calculation, zones: Iterable[Region]) -> Derivation | None:
    """Return the least friction angle of those zones that lie over the supports, if it is under the fill's."""
    angles = [
        round(degrees(atan(zone.material.friction)), 6)
        for zone in zones
        if any(_lies_over(zone, span) for span in _spans(calc))
    ]
    if not angles or min(angles) >= calc[given.fill_friction_angle].value:
        return None
    return Derivation(min(angles), _WEAKEST_ZONE)


def _lies_over(zone: Region, span: Span) -> bool:
    thickness = (zone.top - zone.bottom).only(zone.start, zone.end)
    return bool(thickness.between(*span).ys.max() > LENGTH_TOLERANCE)


@platform.number("φ′_b", "°", "Friction angle within the arches", "Sudut geser di dalam busur", RULING)
def platform_arch_angle(calc: Calculation) -> Derivation | None:
    model = calc[cross_section]
    crowns = model.shape.ground + calc[platform_height_required].value
    return _weaker_angle(calc, (replace(zone, top=zone.top.lower(crowns)) for zone in model.zones))


@platform.number("φ′_a", "°", "Friction angle for the thrust", "Sudut geser untuk gaya dorong", RULING)
def platform_thrust_angle(calc: Calculation) -> Derivation | None:
    """Blocks of light fill stand by themselves."""
    return _weaker_angle(calc, (zone for zone in calc[cross_section].zones if not zone.cracks))


def _arching_angle(calc: Calculation) -> Expr:
    return either(calc, platform_arch_angle, given.fill_friction_angle)


@platform.number("K_p", "", "Passive coefficient of the fill", "Koefisien tekanan pasif timbunan", "Rankine")
def platform_passive(calc: Calculation) -> Expr | None:
    if _arching_angle(calc).value < _LEAST_FRICTION:
        return None
    return traced(passive_coefficient, _arching_angle(calc))


@platform.number(
    "p_c", "kPa", "Pressure left when the crown yields", "Tekanan tersisa bila puncak busur leleh", HEWLETT
)
def platform_pressure_crown(calc: Calculation) -> Expr:
    sizes = calc[platform_spacing], calc[platform_width]
    return traced(arching.pressure_by_the_crown, calc[platform_load], fill_height(calc), *sizes, calc[platform_passive])


@platform.number(
    "p_k",
    "kPa",
    "Pressure left when the fill yields at the supports",
    "Tekanan tersisa bila tumpuan busur leleh",
    HEWLETT,
)
def platform_pressure_caps(calc: Calculation) -> Expr:
    sizes = calc[platform_spacing], calc[platform_width]
    return traced(arching.pressure_by_the_caps, calc[platform_load], *sizes, calc[platform_passive])


@platform.number("p", "kPa", "Pressure between the supports", "Tekanan di antara tumpuan", HEWLETT)
def platform_pressure(calc: Calculation) -> Expr | Derivation:
    if not calc.has(platform_passive):
        return Derivation(calc[platform_load], _NO_ARCH)
    return smallest(largest(calc[platform_pressure_crown], calc[platform_pressure_caps]), calc[platform_load])


@platform.number(
    "p_T",
    "kPa",
    "That pressure by the adapted Terzaghi method",
    "Tekanan itu menurut metode Terzaghi yang disesuaikan",
    "Han (2015)",
)
def platform_pressure_terzaghi(calc: Calculation) -> Expr | None:
    if not calc.has(platform_passive):
        return None
    return traced(
        arching.pressure_by_terzaghi,
        calc[platform_load],
        calc[given.fill_unit_weight],
        smallest(_arch_height(calc, calc[_grid]), fill_height(calc)),
        calc[platform_spacing],
        calc[platform_width],
        _arching_angle(calc),
    )


@platform.number("T_p", "kN/m", "Tension from that pressure", "Tarikan akibat tekanan itu", STATICS)
def platform_tension(calc: Calculation) -> Expr:
    note(calc, "platform")
    sizes = calc[platform_spacing], calc[platform_width]
    return traced(arching.membrane_tension, calc[platform_pressure], *sizes, parameter(calc, "platform")["strain"])


@platform.number("T_a", "kN/m", "Active thrust of the fill", "Dorongan aktif timbunan", "Rankine")
def platform_thrust(calc: Calculation) -> Expr:
    """The stress grows from the traffic at the top to the whole load at the base."""
    mean_stress = (calc[given.surcharge] + calc[platform_load]) / 2
    angle = either(calc, platform_thrust_angle, given.fill_friction_angle)
    return traced(active_coefficient, angle) * mean_stress * fill_height(calc)


@platform.number("T_req", "kN/m", "Tension that the platform must carry", "Tarikan yang harus dipikul platform", RULING)
def platform_demand(calc: Calculation) -> Expr:
    return calc[platform_tension] + calc[platform_thrust]


class _LayerRow(NamedTuple):
    level: Annotated[float, column("y", "m")]
    force: Annotated[float, column("T", "kN/m")]


@platform.number("ΣT", "kN/m", "Strength of the platform", "Kuat tarik platform", RULING)
def platform_strength(calc: Calculation) -> Derivation:
    slope, height = bare_slope(calc, None), parameter(calc, "platform")["layers_within"]
    xs = np.linspace(np.min(_spans(calc)), np.max(_spans(calc)), 21)
    rows = []
    for layer in slope.reinforcements:
        if layer.level <= slope.ground(xs).max() + height:
            is_covered = layer.start <= xs[0] + LENGTH_TOLERANCE and layer.end >= xs[-1] - LENGTH_TOLERANCE
            force = float(layer.capacity_at(xs).min()) if is_covered else 0.0
            rows.append(_LayerRow(round(layer.level, 2), force))
    return Derivation(float(sum(row.force for row in rows)), _LAYERS.format(height=height), Rows.of(_LayerRow, rows))
