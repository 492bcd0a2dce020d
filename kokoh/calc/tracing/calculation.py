"""The calculation sheet. A value is computed when it is first read, and remembers what it read in turn."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.schemas.result import Line
from kokoh.schemas.text import Text

T = TypeVar("T")
Position = int | float | str
Cell = float | str | None
Heading = tuple[str | Text, str]
"""A symbol or a word, and a unit."""


@dataclass(frozen=True, eq=False)
class Axis:
    """A way in which one value comes in several: by layer, by side, or once more under another assumption."""

    name: str
    label: Text
    """Of a value's `{name}` at position `{at}`."""
    pattern: str = ""
    """What a position looks like after a dot in an id. With none, the only position is `name`, after a `_`."""
    mark: str = "{at}"
    """Added to the symbol's subscript or, where it is no letter or digit, to the symbol."""

    @property
    def is_numbered(self) -> bool:
        return self.pattern.startswith("[")


Index = Mapping[Axis, Position]


@dataclass(frozen=True)
class Rows:
    columns: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Derivation:
    """A figure with what else the report needs: how it was found, or why this formula of several applies."""

    figure: Expr | float | str | bool
    method: Text | None = None
    table: Rows | Callable[[], Rows] | None = None
    source: str | None = None
    """Where it is not the one declared."""
    path: str | None = None
    """Of an input."""
    where: Text | None = None
    """The part of the section that governs."""
    line: Callable[[], Line] | None = None


@dataclass(frozen=True)
class Doubt:
    """Why a value may be too good. With `instead`, only if a check would not also pass on those others."""

    kind: str
    paths: tuple[str, ...]
    instead: Mapping["Node[Any]", tuple["Calculation", "Node[Any]"]]


@dataclass(eq=False, slots=True)
class Entry:
    node: "Node[Any] | None"
    """None for the work of making a choice."""
    place: Index
    outcome: Any = None
    """What the node gave, or a `Gap`."""
    derivation: Derivation | None = None
    reads: dict["Entry", None] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.node.id_at(self.place) if self.node else ""

    @property
    def is_known(self) -> bool:
        return not isinstance(self.outcome, Missing)


class Node(Generic[T]):
    """Something on the sheet. Reading it gives a `T`."""

    is_printed = False

    def __init__(self, name: str, compute: Callable[["Calculation"], Any], per: tuple[Axis, ...]) -> None:
        self.name, self.compute, self.per = name, compute, per

    def id_at(self, place: Index) -> str:
        endings = (f"_{axis.name}" for axis in self.per if axis in place and not axis.pattern)
        positions = (f".{place[axis]}" for axis in self.per if axis in place and axis.pattern)
        return "".join((self.name, *endings, *positions))

    def fill(self, entry: Entry, calc: "Calculation") -> None:
        entry.outcome = self.compute(calc)

    def read(self, entry: Entry) -> T:
        if isinstance(entry.outcome, Missing):
            raise MissingError(entry.outcome)
        outcome: T = entry.outcome
        return outcome


def intermediate(*per: Axis) -> Callable[[Callable[["Calculation"], T]], Node[T]]:
    """Work that several values share. It is not printed, and what it read counts as read by them."""
    return lambda compute: Node(compute.__name__, compute, per)


@dataclass
class Ledger:
    subject: Any
    """What is being calculated."""
    overrides: Mapping[str, float | str] = field(default_factory=dict)
    """Figures to put in place of ours, for a designer's claim or a cautious twin."""
    entries: dict[tuple[object, ...], Entry] = field(default_factory=dict)
    """In the order in which they were finished."""
    open: list[Entry] = field(default_factory=lambda: [Entry(None, {})])
    notes: dict[object, None] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Calculation:
    """The ledger, as seen from one place along the axes."""

    ledger: Ledger
    place: Index = field(default_factory=dict)

    def __getitem__(self, node: Node[T] | tuple[Node[T], int]) -> T:
        """`sheet[value, 2]` is that of the second layer or stage."""
        if isinstance(node, tuple):
            return self.at(next(axis for axis in node[0].per if axis.is_numbered), node[1])[node[0]]
        return node.read(self.entry(node))

    def entry(self, node: Node[Any], is_read: bool = True) -> Entry:
        ledger, key = self.ledger, (node, *map(self.place.get, node.per))
        entry = ledger.entries.get(key)
        if entry is None:
            entry = Entry(node, {axis: self.place[axis] for axis in node.per if axis in self.place})
            ledger.open.append(entry)
            try:
                node.fill(entry, Calculation(ledger, entry.place))
            except MissingError as error:
                entry.outcome = error.gap
            finally:
                ledger.open.pop()
            ledger.entries[key] = entry
        if is_read:
            ledger.open[-1].reads[entry] = None
        return entry

    def uses(self, *nodes: Node[Any]) -> None:
        """For what a figure rests on without being in its formula. It shares their gaps."""
        if gaps := [
            one for node in nodes if isinstance(one := self.entry(node).outcome, Missing) and not one.is_absent
        ]:
            raise MissingError(*gaps)

    def peek(self, node: Node[T]) -> T:
        """For what decides whether there is a value, and not how large it is."""
        return node.read(self.entry(node, is_read=False))

    def at_all(self, node: Node[Any]) -> bool:
        """Whether it is known, without resting on it."""
        return self.entry(node, is_read=False).is_known

    def either(self, special: Node[T], general: Node[T]) -> T:
        """The first where this design has it."""
        outcome = self.entry(special).outcome
        return self[general if isinstance(outcome, Missing) and outcome.is_absent else special]

    def has(self, node: Node[Any]) -> bool:
        return self.entry(node).is_known

    def at(self, axis: Axis, position: Position | None = None) -> "Calculation":
        return Calculation(self.ledger, {**self.place, axis: axis.name if position is None else position})

    def off(self, axis: Axis) -> "Calculation":
        return Calculation(self.ledger, {other: at for other, at in self.place.items() if other is not axis})

    def where(self, axis: Axis) -> Position | None:
        return self.place.get(axis)

    def number(self, axis: Axis) -> int:
        """Along a numbered axis; 0 for the value of them all."""
        return int(self.place.get(axis, 0))

    @contextmanager
    def choosing(self) -> Iterator[None]:
        """What is read only to choose among alternatives is traced by its inputs, and its working is not printed."""
        choice = Entry(None, {})
        self.ledger.open[-1].reads[choice] = None
        self.ledger.open.append(choice)
        try:
            yield
        finally:
            self.ledger.open.pop()

    def doubt(
        self,
        kind: str,
        paths: Sequence[str] = (),
        instead: Mapping[Node[Any], tuple["Calculation", Node[Any]]] | None = None,
    ) -> None:
        """On the value being computed or, in a step, on those that read it."""
        self.ledger.open[-1].doubts.append(Doubt(kind, tuple(paths), instead or {}))

    def shares_doubts(self, node: Node[Any], elsewhere: Iterable["Calculation"]) -> None:
        with self.choosing():
            entries = [calc.entry(node) for calc in elsewhere]
        self.ledger.open[-1].doubts += [doubt for entry in entries for doubt in entry.doubts]

    def note(self, *notes: object) -> None:
        """What the report must say of these figures: a ruling that touched them, or a condition."""
        self.ledger.notes |= dict.fromkeys(notes)
