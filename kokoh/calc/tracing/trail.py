"""Follows a value back to what it was computed from, and writes it out for a result."""

from collections.abc import Iterable, Iterator

from kokoh.calc.tracing.calculation import Cell, Derivation, Doubt, Entry, Rows
from kokoh.calc.tracing.expression import Expr
from kokoh.calc.tracing.values import Value
from kokoh.schemas import result


def tidy(number: float, digits: int = 10) -> float:
    """Without the last bits, which differ between processors, and without a negative zero."""
    return float(f"{number:.{digits}g}") + 0.0


def is_input(entry: Entry) -> bool:
    return entry.derivation is not None and entry.derivation.path is not None


def _is_printed(entry: Entry) -> bool:
    return entry.is_known and entry.node is not None and (entry.node.is_printed or is_input(entry))


def inputs_of(entry: Entry) -> list[Entry]:
    """The values that it read, itself or through steps."""
    found: dict[Entry, None] = {}
    seen: set[tuple[Entry, bool]] = set()

    def visit(reader: Entry, only_given: bool) -> None:
        for read in reader.reads:
            if is_input(read) or (_is_printed(read) and not only_given):
                found[read] = None
            elif (read, only_given) not in seen:
                seen.add((read, only_given))
                visit(read, only_given or read.node is None)

    visit(entry, False)
    return list(found)


def ancestry(entries: Iterable[Entry]) -> dict[Entry, list[Entry]]:
    """Those entries and all that they were computed from, each with its inputs."""
    found, waiting = dict[Entry, list[Entry]](), list(entries)
    while waiting:
        if (entry := waiting.pop()) not in found and _is_printed(entry):
            found[entry] = inputs_of(entry)
            waiting += found[entry]
    return found


def doubts_on(entry: Entry) -> Iterator[Doubt]:
    """Its own, and those of the steps that it read itself."""
    yield from entry.doubts
    for read in entry.reads:
        if read.node and not isinstance(read.node, Value):
            yield from read.doubts


def written(entry: Entry, inputs: Iterable[Entry]) -> result.Value:
    value, derivation = entry.node, entry.derivation
    assert isinstance(value, Value)
    assert isinstance(derivation, Derivation)
    name, symbol = value.named_at(entry.place)
    expr = derivation.figure if isinstance(derivation.figure, Expr) else None
    rows = derivation.table() if callable(derivation.table) else derivation.table
    return result.Value(
        value=entry.outcome if isinstance(entry.outcome, str | bool) else tidy(entry.outcome),
        unit=value.about.unit,
        name=name,
        symbol=symbol,
        source="input" if derivation.path else derivation.source or value.about.source,
        formula=expr.formula() if expr else derivation.method and derivation.method.en,
        substitution=expr.substitution() if expr else None,
        inputs=tuple(dict.fromkeys([*(expr.ids() if expr else ()), *(one.id for one in inputs)])),
        path=derivation.path,
        method=derivation.method,
        table=rows and _table(rows),
    )


def _table(rows: Rows) -> result.Table:
    def cell(content: Cell) -> Cell:
        if content is None or isinstance(content, str):
            return content
        return tidy(round(content, 9), 6) if abs(content) < 100 else round(content, 4) + 0.0

    columns = tuple(result.Column(symbol=symbol, unit=unit) for symbol, unit in rows.columns)
    return result.Table(columns=columns, rows=tuple(tuple(map(cell, row)) for row in rows.rows))
