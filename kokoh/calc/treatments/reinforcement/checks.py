"""What is checked and reported of the reinforcement: whether it can be laid, and the force that it gives."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.sources import RULING
from kokoh.calc.stability.static import deep_slides
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.reinforcement.treatment import HELD, NEAR, STEPS, is_buried, laid_layers
from kokoh.schemas.text import Text

_MOBILISED = Text(
    "Each T is the least of the design strength and the pull-out on each side of the crossing. Each face of a sheet "
    "grips with C_i·σ′_v·tan φ′, or C_i·s_u; an anchored end has no figure",
    "Tiap T adalah yang terkecil dari kuat tarik rencana dan tahanan cabut pada kedua sisi perpotongan. Tiap muka "
    "lembar menahan C_i·σ′_v·tan φ′, atau C_i·s_u; ujung yang terjangkar tidak diberi angka",
)

_BURIED = Text("Of the sheet that has most over 0.5 m down", "Pada lembar yang paling banyak terbenam lebih dari 0,5 m")


@ValueGroup("laying", given.has("reinforcement")).number(
    "(L_g/L)", "", "Share of a sheet in undug ground", "Bagian lembar di dalam tanah yang tidak digali", RULING
)
def sheet_buried(calc: Calculation) -> Derivation:
    shares = (np.mean(is_buried(calc, one, np.linspace(*one.span, STEPS))) for one in calc[laid_layers])
    return Derivation(round(float(max(shares)), 3), _BURIED)


@ValueGroup("reinforcement", given.has("reinforcement"), shown_for=("stability",)).number(
    "ΣT",
    "kN/m",
    "Force of the sheets on the critical deep surface",
    "Gaya lembar pada bidang dalam yang kritis",
    RULING,
)
def sheet_force(calc: Calculation) -> Derivation:
    surface = calc[deep_slides].surface
    slices, rows = surface.slices(), []
    for one in slices[slices.hold > 0]:
        tie = next(
            tie for tie in surface.slide.slope.reinforcements if tie.level == one.y and tie.start <= one.x <= tie.end
        )
        grips = [
            np.interp(one.x, np.linspace(tie.start, tie.end, STEPS + 1), own) for own in (tie.from_start, tie.from_end)
        ]
        x, y = map(float, surface.slide.frame.outward(one.x, one.y - NEAR / 2))
        rows.append([x, y, tie.strength, *(grip if grip < HELD else None for grip in grips), one.hold])
    columns = [("x", "m"), ("y", "m"), *((name, "kN/m") for name in ("T_d", "T_p,1", "T_p,2", "T"))]
    return Derivation(float(slices.hold.sum()), _MOBILISED, Rows(columns, rows))
