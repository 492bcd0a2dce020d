"""Turns a sheet into the values of a result."""

from collections.abc import Iterable

from kokoh.calc.names import name_of
from kokoh.calc.sheet import Cell, Entry, Rows, Sheet
from kokoh.schemas.result import Column, Table, Value


def tidy(number: float, digits: int = 10) -> float:
    """Without the last bits, which differ between processors, and without a negative zero."""
    return float(f"{number:.{digits}g}") + 0.0


def exported(sheet: Sheet, named: Iterable[str]) -> dict[str, Value]:
    """All that was computed, and the inputs that it or the rules use."""
    used = {*named, *(key for entry in sheet.entries.values() for key in entry.inputs)}
    return {key: _value(key, entry) for key, entry in sheet.entries.items() if key in used or entry.path is None}


def _value(value_id: str, entry: Entry) -> Value:
    name = name_of(value_id)
    if name is None:
        raise LookupError(f"{value_id} is not in names.yaml")
    return Value(
        value=entry.value if isinstance(entry.value, str | bool) else tidy(entry.value),
        unit=name.unit,
        name=name.name,
        symbol=name.symbol,
        source=entry.source,
        formula=entry.expr.formula() if entry.expr else entry.method and entry.method.en,
        substitution=entry.expr.substitution() if entry.expr else None,
        inputs=entry.inputs,
        path=entry.path,
        method=entry.method,
        table=entry.table and _table(entry.table),
    )


def _table(rows: Rows) -> Table:
    def cell(content: Cell) -> Cell:
        return content if content is None or isinstance(content, str) else tidy(round(content, 9), 6)

    columns = tuple(Column(symbol=symbol, unit=unit) for symbol, unit in rows.columns)
    return Table(columns=columns, rows=tuple(tuple(map(cell, row)) for row in rows.rows))
