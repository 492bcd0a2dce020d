"""This module writes a submission as a workbook, with units in the headers, lists to choose from, and help."""

import io
from collections.abc import Collection, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font
from openpyxl.utils import column_index_from_string, get_column_letter, quote_sheetname

from kokoh.intake.workbook import layout
from kokoh.intake.workbook.field_texts import cell_content, heading_text, help_text, unit_text
from kokoh.intake.workbook.flattening import WANTED, RowValues, rows_by_table
from kokoh.intake.workbook.layout import Field, TableLayout
from kokoh.intake.workbook.listed_names import claim_names, evidence_names
from kokoh.intake.workbook.styles import (
    BLACK,
    DARK_BLUE,
    GREY,
    HIGHLIGHT_FILL,
    OPTIONAL_FILL,
    REQUIRED_FILL,
    TEXT_FORMAT,
    THIN_BORDER,
    WHITE,
    add_prompt,
    is_marked_required,
    put_cell,
)
from kokoh.schemas.fields import Slope
from kokoh.schemas.text import Language, Text
from kokoh.schemas.walk import value_at

_FIRST_DATA_ROW = 2
_SPARE_ROWS = 500
"""This many empty rows under a table also have its help and its lists."""
_LIST_COLUMNS = {layout.VALUE_ID: "D", layout.EVIDENCE_PATH: "E"}

# Widths are in characters, and heights in points.
_PROJECT_COLUMN_WIDTHS = {layout.ITEM: 28, layout.VALUE: 44, layout.UNIT: 9, layout.HELP: 90}
_GUIDE_COLUMN_WIDTHS = {"A": 38, "B": 120}
_TEXT_COLUMN_WIDTH = 24
_LISTED_NAME_WIDTH = 56
_LEAST_COLUMN_WIDTH = 13
_COLUMN_PADDING = 3
_PROJECT_HEADER_HEIGHT = 20
_TABLE_HEADER_HEIGHT = 62

_GUIDE_TITLE = Text("Kokoh: a design to be checked", "Kokoh: data rancangan untuk diperiksa")
_ADVICE = (
    Text(
        "Fill in the sheet Project, then one row for each station on the sheet Sections.",
        "Isi lembar Proyek, lalu satu baris untuk tiap STA pada lembar Penampang.",
    ),
    Text(
        "What sections share stands once on the other sheets, under a name that each section gives.",
        "Data yang dipakai bersama ditulis sekali pada lembar lain, dengan nama yang disebut oleh tiap penampang.",
    ),
    Text(
        "A dark header is required; a light one may be left empty. Select a cell to see its help.",
        "Judul berwarna gelap wajib diisi; yang terang boleh kosong. Pilih sebuah sel untuk melihat petunjuknya.",
    ),
    Text(
        "For another unit, change it in the header, or type it after the number: 0,48 kg/cm2.",
        "Untuk satuan lain, ubah satuan pada judul kolom, atau ketik di belakang angkanya: 0,48 kg/cm2.",
    ),
    Text(
        "To vary one field by station, copy its header to the sheet Sections; a value there comes first.",
        "Agar satu isian berbeda per STA, salin judulnya ke lembar Penampang; nilai di sana yang dipakai.",
    ),
    Text(
        "A surveyed section has its points on the sheet Lines, a row each. Leave its height and slope empty then.",
        "Titik hasil pengukuran diisi pada lembar Garis, satu per baris. Tinggi dan kemiringannya dikosongkan.",
    ),
    Text(
        "Put a semicolon between the items of a list. Replace the example's figures with your own.",
        "Pisahkan butir daftar dengan titik koma. Ganti angka contoh dengan data Anda.",
    ),
)


def write_workbook(
    data: dict[str, Any], language: Language, notes: Sequence[str] = (), left_out: Collection[str] = ()
) -> bytes:
    """Return the .xlsx file of a submission that is given as plain data.

    A value that is None is highlighted as wanted. `notes` are shown in the guide, and the first is their heading.
    The treatments whose keys are `left_out` have no worksheets.
    """
    writer = _WorkbookWriter(language, data["sections"], set(left_out))
    writer.add_project(data)
    for table, rows in rows_by_table(data).items():
        if writer.has_table(table):
            writer.add_table(table, rows)
    writer.add_guide(notes)
    content = io.BytesIO()
    writer.workbook.save(content)
    return content.getvalue()


class _WorkbookWriter:
    def __init__(self, language: Language, sections: list[dict[str, Any]], left_out: set[str]) -> None:
        self.language = language
        self.left_out = left_out
        self.lists = {layout.VALUE_ID: claim_names(), layout.EVIDENCE_PATH: evidence_names(sections, left_out)}
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])

    def add_project(self, data: dict[str, Any]) -> None:
        """Add the project's worksheet, which has a row for each field."""
        worksheet = self.workbook.create_sheet(layout.PROJECT.title[self.language])
        columns = layout.PROJECT_COLUMNS.fields
        self._add_header(worksheet, columns, height=_PROJECT_HEADER_HEIGHT)
        for row_number, field in enumerate([*layout.PROJECT_FIELDS, layout.FORMAT], _FIRST_DATA_ROW):
            contents = {
                layout.ITEM: field.slot.label.name[self.language],
                layout.VALUE: cell_content(field, value_at(data, field.location), self.language),
                layout.UNIT: unit_text(field, self.language) or None,
                layout.HELP: help_text(field, self.language),
            }
            for column_number, column in enumerate(columns, 1):
                cell = put_cell(worksheet, row_number, column_number, contents[column])
                cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
                cell.border = Border(bottom=THIN_BORDER)
                colour = GREY if column in (layout.UNIT, layout.HELP) else BLACK
                cell.font = Font(bold=column is layout.ITEM and field.slot.required, color=colour)
            self._add_prompt(worksheet, field, cell_range=f"B{row_number}")

    def add_table(self, table: TableLayout, rows: list[RowValues]) -> None:
        """Add a table's worksheet, which has a column for each field."""
        worksheet = self.workbook.create_sheet(table.title[self.language])
        fields = self._columns(table)
        self._add_header(worksheet, fields, height=_TABLE_HEADER_HEIGHT)
        for column_number, field in enumerate(fields, 1):
            letter = get_column_letter(column_number)
            cell_range = f"{letter}{_FIRST_DATA_ROW}:{letter}{len(rows) + _SPARE_ROWS}"
            self._add_prompt(worksheet, field, cell_range)
            for row_number, row in enumerate(rows, _FIRST_DATA_ROW):
                value = row.get(field)
                if value == WANTED:
                    worksheet.cell(row_number, column_number).fill = HIGHLIGHT_FILL
                elif value is not None:
                    cell = put_cell(worksheet, row_number, column_number, cell_content(field, value, self.language))
                    cell.number_format = worksheet.column_dimensions[letter].number_format

    def add_guide(self, notes: Sequence[str]) -> None:
        """Add the guide as the first worksheet: advice, the notes, and the help of every column."""
        worksheet = self.workbook.create_sheet(layout.GUIDE[self.language], index=0)
        worksheet.sheet_view.showGridLines = False
        put_cell(worksheet, 1, 1, _GUIDE_TITLE[self.language]).font = Font(bold=True, size=15, color=DARK_BLUE)
        # This is the last row so far. An empty row follows the title, the advice, the notes and each table.
        row = 2
        for number, advice in enumerate(_ADVICE, 1):
            row += 1
            put_cell(worksheet, row, 1, f"{number}. {advice[self.language]}")
        row += 1
        for index, note in enumerate(notes):
            row += 1
            cell = put_cell(worksheet, row, 1, note)
            cell.fill = HIGHLIGHT_FILL
            cell.font = Font(bold=index == 0)
        for table in filter(self.has_table, layout.TABLES):
            row += 2
            put_cell(worksheet, row, 1, table.title[self.language]).font = Font(bold=True, color=DARK_BLUE)
            for field in self._columns(table):
                row += 1
                put_cell(worksheet, row, 1, field.slot.label.name[self.language])
                put_cell(worksheet, row, 2, help_text(field, self.language))
        for letter, width in _GUIDE_COLUMN_WIDTHS.items():
            worksheet.column_dimensions[letter].width = width
        self._add_lists(worksheet)

    def _add_header(self, worksheet: Any, fields: Sequence[Field], height: int) -> None:
        for column_number, field in enumerate(fields, 1):
            cell = put_cell(worksheet, 1, column_number, heading_text(field, self.language))
            if is_marked_required(field):
                cell.fill = REQUIRED_FILL
                cell.font = Font(bold=True, color=WHITE)
            else:
                cell.fill = OPTIONAL_FILL
                cell.font = Font(bold=True, color=DARK_BLUE)
            cell.alignment = Alignment(wrap_text=True, vertical="center", horizontal="center")
            cell.border = Border(right=THIN_BORDER)
            column = worksheet.column_dimensions[get_column_letter(column_number)]
            column.width = self._column_width(field)
            # Otherwise Excel turns 1:2 into a time of day, and a claim of 3.50 into 3.5.
            if isinstance(field.slot.kind, Slope) or field is layout.CLAIMED_FIGURE:
                column.number_format = TEXT_FORMAT
        worksheet.row_dimensions[1].height = height
        worksheet.freeze_panes = "B2"

    def _column_width(self, field: Field) -> int:
        if field in _PROJECT_COLUMN_WIDTHS:
            return _PROJECT_COLUMN_WIDTHS[field]
        if field in self.lists:
            return _LISTED_NAME_WIDTH
        if field.slot.key == "name" or field in (layout.LINE_NAME, layout.EVIDENCE_TEXT):
            return _TEXT_COLUMN_WIDTH
        longest_word = max(len(word) for word in field.slot.label.name[self.language].split())
        return max(_LEAST_COLUMN_WIDTH, longest_word + _COLUMN_PADDING)

    def _add_prompt(self, worksheet: Any, field: Field, cell_range: str) -> None:
        source = None
        if field in layout.LINKS:
            linked_worksheet = quote_sheetname(layout.LINKS[field].title[self.language])
            source = f"{linked_worksheet}!$A${_FIRST_DATA_ROW}:$A${_SPARE_ROWS}"
        elif field in self.lists:
            letter = _LIST_COLUMNS[field]
            last_row = _FIRST_DATA_ROW + len(self.lists[field]) - 1
            source = f"{quote_sheetname(layout.GUIDE[self.language])}!${letter}${_FIRST_DATA_ROW}:${letter}${last_row}"
        add_prompt(worksheet, field, cell_range, self.language, source)

    def _add_lists(self, guide: Any) -> None:
        """Add the names that the claims and the evidence are chosen from, beside the guide's own text."""
        for field, names in self.lists.items():
            letter = _LIST_COLUMNS[field]
            column = column_index_from_string(letter)
            put_cell(guide, 1, column, field.slot.label.name[self.language]).font = Font(bold=True, color=DARK_BLUE)
            for row, name in enumerate(names, _FIRST_DATA_ROW):
                put_cell(guide, row, column, name[self.language])
            guide.column_dimensions[letter].width = _LISTED_NAME_WIDTH

    def has_table(self, table: TableLayout) -> bool:
        """Return whether a table has a worksheet, which it does unless it belongs to a treatment that is left out."""
        return self.left_out.isdisjoint(table.location)

    def _columns(self, table: TableLayout) -> list[Field]:
        unlinked = [link for link, linked in layout.LINKS.items() if not self.has_table(linked)]
        return [field for field in table.columns if field.in_template and field not in unlinked]
