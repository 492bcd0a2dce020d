"""Makes the rows of an AGS4 file whole, and reads the figures in them."""

import csv
import io
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from kokoh.intake.account import Statement
from kokoh.intake.site.collector import MAX_DEPTH, TOO_MANY_LINES, Collector, RawPoint
from kokoh.schemas import limits
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

FIELD_GROUPS = ("LOCA", "GEOL", "ISPT", "IVAN", "SCPT", "WSTG", "WSTD")
"""A fault in one of these groups refuses the file. A fault in a laboratory result only leaves that result out."""
_DESCRIPTORS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")
_ROW_STARTS = tuple(f'{descriptor}",' for descriptor in _DESCRIPTORS)
_MAX_LINES = 10 * limits.ROWS

_BROKEN = Text(
    "This row does not fit its group's HEADING row, or its group is repeated. Check its quotes and commas.",
    "Baris ini tidak cocok dengan baris HEADING grupnya, atau grupnya berulang. Periksa tanda kutip dan komanya.",
)
_HEADING_TWICE = Text(
    "A heading stands twice in this row, or is named line_number. Remove or rename it.",
    "Ada judul kolom yang muncul dua kali pada baris ini, atau bernama line_number. Hapus atau ganti namanya.",
)
_STRAY = Text("not an AGS4 row, and left out.", "bukan baris AGS4, dan dilewati.")
_NO_UNIT = Text(
    "{heading} has no unit; the format's usual {unit} is taken.",
    "{heading} tanpa satuan; diambil {unit}, yang lazim dalam format ini.",
)
_CONVERTED = Text("{heading} is converted from {unit} to {ours}.", "{heading} diubah dari {unit} ke {ours}.")
NOT_A_NUMBER = Text("{heading} is not a number, and is left out.", "{heading} bukan angka, dan dilewati.")
_BOUND = Text(
    "{heading} is only a bound, which is taken as its value.",
    "{heading} hanya berupa batas, dan diambil sebagai nilainya.",
)
_INCOMPLETE = Text(
    "a row of {group} lacks a depth or a value, and is left out.",
    "baris {group} tanpa kedalaman atau nilai, dan dilewati.",
)
_LOWER_TAKEN = Text("The lower is taken.", "Diambil yang lebih rendah.")
_MENDED = Text(
    "a quote inside a field is not doubled; it was read as text.",
    "ada tanda kutip tunggal di dalam isian; dibaca sebagai teks.",
)
_SKIPPED = Text(
    "this row is broken, and left out; the log does not need it.",
    "baris ini rusak dan dilewati; log tidak memerlukannya.",
)


class WholeRows(NamedTuple):
    """This is an AGS4 text with each row on one line, and the line of the file on which each row started."""

    text: str
    line_numbers: list[int]


def whole_rows(text: str, lab_groups: Collection[str], collector: Collector) -> WholeRows:
    """Return the sound rows of the field groups and of these laboratory groups, and every sound GROUP row.

    The library reads line by line, so it would split a quoted line break, and it skips unknown rows in silence.
    """
    if text.count("\n") > _MAX_LINES:
        raise InputError.of(TOO_MANY_LINES.format(n=_MAX_LINES))
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n", quoting=csv.QUOTE_ALL)
    line_numbers = []
    seen_groups: set[str] = set()
    group = ""
    width = 0  # This is the number of fields in the group's HEADING row, once that has been read.
    for line, typed in _typed_rows(text):
        fields = _fields(typed, width)
        if not any(fields):
            continue
        descriptor = fields[0]
        if descriptor not in _DESCRIPTORS:
            collector.warn(_STRAY, line)
            continue
        if descriptor == "GROUP":
            group = "".join(fields[1:2])
            width = 0
        if descriptor == "DATA" and len(fields) != width and len(_literal_fields(typed)) == width:
            fields = _literal_fields(typed)
            collector.warn(_MENDED, line)
        fault = _fault_in(descriptor, fields, group, width, seen_groups)
        if fault:
            if group in FIELD_GROUPS or not group:
                raise InputError.of(fault, line=line)
            collector.warn(_SKIPPED, line)
            continue
        seen_groups.add(group)
        if descriptor == "HEADING":
            width = len(fields)
        if descriptor == "GROUP" or group in FIELD_GROUPS or group in lab_groups:
            writer.writerow(fields)
            line_numbers.append(line)
    return WholeRows(output.getvalue(), line_numbers)


def _fault_in(descriptor: str, fields: list[str], group: str, width: int, seen_groups: Collection[str]) -> Text | None:
    """Return what is wrong with a row, or None if it fits its group."""
    if descriptor == "GROUP":
        fits = len(fields) == 2 and group not in seen_groups
    elif descriptor == "HEADING":
        # The library adds a column of its own, called line_number.
        if len(set(fields)) < len(fields) or "line_number" in fields:
            return _HEADING_TWICE
        fits = bool(group) and not width
    else:
        fits = len(fields) == width
    if fits:
        return None
    return _BROKEN


def _typed_rows(text: str) -> Iterator[tuple[int, str]]:
    """Yield the first line's number and the text of each row.

    A row runs on while a quote is open, but never into the next row.
    """
    first_line = 0
    row_lines: list[str] = []
    is_quote_open = False
    for number, line in enumerate(text.split("\n"), 1):
        if not is_quote_open or line.lstrip(' "').startswith(_ROW_STARTS):
            yield first_line, " ".join(row_lines)
            first_line = number
            row_lines = []
            is_quote_open = False
        row_lines.append(line)
        if line.count('"') % 2 == 1:
            is_quote_open = not is_quote_open
    yield first_line, " ".join(row_lines)


def _literal_fields(typed: str) -> list[str]:
    """Return a row's fields, with any quote inside a field read as text."""
    return [" ".join(field.split()) for field in typed.strip()[1:-1].split('","')]


def _fields(typed: str, width: int) -> list[str]:
    """Return a row's fields, without the empty ones that a spreadsheet pads it with."""
    try:
        fields = [" ".join(field.split()) for field in next(csv.reader([typed], skipinitialspace=True), [])]
    except csv.Error:
        return ["DATA"]
    if fields and fields[0] in ("GROUP", "HEADING"):
        width = 0
    while len(fields) > width and not fields[-1]:
        fields.pop()
    return fields


@dataclass(frozen=True)
class Row:
    """This is one DATA row, with its cells and units by heading. It reports to the collector as it is read."""

    group: str
    cells: dict[str, str]
    units: dict[str, str]
    line: int
    collector: Collector

    def point(self) -> RawPoint:
        """Return the investigation point that the row belongs to."""
        return self.collector.point(self.text("LOCA_ID") or "?")

    def text(self, heading: str) -> str:
        """Return the text under a heading, which is empty if the cell only says that there is nothing."""
        text = self.cells.get(heading, "")
        if text.lower() in ("null", "-", "n/a"):
            return ""
        return text

    def number(
        self, heading: str, *, unit: str = "m", usual_unit: str | None = None, limit: float = MAX_DEPTH
    ) -> float | None:
        """Return the figure under a heading in `unit`, or None if there is none that can be used.

        `usual_unit` is assumed where the file states none. An empty `unit` takes the figure as it stands.
        A figure may be negative only if its `limit` is higher than that of a depth.
        """
        value = self._typed_number(heading)
        if value is not None and unit:
            value = self._converted(value, heading, unit, usual_unit or unit)
        if value is None:
            return None
        if abs(value) > limit or (value < 0 and limit <= MAX_DEPTH):
            if self.group not in FIELD_GROUPS:
                self.warn_left_out()
                return None
            self.collector.out_of_range(self.text(heading), self.line)
        return value

    def plain_number(self, heading: str) -> float | None:
        """Return a figure that needs no conversion, such as a count, a ratio or a percentage."""
        return self.number(heading, unit="")

    def lower_of(self, subject: Text, first: Statement, second: Statement, *, tolerance: float) -> float:
        """Return the first of two statements of a strength, or warn and return the lower if they disagree.

        The format leaves no doubt of what a heading means, so a disagreement is a slip in one row.
        """
        disagreement = self.collector.account.compare(subject, first, second, tolerance=tolerance)
        if disagreement is None:
            return first.value
        self.warn(disagreement + _LOWER_TAKEN)
        return min(first.value, second.value)

    def warn(self, message: Text) -> None:
        """Record a warning at this row's line."""
        self.collector.warn(message, self.line)

    def warn_left_out(self) -> None:
        """Warn that the row is left out for lack of a depth or a value."""
        self.warn(_INCOMPLETE.format(group=self.group))

    def _typed_number(self, heading: str) -> float | None:
        text = self.text(heading)
        if not text:
            return None
        try:
            reading = Reading(text.lstrip("<>= "))
        except UnreadableError:
            reading = None
        if reading is None or reading.unit:
            self.warn(NOT_A_NUMBER.format(heading=heading))
            return None
        if text[0] in "<>":
            self.warn(_BOUND.format(heading=heading))
        return reading.number

    def _converted(self, number: float, heading: str, unit: str, usual_unit: str) -> float | None:
        file_unit = self.units.get(heading)
        if not file_unit:
            file_unit = usual_unit
            self.collector.warn(_NO_UNIT.format(heading=heading, unit=file_unit))
        try:
            value = converted(number, file_unit, unit)
        except UnreadableError as error:
            message = Text(heading, heading) + error.message
            if self.group in FIELD_GROUPS:
                raise InputError.of(message, line=self.line) from None
            self.collector.warn(message)
            return None
        if value != number:
            self.collector.warn(_CONVERTED.format(heading=heading, unit=file_unit, ours=unit))
        return value


def data_rows(group: str, columns: dict[str, list[Any]], line_numbers: list[int], collector: Collector) -> list[Row]:
    """Return the DATA rows of a group, from the columns that python-ags4 gives."""
    rows = [dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True)]
    units = next((cells for cells in rows if cells["HEADING"] == "UNIT"), {})
    return [
        Row(group, cells, units, line=line_numbers[cells["line_number"] - 1], collector=collector)
        for cells in rows
        if cells["HEADING"] == "DATA"
    ]
