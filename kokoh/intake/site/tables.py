"""Reads one sondir or SPT table, row by row."""

import re
from dataclasses import dataclass, field

from kokoh.intake.grid import SAME_AS_ABOVE, Cell, Grid
from kokoh.intake.site.collector import Collector, RawPoint, stratum
from kokoh.intake.site.facts import FACT_UNITS, facts_among, read_fact
from kokoh.intake.site.field_tests import read_cone, read_spt
from kokoh.intake.site.headers import DEPTH_RANGE, INCREMENT_ROLES, Header
from kokoh.intake.site.log_columns import UNITS, settled_columns
from kokoh.intake.site.table_rows import TableRow, typed_unit
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

# A description in a row that gives no bottom holds over the length of that row's test.
_SPT_LENGTH = 0.45  # m
_CONE_STEP = 0.2  # m
_COUNTING_CELLS = 4
"""A row that counts up from 1 over this many cells is never a reading."""
_BARE_DEPTH = re.compile(r"[-−\d.,– ]+")
_STARTS_WITH_FIGURE = re.compile(r"[-−+]?[.,]?\d")
_TEST_RESULT = re.compile(r">?[\d.,/]+")
_DATE = re.compile(r"[A-Za-z]{3,} \d{4}|\d[/-]\d\d?[/-]\d\d")

_NO_UNIT = Text(
    "The column {title} has no unit. Add it to the header, as in “Kedalaman (m)” or “qc (kg/cm²)”.",
    "Kolom {title} tanpa satuan. Tambahkan pada judulnya, seperti “Kedalaman (m)” atau “qc (kg/cm²)”.",
)
_TOO_WIDE = Text(
    "This row has more cells than the header. Check for a decimal comma in a file divided by commas.",
    "Baris ini mempunyai lebih banyak sel daripada judulnya. Periksa koma desimal pada berkas berpemisah koma.",
)
_BACKWARDS = Text(
    "The depth does not grow here. Put the rows in order, and name each point.",
    "Kedalaman di sini tidak bertambah. Urutkan barisnya, dan beri nama tiap titik.",
)
_NO_DEPTH = Text("This reading has no depth. Give it.", "Bacaan ini tanpa kedalaman. Lengkapilah.")
_NOT_READ = Text("these columns were not read: {titles}.", "kolom berikut tidak dibaca: {titles}.")
_NOT_A_READING = Text("not a reading, and left out: {text}.", "bukan bacaan, dan dilewati: {text}.")
_TOP_OF_RANGE = Text(
    "each test stands at the top of its depth range.",
    "tiap pengujian ditempatkan pada bagian atas rentang kedalamannya.",
)
_CONVERTED = Text("{title} is converted from {unit} to {ours}.", "{title} diubah dari {unit} ke {ours}.")
_NAMED = Text("the point has no name, and is called {name}.", "titik tidak bernama, dan disebut {name}.")
_NO_READINGS = Text("The table has no readings.", "Tabel tidak memuat bacaan.")


@dataclass
class WorksheetState:
    """The tables of one worksheet share this state, since a table may go on from the one before it."""

    default_name: str
    """A point that the worksheet does not name gets this name."""
    point_name: str | None = None
    last_depths: dict[str, float] = field(default_factory=dict)
    """This is the depth of the last reading of each point."""


class LogTable:
    """A log table holds a sondir or SPT log. Its grid has the facts above it, its header and its rows."""

    def __init__(
        self, grid: Grid, header: Header, worksheet: WorksheetState, collector: Collector, sleeve_ratio: float | None
    ) -> None:
        self.grid = grid
        self.header = header
        self.worksheet = worksheet
        self.collector = collector
        self.sleeve_ratio = sleeve_ratio
        self.facts_above = facts_among(cells for number, cells in grid.rows.items() if number < header.first_row)
        self.columns = settled_columns(grid, header, collector.account, self._place(header.first_row, column=1))
        self.has_met_words = False
        """Words have stood in place of a reading, as they do above a total or a signature."""

    def read(self) -> None:
        """Add the table's readings to their points, and record each row that cannot be read."""
        self.worksheet.point_name = self.facts_above.get("point") or self.worksheet.point_name
        if not self._check_header():
            return
        header_rows = range(self.header.first_row, self.header.last_row + 1)
        last_column = max(column for number in header_rows for column in self.grid.rows.get(number, {}))
        for number, cells in self.grid.rows.items():
            if number <= self.header.last_row:
                continue
            row = TableRow(cells, self.columns, self.facts_above, self._place(number), self.collector)
            if self._numbers_the_columns(number, cells):
                row.warn(_NOT_A_READING.format(text=quoted(" ".join(cell.text for cell in cells.values()))))
                continue
            try:
                self._read_row(row, last_column)
            except UnreadableError as error:
                self.collector.refuse(error.message, row.place)
        if not self.worksheet.last_depths and not self.collector.problems:
            self.collector.refuse(_NO_READINGS, self._place(max(self.grid.rows)))

    @property
    def _depth_column(self) -> int:
        return self.columns.by_role["depth"].number

    @property
    def _is_csv(self) -> bool:
        return not self.grid.name

    def _place(self, row_number: int, column: int | None = None) -> int | str:
        if self._is_csv:
            return row_number
        return self.grid.address(row_number, column or self._depth_column)

    def _check_header(self) -> bool:
        """Report missing units and unread columns, and return whether the table can be read."""
        problems_before = len(self.collector.problems)
        place = self._place(self.header.first_row)
        for role, text in self.facts_above.items():
            self.collector.account.enter("note", text, role, place=self.grid.name)
        for role in UNITS:
            if role in self.columns.by_role:
                self._check_unit(role, place)
        if self.columns.unread_titles:
            self.collector.warn(_NOT_READ.format(titles=", ".join(map(quoted, self.columns.unread_titles))))
        return len(self.collector.problems) == problems_before

    def _check_unit(self, role: str, place: int | str) -> None:
        title = quoted(self.columns.by_role[role].title)
        unit = typed_unit(self.columns, role)
        if not unit:
            self.collector.refuse(_NO_UNIT.format(title=title), place)
            return
        try:
            if converted(1.0, unit, UNITS[role]) != 1.0:
                self.collector.warn(_CONVERTED.format(title=title, unit=unit, ours=UNITS[role]))
        except UnreadableError as error:
            self.collector.refuse(error.message, place)

    def _numbers_the_columns(self, row_number: int, cells: dict[int, Cell]) -> bool:
        """Return whether a row before a point's first reading only counts the columns, as in `(1) (2) (3)`."""
        if self.worksheet.point_name in self.worksheet.last_depths:
            return False
        texts = [cell.text.strip("()[]") for cell in cells.values()]
        if texts != [str(count) for count in range(1, len(cells) + 1)]:
            return False
        if len(cells) >= _COUNTING_CELLS or "(" in cells[min(cells)].text:
            return True
        # A bare `1 2 3` could be a reading at 1 m, unless the next row is no deeper.
        next_row = next((later for number, later in self.grid.rows.items() if number > row_number), {})
        next_depth = next_row.get(self._depth_column, Cell(""))
        return bool(re.match(r"-?[01]\b", next_depth.text))

    def _read_row(self, row: TableRow, last_column: int) -> None:
        typed_depth = row.text("depth")
        results = [row.text(role) for role in ("qc", "n", "n3")]
        has_result = any(_TEST_RESULT.fullmatch(text) for text in results)
        if not self._is_depth(typed_depth, has_result):
            if has_result and not typed_depth and not self._is_summary(row):
                raise UnreadableError(_NO_DEPTH.en, _NO_DEPTH.id)
            self.has_met_words = True
            words = " ".join(dict.fromkeys(cell.text for cell in row.cells.values()))
            row.warn(_NOT_A_READING.format(text=quoted(words)))
            return
        if self._is_csv and max(row.cells) > last_column:
            raise UnreadableError(_TOO_WIDE.en, _TOO_WIDE.id)
        point = self._point_of(row)
        top, bottom = _depth_range(row, typed_depth)
        is_deeper = top > self.worksheet.last_depths.get(point.id, -1.0)
        if not is_deeper or (bottom is not None and bottom < top):
            raise UnreadableError(_BACKWARDS.en, _BACKWARDS.id)
        self.worksheet.last_depths[point.id] = top
        self._read_tests(row, point, top, bottom)
        point.depth = max(point.depth or 0.0, bottom or top)
        _read_description(row, point, top, bottom)

    def _is_depth(self, typed: str, has_result: bool) -> bool:
        """Return whether the text in the depth's column is a depth, and not a date or a line of the footer."""
        if not _STARTS_WITH_FIGURE.match(typed):
            return False
        if has_result:
            return True
        if _DATE.search(typed):
            return False
        return not self.has_met_words or bool(_BARE_DEPTH.fullmatch(typed))

    def _is_summary(self, row: TableRow) -> bool:
        """Return whether a row with no depth starts with a word, such as `Total`, and names no point."""
        leading_cells = [cell for column, cell in row.cells.items() if column <= self._depth_column + 1]
        has_word = any(re.match(r"[A-Za-z]{3}", cell.text) for cell in leading_cells)
        return has_word and row.cell("point") is None

    def _point_of(self, row: TableRow) -> RawPoint:
        """Return the row's point, with any new facts. A row that names no point belongs to the one above."""
        name = row.text("point") or self.worksheet.point_name
        if name is None:
            name = self.worksheet.default_name
            self.collector.warn(_NAMED.format(name=quoted(name)))
        self.worksheet.point_name = name
        point = self.collector.point(name)
        for role in FACT_UNITS:
            if role in point.facts:
                continue
            text = row.fact_text(role)
            # The sleeve ratio belongs to the rig, and is read with the cone.
            if text and role != "sleeve_ratio":
                point.facts[role] = read_fact(role, text, row)
        return point

    def _read_tests(self, row: TableRow, point: RawPoint, top: float, bottom: float | None) -> None:
        """Read the row's cone and SPT. In a table that has both, a row may leave either blank."""
        has_cone = "qc" in self.columns.by_role
        has_spt = "n" in self.columns.by_role or "n3" in self.columns.by_role
        if has_cone and (row.text("qc") or not has_spt):
            read_cone(row, point, top, self.sleeve_ratio)
        if has_spt and (any(row.text(role) for role in ("n", *INCREMENT_ROLES)) or not has_cone):
            if bottom is not None:
                self.collector.warn(_TOP_OF_RANGE)
            read_spt(row, point, top)


def _depth_range(row: TableRow, typed_depth: str) -> tuple[float, float | None]:
    """Return the row's top, and its bottom if a range such as `1.0 - 1.45` or a second column gives one."""
    typed_range = DEPTH_RANGE.fullmatch(typed_depth)
    if typed_range:
        return row.number("depth", typed_range[1]), row.number("depth", typed_range[2])
    top = row.number("depth", typed_depth)
    if not row.text("bottom"):
        return top, None
    return top, row.number("bottom", row.text("bottom"))


def _read_description(row: TableRow, point: RawPoint, top: float, bottom: float | None) -> None:
    """Start a stratum at a row that describes its soil, or else carry the last stratum down through this row."""
    if not bottom:
        test_length = _CONE_STEP if point.cpt else _SPT_LENGTH
        bottom = round(top + test_length, 3)
    description = row.description()
    if description.lower().strip(".") not in SAME_AS_ABOVE:
        point.strata.append(stratum(top, bottom, description))
    elif point.strata:
        point.strata[-1] = point.strata[-1].model_copy(update={"bottom": bottom})
