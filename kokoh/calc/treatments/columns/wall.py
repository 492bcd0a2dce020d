"""The wall block of one side, set on level ground as the guideline draws it."""

from dataclasses import dataclass, replace

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import note, parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import assumptions, cross_section
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.profile import Profile, Sublayer, require_strength
from kokoh.calc.site.nearby import lacking_undrained_strength
from kokoh.calc.sources import GEOMETRY, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, as_designed, either, intermediate
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import DECLARED, ValueGroup, assumption
from kokoh.calc.treatments.columns.treated import columns_of, reach
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

_VERTICALS = 9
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
    model, columns = calc[cross_section], columns_of(calc)
    has_earthworks = model is not model.natural
    return model.is_drawn or has_earthworks or bool(calc[section].loads) or (columns.from_, columns.to) != (None, None)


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


@dataclass(frozen=True)
class Wall:
    toe: float
    inward: int
    middle: float
    profile: Profile
    tips: float
    height: float
    fall: float
    """Of the ground in front; 0 where it is level enough."""
    stage: float | None
    """The height of the fill on it, where that is not the finished one."""
    behind: list[Span]
    """The road, and the fill over the active wedge."""
    is_heaped: bool
    """That fill is higher than the road."""

    @property
    def treated(self) -> list[Sublayer]:
        strata = self.profile.between(0, self.tips)
        require_strength(strata)
        return strata

    def from_toe(self, line: Polyline) -> Polyline:
        """With x measured inwards from the toe."""
        moved = Polyline(line.xs - self.toe, line.ys)
        return moved if self.inward > 0 else moved.mirrored()


@intermediate(SIDE)
def wall(calc: Calculation) -> Wall:
    model, zone = calc[cross_section], calc[reach]
    side = calc.position(SIDE) or (as_designed(calc, DECLARED["wall_side"]) if calc[has_two_sides] else "left")
    toe, inward = (zone.span[0], 1) if side == "left" else (zone.span[1], -1)
    width, ground = calc[given.wall_width].value, model.shape.ground
    middle, stage = toe + inward * width / 2, model.highest_stage.height if calc[under_highest_stage] else None

    def height_over(spans: list[Span]) -> float:
        return round(max(0.0, *(float(model.top_at(stage).between(*one).ys.max()) - ground(toe) for one in spans)), 9)

    tips, heel, (left, right) = zone.depth_at(middle), toe + inward * width, model.shape.toes or model.shape.crest
    road = height_over(model.road)
    start, end = sorted((heel, heel + inward * (road + tips)))
    behind = model.road + [(max(start, left), min(end, right))] * (start < right and end > left)
    fall = ground(toe) - float(ground.between(*sorted((toe, toe - inward * tips))).ys.min())
    fall *= fall > parameter(calc, "level_in_front") + LENGTH_TOLERANCE
    note(calc, "block")
    height = height_over(behind)
    return Wall(toe, inward, middle, model.profile(middle), tips, height, fall, stage, behind, height > road)


@intermediate(SIDE)
def in_front(calc: Calculation) -> list[Wall]:
    """The wall with the layers of each vertical within one treated depth of its toe, down to the level of its tips.

    Where the ground falls there is none, since every check is then in doubt already.
    """
    own, model = calc[wall], calc[cross_section]
    if own.fall or not calc[has_two_sides]:
        return []
    xs, ground = (own.toe - own.inward * own.tips * n / (_VERTICALS - 1) for n in range(_VERTICALS)), model.shape.ground
    return [replace(own, profile=model.profile(x), tips=own.tips + max(ground(x) - ground(own.toe), 0.0)) for x in xs]


def zoned_weight(calc: Calculation) -> float:
    """Of a fill with zones, on the level of the toe. Ground that rises behind it weighs as fill, as it does in γ·H."""
    own, model = calc[wall], calc[cross_section]
    weight, ground = model.weight_at(own.stage), model.shape.ground
    at_toe = weight - (Polyline.level(ground(own.toe)) - ground) * model.embankment.fill.unit_weight
    return round(float(max(weight.ys.max(), *(at_toe.between(*span).ys.max() for span in own.behind))), 6)


def warn_of_the_ground(calc: Calculation) -> None:
    """Why a figure that a rule judges may be too good."""
    if paths := calc[lacking_undrained_strength]:
        calc.warn("no_undrained_strength", paths)
    if calc[wall].fall:
        calc.warn("ground_falls")


def _unless_as_given(figure: float, general: Expr, method: Text) -> Derivation | None:
    is_same = isinstance(general.outcome, float) and abs(general.outcome - figure) < LENGTH_TOLERANCE
    return None if is_same else Derivation(figure, method)


@block.number("D_w", "m", "Depth of the wall", "Kedalaman dinding geser", GEOMETRY)
def wall_depth(calc: Calculation) -> Derivation | None:
    return _unless_as_given(calc[wall].tips, calc[given.column_depth], _MIDDLE.format(x=calc[wall].middle))


@block.number("z_w,w", "m", "Water table at the wall", "Muka air tanah pada dinding geser", GEOMETRY)
def wall_water(calc: Calculation) -> Derivation | None:
    own = calc[wall]
    return _unless_as_given(own.profile.water_table, calc[given.water_table], _MIDDLE.format(x=own.middle))


@block.number("H_w", "m", "Height behind the wall", "Tinggi di belakang dinding geser", GEOMETRY)
def wall_height(calc: Calculation) -> Derivation | None:
    own = calc[wall]
    method = _HEAPED if own.is_heaped else _ABOVE_TOE
    return _unless_as_given(own.height, calc[given.height], method.format(x=own.toe))


@block.number("z_f", "m", "Fall of the ground in front", "Turunnya muka tanah di depan dinding", GEOMETRY)
def wall_fall(calc: Calculation) -> Derivation | None:
    return Derivation(calc[wall].fall, _FALLS) if calc[wall].fall else None


@block.number("p_w", "kPa", "Other loads behind the wall", "Beban lain di belakang dinding geser", clause("5.6 b"))
def wall_load(calc: Calculation) -> Derivation | None:
    own, loads = calc[wall], calc[cross_section].loads
    start, end = sorted((own.toe, own.toe + own.inward * (calc[given.wall_width].value + own.height + own.tips)))
    behind = [load for load in loads if load.start < end - LENGTH_TOLERANCE and load.end > start + LENGTH_TOLERANCE]
    stacked = (sum(one.pressure for one in behind if one.start <= load.start < one.end) for load in behind)
    return Derivation(greatest, _LOAD) if (greatest := max(stacked, default=0.0)) else None


@block.number("q_w", "kPa", "Load behind the wall", "Beban di belakang dinding geser", clause("5.6 b"))
def q_wall(calc: Calculation) -> Expr | None:
    load = calc[given.fill_unit_weight] * either(calc, wall_height, given.height)
    if calc[cross_section].zones:
        load = Expr(zoned_weight(calc))
    load = load if calc[under_highest_stage] else load + calc[given.surcharge]
    load = load + calc[wall_load] if calc.has(wall_load) else load
    return None if abs(load.value - calc.peek(q).value) < LENGTH_TOLERANCE else load


def depth_of(calc: Calculation) -> Expr:
    return either(calc, wall_depth, given.column_depth)


def water_of(calc: Calculation) -> Expr:
    return either(calc, wall_water, given.water_table)


def load_of(calc: Calculation) -> Expr:
    return either(calc, q_wall, q)
