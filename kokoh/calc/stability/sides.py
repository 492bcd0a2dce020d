"""Decides which of a slope's factors are bounded, and sets the bounds beside what the search found on each side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, parameter
from kokoh.calc.fem.question import Bounded, Question
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.regions import Pressure
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.slope.plans import AGAIN, FOLLOW_UP, STANDARD
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.surface import Surface
from kokoh.calc.stability.factors import LEFT, RIGHT, CriticalSurfaces, critical_surfaces, lowest_of
from kokoh.calc.stability.proofs import answer
from kokoh.calc.stability.slopes import face_unchecked
from kokoh.calc.tracing.calculation import Calculation, Node, as_designed, rests_on
from kokoh.calc.tracing.values import Number
from kokoh.schemas.lines import LENGTH_TOLERANCE

_SLIGHT_SHARE_OF_LOAD = 0.02
"""Under this share of q, sunk fill hardly moves the critical surface, so a short search from it is enough."""
_NEAR_THE_CIRCLE = 0.96
"""Where nothing is proved, a sketch expects the factor to be this share of the lowest circle's."""


@dataclass(frozen=True)
class Side:
    """What is known of the deep masses that slide in one direction."""

    spencer: Surface
    circle: Surface | None
    bounded: Bounded | None = None
    sketched_ratio: float | None = None
    """In a sketch nothing is bounded, and the factor is taken as this many times Spencer's."""

    @property
    def direction(self) -> int:
        """The direction in which its masses slide."""
        return self.spencer.direction

    @property
    def circle_factor(self) -> float:
        """The factor of the lowest circle, which is infinite if there is none."""
        return self.circle.factor if self.circle else inf

    @property
    def lower(self) -> float | None:
        """The lower bound, where there is one that may raise the factor."""
        if self.sketched_ratio:
            return self.sketched_ratio * self.spencer.factor
        if self.bounded is None or not self.bounded.may_raise:
            return None
        return self.bounded.lower

    @property
    def upper(self) -> float | None:
        """The upper bound, where its mechanism slides this way."""
        if self.sketched_ratio:
            return self.sketched_ratio * self.spencer.factor
        if self.bounded is None:
            return None
        return self.bounded.upper_towards(self.direction)

    @property
    def factor(self) -> float:
        """The judged factor: Spencer's, held within the bounds, and never above the lowest circle."""
        return min(self.circle_factor, self.upper or inf, max(self.spencer.factor, self.lower or 0.0))

    @property
    def likeliest_surface(self) -> Surface:
        """Where the lower bound rules Spencer's surface out, the circle shows better how the mass slides."""
        if self.circle and self.factor > self.spencer.factor:
            return self.circle
        return self.spencer


@dataclass(frozen=True)
class Stability:
    """All that is known of one slope's factor of safety."""

    critical: CriticalSurfaces
    sides: tuple[Side, ...]
    limit: float | None

    @property
    def face(self) -> Surface | None:
        """The lowest surface of the face, where those were searched."""
        return min(self.critical.at_depth(deep=False), key=lambda surface: surface.factor, default=None)

    @property
    def factor(self) -> float:
        """The lowest judged factor of either side, or of the face."""
        factors = [side.factor for side in self.sides]
        if self.face:
            factors.append(self.face.factor)
        return min(factors)

    @property
    def ratio(self) -> float:
        """The judged factor over Spencer's. An estimate for a like slope takes it to stay the same."""
        return self.factor / self.critical.factor

    def towards(self, direction: int) -> "Stability":
        """Return what is known of the masses that slide in one direction."""
        return replace(self, sides=tuple(side for side in self.sides if side.direction == direction))


def required_factor(calc: Calculation, requirement: Number) -> float | None:
    """Return a required factor of safety, or None if the project has not said enough to know it."""
    if calc.has(requirement):
        return calc.peek(requirement).value
    return None


def stability_of(
    calc: Calculation,
    critical: CriticalSurfaces,
    limit: float | None,
    always: bool = False,
    gap: float | None = None,
    like: Stability | None = None,
    for_verdict: bool = False,
) -> Stability:
    """Bound a slope that has been searched, unless its verdict is plain without that.

    It is plain where a circle fails or, with no piles, Spencer's factor is far above the limit.
    Where only the verdict is wanted, of this slope or of a whole variant, one lower bound may make it plain too.
    `always` bounds it even so. `gap` asks for bounds within that share of each other, and `like` is the same slope
    under less load.
    """
    searched = sorted(_searched_sides(critical), key=lambda side: side.spencer.factor)
    slope = critical.slides[0].slope
    circle_fails = limit is not None and any(side.circle_factor < limit for side in searched)
    # A displacement follows from an earthquake's factor, and that under more fill is read beside the bounded one.
    is_figure_wanted = bool(slope.kh) or (like is not None and any(side.bounded for side in like.sides))
    has_piles = bool(slope.piles)
    searches = design(calc).searches
    is_only_status = for_verdict or searches.is_for_verdict
    sides = []
    for group in _sharing_a_body(critical, searched):
        is_clear = limit is not None and group[0].spencer.factor > parameter(calc, "bounded_within") * limit
        bounded = None
        # What the search missed in the design, it would miss in a variant.
        was_missed = searches.is_for_verdict and any(_taught_ratio(calc, critical.label, side) < 1 for side in group)
        trusts_search = not (has_piles or was_missed)
        trusts_status = trusts_search and is_only_status
        fails = circle_fails and (trusts_status or not is_figure_wanted)
        if always or not (fails or (is_clear and trusts_search)):
            question = replace(_question(calc, critical, group, limit), is_of_the_road=always and not like, gap=gap)
            bounded = answer(calc, question, needs_a_bracket=not trusts_status)
        for side in group:
            side = replace(side, bounded=bounded)
            if has_piles and bounded and side.upper is None:
                side = _without_piles(calc, critical, side)
            sides.append(_with_ratio(calc, critical.label, side, limit))
    return Stability(critical, tuple(sides), limit)


def _without_piles(calc: Calculation, critical: CriticalSurfaces, side: Side) -> Side:
    """Return a side with Spencer's surface through no piles, whose forces count only under an upper bound."""
    bare = replace(critical.slides[0].given, piles=())
    found = critical_surfaces(calc, f"{critical.label} without piles", bare, [True], AGAIN, after=critical)
    surfaces = [surface for surface in found.surfaces if surface.direction == side.direction and surface.is_deep]
    return replace(side, spencer=lowest_of([side.spencer, *surfaces]))


def _searched_sides(critical: CriticalSurfaces) -> Iterator[Side]:
    for direction in (LEFT, RIGHT):
        surfaces = [surface for surface in critical.at_depth(deep=True) if surface.direction == direction]
        if surfaces:
            circles = [surface for surface in surfaces if surface.circle]
            yield Side(lowest_of(surfaces), lowest_of(circles) if circles else None)


def _sharing_a_body(critical: CriticalSurfaces, sides: list[Side]) -> list[list[Side]]:
    """The bounds have no direction, so one pair serves both sides, unless an earthquake pushes each its own way."""
    if critical.slides[0].slope.kh and not critical.is_symmetric:
        return [[side] for side in sides]
    return [sides] if sides else []


def _harmful_loads(sides: Sequence[Side]) -> tuple[Pressure, ...]:
    """Return the variable loads that act, in the first side's frame. Each acts as on the surface of its own side."""
    near, far = sides[0].spencer, sides[-1].spencer
    slope = near.slide.slope
    middle = slope.relief[[0, -1]].mean()
    harmful = []
    for load in slope.variable_loads:
        acts = load.start >= near.variable_loads_from
        if far is not near and load.start + load.end > 2 * middle:
            xs, ys = near.slide.frame.outward(np.array([load.start, load.end]), np.zeros(2))
            starts_in_far_frame = far.slide.frame.inward(xs, ys)[0].min()
            acts = starts_in_far_frame >= far.variable_loads_from - LENGTH_TOLERANCE
        if acts:
            harmful.append(load)
    return tuple(harmful)


def _question(calc: Calculation, critical: CriticalSurfaces, sides: Sequence[Side], limit: float | None) -> Question:
    crest = None
    if calc.peek(given.has_embankment) and calc.peek(face_unchecked):
        crest = calc.peek(cross_section).shape.crest
    surface = sides[0].spencer
    is_shaken = bool(surface.slide.slope.kh)
    return Question(
        surface=surface,
        circle=min(side.circle_factor for side in sides),
        limit=limit,
        variable_loads=_harmful_loads(sides[:1] if is_shaken else sides),
        is_mirrored=critical.is_symmetric and not is_shaken,
        counts_face=bool(critical.at_depth(deep=False)),
        crest=crest,
        tolerance=parameter(calc, "search_tolerance"),
    )


def _taught_ratio(calc: Calculation, label: str, side: Side) -> float:
    return design(calc).searches.ratios.get((label, side.direction), 1.0)


def _with_ratio(calc: Calculation, label: str, side: Side, limit: float | None) -> Side:
    """A full check teaches the ratio of its judged factor to Spencer's, and a sketch uses what was last taught."""
    searches, key = design(calc).searches, (label, side.direction)
    if searches.sketching and not side.bounded:
        return replace(side, circle=None, sketched_ratio=_taught_ratio(calc, label, side))
    if side.bounded:
        searches.ratios[key] = side.factor / side.spencer.factor
    elif limit is not None and side.circle_factor < limit:
        searches.ratios[key] = max(_NEAR_THE_CIRCLE * side.circle_factor / side.spencer.factor, 1.0)
    return side


def analysed(
    calc: Calculation,
    analysis: Node[Stability],
    slope: Node[Slope],
    depths: Sequence[bool],
    limit: float | None,
    other_surfaces: Sequence[Surface] = (),
    always: bool = False,
    gap: float | None = None,
) -> Stability:
    """Do the work of the intermediate `analysis`: search a slope, and bound it as `stability_of` does.

    Under more fill, both start from what was found without that fill.
    """
    rests_on(calc, extra_fill_load, slope)
    label = analysis.id_at(calc.index, calc.ledger.suffixes)
    extra_load = calc[extra_fill_load].value
    plan, unloaded = STANDARD, None
    if calc.ledger.assumed == frozenset([extra_fill_load.name]):
        unloaded = as_designed(calc, analysis)
        if not extra_load:
            return unloaded
        plan = FOLLOW_UP if extra_load < _SLIGHT_SHARE_OF_LOAD * calc[q].value else AGAIN
    critical = critical_surfaces(calc, label, calc[slope], depths, plan, after=unloaded.critical if unloaded else None)
    critical = replace(critical, surfaces=(*critical.surfaces, *other_surfaces))
    # Where the search missed the mechanism, it would miss it again, and more load would seem to help.
    was_missed = unloaded is not None and unloaded.ratio < 1
    return stability_of(calc, critical, limit, always or was_missed, gap, like=unloaded)


def gap_asked_for(calc: Calculation) -> float | None:
    """Return how close the bounds must come where a section asks for finite elements, or else None."""
    if calc.peek(given.has_finite_elements) and calc.ledger.is_as_submitted:
        return float(parameter(calc, "bounds_gap"))
    return None
