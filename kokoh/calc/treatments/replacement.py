"""Soft ground dug out, and replaced by fill that drains."""

from collections.abc import Iterator

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import default_of, design, note, section
from kokoh.calc.section.model import CrossSection, Pit, cross_section
from kokoh.calc.section.profile import FREE_DRAINING, require_strength
from kokoh.calc.section.regions import WATER, Pressure, Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING, SPENCER, STATICS
from kokoh.calc.stability.factors import factor_of, lowest
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas import submission
from kokoh.schemas.lines import HAIR, Polyline
from kokoh.schemas.result import Zone
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

side_slope = given.number("replacement_slope")
_HEAVE = Text(
    "σ_v/u at the top of each sand or gravel that fine soil seals under the floor: σ_v is the weight left over it, "
    "and u its water's pressure before digging",
    "σ_v/u di puncak tiap pasir atau kerikil yang tertutup tanah halus di bawah dasar galian: σ_v adalah berat tanah "
    "yang tersisa di atasnya, dan u tekanan airnya sebelum digali",
)

excavation = Chapter("excavation", given.has("replacement"))


@default_of(side_slope, RULING)
def _usual_slope(sheet: Sheet) -> Worked:
    return Worked(1.0, Text("Where none is given", "Bila tidak diisikan"))


def _given(sheet: Sheet) -> submission.Replacement:
    replacement = sheet[section].replacement
    assert replacement is not None
    return replacement


def _dug(sheet: Sheet, natural: CrossSection) -> tuple[Span, Polyline]:
    span = natural.shape.extent(_given(sheet).from_, _given(sheet).to)
    return span, natural.shape.dug(_given(sheet).depth, span, sheet[side_slope].value)


@excavation.number("FS_x", "", "Factor of safety of the open excavation", "Faktor keamanan galian terbuka", SPENCER)
def fs_excavation(sheet: Sheet) -> Worked:
    model = sheet[cross_section]
    ((start, end), floor), beds = _dug(sheet, model.natural), model.beds[1:]
    require_strength(beds)
    note(sheet, "replacement")
    beside = [
        part
        for one in model.loads
        for part in ((one.start, min(one.end, start), one.pressure), (max(one.start, end), one.end, one.pressure))
    ]
    loads = tuple(Pressure(*part) for part in beside if part[1] > part[0])
    regions = tuple(Region(bed.top, bed.base, bed.material) for bed in beds)
    slope = Slope(regions, floor, floor, model.bottom, model.water.lower(floor), loads)
    return factor_of(lowest(sheet, "fs_excavation", slope, [True]).surface)


@excavation.number("FS_h", "", "Factor against heave of its floor", "Faktor keamanan angkat dasar galian", STATICS)
def fs_heave(sheet: Sheet) -> Worked | None:
    natural = sheet[cross_section].natural
    span, floor = _dug(sheet, natural)
    depths = (natural.shape.ground - floor).between(*span)
    deepest = depths.xs[depths.ys > depths.ys.max() - HAIR]
    rows, opened = dict[int, tuple[float, ...]](), set[int]()
    for x in np.linspace(deepest[0], deepest[-1], 11).tolist():
        profile, weight, is_sealed = natural.profile(x), 0.0, False
        for one in profile.between(depths(x), profile.depth):
            pressure = WATER * (one.top - profile.water_table)
            if one.layer.soil in FREE_DRAINING and not is_sealed:
                opened.add(one.number)  # The pumps draw its water down.
            elif one.layer.soil in FREE_DRAINING and pressure > 0:
                row = weight / pressure, x, one.top, weight, pressure
                rows[one.number] = min(row, rows.get(one.number, row))
            weight, is_sealed = weight + one.layer.unit_weight * one.thickness, is_sealed or one.is_fine
    sealed = [(*rest, factor) for number, (factor, *rest) in rows.items() if number not in opened]
    table = Rows([("x", "m"), ("z", "m"), ("σ_v", "kPa"), ("u", "kPa"), ("FS_h", "")], sealed)
    return Worked(min(row[-1] for row in sealed), _HEAVE, table) if sealed else None


class Replacement(Treatment):
    place, unit, rank = ("replacement",), "m³/m", 1
    levers = {("depth",): (LENGTH, -LENGTH), ("side_slope",): (LENGTH,), **PLACING}

    def earthworks(self, sheet: Sheet, natural: CrossSection) -> Iterator[Pit]:
        fill = _given(sheet).fill
        layer = submission.Layer.model_construct(
            soil="sand", unit_weight=fill.unit_weight, friction_angle=fill.friction_angle, cohesion=fill.cohesion
        )
        layer = layer.model_copy(
            update={"youngs_modulus": fill.youngs_modulus or 30_000.0, "poisson_ratio": fill.poisson_ratio}
        )
        yield Pit(_dug(sheet, natural)[1], layer, f"{design(sheet).path}.replacement.fill")

    def zones(self, sheet: Sheet) -> Iterator[Zone]:
        natural = sheet[cross_section].natural
        span, floor = _dug(sheet, natural)
        top, bottom = (line.between(*span).rounded().points for line in (natural.shape.ground, floor))
        yield Zone(kind="replacement", top=top, bottom=bottom)

    def quantity(self, sheet: Sheet) -> float:
        natural = sheet[cross_section].natural
        span, floor = _dug(sheet, natural)
        return (natural.shape.ground - floor).area(*span)
