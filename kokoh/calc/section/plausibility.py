"""Figures by which a drawn section is held against what a road and its water are like."""

import numpy as np

from kokoh.calc.design import parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import load_on_fill
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline, distinct
from kokoh.schemas.text import Text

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
_BANK = Text(
    "Steeper than 1 in 4 throughout, with under 0.5 m of fill",
    "Seluruhnya lebih curam dari 1:4, dengan timbunan kurang dari 0,5 m",
)

plausibility = ValueGroup("plausibility", has_fill)


@plausibility.flag("The fill is given by its outline", "Timbunan diberikan sebagai garis rencana")
def has_outline(calc: Calculation) -> bool:
    embankment = calc[section].embankment
    return bool(embankment and embankment.outline)


@plausibility.flag("The water table is a line", "Muka air diberikan sebagai garis")
def has_water_line(calc: Calculation) -> bool:
    return isinstance(calc[section].ground.water_table, tuple)


@plausibility.number("p_s", "kPa", "Greatest other load on the road", "Beban lain terbesar di atas jalan", GEOMETRY)
def load_unsettled(calc: Calculation) -> Derivation | None:
    """Between heavy shoulders, a load on a light core does not raise the greatest pressure."""
    model = calc[cross_section]
    if not model.loads:
        return None
    edges = distinct(*model.road, *((one.start, one.end) for one in model.loads))
    middles = (edges[1:] + edges[:-1]) / 2
    counts = np.any([(middles > start) & (middles < end) for start, end in model.road], axis=0)
    on_road = np.max(model.load_at(middles) * (counts & (model.shape.fill(middles) > LENGTH_TOLERANCE)), initial=0.0)
    greatest = max(float(on_road), calc[load_on_fill].value if calc.has(load_on_fill) else 0.0)
    return Derivation(greatest, _UNSETTLED) if greatest else None


@plausibility.flag("Other loads stand on the fill", "Ada beban lain pada timbunan")
def has_load_on_fill(calc: Calculation) -> bool:
    return calc.has(load_unsettled)


@ValueGroup("road", has_outline).number("W_r", "m", "Width of the road", "Lebar jalan", GEOMETRY)
def road_width(calc: Calculation) -> Derivation:
    return Derivation(round(sum(end - start for start, end in calc[cross_section].road), 6), _LOADED)


@ValueGroup("road", has_outline).number(
    "W_m", "m", "Tilted top that could be road", "Puncak miring yang mungkin jalan", GEOMETRY
)
def tilted_top(calc: Calculation) -> Derivation:
    model = calc[cross_section]
    drivable = parameter(calc, "drivable")
    top = model.shape.top.between(*model.shape.toes or (0.0, 0.0))
    lowest = min(float(model.shape.top.between(*road).ys.min()) for road in model.road) - drivable["below_road"]
    xs, step = np.linspace(top.xs[0], top.xs[-1], 2001, retstep=True)
    middles, tilts = xs[1:] - step / 2, np.abs(np.diff(top(xs))) / step
    is_free = np.all([(middles < start) | (middles > end) for start, end in model.road], axis=0)
    is_drivable = (
        (tilts > drivable["least_gradient"] - LENGTH_TOLERANCE)
        & (tilts < drivable["most_gradient"])
        & (top(middles) > lowest)
    )
    return Derivation(round(float(step * np.sum(is_free & is_drivable)), 1), _TILTED)


@ValueGroup("road", has_outline).number(
    "W_b", "m", "Widest lower flat that could be road", "Bidang datar bawah terlebar yang mungkin jalan", GEOMETRY
)
def widest_bench(calc: Calculation) -> Derivation | None:
    model = calc[cross_section]
    widths = [] if model.embankment.road else [end - start for start, end in model.shape.benches(model.road)]
    return Derivation(round(max(widths), 6), _BENCH) if widths else None


@plausibility.number("H_n", "m", "Highest slope with no fill on it", "Lereng tertinggi yang tidak ditimbun", GEOMETRY)
def bank_height(calc: Calculation) -> Derivation | None:
    shape = calc[cross_section].shape
    xs = distinct(shape.top.xs, shape.fill.xs)
    top, is_bare = (
        Polyline(xs, shape.top(xs)),
        shape.fill((xs[1:] + xs[:-1]) / 2) < parameter(calc, "bare_bank")["fill"],
    )
    is_steep = np.abs(np.diff(top.ys)) > parameter(calc, "bare_bank")["gradient"] * np.diff(xs)
    heights = [float(np.ptp(top.between(*bank).ys)) for bank in top.runs(is_steep & is_bare)]
    return Derivation(round(max(heights), 6), _BANK) if heights else None


@ValueGroup("water line", has_water_line).number(
    "Δh_w", "m", "Hollow in the water table", "Cekungan muka air", GEOMETRY
)
def water_hollow(calc: Calculation) -> Derivation:
    model = calc[cross_section]
    start, end = model.shape.toes or (0.0, 0.0)
    xs = distinct(model.water.xs, [start, end])
    levels = model.water(xs)
    brim = np.minimum(np.maximum.accumulate(levels), np.maximum.accumulate(levels[::-1])[::-1])
    # Water that stands in a channel is not hidden.
    is_hidden = (xs >= start) & (xs <= end) & (levels < model.shape.ground(xs) - parameter(calc, "hidden_water"))
    return Derivation(round(float(np.max((brim - levels)[is_hidden], initial=0.0)), 6), _HOLLOW)
