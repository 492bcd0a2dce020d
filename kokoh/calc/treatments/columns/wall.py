"""The shear walls of one side act as a block, which is set on level ground as the guideline draws it (5.6 b)."""

from dataclasses import dataclass, replace

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import assumptions, cross_section
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.profile import Profile, Sublayer, require_strength
from kokoh.calc.section.regions import Pressure
from kokoh.calc.site.nearby import lacking_undrained_strength
from kokoh.calc.sources import GEOMETRY, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, Position, as_designed, either, intermediate
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import DECLARED, ValueGroup, assumption
from kokoh.calc.treatments.columns.treated import columns_of, reach
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

_VERTICALS_IN_FRONT = 9
"""The ground in front of a wall is sampled on this many verticals, an eighth of the treated depth apart."""

_MIDDLE = Text("Under the middle of the wall, at x = {x} m", "Di bawah tengah dinding geser, pada x = {x} m")
_ABOVE_TOE = Text("The road's level above the ground at x = {x} m", "Elevasi jalan di atas muka tanah pada x = {x} m")
_HEAPED = Text(
    "The level of the highest fill behind the wall, above the ground at x = {x} m",
    "Elevasi timbunan tertinggi di belakang dinding geser, di atas muka tanah pada x = {x} m",
)
_FALLS = Text("Within one treated depth of the toe", "Dalam jarak satu kedalaman kolom dari kaki")
_LOAD = Text("The greatest on the wall or its active wedge", "Yang terbesar pada dinding geser atau baji aktifnya")


@intermediate()
def has_two_sides(calc: Calculation) -> bool:
    """Return whether the left and the right wall may differ, so that each must be checked."""
    model = calc[cross_section]
    columns = columns_of(calc)
    has_earthworks = model is not model.natural
    return model.is_drawn or has_earthworks or bool(model.loads) or (columns.from_, columns.to) != (None, None)


block = ValueGroup("block", given.has_walls, (SIDE,), has_two_sides=has_two_sides)


@assumption
@assumptions.flag("The walls stand under the highest stage", "Dinding geser berada di bawah tahap tertinggi")
def under_highest_stage(calc: Calculation) -> bool:
    return False


@assumption
@assumptions.flag(
    "The walls have the weakest ground in front", "Dinding geser ditinjau dengan tanah terlemah di depannya"
)
def with_ground_in_front(calc: Calculation) -> bool:
    return False


@dataclass(frozen=True, kw_only=True)
class Wall:
    """The wall block of one side, with the ground that it stands in and the fill behind it."""

    toe: float
    """This is the x of its outer edge."""
    inward: int
    """This is 1 where x grows from the toe towards the road, and −1 where it falls."""
    middle: float
    """This is the x of its middle."""
    profile: Profile
    tips: float
    """This is the depth of its tips in that profile."""
    height: float
    """This is the height of the fill behind it, above the ground at its toe."""
    fall: float
    """The ground in front falls by this much. It is 0 where the ground is level enough."""
    stage_height: float | None
    """This is the height of the stage under which it is checked. None stands for the finished fill."""
    spans_behind: list[Span]
    """These are the road, and the fill over the active wedge."""
    is_heaped: bool
    """This is true where the fill over the active wedge is higher than the road."""

    @property
    def treated(self) -> list[Sublayer]:
        """The sublayers above the tips are treated. Each of them must have a strength."""
        sublayers = self.profile.between(0, self.tips)
        require_strength(sublayers)
        return sublayers

    def from_toe(self, line: Polyline) -> Polyline:
        """Return the line with its x measured inwards from the toe."""
        moved = Polyline(line.xs - self.toe, line.ys)
        if self.inward > 0:
            return moved
        return moved.mirrored()


@intermediate(SIDE)
def wall(calc: Calculation) -> Wall:
    """Return the wall of the side that is being calculated."""
    model = calc[cross_section]
    treated = calc[reach]
    left_end, right_end = treated.span
    if _side(calc) == "left":
        toe, inward = left_end, 1
    else:
        toe, inward = right_end, -1
    width = calc[given.wall_width].value
    stage_height = None
    if calc[under_highest_stage]:
        stage_height = model.highest_stage.height

    middle = toe + inward * width / 2
    heel = toe + inward * width
    tips = treated.depth_at(middle)
    top = model.top_at(stage_height)
    toe_level = model.shape.ground(toe)
    road_height = _height_over(top, model.road, toe_level)
    spans_behind = model.road + _under_fill(model, _span(heel, inward * (road_height + tips)))
    height = _height_over(top, spans_behind, toe_level)
    note(calc, "block")
    return Wall(
        toe=toe,
        inward=inward,
        middle=middle,
        profile=model.profile(middle),
        tips=tips,
        height=height,
        fall=_fall_in_front(calc, toe_level, _span(toe, -inward * tips)),
        stage_height=stage_height,
        spans_behind=spans_behind,
        is_heaped=height > road_height,
    )


def _side(calc: Calculation) -> Position:
    """Return the side that is named, or else the one that governs."""
    side = calc.position(SIDE)
    if side:
        return side
    if not calc[has_two_sides]:
        return "left"
    # The governing side follows from the checks on both walls, so its module cannot be imported here.
    governing: str = as_designed(calc, DECLARED["wall_side"])
    return governing


def _span(x: float, offset: float) -> Span:
    """Return the span between x and x + offset, from left to right."""
    return min(x, x + offset), max(x, x + offset)


def _height_over(top: Polyline, spans: list[Span], level: float) -> float:
    """Return the greatest height of a line above a level, within those spans."""
    heights = [float(top.between(*span).ys.max()) - level for span in spans]
    return round(max(0.0, *heights), 9)


def _under_fill(model: CrossSection, span: Span) -> list[Span]:
    """Return the part of a span that lies under the fill, if any does."""
    start, end = span
    left, right = model.shape.toes or model.shape.crest
    if start < right and end > left:
        return [(max(start, left), min(end, right))]
    return []


def _fall_in_front(calc: Calculation, toe_level: float, span: Span) -> float:
    fall = toe_level - float(calc[cross_section].shape.ground.between(*span).ys.min())
    if fall > parameter(calc, "level_in_front") + LENGTH_TOLERANCE:
        return fall
    return 0.0


@intermediate(SIDE)
def in_front(calc: Calculation) -> list[Wall]:
    """Return the wall with the layers of each vertical within one treated depth of its toe, to the level of its tips.

    Where the ground falls there are none, since every check then carries a warning already.
    """
    side = calc[wall]
    model = calc[cross_section]
    if side.fall or not calc[has_two_sides]:
        return []
    ground = model.shape.ground
    walls = []
    for step in range(_VERTICALS_IN_FRONT):
        x = side.toe - side.inward * side.tips * step / (_VERTICALS_IN_FRONT - 1)
        rise = max(ground(x) - ground(side.toe), 0.0)
        walls.append(replace(side, profile=model.profile(x), tips=side.tips + rise))
    return walls


def zoned_weight(calc: Calculation) -> float:
    """Return the greatest pressure of a fill with zones, on the level of the toe.

    Ground that rises behind the toe weighs as fill, as it does in γ·H.
    """
    side = calc[wall]
    model = calc[cross_section]
    ground = model.shape.ground
    on_ground = model.weight_at(side.stage_height)
    on_toe_level = on_ground - (Polyline.level(ground(side.toe)) - ground) * model.embankment.fill.unit_weight
    behind = [on_toe_level.between(*span).ys.max() for span in side.spans_behind]
    return round(float(max(on_ground.ys.max(), *behind)), 6)


def warn_about_ground(calc: Calculation) -> None:
    """Warn that the value being computed may be too good, where the ground lacks a strength or falls away."""
    missing_paths = calc[lacking_undrained_strength]
    if missing_paths:
        calc.warn("no_undrained_strength", missing_paths)
    if calc[wall].fall:
        calc.warn("ground_falls")


def _unless_as_given(figure: float, section_wide: Expr, method: Text) -> Derivation | None:
    """Return the wall's figure, or None where the input for the whole section says the same."""
    if isinstance(section_wide.outcome, float) and abs(section_wide.outcome - figure) < LENGTH_TOLERANCE:
        return None
    return Derivation(figure, method)


@block.number("D_w", "m", "Depth of the wall", "Kedalaman dinding geser", GEOMETRY)
def wall_depth(calc: Calculation) -> Derivation | None:
    side = calc[wall]
    return _unless_as_given(side.tips, calc[given.column_depth], _MIDDLE.format(x=side.middle))


@block.number("z_w,w", "m", "Water table at the wall", "Muka air tanah pada dinding geser", GEOMETRY)
def wall_water(calc: Calculation) -> Derivation | None:
    side = calc[wall]
    return _unless_as_given(side.profile.water_table, calc[given.water_table], _MIDDLE.format(x=side.middle))


@block.number("H_w", "m", "Height behind the wall", "Tinggi di belakang dinding geser", GEOMETRY)
def wall_height(calc: Calculation) -> Derivation | None:
    side = calc[wall]
    method = _ABOVE_TOE
    if side.is_heaped:
        method = _HEAPED
    return _unless_as_given(side.height, calc[given.height], method.format(x=side.toe))


@block.number("z_f", "m", "Fall of the ground in front", "Turunnya muka tanah di depan dinding", GEOMETRY)
def wall_fall(calc: Calculation) -> Derivation | None:
    if not calc[wall].fall:
        return None
    return Derivation(calc[wall].fall, _FALLS)


@block.number("p_w", "kPa", "Other loads behind the wall", "Beban lain di belakang dinding geser", clause("5.6 b"))
def wall_load(calc: Calculation) -> Derivation | None:
    side = calc[wall]
    loads = calc[cross_section].loads
    start, end = _span(side.toe, side.inward * (calc[given.wall_width].value + side.height + side.tips))
    behind = [load for load in loads if load.start < end - LENGTH_TOLERANCE and load.end > start + LENGTH_TOLERANCE]
    # Where loads overlap, their sum is greatest at the start of one of them.
    greatest = max((_pressure_at(load.start, behind) for load in behind), default=0.0)
    if not greatest:
        return None
    return Derivation(greatest, _LOAD)


def _pressure_at(x: float, loads: list[Pressure]) -> float:
    return sum(load.pressure for load in loads if load.start <= x < load.end)


@block.number("q_w", "kPa", "Load behind the wall", "Beban di belakang dinding geser", clause("5.6 b"))
def q_wall(calc: Calculation) -> Expr | None:
    """The wall has a load of its own only where that differs from the section's q."""
    load = calc[given.fill_unit_weight] * either(calc, wall_height, given.height)
    if calc[cross_section].zones:
        load = Expr(zoned_weight(calc))
    if not calc[under_highest_stage]:
        load += calc[given.surcharge]
    if calc.has(wall_load):
        load += calc[wall_load]
    if abs(load.value - calc.peek(q).value) < LENGTH_TOLERANCE:
        return None
    return load


def depth_of(calc: Calculation) -> Expr:
    """Return the depth of the wall's tips."""
    return either(calc, wall_depth, given.column_depth)


def water_of(calc: Calculation) -> Expr:
    """Return the depth of the water table at the wall. It is negative where water stands on the ground."""
    return either(calc, wall_water, given.water_table)


def load_of(calc: Calculation) -> Expr:
    """Return the load on the ground behind the wall."""
    return either(calc, q_wall, q)
