"""Numbers as people type them: decimal commas, thousands separators, powers of ten, slopes and stations."""

import re
from math import isfinite, radians, tan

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
    """A bare number that remembers its digits: `1.198` may mean 1198, and `3.50` claims more than `3.5`."""

    text: str
    from_yaml: bool

    def __new__(cls, text: str, from_yaml: bool = False) -> "Typed":
        number = super().__new__(cls, text)
        number.text, number.from_yaml = text, from_yaml
        return number

    def __reduce__(self) -> tuple[type["Typed"], tuple[str, bool]]:
        return Typed, (self.text, self.from_yaml)

    def __str__(self) -> str:
        return self.text


class Reading:
    """The number at the start of a text, and what follows it."""

    number: float
    as_thousands: float | None
    last_digit: float
    unit: str

    def __init__(self, text: str) -> None:
        plain = re.sub(r"10([⁰¹²³⁴⁵⁶⁷⁸⁹])", r"10^\1", text.strip()[:100]).translate(_SIGNS)
        match = _NUMBER.match(plain)
        digits = _without_separators(match["digits"].replace(" ", "")) if match else None
        power = (match["power"] or match["raised"] or match["lowered"] or "0") if match else "0"
        if not match or digits is None or not isfinite(float(f"{digits}e{power}")):
            raise UnreadableError(
                "{typed} is not a number. Type one such as 5.2, 5,2 or 1.198,5, with or without a unit.",
                "{typed} bukan angka. Ketik misalnya 5,2 atau 1.198,5, dengan atau tanpa satuan.",
                typed=quoted(text),
            )
        self.number = float(f"{match['sign']}{digits}e{power}")
        self.as_thousands = self.number * 1000 if _TWO_READINGS.fullmatch(match[0].lstrip("+-")) else None
        self.last_digit = float(f"1e{int(power) - len(digits.partition('.')[2])}")
        self.unit = plain[match.end() :].strip()


def unambiguous(number: str) -> str:
    """With a fourth decimal where three could be taken for thousands."""
    return f"{number}0" if _TWO_READINGS.fullmatch(number.lstrip("+-")) else number


def _without_separators(digits: str) -> str | None:
    marks = [char for char in digits if char in ".,"]
    if len(marks) <= 1:
        return digits.replace(",", ".")
    whole, fraction = digits, ""
    if marks[0] != marks[-1]:
        whole, _, fraction = digits.rpartition(marks[-1])
    if not re.fullmatch(rf"[1-9]\d{{0,2}}(?:{re.escape(marks[0])}\d{{3}})+", whole):
        return None
    return f"{whole.replace(marks[0], '')}.{fraction}"


def station_metres(text: str) -> float | None:
    """`STA 12+350` is 12350 m. None where the text is not written as a station."""
    if match := _STATION.fullmatch(text.strip()):
        return (-1 if match[1] else 1) * (int(match[2]) * 1000 + float(match[3].replace(",", ".")))
    if "+" in text.strip()[1:] or text.strip()[:1].isalpha():
        raise UnreadableError(
            "{typed} is not a station. Type it as 12+350, with three digits after the plus, or in metres.",
            "{typed} bukan stasiun. Ketik seperti 12+350, dengan tiga angka setelah tanda tambah, atau dalam meter.",
            typed=quoted(text),
        )
    return None


def station_text(metres: float) -> str:
    kilometres, rest = divmod(round(abs(metres), 1), 1000)
    return f"{'-' if metres < 0 else ''}{kilometres:.0f}+{rest:05.1f}".removesuffix(".0")


def slope_ratio(text: str) -> float | None:
    """Horizontal per 1 vertical, from `1:2`, `1V:2H`, `2H:1V` or an angle. None where it is a plain number."""
    if ":" not in text:
        reading = Reading(text)
        is_angle = reading.unit.lower() in ("°", "deg", "derajat") and 0 < reading.number < 90
        return 1 / tan(radians(reading.number)) if is_angle else None
    sides = [match for side in text.lower().split(":") if (match := _SLOPE_SIDE.fullmatch(side.strip()))]
    if len(sides) == 2 and text.count(":") == 1:
        first, second = (float(side[2].replace(",", ".")) for side in sides)
        letters = tuple(side[1] + side[3] for side in sides)
        if first and (letters == ("v", "h") or (letters == ("", "") and first == 1)):
            return second / first
        if second and letters == ("h", "v"):
            return first / second
    raise UnreadableError(
        "{typed} does not say which side is vertical. Type it as 1V:2H or 2H:1V.",
        "{typed} tidak menyebut sisi mana yang tegak. Ketik seperti 1V:2H atau 2H:1V.",
        typed=quoted(text),
    )
