"""This module reads units as Indonesian and US engineers write them: a `kg` is a force, and `gr` is a gram.

A general library takes longer to load than a slope takes to search, so the sizes stand here. A test holds them against
pint's.
"""

import re
from functools import lru_cache

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted

DAYS_A_YEAR = 365.25

# These sizes are in metres, seconds and newtons.
_DAY = 86_400.0
_INCH = 0.0254
_FOOT = 12 * _INCH
_KGF = 9.80665
_LBF = 0.45359237 * _KGF

# A dimension holds the powers of length, time and force.
_LENGTH = (1, 0, 0)
_VOLUME = (3, 0, 0)
_TIME = (0, 1, 0)
_FORCE = (0, 0, 1)
_PRESSURE = (-2, 0, 1)
_UNIT_WEIGHT = (-3, 0, 1)

_MOST_TERMS = 4
_Size = tuple[float, tuple[int, ...]]
"""A unit has a size in metres, seconds and newtons, and a dimension."""
_WORDS: dict[str, _Size] = {
    "m meter meters metre metres": (1.0, _LENGTH),
    "cm": (1e-2, _LENGTH),
    "mm": (1e-3, _LENGTH),
    "km": (1e3, _LENGTH),
    "ft foot feet": (_FOOT, _LENGTH),
    "in inch inches inci": (_INCH, _LENGTH),
    "l liter litre": (1e-3, _VOLUME),
    "cc": (1e-6, _VOLUME),
    "s sec second seconds det detik dt dtk": (1.0, _TIME),
    "min minute minutes menit mnt": (60.0, _TIME),
    "hour hours jam": (3600.0, _TIME),
    "d day days hari": (_DAY, _TIME),
    "week weeks minggu pekan mgg": (7 * _DAY, _TIME),
    "month months bulan bln": (DAYS_A_YEAR / 12 * _DAY, _TIME),
    "y yr year years tahun thn th": (DAYS_A_YEAR * _DAY, _TIME),
    "n": (1.0, _FORCE),
    "kn": (1e3, _FORCE),
    "mn": (1e6, _FORCE),
    "g gr gram": (_KGF / 1000, _FORCE),
    "kg kgf": (_KGF, _FORCE),
    "t tf ton tonne mg": (1000 * _KGF, _FORCE),
    "lb lbf lbs": (_LBF, _FORCE),
    "kip kips": (1000 * _LBF, _FORCE),
    "pa": (1.0, _PRESSURE),
    "kpa": (1e3, _PRESSURE),
    "mpa": (1e6, _PRESSURE),
    "gpa": (1e9, _PRESSURE),
    "bar": (1e5, _PRESSURE),
    "ksc": (1e4 * _KGF, _PRESSURE),
    "psi": (_LBF / _INCH**2, _PRESSURE),
    "ksi": (1000 * _LBF / _INCH**2, _PRESSURE),
    "psf": (_LBF / _FOOT**2, _PRESSURE),
    "ksf": (1000 * _LBF / _FOOT**2, _PRESSURE),
    "tsf": (2000 * _LBF / _FOOT**2, _PRESSURE),
    "pcf": (_LBF / _FOOT**3, _UNIT_WEIGHT),
}
_SIZES = {word: size for words, size in _WORDS.items() for word in words.split()}
_TERM = re.compile(r"([a-z]+)\^?([23]?)")

# Units with no dimension, or with an offset, convert only within their own family, by a scale and an offset.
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
"""A bare number outside its range was probably meant in one of these units."""


def converted(number: float, typed_unit: str, unit: str) -> float:
    """Return a number in `unit`, to 12 digits. A number with no typed unit is already in that unit."""
    scale, offset = 1.0, 0.0
    if typed_unit:
        scale, offset = _conversion(_plain(typed_unit), unit)
    return float(f"{number * scale + offset:.12g}")


def is_unit(text: str) -> bool:
    """Return whether a text, in square brackets or not, is a known unit."""
    plain = _plain(text.strip("[]")[:40])
    return plain != "-" and (_size_of(plain) is not None or any(plain in family for family in _FAMILIES.values()))


def _plain(unit: str) -> str:
    """Return a unit in lower case, without spaces, brackets or superscripts."""
    return unit.lower().translate(str.maketrans("²³·º˚", "23*°°", " ()")).replace("**", "^").rstrip(".")


@lru_cache(maxsize=512)
def _conversion(typed: str, unit: str) -> tuple[float, float]:
    """Return the scale and the offset that turn a number in the typed unit into one in `unit`."""
    if typed == _plain(unit):
        return 1.0, 0.0
    if unit in _FAMILIES:
        if typed in _FAMILIES[unit]:
            return _FAMILIES[unit][typed]
    else:
        scale = _scale_between(typed, _plain(unit))
        if scale is not None:
            return scale, 0.0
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


def _scale_between(source_unit: str, target_unit: str) -> float | None:
    """Return the factor from one unit to another, or None where either is unknown or their dimensions differ."""
    source = _size_of(source_unit)
    target = _size_of(target_unit)
    if source is None or target is None:
        return None
    source_size, source_dimension = source
    target_size, target_dimension = target
    if source_dimension != target_dimension:
        return None
    return source_size / target_size


def _size_of(unit: str) -> _Size | None:
    """Return the size and dimension of a product or quotient of units, or None where it is not one."""
    terms = re.findall(r"([/*])([^/*]*)", f"*{unit}")
    # A ton per square foot is a short ton, so it must be written `tsf`.
    if len(terms) > _MOST_TERMS or re.fullmatch(r"(t|tf|ton)/(ft|in).*", unit):
        return None
    size = 1.0
    dimension = [0, 0, 0]
    for operator, term in terms:
        match = _TERM.fullmatch(term)
        if not match or match[1] not in _SIZES:
            return None
        word, exponent = match.groups()
        power = int(exponent or 1)
        if operator == "/":
            power = -power
        word_size, word_dimension = _SIZES[word]
        size *= word_size**power
        dimension = [total + power * part for total, part in zip(dimension, word_dimension, strict=True)]
    return size, tuple(dimension)


def in_indonesian(unit: str) -> str:
    """Return a unit as it is written in Indonesian."""
    return (
        unit.replace("days", "hari")
        .replace("years", "tahun")
        .replace("year", "tahun")
        .replace("/s", "/det")
        .replace("/week", "/minggu")
    )


def unit_text(unit: str) -> Text:
    """Return a unit in both languages."""
    return Text(unit, in_indonesian(unit))
