"""Sets out the state of a vertical on one day, so that an engineer can follow its settlement by hand."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.mechanics.consolidation import Response, primary_strain
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.tracing.calculation import Rows
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import LayerNumber, column

_ROWS_IN_ALL = 12
_MOST_ROWS_A_LAYER = 5
_LEAST_STRESS = 1e-6


class StateRow(NamedTuple):
    """A run of cells. Where the soil follows C_c its stresses are geometric means, which give its mean strain."""

    layer: LayerNumber
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    initial: Annotated[float, column("σ′_0", "kPa")]
    preconsolidation: Annotated[float | None, column("σ′_p", "kPa")]
    peak: Annotated[float, column("σ′_max", "kPa")]
    stress: Annotated[float, column("σ′", "kPa")]
    excess: Annotated[float, column("u", "kPa")]
    primary: Annotated[float, column("s_c", "m")]
    creep: Annotated[float, column("s_α", "m")]
    settlement: Annotated[float, column("s", "m")]


def state_table(history: Response, sublayers: list[Sublayer], day: float) -> Rows:
    """Return the stresses and the settlement on that day, down through the ground that settles."""
    cells = history.cells
    stress, peak, strain = (history.on(day, table) for table in (history.stress, history.peak, history.strain))
    excess = history.on(day, history.total) - stress
    primary = primary_strain(cells, stress, peak)
    rows = []
    for run in _runs(history):
        thickness, is_logarithmic = cells.thickness[run], bool(cells.is_logarithmic[run.start])
        initial, past, greatest, present = (
            _mean(figures[run], thickness, is_logarithmic)
            for figures in (cells.initial, cells.preconsolidation, peak, stress)
        )
        settlement, without_creep = (round(float(figures[run] @ thickness), 5) for figures in (strain, primary))
        rows.append(
            StateRow(
                layer=sublayers[cells.layer[run.start]].number,
                top=round(float(cells.edges[run.start]), 3),
                bottom=round(float(cells.edges[run.stop]), 3),
                initial=initial,
                preconsolidation=past if is_logarithmic else None,
                peak=greatest,
                stress=present,
                excess=_mean(excess[run], thickness, is_logarithmic=False),
                primary=without_creep,
                creep=round(settlement - without_creep, 5),
                settlement=settlement,
            )
        )
    return Rows.of(StateRow, rows)


def _runs(history: Response) -> Iterator[slice]:
    """Yield a few runs of cells for each layer that settles."""
    settling = np.flatnonzero(history.cells.by_layer(np.abs(history.final_strain)) > _LEAST_STRESS)
    for layer in settling:
        indices = np.flatnonzero(history.cells.layer == layer)
        count = min(max(_ROWS_IN_ALL // len(settling), 1), _MOST_ROWS_A_LAYER, len(indices))
        for part in np.array_split(indices, count):
            yield slice(int(part[0]), int(part[-1]) + 1)


def _mean(figures: Array, thickness: Array, is_logarithmic: bool) -> float:
    if is_logarithmic:
        return round(float(np.exp(np.average(np.log(np.maximum(figures, _LEAST_STRESS)), weights=thickness))), 3)
    return round(float(np.average(figures, weights=thickness)), 3) + 0.0
