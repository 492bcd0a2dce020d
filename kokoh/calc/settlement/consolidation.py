"""How fast each piece of ground consolidates. Sand and gravel cut the profile into units that drain on their own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import note
from kokoh.calc.effects import Drainage
from kokoh.calc.inputs import section
from kokoh.calc.section.built import assumptions, cross_section, has_fill
from kokoh.calc.section.model import CrossSection, LoadStage
from kokoh.calc.section.profile import FREE_DRAINING, Sublayer
from kokoh.calc.section.treated import drainages
from kokoh.calc.settlement import modes
from kokoh.calc.settlement.compression import settlements
from kokoh.calc.settlement.loading import finals, natural_parts, stress_under, treated_parts, vertical, verticals
from kokoh.calc.sources import GEOMETRY, RULING
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup, assumption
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

    pieces: list[Sublayer]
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

    def degrees(self, lifts: Sequence[LoadStage], times: Array) -> Array:
        """The share of each stage's final settlement that is reached: stages × times × pieces."""
        starts, ends = (np.array([getattr(lift, key) for lift in lifts])[:, None] for key in ("start", "end"))
        ends = np.maximum(ends, starts + _SUDDEN)
        since = np.maximum(np.stack([times - starts, times - ends]), 0.0)
        lag = np.concatenate([unit.lag(since) for unit in self.modes], axis=-1)
        degrees = ((since[0] - since[1])[..., None] - (lag[0] - lag[1])) / (ends - starts)[..., None]
        return np.asarray(np.clip(degrees, 0.0, 1.0))


def seams(model: CrossSection, x: float, pieces: Sequence[Sublayer]) -> Iterator[tuple[list[Sublayer], float]]:
    """Each run of sand or gravel that is shut in, with fine soil on a side, and the thickness of its outlet."""
    runs = [list(run) for _, run in groupby(pieces, lambda piece: piece.properties.soil in FREE_DRAINING)]
    for (*_, above), run, (below, *_) in zip(runs, runs[1:], runs[2:], strict=False):
        if run[0].properties.soil in FREE_DRAINING and (above.is_fine or below.is_fine):
            yield run, _outlet(model, x, slice(above.number, below.number - 1))
    is_last = len(runs) > 1 and pieces[-1].properties.soil in FREE_DRAINING and runs[-2][-1].is_fine
    if is_last and model.given.ground.base != "drained":
        yield runs[-1], _outlet(model, x, slice(runs[-2][-1].number, None))


def _outlet(model: CrossSection, x: float, layers: slice) -> float:
    """The least thickness on the better way out of the section. A lens that ends on both sides has none."""
    beds = zip(model.natural.layers[layers], model.bases[layers], strict=True)
    sands = [bed.datum - base for bed, base in beds if bed.properties.soil in FREE_DRAINING]
    xs = np.concatenate([[x], *(one.xs for one in sands)])
    thickness = np.sum([one(xs) for one in sands], axis=0)
    return round(float(max(thickness[xs <= x].min(), thickness[xs >= x].min())), 9)


@ValueGroup("unusual", has_fill).number(
    "h_s", "m", "Thinnest buried sand beside clay", "Pasir terpendam tertipis yang bersisian dengan lempung", GEOMETRY
)
def thinnest_seam(calc: Calculation) -> float | None:
    model = calc[cross_section]
    xs = list(calc[verticals].values())[: 1 if model.is_level else None]
    return min((outlet for x in xs for _, outlet in seams(model, x, model.profile(x).sublayers)), default=None)


@assumption
@assumptions.number("h_d", "m", "Thinnest sand that drains", "Tebal terkecil pasir yang mengalirkan air", RULING)
def draining_thickness(calc: Calculation) -> float:
    return 0.0


@intermediate(VERTICAL)
def units(calc: Calculation) -> list[Unit]:
    pieces = calc[vertical].pieces
    if gaps := [piece.missing("cv") for piece in pieces if piece.is_fine and piece.properties.cv is None]:
        raise MissingError(*gaps)
    # Whether the face above each piece drains; the last is for the base.
    opens = [
        True,
        *(piece.properties.soil in FREE_DRAINING for piece in pieces),
        calc[section].ground.base == "drained",
    ]
    thinnest = calc[draining_thickness].value
    shut_in = seams(calc[cross_section], calc[vertical].x, pieces)
    sealed = [piece for seam, outlet in shut_in if outlet < thinnest for piece in seam]
    found = []
    for is_fine, run in groupby(range(len(pieces)), lambda index: pieces[index].is_fine or pieces[index] in sealed):
        indices = list(run)
        own, drained = [pieces[index] for index in indices], (opens[indices[0]], opens[indices[-1] + 2])
        if is_fine and not any(drained):
            raise MissingError(Missing(reason=_SEALED.format(n=own[0].number)))
        found.append(Unit(own, indices[0], drained, *_properties(calc, indices) if is_fine else (None, None)))
    note(calc, "consolidation")
    return found


def _properties(calc: Calculation, indices: list[int]) -> tuple[Array, Array]:
    """A layer has one m_v: its settlement over the Δσ summed through it. Treated, it keeps its soil's permeability."""
    here = calc[vertical]
    cv = np.array([here.pieces[index].properties.cv or 0.0 for index in indices]) / DAYS_A_YEAR
    is_fine = np.array([here.pieces[index].is_fine for index in indices])

    def soil_of(index: int) -> tuple[object, ...]:
        return index < len(here.treated), *(getattr(here.pieces[index].properties, key) for key in _SOIL)

    layers = [list(run) for _, run in groupby(indices, soil_of)]
    if len(layers) == 1 and indices[0] >= len(here.treated):
        return np.ones(len(cv)), cv
    settled, load = finals(calc, None), stress_under(calc, None)
    parts = [*calc[treated_parts], *calc[natural_parts]]
    alone, summed = settlements(parts, load), np.array([load(part.depth) @ part.thickness for part in parts])

    def per_stress(amounts: Array) -> Array:
        ratios = [max(amounts[run].sum() / max(summed[run].sum(), 1e-12), _LEAST_STRAIN) for run in layers]
        return np.repeat(ratios, [len(run) for run in layers])

    # A seam that does not drain still passes water from one clay to the next.
    conductivity = cv * per_stress(alone)
    return per_stress(settled), np.where(is_fine, conductivity, _FREELY * conductivity.max())


def consolidation_with(calc: Calculation, effects: Sequence[Drainage]) -> Consolidation:
    here = calc[vertical]
    sinks = np.zeros(len(here.pieces))
    for index, piece in enumerate(here.pieces):
        if piece.is_fine:
            sinks[index] = sum(effect.rate(piece) for effect in effects if effect.reach.includes(here.x, piece))
    return Consolidation(tuple(_modes(unit, sinks[unit.first :][: len(unit.pieces)]) for unit in calc[units]), sinks)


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


@intermediate(VERTICAL)
def consolidation(calc: Calculation) -> Consolidation:
    return consolidation_with(calc, calc[drainages])
