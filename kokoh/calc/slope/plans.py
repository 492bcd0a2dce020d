"""The plans that say how hard a search looks.

A surface costs about the same each time it is tried, so a round costs at most `keep` × `population` × `generations`.
Early rounds give many surfaces a few long steps, to learn which minimum each heads for. Later rounds give a few
surfaces more vertices and many short steps. The figures are a trade between that cost and the risk of ending above the
true minimum: `benchmarks/judged_factor.py` shows what a change to them costs or gains.
"""

from dataclasses import dataclass, replace
from math import inf


@dataclass(frozen=True, kw_only=True)
class Round:
    """One round of a search. It chooses some surfaces from the pool, and improves each by evolution."""

    keep: int
    """At most this many surfaces are chosen."""
    within: float
    """Their factors are at most this many times the lowest."""
    apart: float
    """Each differs from every lower one by this share of its span."""
    vertices: int
    """Each is given this many vertices. With 0, it stays a circle."""
    population: int
    """Each generation tries this many surfaces. The compiled code has room for 128."""
    generations: int
    step: float
    """The first steps are this share of a surface's span."""
    patience: int
    """The evolution stops after this many generations without progress."""


@dataclass(frozen=True, kw_only=True)
class Plan:
    """The rounds of one search."""

    seeds: int = 0
    """About this many random polylines are drawn, and half as many circles. With 0, it starts only from hints."""
    rounds: tuple[Round, ...] = ()
    last: Round
    """This round polishes the best surfaces."""
    gain: float = inf
    """The last round is repeated while it lowers the factor by this share."""
    circles: Round | None = None
    """This round improves the circles."""
    rival: float = inf
    """Where only the lowest of several searches is wanted, one that is far above this factor stops early."""
    random_seed: int = 0

    @property
    def is_full(self) -> bool:
        """A plan with circles is full: it also starts from outcrops and the lattice."""
        return self.circles is not None


# A seed's factor says little of where it will end, so the first round takes even those three times the lowest.
_EXPLORE = Round(keep=40, within=3.0, apart=0.1, vertices=6, population=12, generations=10, step=0.06, patience=6)
_NARROW = Round(keep=14, within=1.3, apart=0.05, vertices=9, population=20, generations=20, step=0.025, patience=8)
_REFINE = Round(keep=5, within=1.05, apart=0.015, vertices=12, population=36, generations=40, step=0.015, patience=10)
_POLISH = Round(keep=2, within=1.015, apart=0.02, vertices=16, population=64, generations=120, step=0.015, patience=14)
# A circle has only three genes, so a small population is enough.
_CIRCLES = Round(keep=6, within=1.3, apart=0.15, vertices=0, population=12, generations=20, step=0.08, patience=4)

STANDARD = Plan(seeds=900, rounds=(_EXPLORE, _NARROW, _REFINE), last=_POLISH, gain=0.001, circles=_CIRCLES)
"""This is the plan for a slope of which nothing is known."""

AGAIN = Plan(
    seeds=300,
    rounds=(
        replace(_EXPLORE, keep=14, within=2.0),
        replace(_NARROW, keep=5, within=1.15),
        replace(_REFINE, keep=2, within=1.03),
    ),
    last=replace(_POLISH, keep=1),
    gain=0.002,
    circles=replace(_CIRCLES, keep=2),
)
"""This is for a slope already searched, under another load.

The surface found before goes on as a hint, so it only looks for one that has overtaken it, with about a third as many.
"""

FOLLOW_UP = Plan(
    seeds=300,
    rounds=(Round(keep=8, within=1.5, apart=0.2, vertices=7, population=16, generations=10, step=0.04, patience=4),),
    last=Round(keep=1, within=1.0, apart=0.0, vertices=14, population=40, generations=25, step=0.01, patience=5),
    gain=0.01,
)
"""This is for a section that differs little from one already searched. It starts from the surfaces found there."""

NUDGE = Plan(
    last=Round(keep=1, within=1.0, apart=0.0, vertices=16, population=32, generations=6, step=0.008, patience=6)
)
"""This tries out a changed design by a few short steps from a known surface. No reported factor rests on it."""

CAREFUL_NUDGE = Plan(
    last=Round(keep=2, within=1.02, apart=0.05, vertices=16, population=48, generations=36, step=0.015, patience=7)
)
"""This does so from two known surfaces, and for longer. No reported factor rests on it either."""

# A full plan adds the rounds below, each for one kind of start.

LATTICE_ROUND = Round(
    keep=14, within=1.3, apart=0.03, vertices=8, population=16, generations=14, step=0.015, patience=6
)
"""A path through the lattice is near its minimum already, so its steps are short."""
OUTCROP_ROUND = Round(keep=2, within=2.5, apart=0.0, vertices=7, population=16, generations=20, step=0.08, patience=6)
"""A shallow start at an outcrop is far from its best shape, so its margin is wide and its steps are long."""
