"""A submission is made of these kinds of field. Each reads what people type, or says why it cannot."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from math import isfinite
from typing import Any, Literal, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from kokoh.schemas import limits
from kokoh.schemas.lines import Points, first_turn_back
from kokoh.schemas.numbers import Reading, Typed, slope_ratio, station_metres
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, joined, quoted
from kokoh.schemas.units import USUAL_SLIPS, converted, unit_text
from kokoh.schemas.words import choice_for, word_for

_LARGEST_NUMBER = 1e300
"""A whole number beyond this might not convert to a float."""
_UNPRINTABLE = ("Cc", "Cs", "Cn")
"""These Unicode categories hold the control characters, the surrogates and the unassigned code points."""


def _is_finite(number: float) -> bool:
    return abs(number) <= _LARGEST_NUMBER and isfinite(number)


class Kind:
    """A kind annotates a field with the function that reads it."""

    def read(self, typed: object) -> object:
        """Return the value that was typed, or raise `UnreadableError`."""
        raise NotImplementedError

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of what may be typed."""
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return self.json_schema()


@dataclass(frozen=True)
class Quantity(Kind):
    """A quantity is a number within a range, which may be typed with any unit that converts to its own."""

    unit: str
    low: float
    high: float
    thousands: bool = False
    """Thousands are ordinary here, so `1.198` may be 1198."""
    favourable: Literal["higher", "lower", "either"] | None = None
    """A soil parameter, a load or a criterion helps a design to pass when it changes in this direction."""

    def read(self, typed: object) -> float:
        """Return the number in the quantity's unit, if it is within the range."""
        if isinstance(typed, Typed) and typed.from_yaml and self.thousands:
            typed = typed.text
        if isinstance(typed, str):
            return self._from_text(typed)
        if isinstance(typed, bool) or not isinstance(typed, int | float) or not _is_finite(typed):
            raise UnreadableError(
                "A number is needed here, not {x}.", "Di sini perlu angka, bukan {x}.", x=quoted(typed)
            )
        return self._within_range(float(typed), typed, is_bare=True)

    def _from_text(self, text: str) -> float:
        reading = Reading(text)
        number = converted(reading.number, reading.unit, self.unit)
        may_be_thousands = self.thousands or (reading.unit and not self.admits(number))
        if reading.as_thousands is not None and may_be_thousands:
            larger = converted(reading.as_thousands, reading.unit, self.unit)
            if self.admits(larger) and self.admits(number):
                raise UnreadableError(
                    "{typed} may mean {small} or {large} {unit}. Type {whole}, or give a fourth decimal.",
                    "{typed} dapat berarti {small} atau {large} {unit}. Ketik {whole}, atau beri desimal keempat.",
                    typed=quoted(text),
                    small=number,
                    large=larger,
                    unit=self.unit_text,
                    whole=f"{reading.as_thousands:.0f} {reading.unit}".strip(),
                )
            if self.admits(larger):
                number = larger
        return self._within_range(number, text, is_bare=not reading.unit)

    def admits(self, number: float) -> bool:
        """Return whether a number lies within the range."""
        return self.low <= number <= self.high

    @property
    def unit_text(self) -> Text:
        """Return the unit in both languages."""
        return unit_text(self.unit)

    @property
    def range_text(self) -> Text:
        """Return the range and its unit in words."""
        span = Text("{low} to {high}", "{low} sampai {high}").format(low=float(self.low), high=float(self.high))
        return span + self.unit_text

    def _within_range(self, number: float, typed: object, is_bare: bool) -> float:
        if self.admits(number):
            return number
        cure = Text("Check the figure and its unit.", "Periksa angka dan satuannya.")
        if is_bare:
            cure = self._unit_suggestion(number) or cure
        raise UnreadableError(
            "{typed} is outside the range of {span}. {cure}",
            "{typed} berada di luar rentang {span}. {cure}",
            typed=quoted(typed),
            span=self.range_text,
            cure=cure,
        )

    def _unit_suggestion(self, number: float) -> Text | None:
        """Return a question that names the first usual unit in which a bare number would be within the range."""
        question = Text(
            "Did you mean {unit}? Then type “{n} {unit}”.", "Mungkin maksudnya {unit}? Jika ya, ketik “{n} {unit}”."
        )
        for unit in USUAL_SLIPS.get(self.unit, ()):
            if self.admits(converted(number, unit, self.unit)):
                return question.format(unit=unit_text(unit), n=number)
        return None

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of a number, or of a text with its unit."""
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string", "description": "A number and its unit"}], "x-unit": self.unit}


class Count(Quantity):
    """A count is a whole number."""

    def read(self, typed: object) -> int:
        """Return the whole number that was typed."""
        number = super().read(typed)
        if number % 1:
            raise UnreadableError("A whole number is needed here.", "Di sini perlu bilangan bulat.")
        return int(number)


class Slope(Quantity):
    """A slope is the horizontal per 1 vertical, which may also be typed as a ratio or an angle."""

    def read(self, typed: object) -> float:
        """Return the horizontal per 1 vertical."""
        if isinstance(typed, str):
            ratio = slope_ratio(typed)
            if ratio is not None:
                return super().read(round(ratio, 12))
        return super().read(typed)


class Station(Quantity):
    """A station is a distance along the road, which may also be typed as `12+350`."""

    def read(self, typed: object) -> float:
        """Return the station in metres."""
        if isinstance(typed, str):
            metres = station_metres(typed)
            if metres is not None:
                return super().read(metres)
        return super().read(typed)


@dataclass(frozen=True)
class Words(Kind):
    """This kind holds free text, which it matches to one of the `known` choices where it can."""

    known: tuple[str, ...] = ()

    def read(self, typed: object) -> str:
        """Return the text with its spaces tidied, or the known choice that it names."""
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise UnreadableError("Text is needed here.", "Di sini perlu teks.")
        text = " ".join(str(typed).split())
        unprintable = any(unicodedata.category(char) in _UNPRINTABLE for char in text[: limits.TEXT_LENGTH])
        if not 0 < len(text) <= limits.TEXT_LENGTH or unprintable:
            raise UnreadableError(
                "Type 1 to {most} printable characters.",
                "Ketik 1 sampai {most} karakter cetak.",
                most=limits.TEXT_LENGTH,
            )
        return choice_for(text, self.known) or text

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of a short text, with the known choices as examples."""
        schema = {"type": ["string", "number"], "minLength": 1, "maxLength": limits.TEXT_LENGTH}
        if self.known:
            schema["examples"] = list(self.known)
        return schema


@dataclass(frozen=True)
class Choice(Kind):
    """A choice is one of a few words, which may be typed in either language."""

    choices: tuple[str, ...]

    @classmethod
    def of(cls, literal: Any) -> "Choice":
        """Return the choice among the values of a `Literal`."""
        return cls(get_args(literal))

    def read(self, typed: object) -> object:
        """Return the choice that was typed."""
        if isinstance(typed, str | int | float):
            choice = choice_for(str(typed)[:100], self.choices)
            if choice:
                return choice
        raise UnreadableError(
            "{typed} is not one of the choices. Type one of: {choices}.",
            "{typed} tidak ada dalam pilihan. Ketik salah satu dari: {choices}.",
            typed=quoted(typed),
            choices=joined(map(word_for, self.choices)),
        )

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of the choices."""
        return {"anyOf": [{"enum": list(self.choices)}, {"type": "string", "description": "The same in Indonesian"}]}


@dataclass(frozen=True)
class YesNo(Choice):
    """This choice is between yes and no."""

    choices: tuple[str, ...] = ("true", "false")

    def read(self, typed: object) -> bool:
        """Return whether yes was typed."""
        return super().read(typed) == "true"

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of a boolean or a word."""
        return {"type": ["boolean", "string"]}


@dataclass(frozen=True)
class Several(Kind):
    """This kind holds a short list. In one cell, its items stand between semicolons."""

    item: Kind
    fewest: int = 0
    most: int = 50
    lone_stays_bare: bool = False
    """A list of one item is read as that item."""

    @staticmethod
    def parts(text: str, item: Kind) -> list[str]:
        """Return the items in one cell. A comma also divides, where it can be no decimal mark or part of a name."""
        if isinstance(item, Quantity):
            # An `x` divides `2 x 3`, but not `2 x 10^3`.
            dividers = r";|,\s|\s[x×]\s(?!10[-^⁻])"
        elif item == Words():
            dividers = ";"
        else:
            dividers = "[;,]"
        return [part.strip() for part in re.split(dividers, text) if part.strip()]

    def read(self, typed: object) -> object:
        """Return the items, each read by the item's kind."""
        if isinstance(typed, bool) and isinstance(self.item, Words) and self.item.known:
            # Yes stands for all of the known words, and no for none.
            if typed:
                return self.item.known
            return ()
        items = self._items(typed)
        if not self.fewest <= len(items) <= self.most:
            raise UnreadableError(
                "Give {fewest} to {most} values, not {count}. Inside [ ], write a decimal with a point.",
                "Isikan {fewest} sampai {most} nilai, bukan {count}. Di dalam [ ], tulis desimal dengan titik.",
                fewest=self.fewest,
                most=self.most,
                count=len(items),
            )
        values = tuple(self.item.read(item) for item in items)
        if self.lone_stays_bare and len(values) == 1:
            return values[0]
        return values

    def _items(self, typed: object) -> Sequence[object]:
        if isinstance(typed, str):
            return self.parts(typed, self.item)
        if isinstance(typed, list | tuple):
            return typed
        return [typed]

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of a list, or of a lone item."""
        item = self.item.json_schema()
        return {"anyOf": [{"type": "array", "items": item, "minItems": self.fewest, "maxItems": self.most}, item]}


COORDINATE = Quantity("m", -1_000_000, 1_000_000)


@dataclass(frozen=True)
class Line(Kind):
    """A line is points across the section, written `0 2; 5 3,5` in one cell. With a `level`, one figure will do."""

    level: Quantity | None = None

    def read(self, typed: object) -> object:
        """Return the points, or the single figure that stands for a level line."""
        if isinstance(typed, str) and ";" in typed:
            typed = [point.strip(" ()[]").replace(", ", " ").split() for point in typed.split(";") if point.strip()]
        if self.level and not isinstance(typed, list | tuple):
            return self.level.read(typed)
        if not isinstance(typed, list | tuple) or not 2 <= len(typed) <= limits.LINE_POINTS:
            raise UnreadableError(
                "A line is 2 to {most} points, as in [[0, 2], [5, 3.5]]. Thin out a longer one.",
                "Garis terdiri atas 2 sampai {most} titik, seperti [[0, 2], [5, 3.5]]. Kurangi titik yang berlebih.",
                most=limits.LINE_POINTS,
            )
        points = tuple(self._point(index, point) for index, point in enumerate(typed))
        self._require_order(points)
        return points

    @staticmethod
    def _point(index: int, typed: object) -> tuple[float, float]:
        try:
            if not isinstance(typed, list | tuple) or len(typed) != 2:
                raise UnreadableError(
                    "Give its x and y, as in [5, 3.5]. Inside [ ], write a decimal with a point.",
                    "Isikan x dan y, seperti [5, 3.5]. Di dalam [ ], tulis desimal dengan titik.",
                )
            return COORDINATE.read(typed[0]), COORDINATE.read(typed[1])
        except UnreadableError as error:
            raise UnreadableError(
                "Point {n}: {why}", "Titik {n}: {why}", within=(index,), n=index + 1, why=error.message
            ) from None

    def _require_order(self, points: Points) -> None:
        index = first_turn_back(points)
        if index is not None:
            x, y = points[index]
            raise UnreadableError(
                "The line doubles back at point {n}, ({x}; {y}). List the points in order of x.",
                "Garis berbalik arah pada titik {n}, ({x}; {y}). Urutkan titik menurut x.",
                within=(index,),
                n=index + 1,
                x=x,
                y=y,
            )

    def json_schema(self) -> JsonSchemaValue:
        """Return the JSON schema of a list of points, or of what one cell may hold."""
        point = {"type": "array", "items": COORDINATE.json_schema(), "minItems": 2, "maxItems": 2}
        line = {"type": "array", "items": point, "minItems": 2, "maxItems": limits.LINE_POINTS}
        if self.level:
            return {"anyOf": [line, self.level.json_schema()]}
        return {"anyOf": [line, {"type": "string"}]}


@dataclass(frozen=True)
class Polygon(Line):
    """A polygon is its corners, in order round it. The model that holds one says which shapes it takes."""

    def _require_order(self, points: Points) -> None:
        """Its corners run both ways in x."""


@dataclass(frozen=True)
class ClaimedFigure(Words):
    """A claimed figure is kept as typed, since its last digit says how closely it must agree."""

    def read(self, typed: object) -> str:
        """Return the figure as text."""
        # A `Typed` number is a float too, but it keeps its digits.
        if type(typed) is float:
            return super().read(f"{typed:.12g}")
        return super().read(typed)
