"""This module writes a submission of one section as one worksheet."""

import io
from collections.abc import Collection, Sequence
from functools import partial
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from kokoh.intake.workbook import layout, styles
from kokoh.intake.workbook.field_texts import cell_content, unit_text
from kokoh.intake.workbook.layout import Field
from kokoh.intake.workbook.listed_names import claim_names, evidence_names, name_of_key
from kokoh.intake.workbook.one_sheet import BLOCKS, LISTS, TITLE, Block
from kokoh.intake.workbook.styles import add_list, add_prompt, is_marked_required, put_cell
from kokoh.schemas.fields import Slope
from kokoh.schemas.text import Language, Text
from kokoh.schemas.walk import value_at

_NAME_COLUMN, _UNIT_COLUMN, _VALUE_COLUMN = 1, 2, 3
_FEWEST_ITEMS = 6
_SPARE_ROWS = 2
_WIDTHS = {_NAME_COLUMN: 52, _UNIT_COLUMN: 11}
_VALUE_WIDTH = 20
_SELDOM_USED = (
    *("format", "mix", "document", "investigation", "scope", "creep_model", "traffic_settles", "max_lateral_movement"),
    *("max_seismic_displacement", "berm", "outline", "road", "youngs_modulus", "poisson_ratio", "kv", "from", "to"),
)
_USUAL_FOR_THE_SECTION = ("id", "station", "water_table", "base", "flood_level")
_USUAL_FOR_A_LAYER = (
    *("name", "thickness", "undrained_strength", "friction_angle", "cohesion", "void_ratio", "compression_index"),
    *("recompression_index", "ocr", "secondary_compression_index", "cv", "ch", "spt_n"),
)
_font = partial(Font, name="Calibri", size=11)

_HEADING = Text("Kokoh: one section to be checked", "Kokoh: satu penampang untuk diperiksa")
_ADVICE = (
    Text(
        "Replace the example's figures. A bold name is required, if its block is used. Select a cell to see its help.",
        "Ganti angka contoh. Nama bercetak tebal wajib diisi bila bagiannya dipakai. Pilih sel untuk melihat petunjuk.",
    ),
    Text(
        "For a further field, choose its name in an empty row of its block. For another unit, change the unit.",
        "Untuk isian lain, pilih namanya pada baris kosong di bagiannya. Untuk satuan lain, ubah satuannya.",
    ),
)


def write_one_sheet(data: dict[str, Any], language: Language, left_out: Collection[str] = ()) -> bytes:
    """Return the .xlsx file of a submission's first section, without the blocks of the treatments `left_out`."""
    writer = _OneSheetWriter(data, language, set(left_out))
    for block in BLOCKS:
        if not block.location or block.location[-1] not in left_out:
            writer.add_block(block)
    writer.add_lists()
    content = io.BytesIO()
    writer.workbook.save(content)
    return content.getvalue()


def _is_usual(block: Block, field: Field) -> bool:
    """Return whether a field has a row even if it is empty. Any other can be chosen in a spare row."""
    if any(step in _SELDOM_USED for step in field.location):
        return False
    if field.slot.required:
        return True
    if block.location[-1:] == ("layers",):
        return field.slot.key in _USUAL_FOR_A_LAYER
    if block.location[-1:] == (0,):
        return field.slot.key in _USUAL_FOR_THE_SECTION
    return True


class _OneSheetWriter:
    def __init__(self, data: dict[str, Any], language: Language, left_out: set[str]) -> None:
        self.data = data
        self.language = language
        self.left_out = left_out
        self.workbook = Workbook()
        self.worksheet: Any = self.workbook.worksheets[0]
        self.worksheet.title = TITLE[language]
        self.worksheet.sheet_view.showGridLines = False
        self.worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        self.worksheet.page_setup.fitToHeight = 0
        self.lists: dict[str, list[str]] = {}
        """These are the names to choose from, by the range of the cells that offer them."""
        for column in range(1, _VALUE_COLUMN + _FEWEST_ITEMS):
            self.worksheet.column_dimensions[get_column_letter(column)].width = _WIDTHS.get(column, _VALUE_WIDTH)
        put_cell(self.worksheet, 1, 1, _HEADING[language]).font = _font(bold=True, size=15, color=styles.DARK_BLUE)
        self.row = 1
        """This is the last row so far."""
        for advice in _ADVICE:
            self.row += 1
            put_cell(self.worksheet, self.row, 1, advice[language]).font = _font(color=styles.GREY)

    def add_block(self, block: Block) -> None:
        part = value_at(self.data, block.location)
        items = [part]
        if block.is_list:
            items = [*(part or ()), *[None] * _FEWEST_ITEMS][: max(_FEWEST_ITEMS, len(part or ()))]
        self._add_title(block, len(items))
        if block.is_mapping:
            self._add_mapping(block, part or {})
            return
        further_names = []
        for field in block.fields:
            values = [value_at(item, field.location) for item in items]
            has_value = any(value is not None for value in values) and field is not layout.FORMAT
            if has_value or _is_usual(block, field):
                self._add_field(field, values)
            else:
                further_names.append(self._name_with_unit(field))
        if further_names:
            self._add_spare_rows(further_names, len(items), _SPARE_ROWS)

    def add_lists(self) -> None:
        """Add the lists under everything else, in hidden rows, where inserting a row above does them no harm."""
        self.row += 2
        put_cell(self.worksheet, self.row, 1, LISTS[self.language]).font = _font(color=styles.GREY)
        for column, (cell_range, names) in enumerate(self.lists.items(), 1):
            for row, name in enumerate(names, self.row + 1):
                put_cell(self.worksheet, row, column, name)
                self.worksheet.row_dimensions[row].hidden = True
            letter = get_column_letter(column)
            add_list(self.worksheet, cell_range, f"${letter}${self.row + 1}:${letter}${self.row + len(names)}")

    def _name_with_unit(self, field: Field) -> str:
        unit = unit_text(field, self.language)
        name = field.slot.label.name[self.language]
        if unit:
            return f"{name} ({unit})"
        return name

    def _add_title(self, block: Block, item_count: int) -> None:
        self.row += 2
        value_titles: list[object] = [layout.VALUE.slot.label.name[self.language]]
        if block.is_list:
            value_titles = list(range(1, item_count + 1))
        titles = [block.title[self.language], layout.UNIT.slot.label.name[self.language], *value_titles]
        for column, title in enumerate(titles, 1):
            cell = put_cell(self.worksheet, self.row, column, title)
            cell.fill = styles.REQUIRED_FILL
            cell.font = _font(bold=True, color=styles.WHITE)
            cell.alignment = Alignment(horizontal="left")

    def _add_row(self, contents: Sequence[object], is_text: bool = False) -> None:
        self.row += 1
        line = styles.THIN_BORDER
        for column, content in enumerate(contents, 1):
            cell = put_cell(self.worksheet, self.row, column, content)
            cell.border = Border(bottom=line, right=line)
            cell.alignment = Alignment(horizontal="left")
            if column < _VALUE_COLUMN:
                cell.fill = styles.OPTIONAL_FILL
            elif is_text:
                cell.number_format = styles.TEXT_FORMAT

    def _add_field(self, field: Field, values: list[Any]) -> None:
        contents = [cell_content(field, value, self.language) for value in values]
        label = [field.slot.label.name[self.language], unit_text(field, self.language) or None]
        self._add_row([*label, *contents], is_text=isinstance(field.slot.kind, Slope))
        self.worksheet.cell(self.row, _NAME_COLUMN).font = _font(bold=is_marked_required(field))
        last_letter = get_column_letter(_VALUE_COLUMN + len(values) - 1)
        cell_range = f"{get_column_letter(_VALUE_COLUMN)}{self.row}:{last_letter}{self.row}"
        add_prompt(self.worksheet, field, cell_range, self.language)

    def _add_spare_rows(self, names: list[str], item_count: int, count: int, is_text: bool = False) -> None:
        for _ in range(count):
            self._add_row([None] * (_UNIT_COLUMN + item_count), is_text)
        self.lists[f"A{self.row - count + 1}:A{self.row}"] = names

    def _add_mapping(self, block: Block, mapping: dict[str, str]) -> None:
        mapping_name = str(block.location[-1])
        for key, text in mapping.items():
            name = cell_content(layout.VALUE, name_of_key(mapping_name, key), self.language)
            self._add_row([name, None, text], is_text=True)
        names = claim_names()
        if mapping_name == "evidence":
            names = evidence_names(self.data["sections"], self.left_out)
        self._add_spare_rows([name[self.language] for name in names], 1, count=3 * _SPARE_ROWS, is_text=True)
