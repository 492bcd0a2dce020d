"""Finds a factor of safety both ways, and gives it with its surface, its slices and its doubts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import atan, degrees

import numpy as np

from kokoh.calc.design import design, note, parameter
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import q
from kokoh.calc.settlement.sinking import extra_fill_load
from kokoh.calc.site.nearby import lacking_undrained_strength
from kokoh.calc.slope.limits import LEAST_INCLINATION, LEAST_THICKNESS
from kokoh.calc.slope.search import AGAIN, FOLLOW_UP, STANDARD, Found, Plan
from kokoh.calc.slope.slope import DEEP, Slope
from kokoh.calc.slope.surface import Slide, Surface
from kokoh.calc.stability.slopes import face_unchecked
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, Rows, as_designed, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.text import Text, joined

LEFT, RIGHT = 1, -1

_METHOD = Text(
    "Spencer's method; the forces between slices tilt at θ = {inclination}°. On each slice Q = (D − R/F)/m_α, with "
    "D = V·sin α + P·cos α, R = c·l + (V·cos α − P·sin α − u·l)·tan φ and m_α = cos(α − θ) + sin(α − θ)·tan φ/F. "
    "At this F, ΣQ = 0 and ΣQ·(x·sin θ − y·cos θ) = ΣM",
    "Metode Spencer; gaya antaririsan miring θ = {inclination}°. Pada tiap irisan Q = (D − R/F)/m_α, dengan "
    "D = V·sin α + P·cos α, R = c·l + (V·cos α − P·sin α − u·l)·tan φ, dan m_α = cos(α − θ) + sin(α − θ)·tan φ/F. "
    "Pada F ini, ΣQ = 0 dan ΣQ·(x·sin θ − y·cos θ) = ΣM",
)
_TO_THE_RIGHT = Text(
    "The mass slides to the right, so α and θ rise to the left, and the last sum takes −x",
    "Massa menggelincir ke kanan, sehingga α dan θ naik ke kiri, dan penjumlahan terakhir memakai −x",
)
_TIES = Text(
    "A row with l = 0 is a sheet, whose P is −T/F", "Baris dengan l = 0 adalah lembar perkuatan, dengan P = −T/F"
)
_SLIDES = {
    LEFT: Text("The mass slides to the left.", "Massa menggelincir ke kiri."),
    RIGHT: Text("The mass slides to the right.", "Massa menggelincir ke kanan."),
}
_COLUMNS = (
    *(("x", "m"), ("y", "m"), ("l", "m"), ("α", "°"), ("V", "kN/m"), ("P", "kN/m"), ("u", "kPa"), ("c", "kPa")),
    *(("φ", "°"), ("m_α", ""), ("Q", "kN/m"), ("M", "kN·m/m")),
)
_NO_SOLUTION = Text(
    "Spencer's method found no admissible, converged solution on any trial surface.",
    "Metode Spencer tidak menemukan solusi konvergen yang sah pada satu pun bidang coba.",
)
_TOO_SHALLOW = Text(
    "The layers end less than 0.5 m down, so no deep surface can be tried. Give the ground below.",
    "Lapisan berakhir kurang dari 0,5 m, sehingga bidang gelincir dalam tidak dapat dicoba. Lengkapi lapisan di "
    "bawahnya.",
)
_SLIGHT = 0.02
"""Under this share of q, sunk fill hardly moves the critical surface and the search starts from it."""


@dataclass(frozen=True)
class CriticalSurfaces:
    slides: tuple[Slide, ...]
    """Left and right."""
    searches: tuple[Found, ...]
    surfaces: tuple[Surface, ...]
    """The critical one of each way and depth."""

    @property
    def surface(self) -> Surface:
        return min(self.surfaces, key=lambda one: one.factor)

    @property
    def factor(self) -> float:
        return self.surface.factor

    @property
    def is_symmetric(self) -> bool:
        return self.slides[0].slope.digest == self.slides[1].slope.digest


def depths_for(calc: Calculation) -> tuple[bool, ...]:
    """Deep surfaces and, unless it is reinforced or there is none, those of the face."""
    return (True, False) if calc[has_fill] and not calc[face_unchecked] else (True,)


def critical_surfaces(
    calc: Calculation,
    label: str,
    slope: Slope,
    depths: Sequence[bool],
    plan: Plan = STANDARD,
    after: CriticalSurfaces | None = None,
) -> CriticalSurfaces:
    """`after` lends the surfaces that it found."""
    left, right = Slide(slope, LEFT), Slide(slope, RIGHT)
    searches: list[Found] = []
    for deep in depths:
        found: list[Found] = []
        for slide in (left, right):
            hints = [
                one
                for one in (after.surfaces if after else ())
                if (one.direction, one.is_deep) == (slide.frame.direction, deep)
            ]
            rivals = [one.critical.factor for one in searches if one.critical]
            own = replace(plan, rival=round(min(rivals), 3)) if rivals else plan
            is_mirrored = found and right.slope.digest == left.slope.digest
            found.append(
                found[0].on(right) if is_mirrored else design(calc).searches.lowest(label, slide, deep, own, hints)
            )
        solved = [one.critical is not None for one in found]
        if not any(solved) or any(
            _can_slide(one.slope, deep) and not ok for one, ok in zip((left, right), solved, strict=True)
        ):
            raise MissingError(
                Missing(reason=_TOO_SHALLOW if (slope.ground - slope.bottom).ys.max() < DEEP and deep else _NO_SOLUTION)
            )
        searches += found
    note(calc, "search")
    return CriticalSurfaces((left, right), tuple(searches), tuple(one.critical for one in searches if one.critical))


def _can_slide(slope: Slope, deep: bool) -> bool:
    """Ground that does not fall that way has no factor, and needs none."""
    xs = slope.relief
    middles = (xs[1:] + xs[:-1]) / 2
    counts = deep | (slope.top(middles) > slope.ground(middles) + 1e-3)
    return bool(np.maximum(np.diff(slope.top(xs)), 0.0) @ counts >= LEAST_THICKNESS)


def critical_surfaces_of(
    calc: Calculation, search: Node[CriticalSurfaces], slope: Node[Slope], depths: Sequence[bool]
) -> CriticalSurfaces:
    """Do the work of the intermediate `search`. Under more fill, it starts from the surfaces found without that fill."""
    rests_on(calc, extra_fill_load, slope)
    label = search.id_at(calc.index, calc.ledger.suffixes)
    extra_load = calc[extra_fill_load].value
    if calc.ledger.assumed != frozenset([extra_fill_load.name]):
        return critical_surfaces(calc, label, calc[slope], depths)
    before = as_designed(calc, search)
    if not extra_load:
        return before
    plan = FOLLOW_UP if extra_load < _SLIGHT * calc[q].value else AGAIN
    found = critical_surfaces(calc, label, calc[slope], depths, plan, before)
    return replace(found, surfaces=(*found.surfaces, *filter(None, [_again(found, before.surface)])))


def _again(found: CriticalSurfaces, earlier: Surface) -> Surface | None:
    """The earlier surface can still be the lower, and more load must never seem to help."""
    slide = found.slides[earlier.direction == RIGHT]
    if slide.frame != earlier.slide.frame:
        return None
    again = slide.solved(earlier.xs, earlier.ys, earlier.variable_loads_from, (earlier.factor, earlier.inclination))
    return (
        again and replace(again, circle=earlier.circle)
        if again and (again.inclination >= LEAST_INCLINATION or earlier.circle)
        else None
    )


def factor_of(surface: Surface, factor: float | None = None) -> Derivation:
    method = _METHOD.format(inclination=round(degrees(atan(surface.inclination)), 2))
    method = joined([method, _TO_THE_RIGHT], ". ") if surface.direction == RIGHT else method
    method = joined([method, _TIES], ". ") if surface.slide.slope.reinforcements else method
    return Derivation(
        surface.factor if factor is None else factor, method, lambda: _slices(surface), line=surface.drawn
    )


def factor_of_safety(calc: Calculation, best: CriticalSurfaces, factor: float | None = None) -> Derivation:
    """A factor that a rule judges, so also the reasons why it may be too high."""
    model = calc[cross_section]
    if paths := calc[lacking_undrained_strength]:
        calc.warn("no_undrained_strength", paths)
    if any(_rests_on_soft_base(calc, surface) for surface in best.surfaces):
        calc.warn("surface_on_base")
    if model.crack:
        note(calc, "crack")
    return replace(
        factor_of(best.surface, factor), where=None if best.is_symmetric else _SLIDES[best.surface.direction]
    )


def _rests_on_soft_base(calc: Calculation, surface: Surface) -> bool:
    slope = surface.slide.slope
    room = surface.depth_below(slope.bottom)
    # Where the layers end on the surface, nothing was cut short.
    touching = room.xs[(room.ys > -0.01) & (slope.ground(room.xs) - slope.bottom(room.xs) > 0.02)]
    xs, _ = surface.slide.frame.outward(touching, touching)
    lasts = (calc[cross_section].profile(float(x)).sublayers[-1] for x in xs[:: max(len(xs) // 4, 1)])
    return any(not last.reaches(parameter(calc, "firm_strength"), last.top) for last in lasts)


def _slices(surface: Surface) -> Rows:
    slices = surface.slices()
    columns = [
        *surface.slide.frame.outward(slices.x, slices.y),
        *(slices.width * np.hypot(1.0, slices.slope), np.degrees(np.arctan(slices.slope))),
        *(slices.vertical, slices.push, slices.pore_pressure, slices.cohesion, np.degrees(np.arctan(slices.friction))),
        *surface.interslice(slices),
    ]
    return Rows(_COLUMNS, np.round(np.array(columns).T[(slices.width > 1e-5) | (slices.hold > 0)], 4).tolist())
