"""Writes out the rows behind a value. On paper they are lines of text, which print many times sooner than cells."""

from collections.abc import Sequence
from itertools import zip_longest
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from kokoh.reports import typeset
from kokoh.reports.trace import has_slices
from kokoh.reports.wording import Wording
from kokoh.schemas.result import Value
from kokoh.schemas.text import Language, Text

_LINE_CHARACTERS = 128
_COLUMN_GAP = 2
_BLOCK_DIVIDER = " │"
_FEWEST_ROWS_IN_A_BLOCK = 8
"""A narrow table is folded into blocks side by side, as long as each has more rows than this."""
_FINER_SLICE_COLUMNS = (2, 9)
"""These columns of a table of slices have a third decimal."""


class TextTable(NamedTuple):
    """A table in letters of one width. Its head is repeated on every page that its lines run over."""

    head: Markup
    lines: list[str]


def cells(wording: Wording, value: Value) -> list[list[str]]:
    """Return the text of each cell of a value's table, row by row."""
    if value.table is None:
        return []
    is_slices = has_slices(value)

    def written(column: int, cell: float | str | None) -> str:
        if cell is None or isinstance(cell, str):
            return cell or ""
        if not is_slices:
            return wording.value(cell)
        if column in _FINER_SLICE_COLUMNS:
            return wording.fixed(cell, decimals=3)
        return wording.fixed(cell)

    return [[written(column, cell) for column, cell in enumerate(row)] for row in value.table.rows]


def as_lines(wording: Wording, value: Value) -> TextTable:
    """Return the table of a value that has one, as lines of text."""
    assert value.table is not None
    rows = cells(wording, value)
    titles = [_column_title(column.symbol, wording.language) for column in value.table.columns]
    units = [wording.unit(column.unit) for column in value.table.columns]
    plain_titles = [title.striptags() for title in titles]
    widths = [max(map(len, column)) + _COLUMN_GAP for column in zip(plain_titles, units, *rows, strict=True)]
    blocks = _folded([_aligned(row, widths) for row in rows], sum(widths))

    title_line = Markup()
    for title, plain_title, width in zip(titles, plain_titles, widths, strict=True):
        title_line += " " * (width - len(plain_title)) + title
    head_lines: list[str] = [title_line]
    if any(units):
        head_lines.append(_aligned(units, widths))
    head_lines.append(" " * _COLUMN_GAP + "─" * (sum(widths) - _COLUMN_GAP))
    head = Markup("\n").join(Markup(_BLOCK_DIVIDER).join([line] * len(blocks)) for line in head_lines)
    return TextTable(head, [_BLOCK_DIVIDER.join(lines) for lines in zip_longest(*blocks, fillvalue="")])


def _column_title(symbol: str | Text, language: Language) -> Markup:
    if isinstance(symbol, str):
        return typeset.symbol(symbol, language)
    return Markup.escape(symbol[language])


def _aligned(row: Sequence[str], widths: Sequence[int]) -> str:
    return "".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))


def _folded(lines: list[str], width: int) -> list[list[str]]:
    """Return the lines in as many blocks as fit side by side and are worth it."""
    blocks_that_fit = _LINE_CHARACTERS // (width + len(_BLOCK_DIVIDER))
    blocks_worth_it = (len(lines) - 1) // _FEWEST_ROWS_IN_A_BLOCK
    block_length = ceil(len(lines) / max(1, min(blocks_that_fit, blocks_worth_it)))
    return [lines[start : start + block_length] for start in range(0, len(lines), block_length)]
