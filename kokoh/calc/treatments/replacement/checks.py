"""The open excavation of a replacement: the stability of its sides, and the heave of its floor."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import FREE_DRAINING, require_strength
from kokoh.calc.section.regions import GAMMA_W, Pressure, Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import SPENCER, STATICS
from kokoh.calc.stability.factors import critical_surfaces, factor_of
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.replacement.treatment import dug
from kokoh.schemas.lines import LENGTH_TOLERANCE
from kokoh.schemas.text import Text

_HEAVE = Text(
    "σ_v/u at the top of each sand or gravel that fine soil seals under the floor: σ_v is the weight left over it, "
    "and u its water's pressure before digging",
    "σ_v/u di puncak tiap pasir atau kerikil yang tertutup tanah halus di bawah dasar galian: σ_v adalah berat tanah "
    "yang tersisa di atasnya, dan u tekanan airnya sebelum digali",
)

excavation = ValueGroup("excavation", given.has("replacement"))


@excavation.number("FS_x", "", "Factor of safety of the open excavation", "Faktor keamanan galian terbuka", SPENCER)
def fs_excavation(calc: Calculation) -> Derivation:
    model = calc[cross_section]
    ((start, end), floor), beds = dug(calc, model.natural), model.layers[1:]
    require_strength(beds)
    note(calc, "replacement")
    beside = [
        part
        for one in model.loads
        for part in ((one.start, min(one.end, start), one.pressure), (max(one.start, end), one.end, one.pressure))
    ]
    loads = tuple(Pressure(*part) for part in beside if part[1] > part[0])
    regions = tuple(Region(bed.top, bed.base, bed.material) for bed in beds)
    slope = Slope(regions, floor, floor, model.bottom, model.water.lower(floor), loads)
    return factor_of(critical_surfaces(calc, "fs_excavation", slope, [True]).surface)


@excavation.number("FS_h", "", "Factor against heave of its floor", "Faktor keamanan angkat dasar galian", STATICS)
def fs_heave(calc: Calculation) -> Derivation | None:
    natural = calc[cross_section].natural
    span, floor = dug(calc, natural)
    depths = (natural.shape.ground - floor).between(*span)
    deepest = depths.xs[depths.ys > depths.ys.max() - LENGTH_TOLERANCE]
    rows, opened = dict[int, tuple[float, ...]](), set[int]()
    for x in np.linspace(deepest[0], deepest[-1], 11).tolist():
        profile, weight, is_sealed = natural.profile(x), 0.0, False
        for one in profile.between(depths(x), profile.depth):
            pressure = GAMMA_W * (one.top - profile.water_table)
            if one.properties.soil in FREE_DRAINING and not is_sealed:
                opened.add(one.number)  # The pumps draw its water down.
            elif one.properties.soil in FREE_DRAINING and pressure > 0:
                row = weight / pressure, x, one.top, weight, pressure
                rows[one.number] = min(row, rows.get(one.number, row))
            weight, is_sealed = weight + one.properties.unit_weight * one.thickness, is_sealed or one.is_fine
    sealed = [(*rest, factor) for number, (factor, *rest) in rows.items() if number not in opened]
    table = Rows([("x", "m"), ("z", "m"), ("σ_v", "kPa"), ("u", "kPa"), ("FS_h", "")], sealed)
    return Derivation(min(row[-1] for row in sealed), _HEAVE, table) if sealed else None
