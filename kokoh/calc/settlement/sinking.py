"""Fill sinks, so more must be placed than the road's height (4.9.3)."""

from kokoh.calc.expression import Expr, Gap, GapError, Operand, largest
from kokoh.calc.ground import WATER
from kokoh.calc.job import Job, once
from kokoh.calc.settlement.final import primary
from kokoh.calc.settlement.history import primary_under
from kokoh.calc.sources import clause
from kokoh.schemas.text import Text

_MOST_ROUNDS = 200
_ITERATED = Text(
    "Primary settlement under the fill and the net weight of its sunk part, repeated until it no longer changes",
    "Penurunan primer akibat timbunan dan berat bersih bagiannya yang terbenam, diulang sampai tidak berubah",
)
_ENDLESS = Text(
    "The fill sinks faster than it rises, so no height of fill reaches the road's level.",
    "Timbunan terbenam lebih cepat daripada naiknya, sehingga elevasi jalan tidak pernah tercapai.",
)


def _net_weight(job: Job, sunk: Operand) -> Expr:
    """The part below the water table is buoyant."""
    below_water = sunk if job.ground.water_table <= 0 else largest(0, sunk - job.sheet["water_table"])
    return largest(0, job.sheet["fill_unit_weight"] * sunk - WATER * below_water)


@once
def sinking(job: Job) -> None:
    sheet, source = job.sheet, clause("4.9.3")
    primary(job)
    with sheet.attempt("settlement_sunk"):
        sunk = sheet["settlement_primary"].value
        for _ in range(_MOST_ROUNDS):
            before, sunk = sunk, primary_under(job, _net_weight(job, sunk).value)
            if abs(sunk - before) < 1e-4 * sunk + 1e-9:
                sheet.record("settlement_sunk", sunk, source, _ITERATED, ["settlement_primary"])
                break
        else:
            raise GapError(Gap(reason=_ENDLESS))
    sheet.let("sunk_load", _net_weight(job, sheet["settlement_sunk"]), source)
    sheet.let("placed_height", sheet["height"] + sheet["settlement_sunk"], source)
    sheet.note("placed")
