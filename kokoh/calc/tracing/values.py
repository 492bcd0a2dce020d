"""Declares a value once, beside its formula. Its id is the name of its function.

    @composite.number("s_dm", "kPa", "Design shear strength", "Kuat geser rencana", equation(1))
    def s_dm(calc: Calculation) -> Expr:
        return calc[f_r] * calc[f_c] * calc[q_dm] / 2

A formula returns a figure, a `Derivation`, or None where this design has no such value.
"""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import isfinite
from typing import Any, NamedTuple, TypeVar, cast

from kokoh.calc.tracing.calculation import Axis, Calculation, Derivation, Entry, Index, Ledger, Node, Position
from kokoh.calc.tracing.expression import Expr, Missing
from kokoh.schemas.rule import Scenario
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for

T = TypeVar("T")
Formula = Callable[[Calculation], Expr | float | str | bool | Derivation | None]

ABSENT = Missing(is_absent=True)
_NOT_FINITE = Missing(reason=Text("The method gave no finite figure.", "Metodenya tidak menghasilkan angka berhingga."))
_LONGEST_ID = 200

DECLARED: dict[str, "Value[Any]"] = {}


@dataclass(frozen=True)
class About:
    """What a report prints beside a value."""

    label: Text
    symbol: str = ""
    unit: str = ""
    source: str = ""
    bare: bool = True
    """A bare value also comes without a layer's or a stage's number."""
    choices: tuple[str, ...] = ()


class Value(Node[T]):
    """A node that has an id, so that rules, claims and reports can name it."""

    kind = "number"
    is_printed = True

    def __init__(self, name: str, formula: Formula, per: tuple[Axis, ...], group: "ValueGroup", about: About) -> None:
        super().__init__(name, formula, per)
        self.group = group
        self.about = about
        if DECLARED.setdefault(name, self) is not self:
            raise ValueError(f"{name} is declared twice")

    def is_among(self, names: Collection[str]) -> bool:
        """Return whether the list names it or its group."""
        return self.name in names or self.group.name in names

    def fill(self, entry: Entry, calc: Calculation) -> None:
        """Apply the formula. An override replaces the figure, but keeps the formula's warnings and what it lacks."""
        answer = None
        if self.group.exists is None or calc.peek(self.group.exists):
            answer = self.compute(calc)
        override = self._override(entry, calc.ledger)
        if answer is None:
            answer = override
        if answer is None:
            entry.outcome = ABSENT
            return
        if not isinstance(answer, Derivation):
            answer = Derivation(cast(Any, answer))
        entry.derivation = answer
        entry.outcome = _outcome_of(answer.figure)
        if override is not None and entry.is_known:
            entry.outcome = override

    def _override(self, entry: Entry, ledger: Ledger) -> Any:
        """A value that a scenario reports is a figure in its own right, so a claim on the plain one leaves it alone."""
        if not ledger.overrides:
            return None
        reporting = [scenario for scenario in entry.suffixes if self.is_among(scenario.reports)]
        return ledger.overrides.get(self.id_at(entry.index, reporting))

    def named_at(self, index: Index, suffixes: Iterable[Scenario] = ()) -> tuple[Text, str]:
        """Return its name and its symbol at that index, under those scenarios."""
        name, symbol = self.about.label, self.about.symbol
        for axis in self.per:
            if axis in index:
                name = axis.label.format(name=name, at=word_for(str(index[axis]).lstrip("x")))
                symbol = _marked(symbol, str(index[axis]))
        for scenario in suffixes:
            name = joined(filter(None, [name, scenario.label]), ", ")
            symbol = _marked(symbol, scenario.mark)
        return name, symbol


def _outcome_of(figure: Expr | float | str | bool) -> Missing | float | str | bool:
    outcome = figure.outcome if isinstance(figure, Expr) else figure
    if isinstance(outcome, Missing | str | bool):
        return outcome
    if not isfinite(outcome):
        return _NOT_FINITE
    return float(outcome)


def _marked(symbol: str, mark: str) -> str:
    """Letters and digits join the symbol's subscript, and any other mark follows the symbol."""
    if not symbol:
        return symbol
    if not mark[0].isalnum():
        return symbol + mark
    if "_" in symbol:
        return f"{symbol},{mark}"
    return f"{symbol}_{mark}"


class Number(Value[Expr]):
    """A value that is a number."""

    def read(self, entry: Entry) -> Expr:
        """Return it as an expression, even if it is missing, so that one formula gathers all that it lacks."""
        return Expr(entry.outcome, entry.id)


class Word(Value[str]):
    """A value that is text, such as a site class."""

    kind = "text"


class Flag(Value[bool]):
    """A value that is true or false, for a rule's conditions. Its `method` is a detail that a message may quote."""

    kind = "flag"
    is_printed = False


V = TypeVar("V", bound=Value[Any])


def assumption(value: V) -> V:
    """Mark a value that no file gives, and that only a scenario sets. Its formula gives it as the design is submitted.

    A scenario that sets only assumptions shares with the design all the work that does not depend on them.
    """
    value.is_assumption = True
    value.is_printed = False
    return value


@dataclass(eq=False)
class ValueGroup:
    """Values that belong together: a result that holds one of them holds them all."""

    name: str
    exists: Flag | None = None
    """Where this flag is false, the design has no such values."""
    per: tuple[Axis, ...] = ()
    shown_for: tuple[str, ...] = ()
    """The reader of these topics wants the values even if no check does."""
    has_two_sides: Node[bool] | None = None
    """Where this is true the two sides of the road differ, and a check on these values is made on both."""

    def number(
        self, symbol: str, unit: str, en: str, id: str, source: str = "", per: tuple[Axis, ...] = (), bare: bool = False
    ) -> Callable[[Formula], Number]:
        """Declare a number. One that comes by layer or stage is `bare` if it also has a figure for them all."""
        axes = (*per, *self.per)
        about = About(Text(en, id), symbol, unit, source, bare or not any(axis.is_numbered for axis in axes))
        return lambda formula: Number(formula.__name__, formula, axes, self, about)

    def word(self, en: str, id: str, source: str = "", per: tuple[Axis, ...] = ()) -> Callable[[Formula], Word]:
        """Declare a value that is text."""
        about = About(Text(en, id), source=source, bare=not per)
        return lambda formula: Word(formula.__name__, formula, (*per, *self.per), self, about)

    def flag(self, en: str, id: str) -> Callable[[Formula], Flag]:
        """Declare a value that is true or false."""
        about = About(Text(en, id), bare=not any(axis.is_numbered for axis in self.per))
        return lambda formula: Flag(formula.__name__, formula, self.per, self, about)


class Reference(NamedTuple):
    """What an id stands for. `fs_stage_placed.2` is `fs_stage`, in stage 2, under the scenario `placed`."""

    value: Value[Any]
    at: Index
    suffixes: tuple[str, ...]


@lru_cache(maxsize=8192)
def find(value_id: str, known_suffixes: tuple[str, ...] = ()) -> Reference | None:
    """Return what an id stands for, or None if it stands for nothing."""
    stem, *positions = value_id[:_LONGEST_ID].split(".")
    suffixes: list[str] = []
    for suffix in reversed(known_suffixes):
        if stem not in DECLARED and stem.endswith(f"_{suffix}"):
            stem = stem.removesuffix(f"_{suffix}")
            suffixes.insert(0, suffix)
    if stem not in DECLARED:
        return None
    value = DECLARED[stem]
    index: dict[Axis, Position] = {}
    for axis in value.per:
        if positions and re.fullmatch(axis.pattern, positions[0], re.ASCII):
            index[axis] = positions.pop(0)
            if axis.is_numbered:
                index[axis] = int(index[axis])
    if positions or not (value.about.bare or any(axis.is_numbered for axis in index)):
        return None
    return Reference(value, index, tuple(suffixes))
