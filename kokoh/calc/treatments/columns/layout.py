"""The grid of the centre columns and the geometry of the shear walls (5.4)."""

from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note, parameter
from kokoh.calc.inputs import default_of
from kokoh.calc.section.built import cross_section, has_preload
from kokoh.calc.section.dimensions import q, q_highest_stage
from kokoh.calc.sources import GEOMETRY, RULING, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import PI, Expr, acos, largest, radians, sin, sqrt
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.treated import columns_of, composite, reach, wall_layout
from kokoh.schemas.text import Text

_COVERED = Text("On the side where it is least", "Pada sisi yang nilainya terkecil")
_THINNEST = Text("The least under the road, over the columns", "Yang terkecil di bawah jalan, di atas kolom")


@default_of(given.centre_angle, RULING)
def _angle_of_a_triangular_grid(calc: Calculation) -> Expr | None:
    if columns_of(calc).centre.pattern == "square":
        return None
    note(calc, "triangle")
    return Expr(60.0)


def _by_pattern(calc: Calculation, cell: Expr) -> tuple[Expr, str]:
    """A product for a square grid, as it is for this one, and its equation."""
    if columns_of(calc).centre.pattern == "square":
        return cell, equation(6)
    return cell * sin(radians(calc[given.centre_angle])), equation(7)


@default_of(given.a_centre, equation(6))
def _ratio_from_the_spacing(calc: Calculation) -> Derivation:
    cell, source = _by_pattern(calc, 4 * calc[spacing_1] * calc[spacing_2])
    return Derivation(PI * calc[given.column_diameter] ** 2 / cell, source=source)


def _spacing(calc: Calculation, index: int) -> Derivation:
    spacing = columns_of(calc).centre.spacing
    if spacing is None:
        cell, source = _by_pattern(calc, 4 * calc[given.a_centre])
        return Derivation(calc[given.column_diameter] * sqrt(PI / cell), source=source)
    path = f"{design(calc).path}.columns.centre.spacing"
    return Derivation(spacing[index] if isinstance(spacing, tuple) else spacing, path=path)


@composite.number("l_1", "m", "Column spacing", "Spasi kolom")
def spacing_1(calc: Calculation) -> Derivation:
    return _spacing(calc, 0)


@composite.number("l_2", "m", "Column spacing the other way", "Spasi kolom arah lainnya")
def spacing_2(calc: Calculation) -> Derivation:
    second = _spacing(calc, 1)
    return second if second.path else replace(second, figure=calc[spacing_1])


@composite.number("l_c", "m", "Clear spacing of the centre columns", "Jarak bersih kolom tengah", GEOMETRY)
def centre_clear_spacing(calc: Calculation) -> Expr:
    return largest(calc[spacing_1], calc[spacing_2]) - calc[given.column_diameter]


@composite.number(
    "a_s,min", "", "Least area ratio against crushing", "Rasio perbaikan minimum terhadap hancurnya kolom", equation(5)
)
def a_centre_min(calc: Calculation) -> Expr:
    load = largest(calc[q], calc[q_highest_stage]) if calc[has_preload] else calc[q]
    return calc[fs_block] * load / (2 * calc[s_dm] * calc[f_v])


@composite.number("H_c", "m", "Fill over the columns", "Tebal timbunan di atas kolom", GEOMETRY)
def cover_height(calc: Calculation) -> Derivation:
    model, (start, end) = calc[cross_section], calc[reach].span
    over = [(max(first, start), min(last, end)) for first, last in model.road if first < end and last > start]
    return Derivation(
        round(min(model.shape.fill.between(*span).ys.min() for span in over or [model.shape.crest]), 9), _THINNEST
    )


@composite.flag("The tips reach firm ground", "Ujung kolom mencapai tanah teguh")
def tips_on_firm_ground(calc: Calculation) -> bool:
    model, zone, firm = calc[cross_section], calc[reach], parameter(calc, "firm_strength")
    places = (
        (model.profile(x), zone.depth_at(x)) for x in np.linspace(*zone.span, 1 if model.is_level else 21).tolist()
    )
    return all(profile.under(tips).reaches(firm, tips) for profile, tips in places)


@wall_layout.number("β", "rad", "Chord angle", "Sudut akord", equation(8))
def beta(calc: Calculation) -> Expr:
    note(calc, "eq9")
    return 2 * acos(1 - calc[given.overlap_ratio])


@wall_layout.number("c", "m", "Chord length", "Panjang akord", equation(9))
def chord(calc: Calculation) -> Expr:
    return calc[given.column_diameter] * sin(calc[beta] / 2)


@wall_layout.number("a_e", "", "Share of a column in the overlap", "Bagian kolom yang tumpang tindih", equation(10))
def a_overlap(calc: Calculation) -> Expr:
    return (calc[beta] - sin(calc[beta])) / PI


def _other_of_ratio_and_spacing(calc: Calculation, known: Expr) -> Expr:
    return PI * calc[given.column_diameter] * (1 - calc[a_overlap]) / (4 * known * (1 - calc[given.overlap_ratio]))


@default_of(given.a_wall, equation(11))
def _wall_ratio(calc: Calculation) -> Expr:
    return _other_of_ratio_and_spacing(calc, calc[given.wall_spacing])


@default_of(given.wall_spacing, equation(11))
def _wall_spacing(calc: Calculation) -> Expr:
    return _other_of_ratio_and_spacing(calc, calc[given.a_wall])


@wall_layout.number("(c/s)", "", "Chord over wall spacing", "Rasio panjang akord terhadap spasi dinding", equation(12))
def chord_ratio(calc: Calculation) -> Expr:
    return 2 * calc[given.a_wall] * sin(calc[beta]) / (PI - calc[beta] + sin(calc[beta]))


@wall_layout.number("s_cl", "m", "Clear spacing of the walls", "Jarak bersih dinding geser", GEOMETRY)
def wall_clear_spacing(calc: Calculation) -> Expr:
    return calc[given.wall_spacing] - calc[given.column_diameter]


@wall_layout.number(
    "(B/D)", "", "Width over depth of the walls", "Rasio lebar terhadap kedalaman dinding geser", clause("5.4 b")
)
def width_depth_ratio(calc: Calculation) -> Expr:
    return calc[given.wall_width] / calc[given.column_depth]


@wall_layout.number(
    "r_w", "", "Share of a slope that stands on walls", "Bagian lereng yang berada di atas dinding geser", RULING
)
def wall_cover(calc: Calculation) -> Derivation:
    shape, (start, end), width = calc[cross_section].shape, calc[reach].span, calc[given.wall_width].value
    (left, right), walls = shape.toes or shape.crest, ((start, start + width), (end - width, end))
    shares = (
        sum(max(min(last, b) - max(first, a), 0.0) for a, b in walls) / (last - first)
        for first, last in ((left, shape.crest[0]), (shape.crest[1], right))
        if last - first > calc[given.column_diameter].value
    )
    return Derivation(round(min(shares, default=1.0), 9), _COVERED)
