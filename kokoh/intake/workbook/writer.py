"""Writes a submission as a workbook: units in the headers, lists to choose from, and help for each field."""

import io
import json
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from kokoh.intake.workbook import layout
from kokoh.intake.workbook.layout import Field, Table
from kokoh.intake.workbook.line_names import without_lines
from kokoh.schemas.fields import Choice, Several, Slope, Station, Words
from kokoh.schemas.numbers import unambiguous
from kokoh.schemas.problems import Location
from kokoh.schemas.text import Language, Text, joined
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.walk import value_at
from kokoh.schemas.words import word_for

_SPARE_ROWS = 500
_REQUIRED, _OPTIONAL = PatternFill("solid", fgColor="17467D"), PatternFill("solid", fgColor="DCE6F2")
_WANTED, _MARKED = "", PatternFill("solid", fgColor="FFF2B3")
_LINE = Side(style="thin", color="B8C2CC")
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


def write_workbook(data: dict[str, Any], language: Language, notes: Sequence[str] = ()) -> bytes:
    """`data` is a submission as plain data. A value that is None is marked as wanted. `notes` open the guide."""
    writer = _Writer(language)
    writer.project(data)
    for table, rows in _tables(data).items():
        writer.table(table, rows)
    writer.guide(notes)
    content = io.BytesIO()
    writer.book.save(content)
    return content.getvalue()


def _value(data: Any, location: Location) -> Any:
    holder = value_at(data, location[:-1])
    return (
        _WANTED if isinstance(holder, dict) and holder.get(str(location[-1]), 0) is None else value_at(data, location)
    )


def _row(table: Table, data: Any, name: str | None = None) -> dict[Field, Any]:
    values = {field: _value(data, field.location) for field in table.fields if field.location and field.in_template}
    return values | ({table.key: name} if table.key else {})


def _tables(data: dict[str, Any]) -> dict[Table, list[dict[Field, Any]]]:
    rows: dict[Table, list[dict[Field, Any]]] = {table: [] for table in layout.TABLES}
    names: dict[Table, dict[str, str]] = {table: {} for table in layout.SHARED}
    rows[layout.POINTS] = [
        _row(layout.POINTS, point) for point in value_at(data, ("project", "investigation", "points")) or ()
    ]
    for whole in data["sections"]:
        section, lines = without_lines(whole)
        row = _row(layout.SECTIONS, section)
        for link, table in layout.LINKS.items():
            if part := value_at(section, table.location):
                items = part if table.repeated else [part]
                content, known = json.dumps([list(_row(table, item).values()) for item in items]), names[table]
                if content not in known:
                    known[content] = f"{table.title.id[:3].upper()}-{len(known) + 1}"
                    rows[table] += [_row(table, item, known[content]) for item in items]
                row[link] = known[content]
        rows[layout.SECTIONS].append(row)
        owner = _row(layout.CLAIMS, None, section["id"])
        rows[layout.SURFACES] += [
            owner | {layout.X: x, layout.Y: y} for x, y in value_at(section, layout.SURFACES.location) or ()
        ]
        rows[layout.LINES] += [
            owner | {layout.LINE: name, layout.X: x, layout.Y: y} for name, points in lines for x, y in points
        ]
        for table in layout.LISTS:
            rows[table] += [_row(table, item, section["id"]) for item in value_at(section, table.location) or ()]
        for plate in value_at(section, layout.PLATES.location) or ():
            rows[layout.PLATES] += [
                _row(layout.PLATES, plate | one, section["id"]) for one in plate.get("readings", [{}])
            ]
        for table in layout.MAPPINGS:
            pairs = (value_at(section, table.location) or {}).items()
            rows[table] += [owner | dict(zip(table.fields, pair, strict=True)) for pair in pairs]
    return rows


class _Writer:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.book = Workbook()
        self.book.remove(self.book.worksheets[0])

    def _unit(self, field: Field) -> str:
        return field.slot.unit if self.language == "en" else in_indonesian(field.slot.unit)

    def _help(self, field: Field) -> str:
        kind, quantity = field.slot.kind, field.slot.quantity
        item = kind.item if isinstance(kind, Several) else kind
        words = item.choices if isinstance(item, Choice) else item.known if isinstance(item, Words) else ()
        extra = (
            joined(map(word_for, words), "; ")
            if words
            else quantity.range_text
            if quantity and not isinstance(kind, Station)
            else None
        )
        return field.slot.label.help[self.language] + (f" ({extra[self.language]})" if extra else "")

    def _content(self, field: Field, value: Any) -> Any:
        kind = field.slot.kind
        if isinstance(value, Text):
            return value[self.language]
        if isinstance(value, list):
            parts = (self._content(field, item) for item in value)
            return "; ".join(part if isinstance(part, str) else unambiguous(f"{part:.15g}") for part in parts)
        item = kind.item if isinstance(kind, Several) else kind
        if isinstance(value, bool) or (
            isinstance(value, str) and (isinstance(item, Choice) or (isinstance(item, Words) and item.known))
        ):
            return word_for(str(value).lower() if isinstance(value, bool) else value)[self.language]
        if (
            isinstance(value, float)
            and field.slot.quantity
            and field.slot.quantity.thousands
            and unambiguous(repr(value)) != repr(value)
        ):
            return unambiguous(repr(value))
        return value

    def _put(self, sheet: Any, row: int, column: int, content: Any) -> Any:
        cell = sheet.cell(row, column, content)
        if isinstance(content, str):
            # Text stays text, also where it starts with `=` and after someone edits it.
            cell.data_type, cell.quotePrefix = "s", content[:1] in "=+-@"
        return cell

    def _headers(self, sheet: Any, fields: Iterable[Field], widths: Sequence[int] = ()) -> None:
        for column, field in enumerate(fields, 1):
            name, unit = field.slot.label.name[self.language], self._unit(field)
            cell = self._put(sheet, 1, column, f"{name} ({unit})" if unit else name)
            is_required = field.slot.required and (
                len(field.location) < 2 or field.location[0] not in ("berm", "walls")
            )
            cell.fill, cell.font = (
                _REQUIRED if is_required else _OPTIONAL,
                Font(bold=True, color="FFFFFF" if is_required else "17467D"),
            )
            cell.alignment, cell.border = (
                Alignment(wrap_text=True, vertical="center", horizontal="center"),
                Border(right=_LINE),
            )
            dimension = sheet.column_dimensions[get_column_letter(column)]
            dimension.width = (
                widths[column - 1]
                if widths
                else 24
                if field.slot.key == "name" or field in (layout.LINE, layout.PATH, layout.CITED)
                else max(13, 3 + max(map(len, name.split())))
            )
            # Otherwise Excel turns 1:2 into a time of day, and a claim of 3.50 into 3.5.
            if isinstance(field.slot.kind, Slope) or field is layout.FIGURE:
                dimension.number_format = "@"
        sheet.row_dimensions[1].height = 20 if widths else 62
        sheet.freeze_panes = "B2"

    def _guide_cells(self, sheet: Any, field: Field, cells: str) -> None:
        """Other words and units are understood too, so nothing is refused here."""
        kind, rule = field.slot.kind, DataValidation(allow_blank=True, showInputMessage=True, showErrorMessage=False)
        words = kind.choices if isinstance(kind, Choice) else kind.known if isinstance(kind, Words) else ()
        if words:
            rule.type, rule.formula1 = "list", '"' + ",".join(word_for(word)[self.language] for word in words) + '"'
        elif field in layout.LINKS:
            rule.type, rule.formula1 = (
                "list",
                f"{quote_sheetname(layout.LINKS[field].title[self.language])}!$A$2:$A${_SPARE_ROWS}",
            )
        rule.promptTitle, rule.prompt = field.slot.label.name[self.language][:32], self._help(field)[:255]
        rule.add(cells)
        sheet.add_data_validation(rule)

    def project(self, data: dict[str, Any]) -> None:
        sheet = self.book.create_sheet(layout.PROJECT.title[self.language])
        self._headers(sheet, layout.PAIRS.fields, (28, 44, 9, 90))
        for row, field in enumerate([*layout.PROJECT.fields[1:], layout.PROJECT.fields[0]], 2):
            value = self._content(field, value_at(data, field.location))
            for column, content in enumerate(
                (field.slot.label.name[self.language], value, self._unit(field) or None, self._help(field)), 1
            ):
                cell = self._put(sheet, row, column, content)
                cell.alignment, cell.border = (
                    Alignment(wrap_text=True, vertical="top", horizontal="left"),
                    Border(bottom=_LINE),
                )
                cell.font = Font(bold=column == 1 and field.slot.required, color="59636F" if column > 2 else "000000")
            self._guide_cells(sheet, field, f"B{row}")

    def table(self, table: Table, rows: list[dict[Field, Any]]) -> None:
        sheet, fields = (
            self.book.create_sheet(table.title[self.language]),
            [field for field in table.columns if field.in_template],
        )
        self._headers(sheet, fields)
        for column, field in enumerate(fields, 1):
            letter = get_column_letter(column)
            self._guide_cells(sheet, field, f"{letter}2:{letter}{len(rows) + _SPARE_ROWS}")
            for number, row in enumerate(rows, 2):
                if row.get(field) == _WANTED:
                    sheet.cell(number, column).fill = _MARKED
                elif row.get(field) is not None:
                    cell = self._put(sheet, number, column, self._content(field, row[field]))
                    cell.number_format = sheet.column_dimensions[letter].number_format

    def guide(self, notes: Sequence[str]) -> None:
        sheet = self.book.create_sheet(layout.GUIDE[self.language], 0)
        sheet.sheet_view.showGridLines = False
        title = Text("Kokoh: a design to be checked", "Kokoh: data rancangan untuk diperiksa")
        self._put(sheet, 1, 1, title[self.language]).font = Font(bold=True, size=15, color="17467D")
        for row, advice in enumerate(_ADVICE, 3):
            self._put(sheet, row, 1, f"{row - 2}. {advice[self.language]}")
        row = len(_ADVICE) + 3
        for row, note in enumerate(notes, row + 1):  # noqa: B020
            cell = self._put(sheet, row, 1, note)
            cell.fill, cell.font = _MARKED, Font(bold=note is notes[0])
        for table in layout.TABLES:
            row += 2
            self._put(sheet, row, 1, table.title[self.language]).font = Font(bold=True, color="17467D")
            for field in (field for field in table.columns if field.in_template):
                row += 1
                self._put(sheet, row, 1, field.slot.label.name[self.language])
                self._put(sheet, row, 2, self._help(field))
        sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 38, 120
