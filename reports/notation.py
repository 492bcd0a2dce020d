"""Writes numbers, units, sources, dates and stations as they read in each language."""

import re
from collections.abc import Sequence
from datetime import datetime
from typing import Any, Protocol

from kokoh.schemas.numbers import station_text
from kokoh.schemas.text import Language, Text, figure
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.words import word_for

NO_BREAK_SPACE = "\u00a0"
_SOURCE_TERMS = {
    "Eq.": "Pers.",
    "Table": "Tabel",
    "Figure": "Gambar",
    "annex": "lampiran",
    "secondary source": "sumber sekunder",
    "ruling": "ketetapan Kokoh",
    "geometry": "geometri",
    "statics": "statika",
    "input": "masukan",
    "Finite elements": "Elemen hingga",
    "Plates": "Pelat",
    "Cores": "Contoh inti",
    "Reinforcement": "Perkuatan",
    "Reinforced faces": "Muka lereng yang diperkuat",
    "Reinforced-soil walls": "Dinding tanah bertulang",
    "Retaining walls": "Dinding penahan",
    "Stone columns": "Kolom batu",
    "Piles": "Tiang",
    "Light fill": "Timbunan ringan",
    "Uplift": "Gaya angkat",
    "Replacement": "Penggantian",
    "Vacuum": "Vakum",
    "Drawdown": "Surut cepat",
    "Liquefaction": "Likuefaksi",
    "Earthquake": "Gempa",
}
_SOURCE_TERM = re.compile(rf"\b(?:{'|'.join(map(re.escape, _SOURCE_TERMS))})(?!\w)")
_MONTHS = Text(
    "January February March April May June July August September October November December",
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
)
_MOST_POINTS_LISTED = 8
_MOST_DIGITS = 9


class Stationed(Protocol):
    """A section, in full or in brief, as far as its name needs it."""

    @property
    def id(self) -> str:
        """Return the name that the designer gave it."""

    @property
    def station(self) -> float | None:
        """Return its distance along the road in metres, if it has one."""


class Notation:
    """Writes figures and references in one language."""

    def __init__(self, language: Language) -> None:
        self.language = language

    def pick(self, english: str, indonesian: str) -> str:
        """Return the text that is in this language."""
        if self.language == "en":
            return english
        return indonesian

    def unit(self, unit: str) -> str:
        """Return a unit with its words, such as `year`, in this language."""
        return self.pick(unit, in_indonesian(unit))

    def source(self, source: str) -> str:
        """Return the citation of a clause or a method, with its words in this language."""
        if self.language == "en":
            return source.replace("ruling", "Kokoh's ruling")
        return _SOURCE_TERM.sub(lambda term: _SOURCE_TERMS[term[0]], source)

    def value(self, value: Any, unit: str = "", digits: int = 4) -> str:
        """Return a number with its unit, a word, a flag or a list of them. A missing value is a dash."""
        if value is None:
            return "–"
        if isinstance(value, bool):
            return word_for(str(value).lower())[self.language]
        if isinstance(value, str):
            return word_for(value)[self.language]
        if isinstance(value, tuple | list):
            written = self._listed(value, digits)
        else:
            written = figure(float(value), self.language, digits).replace("-", "−")
        if unit in ("", "°"):
            return written + unit
        return written + NO_BREAK_SPACE + self.unit(unit)

    def _listed(self, items: Sequence[Any], digits: int) -> str:
        """Return the items one after another. Of a long line only the ends are given."""

        def written(item: Any) -> str:
            if isinstance(item, tuple):
                return f"({self.value(item, digits=digits)})"
            return self.value(item, digits=digits)

        if isinstance(items, tuple) and len(items) > _MOST_POINTS_LISTED and isinstance(items[0], tuple):
            return f"{len(items)} {self.pick('points', 'titik')}, {written(items[0])} … {written(items[-1])}"
        return "; ".join(written(item) for item in items)

    def fixed(self, number: float | None, decimals: int = 2) -> str:
        """Return a number with a fixed count of decimals."""
        if number is None:
            return "–"
        # Adding zero turns a negative zero into a plain one.
        return self._with_decimal_sign(f"{round(number, decimals) + 0.0:.{decimals}f}".replace("-", "−"))

    def utilisation(self, utilisation: float | None) -> str:
        """Return a utilisation to two decimals, or to three where it would otherwise be rounded down onto 1."""
        if utilisation is not None and 1 < utilisation < 1.005:
            return self.fixed(max(utilisation, 1.001), decimals=3)
        return self.fixed(utilisation)

    def _digits_to_tell_apart(self, provided: object, required: object, fewest: int) -> int:
        for digits in range(fewest, _MOST_DIGITS):
            if provided == required or self.value(provided, digits=digits) != self.value(required, digits=digits):
                return digits
        return _MOST_DIGITS

    def _with_decimal_sign(self, number: str) -> str:
        return self.pick(number, number.replace(".", ","))

    def date(self, moment: datetime) -> str:
        """Return a date with its month in words."""
        return f"{moment.day} {_MONTHS[self.language].split()[moment.month - 1]} {moment.year}"

    def station(self, metres: float | None) -> str:
        """Return a station as `1+250`, or nothing if there is none."""
        if metres is None:
            return ""
        return self._with_decimal_sign(station_text(metres))

    def section(self, section: Stationed) -> str:
        """Return the name of a section, with its station unless the name holds that."""
        name = f"{self.pick('Section', 'Penampang')} {section.id}"
        station = self.station(section.station)
        if station in section.id:
            return name
        return f"{name}, STA {station}"

    def stretch(self, stops: Sequence[Stationed], run: Sequence[int]) -> str:
        """Return a run of sections by the stations, or else the names, of its ends."""
        ends = [stops[run[0]]]
        if run[-1] != run[0]:
            ends.append(stops[run[-1]])
        return f"{NO_BREAK_SPACE}–{NO_BREAK_SPACE}".join(self.station(end.station) or end.id for end in ends)

    def stretches(self, stops: Sequence[Stationed], runs: Sequence[Sequence[int]], most: int = 8) -> str:
        """Return the first `most` runs of sections, and an ellipsis if there are more."""
        names = [self.stretch(stops, run) for run in runs[:most]]
        if len(runs) > most:
            names.append("…")
        return "; ".join(names)
