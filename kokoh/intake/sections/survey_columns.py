"""This module reads a surveyor's table that has a point to each row, under a row of titles."""

import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from kokoh.intake.account import Account, Statement
from kokoh.intake.column_entries import Rows, Values, answered_name, column_place, sample_of, sole_column, values_of
from kokoh.intake.grid import SAME_AS_ABOVE, Grid
from kokoh.intake.sections.survey_cells import (
    DIFFERENCE,
    FIGURE,
    LEFT,
    LEVEL,
    NO_OFFSET,
    OFFSET,
    STATION,
    TOTAL,
    WHICH_LINE,
    SurveyRow,
    mentions,
    metres_in,
    surveyed_line,
    unit_in,
)
from kokoh.intake.sections.surveyed import LINE_ROLES, Role, SurveyPoint, line_role
from kokoh.intake.site.collector import Collector
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

COLUMN_ROLES = ("station", "offset", "level", *LINE_ROLES, "line", "side")
"""A column of `level` gives the line that its row names, or else that of its worksheet."""
_LINE_KIND = r"\b(garis|line|jenis|kode|code|keterangan|ket|type|remarks?|desc\w*|deskripsi|catatan|notes?)\b"
_SIDE = r"\b(sisi|side|arah|posisi)\b"
_ON_THE_LEFT = r"\b(kiri|left)\b"
_ON_A_SIDE = r"\b(kiri|left|kanan|right)\b"
_CLOSEST_SECTIONS = 2.0  # m
"""Cross-sections usually stand further apart than this."""

_NOT_READ = Text("{what} was not read.", "{what} tidak dibaca.")
_MAP_COORDINATE = Text("a coordinate in plan", "koordinat denah")
_MOVED = Text(
    "the remark {remark} puts its points on the {role}.", "keterangan {remark} menempatkan titiknya pada {role}."
)
_WHICH_STATION = Text(
    "The station {typed} may be in metres or in kilometres. Write it as 0+100, or give the column its unit.",
    "STA {typed} mungkin dalam meter atau kilometer. Tulis seperti 0+100, atau beri satuan pada kolomnya.",
)
_NOT_A_STATION = Text("{typed} is not a station. Type it as 0+100.", "{typed} bukan STA. Ketik seperti 0+100.")
_SPACING = Text("stations against a road's spacing", "STA terhadap jarak antarpenampang")
_APART = Text("the stations are {n} m apart", "jarak antar-STA {n} m")
_USUALLY_APART = Text("sections stand at least {n} m apart", "penampang lazimnya berjarak paling sedikit {n} m")
_GIVE_UNIT = Text(
    "If they are in kilometres, give the column the unit km.", "Bila satuannya kilometer, beri kolomnya satuan km."
)


class _Pair(NamedTuple):
    """A column of levels goes with a column of offsets."""

    offset_column: int
    level_column: int


class SurveyColumns:
    """These are the columns under one row of titles, each with its role and its unit."""

    def __init__(self, grid: Grid, titles: dict[int, list[str]], body: Rows, line: Role, collector: Collector) -> None:
        """`titles` holds the texts over each column, `body` the rows under them, and `line` is the worksheet's line."""
        self.collector = collector
        self.account = collector.account
        self.body = body
        self.default_line = line
        self.entries = _entered_columns(grid, titles, body, self.account)
        self.station_column = self._sole(self._columns_of("station"))
        self.side_column = self._sole(self._columns_of("side"))
        self.pairs = self._pairs()
        self.has_thousands = self._stations_have_thousands()
        self._lines_by_remark: dict[str, Role | None] = {}
        for entry in self.entries.values():
            if entry.sample and not entry.read_as and not entry.is_answered:
                collector.warn(_NOT_READ.format(what=quoted(entry.name)))

    def _columns_of(self, *roles: str) -> list[int]:
        return [column for column, entry in self.entries.items() if entry.read_as in roles]

    def _sole(self, columns: list[int]) -> int | None:
        """Return the one of these rival columns that is read."""
        if len(columns) < 2:
            return next(iter(columns), None)
        rivals: list[tuple[AccountEntry, Values]] = []
        for column in columns:
            entry = self.entries[column]
            values = values_of(self.body, column, below=0, unit=entry.unit, target_unit="m")
            # Levels differ by little, so only equal ones repeat each other.
            rivals.append((entry, {row: str(value) for row, value in values.items()}))
        kept = columns[sole_column(self.account, rivals, place=None)]
        for column in set(columns) - {kept}:
            self.entries[column] = self.entries[column].model_copy(update={"read_as": None})
        return kept

    def _pairs(self) -> list[_Pair]:
        """Pair each column of levels with the offsets before it or, in a table that starts with levels, after it."""
        level_columns = self._columns_of("level", *LINE_ROLES)
        runs: list[list[int]] = []
        for column in self._columns_of("offset"):
            if not runs or any(runs[-1][-1] < level < column for level in level_columns):
                runs.append([])
            runs[-1].append(column)
        if not runs or not level_columns:
            return []
        levels_lead = level_columns[0] < runs[0][0]
        if len(runs) > 1 and not levels_lead and runs[-1][0] > level_columns[-1]:
            runs[-2:] = [runs[-2] + runs[-1]]
        offset_columns = [column for column in map(self._sole, runs) if column]
        pairs = []
        for level in level_columns:
            before = [column for column in offset_columns if column < level]
            after = [column for column in offset_columns if column > level]
            candidates = [*after, *reversed(before)] if levels_lead else before[::-1]
            pairs.append(_Pair(candidates[0], level))
        return self._without_rivals(pairs)

    def _without_rivals(self, pairs: list[_Pair]) -> list[_Pair]:
        """Keep one column of levels for each line. The two sides of a road may each have their own."""
        columns_by_line: dict[tuple[str, bool, int], list[int]] = {}
        for pair in pairs:
            titles = f"{self.entries[pair.offset_column].name} {self.entries[pair.level_column].name}"
            line = line_role(self.entries[pair.level_column].read_as) or self.default_line
            side = pair.offset_column if mentions(titles, _ON_A_SIDE) else 0
            columns_by_line.setdefault((line, mentions(titles, _ON_THE_LEFT), side), []).append(pair.level_column)
        kept = {self._sole(columns) for columns in columns_by_line.values()}
        return [pair for pair in pairs if pair.level_column in kept]

    def _stations_have_thousands(self) -> bool:
        """Return whether the mark in a station such as `1.250` separates thousands, by the table's other figures."""
        if self.station_column is None:
            return False
        entry = self.entries[self.station_column]
        texts = dict.fromkeys(text for text in self._texts(self.station_column) if FIGURE.fullmatch(text))
        readings = [Reading(text) for text in texts]
        doubtful = [text for text, reading in zip(texts, readings, strict=True) if reading.as_thousands]
        if entry.unit and converted(1.0, entry.unit, "m") > 1:
            return False
        other_figures = "".join(text for pair in self.pairs for column in pair for text in self._texts(column))
        if doubtful and doubtful[0][-4] not in other_figures and re.search("[.,]", other_figures):
            return True
        if doubtful and not entry.unit and (len(texts) == 1 or doubtful[0][-4] not in other_figures):
            raise self.account.question([entry], _WHICH_STATION.format(typed=quoted(doubtful[0])))
        if not entry.unit:
            self._hold_spacing(entry, [reading.number for reading in readings], doubtful)
        return False

    def _hold_spacing(self, entry: AccountEntry, stations: list[float], doubtful: list[str]) -> None:
        if len(stations) < 2:
            return
        if doubtful and stations not in (sorted(stations), sorted(stations, reverse=True)):
            raise self.account.question([entry], _WHICH_STATION.format(typed=quoted(doubtful[0])))
        spacing = median(second - first for first, second in pairwise(sorted(stations)))
        measured = Statement(spacing, _APART.format(n=spacing))
        usual = Statement(max(spacing, _CLOSEST_SECTIONS), _USUALLY_APART.format(n=_CLOSEST_SECTIONS))
        if not self.account.hold(_SPACING, measured, usual, tolerance=0.0, cure=_GIVE_UNIT):
            self.account.amend(entry, is_asked=True)

    def _texts(self, column: int) -> list[str]:
        return [cells[column].text for cells in self.body.values() if column in cells]

    def station_in(self, row: SurveyRow) -> float | None:
        """Return the station that a row gives as a plain number, in metres."""
        if self.station_column is None:
            return None
        typed = row.texts.get(self.station_column, "")
        if not FIGURE.fullmatch(typed):
            # Words in place of a station would leave the row's point in the section above.
            if row.figures and typed.lower().strip(".") not in SAME_AS_ABOVE and not mentions(row.caption, TOTAL):
                raise UnreadableError(_NOT_A_STATION.en, _NOT_A_STATION.id, typed=quoted(typed))
            return None
        reading = Reading(typed)
        if self.has_thousands and reading.as_thousands:
            return reading.as_thousands
        return converted(reading.number, self.entries[self.station_column].unit, "m")

    def points_in(self, row: SurveyRow) -> Iterator[SurveyPoint]:
        """Yield a point for each level in the row."""
        for offset_column, level_column in self.pairs:
            if level_column not in row.texts:
                continue
            if offset_column not in row.texts:
                raise UnreadableError(NO_OFFSET.en, NO_OFFSET.id)
            offsets, levels = self.entries[offset_column], self.entries[level_column]
            offset = metres_in(row.texts[offset_column], offsets.unit)
            side = row.texts.get(self.side_column or 0, "")
            if LEFT.fullmatch(side) or _is_of_the_left(f"{offsets.name} {levels.name}"):
                offset = -abs(offset)
            line = line_role(levels.read_as) or self._line_of(row)
            yield SurveyPoint(line, offset, level=metres_in(row.texts[level_column], levels.unit))

    def _line_of(self, row: SurveyRow) -> Role:
        for column in self._columns_of("line"):
            remark = row.texts.get(column, "")
            if remark not in self._lines_by_remark:
                self._lines_by_remark[remark] = self._line_remarked(remark, row)
            line = self._lines_by_remark[remark]
            if line:
                return line
        return self.default_line

    def _line_remarked(self, remark: str, row: SurveyRow) -> Role | None:
        """Return the line to which a remark moves its point. A remark that only mentions another line is a question."""
        name = surveyed_line(remark)
        if name is None and not self.account.answer(remark).read_as:
            return None
        entry = self.account.enter("remark", remark, name.role if name and name.is_sure else None, choices=LINE_ROLES)
        if name and name.role != self.default_line and not entry.is_answered:
            message = _MOVED.format(remark=quoted(remark), role=role_name(name.role))
            if name.is_sure:
                self.collector.warn(message)
            else:
                self.account.ask([entry], WHICH_LINE.format(name=quoted(remark), role=role_name(name.role)), row.place)
        return line_role(entry.read_as)


def _is_of_the_left(titles: str) -> bool:
    return mentions(titles, _ON_THE_LEFT) and not mentions(titles, r"\b(kanan|right)\b")


def _entered_columns(grid: Grid, titles: dict[int, list[str]], body: Rows, account: Account) -> dict[int, AccountEntry]:
    symbols = {texts[0].partition("(")[0].strip().casefold() for texts in titles.values()}
    has_coordinates = symbols >= {"x", "y", "z"} or (symbols >= {"x", "y"} and symbols & {"elevasi", "elevation"})
    entries = {}
    for column, texts in titles.items():
        title = " ".join(texts)
        place = column_place(grid, column)
        is_coordinate = has_coordinates and title.partition("(")[0].strip().casefold() in ("x", "y")
        role = None if is_coordinate else _column_role(title)
        entry = account.enter(
            "column",
            answered_name(account, [title, *texts], place),
            role,
            unit=unit_in(title),
            choices=COLUMN_ROLES,
            place=place,
            sample=sample_of(body, column, below=0),
            why=_MAP_COORDINATE if is_coordinate else None,
        )
        name = surveyed_line(title)
        if name and role in LINE_ROLES and not name.is_sure and entry.sample and not entry.is_answered:
            account.ask([entry], WHICH_LINE.format(name=quoted(title), role=role_name(name.role)))
        entries[column] = entry
    return entries


def _column_role(title: str) -> str | None:
    name = surveyed_line(title)
    if mentions(title, DIFFERENCE):
        return None
    if mentions(title, OFFSET) and not mentions(title, r"^(sta|station|stasiun|chainage)\b"):
        return "offset"
    if mentions(title, LEVEL):
        return name.role if name else "level"
    if mentions(title, STATION):
        return "station"
    if mentions(title, _LINE_KIND) and not (name and name.is_sure):
        return "line"
    if name:
        return name.role
    if mentions(title, _SIDE):
        return "side"
    return None
