"""This module reads the rows under a table's header, and gives their values as they would be typed in YAML."""

import re
from dataclasses import dataclass

from kokoh.intake.document import Document
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.workbook.headers import Header, Heading, find_header
from kokoh.intake.workbook.layout import PROJECT_COLUMNS, Field, TableLayout
from kokoh.intake.yaml_reader import NUMBER
from kokoh.schemas.dates import Date
from kokoh.schemas.fields import Several
from kokoh.schemas.numbers import Reading, Typed, unambiguous
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import is_unit

_TOTAL = re.compile(r"(?:sub ?)?(?:total|jumlah|rata-rata|rerata|sum|average)(?: [a-z ]{1,30})?:?", re.IGNORECASE)
_SIGNATURE = re.compile(
    r"(?:dibuat|diperiksa|disetujui|mengetahui|prepared|checked|approved|catatan|keterangan|notes?)\b", re.IGNORECASE
)
_FIGURE = re.compile(r"[-+]?[.,]?\d[\d.,+]*(?: ?\S{1,8})?$")
"""This matches a number or a station, with or without a unit."""
_MOST_TEXTS_IN_A_FOOTER = 3
_DASHES = ("-", "–", "—")
"""A cell that holds only a dash counts as empty."""

_FOOTER = Text(
    "{cell}: {words} is taken for a footer, and was not read.",
    "{cell}: {words} dianggap catatan kaki, dan tidak dibaca.",
)


@dataclass(frozen=True)
class Row:
    """A row of a table has its values by field, and the addresses of its cells."""

    place: str
    """This is the address of the row's first known column."""
    values: dict[Field, object]
    places: dict[Field, str]
    """Empty cells have their address here too."""


def rows_of(grid: Grid, table: TableLayout, document: Document) -> list[Row]:
    """Return the rows of the table in a grid. Totals and signature blocks are left out, with a warning."""
    header = find_header(grid, table.columns, document)
    if header is None:
        return []
    rows = []
    in_footer = False
    for row_number, cells in grid.rows.items():
        if row_number <= header.last_row or cells.keys().isdisjoint(header.columns):
            continue
        # The project's worksheet has no footer, and its fields have names such as a signature block has.
        if table is not PROJECT_COLUMNS:
            follows_gap = row_number > header.last_row + 1 and row_number - 1 not in grid.rows
            in_footer = _is_footer(cells, header, follows_footer=in_footer, follows_gap=follows_gap)
        if in_footer:
            words = quoted(" ".join(dict.fromkeys(cell.text for cell in cells.values())))
            document.warnings.append(_FOOTER.format(cell=grid.address(row_number, min(cells)), words=words))
        else:
            rows.append(_read_row(grid, row_number, header, document))
    return rows


def _read_row(grid: Grid, row_number: int, header: Header, document: Document) -> Row:
    cells = grid.rows[row_number]
    places = {heading.field: grid.address(row_number, column) for column, heading in header.columns.items()}
    values = {
        heading.field: cell_value(cells[column], heading, places[heading.field], document)
        for column, heading in header.columns.items()
        if column in cells
    }
    return Row(
        place=grid.address(row_number, min(header.columns)),
        values={field: value for field, value in values.items() if value is not None},
        places=places,
    )


def _is_footer(cells: dict[int, Cell], header: Header, follows_footer: bool, follows_gap: bool) -> bool:
    """Return whether a row is a total, or a line of a signature block. Any other row with figures is read."""
    texts = [cell.text for cell in cells.values()]
    if _TOTAL.fullmatch(texts[0]):
        return True
    if _has_figures(cells, header):
        return False
    continues_footer = follows_footer and len(set(texts)) <= _MOST_TEXTS_IN_A_FOOTER
    is_lone_remark = follows_gap and len(set(texts)) == 1 and min(cells) > min(header.columns)
    return continues_footer or is_lone_remark or any(_SIGNATURE.match(text) for text in texts)


def _has_figures(cells: dict[int, Cell], header: Header) -> bool:
    for column, heading in header.columns.items():
        if column in cells and heading.field.slot.quantity and _FIGURE.match(cells[column].text):
            return True
    return False


def cell_value(cell: Cell, heading: Heading, place: str, document: Document) -> object:
    """Return a cell's value as it would be typed in YAML, or None. A unit in the cell overrules the heading's."""
    content = cell.content
    slot = heading.field.slot
    if cell.date and isinstance(slot.kind, Date):
        return cell.date
    if isinstance(content, UnreadableError):
        document.refuse_cell(place, content.message)
        return None
    if isinstance(content, bool):
        return content
    if content in _DASHES:
        return None
    if not slot.quantity:
        if cell.shown_unit == "%":
            return f"{cell.text} %"
        return cell.text

    unit = heading.unit
    if is_unit(cell.shown_unit):
        unit = cell.shown_unit
    if not unit:
        if isinstance(content, float) or NUMBER.fullmatch(content):
            return Typed(cell.text, from_yaml=True)
        return content
    if isinstance(content, float):
        return f"{unambiguous(cell.text)} {unit}"
    if isinstance(slot.kind, Several):
        return "; ".join(with_unit(part, unit) for part in Several.parts(content, slot.quantity))
    return with_unit(content, unit)


def with_unit(text: str, unit: str) -> str:
    """Return the text with the unit after it, if the text is a number that has no unit yet."""
    try:
        if Reading(text).unit:
            return text
    except UnreadableError:
        return text
    return f"{text} {unit}"
