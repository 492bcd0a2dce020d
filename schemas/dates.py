"""Dates as site staff type them: `2026-03-04`, `4/3/26`, `Rabu, 4 Maret 2026`."""

import re
from contextlib import suppress
from datetime import date

from pydantic.json_schema import JsonSchemaValue

from kokoh.schemas.fields import Kind
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import quoted

_MONTHS = "jan feb,peb mar apr mei,may jun jul agu,agt,ags,aug sep okt,oct nov,nop des,dec"
_NUMBERS = {name: number for number, names in enumerate(_MONTHS.split(), 1) for name in names.split(",")}
_DATE = re.compile(r"(?:[a-z']{3,9},? )?(\d{1,4})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{1,4})(?:[ t]\d\d?[:.][\d:.]+)?")


def date_of(typed: object, month_first: bool = False) -> date:
    if match := _DATE.fullmatch(" ".join(str(typed)[:60].lower().split())):
        day, month, year = match.groups()[:: -1 if len(match[1]) == 4 else 1]
        day, month = (month, day) if month_first and month.isdecimal() and len(match[1]) < 4 else (day, month)
        with suppress(ValueError):
            found = date(int(year) + 2000 * (len(year) == 2), _NUMBERS.get(month[:3]) or int(month), int(day))
            if 1950 < found.year < 2200:
                return found
    raise UnreadableError(
        "{typed} is not a date. Type the day, the month and the year, as in 17/08/2026.",
        "{typed} bukan tanggal. Ketik hari, bulan, dan tahun, misalnya 17/08/2026.",
        typed=quoted(typed),
    )


class Date(Kind):
    def read(self, typed: object) -> str:
        return date_of(typed).isoformat()

    def json_schema(self) -> JsonSchemaValue:
        return {"type": "string", "examples": ["2026-08-17", "17 Agustus 2026"]}
