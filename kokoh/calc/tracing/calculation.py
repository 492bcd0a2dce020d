"""A calculation computes each value when it is first read, and remembers what that value read in turn.

A formula has three ways to read a value:

    calc[value]        gives it, and puts it in the formula's trace;
    calc.has(value)    says whether it is known;
    calc.peek(value)   gives it without tracing it, for what only decides which formula applies.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.schemas.facts import ValueWarning
from kokoh.schemas.result import Column, Line
from kokoh.schemas.rows import Row, columns_in
from kokoh.schemas.rule import Scenario
from kokoh.schemas.text import Text

Position = int | float | str
Cell = float | str | None
T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Axis:
    """A way in which one value comes in several, such as by layer or by side."""

    name: str
    label: Text
    """This is a template for the name of the value `{name}` at the position `{at}`."""
    pattern: str
    """This regular expression matches a position, as it is written after a dot in an id."""

    @property
    def is_numbered(self) -> bool:
        """Whether its positions are 1, 2, 3 and so on."""
        return self.pattern.startswith("[")


Index = Mapping[Axis, Position]
"""An index says which layer, stage, side or vertical is meant."""


@dataclass(frozen=True)
class Rows:
    """The table that a report prints under a value."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]

    @classmethod
    def of(cls, row_type: type[Row], rows: Iterable[Row]) -> "Rows":
        """Return the table of those typed rows, whose fields carry their own headings."""
        return cls(columns_in(row_type), list(rows))


@dataclass(frozen=True)
class Derivation:
    """A figure with what else the report needs: how it was found, or why this formula of several applies."""

    figure: Expr | float | str | bool
    method: Text | None = None
    table: Rows | Callable[[], Rows] | None = None
    source: str | None = None
    """This replaces the source that the value declares."""
    path: str | None = None
    """An input has its path in the submission."""
    where: Text | None = None
    """This names the part of the section that governs."""
    line: Callable[[], Line] | None = None
    """This gives the slip surface that belongs to the figure."""
    band: tuple[float, float] | None = None
    """The true figure may lie anywhere in this range. It takes the place of the rule set's tolerance."""


@dataclass(eq=False, slots=True)
class Entry:
    """The record of one node having been computed at one index."""

    node: "Node[Any] | None"
    """The node is None for the work of choosing among alternatives."""
    index: Index
    suffixes: tuple[Scenario, ...] = ()
    outcome: Any = None
    """The outcome is what the node gave, or a `Missing`."""
    derivation: Derivation | None = None
    reads: dict["Entry", None] = field(default_factory=dict)
    warnings: list[ValueWarning] = field(default_factory=list)
    assumptions: frozenset[str] = frozenset()
    """These are the assumptions that it depends on, however indirectly."""

    @property
    def id(self) -> str:
        """Its id in a result, such as `fs_stage_placed.2`."""
        if self.node is None:
            return ""
        return self.node.id_at(self.index, self.suffixes)

    @property
    def is_known(self) -> bool:
        """Whether it has a figure."""
        return not isinstance(self.outcome, Missing)


class Node(Generic[T]):
    """Something that a calculation can compute. Reading it gives a `T`."""

    is_printed = False
    is_assumption = False

    def __init__(self, name: str, compute: Callable[["Calculation"], Any], per: tuple[Axis, ...]) -> None:
        self.name = name
        self.compute = compute
        self.per = per

    def id_at(self, index: Index, suffixes: Iterable[Scenario] = ()) -> str:
        """Return its id at that index, with the suffixes of those scenarios."""
        stem = "_".join([self.name, *(scenario.id for scenario in suffixes)])
        return ".".join([stem, *(str(index[axis]) for axis in self.per if axis in index)])

    def is_among(self, names: Collection[str]) -> bool:
        """Return whether a scenario's list of values and value groups includes it."""
        return False

    def fill(self, entry: Entry, calc: "Calculation") -> None:
        """Compute it, and put the outcome in the entry."""
        entry.outcome = self.compute(calc)

    def read(self, entry: Entry) -> T:
        """Return what a formula gets from the entry."""
        if isinstance(entry.outcome, Missing):
            raise MissingError(entry.outcome)
        outcome: T = entry.outcome
        return outcome


def intermediate(*per: Axis) -> Callable[[Callable[["Calculation"], T]], Node[T]]:
    """Declare work that several values share. It is not printed, and what it reads counts as read by them."""
    return lambda compute: Node(compute.__name__, compute, per)


@dataclass(eq=False)
class Ledger:
    """All that has been computed for one design, or for one scenario of it."""

    subject: Any
    """The subject is what is being calculated."""
    overrides: Mapping[str, float | str | bool | Entry] = field(default_factory=dict)
    """Each of these ids takes a given figure, or the entry of another value, in place of its own."""
    parent: "Ledger | None" = None
    """A scenario's ledger varies that of its parent."""
    scenarios: tuple[Scenario, ...] = ()
    """These scenarios lead from the design to this ledger, with its own last."""
    suffixes: tuple[Scenario, ...] = ()
    """These are those of them that name its values, in the order in which the suffixes are written."""
    assumed: frozenset[str] | None = None
    """Where only assumptions differ from the parent's, these are their names."""
    is_varied: bool = False
    """It is of the design with some figures changed, though it has no parent."""
    children: dict[str, "Ledger"] = field(default_factory=dict)
    entries: dict[tuple[object, ...], Entry] = field(default_factory=dict)
    # A ledger shares the rest with its children.
    finished: list[Entry] = field(default_factory=list)
    in_progress: list[Entry] = field(default_factory=lambda: [Entry(None, {})])
    notes: dict[object, None] = field(default_factory=dict)

    @property
    def is_as_submitted(self) -> bool:
        """Whether nothing is assumed or changed in it."""
        return not (self.scenarios or self.is_varied)

    def entry(self, node: Node[Any], index: Index) -> Entry:
        """Return the node's entry at that index, and compute it if this is the first time."""
        key = (node, *map(index.get, node.per))
        if key not in self.entries:
            self.entries[key] = self._new_entry(node, {axis: index[axis] for axis in node.per if axis in index})
        return self.entries[key]

    def take_over(self, other: "Ledger", nodes: Collection[Node[Any]]) -> None:
        """Take what another design's ledger has computed of those nodes, for an estimate that holds them still."""
        self.entries.update({key: entry for key, entry in other.entries.items() if entry.node in nodes})

    def _new_entry(self, node: Node[Any], index: Index) -> Entry:
        """A scenario takes over its parent's entry where that is the same, so that the value keeps its plain id."""
        if self.parent is None:
            return self._computed(node, index)
        stand_in = self.overrides.get(node.id_at(index))
        if isinstance(stand_in, Entry):
            return stand_in
        scenario = self.scenarios[-1]
        if node.is_among(scenario.reports):
            return self._computed(node, index)
        if self.assumed is not None and self.parent.entry(node, index).assumptions.isdisjoint(self.assumed):
            return self.parent.entry(node, index)
        entry = self._computed(node, index)
        if scenario.label and entry.derivation and not node.is_assumption:
            before = self.parent.entry(node, index)
            if (before.outcome, before.warnings) == (entry.outcome, entry.warnings):
                return before
        return entry

    def _computed(self, node: Node[Any], index: Index) -> Entry:
        entry = Entry(node, index, self.suffixes)
        self.in_progress.append(entry)
        try:
            node.fill(entry, Calculation(self, index))
        except MissingError as error:
            entry.outcome = error.missing
        finally:
            self.in_progress.pop()
        if node.is_assumption:
            entry.assumptions |= {node.name}
        self.finished.append(entry)
        return entry


@dataclass(frozen=True, slots=True)
class Calculation:
    """A ledger as seen from one index. A formula for layer 2 reads layer 2's values, unless it names another layer."""

    ledger: Ledger
    index: Index = field(default_factory=dict)

    def __getitem__(self, node: Node[T] | tuple[Node[T], int]) -> T:
        """Read a value into the trace. `calc[value, 2]` reads that of the second layer or stage."""
        if isinstance(node, tuple):
            value, number = node
            return self.at(next(axis for axis in value.per if axis.is_numbered), number)[value]
        entry = self.entry(node)
        self.trace(entry)
        return node.read(entry)

    def has(self, node: Node[Any]) -> bool:
        """Return whether a value is known."""
        return self.entry(node).is_known

    def peek(self, node: Node[T]) -> T:
        """Read a value without tracing it, where it decides whether there is a figure and not how large it is."""
        return node.read(self.entry(node))

    def at(self, axis: Axis, position: Position) -> "Calculation":
        """Return the calculation as seen from one layer, stage, side or vertical."""
        return Calculation(self.ledger, {**self.index, axis: position})

    def position(self, axis: Axis) -> Position | None:
        """Return the position along an axis, or None for the value that stands for them all."""
        return self.index.get(axis)

    def number(self, axis: Axis) -> int:
        """Return the position along a numbered axis, or 0 for the value that stands for them all."""
        return int(self.index.get(axis, 0))

    @contextmanager
    def choosing(self) -> Iterator[None]:
        """Choose among alternatives. The trace then holds the inputs that were read, but not the working."""
        reader, choice = self.ledger.in_progress[-1], Entry(None, {})
        reader.reads[choice] = None
        self.ledger.in_progress.append(choice)
        try:
            yield
        finally:
            self.ledger.in_progress.pop()
            reader.assumptions |= choice.assumptions

    def warn(self, kind: str, paths: Sequence[str] = ()) -> None:
        """Say why the value being computed may be too good. A warning in an intermediate passes to its readers."""
        self.ledger.in_progress[-1].warnings.append(ValueWarning(kind, tuple(paths)))

    def note(self, *notes: object) -> None:
        """Have the report say something of these figures: a ruling that touched them, or a condition."""
        self.ledger.notes.update(dict.fromkeys(notes))

    def entry(self, node: Node[Any]) -> Entry:
        """Return the whole record of a node. This and `trace` serve the machinery, and formulas need neither."""
        entry = self.ledger.entry(node, self.index)
        if entry.assumptions:
            self.ledger.in_progress[-1].assumptions |= entry.assumptions
        if node.is_assumption:
            self.ledger.in_progress[-1].assumptions |= {node.name}
        return entry

    def trace(self, entry: Entry) -> None:
        """Put an entry in the trace of the value being computed."""
        self.ledger.in_progress[-1].reads[entry] = None


def rests_on(calc: Calculation, *nodes: Node[Any]) -> None:
    """Trace values that a figure depends on though its formula does not show them, and report all that they lack."""
    entries = [calc.entry(node) for node in nodes]
    for entry in entries:
        calc.trace(entry)
    lacking = [entry.outcome for entry in entries if not entry.is_known and not entry.outcome.is_absent]
    if lacking:
        raise MissingError(*lacking)


def as_designed(calc: Calculation, node: Node[T]) -> T:
    """Read a value as it is under no scenario, for a choice that all scenarios must share."""
    ledger = calc.ledger
    while ledger.parent:
        ledger = ledger.parent
    entry = ledger.entry(node, calc.index)
    calc.trace(entry)
    return node.read(entry)


def is_absent(calc: Calculation, node: Node[Any]) -> bool:
    """Return whether this design has no such value, which is not the same as lacking an input for it."""
    entry = calc.entry(node)
    calc.trace(entry)
    return not entry.is_known and bool(entry.outcome.is_absent)


def either(calc: Calculation, special: Node[T], general: Node[T]) -> T:
    """Read the special value where this design has one, and otherwise the general one."""
    if is_absent(calc, special):
        return calc[general]
    return calc[special]


def share_warnings(calc: Calculation, node: Node[Any], elsewhere: Iterable[Calculation]) -> None:
    """Give the value being computed the warnings that a node has at other indices."""
    warnings: list[ValueWarning] = []
    with calc.choosing():
        for other in elsewhere:
            entry = other.entry(node)
            calc.trace(entry)
            warnings += entry.warnings
    for warning in warnings:
        calc.warn(warning.kind, warning.paths)
