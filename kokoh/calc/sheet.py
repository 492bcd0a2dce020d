"""The calculation sheet: every value with its source, and all that the rules and the report must know about it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from math import isfinite

from kokoh.calc.expression import Expr, Gap, GapError, Operand, expression
from kokoh.schemas.facts import Doubt, Facts, Flag
from kokoh.schemas.text import Text

Cell = float | str | None
Heading = tuple[str | Text, str]
"""A symbol or a word, and a unit."""
_NOT_FINITE = Text("The method gave no finite figure.", "Metodenya tidak menghasilkan angka berhingga.")


@dataclass(frozen=True)
class Rows:
    columns: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Branch:
    """Why one formula of several applies, and the values that decided it."""

    why: Text
    values: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Entry:
    value: float | str | bool
    source: str
    expr: Expr | None = None
    method: Text | None = None
    inputs: tuple[str, ...] = ()
    table: Rows | None = None
    path: str | None = None


@dataclass
class Sheet:
    entries: dict[str, Entry] = field(default_factory=dict)
    gaps: dict[str, Gap] = field(default_factory=dict)
    flags: dict[str, Flag] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    notes: dict[str, None] = field(default_factory=dict)
    conditions: list[Text] = field(default_factory=list)
    overrides: Mapping[str, float | str] = field(default_factory=dict)
    """Figures to put in place of ours, to see what turns on a designer's claim."""

    def __getitem__(self, value_id: str) -> Expr:
        if value_id in self.gaps:
            return Expr(self.gaps[value_id], value_id)
        return Expr(float(self.entries[value_id].value), value_id)

    def __contains__(self, value_id: str) -> bool:
        return value_id in self.entries

    def given(self, value_id: str, value: float | str | bool | None, path: str) -> None:
        if value is None:
            self.gaps[value_id] = Gap((path,))
        else:
            self._enter(value_id, Entry(value, "input", path=path))

    def let(self, value_id: str, formula: Operand, source: str, branch: Branch | None = None) -> Expr:
        """A value from a formula."""
        expr = expression(formula)
        if isinstance(expr.outcome, Gap):
            self.gaps[value_id] = expr.outcome
        else:
            inputs = self._known([*expr.ids(), *(branch.values if branch else ())])
            self._enter(value_id, Entry(expr.outcome, source, expr, branch.why if branch else None, inputs))
        return self[value_id]

    def record(
        self,
        value_id: str,
        value: float,
        source: str,
        method: Text,
        inputs: Iterable[str] = (),
        table: Rows | None = None,
    ) -> Expr:
        """A value from a table, a search or an integral."""
        if isfinite(value):
            self._enter(value_id, Entry(float(value), source, None, method, self._known(inputs), table))
        else:
            self.gaps[value_id] = Gap(reason=_NOT_FINITE)
        return self[value_id]

    def classify(self, value_id: str, word: str, source: str, method: Text, inputs: Iterable[str] = ()) -> None:
        self._enter(value_id, Entry(word, source, None, method, self._known(inputs)))

    def flag(self, name: str, holds: bool, because: Iterable[str] = (), detail: Text | None = None) -> None:
        self.flags[name] = Flag(bool(holds), self._known(because), detail)

    def doubt(
        self, kind: str, on: Iterable[str], instead: Mapping[str, str] | None = None, paths: Iterable[str] = ()
    ) -> None:
        """The values `on` may be too good. With `instead`, only if a check would not also pass on those others."""
        self.doubts.append(Doubt(kind, tuple(on), dict(instead or {}), tuple(paths)))

    def note(self, *note_ids: str) -> None:
        """Misprints and rulings that touched these figures."""
        self.notes |= dict.fromkeys(note_ids)

    @contextmanager
    def attempt(self, *value_ids: str) -> Iterator[None]:
        """Where the work meets a gap, those of these values that it has not reached get that gap."""
        try:
            yield
        except GapError as error:
            self.gaps |= {key: error.gap for key in value_ids if key not in self.entries}

    def ancestors(self, value_ids: Iterable[str]) -> set[str]:
        """Those values, and all that they were computed from."""
        found, waiting = set(), list(value_ids)
        while waiting:
            if (key := waiting.pop()) in self.entries and key not in found:
                found.add(key)
                waiting += self.entries[key].inputs
        return found

    def facts(self) -> Facts:
        return Facts(
            values={key: entry.value for key, entry in self.entries.items()},
            gaps={key: (gap.paths, gap.reason) for key, gap in self.gaps.items()},
            flags=self.flags,
            doubts=tuple(self.doubts),
        )

    def _enter(self, value_id: str, entry: Entry) -> None:
        self.gaps.pop(value_id, None)
        self.entries[value_id] = replace(entry, value=self.overrides[value_id]) if value_id in self.overrides else entry

    def _known(self, inputs: Iterable[str]) -> tuple[str, ...]:
        return tuple(key for key in dict.fromkeys(inputs) if key in self.entries)
