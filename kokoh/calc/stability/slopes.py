"""What the slope search sees of the section at any stage."""

from dataclasses import replace

from kokoh.calc import given
from kokoh.calc.axes import STAGE
from kokoh.calc.design import constant, note, parameter
from kokoh.calc.section.built import assumptions, cross_section, without_treatments
from kokoh.calc.section.profile import require_strength
from kokoh.calc.section.regions import Pressure, Region
from kokoh.calc.section.treated import restrained, treated_regions
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.slope.slope import Slope
from kokoh.calc.stability.gain import gain_span, gaining_regions
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate, rests_on
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Span

static = ValueGroup("static")


@assumption
@assumptions.flag("Other loads stand only where they harm", "Beban lain hanya bekerja bila merugikan")
def loads_only_harm(calc: Calculation) -> bool:
    return False


@intermediate()
def _natural_regions(calc: Calculation) -> list[Region]:
    beds = calc[cross_section].layers
    require_strength(beds)
    return [Region(bed.top, bed.base, bed.material) for bed in beds]


def bare_slope(
    calc: Calculation, height: float | None, day: float = 0.0, is_drained: bool = False, water: Polyline | None = None
) -> Slope:
    """The fill at that height with no traffic, on the strength of that day or on the effective strength."""
    model = calc[cross_section]
    rests_on(calc, _natural_regions, treated_regions)
    gaining = gaining_regions(calc, day) if day else []
    thickest = float(model.fill_at(height).ys.max())
    ground = [Region(bed.top, bed.base, bed.drained_material) for bed in model.layers] if is_drained else None
    slope = Slope(
        regions=(*(ground or calc[_natural_regions]), *gaining, *model.fill_region(height), *calc[treated_regions]),
        top=model.top_at(height),
        ground=model.shape.ground,
        bottom=model.bottom,
        water=water or model.water,
        loads=() if calc[loads_only_harm] else model.loads,
        variable_loads=model.loads if calc[loads_only_harm] else (),
        crack=min(model.crack, thickest) if thickest else model.crack,
        gain_span=calc[gain_span] if gaining else None,
    )
    if extra_load := calc[extra_fill_load].value:
        slope = replace(slope, loads=(*slope.loads, Pressure(*model.shape.platform(height), extra_load)))
    return restrained(calc, slope)


@ValueGroup("face", given.has_embankment).flag(
    "The face's reinforcement is not given", "Perkuatan muka lereng tidak diisikan"
)
def face_unchecked(calc: Calculation) -> bool:
    if not calc[given.face_reinforced] or not calc.has(_natural_regions):
        return calc[given.face_reinforced]
    slope = bare_slope(calc, None)
    return all(
        one.level < slope.ground.between(one.start, one.end).ys.min() + parameter(calc, "reinforcement")["at_base"]
        for one in slope.reinforcements
    )


@intermediate()
def _benches(calc: Calculation) -> list[Span]:
    model = calc[cross_section]
    return model.shape.benches(model.road) if model.shape.span else []


@static.number("q_b", "kPa", "Off-road load on the berm", "Beban di luar jalan pada berm")
def off_road_load(calc: Calculation) -> Derivation | None:
    if not calc.peek(_benches):
        return None
    note(calc, "berm_load")
    return constant(calc, "off_road_load")


@intermediate()
def in_service(calc: Calculation) -> Slope:
    """The finished road with its traffic, on the strength of opening day. Untreated, it has gained none."""
    return with_traffic(calc, bare_slope(calc, None, opening_day(calc)))


def opening_day(calc: Calculation) -> float:
    """With no stages there is no gain of strength, as on day 0."""
    return calc[given.construction_period].value if calc[given.has_stages] and not calc[without_treatments] else 0.0


def with_traffic(calc: Calculation, slope: Slope) -> Slope:
    benches = tuple(Pressure(*span, calc[off_road_load].value) for span in calc[_benches])
    return replace(
        slope, loads=(*slope.loads, *calc[cross_section].traffic), variable_loads=(*slope.variable_loads, *benches)
    )


@intermediate(STAGE)
def at_stage(calc: Calculation) -> Slope:
    """The height that the stage ends at, on the strength of the day it starts."""
    lift = calc[cross_section].stages[calc.number(STAGE) - 1]
    return bare_slope(calc, lift.height, lift.start)
