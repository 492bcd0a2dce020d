"""This module flattens a submission's nested data into the rows of the workbook's tables."""

import json
from typing import Any

from kokoh.intake.workbook import layout
from kokoh.intake.workbook.layout import Field, TableLayout
from kokoh.intake.workbook.line_names import NamedLine, without_lines
from kokoh.intake.workbook.listed_names import name_of_key
from kokoh.schemas.problems import Location
from kokoh.schemas.walk import value_at

RowValues = dict[Field, Any]

WANTED = ""
"""This stands for a value that a draft leaves for the user to fill in."""


def rows_by_table(data: dict[str, Any]) -> dict[TableLayout, list[RowValues]]:
    """Return the rows of every table but the project's. What several sections have alike is written once."""
    flattener = _Flattener()
    for point in value_at(data, layout.POINTS_LOCATION) or ():
        flattener.rows[layout.POINTS].append(_row(layout.POINTS, point))
    for section in data["sections"]:
        flattener.add_section(section)
    return flattener.rows


class _Flattener:
    def __init__(self) -> None:
        self.rows: dict[TableLayout, list[RowValues]] = {table: [] for table in layout.TABLES}
        self.name_by_content: dict[TableLayout, dict[str, str]] = {table: {} for table in layout.SHARED}

    def add_section(self, whole_section: dict[str, Any]) -> None:
        """Add a section's row, and its rows in all the other tables."""
        section, lines = without_lines(whole_section)
        row = _row(layout.SECTIONS, section)
        for link, table in layout.LINKS.items():
            if part := value_at(section, table.location):
                row[link] = self._share(table, part)
        self.rows[layout.SECTIONS].append(row)
        self._add_points(section, lines)
        self._add_lists(section)
        self._add_mappings(section)

    def _share(self, table: TableLayout, part: Any) -> str:
        """Return the name of this part of a section, and add its rows unless an earlier section has the same."""
        items = part if table.repeated else [part]
        content = json.dumps([list(_row(table, item).values()) for item in items])
        names = self.name_by_content[table]
        if content not in names:
            # The name is the start of the Indonesian title and a number, such as LAP-1.
            names[content] = f"{table.title.id[:3].upper()}-{len(names) + 1}"
            self.rows[table] += [_row(table, item, name=names[content]) for item in items]
        return names[content]

    def _add_points(self, section: dict[str, Any], lines: list[NamedLine]) -> None:
        owner = {layout.SECTION_NAME: section["id"]}
        for x, y in value_at(section, layout.SLIP_SURFACES.location) or ():
            self.rows[layout.SLIP_SURFACES].append(owner | {layout.X: x, layout.Y: y})
        for line in lines:
            for x, y in line.points:
                self.rows[layout.LINES].append(owner | {layout.LINE_NAME: line.name, layout.X: x, layout.Y: y})

    def _add_lists(self, section: dict[str, Any]) -> None:
        for table in layout.LISTS:
            for item in value_at(section, table.location) or ():
                self.rows[table].append(_row(table, item, name=section["id"]))
        for plate in value_at(section, layout.PLATES.location) or ():
            # A plate with no readings still needs a row.
            for reading in plate.get("readings", [{}]):
                self.rows[layout.PLATES].append(_row(layout.PLATES, plate | reading, name=section["id"]))

    def _add_mappings(self, section: dict[str, Any]) -> None:
        for table in layout.MAPPINGS:
            key_field, text_field = table.fields
            mapping = value_at(section, table.location) or {}
            for key, text in mapping.items():
                name = name_of_key(str(table.location[0]), key)
                self.rows[table].append({layout.SECTION_NAME: section["id"], key_field: name, text_field: text})


def _row(table: TableLayout, data: Any, name: str | None = None) -> RowValues:
    row = {field: _value(data, field.location) for field in table.fields if field.location and field.in_template}
    if table.key:
        row[table.key] = name
    return row


def _value(data: Any, location: Location) -> Any:
    """Return the value at a location. A key that is there with the value None is wanted; a missing key is not."""
    holder = value_at(data, location[:-1])
    key = str(location[-1])
    if isinstance(holder, dict) and key in holder and holder[key] is None:
        return WANTED
    return value_at(data, location)
