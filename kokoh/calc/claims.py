"""Whether the designer's own figures agree with ours."""

from dataclasses import dataclass, replace

from kokoh.calc import given
from kokoh.calc.design import design, parameter
from kokoh.calc.scenarios import entry_of
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Entry
from kokoh.calc.tracing.trail import tidy
from kokoh.calc.tracing.values import Value, ValueGroup
from kokoh.schemas.numbers import Reading
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted
from kokoh.schemas.words import choice_for

_COUNTED = Text(
    "A figure agrees if it is within 2 % of ours, or half its last typed digit",
    "Suatu angka sesuai bila selisihnya paling banyak 2 %, atau setengah digit terakhir yang diketik",
)


@dataclass(frozen=True)
class Figure:
    entry: Entry
    claimed: float | str
    computed: float | str | None
    agrees: bool


def compared(calc: Calculation, value_id: str, typed: str) -> Figure:
    """A designer's t_90 may be that of one equivalent c_v."""
    figure = _compared(calc, value_id, typed)
    return replace(figure, agrees=True) if value_id == "t90" and _compared(calc, "t90_hand", typed).agrees else figure


def _compared(calc: Calculation, value_id: str, typed: str) -> Figure:
    entry = entry_of(calc, value_id)
    assert entry is not None
    value = entry.node
    assert isinstance(value, Value)
    ours, unit = entry.outcome if entry.is_known else None, value.about.unit
    if value.kind == "text":
        agrees = ours is not None and choice_for(typed, [ours]) is not None
        return Figure(entry, str(ours) if agrees else typed, ours, agrees)
    reading = Reading(typed)
    claimed = converted(reading.number, reading.unit, unit)
    last_digit = abs(converted(reading.number + reading.last_digit, reading.unit, unit) - claimed)
    if not isinstance(ours, float):
        return Figure(entry, claimed, None, False)
    # `1.233` for a force of 1233 has a thousands separator.
    if reading.as_thousands and unit.startswith(("kPa", "kN", "days")) and abs(ours) > 30 * abs(claimed):
        claimed, last_digit = claimed * 1000, last_digit * 1000
    within = max(parameter(calc, "claim_tolerance") * abs(ours), last_digit / 2) * (1 + 1e-9)
    return Figure(entry, claimed, tidy(ours), abs(claimed - ours) <= within)


@ValueGroup("claims", given.has_claims).number(
    "n_≠", "", "Designer's figures that differ from ours", "Angka perencana yang berbeda", RULING
)
def claims_differing(calc: Calculation) -> Derivation:
    claims = design(calc).section.claims
    return Derivation(sum(not compared(calc, key, typed).agrees for key, typed in claims.items()), _COUNTED)
