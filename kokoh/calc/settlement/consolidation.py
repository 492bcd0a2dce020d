"""How fast each piece of ground consolidates. Sand and gravel cut the profile into units that drain on their own."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from kokoh.calc import switches
from kokoh.calc.axes import UNTREATED, VERTICAL
from kokoh.calc.design import note, section
from kokoh.calc.section.model import CrossSection, Lift, cross_section, has_fill
from kokoh.calc.section.profile import FREE_DRAINING, Stratum
from kokoh.calc.settlement import modes
from kokoh.calc.settlement.compression import settlements
from kokoh.calc.settlement.loading import finals, natural_parts, stress_under, treated_parts, vertical, verticals
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Sheet, step
from kokoh.calc.tracing.values import Chapter
from kokoh.calc.treatments.protocol import Treatment
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_SUDDEN, _LEAST_STRAIN, _FREELY = 1e-3, 1e-12, 100
_SOIL = (
    "cv",
    "constrained_modulus",
    "void_ratio",
    "compression_index",
    "recompression_index",
    "preconsolidation_pressure",
    "ocr",
)
_SEALED = Text(
    "Layer {n} lies between rock and a base that does not drain, so it never consolidates.",
    "Lapisan {n} terletak di antara batuan dan dasar yang kedap, sehingga tidak pernah terkonsolidasi.",
)


@dataclass(frozen=True)
class Unit:
    """Pieces that consolidate together. Those of a soil that is not fine do so at once, and have no figures."""

    pieces: list[Stratum]
    first: int
    drained: tuple[bool, bool]
    compressibility: Array | None = None
    """m_v of each piece, in 1/kPa. All are 1 where the unit is of one soil, since they then cancel."""
    conductivity: Array | None = None
    """k/γ_w, a day."""


@dataclass(frozen=True)
class Consolidation:
    modes: tuple[modes.Modes, ...]
    sinks: Array
    """Of each piece, a day."""

    def remaining(self, times: Array) -> Array:
        """1 − U under a load placed at once, for each time and piece."""
        return np.concatenate([unit.remaining(times) for unit in self.modes], axis=-1)

    def degrees(self, lifts: Sequence[Lift], times: Array) -> Array:
        """The share of each stage's final settlement that is reached: stages × times × pieces."""
        starts, ends = (np.array([getattr(lift, key) for lift in lifts])[:, None] for key in ("start", "end"))
        ends = np.maximum(ends, starts + _SUDDEN)
        since = np.maximum(np.stack([times - starts, times - ends]), 0.0)
        lag = np.concatenate([unit.lag(since) for unit in self.modes], axis=-1)
        degrees = ((since[0] - since[1])[..., None] - (lag[0] - lag[1])) / (ends - starts)[..., None]
        return np.asarray(np.clip(degrees, 0.0, 1.0))


def seams(model: CrossSection, x: float, pieces: Sequence[Stratum]) -> Iterator[tuple[list[Stratum], float]]:
    """Each run of sand or gravel that is shut in, with fine soil on a side, and the thickness of its outlet."""
    runs = [list(run) for _, run in groupby(pieces, lambda piece: piece.layer.soil in FREE_DRAINING)]
    for (*_, above), run, (below, *_) in zip(runs, runs[1:], runs[2:], strict=False):
        if run[0].layer.soil in FREE_DRAINING and (above.is_fine or below.is_fine):
            yield run, _outlet(model, x, slice(above.number, below.number - 1))
    is_last = len(runs) > 1 and pieces[-1].layer.soil in FREE_DRAINING and runs[-2][-1].is_fine
    if is_last and model.given.ground.base != "drained":
        yield runs[-1], _outlet(model, x, slice(runs[-2][-1].number, None))


def _outlet(model: CrossSection, x: float, layers: slice) -> float:
    """The least thickness on the better way out of the section. A lens that ends on both sides has none."""
    beds = zip(model.natural.beds[layers], model.bases[layers], strict=True)
    sands = [bed.datum - base for bed, base in beds if bed.layer.soil in FREE_DRAINING]
    xs = np.concatenate([[x], *(one.xs for one in sands)])
    thickness = np.sum([one(xs) for one in sands], axis=0)
    return round(float(max(thickness[xs <= x].min(), thickness[xs >= x].min())), 9)


@Chapter("unusual", has_fill).number(
    "h_s", "m", "Thinnest buried sand beside clay", "Pasir terpendam tertipis yang bersisian dengan lempung", GEOMETRY
)
def thinnest_seam(sheet: Sheet) -> float | None:
    model = sheet[cross_section]
    xs = list(sheet[verticals].values())[: 1 if model.is_level else None]
    return min((outlet for x in xs for _, outlet in seams(model, x, model.profile(x).strata)), default=None)


@step(VERTICAL, UNTREATED)
def units(sheet: Sheet) -> list[Unit]:
    pieces = sheet[vertical].pieces
    if gaps := [piece.missing("cv") for piece in pieces if piece.is_fine and piece.layer.cv is None]:
        raise GapError(*gaps)
    # Whether the face above each piece drains; the last is for the base.
    opens = [True, *(piece.layer.soil in FREE_DRAINING for piece in pieces), sheet[section].ground.base == "drained"]
    thinnest = sheet[switches.draining_thickness].value if sheet.has(switches.draining_thickness) else 0.0
    shut_in = seams(sheet[cross_section], sheet[vertical].x, pieces)
    sealed = [piece for seam, outlet in shut_in if outlet < thinnest for piece in seam]
    found = []
    for is_fine, run in groupby(range(len(pieces)), lambda index: pieces[index].is_fine or pieces[index] in sealed):
        indices = list(run)
        own, drained = [pieces[index] for index in indices], (opens[indices[0]], opens[indices[-1] + 2])
        if is_fine and not any(drained):
            raise GapError(Gap(reason=_SEALED.format(n=own[0].number)))
        found.append(Unit(own, indices[0], drained, *_properties(sheet, indices) if is_fine else (None, None)))
    note(sheet, "consolidation")
    return found


def _properties(sheet: Sheet, indices: list[int]) -> tuple[Array, Array]:
    """A layer has one m_v: its settlement over the Δσ summed through it. Treated, it keeps its soil's permeability."""
    here = sheet[vertical]
    cv = np.array([here.pieces[index].layer.cv or 0.0 for index in indices]) / DAYS_A_YEAR
    is_fine = np.array([here.pieces[index].is_fine for index in indices])

    def soil_of(index: int) -> tuple[object, ...]:
        return index < len(here.treated), *(getattr(here.pieces[index].layer, key) for key in _SOIL)

    layers = [list(run) for _, run in groupby(indices, soil_of)]
    if len(layers) == 1 and indices[0] >= len(here.treated):
        return np.ones(len(cv)), cv
    settled, load = finals(sheet, None), stress_under(sheet, None)
    parts = [*sheet[treated_parts], *sheet[natural_parts]]
    alone, summed = settlements(parts, load), np.array([load(part.depth) @ part.thickness for part in parts])

    def per_stress(amounts: Array) -> Array:
        ratios = [max(amounts[run].sum() / max(summed[run].sum(), 1e-12), _LEAST_STRAIN) for run in layers]
        return np.repeat(ratios, [len(run) for run in layers])

    # A seam that does not drain still passes water from one clay to the next.
    conductivity = cv * per_stress(alone)
    return per_stress(settled), np.where(is_fine, conductivity, _FREELY * conductivity.max())


def consolidation_with(sheet: Sheet, sink: Callable[[Treatment, Stratum], float]) -> Consolidation:
    here = sheet[vertical]
    sinks = np.array(
        [
            sum(sink(one, piece) for one in here.reaching(piece) if piece.is_fine and one.drains)
            for piece in here.pieces
        ],
        dtype=float,
    )
    return Consolidation(tuple(_modes(unit, sinks[unit.first :][: len(unit.pieces)]) for unit in sheet[units]), sinks)


def _modes(unit: Unit, sinks: Array) -> modes.Modes:
    """Neighbours that are alike share one degree, so that cutting a layer in two changes nothing."""
    if unit.conductivity is None or unit.compressibility is None:
        return modes.instant(len(unit.pieces))
    figures = np.array([unit.conductivity, unit.compressibility, sinks])
    is_new = np.append(True, (figures[:, 1:] != figures[:, :-1]).any(axis=0))
    thickness = np.add.reduceat([piece.thickness for piece in unit.pieces], np.flatnonzero(is_new))
    conductivity, compressibility, sink = figures[:, is_new]
    found = modes.layered(thickness, conductivity, compressibility, sink, unit.drained)
    return modes.Modes(found.rates, found.weights[:, is_new.cumsum() - 1])


@step(VERTICAL, UNTREATED)
def consolidation(sheet: Sheet) -> Consolidation:
    return consolidation_with(sheet, lambda treatment, piece: treatment.sink(sheet, piece))
