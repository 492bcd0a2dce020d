"""Units as Indonesian and US engineers write them, for whom a `kg` is a force and `gr` is no grain.

A general library takes longer to load than a slope takes to search, so the sizes stand here. A test holds them against
pint's.
"""

import re
from functools import lru_cache

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted

DAYS_A_YEAR = 365.25

_DAY, _INCH, _KGF = 86_400.0, 0.0254, 9.80665
_FOOT, _LBF = 12 * _INCH, 0.45359237 * _KGF
_LENGTH, _VOLUME, _TIME, _FORCE = (1, 0, 0), (3, 0, 0), (0, 1, 0), (0, 0, 1)
_PRESSURE, _UNIT_WEIGHT = (-2, 0, 1), (-3, 0, 1)
_Size = tuple[float, tuple[int, ...]]
"""In metres, seconds and newtons, with the power of each."""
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
    return plain != "-" and (_size_of(plain) is not None or any(plain in family for family in _FAMILIES.values()))


def _plain(unit: str) -> str:
    return unit.lower().translate(str.maketrans("²³·º˚", "23*°°", " ()")).replace("**", "^").rstrip(".")


@lru_cache(maxsize=512)
def _conversion(typed: str, unit: str) -> tuple[float, float]:
    if typed == _plain(unit):
        return 1.0, 0.0
    if unit in _FAMILIES:
        if typed in _FAMILIES[unit]:
            return _FAMILIES[unit][typed]
    elif (source := _size_of(typed)) and (target := _size_of(_plain(unit))) and source[1] == target[1]:
        return source[0] / target[0], 0.0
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


def _size_of(unit: str) -> _Size | None:
    parts = re.split(r"([/*])", f"*{unit}")[1:]
    # A ton per square foot is a short ton, and `tsf` says so.
    if len(parts) > 8 or re.fullmatch(r"(t|tf|ton)/(ft|in).*", unit):
        return None
    size, powers = 1.0, [0, 0, 0]
    for sign, written in zip(parts[::2], parts[1::2], strict=True):
        term = _TERM.fullmatch(written)
        if not term or term[1] not in _SIZES:
            return None
        (own, kinds), power = _SIZES[term[1]], int(term[2] or 1) * (-1 if sign == "/" else 1)
        size, powers = size * own**power, [before + power * kind for before, kind in zip(powers, kinds, strict=True)]
    return size, tuple(powers)


def in_indonesian(unit: str) -> str:
    return unit.replace("days", "hari").replace("year", "tahun").replace("/s", "/det")


def unit_text(unit: str) -> Text:
    return Text(unit, in_indonesian(unit))
