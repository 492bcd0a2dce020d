"""One worksheet is enough for one section. This module lays it out, and reads it.

The worksheet is a column of blocks. Under a block's title each row has a field's name, its unit and its value. A block
that is a list, such as the layers, has one column of values for each item.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kokoh.intake.document import Document
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.workbook import layout
from kokoh.intake.workbook.headers import Heading, HeadingMatcher
from kokoh.intake.workbook.layout import Field, TableLayout
from kokoh.intake.workbook.listed_names import key_named
from kokoh.intake.workbook.tables import cell_value
from kokoh.intake.workbook.worksheets import NAME_TWICE
from kokoh.schemas.problems import Location, location_of
from kokoh.schemas.submission import Embankment, Ground, Section
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.walk import put, slots
from kokoh.schemas.words import folded

TITLE = Text("Design", "Rancangan")
LISTS = Text("Lists to choose from", "Daftar pilihan")
"""Nothing under this title is read."""
SECTION: Location = ("sections", 0)

_ONE_VALUE = Text(
    "This block takes one value in a row, in the column after the unit. Move or delete this one.",
    "Bagian ini hanya memuat satu nilai per baris, pada kolom sesudah satuan. Pindahkan atau hapus isian ini.",
)
_NO_NAME = Text("This value has no field's name beside it. Give it one.", "Nilai ini tanpa nama isian. Berilah nama.")


class Block(NamedTuple):
    """A block holds the fields of one part of the submission, which lies at `location`."""

    title: Text
    location: Location
    fields: tuple[Field, ...]
    is_list: bool = False

    @property
    def is_mapping(self) -> bool:
        """The claims and the evidence have a key in each row, in place of a field."""
        return not self.fields


def _block_of(table: TableLayout, title: Text | None = None) -> Block:
    return Block(title or table.title, (*SECTION, *table.location), table.fields, is_list=table.repeated)


def _blocks() -> Iterator[Block]:
    yield Block(layout.PROJECT.title, (), layout.PROJECT.fields)
    own_fields = [field for field in layout.SECTIONS.fields if field.location and field.in_template]
    surface = Field(("ground", "surface"), slots(Ground)["surface"])
    section_fields = [field for field in own_fields if field.location[0] != "embankment"]
    yield Block(Text("Section", "Penampang"), SECTION, (*section_fields, surface))
    for table in layout.SHARED:
        if table.location == ("embankment",):
            height, outline = (Field((key,), slots(Embankment)[key]) for key in ("height", "outline"))
            block = _block_of(table, slots(Section)["embankment"].label.name)
            yield block._replace(fields=(height, *table.fields, outline))
        else:
            yield _block_of(table)
    yield _block_of(layout.LOADS)
    yield Block(Text("Investigation points", "Titik penyelidikan"), layout.POINTS_LOCATION, layout.POINTS.fields, True)
    for table in layout.MAPPINGS:
        yield Block(table.title, (*SECTION, *table.location), fields=())


BLOCKS = tuple(_blocks())
_BLOCK_BY_TITLE = {folded(title): block for block in BLOCKS for title in (block.title.en, block.title.id)}


def _block_titled(cells: dict[int, Cell]) -> Block | None:
    """Return the block whose title a row is. The word `Unit` stands beside a title, and beside no field's name."""
    name, *others = cells.values()
    if not others or folded(others[0].text) not in layout.UNIT.names:
        return None
    return _BLOCK_BY_TITLE.get(folded(name.text))


def is_one_sheet(grid: Grid) -> bool:
    """Return whether a worksheet has the titles of the project's and the layers' blocks, whatever its own name is."""
    locations = {block.location for block in map(_block_titled, grid.rows.values()) if block}
    return {(), (*SECTION, "ground", "layers")} <= locations


def read_one_sheet(grid: Grid, document: Document) -> None:
    """Put the worksheet's project and section into the document."""
    document.data["sections"] = [{}]
    rows_by_block: dict[Block, list[int]] = {}
    block = None
    name_column = 1
    for row, cells in grid.rows.items():
        if folded(next(iter(cells.values())).text) in (folded(LISTS.en), folded(LISTS.id)):
            grid.hidden_rows = [hidden for hidden in grid.hidden_rows if hidden < row]
            break
        titled = _block_titled(cells)
        if titled:
            if block is None:
                name_column = min(cells)
            block = titled
            document.places.setdefault(block.location or ("project",), grid.address(row, name_column))
        elif block:
            rows_by_block.setdefault(block, []).append(row)
    document.warnings.extend(grid.warnings())
    for block, rows in rows_by_block.items():
        _BlockReader(grid, block, name_column, document).read(rows)


class _BlockReader:
    def __init__(self, grid: Grid, block: Block, name_column: int, document: Document) -> None:
        self.grid = grid
        self.block = block
        self.name_column = name_column
        self.first_value_column = name_column + 2
        self.document = document
        self.matcher = HeadingMatcher(block.fields, document)

    def read(self, rows: list[int]) -> None:
        item_columns = sorted({column for row in rows for column in self._values(row)})
        if self.block.is_list and item_columns:
            put(self.document.data, self.block.location, [{} for _ in item_columns])
        headings = {row: self.matcher.match(self._text(row, self.name_column)) for row in rows}
        present_fields = [heading.field for heading in headings.values() if heading]
        seen: set[object] = set()
        for row, heading in headings.items():
            name = self._text(row, self.name_column)
            place = self.grid.address(row, self.name_column)
            if not self.block.is_list:
                self._refuse_further_values(row)
            key: object = heading and heading.field
            if self.block.is_mapping:
                key = key_named(str(self.block.location[-1]), name)
            if not self._values(row):
                # If the field turns out to be required, the error points at its empty cell.
                if heading and key not in seen:
                    self._read_field(row, heading, item_columns)
                continue
            if not name:
                self.document.refuse_cell(place, _NO_NAME)
            elif key is None:
                self.matcher.report_unknown("row", name, place, present_fields)
            elif key in seen:
                self.document.refuse_cell(place, NAME_TWICE.format(name=quoted(name)))
            elif heading:
                self.matcher.enter("row", name, heading, place)
                self._read_field(row, heading, item_columns)
            else:
                self._read_pair(row, str(key))
            seen.add(key)

    def _text(self, row: int, column: int) -> str:
        return self.grid.rows[row].get(column, Cell("")).text

    def _values(self, row: int) -> dict[int, Cell]:
        name = self.grid.rows[row].get(self.name_column)
        cells = self.grid.rows[row].items()
        return {column: cell for column, cell in cells if column >= self.first_value_column and cell is not name}

    def _refuse_further_values(self, row: int) -> None:
        values = self._values(row)
        for column, cell in values.items():
            if cell is not values.get(self.first_value_column):
                self.document.refuse_cell(self.grid.address(row, column), _ONE_VALUE)

    def _set_place(self, location: Location, row: int, column: int) -> None:
        self.document.places[location] = self.grid.address(row, column)
        self.document.places.setdefault(location[:-1], self.grid.address(row, column))

    def _read_field(self, row: int, heading: Heading, item_columns: list[int]) -> None:
        unit_column = self.name_column + 1
        unit = heading.unit or self._text(row, unit_column)
        heading = self.matcher.checked_heading(heading.field, unit, self.grid.address(row, unit_column))
        holders = {self.first_value_column: self.block.location}
        if self.block.is_list:
            holders = {column: (*self.block.location, index) for index, column in enumerate(item_columns)}
        for column, holder in holders.items():
            location = (*holder, *heading.field.location)
            self._set_place(location, row, column)
            value = self._value(row, column, heading)
            if value is not None:
                put(self.document.data, location, value)

    def _value(self, row: int, column: int, heading: Heading) -> Any:
        cell = self._values(row).get(column)
        if cell is None:
            return None
        return cell_value(cell, heading, self.grid.address(row, column), self.document)

    def _read_pair(self, row: int, key: str) -> None:
        """Read a claim or a piece of evidence. A unit beside a claim belongs to its figure."""
        text = self._value(row, self.first_value_column, Heading(layout.CLAIMED_FIGURE, unit=""))
        if text is None:
            return
        mapping = self.document.data["sections"][0].setdefault(self.block.location[-1], {})
        mapping[key] = f"{text} {self._text(row, self.name_column + 1)}".strip()
        self._set_place((*self.block.location, *location_of(key)), row, self.first_value_column)
        self.document.key_places[*self.block.location, key] = self.grid.address(row, self.name_column)
