"""This module reads cross-sections from a surveyor's table.

A table either has a point to each row under a row of titles, or has a row of offsets over its rows of levels.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from kokoh.intake.column_entries import column_place, enter_unread_table
from kokoh.intake.grid import Grid
from kokoh.intake.sections.survey_cells import (
    DIFFERENCE,
    NO_OFFSET,
    OFFSET,
    TOTAL,
    WHICH_LINE,
    WRITTEN_STATION,
    SurveyRow,
    mentions,
    metres_in,
    surveyed_line,
    unit_in,
)
from kokoh.intake.sections.survey_columns import COLUMN_ROLES, SurveyColumns
from kokoh.intake.sections.surveyed import LINE_ROLES, Role, Surveyed, SurveyPoint, line_role
from kokoh.intake.site.collector import Collector
from kokoh.intake.site.facts import station_in
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.lines import Points
from kokoh.schemas.numbers import station_metres, station_text
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Text, quoted

_ROW_ROLES = ("offset", *LINE_ROLES)
_MOST_ROWS_UNDER_TITLES = 2
_SAMPLE_VALUES = 3

_NO_TABLE = Text(
    "No survey table was found. It needs the columns STA, Offset and Elevasi, or for each station a row Jarak over a "
    "row Elevasi.",
    "Tabel ukur tidak ditemukan. Diperlukan kolom STA, Offset, dan Elevasi, atau untuk tiap STA satu baris Jarak di "
    "atas baris Elevasi.",
)
_NOT_READ = Text("{what} was not read.", "{what} tidak dibaca.")
_NO_LEVEL = Text("a point with no level is left out.", "titik tanpa elevasi dilewati.")
_NO_STATION = Text("This point has no station. Give it, as 0+100.", "Titik ini tanpa STA. Isikan, misalnya 0+100.")
_NO_SIDE = Text(
    "At STA {at} the offset {x} has several levels. Give offsets on the left a minus, and each line its own column.",
    "Pada STA {at} jarak {x} mempunyai beberapa elevasi. Beri tanda minus untuk sisi kiri, dan kolom sendiri untuk "
    "tiap garis.",
)
_NOT_FROM_ONE_POINT = Text(
    "At STA {at} the offsets rise and fall, and none is negative. Give each from the centreline, with a minus on the "
    "left, and not from the point before.",
    "Pada STA {at} jaraknya naik turun dan tidak ada yang negatif. Isikan jarak dari as jalan, dengan tanda minus "
    "untuk "
    "sisi kiri, bukan dari titik sebelumnya.",
)
_SORTED = Text("the points are put in order of offset.", "titik diurutkan menurut jaraknya.")
_LONE_POINT = Text("the {role} has only one point, and is not used.", "{role} hanya satu titik, dan tidak dipakai.")


def read_survey(grids: list[Grid], collector: Collector) -> list[Surveyed]:
    """Return the sections in the worksheets of one file. The points of a station may be spread over several."""
    lines_by_station: dict[float, dict[Role, list[tuple[float, float]]]] = {}
    for grid in grids:
        line = _line_of_worksheet(grid, collector) if grid.rows else None
        if line is None:
            continue
        reader = _SurveyTableReader(grid, line, collector)
        points = list(reader.points())
        for station, point in points:
            lines = lines_by_station.setdefault(station, {})
            lines.setdefault(point.role, []).append((point.offset, point.level))
        if points:
            for warning in grid.warnings():
                collector.warn(warning)
            continue
        collector.warn(_NOT_READ.format(what=quoted(grid.name)))
        if not reader.has_met_a_table:
            enter_unread_table(collector.account, grid, COLUMN_ROLES)
    if not lines_by_station and not collector.problems:
        collector.refuse(_NO_TABLE)
    sections = []
    for station, lines in lines_by_station.items():
        ordered_lines = {role: _left_to_right(line, station, collector) for role, line in lines.items()}
        for role in [role for role, line in ordered_lines.items() if len(line) == 1]:
            collector.warn(_LONE_POINT.format(role=role_name(role)), f"STA {station_text(station)}")
        sections.append(Surveyed(collector.file, station, ordered_lines))
    return sections


def _line_of_worksheet(grid: Grid, collector: Collector) -> Role | None:
    """Return the line of the levels that name none, by the name of the worksheet or the file."""
    name = surveyed_line(grid.name) or surveyed_line(collector.file)
    role = name.role if name else "ground"
    if grid.name:
        return line_role(collector.account.enter("worksheet", grid.name, role, choices=LINE_ROLES).read_as)
    return line_role(collector.account.enter("setting", "level", role, choices=LINE_ROLES).read_as)


def _left_to_right(points: list[tuple[float, float]], station: float, collector: Collector) -> Points:
    """Return the points in order of offset. Two levels at one offset are a step, if the line needed no sorting."""
    if points[0][0] > points[-1][0]:
        points = points[::-1]
    ordered = sorted(points, key=lambda point: point[0])
    if ordered != points:
        at = station_text(station)
        doubled = [first[0] for first, second in pairwise(ordered) if first[0] == second[0] and first != second]
        if doubled:
            collector.refuse(_NO_SIDE.format(at=at, x=doubled[-1]))
        elif ordered[0][0] >= 0:
            collector.refuse(_NOT_FROM_ONE_POINT.format(at=at))
        collector.warn(_SORTED, f"STA {at}")
    return tuple(dict.fromkeys(ordered))


@dataclass
class _OffsetRow:
    """A row of offsets holds for the rows of levels under it, of which each line has one for each station."""

    entry: AccountEntry
    offsets: dict[int, float]
    station: float | None
    rows_of_levels: dict[tuple[float | None, Role], AccountEntry] = field(default_factory=dict)


class _SurveyTableReader:
    """The reader goes down a grid, and remembers the last station, titles and offsets that it has passed."""

    def __init__(self, grid: Grid, line: Role, collector: Collector) -> None:
        self.grid = grid
        self.default_line = line
        self.collector = collector
        self.account = collector.account
        self.rows = list(self._readable_rows())
        self.station: float | None = None
        self.columns: SurveyColumns | None = None
        """The table has these columns, where each point takes a row."""
        self.offset_row: _OffsetRow | None = None
        """The table has these offsets, where each line takes a row."""
        self.last_title_row = 0

    @property
    def has_met_a_table(self) -> bool:
        """Return whether the reader has passed a row of titles or of offsets."""
        return bool(self.columns or self.offset_row)

    def _readable_rows(self) -> Iterator[SurveyRow]:
        for number, cells in self.grid.rows.items():
            place = self.grid.address(number, min(cells)) if self.grid.name else number
            try:
                yield SurveyRow(number, cells, place)
            except UnreadableError as error:
                self.collector.refuse(error.message, place)

    def points(self) -> Iterator[tuple[float, SurveyPoint]]:
        """Yield each point with its station, and refuse the rows that cannot be read."""
        for index, row in enumerate(self.rows):
            try:
                for point in self._read_row(index, row):
                    if self.station is None:
                        raise UnreadableError(_NO_STATION.en, _NO_STATION.id)
                    yield self.station, point
            except UnreadableError as error:
                self.collector.refuse(error.message, row.place)

    def _read_row(self, index: int, row: SurveyRow) -> Iterator[SurveyPoint]:
        self._read_station(row)
        if row.number <= self.last_title_row:
            return
        if self._is_titles(row):
            self._read_titles(index)
        elif self._is_offsets(row):
            self._read_offsets(row)
        elif self.offset_row and row.figures and row.name:
            yield from self._points_under_offsets(row, self.offset_row)
        elif self.columns and row.figures and not mentions(row.caption, TOTAL):
            points = list(self.columns.points_in(row))
            if not points:
                self.collector.warn(_NO_LEVEL, row.place)
            yield from points
        elif row.texts and not (row.has_station and not row.figures) and (self.has_met_a_table or row.figures):
            # Words above the table, and a station's caption, do not matter.
            self.collector.warn(_NOT_READ.format(what=quoted(" ".join(row.texts.values()))), row.place)

    def _read_station(self, row: SurveyRow) -> None:
        """Take a station that is written as 0+100 in the row, or else a number in the stations' column."""
        texts = list(row.texts.values())
        columns = None if self._is_offsets(row) else self.columns
        if columns and columns.station_column and row.figures:
            # A remark may name another station.
            texts = [row.texts.get(columns.station_column, "")]
        for text in texts:
            match = WRITTEN_STATION.search(text)
            if match:
                self.station = station_metres(match[0])
                return
        station = columns.station_in(row) if columns else None
        if station is not None:
            self.station = station

    def _is_titles(self, row: SurveyRow) -> bool:
        """Return whether the row gives the titles of a column of offsets and a column of levels."""
        if row.figures or len(set(row.texts.values())) < 2:
            return False
        has_offsets = row.mentions_offsets or self._has_answer(row, "offset")
        return has_offsets and (row.mentions_levels or self._has_answer(row, "level", *LINE_ROLES))

    def _has_answer(self, row: SurveyRow, *roles: str) -> bool:
        return any(
            self.account.gives_role(role, column_place(self.grid, column), text)
            for column, text in row.texts.items()
            for role in roles
        )

    def _read_titles(self, index: int) -> None:
        """Take the columns from a row of titles, a row of headings over it, and the names and units under it."""
        row = self.rows[index]
        under = takewhile(_continues_titles, self.rows[index + 1 : index + 1 + _MOST_ROWS_UNDER_TITLES])
        header_rows = [row, *under]
        self.last_title_row = header_rows[-1].number
        later_rows = (self.rows[later] for later in range(index + len(header_rows), len(self.rows)))
        body = {later.number: self.grid.rows[later.number] for later in takewhile(self._is_in_body, later_rows)}
        titles: dict[int, list[str]] = {}
        for header_row in header_rows:
            for column, text in header_row.texts.items():
                if header_row.is_units():
                    text = f"({text.strip('()[]')})"
                if text not in titles.setdefault(column, []):
                    titles[column].append(text)
        if index and self.rows[index - 1].number == row.number - 1:
            _add_headings(titles, self.rows[index - 1])
        self.offset_row = None
        self.columns = SurveyColumns(self.grid, dict(sorted(titles.items())), body, self.default_line, self.collector)

    def _is_in_body(self, row: SurveyRow) -> bool:
        return not self._is_titles(row) and not self._is_offsets(row)

    def _is_offsets(self, row: SurveyRow) -> bool:
        if not row.lists_offsets():
            return False
        answer = self.account.answer(row.name).read_as
        if answer:
            return answer == "offset"
        first_word_column = min(row.texts.keys() - row.figures.keys(), default=0)
        # Under titles, a remark at the end of a row may hold the word too.
        is_caption = any(mentions(text, OFFSET) and column < max(row.figures) for column, text in row.texts.items())
        return bool(first_word_column) and is_caption and not mentions(row.caption, DIFFERENCE)

    def _entered_row(self, row: SurveyRow, role: str | None) -> AccountEntry:
        sample = "; ".join(list(row.figures.values())[:_SAMPLE_VALUES])
        return self.account.enter("row", row.name, role, unit=unit_in(row.name), choices=_ROW_ROLES, sample=sample)

    def _read_offsets(self, row: SurveyRow) -> None:
        """Take the figures right of the row's caption as offsets. A figure left of it is the station."""
        entry = self._entered_row(row, "offset")
        word_columns = [column for column in row.texts if column not in row.figures]
        caption_column = next(
            (column for column in word_columns if mentions(row.texts[column], OFFSET)), word_columns[0]
        )
        if min(row.figures) < caption_column:
            self.station = station_in(row.figures[min(row.figures)])
        above = self.offset_row
        if above and not above.rows_of_levels and above.station == self.station and above.entry.name != entry.name:
            raise self.account.rivalry("offset", [above.entry, entry], row.place)
        offsets = {column: metres_in(text, entry.unit) for column, text in row.texts.items() if column > caption_column}
        self.offset_row = _OffsetRow(entry, offsets, self.station)
        self.columns = None

    def _points_under_offsets(self, row: SurveyRow, offset_row: _OffsetRow) -> Iterator[SurveyPoint]:
        name = surveyed_line(row.name)
        role = None
        if row.mentions_levels and not mentions(row.name, DIFFERENCE):
            role = name.role if name else self.default_line
        entry = self._entered_row(row, role)
        line = line_role(entry.read_as)
        if line is None:
            self.collector.warn(_NOT_READ.format(what=quoted(row.name)), row.place)
            return
        if name and not name.is_sure and not entry.is_answered:
            self.account.ask([entry], WHICH_LINE.format(name=quoted(row.name), role=role_name(name.role)))
        earlier = offset_row.rows_of_levels.setdefault((self.station, line), entry)
        if earlier is not entry:
            raise self.account.rivalry(line, [earlier, entry], row.place)
        offsets = offset_row.offsets
        for column, text in row.texts.items():
            if column < min(offsets, default=0) or (column not in offsets and column not in row.figures):
                continue
            if column not in offsets:
                raise UnreadableError(NO_OFFSET.en, NO_OFFSET.id)
            yield SurveyPoint(line, offset=offsets[column], level=metres_in(text, entry.unit))
        if line == "ground" and offsets.keys() - row.figures.keys():
            self.collector.warn(_NO_LEVEL, row.place)


def _continues_titles(row: SurveyRow) -> bool:
    return not row.figures and not row.has_station and (row.is_units() or len(set(row.texts.values())) > 1)


def _add_headings(titles: dict[int, list[str]], above: SurveyRow) -> None:
    """Add the names of lines that stand over groups of columns. Each holds until the next, as a merged cell would."""
    if above.figures or len(set(above.texts.values())) < 2:
        return
    heading = ""
    for column, texts in sorted(titles.items()):
        if column in above.texts:
            heading = above.texts[column]
        if surveyed_line(heading) and heading not in texts and not surveyed_line(" ".join(texts)):
            texts.append(heading)
