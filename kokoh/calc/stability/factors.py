"""Finds a factor of safety and enters it on the sheet, with its surface, its slices and its doubts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import atan, degrees

import numpy as np

from kokoh.calc.expression import Gap, GapError
from kokoh.calc.job import Job
from kokoh.calc.sheet import Rows
from kokoh.calc.slope import spencer
from kokoh.calc.slope.model import SlopeModel
from kokoh.calc.slope.plans import STANDARD, Plan
from kokoh.calc.slope.search import Found
from kokoh.calc.slope.seeds import DEEP
from kokoh.calc.slope.slices import SLIVER
from kokoh.calc.slope.surface import Surface, slices_of, unambiguous_points
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.models import with_berm_load
from kokoh.schemas.result import Line
from kokoh.schemas.text import Text

_METHOD = Text(
    "Spencer's method; the forces between slices tilt at θ = {tilt}°. On each slice Q = (D − R/F)/m_α, with "
    "D = V·sin α + P·cos α, R = c·l + (V·cos α − P·sin α − u·l)·tan φ and m_α = cos(α − θ) + sin(α − θ)·tan φ/F. "
    "At this F, ΣQ = 0 and ΣQ·(x·sin θ − y·cos θ) = ΣM",
    "Metode Spencer; gaya antaririsan miring θ = {tilt}°. Pada tiap irisan Q = (D − R/F)/m_α, dengan "
    "D = V·sin α + P·cos α, R = c·l + (V·cos α − P·sin α − u·l)·tan φ, dan m_α = cos(α − θ) + sin(α − θ)·tan φ/F. "
    "Pada F ini, ΣQ = 0 dan ΣQ·(x·sin θ − y·cos θ) = ΣM",
)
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
_SHAPE = (
    "height",
    "side_slope",
    "fill_unit_weight",
    "fill_friction_angle",
    "fill_cohesion",
    "water_table",
    "tension_crack",
)
_SOIL = ("unit_weight", "undrained_strength", "strength_gradient", "friction_angle", "cohesion")


@dataclass(frozen=True)
class Lowest:
    model: SlopeModel
    surface: Surface
    searches: tuple[tuple[SlopeModel, Found], ...] = ()

    @property
    def factor(self) -> float:
        return self.surface.factor


def depths_for(job: Job) -> tuple[bool, ...]:
    """Deep surfaces and, unless it is reinforced, those of the face."""
    return (True,) if job.section.embankment.face_reinforced else (True, False)


def lowest(
    job: Job,
    label: str,
    models: Iterable[SlopeModel],
    depths: Sequence[bool],
    plan: Plan = STANDARD,
    after: Lowest | None = None,
) -> Lowest:
    """Over those models and depths. `after` lends the surfaces that it found."""
    earlier = [found.critical for _, found in after.searches if found.critical] if after else []
    searches, best = [], []
    for model in models:
        for deep in depths:
            hints = [surface for surface in earlier if (surface.ys.min() <= -DEEP + 1e-7) == deep]
            found = job.searches.lowest(label, model, deep, plan, hints)
            if found.critical is None:
                raise GapError(Gap(reason=_TOO_SHALLOW if deep and model.depth < DEEP else _NO_SOLUTION))
            searches.append((model, found))
            best.append(Lowest(model, found.critical))
    return replace(min(best, key=lambda one: one.factor), searches=tuple(searches))


def either_way(job: Job, model: SlopeModel) -> list[SlopeModel]:
    """The off-road load stands on a berm only where that lowers the factor, so both are tried."""
    if job.section.embankment.berm is None:
        return [model]
    job.sheet.note("berm_load")
    return [model, with_berm_load(job, model)]


def _line(best: Lowest) -> Line:
    return tuple((round(x, 5) + 0.0, round(y, 5) + 0.0) for x, y in unambiguous_points(best.model, best.surface))


def enter(job: Job, value_id: str, best: Lowest, inputs: Iterable[str] = (), treated: bool = True) -> None:
    strata = job.ground.between(0, -float(best.surface.ys.min()) + 1e-4)
    used = [*inputs, *_SHAPE, *(key for stratum in strata for key in stratum.ids(*_SOIL))]
    used += ["s_wall", *(f"s_centre.{stratum.number}" for stratum in strata)] if treated else []
    used += ["off_road_load"] if any(strip.start < best.model.crest_edge for strip in best.model.strips) else []
    method = _METHOD.format(tilt=round(degrees(atan(best.surface.tilt)), 2))
    table = None if job.searches.sketching else _slices(best)
    job.sheet.record(value_id, best.factor, SPENCER, method, used, table)
    job.surfaces[value_id] = () if job.searches.sketching else _line(best)
    job.sheet.note("search")


def enter_judged(job: Job, value_id: str, best: Lowest, inputs: Iterable[str] = ()) -> None:
    """A factor that a rule judges, so also the reasons why it may be too high."""
    enter(job, value_id, best, inputs)
    sheet, ground = job.sheet, job.ground
    if paths := ground.lacking_undrained_strength():
        sheet.doubt("no_undrained_strength", [value_id], paths=paths)
    touches_base = any(found.critical and found.critical.ys.min() < 0.01 - ground.depth for _, found in best.searches)
    if touches_base and not ground.strata[-1].reaches(job.parameter("firm_strength"), ground.strata[-1].top):
        sheet.doubt("surface_on_base", [value_id])


def _slices(best: Lowest) -> Rows:
    surface = best.surface
    slices = slices_of(best.model, surface.xs, surface.ys)
    loads, shape = slices.loads, slices.x.shape
    columns = [
        *(slices.x, slices.y, slices.width * np.hypot(1.0, slices.slope), np.degrees(np.arctan(slices.slope))),
        *(loads.vertical, loads.push, loads.pore_pressure, loads.cohesion, np.degrees(np.arctan(slices.friction))),
        spencer.m_alpha(slices, np.array([surface.factor]), np.array([surface.tilt])),
        *spencer.interslice(slices, surface.factor, surface.tilt),
    ]
    table = np.concatenate([np.broadcast_to(column, shape) for column in columns], axis=1)
    return Rows(_COLUMNS, np.round(table[slices.width[:, 0] > 10 * SLIVER], 4).tolist())
