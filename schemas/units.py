"""Units as Indonesian and US engineers write them. pint converts; only the words listed here reach it.

The list matters: to pint `gr` is a grain, and a `kg` per cm² is no pressure.
"""

import re
from functools import cache, lru_cache
from typing import Any

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted

DAYS_A_YEAR = 365.25

_WORDS = {
    "meter": "m meter meters metre metres",
    "centimeter": "cm",
    "millimeter": "mm",
    "kilometer": "km",
    "foot": "ft foot feet",
    "inch": "in inch inches inci",
    "liter": "l liter litre",
    "second": "s sec second seconds det detik dt dtk",
    "minute": "min minute minutes menit mnt",
    "hour": "hour hours jam",
    "day": "d day days hari",
    "week": "week weeks minggu pekan mgg",
    "month": "month months bulan bln",
    "year": "y yr year years tahun thn th",
    "newton": "n",
    "kilonewton": "kn",
    "meganewton": "mn",
    "pascal": "pa",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "bar": "bar",
    "force_gram": "g gr gram",
    "force_kilogram": "kg kgf",
    "force_metric_ton": "t tf ton tonne mg",
    "force_pound": "lb lbf lbs",
    "kip": "kip kips",
    "psi": "psi",
    "ksi": "ksi",
    "(force_pound/foot**2)": "psf",
    "(force_pound/foot**3)": "pcf",
    "(kip/foot**2)": "ksf",
    "(force_ton/foot**2)": "tsf",
    "(force_kilogram/centimeter**2)": "ksc",
    "(centimeter**3)": "cc",
}
_DEFINITIONS = """
meter = [length]; second = [time]; newton = [force]
centi- = 1e-2; milli- = 1e-3; kilo- = 1e3; mega- = 1e6; giga- = 1e9
inch = 0.0254 * meter; foot = 12 * inch; liter = 1e-3 * meter ** 3
minute = 60 * second; hour = 60 * minute; day = 24 * hour; week = 7 * day; year = 365.25 * day; month = year / 12
pascal = newton / meter ** 2; bar = 1e5 * pascal
force_kilogram = 9.80665 * newton; force_gram = force_kilogram / 1000; force_metric_ton = 1000 * force_kilogram
force_pound = 0.45359237 * force_kilogram; kip = 1000 * force_pound; force_ton = 2000 * force_pound
psi = force_pound / inch ** 2; ksi = kip / inch ** 2
"""
"""pint's own thousand take half a second to load. A test holds these against them."""
_PINT_NAME = {word: name for name, words in _WORDS.items() for word in words.split()}
_TERM = re.compile(r"([a-z]+)\^?([23]?)")

# Units with no dimension, or with an offset, convert only within their own family: (scale, offset).
_DEGREES = dict.fromkeys(("°", "o", "deg", "degree", "degrees", "derajat"), (1.0, 0.0))
_FAMILIES: dict[str, dict[str, tuple[float, float]]] = {
    "": {"-": (1.0, 0.0), "%": (0.01, 0.0), "persen": (0.01, 0.0)},
    "%": {"%": (1.0, 0.0), "persen": (1.0, 0.0)},
    "°": _DEGREES | {"rad": (57.29577951308232, 0.0)},
    "rad": {"rad": (1.0, 0.0)} | dict.fromkeys(_DEGREES, (0.017453292519943295, 0.0)),
    "°C": _DEGREES | dict.fromkeys(("°c", "c", "oc", "℃", "degc"), (1.0, 0.0)) | {"°f": (5 / 9, -160 / 9)},
    "ppm": {"ppm": (1.0, 0.0), "mg/kg": (1.0, 0.0), "mg/l": (1.0, 0.0), "%": (10_000.0, 0.0)},
    "g": {"g": (1.0, 0.0), "gal": (1 / 980.665, 0.0), "m/s2": (1 / 9.80665, 0.0), "%g": (0.01, 0.0)},
}

USUAL_SLIPS = {
    "kN/m³": ("t/m³", "kg/m³", "pcf"),
    "kPa": ("kg/cm²", "MPa", "t/m²", "psf"),
    "m": ("cm", "mm"),
    "m²/year": ("cm²/s", "m²/s"),
    "days": ("year",),
    "": ("%",),
}
"""The units that a bare number outside its range was probably meant in."""


def converted(number: float, typed_unit: str, unit: str) -> float:
    scale, offset = _conversion(_plain(typed_unit), unit) if typed_unit else (1.0, 0.0)
    return float(f"{number * scale + offset:.12g}")


def is_unit(text: str) -> bool:
    plain = _plain(text.strip("[]")[:40])
    return plain != "-" and (_for_pint(plain) is not None or any(plain in family for family in _FAMILIES.values()))


def _plain(unit: str) -> str:
    return unit.lower().translate(str.maketrans("²³·º˚", "23*°°", " ()")).replace("**", "^").rstrip(".")


@lru_cache(maxsize=512)
def _conversion(typed: str, unit: str) -> tuple[float, float]:
    if typed == _plain(unit):
        return 1.0, 0.0
    if unit in _FAMILIES:
        if typed in _FAMILIES[unit]:
            return _FAMILIES[unit][typed]
    elif (source := _for_pint(typed)) and (target := _for_pint(_plain(unit))):
        if source == target:
            return 1.0, 0.0
        one = _registry().Quantity(1.0, source)
        if one.is_compatible_with(target):
            return float(one.to(target).magnitude), 0.0
    if not unit:
        raise UnreadableError(
            "This value has no unit. Remove {typed}.", "Nilai ini tanpa satuan. Hapus {typed}.", typed=quoted(typed)
        )
    raise UnreadableError(
        "{typed} is not a unit that converts to {unit}. Give the value in {unit}.",
        "{typed} bukan satuan yang dapat diubah ke {local}. Isikan nilainya dalam {local}.",
        typed=quoted(typed),
        unit=unit,
        local=in_indonesian(unit),
    )


def _for_pint(unit: str) -> str | None:
    parts = re.split(r"([/*])", unit)
    # A ton per square foot is a short ton, and `tsf` says so.
    if len(parts) > 7 or re.fullmatch(r"(t|tf|ton)/(ft|in).*", unit):
        return None
    for position in range(0, len(parts), 2):
        term = _TERM.fullmatch(parts[position])
        if not term or term[1] not in _PINT_NAME:
            return None
        parts[position] = f"{_PINT_NAME[term[1]]}**{term[2] or 1}"
    return "".join(parts)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(_DEFINITIONS.strip().replace("; ", "\n").splitlines(), system=None)


def in_indonesian(unit: str) -> str:
    return unit.replace("days", "hari").replace("year", "tahun").replace("/s", "/det")


def unit_text(unit: str) -> Text:
    return Text(unit, in_indonesian(unit))
