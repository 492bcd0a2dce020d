"""This module reads a workbook into the same plain data as a YAML file gives."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from kokoh.intake.document import Document, too_many_values
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.workbook import layout
from kokoh.intake.workbook.headers import HeadingMatcher
from kokoh.intake.workbook.layout import Field, TableLayout
from kokoh.intake.workbook.line_names import line_named
from kokoh.intake.workbook.listed_names import key_named
from kokoh.intake.workbook.one_sheet import is_one_sheet, read_one_sheet
from kokoh.intake.workbook.tables import Row, cell_value, rows_of
from kokoh.intake.workbook.worksheets import NAME_TWICE, NamedRows, Worksheets, leave_unread
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas import limits
from kokoh.schemas.problems import Location, location_of
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.walk import put, value_at

_MOST_PLACES = 4 * limits.NODES
"""Empty cells have places too, so a workbook may have more places than a YAML file may have values."""

_NO_SUCH_LINE = Text(
    "{name} is not a line. Type Ground surface, Finished outline, Water table, or Base of layer 1 to {n}.",
    "{name} bukan nama garis. Ketik Muka tanah asli, Garis rencana, Muka air tanah, atau Dasar lapisan 1 sampai {n}.",
)
_SECOND_DESIGN = Text(
    "A workbook of this kind holds one section. For several, write the full one with `kokoh convert`.",
    "Buku kerja jenis ini memuat satu penampang. Untuk beberapa, tulis versi lengkapnya dengan `kokoh convert`.",
)
_LINE_TWICE = Text(
    "{name} is given twice for this section. Keep its rows together, and empty any figure for it on the other sheets.",
    "{name} diberikan dua kali untuk penampang ini. Satukan barisnya, dan kosongkan angkanya pada lembar lain.",
)


def read_workbook(content: bytes) -> Document:
    """Return the data of a workbook, with the cell of each value."""
    document = Document({"format": 1, "project": {}, "sections": []})
    grids = workbook_grids(content)
    if _read_as_one_sheet(grids, document):
        return document
    worksheets = Worksheets(grids, document)
    _read_project(worksheets.grids[layout.PROJECT], document)
    if point_rows := worksheets.read_rows(layout.POINTS):
        _Target(document, data=document.data, location=()).enter_list(layout.POINTS_LOCATION, point_rows)
    _read_sections(worksheets, document)
    return document


def _read_as_one_sheet(grids: list[Grid], document: Document) -> bool:
    """Read the worksheet that holds a whole section, if there is one. Return whether there is."""
    designs = [grid for grid in grids if is_one_sheet(grid)]
    if not designs:
        return False
    read_one_sheet(designs[0], document)
    for grid in grids:
        if grid in designs[1:]:
            document.refuse_cell(grid.address(1, 1), _SECOND_DESIGN)
        elif grid.rows and grid is not designs[0]:
            leave_unread(grid, document)
    return True


def _read_project(grid: Grid, document: Document) -> None:
    """Read the project's worksheet, where each row names a field and gives its value."""
    matcher = HeadingMatcher(layout.PROJECT.fields, document)
    cells = _cells_by_address(grid)
    rows = rows_of(grid, layout.PROJECT_COLUMNS, document)
    names = [str(row.values.get(layout.ITEM, "")) for row in rows]
    headings = [matcher.match(name) for name in names]
    present_fields = [heading.field for heading in headings if heading]
    document.places[("project",)] = grid.address(1, 1)
    for row, name, heading in zip(rows, names, headings, strict=True):
        has_value = layout.VALUE in row.values
        if heading is None:
            # A title that is merged across the columns has the same text as its name and its value.
            if has_value and row.values[layout.VALUE] != row.values.get(layout.ITEM):
                matcher.report_unknown("row", name, row.place, present_fields)
            continue
        location = heading.field.location
        if has_value:
            matcher.enter("row", name, heading, row.place)
        if location in document.places:
            document.refuse_cell(row.place, NAME_TWICE.format(name=quoted(name)))
        value_place = row.places.get(layout.VALUE, row.place)
        document.places[location] = value_place
        if has_value:
            unit = heading.unit or str(row.values.get(layout.UNIT, ""))
            heading = matcher.checked_heading(heading.field, unit, place=row.places.get(layout.UNIT, row.place))
            put(document.data, location, cell_value(cells[value_place], heading, value_place, document))


def _cells_by_address(grid: Grid) -> dict[str, Cell]:
    by_address = {}
    for row, cells in grid.rows.items():
        for column, cell in cells.items():
            by_address[grid.address(row, column)] = cell
    return by_address


def _read_sections(worksheets: Worksheets, document: Document) -> None:
    named_rows = NamedRows(worksheets)
    section_rows = worksheets.read_rows(layout.SECTIONS)
    document.places[("sections",)] = worksheets.grids[layout.SECTIONS].address(1, 1)
    for index, row in enumerate(section_rows):
        section = _Target(document, data={}, location=("sections", index))
        # Validation refuses too many sections by their number alone, so those are left empty.
        if len(section_rows) <= limits.SECTIONS:
            _SectionReader(section, named_rows).read(row)
        document.data["sections"].append(section.data)
        if len(document.places) > _MOST_PLACES:
            raise too_many_values()
    named_rows.report_unused()


@dataclass(frozen=True)
class _Target:
    """Rows are entered into a target, which is the part of the document's data at `location`.

    The locations that its methods take are within that part.
    """

    document: Document
    data: dict[str, Any]
    location: Location

    def set_place(self, location: Location, place: str) -> None:
        """Record the cell that a value comes from."""
        self.document.places[(*self.location, *location)] = place

    def set_default_place(self, location: Location, place: str) -> None:
        """Record a cell for a value, unless it already has one."""
        self.document.places.setdefault((*self.location, *location), place)

    def enter_row(self, location: Location, row: Row) -> None:
        """Enter a row's values as the fields of the mapping at this location."""
        for field, place in row.places.items():
            if not field.location:
                continue
            field_location = (*location, *field.location)
            if field in row.values:
                put(self.data, field_location, row.values[field])
                self.set_place(field_location, place)
            else:
                # If this value or its holder turns out to be required, the error points at the empty cell.
                self.set_default_place(field_location, place)
                self.set_default_place(field_location[:-1], place)

    def enter_list(self, location: Location, rows: list[Row]) -> None:
        """Enter each row as an item of the list at this location."""
        put(self.data, location, [{} for _ in rows])
        for index, row in enumerate(rows):
            self.set_place((*location, index), row.place)
            self.enter_row((*location, index), row)

    def enter_line(self, location: Location, rows: list[Row]) -> None:
        """Enter each row as a point of the line at this location."""
        points = [[row.values.get(layout.X, ""), row.values.get(layout.Y, "")] for row in rows]
        put(self.data, location, points)
        for index, row in enumerate(rows):
            self.set_place((*location, index), row.place)
        self.set_place(location, rows[0].place)


class _SectionReader:
    """This reader gathers one section from its row on the worksheet Sections, and from the other worksheets."""

    def __init__(self, section: _Target, named_rows: NamedRows) -> None:
        self.section = section
        self.named_rows = named_rows
        self.document = section.document

    def read(self, row: Row) -> None:
        """Fill in the section. Its row is entered after the shared rows, so that its values overrule theirs."""
        self.section.set_place((), row.place)
        self._read_shared_rows(row)
        self.section.enter_row((), row)
        if surface_rows := self._rows_in(layout.SLIP_SURFACES):
            self.section.enter_line(layout.SLIP_SURFACES.location, surface_rows)
        self._read_lines()
        for table in layout.LISTS:
            if item_rows := self._rows_in(table):
                self.section.enter_list(table.location, item_rows)
        self._read_plates()
        for table in layout.MAPPINGS:
            self._read_mapping(table)

    def _rows_in(self, table: TableLayout) -> list[Row]:
        """Return the rows of a table that bear this section's name."""
        return self.named_rows.use(table, self.section.data.get("id"))

    def _read_shared_rows(self, row: Row) -> None:
        for link, table in layout.LINKS.items():
            self.section.set_place(table.location, row.places.get(link, row.place))
            if link not in row.values:
                continue
            shared_rows = self.named_rows.follow_link(table, row.values[link], row.places[link])
            if not shared_rows:
                continue
            if table.repeated:
                self.section.enter_list(table.location, shared_rows)
            else:
                self.section.enter_row(table.location, shared_rows[0])

    def _read_lines(self) -> None:
        """Read the section's lines. A row that names no line goes on from the row above."""
        layer_count = len(value_at(self.section.data, ("ground", "layers")) or ())
        rows_by_line: dict[Location, list[Row]] = {}
        location = None
        for index, row in enumerate(self._rows_in(layout.LINES)):
            location_above = location
            name = row.values.get(layout.LINE_NAME)
            if name is not None:
                location = line_named(str(name), layer_count)
            if location is None:
                if name is not None or index == 0:
                    message = _NO_SUCH_LINE.format(name=quoted(name or ""), n=layer_count)
                    self.document.refuse_cell(row.places.get(layout.LINE_NAME, row.place), message)
                continue
            is_already_given = location in rows_by_line or value_at(self.section.data, location) is not None
            if location != location_above and is_already_given:
                self.document.refuse_cell(row.place, _LINE_TWICE.format(name=quoted(name)))
            rows_by_line.setdefault(location, []).append(row)
        for location, point_rows in rows_by_line.items():
            self.section.enter_line(location, point_rows)

    def _read_plates(self) -> None:
        """Read the settlement plates. A plate's first row describes it, and each of its rows may hold a reading."""
        name_field = layout.PLATE_FIELDS[0]
        rows_by_plate: dict[object, list[Row]] = {}
        name = None
        for row in self._rows_in(layout.PLATES):
            name = row.values.get(name_field, name)
            rows_by_plate.setdefault(name, []).append(row)
        if not rows_by_plate:
            return
        plates = [_only_columns(rows[0], layout.PLATE_FIELDS) for rows in rows_by_plate.values()]
        self.section.enter_list(layout.PLATES.location, plates)
        for index, rows in enumerate(rows_by_plate.values()):
            reading_rows = [row for row in rows if row.values.keys() & layout.READING_FIELDS]
            readings = [_only_columns(row, layout.READING_FIELDS) for row in reading_rows]
            self.section.enter_list((*layout.PLATES.location, index, "readings"), readings)

    def _read_mapping(self, table: TableLayout) -> None:
        """Read the section's claims or its evidence, where each row is a key and its text."""
        mapping_name = str(table.location[0])
        key_field, text_field = table.fields
        for row in self._rows_in(table):
            mapping = self.section.data.setdefault(mapping_name, {})
            key = key_named(mapping_name, str(row.values.get(key_field, "?")))
            if key in mapping:
                self.document.refuse_cell(row.place, NAME_TWICE.format(name=quoted(key)))
            mapping[key] = row.values.get(text_field, "")
            self.section.set_default_place((mapping_name,), row.place)
            self.section.set_place((mapping_name, *location_of(key)), row.places.get(text_field, row.place))
            self.document.key_places[*self.section.location, mapping_name, key] = row.places.get(key_field, row.place)


def _only_columns(row: Row, fields: Sequence[Field]) -> Row:
    """Return a row of which only these fields will be entered."""
    return replace(row, places={field: place for field, place in row.places.items() if field in fields})
