"""Finds how far the settlement has come by the plates, and how fast it goes on. Each check takes its worst plate."""

from collections.abc import Callable

from kokoh.calc.axes import PLATE
from kokoh.calc.design import parameter
from kokoh.calc.measured.plates import (
    ASAOKA,
    permanent,
    plate_creep,
    plate_creep_next,
    plate_decay,
    plate_final,
    plate_final_cautious,
    plate_final_stepped,
    plate_last,
    plate_year_cautious,
    plates,
)
from kokoh.calc.measured.steady import at_the_plate, each_plate, record, steady
from kokoh.calc.settlement.creep import MM_A_METRE, warn_of_creep
from kokoh.calc.settlement.drainage import drain_rates, units
from kokoh.calc.settlement.loading import finals, vertical
from kokoh.calc.sources import RULING, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, rests_on, share_warnings
from kokoh.calc.tracing.expression import PI, Expr, exp, largest, smallest
from kokoh.calc.tracing.values import Number
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_LEAST_TOTAL = 0.0001
"""A total of at least this many metres keeps the share defined where nothing settles."""
_WORST = Text("The worst plate is {id}.", "Pelat terburuk adalah {id}.")
_BESIDE = Text("The design takes {x} m²/year", "Rancangan memakai {x} m²/tahun")


def of_the_worst(
    calc: Calculation, value: Number, worst: Callable[..., Calculation], formula: Callable[[], Expr]
) -> Expr | Derivation:
    """Return the formula at one plate, or for them all the value of the plate that `worst`, min or max, picks."""
    if calc.number(PLATE):
        return formula()
    all_plates = each_plate(calc)
    share_warnings(calc, value, all_plates)
    with calc.choosing():
        # A plate that cannot be judged leaves the others' figures unfit to pass on.
        unjudged = [plate for plate in all_plates if not plate[value].is_known]
        if unjudged:
            governing = unjudged[0]
        else:
            governing = worst(all_plates, key=lambda plate: plate[value].value)
    if unjudged or len(all_plates) == 1:
        return Derivation(governing[value])
    return Derivation(governing[value], where=_WORST.format(id=record(governing).plate.id))


def share_of(calc: Calculation, final: Expr) -> Expr:
    """Return the last reading as a share of that final settlement and the design's creep."""
    warn_of_creep(at_the_plate(calc))
    return smallest(calc[plate_last] / largest(final + calc[plate_creep], _LEAST_TOTAL), 1)


def _to_come(calc: Calculation, final: Expr) -> Expr:
    return largest(final - calc[plate_last], 0)


def rate_towards(calc: Calculation, final: Expr) -> Expr:
    """Return the millimetres of the next year, creep included, for a plate that heads for that final settlement."""
    warn_of_creep(at_the_plate(calc))
    primary = _to_come(calc, final) * (1 - exp(-1 * calc[plate_decay]))
    return MM_A_METRE * (primary + calc[plate_creep_next])


def _permanent_share(calc: Calculation, final: Number) -> Expr:
    return share_of(calc, permanent(calc, calc[final]))


@plates.number(
    "(s/s_tot)", "", "Share that has settled", "Bagian penurunan yang telah terjadi", clause("Table 8"), bare=True
)
def plate_share(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share, min, lambda: _permanent_share(calc, plate_final))


@plates.number("(s/s_tot)_Δt", "", "Least share at another step", "Bagian terkecil pada selang lain", RULING, bare=True)
def plate_share_stepped(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share_stepped, min, lambda: _permanent_share(calc, plate_final_stepped))


@plates.number("(s/s_tot)_min", "", "Least plausible share", "Bagian terkecil yang mungkin", RULING, bare=True)
def plate_share_cautious(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share_cautious, min, lambda: _permanent_share(calc, plate_final_cautious))


@plates.number(
    "v", "mm/year", "Settlement in the next year", "Penurunan setahun mendatang", clause("Table 8"), bare=True
)
def plate_rate(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_rate, max, lambda: rate_towards(calc, permanent(calc, calc[plate_final])))


@plates.number("v_max", "mm/year", "Greatest plausible rate", "Kecepatan terbesar yang mungkin", RULING, bare=True)
def plate_rate_cautious(calc: Calculation) -> Expr | Derivation:
    def formula() -> Expr:
        to_come = _to_come(calc, permanent(calc, calc[plate_final_cautious]))
        return MM_A_METRE * (smallest(calc[plate_year_cautious], to_come) + calc[plate_creep_next])

    return of_the_worst(calc, plate_rate_cautious, max, formula)


@plates.number(
    "c",
    "",
    "Share of that load's settlement on record",
    "Bagian penurunan akibat beban itu yang terekam",
    RULING,
    bare=True,
)
def plate_coverage(calc: Calculation) -> Expr | Derivation:
    def formula() -> Expr:
        first = float(calc[steady].settlements[0])
        if calc[plate_final].value - first <= parameter(calc, "plate_record")["at_rest"]:
            return Expr(1.0)
        return (calc[plate_last] - first) / (calc[plate_final] - first)

    return of_the_worst(calc, plate_coverage, min, formula)


@plates.number("c_h", "m²/year", "c_h that the fit implies", "c_h menurut hasil pelat", ASAOKA)
def plate_ch(calc: Calculation) -> Derivation | None:
    """The drains take water at a rate that is in proportion to c_h, so the fitted rate scales the design's c_h."""
    here = at_the_plate(calc)
    rests_on(here, units)
    rates = here[drain_rates]
    sublayers = here[vertical].sublayers
    settlements = finals(here, None)
    if not (rates * settlements).any():
        return None
    # The drained sublayer that settles most stands for them all.
    governing = int((settlements * (rates > 0)).argmax())
    properties = sublayers[governing].properties
    designed_ch = properties.ch or properties.cv or 0.0
    designed_decay = float(f"{rates[governing] * DAYS_A_YEAR:.4g}")
    return Derivation(designed_ch * calc[plate_decay] / designed_decay, _BESIDE.format(x=designed_ch))


@plates.number("c_v", "m²/year", "c_v that the fit implies", "c_v menurut hasil pelat", ASAOKA)
def plate_cv(calc: Calculation) -> Derivation | None:
    """With no drains, the decay is that of the first term of Terzaghi's series for the thickest fine soil."""
    fine_units = at_the_plate(calc)[units]
    if not fine_units or calc[plate_ch].is_known:
        return None
    thickest = max(fine_units, key=lambda unit: unit.thickness)
    drainage_path = thickest.thickness / thickest.drained_faces
    designed_cv = max(thickest.sublayers, key=lambda sublayer: sublayer.thickness).properties.cv
    return Derivation(4 * Expr(drainage_path) ** 2 * calc[plate_decay] / PI**2, _BESIDE.format(x=designed_cv))
