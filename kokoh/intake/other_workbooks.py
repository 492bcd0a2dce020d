"""This module reads the cells of an .xls or .ods workbook through python-calamine.

It runs in a process of its own (see `confined`), where a MemoryError stands for any limit that is passed.
"""

import io
import re
import zipfile
from typing import NamedTuple

from python_calamine import CalamineSheet, CalamineWorkbook

from kokoh.intake.confined import answer
from kokoh.intake.unseen_cells import unseen_in_ods, unseen_in_xls
from kokoh.schemas import limits

_PERCENTAGE = re.compile(rb'office:value-type="percentage"([^>]{0,300}?) office:value="([-+.\deE]{1,30})"')


class _FilledCell(NamedTuple):
    """Rows and columns count from 1."""

    row: int
    column: int
    value: str | bool | float | list[str]


class _MergedRange(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


class _Worksheet(NamedTuple):
    name: str
    cells: list[_FilledCell]
    merged_ranges: list[_MergedRange]
    errors: list[tuple[int, int, str]]
    hidden_rows: list[tuple[int, int]]


def read_worksheets(content: bytes) -> list[_Worksheet]:
    """Return the name, the filled cells, the merged ranges, the errors and the hidden rows of each worksheet."""
    is_ods = content.startswith(b"PK")
    if is_ods:
        content = _with_percent_signs(content)
    unseen_by_name = unseen_in_ods(content) if is_ods else unseen_in_xls(content)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    worksheets = []
    cell_count = 0
    for name in workbook.sheet_names:
        worksheet = workbook.get_sheet_by_name(name)
        cell_count += worksheet.height * worksheet.width
        if cell_count > limits.CELLS:
            raise MemoryError
        unseen = unseen_by_name[name]
        cells = _filled_cells(worksheet)
        worksheets.append(_Worksheet(name, cells, _merged_ranges(worksheet), unseen.errors, unseen.hidden_rows))
    return worksheets


def _with_percent_signs(content: bytes) -> bytes:
    """Return an .ods file with its percentages turned into text, since the library would give 45 % as 0.45."""

    def as_text(match: re.Match[bytes]) -> bytes:
        return b'office:value-type="string"%s office:string-value="%.12g %%"' % (match[1], 100 * float(match[2]))

    rewritten = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as original, zipfile.ZipFile(rewritten, "w") as copy:
        if sum(part.file_size for part in original.infolist()) > limits.UNPACKED_BYTES:
            raise MemoryError
        for name in original.namelist():
            part_content = original.read(name)
            if name == "content.xml":
                part_content = _PERCENTAGE.sub(as_text, part_content)
            copy.writestr(name, part_content)
    return rewritten.getvalue()


def _filled_cells(worksheet: CalamineSheet) -> list[_FilledCell]:
    top, left = worksheet.start or (0, 0)
    cells = []
    for row, values in enumerate(worksheet.to_python(), top + 1):
        for column, value in enumerate(values, left + 1):
            if value != "":
                cells.append(_FilledCell(row, column, _as_json(value)))
    return cells


def _as_json(value: object) -> str | bool | float | list[str]:
    """Return a value that JSON can carry. JSON has no dates, so a date is wrapped in a list to tell it from text."""
    if isinstance(value, str | bool):
        return value
    if isinstance(value, int | float):
        return float(value)
    return [str(value)[: len("YYYY-MM-DD")]]


def _merged_ranges(worksheet: CalamineSheet) -> list[_MergedRange]:
    return [
        _MergedRange(left=left + 1, top=top + 1, right=right + 1, bottom=bottom + 1)
        for (top, left), (bottom, right) in worksheet.merged_cell_ranges or ()
    ]


if __name__ == "__main__":
    answer(read_worksheets)
