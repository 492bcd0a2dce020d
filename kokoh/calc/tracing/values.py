"""Declares a value once, beside its formula. Its id is the name of its function.

@material.number("s_dm", "kPa", "Design shear strength", "Kuat geser rencana", equation(1))
def s_dm(sheet: Sheet) -> Expr:
    return sheet[f_r] * sheet[f_c] * sheet[q_dm] / 2

A formula gives a figure, or a `Worked` one, or None where this design has no such value.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from math import isfinite
from typing import Any, TypeVar

from kokoh.calc.tracing.calculation import Axis, Calculation, Derivation, Entry, Index, Node, Position
from kokoh.calc.tracing.expression import Expr, Missing
from kokoh.schemas.text import Text
from kokoh.schemas.words import word_for

T = TypeVar("T")
Formula = Callable[[Calculation], Expr | float | str | bool | Derivation | None]

ABSENT = Missing(is_absent=True)
_NOT_FINITE = Missing(reason=Text("The method gave no finite figure.", "Metodenya tidak menghasilkan angka berhingga."))

DECLARED: dict[str, "Value[Any]"] = {}


@dataclass(frozen=True)
class About:
    label: Text
    symbol: str = ""
    unit: str = ""
    source: str = ""
    bare: bool = True
    """It also comes without a layer's or a stage's number."""
    choices: tuple[str, ...] = ()


class Value(Node[T]):
    kind = "number"
    is_printed = True

    def __init__(self, name: str, formula: Formula, per: tuple[Axis, ...], group: "ValueGroup", about: About) -> None:
        super().__init__(name, formula, per)
        self.group, self.about = group, about
        if DECLARED.setdefault(name, self) is not self:
            raise ValueError(f"{name} is declared twice")
        group.values.append(self)

    def fill(self, entry: Entry, calc: Calculation) -> None:
        exists = self.group.exists
        found = self.compute(calc) if exists is None or calc.peek(exists) else None
        found = calc.ledger.overrides.get(entry.id) if found is None and calc.ledger.overrides else found
        if found is None:
            entry.outcome = ABSENT
            return
        entry.derivation = found if isinstance(found, Derivation) else Derivation(found)
        given = entry.derivation.figure
        figure = given.outcome if isinstance(given, Expr) else given
        if isinstance(figure, Missing):
            entry.outcome = figure
        elif calc.ledger.overrides and entry.id in calc.ledger.overrides:
            entry.outcome = calc.ledger.overrides[entry.id]
        else:
            entry.outcome = (
                figure if isinstance(figure, str | bool) else float(figure) if isfinite(figure) else _NOT_FINITE
            )

    def named_at(self, place: Index) -> tuple[Text, str]:
        """Its name and its symbol there."""
        label, symbol = self.about.label, self.about.symbol
        for axis in (axis for axis in self.per if axis in place):
            label = axis.label.format(name=label, at=word_for(str(place[axis]).lstrip("x")))
            mark = axis.mark.format(at=place[axis])
            joint = "" if not mark[0].isalnum() else "," if "_" in symbol else "_"
            symbol = symbol and symbol + joint + mark
        return label, symbol


class Number(Value[Expr]):
    def read(self, entry: Entry) -> Expr:
        """A gap is carried on, so that one formula gathers all that it lacks."""
        return Expr(entry.outcome, entry.id)


class Word(Value[str]):
    kind = "text"


class Flag(Value[bool]):
    """True or false, for a rule's `when`. Its `method` is a detail that the rule's message may quote."""

    kind = "flag"
    is_printed = False


@dataclass(eq=False)
class ValueGroup:
    """Values that belong together: a result that holds one of them holds them all."""

    name: str
    exists: Flag | None = None
    """Without it there are no such values."""
    per: tuple[Axis, ...] = ()
    shown_for: tuple[str, ...] = ()
    """Topics whose reader wants them even if no check does."""
    values: list[Value[Any]] = field(default_factory=list)

    def number(
        self, symbol: str, unit: str, en: str, id: str, source: str = "", per: tuple[Axis, ...] = (), bare: bool = False
    ) -> Callable[[Formula], Number]:
        about = About(
            Text(en, id), symbol, unit, source, bare or not any(axis.is_numbered for axis in (*per, *self.per))
        )
        return lambda formula: Number(formula.__name__, formula, (*per, *self.per), self, about)

    def word(self, en: str, id: str, source: str = "", per: tuple[Axis, ...] = ()) -> Callable[[Formula], Word]:
        about = About(Text(en, id), source=source, bare=not per)
        return lambda formula: Word(formula.__name__, formula, (*per, *self.per), self, about)

    def flag(self, en: str, id: str) -> Callable[[Formula], Flag]:
        about = About(Text(en, id), bare=not any(axis.is_numbered for axis in self.per))
        return lambda formula: Flag(formula.__name__, formula, self.per, self, about)


@lru_cache(maxsize=8192)
def find(value_id: str) -> tuple[Value[Any], Index] | None:
    """The value and the place that an id stands for."""
    stem, *positions = value_id[:200].split(".")
    endings: list[str] = []
    while stem not in DECLARED and "_" in stem:
        stem, _, ending = stem.rpartition("_")
        endings.append(ending)
    if (value := DECLARED.get(stem)) is None:
        return None
    place: dict[Axis, Position] = {axis: axis.name for axis in value.per if not axis.pattern and axis.name in endings}
    for axis in value.per:
        if axis.pattern and positions and re.fullmatch(axis.pattern, positions[0], re.ASCII):
            place[axis] = int(positions.pop(0)) if axis.is_numbered else positions.pop(0)
    is_whole = value.about.bare or any(axis.is_numbered for axis in place)
    return (value, place) if is_whole and value.id_at(place) == value_id else None
