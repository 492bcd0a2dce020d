"""Follows a value back to what it was computed from, and writes it out for a result."""

from collections.abc import Collection, Iterable, Iterator

from kokoh.calc.tracing.calculation import Calculation, Cell, Derivation, Entry
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import Value
from kokoh.schemas import result
from kokoh.schemas.facts import ValueWarning


def tidy(number: float, digits: int = 10) -> float:
    """Round off the last bits, which differ between processors, and the sign of a zero."""
    return float(f"{number:.{digits}g}") + 0.0


def is_input(entry: Entry) -> bool:
    """Return whether the entry was read from the submission."""
    return entry.derivation is not None and entry.derivation.path is not None


def is_printed(entry: Entry) -> bool:
    """Return whether a result can hold the entry."""
    return entry.is_known and entry.node is not None and (entry.node.is_printed or is_input(entry))


def inputs_of(entry: Entry) -> list[Entry]:
    """Return the values that an entry read, itself or through intermediates. A choice gives only its inputs."""
    sources: dict[Entry, None] = {}
    visited: set[tuple[Entry, bool]] = set()

    def visit(reader: Entry, is_choosing: bool) -> None:
        for read in reader.reads:
            if is_input(read) or (is_printed(read) and not is_choosing):
                sources[read] = None
            elif (read, is_choosing) not in visited:
                visited.add((read, is_choosing))
                visit(read, is_choosing or read.node is None)

    visit(entry, is_choosing=False)
    return list(sources)


def ancestry(entries: Iterable[Entry]) -> dict[Entry, list[Entry]]:
    """Return those entries and all that they were computed from, each with the values that it read."""
    sources: dict[Entry, list[Entry]] = {}
    waiting = list(entries)
    while waiting:
        entry = waiting.pop()
        if entry not in sources and is_printed(entry):
            sources[entry] = inputs_of(entry)
            waiting += sources[entry]
    return sources


def in_order(calc: Calculation, entries: Collection[Entry]) -> list[Entry]:
    """Return those entries in the order in which they were finished, so that each follows what it read."""
    return [entry for entry in calc.ledger.finished if entry in entries]


def warnings_on(entry: Entry) -> Iterator[ValueWarning]:
    """Yield an entry's own warnings, and those of the intermediates that it read itself."""
    yield from entry.warnings
    for read in entry.reads:
        if read.node and not isinstance(read.node, Value):
            yield from read.warnings


def written(entry: Entry, sources: Iterable[Entry]) -> result.Value:
    """Return a known value as a result holds it."""
    value, derivation = entry.node, entry.derivation
    assert isinstance(value, Value)
    assert derivation is not None
    name, symbol = value.named_at(entry.index, entry.suffixes)
    formula = derivation.method and derivation.method.en
    substitution = None
    inputs = [source.id for source in sources]
    if isinstance(derivation.figure, Expr):
        formula = derivation.figure.formula()
        substitution = derivation.figure.substitution()
        inputs = [*derivation.figure.ids(), *inputs]
    figure = entry.outcome
    if not isinstance(figure, str | bool):
        figure = tidy(figure)
    return result.Value(
        value=figure,
        unit=value.about.unit,
        name=name,
        symbol=symbol,
        source="input" if derivation.path else derivation.source or value.about.source,
        formula=formula,
        substitution=substitution,
        inputs=tuple(dict.fromkeys(inputs)),
        path=derivation.path,
        method=derivation.method,
        table=_table(derivation),
    )


def _table(derivation: Derivation) -> result.Table | None:
    table = derivation.table
    if table is None:
        return None
    if callable(table):
        table = table()
    return result.Table(
        columns=tuple(table.columns),
        rows=tuple(tuple(map(_cell, row)) for row in table.rows),
    )


def _cell(content: Cell) -> Cell:
    if content is None or isinstance(content, str):
        return content
    if abs(content) < 100:
        return tidy(round(content, 9), 6)
    return round(content, 4) + 0.0
