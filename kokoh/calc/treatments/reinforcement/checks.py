"""The reinforcement must lie where it can be laid, and the report shows the force that it gives."""

from collections.abc import Iterable
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import REINFORCEMENT
from kokoh.calc.design import parameter
from kokoh.calc.section.regions import Reinforcement
from kokoh.calc.sources import RULING
from kokoh.calc.stability.static import deep_stability
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.reinforcement.grip import ANCHOR_FORCE, LEVEL_OFFSET, STEPS
from kokoh.calc.treatments.reinforcement.layers import (
    LaidLayer,
    is_buried,
    laid_layers,
    reduction_product,
    t_design,
    ultimate_strength,
)
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_MOBILISED = Text(
    "Spencer's surface crosses each layer at x. T is the least of T_d and the pull-out over the lengths L_1 and L_2 on "
    "each side of it. Each face of a "
    "reinforcement layer grips with C_i·σ′_v·tan φ′, or C_i·s_u; an anchored end has no figure",
    "Bidang Spencer memotong tiap lapis di x. T adalah yang terkecil dari T_d dan tahanan cabut sepanjang L_1 dan L_2 "
    "di kedua sisinya. Tiap muka "
    "lapis geotekstil menahan C_i·σ′_v·tan φ′, atau C_i·s_u; ujung yang terjangkar tidak diberi angka",
)
_BURIED = Text(
    "On the reinforcement layer that has the most over {depth} m down",
    "Pada lapis geotekstil yang paling banyak terbenam lebih dari {depth} m",
)


@ValueGroup("laying", given.has("reinforcement")).number(
    "(L_g/L)",
    "",
    "Share of the reinforcement in undug ground",
    "Bagian lapis geotekstil di dalam tanah yang tidak digali",
    RULING,
)
def sheet_buried(calc: Calculation) -> Derivation:
    shares = [
        np.mean(is_buried(calc, layer, np.linspace(layer.start, layer.end, STEPS))) for layer in calc[laid_layers]
    ]
    method = _BURIED.format(depth=parameter(calc, "reinforcement")["stripped"])
    return Derivation(round(float(max(shares)), 3), method)


class _LayerRow(NamedTuple):
    """One reinforcement layer. One that the surface does not cross has no crossing, and gives no force."""

    number: Annotated[int, column(Text("Layer", "Lapis"))]
    level: Annotated[float, column("y", "m")]
    length: Annotated[float, column("L", "m")]
    ultimate_strength: Annotated[float | None, column("T_ult", "kN/m")]
    reduction: Annotated[float | None, column("RF")]
    design_strength: Annotated[float, column("T_d", "kN/m")]
    x: Annotated[float | None, column("x", "m")] = None
    length_from_start: Annotated[float | None, column("L_1", "m")] = None
    length_from_end: Annotated[float | None, column("L_2", "m")] = None
    pullout_from_start: Annotated[float | None, column("T_p,1", "kN/m")] = None
    pullout_from_end: Annotated[float | None, column("T_p,2", "kN/m")] = None
    force: Annotated[float, column("T", "kN/m")] = 0.0


def _uncrossed(calc: Calculation, laid: LaidLayer) -> _LayerRow:
    here = calc.at(REINFORCEMENT, laid.number)
    row = _LayerRow(laid.number, laid.level, laid.length, None, None, here.peek(t_design).value)
    if not here.has(ultimate_strength):
        return row
    return row._replace(
        ultimate_strength=here.peek(ultimate_strength).value, reduction=here.peek(reduction_product).value
    )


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
    "Gaya lapis geotekstil pada bidang dalam yang kritis",
    RULING,
)
def sheet_force(calc: Calculation) -> Derivation:
    surface = calc[deep_stability].critical.surface
    slices = surface.slices()
    crossed: dict[int, list[_LayerRow]] = {laid.number: [] for laid in calc[laid_layers]}
    for crossing in slices[slices.hold > 0]:
        layer = _layer_at(surface.slide.slope.reinforcements, crossing.x, crossing.y)
        if layer is None:
            continue
        x, y = surface.slide.frame.outward(crossing.x, crossing.y - LEVEL_OFFSET)
        laid = min(calc[laid_layers], key=lambda laid: (_distance(laid, float(x), float(y)), len(crossed[laid.number])))
        row = _uncrossed(calc, laid)._replace(
            x=float(x),
            length_from_start=crossing.x - layer.start,
            length_from_end=layer.end - crossing.x,
            pullout_from_start=_pullout_at(layer, layer.from_start, crossing.x),
            pullout_from_end=_pullout_at(layer, layer.from_end, crossing.x),
            force=crossing.hold,
        )
        crossed[laid.number].append(row)
    rows = [row for laid in calc[laid_layers] for row in crossed[laid.number] or [_uncrossed(calc, laid)]]
    return Derivation(float(sum(row.force for row in rows)), _MOBILISED, Rows.of(_LayerRow, rows))


def _distance(laid: LaidLayer, x: float, y: float) -> float:
    return round(abs(laid.level - y) + max(laid.start - x, x - laid.end, 0.0), 6)
