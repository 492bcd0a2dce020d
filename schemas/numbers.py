"""This module reads numbers as people type them: decimal commas, thousands, powers of ten, slopes and stations."""

import re
from math import isfinite, radians, tan
from typing import NamedTuple

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import quoted

_SIGNS = str.maketrans("−–⁻⁰¹²³⁴⁵⁶⁷⁸⁹\u00a0\u202f", "---0123456789  ")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
    r"(?:[eE](?P<power>[-+]?\d{1,3})| ?[x×*] ?10(?:\^(?P<raised>[-+]?\d{1,2})|(?P<lowered>-\d{1,2})))?",
    re.ASCII,
)
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_STATION = re.compile(r"(?:sta|km)?[ .:]*(-?)(\d{1,5}) ?\+ ?(\d{3}(?:[.,]\d{1,3})?)", re.IGNORECASE)
_SLOPE_SIDE = re.compile(r"([vh]?) ?(\d{1,3}(?:[.,]\d{1,9})?) ?([vh]?)")


class Typed(float):
    """This bare number remembers its digits: `1.198` may mean 1198, and `3.50` claims more than `3.5`."""

    text: str
    from_yaml: bool

    def __new__(cls, text: str, from_yaml: bool = False) -> "Typed":
        number = super().__new__(cls, text)
        number.text = text
        number.from_yaml = from_yaml
        return number

    def __reduce__(self) -> tuple[type["Typed"], tuple[str, bool]]:
        return Typed, (self.text, self.from_yaml)

    def __str__(self) -> str:
        return self.text


class Reading:
    """A reading is the number at the start of a text, and the unit that follows it."""

    number: float
    as_thousands: float | None
    """Where the mark could also separate thousands, as in `1.198`, this is the other meaning."""
    last_digit: float
    """This is the place value of the last digit that was typed: 0.01 for `3.50`."""
    unit: str

    def __init__(self, text: str) -> None:
        plain = re.sub(r"10([⁰¹²³⁴⁵⁶⁷⁸⁹])", r"10^\1", text.strip()[:100]).translate(_SIGNS)
        match = _NUMBER.match(plain)
        if not match:
            raise _not_a_number(text)
        digits = _without_separators(match["digits"].replace(" ", ""))
        power = match["power"] or match["raised"] or match["lowered"] or "0"
        if digits is None or not isfinite(float(f"{digits}e{power}")):
            raise _not_a_number(text)

        self.number = float(f"{match['sign']}{digits}e{power}")
        self.as_thousands = None
        if _has_two_readings(match[0]):
            self.as_thousands = self.number * 1000
        _, _, decimals = digits.partition(".")
        self.last_digit = float(f"1e{int(power) - len(decimals)}")
        self.unit = plain[match.end() :].strip()


def _not_a_number(text: str) -> UnreadableError:
    return UnreadableError(
        "{typed} is not a number. Type one such as 5.2, 5,2 or 1.198,5, with or without a unit.",
        "{typed} bukan angka. Ketik misalnya 5,2 atau 1.198,5, dengan atau tanpa satuan.",
        typed=quoted(text),
    )


def _has_two_readings(number: str) -> bool:
    return _TWO_READINGS.fullmatch(number.lstrip("+-")) is not None


def unambiguous(number: str) -> str:
    """Return a written number with a fourth decimal where three could be taken for thousands."""
    if _has_two_readings(number):
        return f"{number}0"
    return number


def _without_separators(digits: str) -> str | None:
    """Return digits with a decimal point and no thousands separators, or None where the marks make no sense."""
    marks = [char for char in digits if char in ".,"]
    if len(marks) <= 1:
        return digits.replace(",", ".")
    separator = marks[0]
    whole = digits
    fraction = ""
    if marks[-1] != separator:
        whole, _, fraction = digits.rpartition(marks[-1])
    if not re.fullmatch(rf"[1-9]\d{{0,2}}(?:{re.escape(separator)}\d{{3}})+", whole):
        return None
    return f"{whole.replace(separator, '')}.{fraction}"


def station_metres(text: str) -> float | None:
    """Return a station in metres, 12350 for `STA 12+350`, or None where the text is not written as a station."""
    stripped = text.strip()
    match = _STATION.fullmatch(stripped)
    if match:
        minus, kilometres, metres = match.groups()
        distance = int(kilometres) * 1000 + float(metres.replace(",", "."))
        if minus:
            return -distance
        return distance
    if "+" in stripped[1:] or stripped[:1].isalpha():
        raise UnreadableError(
            "{typed} is not a station. Type it as 12+350, with three digits after the plus, or in metres.",
            "{typed} bukan stasiun. Ketik seperti 12+350, dengan tiga angka setelah tanda tambah, atau dalam meter.",
            typed=quoted(text),
        )
    return None


def station_text(metres: float) -> str:
    """Return a distance as a station, such as `12+350`, to a tenth of a metre."""
    kilometres, rest = divmod(round(abs(metres), 1), 1000)
    station = f"{kilometres:.0f}+{rest:05.1f}".removesuffix(".0")
    if metres < 0:
        return f"-{station}"
    return station


def slope_ratio(text: str) -> float | None:
    """Return the horizontal per 1 vertical of `1:2`, `1V:2H`, `2H:1V` or an angle, or None for a plain number."""
    if ":" not in text:
        return _ratio_of_angle(Reading(text))
    first_text, _, second_text = text.lower().partition(":")
    first = _slope_side(first_text)
    second = _slope_side(second_text)
    if first and second:
        letters = (first.letter, second.letter)
        is_vertical_first = letters == ("v", "h") or (letters == ("", "") and first.length == 1)
        if is_vertical_first and first.length:
            return second.length / first.length
        if letters == ("h", "v") and second.length:
            return first.length / second.length
    raise UnreadableError(
        "{typed} does not say which side is vertical. Type it as 1V:2H or 2H:1V.",
        "{typed} tidak menyebut sisi mana yang tegak. Ketik seperti 1V:2H atau 2H:1V.",
        typed=quoted(text),
    )


def _ratio_of_angle(reading: Reading) -> float | None:
    if reading.unit.lower() in ("°", "deg", "derajat") and 0 < reading.number < 90:
        return 1 / tan(radians(reading.number))
    return None


class _SlopeSide(NamedTuple):
    length: float
    letter: str


def _slope_side(text: str) -> _SlopeSide | None:
    match = _SLOPE_SIDE.fullmatch(text.strip())
    if not match:
        return None
    letter_before, length, letter_after = match.groups()
    return _SlopeSide(float(length.replace(",", ".")), letter_before + letter_after)
