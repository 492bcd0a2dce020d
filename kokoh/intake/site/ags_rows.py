"""The rows of an AGS4 file, made whole, and the figures in them."""

import csv
import io
from collections.abc import Collection, Iterator
from typing import Any

from kokoh.intake.site.collector import DEEPEST, Collector
from kokoh.schemas import limits
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

FIELD_GROUPS = ("LOCA", "GEOL", "ISPT", "IVAN", "SCPT", "WSTG", "WSTD")
"""A fault in these refuses the file. One in a laboratory result only leaves that out."""
_KINDS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")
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
_MOST_LINES = 10 * limits.ROWS
_MENDED = Text(
    "a quote inside a field is not doubled; it was read as text.",
    "ada tanda kutip tunggal di dalam isian; dibaca sebagai teks.",
)
_SKIPPED = Text(
    "this row is broken, and left out; the log does not need it.",
    "baris ini rusak dan dilewati; log tidak memerlukannya.",
)


def whole_rows(
    text: str, needed: Collection[str], wanted: Collection[str], collector: Collector
) -> tuple[str, list[int]]:
    """Each row on one line, and the line that it started on.

    The library reads line by line, so it would split a quoted line break, and it skips unknown rows in silence.
    """
    if text.count("\n") > _MOST_LINES:
        raise InputError.of(
            Text("More than {n} lines. Split the file.", "Lebih dari {n} baris. Bagilah berkasnya.").format(
                n=_MOST_LINES
            )
        )
    out, lines, groups, group, width = io.StringIO(), [], set(), "", 0
    writer = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL)
    for line, typed in _records(text):
        fields = _fields(typed, width)
        kind = fields[0] if fields else ""
        if kind == "DATA" and len(fields) != width and len(plain := typed.strip()[1:-1].split('","')) == width:
            fields = [" ".join(field.split()) for field in plain]
            collector.warn(_MENDED, line)
        if kind not in _KINDS:
            if any(fields):
                collector.warn(_STRAY, line)
            continue
        if kind == "GROUP":
            group, width = "".join(fields[1:2]), 0
        is_twice = kind == "HEADING" and len({*fields, "line_number"}) <= len(fields)
        fits = {"GROUP": len(fields) == 2 and group not in groups, "HEADING": group and not (width or is_twice)}
        if not fits.get(kind, len(fields) == width):
            if group in needed or not group:
                raise InputError.of(_HEADING_TWICE if is_twice else _BROKEN, line=line)
            collector.warn(_SKIPPED, line)
            continue
        groups.add(group)
        width = len(fields) if kind == "HEADING" else width
        if kind == "GROUP" or group in needed or group in wanted:
            writer.writerow(fields)
            lines.append(line)
    return out.getvalue(), lines


def _records(text: str) -> Iterator[tuple[int, str]]:
    """A row runs on while a quote is open, but never into the next row."""
    start, held, is_open = 0, list[str](), False
    for number, line in enumerate(text.split("\n"), 1):
        if not is_open or line.lstrip(' "').startswith(tuple(f'{kind}",' for kind in _KINDS)):
            yield start, " ".join(held)
            start, held, is_open = number, [], False
        held.append(line)
        is_open ^= line.count('"') % 2 == 1
    yield start, " ".join(held)


def _fields(typed: str, width: int) -> list[str]:
    try:
        fields = [" ".join(field.split()) for field in next(csv.reader([typed], skipinitialspace=True), [])]
    except csv.Error:
        return ["DATA"]
    while fields and not fields[-1] and len(fields) > (0 if fields[0] in ("GROUP", "HEADING") else width):
        fields.pop()
    return fields


class Row:
    def __init__(
        self, group: str, cells: dict[str, str], units: dict[str, str], line: int, collector: Collector
    ) -> None:
        self.group, self.cells, self.units, self.line, self.collector = group, cells, units, line, collector

    def text(self, heading: str) -> str:
        text = self.cells.get(heading, "")
        return "" if text.lower() in ("null", "-", "n/a") else text

    def number(self, heading: str, ours: str = "m", usual: str | None = None, most: float = DEEPEST) -> float | None:
        if not (text := self.text(heading)):
            return None
        try:
            reading = Reading(text.lstrip("<>= "))
        except UnreadableError:
            reading = None
        if reading is None or reading.unit:
            self.collector.warn(NOT_A_NUMBER.format(heading=heading), self.line)
            return None
        if text[0] in "<>":
            self.collector.warn(_BOUND.format(heading=heading), self.line)
        value = reading.number
        if ours:
            if not (unit := self.units.get(heading)):
                unit = usual or ours
                self.collector.warn(_NO_UNIT.format(heading=heading, unit=unit))
            try:
                value = converted(value, unit, ours)
            except UnreadableError as error:
                if self.group not in FIELD_GROUPS:
                    self.collector.warn(Text(heading, heading) + error.message)
                    return None
                raise InputError.of(Text(heading, heading) + error.message, line=self.line) from None
            if value != reading.number:
                self.collector.warn(_CONVERTED.format(heading=heading, unit=unit, ours=ours))
        if abs(value) > most or (value < 0 and most <= DEEPEST):
            if self.group not in FIELD_GROUPS:
                self.left_out()
                return None
            self.collector.out_of_range(text, self.line)
        return value

    def left_out(self) -> None:
        self.collector.warn(_INCOMPLETE.format(group=self.group), self.line)


def data_rows(name: str, group: dict[str, list[Any]], lines: list[int], collector: Collector) -> Iterator[Row]:
    rows = [dict(zip(group, cells, strict=True)) for cells in zip(*group.values(), strict=True)]
    units = next((row for row in rows if row["HEADING"] == "UNIT"), {})
    return (Row(name, row, units, lines[row["line_number"] - 1], collector) for row in rows if row["HEADING"] == "DATA")
