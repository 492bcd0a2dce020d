"""This module reads dates as site staff type them: `2026-03-04`, `4/3/26`, `Rabu, 4 Maret 2026`."""

import re
from contextlib import suppress
from datetime import date

from pydantic.json_schema import JsonSchemaValue

from kokoh.schemas.fields import Kind
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import quoted

_MONTHS = "jan feb,peb mar apr mei,may jun jul agu,agt,ags,aug sep okt,oct nov,nop des,dec"
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS.split(), 1) for name in names.split(",")}
_DATE = re.compile(r"(?:[a-z']{3,9},? )?(\d{1,4})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{1,4})(?:[ t]\d\d?[:.][\d:.]+)?")


def date_of(typed: object, month_first: bool = False) -> date:
    """Return the date that was typed. The day comes before the month, unless the year leads or `month_first` is set."""
    match = _DATE.fullmatch(" ".join(str(typed)[:60].lower().split()))
    if match:
        with suppress(ValueError):
            typed_date = _date_from(match, month_first)
            if 1950 < typed_date.year < 2200:
                return typed_date
    raise UnreadableError(
        "{typed} is not a date. Type the day, the month and the year, as in 17/08/2026.",
        "{typed} bukan tanggal. Ketik hari, bulan, dan tahun, misalnya 17/08/2026.",
        typed=quoted(typed),
    )


def _date_from(match: re.Match[str], month_first: bool) -> date:
    first, middle, last = match.groups()
    if len(first) == 4:
        year, month, day = first, middle, last
    elif month_first and middle.isdecimal():
        month, day, year = first, middle, last
    else:
        day, month, year = first, middle, last
    if len(year) == 2:
        year = f"20{year}"
    return date(int(year), _MONTH_NUMBERS.get(month[:3]) or int(month), int(day))


class Date(Kind):
    """This kind of field holds a date, which it keeps in ISO form."""

    def read(self, typed: object) -> str:
        """Return the date in ISO form."""
        return date_of(typed).isoformat()

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of what may be typed."""
        return {"type": "string", "examples": ["2026-08-17", "17 Agustus 2026"]}
