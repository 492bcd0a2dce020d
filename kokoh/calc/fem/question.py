"""What is asked of the bounds, and what they answer. It is apart from them so that the solver loads only if needed."""

from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING

import numpy as np

from kokoh.calc.section.regions import Pressure
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.surface import Surface
from kokoh.schemas.lines import Points
from kokoh.schemas.text import Text

if TYPE_CHECKING:
    from kokoh.calc.fem.bracket import Bracket
    from kokoh.calc.fem.mechanism import Mechanism


_MOST_ADDED = 0.05
"""A lower bound that owes more than this share to the added cohesion is too unsure to raise a factor."""


@dataclass(frozen=True, kw_only=True)
class Question:
    """The deep surfaces of one slope, which the search has been through."""

    surface: Surface
    """The lowest that Spencer's method found. The bounds take its slope and its frame."""
    circle: float
    """The factor of the lowest circle, which is infinite if there is none."""
    limit: float | None
    """The factor that is required."""
    variable_loads: tuple[Pressure, ...]
    """These are those of the slope's variable loads that act."""
    is_mirrored: bool
    """One half of the slope stands for both."""
    counts_face: bool
    """A mechanism that stays in the face counts too, as the search took such surfaces."""
    crest: tuple[float, float] | None
    """The faces on either side of this crest are reinforced in a way that is not given."""
    tolerance: float = 0.0
    """Sound programs differ on a circle's factor by this share, so one that near the limit does not decide it."""
    is_of_the_road: bool = False
    """It is about the finished road as designed, whose factor is wanted more closely than any other."""
    gap: float | None = None
    """The bounds must also come within this share of each other."""

    @property
    def slope(self) -> Slope:
        """The slope, in the frame of its lowest surface."""
        return self.surface.slide.slope

    @property
    def trusts_lower(self) -> bool:
        """The bounds do not model a tension crack, so with one their lower bound is too high to raise a factor."""
        return not (self.slope.crack or self.slope.block_crack)

    @property
    def passes_by_spencer(self) -> bool:
        """Whether Spencer's factor is clear of the limit."""
        return self.limit is not None and self.surface.factor * (1 - self.tolerance) > self.limit

    def has_the_body_of(self, other: "Question") -> bool:
        """Return whether the bounds would take the two alike, if their slopes were the same."""
        ours = self.surface.slide.frame, self.variable_loads, self.is_mirrored, self.crest
        return ours == (other.surface.slide.frame, other.variable_loads, other.is_mirrored, other.crest)

    @property
    def key(self) -> tuple[object, ...]:
        """Two questions with the same key have the same answer."""
        slide = self.surface.slide
        asked = self.limit, self.counts_face, self.crest, self.gap
        return slide.slope.digest, slide.frame, self.variable_loads, *asked

    def counts(self, mechanism: "Mechanism") -> bool:
        """Return whether a mechanism is of the kind that the search looked for."""
        return mechanism.is_in_window and (self.counts_face or mechanism.is_deep)


@dataclass(frozen=True)
class Bounded:
    """The bounds on the factor of safety of a whole body, or why there are none."""

    question: Question
    lower: float = 0.0
    """What the added cohesion and any thinned lines have given is already taken off it."""
    upper: float = inf
    bracket: "Bracket | None" = None
    mechanism: "Mechanism | None" = None
    trouble: Text | None = None
    has_lost_a_seam: bool = False
    """A layer in or under Spencer's sliding mass is too thin for the mesh, which therefore lacks it."""

    @property
    def may_raise(self) -> bool:
        """Whether the lower bound's body has every weakness that the search has, so that it may raise a factor."""
        if self.bracket is None or not self.question.trusts_lower or self.has_lost_a_seam:
            return False
        return self.bracket.proved.added <= _MOST_ADDED * self.bracket.proved.lower

    def outline(self) -> Points:
        """Return the underside of the mechanism's sliding mass, in the section's coordinates."""
        assert self.mechanism is not None
        xs, ys = self.question.surface.slide.frame.outward(*self.mechanism.outline())
        return tuple(map(tuple, (np.c_[xs, ys].round(2) + 0.0).tolist()))

    def upper_towards(self, direction: int) -> float | None:
        """Return the upper bound, if its mechanism is one of the masses that count, and slides in that direction."""
        mechanism = self.mechanism
        if mechanism is None or self.upper == inf or not self.question.counts(mechanism):
            return None
        if self.question.is_mirrored or mechanism.moves(direction * self.question.surface.direction):
            return self.upper
        return None
