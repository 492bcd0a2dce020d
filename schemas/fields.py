"""The kinds of field that a submission is made of. Each reads what people type, or says why it cannot."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise
from math import isfinite
from typing import Any, Literal, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from kokoh.schemas import limits
from kokoh.schemas.numbers import Reading, Typed, slope_ratio, station_metres
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, joined, quoted
from kokoh.schemas.units import USUAL_SLIPS, converted, unit_text
from kokoh.schemas.words import choice_for, word_for


class Kind:
    """Annotates a field with the function that reads it."""

    def read(self, typed: object) -> object:
        raise NotImplementedError

    def json_schema(self) -> JsonSchemaValue:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return self.json_schema()


@dataclass(frozen=True)
class Quantity(Kind):
    unit: str
    low: float
    high: float
    thousands: bool = False
    """Thousands are ordinary here, so `1.198` may be 1198."""
    favourable: Literal["higher", "lower", "either"] | None = None
    """For a soil parameter, a load or a criterion: the way in which a change helps a design to pass."""

    def read(self, typed: object) -> float:
        if isinstance(typed, Typed) and typed.from_yaml and self.thousands:
            typed = typed.text
        if isinstance(typed, str):
            return self._from_text(typed)
        if isinstance(typed, bool) or not isinstance(typed, int | float) or abs(typed) > 1e300 or not isfinite(typed):
            raise UnreadableError(
                "A number is needed here, not {x}.", "Di sini perlu angka, bukan {x}.", x=quoted(typed)
            )
        return self._within_range(float(typed), typed, is_bare=True)

    def _from_text(self, text: str) -> float:
        reading = Reading(text)
        number = converted(reading.number, reading.unit, self.unit)
        if reading.as_thousands is not None and (self.thousands or (reading.unit and not self.admits(number))):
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
            number = larger if self.admits(larger) else number
        return self._within_range(number, text, is_bare=not reading.unit)

    def admits(self, number: float) -> bool:
        return self.low <= number <= self.high

    @property
    def unit_text(self) -> Text:
        return unit_text(self.unit)

    @property
    def range_text(self) -> Text:
        span = Text("{low} to {high}", "{low} sampai {high}").format(low=float(self.low), high=float(self.high))
        return span + self.unit_text

    def _within_range(self, number: float, typed: object, is_bare: bool) -> float:
        if self.admits(number):
            return number
        slips = USUAL_SLIPS.get(self.unit, ()) if is_bare else ()
        fitting = [unit for unit in slips if self.admits(converted(number, unit, self.unit))]
        cure = Text("Check the figure and its unit.", "Periksa angka dan satuannya.")
        if fitting:
            cure = Text(
                "Did you mean {unit}? Then type “{n} {unit}”.", "Mungkin maksudnya {unit}? Jika ya, ketik “{n} {unit}”."
            ).format(unit=unit_text(fitting[0]), n=number)
        raise UnreadableError(
            "{typed} is outside the range of {span}. {cure}",
            "{typed} berada di luar rentang {span}. {cure}",
            typed=quoted(typed),
            span=self.range_text,
            cure=cure,
        )

    def json_schema(self) -> JsonSchemaValue:
        number = {"type": "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, {"type": "string", "description": "A number and its unit"}], "x-unit": self.unit}


class Count(Quantity):
    def read(self, typed: object) -> int:
        number = super().read(typed)
        if number % 1:
            raise UnreadableError("A whole number is needed here.", "Di sini perlu bilangan bulat.")
        return int(number)


class Slope(Quantity):
    def read(self, typed: object) -> float:
        ratio = slope_ratio(typed) if isinstance(typed, str) else None
        return super().read(typed if ratio is None else round(ratio, 12))


class Station(Quantity):
    def read(self, typed: object) -> float:
        metres = station_metres(typed) if isinstance(typed, str) else None
        return super().read(typed if metres is None else metres)


@dataclass(frozen=True)
class Words(Kind):
    """Free text. `known` are choices that it is matched to where it can be."""

    known: tuple[str, ...] = ()

    def read(self, typed: object) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise UnreadableError("Text is needed here.", "Di sini perlu teks.")
        text = " ".join(str(typed).split())
        unprintable = any(unicodedata.category(char) in ("Cc", "Cs", "Cn") for char in text[: limits.TEXT_LENGTH])
        if not 0 < len(text) <= limits.TEXT_LENGTH or unprintable:
            raise UnreadableError(
                "Type 1 to {most} printable characters.",
                "Ketik 1 sampai {most} karakter cetak.",
                most=limits.TEXT_LENGTH,
            )
        return choice_for(text, self.known) or text

    def json_schema(self) -> JsonSchemaValue:
        schema = {"type": ["string", "number"], "minLength": 1, "maxLength": limits.TEXT_LENGTH}
        return schema | ({"examples": list(self.known)} if self.known else {})


@dataclass(frozen=True)
class Choice(Kind):
    choices: tuple[str, ...]

    @classmethod
    def of(cls, literal: Any) -> "Choice":
        return cls(get_args(literal))

    def read(self, typed: object) -> object:
        if isinstance(typed, str | int | float) and (choice := choice_for(str(typed)[:100], self.choices)):
            return choice
        raise UnreadableError(
            "{typed} is not one of the choices. Type one of: {choices}.",
            "{typed} tidak ada dalam pilihan. Ketik salah satu dari: {choices}.",
            typed=quoted(typed),
            choices=joined(map(word_for, self.choices)),
        )

    def json_schema(self) -> JsonSchemaValue:
        return {"anyOf": [{"enum": list(self.choices)}, {"type": "string", "description": "The same in Indonesian"}]}


@dataclass(frozen=True)
class YesNo(Choice):
    choices: tuple[str, ...] = ("true", "false")

    def read(self, typed: object) -> bool:
        return super().read(typed) == "true"

    def json_schema(self) -> JsonSchemaValue:
        return {"type": ["boolean", "string"]}


@dataclass(frozen=True)
class Several(Kind):
    """A short list. In one cell, its items stand between semicolons."""

    item: Kind
    fewest: int = 0
    most: int = 50
    lone_stays_bare: bool = False

    @staticmethod
    def parts(text: str, item: Kind) -> list[str]:
        """A comma also divides, where it can be neither a decimal mark nor part of a file's name."""
        marks = r";|,\s|\s[x×]\s(?!10[-^⁻])" if isinstance(item, Quantity) else ";" if item == Words() else "[;,]"
        return [part.strip() for part in re.split(marks, text) if part.strip()]

    def read(self, typed: object) -> object:
        if isinstance(typed, bool) and isinstance(self.item, Words) and self.item.known:
            return self.item.known if typed else ()
        if isinstance(typed, str):
            typed = self.parts(typed, self.item)
        items = typed if isinstance(typed, list | tuple) else [typed]
        if not self.fewest <= len(items) <= self.most:
            raise UnreadableError(
                "Give {fewest} to {most} values, not {count}. Inside [ ], write a decimal with a point.",
                "Isikan {fewest} sampai {most} nilai, bukan {count}. Di dalam [ ], tulis desimal dengan titik.",
                fewest=self.fewest,
                most=self.most,
                count=len(items),
            )
        read = tuple(self.item.read(item) for item in items)
        return read[0] if self.lone_stays_bare and len(read) == 1 else read

    def json_schema(self) -> JsonSchemaValue:
        item = self.item.json_schema()
        return {"anyOf": [{"type": "array", "items": item, "minItems": self.fewest, "maxItems": self.most}, item]}


COORDINATE = Quantity("m", -1_000_000, 1_000_000)


@dataclass(frozen=True)
class Line(Kind):
    """Points across the section. In one cell they read `0 2; 5 3,5`. Where `level` is given, so may one figure be."""

    level: Quantity | None = None

    def read(self, typed: object) -> object:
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
        self._require_one_way(points)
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
                "Point {n}: {why}", "Titik {n}: {why}", (index,), n=index + 1, why=error.message
            ) from None

    @staticmethod
    def _require_one_way(points: tuple[tuple[float, float], ...]) -> None:
        moves = [(x - before[0], y - before[1]) for before, (x, y) in pairwise(points)]
        way, step = sum(run > 0 for run, _ in moves) - sum(run < 0 for run, _ in moves), 0.0
        way = way or next((1 if run > 0 else -1 for run, _ in moves if run), 0)
        for index, (run, rise) in enumerate(moves, 1):
            if run * way < 0 or (not run and rise * step < 0) or not way:
                raise UnreadableError(
                    "The line doubles back at point {n}, ({x}; {y}). List the points in order of x.",
                    "Garis berbalik arah pada titik {n}, ({x}; {y}). Urutkan titik menurut x.",
                    (index,),
                    n=index + 1,
                    x=points[index][0],
                    y=points[index][1],
                )
            step = 0.0 if run else rise or step

    def json_schema(self) -> JsonSchemaValue:
        point = {"type": "array", "items": COORDINATE.json_schema(), "minItems": 2, "maxItems": 2}
        line = {"type": "array", "items": point, "minItems": 2, "maxItems": limits.LINE_POINTS}
        return {"anyOf": [line, self.level.json_schema() if self.level else {"type": "string"}]}


@dataclass(frozen=True)
class ClaimedFigure(Words):
    """Kept as typed, since its last digit says how closely it must agree."""

    def read(self, typed: object) -> str:
        return super().read(f"{typed:.12g}" if type(typed) is float else typed)
