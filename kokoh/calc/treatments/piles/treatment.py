"""Piles hold back the soil that slides across them. With caps they also carry the fill."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from kokoh.calc.axes import PILES
from kokoh.calc.design import note, parameter
from kokoh.calc.effects import CreepReduction, Dowels, LoadTransfer, Stiffening, Supports
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.regions import CarriedFill
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import largest
from kokoh.calc.treatments.carrying import carried_stress
from kokoh.calc.treatments.piles.groups import (
    Group,
    cap_diameter,
    capped_groups,
    groups,
    pile_joint_spacing,
    spacing_across,
    spacing_along,
)
from kokoh.calc.treatments.piles.lateral import rows_of
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

_UNLOADED_MODULUS = 1e6
"""Soil between capped piles carries nothing, so it has this modulus in kPa, which leaves a millimetre or two."""
_FLOATING_RAFT = 2 / 3
"""Floating piles have shed their load by this share of their length, as in the usual equivalent raft."""
_HALF_METRE = 0.5


def _carried_by(calc: Calculation, group: Group) -> CarriedFill:
    reach, model = group.reach, calc[cross_section]
    firm_strength = parameter(calc, "firm_strength")
    ends = [(x, reach.depth_at(x)) for x in (float(group.xs[0]), float(group.xs.mean()), float(group.xs[-1]))]
    if all(model.profile(x).under(depth).reaches(firm_strength, depth) for x, depth in ends):
        return CarriedFill(*reach.span, raft=reach.tips)
    return CarriedFill(*reach.span, raft=reach.ground - (reach.ground - reach.tips) * _FLOATING_RAFT)


class PileGroups(Treatment):
    """Timber cerucuk, minipiles, or the capped piles of a piled embankment."""

    field = ("piles",)
    unit = "m/m"
    item = Text("Piles", "Tiang")
    levers = {
        ("depth",): (_HALF_METRE,),
        ("tip_level",): (-_HALF_METRE,),
        ("spacing_across",): (-LENGTH,),
        ("spacing_along",): (-LENGTH,),
        ("cap_diameter",): (LENGTH,),
        **PLACING,
    }

    def dowels(self, calc: Calculation, slope: Slope) -> Iterator[Dowels]:
        """Give each row its shear in that soil."""
        note(calc, "piles")
        capped = capped_groups(calc)
        for group in calc[groups]:
            rows = tuple(rows_of(calc, slope, group))
            yield Dowels(rows, _carried_by(calc, group) if group in capped else None)

    def supports(self, calc: Calculation) -> Iterator[Supports]:
        """The fill arches between the caps."""
        for group in capped_groups(calc):
            here = calc.at(PILES, group.number)
            spacings = [here[spacing_across], here[spacing_along]]
            if group.joint:
                spacings.append(here[pile_joint_spacing])
            yield Supports(group.reach, largest(*spacings), here[cap_diameter])

    def load_transfer(self, calc: Calculation) -> Iterator[LoadTransfer]:
        """Capped piles carry the fill down to their tips. Piles with no caps earn nothing in settlement."""
        for group in capped_groups(calc):
            note(calc, "capped_piles")
            yield LoadTransfer(group.reach, partial(carried_stress, group.reach))

    def stiffening(self, calc: Calculation) -> Iterator[Stiffening]:
        """The soil between capped piles does not compress."""
        for group in capped_groups(calc):
            yield Stiffening(group.reach, lambda soil: np.maximum(soil, _UNLOADED_MODULUS))

    def creep_reduction(self, calc: Calculation) -> Iterator[CreepReduction]:
        """Nor does it creep."""
        for group in capped_groups(calc):
            yield CreepReduction(group.reach, share_left=0.0)

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw each group's rows."""
        for group in calc[groups]:
            spacing = group.given.spacing_across or group.given.diameter
            yield group.reach.zone("pile", group.reach.span, spacing, round(group.width, 4))

    def quantity(self, calc: Calculation) -> float:
        """Return the length of pile."""
        return sum(_length_of(group) for group in calc[groups])

    def efforts(self, calc: Calculation) -> list[float]:
        """Return the volume of the piles, and the area of their caps."""
        volume = sum(_length_of(group) * group.given.diameter**2 for group in calc[groups])
        caps = [
            len(group.xs) * (group.given.cap_diameter or 0) ** 2 / group.given.spacing_along for group in calc[groups]
        ]
        return [volume, sum(caps)]


def _length_of(group: Group) -> float:
    lengths = (group.reach.ground - group.reach.tips)(group.xs)
    return float(lengths.sum() * (group.given.count or 1) / group.given.spacing_along)
