"""The cells of an .xls or .ods workbook, through python-calamine. It runs confined."""

import io
import re
import zipfile
from typing import Any

from python_calamine import CalamineWorkbook

from kokoh.intake.confined import answer
from kokoh.schemas import limits

_PERCENTAGE = re.compile(rb'office:value-type="percentage"([^>]{0,300}?) office:value="([-+.\deE]{1,30})"')


def _with_percent_signs(content: bytes) -> bytes:
    """The library would give 45 % as 0.45."""

    def as_text(match: re.Match[bytes]) -> bytes:
        return b'office:value-type="string"%s office:string-value="%.12g %%"' % (match[1], 100 * float(match[2]))

    with zipfile.ZipFile(io.BytesIO(content)) as given, zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
        if sum(part.file_size for part in given.infolist()) > limits.UNPACKED_BYTES:
            raise MemoryError
        for name in given.namelist():
            copy.writestr(
                name, _PERCENTAGE.sub(as_text, given.read(name)) if name == "content.xml" else given.read(name)
            )
    return out.getvalue()


def sheets(content: bytes) -> list[Any]:
    """Each with its name, its cells as row, column and value, and its merged ranges. A date is in a list."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(_with_percent_signs(content) if content[:2] == b"PK" else content))
    found, room = [], limits.CELLS
    for sheet in map(book.get_sheet_by_name, book.sheet_names):
        top, left = sheet.start or (0, 0)
        if (room := room - sheet.height * sheet.width) < 0:
            raise MemoryError
        cells = [
            (
                row,
                column,
                value
                if isinstance(value, str | bool)
                else float(value)
                if isinstance(value, int | float)
                else [str(value)[:10]],
            )
            for row, values in enumerate(sheet.to_python(), top + 1)
            for column, value in enumerate(values, left + 1)
            if value != ""
        ]
        merged = [(a[1] + 1, a[0] + 1, b[1] + 1, b[0] + 1) for a, b in sheet.merged_cell_ranges or ()]
        found.append((sheet.name, cells, merged))
    return found


if __name__ == "__main__":
    answer(sheets)
