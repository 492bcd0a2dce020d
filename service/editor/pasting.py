"""This module enters cells that were copied from a spreadsheet."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass

from pydantic import BaseModel

from kokoh.intake.document import Document
from kokoh.intake.workbook.headers import HeadingMatcher
from kokoh.intake.workbook.layout import Field
from kokoh.intake.workbook.tables import with_unit
from kokoh.schemas.fields import Line
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.walk import Slot, plain_leaves, slot_at
from kokoh.service.editor.design import NOT_EDITED, Address, Design, EditError, address_in, has_box, keys_of

_DASHES = ("-", "–", "—")
_FEWEST_HEADINGS = 2
_UNREADABLE = Text("These cells cannot be read. Copy them again.", "Sel ini tidak terbaca. Salin sekali lagi.")
_TOO_WIDE = Text(
    "{pasted} columns were pasted where {room} fit. Start further left, show all columns, or copy the headers too.",
    "Ada {pasted} kolom yang ditempel, padahal hanya muat {room}. Mulailah lebih ke kiri, tampilkan semua kolom, atau "
    "salin juga judul kolomnya.",
)
_NOT_A_LINE = Text("A line takes two columns: x and the level.", "Garis memerlukan dua kolom: x dan elevasi.")
_NOT_READ = Text(
    "These columns are not known, and were left out: {names}.", "Kolom ini tidak dikenal dan dilewati: {names}."
)


@dataclass(frozen=True)
class _Column:
    """A pasted column goes to this field of each row. Its header may give a unit."""

    field: Address
    unit: str = ""


def _cells(text: str) -> list[list[str]]:
    try:
        rows = csv.reader(io.StringIO(text, newline=""), delimiter="\t")
        return [[cell.strip() for cell in row] for row in rows if "".join(row).strip()]
    except csv.Error:
        raise EditError(_UNREADABLE) from None


def _by_headers(model: type[BaseModel], headers: Sequence[str]) -> list[_Column | None] | None:
    """Return the columns that a first row names, as a workbook's would, or None if it is no row of headers."""
    fields = [Field(at, slot, aliases=(slot.key,)) for at, slot in plain_leaves(model) if has_box(slot)]
    document = Document({})
    matcher = HeadingMatcher(fields, document)
    columns: list[_Column | None] = []
    for heading in map(matcher.match, headers):
        if heading is None:
            columns.append(None)
            continue
        unit = matcher.checked_heading(heading.field, heading.unit, place="").unit
        columns.append(_Column(tuple(map(str, heading.field.location)), unit))
    if len(list(filter(None, columns))) < min(_FEWEST_HEADINGS, len(headers)):
        return None
    if document.problems:
        raise EditError(document.problems[0].message)
    return columns


def _paste_line(design: Design, address: Address, rows: list[list[str]]) -> None:
    if not any(character.isdigit() for character in "".join(rows[0])):
        rows = rows[1:]
    if any(len(row) != 2 for row in rows):
        raise EditError(_NOT_A_LINE)
    design.enter(address, "; ".join(" ".join(row) for row in rows))


def _slot_of(design: Design, address: Address) -> Slot:
    slot = slot_at(Submission, design.locate(address) or ())
    if slot is None:
        raise EditError(_UNREADABLE)
    return slot


def paste(design: Design, target: str, text: str) -> Text | None:
    """Enter copied cells, and return what the user should know of them.

    `target` is a line's address. Or else it is a list's address, a row's key and the fields of the columns that are
    shown from the chosen cell on, with spaces between them. Rows are added as they are needed.
    """
    name, *place = target.split(" ")
    address = address_in(name)
    slot = _slot_of(design, address)
    rows = _cells(text)
    if not rows:
        return None
    if isinstance(slot.kind, Line):
        _paste_line(design, address, rows)
        return None
    if slot.model is None or not slot.repeated or address[-1] != slot.key or slot.key in NOT_EDITED or not place:
        raise EditError(_UNREADABLE)
    first_key, *shown_fields = place
    columns = _by_headers(slot.model, rows[0])
    unknown = []
    if columns is None:
        columns = [_Column(address_in(field)) for field in shown_fields]
    else:
        unknown = [quoted(header) for header, column in zip(rows.pop(0), columns, strict=True) if header and not column]
    width = max((number for row in rows for number, cell in enumerate(row, 1) if cell), default=0)
    if width > len(columns):
        raise EditError(_TOO_WIDE.format(pasted=width, room=len(columns)))
    _fill_rows(design, address, first_key, columns, rows)
    if unknown:
        return _NOT_READ.format(names=", ".join(unknown))
    return None


def _fill_rows(
    design: Design, address: Address, first_key: str, columns: Sequence[_Column | None], rows: list[list[str]]
) -> None:
    keys = keys_of(design.rows_at(address))
    # The blank last row is not in the list until something is entered in it.
    keys = keys[keys.index(first_key) :] if first_key in keys else [first_key]
    for index, row in enumerate(rows):
        key = keys[index] if index < len(keys) else design.add_row(address)
        for column, cell in zip(columns, row, strict=False):
            if column is None:
                continue
            if cell in _DASHES:
                cell = ""
            if cell and column.unit:
                cell = with_unit(cell, column.unit)
            design.enter((*address, key, *column.field), cell)
