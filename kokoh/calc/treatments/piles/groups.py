"""Each group of piles has its rows, its reach, and the size and strength of one pile or bundle."""

from dataclasses import dataclass, replace
from math import pi

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PILES
from kokoh.calc.design import parameter
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import default_of, section
from kokoh.calc.mechanics.piles import section_modulus
from kokoh.calc.section.built import assumptions, cross_section, earthwork
from kokoh.calc.sources import GEOMETRY, RULING, STATICS
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, traced
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.piles import Piles, bundle_diameter, row_count

diameter = given.number("pile_diameter")
spacing_across = given.number("pile_spacing_across")
spacing_along = given.number("pile_spacing_along")
moment_capacity = given.number("pile_moment")
bending_strength = given.number("pile_bending_strength")
wall_thickness = given.number("pile_wall_thickness")
axial_capacity = given.number("pile_axial_capacity")
cap_diameter = given.number("cap_diameter")
count = given.number("pile_count")

_ROTTING = ("timber", "bamboo")
_DRY = Text(
    "From the heads down to the water table, where that is farthest", "Dari kepala tiang ke muka air, yang terjauh"
)

piles = ValueGroup("piles", given.has("piles"), (PILES,))


@assumption
@assumptions.flag("Timber above the water table has rotted", "Kayu di atas muka air sudah lapuk")
def dry_timber_rots(calc: Calculation) -> bool:
    return False


@dataclass(frozen=True, eq=False)
class Group:
    """A group as it is laid out."""

    number: int
    given: Piles
    xs: Array
    """These are the x of its rows."""
    reach: Reach
    """It runs half a spacing beyond the outer rows, which is the ground that they stand for."""
    joint: float | None = None
    """Where a gap lies between it and another group with caps, the fill spans this far from one row to the other."""

    @property
    def width(self) -> float:
        """The soil flows round a bundle as round one pile of this diameter."""
        return bundle_diameter(self.given.diameter, self.given.count)


@intermediate()
def groups(calc: Calculation) -> list[Group]:
    """The section's groups. Rows that do not quite fill their width stand in the middle of it."""
    shape = calc[earthwork]
    laid_out = []
    for number, group in enumerate(calc[section].piles, 1):
        spacing = group.spacing_across
        start, end = shape.extent(group.from_, group.to if spacing else group.from_)
        rows = row_count((start, end), spacing)
        xs = (start + end) / 2 + (spacing or 0.0) * (np.arange(rows) - (rows - 1) / 2)
        half = (spacing or group.diameter) / 2
        reach = Reach(
            (float(xs[0] - half), float(xs[-1] + half)), shape.ground, shape.tips(group.depth, group.tip_level)
        )
        laid_out.append(Group(number, group, xs, reach))
    return [_joined(calc, group, laid_out) for group in laid_out]


def _joined(calc: Calculation, group: Group, all_groups: list[Group]) -> Group:
    """Return a group with caps that reaches halfway across a narrow gap to the next, since the fill must span it."""
    if not group.given.cap_diameter:
        return group
    others = [other for other in all_groups if other is not group and other.given.cap_diameter]
    ends, joints = list(group.reach.span), []
    for side, outward in ((0, -1), (-1, 1)):
        beyond = [other for other in others if outward * (other.reach.span[side] - ends[side]) > 0]
        if not beyond:
            continue
        facing = -1 - side
        nearest = min(beyond, key=lambda other: outward * other.reach.span[facing])
        gap = outward * (nearest.reach.span[facing] - ends[side])
        if LENGTH_TOLERANCE < gap <= parameter(calc, "platform")["widest_gap"]:
            ends[side] += outward * gap / 2
            joints.append(round(float(abs(nearest.xs[facing] - group.xs[side])), 6))
    if not joints:
        return group
    return replace(group, reach=replace(group.reach, span=(ends[0], ends[1])), joint=max(joints))


def group_here(calc: Calculation) -> Group:
    """Return the group that the calculation is at."""
    return calc[groups][calc.number(PILES) - 1]


def has_rotted(calc: Calculation, group: Group) -> bool:
    """Return whether the group's piles are taken to have lost their part above the water table."""
    return calc[dry_timber_rots] and calc.at(PILES, group.number).has(pile_dry_length)


def capped_groups(calc: Calculation) -> list[Group]:
    """Return the groups whose caps carry the fill."""
    return [group for group in calc[groups] if group.given.cap_diameter and not has_rotted(calc, group)]


@default_of(count, RULING)
def _one_pile(calc: Calculation) -> Expr:
    return Expr(1.0)


@piles.number("s_j", "m", "Distance to the next group's row", "Jarak ke baris kelompok di sebelahnya", GEOMETRY)
def pile_joint_spacing(calc: Calculation) -> float | None:
    return group_here(calc).joint


@piles.number("W_p", "m³", "Section modulus of a pile", "Modulus penampang tiang", GEOMETRY)
def pile_section_modulus(calc: Calculation) -> Expr:
    if calc.has(wall_thickness):
        return traced(section_modulus, calc[diameter], calc[diameter] - 2 * calc[wall_thickness])
    return pi * calc[diameter] ** 3 / 32


@default_of(moment_capacity, STATICS)
def _moment_from_the_strength(calc: Calculation) -> Expr:
    return calc[bending_strength] * calc[pile_section_modulus]


def _strongest(calc: Calculation) -> float:
    stress: float = parameter(calc, "pile_stress")[group_here(calc).given.kind]
    return stress


@piles.number(
    "M_u,max",
    "kN·m",
    "Greatest moment that is usual for such a pile",
    "Momen terbesar yang lazim untuk tiang itu",
    RULING,
)
def pile_moment_most(calc: Calculation) -> Expr:
    return _strongest(calc) * pi * calc[diameter] ** 3 / 32


@piles.number(
    "Q_u,max",
    "kN",
    "Greatest axial force that is usual for such a pile",
    "Gaya aksial terbesar yang lazim untuk tiang itu",
    RULING,
)
def pile_axial_most(calc: Calculation) -> Expr:
    return _strongest(calc) * pi * calc[diameter] ** 2 / 4


@piles.number("L_dry", "m", "Timber above the water table", "Panjang kayu di atas muka air", GEOMETRY)
def pile_dry_length(calc: Calculation) -> Derivation | None:
    group, model = group_here(calc), calc[cross_section]
    length = float((group.reach.ground - model.water)(group.xs).max())
    if group.given.kind not in _ROTTING or length < LENGTH_TOLERANCE:
        return None
    return Derivation(round(length, 6), _DRY)
