"""Reads a workbook into the same plain data as a YAML file gives."""

from collections.abc import Iterable, Sequence
from typing import Any

from kokoh.intake.document import Document, too_many_values
from kokoh.intake.grid import Grid, workbook_grids
from kokoh.intake.workbook import layout
from kokoh.intake.workbook.layout import Field, Table
from kokoh.intake.workbook.line_names import line_named
from kokoh.intake.workbook.tables import Headers, Row, content, rows_of
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, Location, Problem
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.walk import put, value_at
from kokoh.schemas.words import folded

_NO_SHEET = Text(
    "The sheet “{name}” is missing. Start from the template that `kokoh init design.xlsx` writes.",
    "Lembar “{name}” tidak ada. Mulailah dari templat hasil `kokoh init rancangan.xlsx`.",
)
_UNKNOWN_SHEET = Text(
    "The sheet {name} is not one of the template's, and was not read.",
    "Lembar {name} bukan bagian templat, dan tidak dibaca.",
)
_NO_SUCH_NAME = Text("{name} is not on the sheet {sheet}.", "{name} tidak ada pada lembar {sheet}.")
_UNNAMED = Text("This row has no name. Give it one.", "Baris ini tanpa nama. Berilah nama.")
_NAME_TWICE = Text(
    "{name} is given twice. Remove one, or keep its rows together.",
    "{name} ditulis dua kali. Hapus salah satu, atau satukan barisnya.",
)
_NO_SUCH_LINE = Text(
    "{name} is not a line. Type Ground surface, Finished outline, Water table, or Base of layer 1 to {n}.",
    "{name} bukan nama garis. Ketik Muka tanah asli, Garis rencana, Muka air tanah, atau Dasar lapisan 1 sampai {n}.",
)
_LINE_TWICE = Text(
    "{name} is given twice for this section. Keep its rows together, and empty any figure for it on the other sheets.",
    "{name} diberikan dua kali untuk penampang ini. Satukan barisnya, dan kosongkan angkanya pada lembar lain.",
)
_UNUSED = Text(
    "{cell}: no section uses {name}, so it was not checked.",
    "{cell}: {name} tidak dipakai penampang mana pun, sehingga tidak diperiksa.",
)


def read_workbook(content: bytes) -> Document:
    return _Reader(workbook_grids(content)).document


class _Reader:
    def __init__(self, grids: list[Grid]) -> None:
        self.document = Document({"format": 1, "project": {}, "sections": []})
        self.grids = self._by_table(grids)
        self._project(self.grids[layout.PROJECT])
        if points := self._rows(layout.POINTS):
            self._enter_list(self.document.data, (), ("project", "investigation", "points"), points)

        self.groups = {table: self._grouped(table) for table in (*layout.SHARED, *layout.BY_SECTION)}
        self.used: set[tuple[Table, str]] = set()
        sections = self._rows(layout.SECTIONS)
        self.document.places["sections",] = self.grids[layout.SECTIONS].address(1, 1)
        for index, row in enumerate(sections):
            self.document.data["sections"].append(
                self._section(("sections", index), row) if len(sections) <= limits.SECTIONS else {}
            )
            if len(self.document.places) > 4 * limits.NODES:
                raise too_many_values()
        self._report_unused()

    def _refuse(self, place: str, message: Text) -> None:
        self.document.problems.append(Problem("", message, cell=place))

    def _by_table(self, grids: list[Grid]) -> dict[Table, Grid]:
        titles = {
            folded(name): table
            for table in (layout.PROJECT, *layout.TABLES)
            for name in (table.title.en, table.title.id)
        }
        found: dict[Table, Grid] = {}
        for grid in grids:
            if (table := titles.get(folded(grid.name))) and found.setdefault(table, grid) is not grid:
                self._refuse(grid.address(1, 1), _NAME_TWICE.format(name=quoted(grid.name)))
            elif not table and grid.rows and grid.name not in (layout.GUIDE.en, layout.GUIDE.id):
                self.document.warnings.append(_UNKNOWN_SHEET.format(name=quoted(grid.name)))
        if absent := [table for table in (layout.PROJECT, layout.SECTIONS) if table not in found]:
            raise InputError(Problem("", _NO_SHEET.format(name=table.title)) for table in absent)
        self.document.warnings += dict.fromkeys(warning for grid in found.values() for warning in grid.warnings())
        return found

    def _rows(self, table: Table) -> list[Row]:
        return (
            [row for row in rows_of(self.grids[table], table, self.document) if row.values]
            if table in self.grids
            else []
        )

    def _project(self, grid: Grid) -> None:
        headers = Headers(layout.PROJECT.fields, self.document)
        cells = {grid.address(row, column): cell for row, found in grid.rows.items() for column, cell in found.items()}
        rows = [
            (row, headers.match(str(row.values.get(layout.ITEM, ""))))
            for row in rows_of(grid, layout.PAIRS, self.document)
        ]
        self.document.places["project",] = grid.address(1, 1)
        for row, match in rows:
            place = row.places.get(layout.VALUE, row.place)
            if match is None:
                if layout.VALUE in row.values and row.values[layout.VALUE] != row.values.get(layout.ITEM):
                    headers.report_unknown(
                        str(row.values.get(layout.ITEM, "")), row.place, (found[0] for _, found in rows if found)
                    )
                continue
            field, unit = match
            if field.location in self.document.places:
                self._refuse(row.place, _NAME_TWICE.format(name=quoted(row.values[layout.ITEM])))
            self.document.places[field.location] = place
            if layout.VALUE in row.values:
                unit = headers.checked_unit(
                    field, unit or str(row.values.get(layout.UNIT, "")), row.places.get(layout.UNIT, row.place)
                )
                put(self.document.data, field.location, content(cells[place], field, unit, place, headers))

    def _grouped(self, table: Table) -> dict[str, list[Row]]:
        """In a list, a row with no name goes on from the row above."""
        groups: dict[str, list[Row]] = {}
        name = None
        for row in self._rows(table):
            typed = row.values.get(table.key) if table.key else None
            before, name = name, str(typed).casefold() if typed is not None else name if table.repeated else None
            if name is None:
                self._refuse(row.place, _UNNAMED)
            elif (
                name in groups
                and table not in (*layout.MAPPINGS, *layout.LISTS, layout.LINES, layout.PLATES)
                and (name != before or not table.repeated)
            ):
                self._refuse(row.place, _NAME_TWICE.format(name=quoted(typed)))
            else:
                groups.setdefault(name, []).append(row)
        return groups

    def _section(self, at: Location, row: Row) -> dict[str, Any]:
        section: dict[str, Any] = {}
        self.document.places[at] = row.place
        for link, table in layout.LINKS.items():
            self.document.places[(*at, *table.location)] = row.places.get(link, row.place)
            if link in row.values and (rows := self._named(table, row.values[link], row.places[link])):
                if table.repeated:
                    self._enter_list(section, at, table.location, rows)
                else:
                    self._enter(section, at, table.location, rows[0])
        self._enter(section, at, (), row)
        self._points(section, at, layout.SURFACES.location, self._named(layout.SURFACES, section.get("id"), None))
        self._lines(section, at, self._named(layout.LINES, section.get("id"), None))
        for table in layout.LISTS:
            if rows := self._named(table, section.get("id"), None):
                self._enter_list(section, at, table.location, rows)
        self._plates(section, at, self._named(layout.PLATES, section.get("id"), None))
        for table in layout.MAPPINGS:
            self._mapping(section, at, table)
        return section

    def _named(self, table: Table, name: object, place: str | None) -> list[Row]:
        key = str(name).casefold()
        self.used.add((table, key))
        if place and key not in self.groups[table]:
            self._refuse(
                place, _NO_SUCH_NAME.format(name=quoted(name), sheet=table.title) + nearest(key, self._names(table))
            )
        return self.groups[table].get(key, [])

    def _names(self, table: Table) -> Iterable[str]:
        return (str(rows[0].values[table.key]) for rows in self.groups[table].values() if table.key)

    def _enter(self, holder: Any, at: Location, within: Location, row: Row) -> None:
        for field, place in row.places.items():
            location = (*within, *field.location)
            if field.location and field in row.values:
                put(holder, location, row.values[field])
                self.document.places[(*at, *location)] = place
            elif field.location:
                self.document.places.setdefault((*at, *location), place)
                self.document.places.setdefault((*at, *location[:-1]), place)

    def _enter_list(self, holder: Any, at: Location, within: Location, rows: list[Row]) -> None:
        put(holder, within, [{} for _ in rows])
        for index, row in enumerate(rows):
            self.document.places[(*at, *within, index)] = row.place
            self._enter(holder, at, (*within, index), row)

    def _plates(self, section: dict[str, Any], at: Location, rows: list[Row]) -> None:
        def part(row: Row, fields: Sequence[Field]) -> Row:
            return Row(row.place, row.values, {key: place for key, place in row.places.items() if key in fields})

        plates: dict[object, list[Row]] = {}
        name, within = None, layout.PLATES.location
        for row in rows:
            plates.setdefault(name := row.values.get(layout.OF_A_PLATE[0], name), []).append(row)
        if plates:
            self._enter_list(section, at, within, [part(own[0], layout.OF_A_PLATE) for own in plates.values()])
        for index, own in enumerate(plates.values()):
            readings = [part(row, layout.OF_A_READING) for row in own if row.values.keys() & layout.OF_A_READING]
            self._enter_list(section, at, (*within, index, "readings"), readings)

    def _lines(self, section: dict[str, Any], at: Location, rows: list[Row]) -> None:
        lines: dict[Location | None, list[Row]] = {}
        location, layers = None, len(value_at(section, ("ground", "layers")) or ())
        for row in rows:
            before, name = location, row.values.get(layout.LINE)
            location = location if name is None else line_named(str(name), layers)
            if location is None and (name is not None or row is rows[0]):
                self._refuse(
                    row.places.get(layout.LINE, row.place), _NO_SUCH_LINE.format(name=quoted(name or ""), n=layers)
                )
            elif location and location != before and (location in lines or value_at(section, location) is not None):
                self._refuse(row.place, _LINE_TWICE.format(name=quoted(name)))
            lines.setdefault(location, []).append(row)
        for location, points in lines.items():
            if location:
                self._points(section, at, location, points)

    def _points(self, section: dict[str, Any], at: Location, location: Location, rows: list[Row]) -> None:
        if rows:
            put(section, location, [[row.values.get(layout.X, ""), row.values.get(layout.Y, "")] for row in rows])
            self.document.places |= {(*at, *location, index): row.place for index, row in enumerate(rows)}
            self.document.places[(*at, *location)] = rows[0].place

    def _mapping(self, section: dict[str, Any], at: Location, table: Table) -> None:
        name, (first, second) = str(table.location[0]), table.fields
        for row in self._named(table, section.get("id"), None):
            key, mapping = str(row.values.get(first, "?")), section.setdefault(name, {})
            if key in mapping:
                self._refuse(row.place, _NAME_TWICE.format(name=quoted(key)))
            mapping[key] = row.values.get(second, "")
            self.document.places.setdefault((*at, name), row.place)
            self.document.places[(*at, name, key.partition(".")[0])] = row.places.get(second, row.place)

    def _report_unused(self) -> None:
        for table, groups in self.groups.items():
            for (key, rows), name in zip(groups.items(), self._names(table), strict=True):
                if (table, key) in self.used:
                    continue
                if table in layout.SHARED:
                    self.document.warnings.append(_UNUSED.format(cell=rows[0].place, name=quoted(name)))
                else:
                    self._refuse(rows[0].place, _NO_SUCH_NAME.format(name=quoted(name), sheet=layout.SECTIONS.title))
