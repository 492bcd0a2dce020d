"""What the slope search sees of the section at any stage."""

from dataclasses import replace

from kokoh.calc import given, switches
from kokoh.calc.axes import STAGE, UNTREATED
from kokoh.calc.design import constant, note
from kokoh.calc.section.model import cross_section
from kokoh.calc.section.profile import require_strength
from kokoh.calc.section.regions import Pressure, Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.stability.gain import gain_span, gaining_regions
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.protocol import treatments
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Span

static = Chapter("static")
_AT_THE_BASE = 0.5


@step(UNTREATED)
def _natural_regions(sheet: Sheet) -> list[Region]:
    beds = sheet[cross_section].beds
    require_strength(beds)
    return [Region(bed.top, bed.base, bed.material) for bed in beds]


@step(UNTREATED)
def _treated_regions(sheet: Sheet) -> list[Region]:
    return [region for treatment in sheet[treatments] for region in treatment.regions(sheet)]


def bare_slope(
    sheet: Sheet, height: float | None, day: float = 0.0, is_drained: bool = False, water: Polyline | None = None
) -> Slope:
    """The fill at that height with no traffic, on the strength of that day or on the effective strength."""
    model = sheet[cross_section]
    sheet.uses(_natural_regions, _treated_regions)
    gaining = gaining_regions(sheet, day) if day else []
    thickest = float(model.fill_at(height).ys.max())
    ground = [Region(bed.top, bed.base, bed.drained_material) for bed in model.beds] if is_drained else None
    slope = Slope(
        regions=(*(ground or sheet[_natural_regions]), *gaining, *model.fill_region(height), *sheet[_treated_regions]),
        top=model.top_at(height),
        ground=model.shape.ground,
        bottom=model.bottom,
        water=water or model.water,
        loads=() if sheet[switches.loads_only_harm] else model.loads,
        benches=model.loads if sheet[switches.loads_only_harm] else (),
        crack=min(model.crack, thickest) if thickest else model.crack,
        gain_span=sheet[gain_span] if gaining else None,
    )
    for treatment in sheet[treatments]:
        slope = treatment.strengthened(sheet, slope)
    return slope


@Chapter("face", given.has_embankment).flag(
    "The face's reinforcement is not given", "Perkuatan muka lereng tidak diisikan"
)
def face_unchecked(sheet: Sheet) -> bool:
    if not sheet[given.face_reinforced] or not sheet.at_all(_natural_regions):
        return sheet[given.face_reinforced]
    slope = bare_slope(sheet, None)
    return all(one.level < slope.ground.between(one.start, one.end).ys.min() + _AT_THE_BASE for one in slope.ties)


@step()
def _benches(sheet: Sheet) -> list[Span]:
    model = sheet[cross_section]
    return model.shape.benches(model.road) if model.shape.span else []


@static.number("q_b", "kPa", "Off-road load on the berm", "Beban di luar jalan pada berm")
def off_road_load(sheet: Sheet) -> Worked | None:
    if not sheet.peek(_benches):
        return None
    note(sheet, "berm_load")
    return constant(sheet, "off_road_load")


@step(UNTREATED)
def in_service(sheet: Sheet) -> Slope:
    """The finished road with its traffic, on the strength of opening day. Untreated, it has gained none."""
    return with_traffic(sheet, bare_slope(sheet, None, opening_day(sheet)))


def opening_day(sheet: Sheet) -> float:
    """With no stages there is no gain of strength, as on day 0."""
    return sheet[given.construction_period].value if sheet[given.has_stages] and not sheet.where(UNTREATED) else 0.0


def with_traffic(sheet: Sheet, slope: Slope) -> Slope:
    benches = tuple(Pressure(*span, sheet[off_road_load].value) for span in sheet[_benches])
    return replace(slope, loads=(*slope.loads, *sheet[cross_section].traffic), benches=(*slope.benches, *benches))


@step(STAGE)
def at_stage(sheet: Sheet) -> Slope:
    """The height that the stage ends at, on the strength of the day it starts."""
    lift = sheet[cross_section].lifts[sheet.number(STAGE) - 1]
    return bare_slope(sheet, lift.height, lift.start)
