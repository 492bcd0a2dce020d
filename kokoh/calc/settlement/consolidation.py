"""How fast each piece of ground consolidates. Sand and gravel cut the profile into units that drain on their own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from kokoh.calc.expression import Gap, GapError
from kokoh.calc.ground import FREE_DRAINING, Array, Stratum
from kokoh.calc.job import Job, once
from kokoh.calc.settlement import modes
from kokoh.calc.settlement.compression import Sublayers, require_stiffness
from kokoh.calc.settlement.drains import radial_rates
from kokoh.calc.settlement.loading import Loading, composite_modulus, loading
from kokoh.schemas.submission import Stage
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_SUDDEN, _LEAST_STRAIN = 1e-3, 1e-7
_SEALED = Text(
    "Layer {n} lies between rock and a base that does not drain, so it never consolidates.",
    "Lapisan {n} terletak di antara batuan dan dasar yang kedap, sehingga tidak pernah terkonsolidasi.",
)


@dataclass(frozen=True)
class Unit:
    pieces: slice
    modes: modes.Modes
    cv: float | None = None
    """The equivalent c_v in m²/year, and the drainage path, where Terzaghi's series is used."""
    path: float | None = None


@dataclass(frozen=True)
class Consolidation:
    units: tuple[Unit, ...]
    radial: Array

    def remaining(self, times: Array) -> Array:
        """1 − U under a load placed at once, for each time and piece."""
        return np.concatenate([unit.modes.remaining(times, self.radial[unit.pieces]) for unit in self.units], axis=-1)

    def degrees(self, stages: Sequence[Stage], times: Array) -> Array:
        """The share of each stage's final settlement that is reached: stages × times × pieces."""
        starts, ends = (np.array([getattr(stage, key) for stage in stages])[:, None] for key in ("start", "end"))
        ends = np.maximum(ends, starts + _SUDDEN)
        since = np.maximum(np.stack([times - starts, times - ends]), 0.0)
        lag = np.concatenate([unit.modes.lag(since, self.radial[unit.pieces]) for unit in self.units], axis=-1)
        return np.asarray(((since[0] - since[1])[..., None] - (lag[0] - lag[1])) / (ends - starts)[..., None])

    @property
    def vertical_only(self) -> "Consolidation":
        return replace(self, radial=np.zeros_like(self.radial))


@once
def consolidation(job: Job) -> Consolidation:
    pieces, drains = loading(job).pieces, job.section.drains
    units = _units(job, with_columns=True)
    job.sheet.note("consolidation")
    return Consolidation(
        units, radial_rates(job, pieces, drains.pattern, drains.spacing) if drains else np.zeros(len(pieces))
    )


def without_treatment(job: Job) -> Consolidation:
    if job.section.columns is None:
        return consolidation(job).vertical_only
    return Consolidation(_units(job, with_columns=False), np.zeros(len(loading(job).pieces)))


def _units(job: Job, with_columns: bool) -> tuple[Unit, ...]:
    ground = loading(job)
    pieces = ground.pieces
    if gaps := [piece.missing("cv") for piece in pieces if piece.is_fine and piece.layer.cv is None]:
        raise GapError(*gaps)
    # Whether the face above each piece drains; the last is for the base.
    opens = [True, *(piece.layer.soil in FREE_DRAINING for piece in pieces), job.ground.base == "drained"]
    units = []
    for is_fine, run in groupby(range(len(pieces)), lambda index: pieces[index].is_fine):
        indices = list(run)
        span = slice(indices[0], indices[-1] + 1)
        drained = opens[span.start], opens[span.stop + 1]
        if not is_fine:
            units.append(Unit(span, modes.instant(len(indices))))
        elif not any(drained):
            raise GapError(Gap(reason=_SEALED.format(n=pieces[span.start].number)))
        else:
            units.append(_fine_unit(job, ground, span, drained, len(ground.treated) if with_columns else 0))
    return tuple(units)


def _fine_unit(job: Job, ground: Loading, span: slice, drained: tuple[bool, bool], treated: int) -> Unit:
    pieces = ground.pieces[span]
    thickness = np.array([piece.thickness for piece in pieces])
    cv = np.array([piece.layer.cv for piece in pieces], dtype=float)
    if span.start < treated < span.stop:
        return Unit(span, _partly_treated(job, pieces, treated - span.start, drained))
    if span.start < treated:
        moduli = ground.soil_moduli(job.sheet["q"].value)
        soil = np.array([moduli[piece.number] for piece in pieces])
        composite = np.array([composite_modulus(job, modulus).value for modulus in soil.tolist()])
        cv = cv * composite / soil
    equivalent = float((thickness.sum() / (thickness / np.sqrt(cv)).sum()) ** 2)
    path = float(thickness.sum()) / sum(drained)
    return Unit(span, modes.terzaghi(equivalent / DAYS_A_YEAR, path, len(pieces)), equivalent, path)


def _partly_treated(job: Job, pieces: list[Stratum], treated: int, drained: tuple[bool, bool]) -> modes.Modes:
    """Each cell has the stress and the modulus of its own depth, so that cutting a layer changes nothing."""
    thickness, load = np.array([piece.thickness for piece in pieces]), loading(job).load(job.section.embankment.height)
    require_stiffness(job.ground, pieces)
    parts = [
        Sublayers(job.ground, piece, piece.top + np.append(0.0, np.cumsum(sizes)))
        for piece, sizes in zip(pieces, modes.cells(thickness), strict=True)
    ]
    stress = np.array([load(part.depth) for part in parts])
    soil = stress / np.maximum([part.strain(added) for part, added in zip(parts, stress, strict=True)], _LEAST_STRAIN)
    conductivity = np.array([[piece.layer.cv] for piece in pieces], dtype=float) / DAYS_A_YEAR / soil
    share = job.sheet["a_centre"].value * (np.arange(len(pieces)) < treated)[:, None]
    job.sheet.note("layered")
    return modes.layered(
        thickness, conductivity, 1 / (share * job.sheet["e_dm"].value + (1 - share) * soil), stress, drained
    )
