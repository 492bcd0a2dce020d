"""This module finds the worksheet of each table, and looks up rows by the names that sections give."""

from kokoh.intake.document import Document
from kokoh.intake.grid import Grid
from kokoh.intake.workbook import layout
from kokoh.intake.workbook.layout import TableLayout
from kokoh.intake.workbook.tables import Row, rows_of
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.words import folded

_ROWS_MAY_BE_SCATTERED = (*layout.MAPPINGS, *layout.LISTS, layout.LINES, layout.PLATES)
"""In any other table, the rows of one name must stand together."""

_NO_WORKSHEET = Text(
    "The sheet “{name}” is missing. Start from the template that `kokoh init design.xlsx` writes.",
    "Lembar “{name}” tidak ada. Mulailah dari templat hasil `kokoh init rancangan.xlsx`.",
)
_UNKNOWN_WORKSHEET = Text(
    "The sheet {name} is not one of the template's, and was not read.",
    "Lembar {name} bukan bagian templat, dan tidak dibaca.",
)
_NO_SUCH_NAME = Text("{name} is not on the sheet {sheet}.", "{name} tidak ada pada lembar {sheet}.")
_UNNAMED = Text("This row has no name. Give it one.", "Baris ini tanpa nama. Berilah nama.")
NAME_TWICE = Text(
    "{name} is given twice. Remove one, or keep its rows together.",
    "{name} ditulis dua kali. Hapus salah satu, atau satukan barisnya.",
)
_UNUSED = Text(
    "{cell}: no section uses {name}, so it was not checked.",
    "{cell}: {name} tidak dipakai penampang mana pun, sehingga tidak diperiksa.",
)


class Worksheets:
    """This class holds a workbook's grids by table. A worksheet may have its title in either language."""

    def __init__(self, grids: list[Grid], document: Document) -> None:
        self.document = document
        self.grids: dict[TableLayout, Grid] = {}
        for grid in grids:
            self._add(grid)
        missing = [table for table in (layout.PROJECT, layout.SECTIONS) if table not in self.grids]
        if missing:
            raise InputError(Problem("", _NO_WORKSHEET.format(name=table.title)) for table in missing)
        warnings = [warning for grid in self.grids.values() for warning in grid.warnings()]
        document.warnings.extend(dict.fromkeys(warnings))

    def _add(self, grid: Grid) -> None:
        table = _table_titled(grid.name)
        if table is None:
            if grid.rows and grid.name not in (layout.GUIDE.en, layout.GUIDE.id):
                leave_unread(grid, self.document)
        elif table in self.grids:
            self.document.refuse_cell(grid.address(1, 1), NAME_TWICE.format(name=quoted(grid.name)))
        else:
            self.grids[table] = grid

    def read_rows(self, table: TableLayout) -> list[Row]:
        """Return the rows that hold a value. A table whose worksheet is missing has none."""
        if table not in self.grids:
            return []
        return [row for row in rows_of(self.grids[table], table, self.document) if row.values]


def leave_unread(grid: Grid, document: Document) -> None:
    """Record that a worksheet was not read."""
    document.entries.append(AccountEntry(kind="worksheet", name=grid.name))
    document.warnings.append(_UNKNOWN_WORKSHEET.format(name=quoted(grid.name)))


def _table_titled(title: str) -> TableLayout | None:
    for table in (layout.PROJECT, *layout.TABLES):
        if folded(title) in (folded(table.title.en), folded(table.title.id)):
            return table
    return None


class NamedRows:
    """This class groups the rows of each table by their name, whatever its case, and notes which names are used."""

    def __init__(self, worksheets: Worksheets) -> None:
        self.document = worksheets.document
        self.used: set[tuple[TableLayout, str]] = set()
        self.groups: dict[TableLayout, dict[str, list[Row]]] = {}
        for table in (*layout.SHARED, *layout.BY_SECTION):
            self.groups[table] = self._grouped(table, worksheets.read_rows(table))

    def _grouped(self, table: TableLayout, rows: list[Row]) -> dict[str, list[Row]]:
        groups: dict[str, list[Row]] = {}
        name = None
        for row in rows:
            name_above = name
            typed_name = _typed_name(table, row)
            # In a list, a row with no name goes on from the row above.
            if typed_name is not None:
                name = str(typed_name).casefold()
            elif not table.repeated:
                name = None
            continues_list = table.repeated and name == name_above
            if name is None:
                self.document.refuse_cell(row.place, _UNNAMED)
            elif name in groups and not continues_list and table not in _ROWS_MAY_BE_SCATTERED:
                self.document.refuse_cell(row.place, NAME_TWICE.format(name=quoted(typed_name)))
            else:
                groups.setdefault(name, []).append(row)
        return groups

    def use(self, table: TableLayout, name: object) -> list[Row]:
        """Return the rows with this name, if there are any, and note that they are used."""
        key = str(name).casefold()
        self.used.add((table, key))
        return self.groups[table].get(key, [])

    def follow_link(self, table: TableLayout, name: object, place: str) -> list[Row]:
        """Return the rows that the cell at `place` names, and refuse that cell if there are none."""
        rows = self.use(table, name)
        if not rows:
            known_names = [str(_typed_name(table, group[0])) for group in self.groups[table].values()]
            message = _NO_SUCH_NAME.format(name=quoted(name), sheet=table.title)
            self.document.refuse_cell(place, message + nearest(str(name).casefold(), known_names))
        return rows

    def report_unused(self) -> None:
        """Warn of shared rows that no section uses, and refuse rows whose section does not exist."""
        for table, groups in self.groups.items():
            for key, rows in groups.items():
                if (table, key) in self.used:
                    continue
                name = quoted(str(_typed_name(table, rows[0])))
                place = rows[0].place
                if table in layout.SHARED:
                    self.document.warnings.append(_UNUSED.format(cell=place, name=name))
                else:
                    self.document.refuse_cell(place, _NO_SUCH_NAME.format(name=name, sheet=layout.SECTIONS.title))


def _typed_name(table: TableLayout, row: Row) -> object:
    if table.key is None:
        return None
    return row.values.get(table.key)
