"""Finds whether the designer's own figures agree with the computed ones."""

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
    "A figure agrees if it is within {percent} % of ours, or half its last typed digit",
    "Suatu angka sesuai bila selisihnya paling banyak {percent} %, atau setengah digit terakhir yang diketik",
)
_BY_HAND = {"t90": "t90_hand", "settlement_primary": "settlement_hand"}
"""A designer's t_90 may be that of one equivalent c_v, and their settlement a sum over their own sublayers."""
_UNITS_OF_THOUSANDS = ("kPa", "kN", "days")
"""Figures in these units run into thousands, so a typed point may be a thousands separator."""
_NEARER_THOUSANDS = 30
"""This is about √1000. A computed figure that many times the claim is nearer to the claim read as thousands."""


@dataclass(frozen=True)
class Figure:
    """A designer's figure beside the computed one, in the unit of the computed one."""

    entry: Entry
    claimed: float | str
    computed: float | str | None
    agrees: bool
    held_against: str | None = None
    """This is the id of the hand method's figure, where the claim agrees with that alone."""
    held_figure: float | None = None


def compared(calc: Calculation, value_id: str, typed: str) -> Figure:
    """Compare a figure, as the designer typed it, with the value of that id."""
    figure = _compared(calc, value_id, typed)
    if figure.agrees or value_id not in _BY_HAND:
        return figure
    by_hand = _compared(calc, _BY_HAND[value_id], typed)
    if by_hand.agrees and isinstance(by_hand.computed, float):
        return replace(figure, agrees=True, held_against=_BY_HAND[value_id], held_figure=by_hand.computed)
    return figure


def _compared(calc: Calculation, value_id: str, typed: str) -> Figure:
    entry = entry_of(calc, value_id)
    assert entry is not None
    assert isinstance(entry.node, Value)
    if entry.node.kind == "text":
        return _compared_word(entry, typed)
    return _compared_number(calc, entry, Reading(typed), entry.node.about.unit)


def _compared_word(entry: Entry, typed: str) -> Figure:
    if not entry.is_known:
        return Figure(entry, claimed=typed, computed=None, agrees=False)
    computed = entry.outcome
    if choice_for(typed, [computed]) is None:
        return Figure(entry, claimed=typed, computed=computed, agrees=False)
    return Figure(entry, claimed=str(computed), computed=computed, agrees=True)


def _compared_number(calc: Calculation, entry: Entry, reading: Reading, unit: str) -> Figure:
    if entry.id.startswith("degree") and not reading.unit and reading.number > 1:
        # A degree of consolidation is as often typed in per cent.
        reading.unit = "%"
    claimed = converted(reading.number, reading.unit, unit)
    computed = entry.outcome
    if not isinstance(computed, float):
        return Figure(entry, claimed, computed=None, agrees=False)
    last_digit = abs(converted(reading.number + reading.last_digit, reading.unit, unit) - claimed)
    # `1.233` for a force of 1233 has a thousands separator.
    may_be_thousands = reading.as_thousands and unit.startswith(_UNITS_OF_THOUSANDS)
    if may_be_thousands and abs(computed) > _NEARER_THOUSANDS * abs(claimed):
        claimed *= 1000
        last_digit *= 1000
    tolerance = max(parameter(calc, "claim_tolerance") * abs(computed), last_digit / 2)
    return Figure(entry, claimed, tidy(computed), agrees=abs(claimed - computed) <= tolerance * (1 + 1e-9))


@ValueGroup("claims", given.has_claims).number(
    "n_≠", "", "Designer's figures that differ from ours", "Angka perencana yang berbeda", RULING
)
def claims_differing(calc: Calculation) -> Derivation:
    figures = [compared(calc, value_id, typed) for value_id, typed in design(calc).section.claims.items()]
    method = _COUNTED.format(percent=100 * parameter(calc, "claim_tolerance"))
    return Derivation(sum(not figure.agrees for figure in figures), method)
