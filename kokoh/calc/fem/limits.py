"""Proves the factor of safety from both sides, for the finished road and each stage.

The solver is imported only when it is needed.
"""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import STAGE
from kokoh.calc.design import design, note
from kokoh.calc.fem.progress import tell
from kokoh.calc.inputs import counts
from kokoh.calc.section.built import cross_section
from kokoh.calc.slope.surface import Surface
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.factors import depths_for, lowest_of
from kokoh.calc.stability.slopes import face_unchecked
from kokoh.calc.stability.staged import stage_slides
from kokoh.calc.stability.static import deep_slides, fs_face, fs_slope
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, smallest
from kokoh.calc.tracing.values import ABSENT, Number, ValueGroup
from kokoh.schemas.rows import column
from kokoh.schemas.shape import Span
from kokoh.schemas.text import Text

if TYPE_CHECKING:
    from kokoh.calc.fem.bracket import Bracket

SOURCE = "Makrodimopoulos & Martin (2006, 2007)"
_POINTS_ON_SURFACE = 15
"""The mesh is finest at this many points along Spencer's surface."""
_LOWER = Text(
    "Stresses were found that are in equilibrium and nowhere beyond yield at this factor, with associated flow. "
    "The rows show the estimates closing as the mesh is refined",
    "Ditemukan medan tegangan yang seimbang dan tidak melampaui leleh pada faktor ini, dengan aliran terasosiasi. "
    "Tabel menunjukkan taksiran yang merapat saat jaring diperhalus",
)
_UPPER = Text("A mechanism was found that gives way at this factor", "Ditemukan mekanisme yang runtuh pada faktor ini")
_UNSOLVED = Text("The solver of the bounds stopped: {why}.", "Pemecah batas berhenti: {why}.")
_WORKING = Text("bounds, stage {n}, mesh {round}", "batas, tahap {n}, jaring {round}")

proving = ValueGroup("bounds", given.has_finite_elements)


@dataclass(frozen=True)
class _Proved:
    bracket: "Bracket"
    surface: Surface
    """This is Spencer's surface. The bounds are in its frame, and under its variable loads."""


class _MeshRow(NamedTuple):
    triangles: Annotated[int, column(Text("Triangles", "Segitiga"))]
    lower: Annotated[float, column("FS_lb")]
    upper: Annotated[float, column("FS_ub")]


def _bracket_of(surface: Surface, is_symmetric: bool, held_crest: Span | None, stage: int) -> "Bracket":
    """Return the bounds for a surface's slope. The faces beside `held_crest` are taken as reinforced."""
    from kokoh.calc.fem.body import held, simplified
    from kokoh.calc.fem.bounds import UnsolvedError
    from kokoh.calc.fem.bracket import bracket

    slope = surface.slide.slope
    middle = sum(slope.relief[[0, -1]]) / 2 if is_symmetric else None
    acting = [load for load in slope.variable_loads if load.start >= surface.variable_loads_from]
    loaded = simplified(replace(slope, loads=(*slope.loads, *acting), variable_loads=()))
    if held_crest:
        crest_xs, _ = surface.slide.frame.inward(np.array(held_crest), np.zeros(2))
        held_crest = float(crest_xs[0]), float(crest_xs[1])
    xs = np.linspace(surface.xs[0], surface.xs[-1], _POINTS_ON_SURFACE)
    try:
        return bracket(
            held(loaded, held_crest),
            middle,
            slip=np.c_[xs, np.interp(xs, surface.xs, surface.ys)],
            guess=surface.factor,
            on_round=lambda count: tell(_WORKING.format(n=stage or "–", round=count)),
        )
    except UnsolvedError as error:
        raise MissingError(Missing(reason=_UNSOLVED.format(why=str(error)))) from None


@intermediate(STAGE)
def _proved(calc: Calculation) -> _Proved:
    stage = calc.number(STAGE)
    if stage > counts(calc)[STAGE]:
        raise MissingError(ABSENT)
    critical = calc[stage_slides if stage else deep_slides]
    surface = lowest_of(surface for surface in critical.surfaces if surface.is_deep)
    held_crest = None
    if calc[given.has_embankment] and calc[face_unchecked]:
        held_crest = calc[cross_section].shape.crest
    note(calc, "bounds")
    # The audit of a claim judges the same slope again.
    solved = design(calc).searches.others
    key = (surface.slide.slope.digest, surface.direction, held_crest)
    if key not in solved:
        solved[key] = _Proved(_bracket_of(surface, critical.is_symmetric, held_crest, stage), surface)
    proved: _Proved = solved[key]
    return proved


@proving.number(
    "FS_lb", "", "Lower bound on the factor", "Batas bawah faktor keamanan", SOURCE, per=(STAGE,), bare=True
)
def fs_lower(calc: Calculation) -> Derivation:
    """Each bound is rounded outwards, so that it stays a bound."""
    bracket = calc[_proved].bracket
    rows = [_MeshRow(triangles, round(lower, 3), round(upper, 3)) for triangles, lower, upper in bracket.rounds]
    return Derivation(float(np.floor(1000 * bracket.lower)) / 1000, _LOWER, Rows.of(_MeshRow, rows))


@proving.number("FS_ub", "", "Upper bound on the factor", "Batas atas faktor keamanan", SOURCE, per=(STAGE,), bare=True)
def fs_upper(calc: Calculation) -> Derivation:
    return Derivation(float(np.ceil(1000 * calc[_proved].bracket.upper)) / 1000, _UPPER)


@proving.number("FS_min", "", "Lowest factor of the search", "Faktor keamanan terendah hasil pencarian", SPENCER)
def fs_searched(calc: Calculation) -> Expr:
    is_face_checked = False in depths_for(calc)
    if is_face_checked:
        return smallest(calc[fs_slope], calc[fs_face])
    return calc[fs_slope]


def _lowest_of_stages(calc: Calculation, bound: Number) -> Expr | None:
    bounds = [calc[bound, number] for number in range(1, counts(calc)[STAGE] + 1)]
    if not bounds:
        return None
    return smallest(*bounds)


@proving.number("FS_lb,t", "", "Lowest lower bound of the stages", "Batas bawah terendah semua tahap", SOURCE)
def fe_stage_lower(calc: Calculation) -> Expr | None:
    return _lowest_of_stages(calc, fs_lower)


@proving.number("FS_ub,t", "", "Lowest upper bound of the stages", "Batas atas terendah semua tahap", SOURCE)
def fe_stage_upper(calc: Calculation) -> Expr | None:
    return _lowest_of_stages(calc, fs_upper)


@intermediate()
def mechanism_picture(calc: Calculation) -> dict[str, Any]:
    """These are the drawing's fields for the mechanism of the upper bound, with Spencer's surface beside it."""
    from kokoh.calc.fem.pictures import shear_bands

    proved = calc[_proved]
    return {
        "mechanism": shear_bands(*proved.bracket.mechanism, proved.surface.slide.frame),
        "slip": proved.surface.drawn(),
    }
