"""Figures by which a drawn section is held against what a road and its water are like."""

import numpy as np

from kokoh.calc.design import section
from kokoh.calc.section.dimensions import load_on_fill
from kokoh.calc.section.model import cross_section, has_fill
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.lines import HAIR, Polyline, distinct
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
_UNSETTLED = Text(
    "On the fill under the road or, if more, by which they raise the greatest pressure under the fill",
    "Pada timbunan di bawah jalan atau, bila lebih besar, kenaikan tekanan terbesar di bawah timbunan",
)
_BENCH = Text(
    "Of the flats that carry no traffic, since the road's edges are not given",
    "Dari bidang datar yang tidak dibebani lalu lintas, karena tepi jalan tidak diisikan",
)
_STEEP, _SKIN = 1 / 4, 0.5
_BANK = Text(
    "Steeper than 1 in 4 throughout, with under 0.5 m of fill",
    "Seluruhnya lebih curam dari 1:4, dengan timbunan kurang dari 0,5 m",
)

sense = Chapter("sense", has_fill)


@sense.flag("The fill is given by its outline", "Timbunan diberikan sebagai garis rencana")
def has_outline(sheet: Sheet) -> bool:
    embankment = sheet[section].embankment
    return bool(embankment and embankment.outline)


@sense.flag("The water table is a line", "Muka air diberikan sebagai garis")
def has_water_line(sheet: Sheet) -> bool:
    return isinstance(sheet[section].ground.water_table, tuple)


@sense.number("p_s", "kPa", "Greatest other load on the road", "Beban lain terbesar di atas jalan", GEOMETRY)
def load_unsettled(sheet: Sheet) -> Worked | None:
    """Between heavy shoulders, a load on a light core does not raise the greatest pressure."""
    model = sheet[cross_section]
    if not model.loads:
        return None
    edges = distinct(*model.road, *((one.start, one.end) for one in model.loads))
    middles = (edges[1:] + edges[:-1]) / 2
    counts = np.any([(middles > start) & (middles < end) for start, end in model.road], axis=0)
    on_road = np.max(model.load_at(middles) * (counts & (model.shape.fill(middles) > HAIR)), initial=0.0)
    greatest = max(float(on_road), sheet[load_on_fill].value if sheet.has(load_on_fill) else 0.0)
    return Worked(greatest, _UNSETTLED) if greatest else None


@sense.flag("Other loads stand on the fill", "Ada beban lain pada timbunan")
def has_load_on_fill(sheet: Sheet) -> bool:
    return sheet.has(load_unsettled)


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


@Chapter("road", has_outline).number(
    "W_b", "m", "Widest lower flat that could be road", "Bidang datar bawah terlebar yang mungkin jalan", GEOMETRY
)
def widest_bench(sheet: Sheet) -> Worked | None:
    model = sheet[cross_section]
    widths = [] if model.embankment.road else [end - start for start, end in model.shape.benches(model.road)]
    return Worked(round(max(widths), 6), _BENCH) if widths else None


@sense.number("H_n", "m", "Highest slope with no fill on it", "Lereng tertinggi yang tidak ditimbun", GEOMETRY)
def bank_height(sheet: Sheet) -> Worked | None:
    shape = sheet[cross_section].shape
    xs = distinct(shape.top.xs, shape.fill.xs)
    top, is_bare = Polyline(xs, shape.top(xs)), shape.fill((xs[1:] + xs[:-1]) / 2) < _SKIN
    is_steep = np.abs(np.diff(top.ys)) > _STEEP * np.diff(xs)
    heights = [float(np.ptp(top.between(*bank).ys)) for bank in top.runs(is_steep & is_bare)]
    return Worked(round(max(heights), 6), _BANK) if heights else None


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
