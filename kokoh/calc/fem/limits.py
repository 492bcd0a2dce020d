"""The factor of safety proved from both sides, for the finished road and each stage. The solver loads late."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import STAGE
from kokoh.calc.design import design, note
from kokoh.calc.fem.progress import tell
from kokoh.calc.inputs import counts
from kokoh.calc.section.built import cross_section
from kokoh.calc.slope.surface import Surface
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.factors import depths_for
from kokoh.calc.stability.slopes import face_unchecked
from kokoh.calc.stability.staged import stage_slides
from kokoh.calc.stability.static import deep_slides, fs_face, fs_slope
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, smallest
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.text import Text

if TYPE_CHECKING:
    from kokoh.calc.fem.bracket import Bracket

SOURCE = "Makrodimopoulos & Martin (2006, 2007)"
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
class Proved:
    bracket: "Bracket"
    surface: Surface
    """Spencer's. The bounds are in its frame, and under its benches."""


def proved(surface: Surface, is_half: bool, crest: tuple[float, float] | None, stage: int = 0) -> Proved:
    from kokoh.calc.fem.body import held, simplified
    from kokoh.calc.fem.bounds import UnsolvedError
    from kokoh.calc.fem.bracket import bracket

    slope, frame = surface.slide.slope, surface.slide.frame
    loaded = (one for one in slope.variable_loads if one.start >= surface.variable_loads_from)
    slope = simplified(replace(slope, loads=(*slope.loads, *loaded), variable_loads=()))
    edges = None if crest is None else frame.inward(np.array(crest), np.zeros(2))[0].tolist()
    xs = np.linspace(surface.xs[0], surface.xs[-1], 15)
    slip, middle = np.c_[xs, np.interp(xs, surface.xs, surface.ys)], sum(surface.slide.slope.relief[[0, -1]]) / 2
    try:
        found = bracket(
            held(slope, edges and (edges[0], edges[1])),
            middle if is_half else None,
            slip,
            surface.factor,
            lambda count: tell(_WORKING.format(n=stage or "–", round=count)),
        )
    except UnsolvedError as error:
        raise MissingError(Missing(reason=_UNSOLVED.format(why=str(error)))) from None
    return Proved(found, surface)


@intermediate(STAGE)
def _proved(calc: Calculation) -> Proved:
    if calc.number(STAGE) > counts(calc)[STAGE]:
        raise MissingError(ABSENT)
    best = calc[stage_slides if calc.number(STAGE) else deep_slides]
    surface = min((one for one in best.surfaces if one.is_deep), key=lambda one: one.factor)
    is_held = calc[given.has_embankment] and calc[face_unchecked]
    crest, memory = calc[cross_section].shape.crest if is_held else None, design(calc).searches.others
    note(calc, "bounds")
    if (key := (surface.slide.slope.digest, surface.direction, crest)) not in memory:
        memory[key] = proved(surface, best.is_symmetric, crest, calc.number(STAGE))
    found: Proved = memory[key]
    return found


@proving.number("FS_lb", "", "Lower bound on the factor", "Batas bawah faktor keamanan", SOURCE, (STAGE,), bare=True)
def fs_lower(calc: Calculation) -> Derivation:
    found = calc[_proved].bracket
    rows = [(count, round(low, 3), round(high, 3)) for count, low, high in found.rounds]
    table = Rows([(Text("Triangles", "Segitiga"), ""), ("FS_lb", ""), ("FS_ub", "")], rows)
    return Derivation(float(np.floor(1000 * found.lower)) / 1000, _LOWER, table)


@proving.number("FS_ub", "", "Upper bound on the factor", "Batas atas faktor keamanan", SOURCE, (STAGE,), bare=True)
def fs_upper(calc: Calculation) -> Derivation:
    return Derivation(float(np.ceil(1000 * calc[_proved].bracket.upper)) / 1000, _UPPER)


@proving.number("FS_min", "", "Lowest factor of the search", "Faktor keamanan terendah hasil pencarian", SPENCER)
def fs_searched(calc: Calculation) -> Expr:
    return smallest(*(calc[fs_slope if is_deep else fs_face] for is_deep in depths_for(calc)))


@proving.number("FS_lb,t", "", "Lowest lower bound of the stages", "Batas bawah terendah semua tahap", SOURCE)
def fe_stage_lower(calc: Calculation) -> Expr | None:
    stages = [calc[fs_lower, number + 1] for number in range(counts(calc)[STAGE])]
    return smallest(*stages) if stages else None


@proving.number("FS_ub,t", "", "Lowest upper bound of the stages", "Batas atas terendah semua tahap", SOURCE)
def fe_stage_upper(calc: Calculation) -> Expr | None:
    stages = [calc[fs_upper, number + 1] for number in range(counts(calc)[STAGE])]
    return smallest(*stages) if stages else None


@intermediate()
def mechanism_picture(calc: Calculation) -> dict[str, Any]:
    from kokoh.calc.fem.pictures import shear_bands

    found = calc[_proved]
    return {
        "mechanism": shear_bands(*found.bracket.mechanism, found.surface.slide.frame),
        "slip": found.surface.drawn(),
    }
