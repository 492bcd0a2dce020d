"""The centre columns stand on a grid, and the shear walls are rows of overlapping columns (5.4)."""

from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note, parameter
from kokoh.calc.inputs import default_of
from kokoh.calc.section.built import cross_section, has_preload
from kokoh.calc.section.dimensions import cover_over, q, q_highest_stage
from kokoh.calc.sources import GEOMETRY, RULING, clause, equation
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import PI, Expr, acos, largest, radians, sin, sqrt
from kokoh.calc.treatments.columns.material import f_v, fs_block, s_dm
from kokoh.calc.treatments.columns.treated import columns_of, composite, reach, wall_layout, wall_spans
from kokoh.schemas.text import Text

_VERTICALS = 21
"""Where the layers are not level, the soil at the tips is looked at on this many verticals."""

_COVERED = Text("On the side where it is least", "Pada sisi yang nilainya terkecil")
_THINNEST = Text("The least under the road, over the columns", "Yang terkecil di bawah jalan, di atas kolom")


@default_of(given.centre_angle, RULING)
def _angle_of_a_triangular_grid(calc: Calculation) -> Expr | None:
    if columns_of(calc).centre.pattern == "square":
        return None
    note(calc, "triangle")
    return Expr(60.0)


def _by_pattern(calc: Calculation, cell: Expr) -> tuple[Expr, str]:
    """Return a product that holds for a square grid as it is for this grid, and the equation that says so."""
    if columns_of(calc).centre.pattern == "square":
        return cell, equation(6)
    return cell * sin(radians(calc[given.centre_angle])), equation(7)


@default_of(given.a_centre, equation(6))
def _ratio_from_the_spacing(calc: Calculation) -> Derivation:
    cell, source = _by_pattern(calc, 4 * calc[spacing_1] * calc[spacing_2])
    return Derivation(PI * calc[given.column_diameter] ** 2 / cell, source=source)


def _spacing(calc: Calculation, direction: int) -> Derivation:
    """Return the spacing in the first (0) or the second (1) direction, as given or else from the area ratio."""
    spacing = columns_of(calc).centre.spacing
    if spacing is None:
        cell, source = _by_pattern(calc, 4 * calc[given.a_centre])
        return Derivation(calc[given.column_diameter] * sqrt(PI / cell), source=source)
    path = f"{design(calc).path}.columns.centre.spacing"
    if isinstance(spacing, tuple):
        return Derivation(spacing[direction], path=path)
    return Derivation(spacing, path=path)


@composite.number("l_1", "m", "Column spacing", "Spasi kolom")
def spacing_1(calc: Calculation) -> Derivation:
    return _spacing(calc, direction=0)


@composite.number("l_2", "m", "Column spacing the other way", "Spasi kolom arah lainnya")
def spacing_2(calc: Calculation) -> Derivation:
    """A spacing that follows from the area ratio is the same in both directions."""
    spacing = _spacing(calc, direction=1)
    if spacing.path:
        return spacing
    return replace(spacing, figure=calc[spacing_1])


@composite.number("l_c", "m", "Clear spacing of the centre columns", "Jarak bersih kolom tengah", GEOMETRY)
def centre_clear_spacing(calc: Calculation) -> Expr:
    return largest(calc[spacing_1], calc[spacing_2]) - calc[given.column_diameter]


@composite.number(
    "a_s,min", "", "Least area ratio against crushing", "Rasio perbaikan minimum terhadap hancurnya kolom", equation(5)
)
def a_centre_min(calc: Calculation) -> Expr:
    if calc[has_preload]:
        load = largest(calc[q], calc[q_highest_stage])
    else:
        load = calc[q]
    return calc[fs_block] * load / (2 * calc[s_dm] * calc[f_v])


@composite.number("H_c", "m", "Fill over the columns", "Tebal timbunan di atas kolom", GEOMETRY)
def cover_height(calc: Calculation) -> Derivation:
    return Derivation(cover_over(calc, calc[reach].span), _THINNEST)


@composite.flag("The tips reach firm ground", "Ujung kolom mencapai tanah teguh")
def tips_on_firm_ground(calc: Calculation) -> bool:
    model = calc[cross_section]
    treated = calc[reach]
    firm_strength = parameter(calc, "firm_strength")

    def is_firm_at(x: float) -> bool:
        tips = treated.depth_at(x)
        return model.profile(x).under(tips).reaches(firm_strength, tips)

    if model.is_level:
        return is_firm_at(treated.span[0])
    return all(is_firm_at(x) for x in np.linspace(*treated.span, _VERTICALS).tolist())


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
    """Return the walls' area ratio from their spacing, or the reverse. Eq. 11 fixes the product of the two."""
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
    """A slope that is no wider than one column is left out."""
    shape = calc[cross_section].shape
    walls = wall_spans(calc)
    left_toe, right_toe = shape.toes or shape.crest
    left_edge, right_edge = shape.crest
    shares = []
    for start, end in ((left_toe, left_edge), (right_edge, right_toe)):
        if end - start > calc[given.column_diameter].value:
            on_walls = sum(max(min(end, right) - max(start, left), 0.0) for left, right in walls)
            shares.append(on_walls / (end - start))
    return Derivation(round(min(shares, default=1.0), 9), _COVERED)
