"""Chooses which surfaces of a search go on, so that its effort is spread over different minima."""

from collections import defaultdict
from collections.abc import Iterable
from math import frexp, inf
from operator import attrgetter
from typing import NamedTuple

from kokoh.calc.slope.plans import Round
from kokoh.calc.slope.trials import Candidate, Trials

by_factor = attrgetter("factor")

_MOST_OF_A_SIZE = 12
"""At most this many seeds of one size go on."""
_JUST_DEEP_ENOUGH = 0.1
"""A seed within this many metres of the least depth is not shaped by its floor."""
_NEARLY_LEVEL = 0.02
"""Seeds whose tan θ is under this are a family of their own."""


class _Landmarks(NamedTuple):
    exit_x: float
    entry_x: float
    deepest_x: float
    depth: float

    @property
    def span(self) -> float:
        return self.entry_x - self.exit_x

    def is_near(self, other: "_Landmarks", distance: float) -> bool:
        """A surface is flat at its deepest point, so that point's x counts for little and its depth for much."""
        return (
            abs(self.exit_x - other.exit_x) < distance
            and abs(self.entry_x - other.entry_x) < distance
            and abs(self.deepest_x - other.deepest_x) < 2 * distance
            and abs(self.depth - other.depth) < distance / 3
        )


def family_leaders(trials: Trials, seeds: list[Candidate]) -> list[Candidate]:
    """Return the lowest seed of each family, since a seed's own factor says little of where it will end.

    The seeds of a family share their size to a power of two, their place and their floor. The worst quarter is dropped.
    """
    leaders_by_size: dict[int, dict[tuple[object, ...], Candidate]] = defaultdict(dict)
    for seed in sorted(seeds, key=by_factor)[: len(seeds) * 3 // 4]:
        landmarks = _Landmarks(*trials.landmarks(seed))
        _, size = frexp(landmarks.span)
        leaders = leaders_by_size[size]
        if len(leaders) < _MOST_OF_A_SIZE:
            floor = seed.floor if landmarks.depth > _JUST_DEEP_ENOUGH else None
            place = round((landmarks.exit_x + landmarks.entry_x) / 2**size)
            leaders.setdefault((floor, place, seed.inclination < _NEARLY_LEVEL), seed)
    return [seed for leaders in leaders_by_size.values() for seed in leaders.values()]


def chosen_for(trials: Trials, pool: Iterable[Candidate], round_: Round) -> list[Candidate]:
    """Return the lowest surfaces, without those that lie close to a lower one and so will end in the same minimum."""
    chosen: list[Candidate] = []
    taken: dict[object, list[_Landmarks]] = defaultdict(list)
    for candidate in sorted(pool, key=by_factor):
        if len(chosen) == round_.keep or candidate.factor == inf:
            break
        if chosen and candidate.factor > round_.within * chosen[0].factor:
            break
        landmarks = _Landmarks(*trials.landmarks(candidate))
        distance = round_.apart * landmarks.span
        if not any(landmarks.is_near(other, distance) for other in taken[candidate.floor]):
            chosen.append(candidate)
            taken[candidate.floor].append(landmarks)
    return chosen
