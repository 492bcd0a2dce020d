"""Figures by which a drawn section is held against what a road and its water are like."""

import numpy as np

from kokoh.calc.design import section
from kokoh.calc.section.dimensions import load_on_fill
from kokoh.calc.section.model import cross_section, has_fill
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.lines import HAIR, distinct
from kokoh.schemas.text import Text

_DRIVABLE = 1 / 10, 1 / 7
_LOADED = Text("The sum of the stretches that carry traffic", "Jumlah lebar bagian yang dibebani lalu lintas")
_TILTED = Text(
    "At 1 in 10 to 1 in 7, with no traffic, from 1 m under the road upwards",
    "Berkemiringan 1:10 sampai 1:7, tanpa lalu lintas, mulai 1 m di bawah jalan ke atas",
)
_HOLLOW = Text(
    "By which the water line under the fill lies lower than it does on both sides",
    "Selisih garis muka air di bawah timbunan terhadap muka air pada kedua sisinya",
)

sense = Chapter("sense", has_fill)


@sense.flag("The fill is given by its outline", "Timbunan diberikan sebagai garis rencana")
def has_outline(sheet: Sheet) -> bool:
    embankment = sheet[section].embankment
    return bool(embankment and embankment.outline)


@sense.flag("The water table is a line", "Muka air diberikan sebagai garis")
def has_water_line(sheet: Sheet) -> bool:
    return isinstance(sheet[section].ground.water_table, tuple)


@sense.flag("Other loads stand on the fill", "Ada beban lain pada timbunan")
def has_load_on_fill(sheet: Sheet) -> bool:
    return sheet.has(load_on_fill)


@Chapter("road", has_outline).number("W_r", "m", "Width of the road", "Lebar jalan", GEOMETRY)
def road_width(sheet: Sheet) -> Worked:
    return Worked(round(sum(end - start for start, end in sheet[cross_section].road), 6), _LOADED)


@Chapter("road", has_outline).number(
    "W_m", "m", "Tilted top that could be road", "Puncak miring yang mungkin jalan", GEOMETRY
)
def tilted_top(sheet: Sheet) -> Worked:
    model = sheet[cross_section]
    top = model.shape.top.between(*model.shape.toes or (0.0, 0.0))
    lowest = min(float(model.shape.top.between(*road).ys.min()) for road in model.road) - 1
    xs, step = np.linspace(top.xs[0], top.xs[-1], 2001, retstep=True)
    middles, tilts = xs[1:] - step / 2, np.abs(np.diff(top(xs))) / step
    is_free = np.all([(middles < start) | (middles > end) for start, end in model.road], axis=0)
    is_drivable = (tilts > _DRIVABLE[0] - HAIR) & (tilts < _DRIVABLE[1]) & (top(middles) > lowest)
    return Worked(round(float(step * np.sum(is_free & is_drivable)), 1), _TILTED)


@Chapter("water line", has_water_line).number("Δh_w", "m", "Hollow in the water table", "Cekungan muka air", GEOMETRY)
def water_hollow(sheet: Sheet) -> Worked:
    model = sheet[cross_section]
    start, end = model.shape.toes or (0.0, 0.0)
    xs = distinct(model.water.xs, [start, end])
    levels = model.water(xs)
    brim = np.minimum(np.maximum.accumulate(levels), np.maximum.accumulate(levels[::-1])[::-1])
    # Water that stands in a channel is not hidden.
    is_hidden = (xs >= start) & (xs <= end) & (levels < model.shape.ground(xs) - 1)
    return Worked(round(float(np.max((brim - levels)[is_hidden], initial=0.0)), 6), _HOLLOW)
