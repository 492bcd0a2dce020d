"""The rows behind a value. On paper they are set as lines of text, which print many times sooner than cells."""

from itertools import zip_longest

from markupsafe import Markup

from kokoh.reports import typeset
from kokoh.reports.trace import has_slices
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Value

_CHARACTERS = 128
_FOLDED_FROM = 16
"""Rows. A longer table that is narrow stands in several blocks side by side."""
_FINER = (2, 9)
"""Of a table of slices, the columns with a third decimal."""


def cells(wording: Wording, value: Value) -> list[list[str]]:
    def written(column: int, cell: float | str | None) -> str:
        if cell is None or isinstance(cell, str):
            return cell or ""
        return wording.fixed(cell, 3 if column in _FINER else 2) if is_slices else wording.value(cell)

    is_slices = has_slices(value)
    return [[written(*cell) for cell in enumerate(row)] for row in (value.table.rows if value.table else ())]


def as_lines(wording: Wording, value: Value) -> tuple[Markup, list[str]]:
    """Its head, and its rows."""
    columns, rows, language = value.table.columns if value.table else (), cells(wording, value), wording.language
    heads = [
        typeset.symbol(one.symbol, language) if isinstance(one.symbol, str) else Markup.escape(one.symbol[language])
        for one in columns
    ]
    units = [wording.unit(column.unit) for column in columns]
    widths = [
        max(map(len, column)) + 2 for column in zip([head.striptags() for head in heads], units, *rows, strict=True)
    ]

    def line(row: list[str]) -> str:
        return "".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))

    blocks = max(1, min(_CHARACTERS // (sum(widths) + 2), -(-2 * len(rows) // _FOLDED_FROM) - 1))
    length = -(-len(rows) // blocks)
    folded = zip_longest(*(map(line, rows[at : at + length]) for at in range(0, len(rows), length)), fillvalue="")
    names = Markup().join(
        " " * (width - len(head.striptags())) + head for head, width in zip(heads, widths, strict=True)
    )
    count = -(-len(rows) // length)
    under = [line(units)] * any(units) + ["  " + "─" * (sum(widths) - 2)]
    return Markup("\n").join(Markup(" │").join([row] * count) for row in (names, *under)), [
        " │".join(parts) for parts in folded
    ]
