"""While the excavation of a replacement is open, its sides must stand and its floor must not heave."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PART
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.profile import FREE_DRAINING, Profile, require_strength
from kokoh.calc.section.regions import Pressure, Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import SPENCER, STATICS
from kokoh.calc.stability.factors import critical_surfaces
from kokoh.calc.stability.judged import factor_of_safety
from kokoh.calc.stability.sides import Stability, required_factor, stability_of
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.replacement.treatment import Cut, cut_in
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.rows import column
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

_VERTICALS = 11
"""Heave is checked on this many verticals, across the deepest part of the floor."""
_HEAVE = Text(
    "σ_v/u at the top of each sand or gravel that fine soil seals under the floor: σ_v is the weight left over it, "
    "and u its water's pressure before digging",
    "σ_v/u di puncak tiap pasir atau kerikil yang tertutup tanah halus di bawah dasar galian: σ_v adalah berat tanah "
    "yang tersisa di atasnya, dan u tekanan airnya sebelum digali",
)

excavation = ValueGroup("excavation", given.has("replacement"))


@intermediate()
def _open_stability(calc: Calculation) -> Stability:
    """The excavation is pumped dry, and the loads beside it stay."""
    model = calc[cross_section]
    cut = cut_in(calc, model.natural)
    layers = [layer for layer in model.layers if not layer.is_placed]
    require_strength(layers)
    note(calc, "replacement")
    loads = tuple(_loads_beside([load.strip for load in model.other_loads], cut.span))
    regions = tuple(Region(layer.top, layer.base, layer.material) for layer in layers)
    slope = Slope(regions, cut.floor, cut.floor, model.bottom, model.water.lower(cut.floor), loads)
    critical = critical_surfaces(calc, "fs_excavation", slope, [True])
    return stability_of(calc, critical, required_factor(calc, given.fs_stage_required))


@excavation.number(
    "FS_x", "", "Factor of safety of the open excavation", "Faktor keamanan galian terbuka", SPENCER, per=(PART,)
)
def fs_excavation(calc: Calculation) -> Derivation | None:
    return factor_of_safety(calc, fs_excavation, calc[_open_stability])


def _loads_beside(loads: Iterable[Pressure], span: Span) -> Iterator[Pressure]:
    """Yield the parts of the loads that lie outside a span."""
    start, end = span
    for load in loads:
        on_left = replace(load, end=min(load.end, start))
        on_right = replace(load, start=max(load.start, end))
        yield from (part for part in (on_left, on_right) if part.end > part.start)


class _HeaveRow(NamedTuple):
    x: Annotated[float, column("x", "m")]
    depth: Annotated[float, column("z", "m")]
    weight: Annotated[float, column("σ_v", "kPa")]
    pore_pressure: Annotated[float, column("u", "kPa")]
    factor: Annotated[float, column("FS_h")]


class _Aquifer(NamedTuple):
    """A sand or gravel lies under the floor, on one vertical."""

    layer_number: int
    depth: float
    weight_above: float
    is_sealed: bool
    """This is true where fine soil lies between it and the floor."""


def _aquifers(profile: Profile, floor_depth: float) -> Iterator[_Aquifer]:
    weight = 0.0
    is_sealed = False
    for sublayer in profile.between(floor_depth, profile.depth):
        if sublayer.properties.soil in FREE_DRAINING:
            yield _Aquifer(layer_number=sublayer.number, depth=sublayer.top, weight_above=weight, is_sealed=is_sealed)
        weight += sublayer.properties.unit_weight * sublayer.thickness
        is_sealed = is_sealed or sublayer.is_fine


def _heave_rows(natural: CrossSection, cut: Cut) -> list[_HeaveRow]:
    """Return the worst vertical of each sealed aquifer. The pumps draw down one that is open on any vertical."""
    floor_depth = (natural.shape.ground - cut.floor).between(*cut.span)
    deepest = floor_depth.xs[floor_depth.ys > floor_depth.ys.max() - LENGTH_TOLERANCE]
    rows_by_layer: dict[int, list[_HeaveRow]] = defaultdict(list)
    open_layers = set()
    for x in np.linspace(deepest[0], deepest[-1], _VERTICALS).tolist():
        profile = natural.profile(x)
        for aquifer in _aquifers(profile, floor_depth(x)):
            pore_pressure = profile.pore_pressure(aquifer.depth)
            if not aquifer.is_sealed:
                open_layers.add(aquifer.layer_number)
            elif pore_pressure > 0:
                row = _HeaveRow(
                    x=x,
                    depth=aquifer.depth,
                    weight=aquifer.weight_above,
                    pore_pressure=pore_pressure,
                    factor=aquifer.weight_above / pore_pressure,
                )
                rows_by_layer[aquifer.layer_number].append(row)
    sealed = [rows for number, rows in rows_by_layer.items() if number not in open_layers]
    return [min(rows, key=lambda row: row.factor) for rows in sealed]


@excavation.number("FS_h", "", "Factor against heave of its floor", "Faktor keamanan angkat dasar galian", STATICS)
def fs_heave(calc: Calculation) -> Derivation | None:
    natural = calc[cross_section].natural
    rows = _heave_rows(natural, cut_in(calc, natural))
    if not rows:
        return None
    return Derivation(min(row.factor for row in rows), _HEAVE, Rows.of(_HeaveRow, rows))
