"""What was measured during construction: as a submission gives it, and as it has been read."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from pydantic import Field

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.dates import Date
from kokoh.schemas.fields import COORDINATE, Quantity, Words

DAY = Quantity("days", -3650, 20_000)
SETTLEMENT = Quantity("m", -20, 20)
FILL_HEIGHT = Quantity("m", 0, 60)
CORE_DEPTH = Quantity("m", 0, 100)
CORE_AGE = Quantity("days", 1, 3650)
CORE_STRENGTH = Quantity("kPa", 0, 50_000, thousands=True)
_Name = Annotated[str, Words()]


class PlateReading(Model):
    day: Annotated[float, DAY] | None = None
    date: Annotated[str, Date()] | None = None
    settlement: Annotated[float, SETTLEMENT]
    fill_height: Annotated[float, FILL_HEIGHT] | None = None


class Plate(Model):
    id: _Name
    x: Annotated[float, COORDINATE] | None = None
    file: _Name | None = None
    readings: tuple[PlateReading, ...] = Field((), max_length=limits.READINGS)


class Monitoring(Model):
    plates: tuple[Plate, ...] = Field((), max_length=limits.PLATES)
    start_date: Annotated[str, Date()] | None = None


class CoreTest(Model):
    """Or a file of them."""

    id: _Name | None = None
    depth: Annotated[float, CORE_DEPTH] | None = None
    age: Annotated[float, CORE_AGE] | None = None
    strength: Annotated[float, CORE_STRENGTH] | None = None
    file: _Name | None = None


@dataclass(frozen=True)
class Record:
    """A plate's readings, in order of time, with settlement downwards."""

    plate: Plate
    days: tuple[float, ...]
    settlements: tuple[float, ...]
    heights: tuple[float | None, ...]
    start: date | None
    """Day 0."""
    is_on_schedule: bool
    """Its days are the design's."""


@dataclass(frozen=True)
class Measured:
    records: tuple[Record, ...] = ()
    cores: tuple[CoreTest, ...] = ()
