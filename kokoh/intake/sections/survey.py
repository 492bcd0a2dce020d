"""This module reads cross-sections from a surveyor's table.

A table either has a point to each row under a row of titles, or has a row of offsets over its rows of levels.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.sections.surveyed import ROLE_WORDS, Role, Surveyed
from kokoh.intake.site.collector import Collector
from kokoh.schemas.lines import Points
from kokoh.schemas.numbers import Reading, station_metres, station_text
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit

# These are the words by which a column or a row is known.
_STATION = r"\b(sta|station|stasiun|chainage|km)\b"
_OFFSET = r"\b(offset|jarak|distance|x)\b"
_LEVEL = r"\b(elevasi|elev|elv|elevation|level|tinggi|ketinggian|z|y|rl)\b"
_LINE_KIND = r"\b(garis|line|jenis|kode|code|keterangan|ket|type)\b"
_SIDE = r"\b(sisi|side|arah|posisi)\b"
_TOTAL = r"^(total|jumlah|rata)"
_LONGEST_TITLE = 200

_LEFT = re.compile(r"^(?:l|ki|kiri|left)\b\.?|(?<![a-z])(?:l|ki|kiri|left)\.?$", re.I)
_RIGHT = re.compile(r"^(?:r|ka|kanan|right)\b\.?|(?<![a-z])(?:r|ka|kanan|right)\.?$", re.I)
_FIGURE = re.compile(r"[-+−]?[.,]?\d[\d.,]*")
_WRITTEN_STATION = re.compile(r"\d{1,5} ?\+ ?\d[\d.,]*")
_STATION_IN_A_CAPTION = re.compile(r"\d ?\+ ?\d{3}")
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_CENTRELINE = ("cl", "as", "℄")
_FEWEST_OFFSETS = 3
"""A row needs this many figures to be a row of offsets."""
_LARGEST_FIGURE = 3000.0
"""An offset or a level of more than this many metres is taken to be in the wrong unit."""

_NO_TABLE = Text(
    "No survey table was found. It needs the columns STA, Offset and Elevasi, or for each station a row Jarak over a "
    "row Elevasi.",
    "Tabel ukur tidak ditemukan. Diperlukan kolom STA, Offset, dan Elevasi, atau untuk tiap STA satu baris Jarak di "
    "atas baris Elevasi.",
)
_NOT_READ = Text("{what} was not read.", "{what} tidak dibaca.")
_NO_OFFSET = Text("This level has no offset. Give it.", "Elevasi ini tanpa jarak. Lengkapilah.")
_NO_LEVEL = Text("a point with no level is left out.", "titik tanpa elevasi dilewati.")
_NO_STATION = Text("This point has no station. Give it, as 0+100.", "Titik ini tanpa STA. Isikan, misalnya 0+100.")
_NO_SIDE = Text(
    "At STA {at} the offset {x} has several levels. Give offsets on the left a minus, and each line its own column.",
    "Pada STA {at} jarak {x} mempunyai beberapa elevasi. Beri tanda minus untuk sisi kiri, dan kolom sendiri untuk "
    "tiap garis.",
)
_TOO_FAR = Text("{typed} is too large. Give it in metres.", "{typed} terlalu besar. Isikan dalam meter.")
_SORTED = Text("the points are put in order of offset.", "titik diurutkan menurut jaraknya.")


class _Point(NamedTuple):
    """A point of the line with this role has an offset and a level, in metres."""

    role: Role
    offset: float
    level: float


def read_survey(grids: list[Grid], collector: Collector) -> list[Surveyed]:
    """Return the sections in the worksheets of one file. The points of a station may be spread over several."""
    lines_by_station: dict[float, dict[Role, list[tuple[float, float]]]] = {}
    for grid in grids:
        if not grid.rows:
            continue
        points = list(_SurveyTableReader(grid, collector).points())
        for station, point in points:
            lines = lines_by_station.setdefault(station, {})
            lines.setdefault(point.role, []).append((point.offset, point.level))
        if points:
            for warning in grid.warnings():
                collector.warn(warning)
        else:
            collector.warn(_NOT_READ.format(what=quoted(grid.name)))
    if not lines_by_station and not collector.problems:
        collector.refuse(_NO_TABLE)
    sections = []
    for station, lines in lines_by_station.items():
        ordered_lines = {role: _left_to_right(line, station, collector) for role, line in lines.items()}
        sections.append(Surveyed(collector.file, station, ordered_lines))
    return sections


def _left_to_right(points: list[tuple[float, float]], station: float, collector: Collector) -> Points:
    """Return the points in order of offset. Two levels at one offset are a step, if the line needed no sorting."""
    if points[0][0] > points[-1][0]:
        points = points[::-1]
    ordered = sorted(points, key=lambda point: point[0])
    if ordered != points:
        offsets = [offset for offset, _ in points]
        # Offsets that fall and rise again, with none negative, are the two sides of the road without their signs.
        lacks_signs = offsets[0] > min(offsets) >= 0 and offsets[-1] > min(offsets)
        doubtful_offsets = []
        first_levels: dict[float, float] = {}
        for offset, level in ordered:
            if first_levels.setdefault(offset, level) != level or lacks_signs:
                doubtful_offsets.append(offset)
        if doubtful_offsets:
            collector.refuse(_NO_SIDE.format(at=station_text(station), x=doubtful_offsets[-1]))
        collector.warn(_SORTED, f"STA {station_text(station)}")
    return tuple(dict.fromkeys(ordered))


class _SurveyRow:
    """This class holds the texts of one row by column, and tells its figures from its words."""

    def __init__(self, cells: dict[int, Cell], place: int | str) -> None:
        for cell in cells.values():
            if isinstance(cell.content, UnreadableError):
                raise cell.content
        self.place = place
        self.texts = {column: cell.text for column, cell in cells.items() if cell.text not in "-–—"}
        self.figures = {column: text for column, text in self.texts.items() if _is_figure(text)}
        words = [text for column, text in self.texts.items() if column not in self.figures]
        self.caption = " ".join(dict.fromkeys(words))
        """The caption is all that the row says besides its figures."""
        self.role = _role_named(self.caption)
        self.mentions_offsets = _mentions(self.caption, _OFFSET)
        self.mentions_levels = _mentions(self.caption, _LEVEL) or self.role is not None

    def is_titles(self) -> bool:
        """Return whether the row gives the titles of a column of offsets and a column of levels."""
        return not self.figures and self.mentions_offsets and self.mentions_levels

    def is_units(self) -> bool:
        """Return whether the row holds nothing but units."""
        return not self.figures and all(is_unit(text) for text in self.texts.values())

    def is_offsets(self) -> bool:
        """Return whether the row lists offsets. A mark for the centreline counts as one of them."""
        offset_count = len(self.figures)
        if any(text.casefold() in _CENTRELINE for text in self.texts.values()):
            offset_count += 1
        return self.mentions_offsets and offset_count >= _FEWEST_OFFSETS


class _SurveyTableReader:
    """The reader goes down a grid, and remembers the last station, titles and offsets that it has passed."""

    def __init__(self, grid: Grid, collector: Collector) -> None:
        self.grid = grid
        self.collector = collector
        self.default_role: Role = _role_named(grid.name) or _role_named(collector.file) or "ground"
        self.station: float | None = None
        self.titles: dict[int, str] = {}
        """The columns have these titles, where each point takes a row."""
        self.offsets: dict[int, float] = {}
        """The columns have these offsets, where each line takes a row."""

    def points(self) -> Iterator[tuple[float, _Point]]:
        """Yield each point with its station, and refuse the rows that cannot be read."""
        for row_number, cells in self.grid.rows.items():
            place = self._place(row_number, min(cells))
            try:
                for point in self._read_row(_SurveyRow(cells, place)):
                    if self.station is None:
                        raise UnreadableError(_NO_STATION.en, _NO_STATION.id)
                    yield self.station, point
            except UnreadableError as error:
                self.collector.refuse(error.message, place)

    def _place(self, row_number: int, column: int) -> int | str:
        """Return the address of a cell in a worksheet, or the number of its line in a CSV file."""
        if self.grid.name:
            return self.grid.address(row_number, column)
        return row_number

    def _read_row(self, row: _SurveyRow) -> Iterator[_Point]:
        self._read_station(row)
        if row.is_titles():
            self.titles = row.texts
        elif self.titles and row.is_units():
            self._add_units_to_titles(row)
        elif row.is_offsets():
            self._read_offsets(row)
        elif self.offsets and row.figures and row.mentions_levels:
            yield from self._points_under_offsets(row)
        elif self.titles and row.figures and not _mentions(row.caption, _TOTAL):
            points = list(self._points_under_titles(row))
            if not points:
                self.collector.warn(_NO_LEVEL, row.place)
            yield from points
        elif self._is_worth_a_warning(row):
            self.collector.warn(_NOT_READ.format(what=quoted(" ".join(row.texts.values()))), row.place)

    def _is_worth_a_warning(self, row: _SurveyRow) -> bool:
        """Return whether an unread row may matter. Words above the table and a station's caption do not."""
        if not row.caption or _STATION_IN_A_CAPTION.search(row.caption):
            return False
        return bool(self.titles or self.offsets or row.figures)

    def _column_titled(self, pattern: str) -> int | None:
        for column, title in self.titles.items():
            if _mentions(title, pattern):
                return column
        return None

    def _text_under(self, pattern: str, row: _SurveyRow) -> str:
        column = self._column_titled(pattern)
        if column is None:
            return ""
        return row.texts.get(column, "")

    def _read_station(self, row: _SurveyRow) -> None:
        """Take a station that is written as 0+100 anywhere in the row, or else a number in the stations' column."""
        for text in row.texts.values():
            if match := _WRITTEN_STATION.search(text):
                self.station = station_metres(match[0])
                return
        column = self._column_titled(_STATION)
        if column is not None and _FIGURE.fullmatch(row.texts.get(column, "")):
            reading = Reading(row.texts[column])
            self.station = reading.as_thousands or converted(reading.number, _unit_in(self.titles[column]), "m")

    def _add_units_to_titles(self, row: _SurveyRow) -> None:
        titles = {}
        for column, title in self.titles.items():
            unit = row.texts.get(column, "").strip("()")
            titles[column] = f"{title} ({unit})"
        self.titles = titles

    def _read_offsets(self, row: _SurveyRow) -> None:
        """Take the figures right of the row's caption as offsets. A figure left of it is the station."""
        caption_column = min(column for column, text in row.texts.items() if _mentions(text, _OFFSET))
        self.offsets = {
            column: _metres(text, row.caption) for column, text in row.texts.items() if column > caption_column
        }
        self.titles = {}
        first_figure_column = min(row.figures)
        if first_figure_column < caption_column:
            self.station = Reading(row.figures[first_figure_column]).number

    def _points_under_offsets(self, row: _SurveyRow) -> Iterator[_Point]:
        role = row.role or self.default_role
        for column, text in row.figures.items():
            if column < min(self.offsets):
                continue
            if column not in self.offsets:
                raise UnreadableError(_NO_OFFSET.en, _NO_OFFSET.id)
            yield _Point(role, offset=self.offsets[column], level=_metres(text, row.caption))
        if role == "ground" and self.offsets.keys() - row.figures.keys():
            self.collector.warn(_NO_LEVEL, row.place)

    def _points_under_titles(self, row: _SurveyRow) -> Iterator[_Point]:
        """Yield a point for each level in the row. A level goes with the last column of offsets before it."""
        offset_column = self._column_titled(_OFFSET)
        row_role = _role_named(self._text_under(_LINE_KIND, row)) or self.default_role
        is_on_left = _LEFT.fullmatch(self._text_under(_SIDE, row))
        for column, title in self.titles.items():
            if _mentions(title, _OFFSET):
                offset_column = column
            elif column not in row.texts:
                continue
            elif _mentions(title, _LEVEL) or _role_named(title):
                if offset_column not in row.texts:
                    raise UnreadableError(_NO_OFFSET.en, _NO_OFFSET.id)
                offset = _metres(row.texts[offset_column], self.titles[offset_column])
                if is_on_left:
                    offset = -abs(offset)
                yield _Point(_role_named(title) or row_role, offset, level=_metres(row.texts[column], title))
            elif not _mentions(title, f"{_STATION}|{_SIDE}|{_LINE_KIND}"):
                self.collector.warn(_NOT_READ.format(what=quoted(title)))


def _mentions(text: str, pattern: str) -> bool:
    words = re.sub(r"[\W_]+", " ", text[:_LONGEST_TITLE].casefold())
    return bool(re.search(pattern, words))


def _role_named(text: str) -> Role | None:
    """Return the role of the line that a text names. A centreline is no line in a survey."""
    for role, pattern in ROLE_WORDS.items():
        if role != "centre" and _mentions(text, pattern):
            return role
    if _mentions(text, r"\btanah\b"):
        return "ground"
    return None


def _unit_in(title: str) -> str:
    """Return the unit that a title gives in brackets, or else metres."""
    for match in _IN_BRACKETS.finditer(title):
        if is_unit(match[1]):
            return match[1]
    return "m"


def _without_side(text: str) -> str:
    return _RIGHT.sub("", _LEFT.sub("", text))


def _is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(_without_side(text).strip()))


def _metres(text: str, title: str) -> float:
    """Return an offset or a level in metres. An offset that is marked as left is negative."""
    if text.casefold() in _CENTRELINE:
        return 0.0
    reading = Reading(_without_side(text))
    metres = converted(reading.number, reading.unit or _unit_in(title), "m")
    if abs(metres) > _LARGEST_FIGURE:
        raise UnreadableError(_TOO_FAR.en, _TOO_FAR.id, typed=quoted(text))
    if _LEFT.search(text):
        return -abs(metres)
    return metres
