"""The reinforcement must lie where it can be laid, and the report shows the force that it gives."""

from collections.abc import Iterable
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.section.regions import Reinforcement
from kokoh.calc.sources import RULING
from kokoh.calc.stability.static import deep_stability
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.reinforcement.grip import ANCHOR_FORCE, LEVEL_OFFSET, STEPS
from kokoh.calc.treatments.reinforcement.layers import is_buried, laid_layers
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_MOBILISED = Text(
    "Each T is the least of the design strength and the pull-out on each side of the crossing. Each face of a "
    "reinforcement layer grips with C_i·σ′_v·tan φ′, or C_i·s_u; an anchored end has no figure",
    "Tiap T adalah yang terkecil dari kuat tarik rencana dan tahanan cabut pada kedua sisi perpotongan. Tiap muka "
    "lembar menahan C_i·σ′_v·tan φ′, atau C_i·s_u; ujung yang terjangkar tidak diberi angka",
)
_BURIED = Text(
    "On the reinforcement layer that has the most over {depth} m down",
    "Pada lembar yang paling banyak terbenam lebih dari {depth} m",
)


@ValueGroup("laying", given.has("reinforcement")).number(
    "(L_g/L)",
    "",
    "Share of the reinforcement in undug ground",
    "Bagian lembar di dalam tanah yang tidak digali",
    RULING,
)
def sheet_buried(calc: Calculation) -> Derivation:
    shares = [
        np.mean(is_buried(calc, layer, np.linspace(layer.start, layer.end, STEPS))) for layer in calc[laid_layers]
    ]
    method = _BURIED.format(depth=parameter(calc, "reinforcement")["stripped"])
    return Derivation(round(float(max(shares)), 3), method)


class _CrossingRow(NamedTuple):
    x: Annotated[float, column("x", "m")]
    y: Annotated[float, column("y", "m")]
    design_strength: Annotated[float, column("T_d", "kN/m")]
    pullout_from_start: Annotated[float | None, column("T_p,1", "kN/m")]
    pullout_from_end: Annotated[float | None, column("T_p,2", "kN/m")]
    force: Annotated[float, column("T", "kN/m")]


def _layer_at(layers: Iterable[Reinforcement], x: float, y: float) -> Reinforcement | None:
    """Return the layer that holds a surface at that point, or None if it is something else that does."""
    return next((layer for layer in layers if layer.level == y and layer.start <= x <= layer.end), None)


def _pullout_at(layer: Reinforcement, resistances: Array, x: float) -> float | None:
    """Return the resistance to pull-out on one side of x, or None where the end on that side is anchored."""
    resistance = float(np.interp(x, np.linspace(layer.start, layer.end, STEPS + 1), resistances))
    if resistance >= ANCHOR_FORCE:
        return None
    return resistance


@ValueGroup("reinforcement", given.has("reinforcement"), shown_for=("stability",)).number(
    "ΣT",
    "kN/m",
    "Force of the reinforcement on the critical deep surface",
    "Gaya lembar pada bidang dalam yang kritis",
    RULING,
)
def sheet_force(calc: Calculation) -> Derivation:
    surface = calc[deep_stability].critical.surface
    slices = surface.slices()
    rows = []
    for crossing in slices[slices.hold > 0]:
        layer = _layer_at(surface.slide.slope.reinforcements, crossing.x, crossing.y)
        if layer is None:
            continue
        x, y = surface.slide.frame.outward(crossing.x, crossing.y - LEVEL_OFFSET)
        rows.append(
            _CrossingRow(
                x=float(x),
                y=float(y),
                design_strength=layer.strength,
                pullout_from_start=_pullout_at(layer, layer.from_start, crossing.x),
                pullout_from_end=_pullout_at(layer, layer.from_end, crossing.x),
                force=crossing.hold,
            )
        )
    return Derivation(float(sum(row.force for row in rows)), _MOBILISED, Rows.of(_CrossingRow, rows))
