"""This module finds what python-calamine passes over in an .ods or .xls workbook: error cells and hidden rows.

It runs in the process of `other_workbooks`, where a MemoryError stands for any limit that is passed.
"""

import io
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from kokoh.schemas import limits

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_VALUE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ERRORS = ("#REF!", "#DIV/0!", "#N/A", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "Err:")
_LONGEST_ERROR = 20


@dataclass
class Unseen:
    """This is what one worksheet has of them. Rows and columns count from 1."""

    errors: list[tuple[int, int, str]] = field(default_factory=list)
    """Each is a row, a column and what the cell shows, which is empty for a formula that has no saved value."""
    hidden_rows: list[tuple[int, int]] = field(default_factory=list)
    """Each is the first and the last of a run of rows."""


def unseen_in_ods(content: bytes) -> defaultdict[str, Unseen]:
    """Return the error cells and the hidden rows of each worksheet, by its name."""
    from defusedxml.ElementTree import iterparse

    worksheets: defaultdict[str, Unseen] = defaultdict(Unseen)
    unseen = Unseen()
    row = 1
    with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open("content.xml") as xml:
        for event, element in iterparse(xml, events=("start", "end")):
            if (event, element.tag) == ("start", f"{_TABLE}table"):
                unseen = worksheets[element.get(f"{_TABLE}name", "")]
                row = 1
            elif (event, element.tag) == ("end", f"{_TABLE}table-row"):
                rows = range(row, row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
                _read_ods_row(element, rows, unseen)
                row = rows.stop
                element.clear()
    return worksheets


def _read_ods_row(element: Any, rows: range, unseen: Unseen) -> None:
    if element.get(f"{_TABLE}visibility", "visible") != "visible":
        unseen.hidden_rows.append((rows.start, rows.stop - 1))
    column = 1
    for cell in element:
        columns = range(column, column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
        column = columns.stop
        error = _ods_error(cell)
        if error is None:
            continue
        if len(unseen.errors) + len(rows) * len(columns) > limits.CELLS:
            raise MemoryError
        unseen.errors += [(error_row, error_column, error) for error_row in rows for error_column in columns]


def _ods_error(cell: Any) -> str | None:
    """Return the error that a cell shows. LibreOffice and Excel each mark one in their own way."""
    is_marked = "error" in (cell.get(_VALUE_TYPE), cell.get(_CALC_VALUE_TYPE))
    has_formula = f"{_TABLE}formula" in cell.attrib
    if not is_marked and not has_formula:
        return None
    shown = "".join("".join(part.itertext()) for part in cell if part.tag.endswith("}p")).strip()
    if is_marked or shown.startswith(_ERRORS):
        return shown[:_LONGEST_ERROR] or "#N/A"
    if _VALUE_TYPE not in cell.attrib and not len(cell):
        return ""
    return None


def unseen_in_xls(content: bytes) -> defaultdict[str, Unseen]:
    """Return the error cells and the hidden rows of each worksheet, by its name."""
    import xlrd

    worksheets: defaultdict[str, Unseen] = defaultdict(Unseen)
    workbook = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for worksheet in workbook.sheets():
        unseen = worksheets[worksheet.name]
        unseen.hidden_rows = [(row + 1, row + 1) for row, info in worksheet.rowinfo_map.items() if info.hidden]
        for row, cells in enumerate(worksheet.get_rows(), 1):
            for column, cell in enumerate(cells, 1):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    unseen.errors.append((row, column, xlrd.error_text_from_code.get(cell.value, "#N/A")))
    return worksheets
