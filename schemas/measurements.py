"""These models hold what was measured during construction, as a submission gives it and as it has been read."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated

from pydantic import Field

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.dates import Date
from kokoh.schemas.field_types import Coordinate, Name
from kokoh.schemas.fields import Quantity

DAY = Quantity("days", -3650, 20_000)
SETTLEMENT = Quantity("m", -20, 20)
FILL_HEIGHT = Quantity("m", 0, 60)
CORE_DEPTH = Quantity("m", 0, 100)
CORE_AGE = Quantity("days", 1, 3650)
CORE_STRENGTH = Quantity("kPa", 0, 50_000, thousands=True)


class PlateReading(Model):
    """A reading gives a plate's settlement on a day or a date."""

    day: Annotated[float, DAY] | None = None
    date: Annotated[str, Date()] | None = None
    settlement: Annotated[float, SETTLEMENT]
    fill_height: Annotated[float, FILL_HEIGHT] | None = None


class Plate(Model):
    """A settlement plate has its readings in the submission or in a file."""

    id: Name
    x: Coordinate | None = None
    file: Name | None = None
    readings: tuple[PlateReading, ...] = Field((), max_length=limits.READINGS)


class Monitoring(Model):
    """The monitoring of a section holds its settlement plates, and the date of day 0."""

    plates: tuple[Plate, ...] = Field((), max_length=limits.PLATES)
    start_date: Annotated[str, Date()] | None = None


class CoreTest(Model):
    """A core test gives the strength of one core from a column, or names a file of such tests."""

    id: Name | None = None
    depth: Annotated[float, CORE_DEPTH] | None = None
    age: Annotated[float, CORE_AGE] | None = None
    strength: Annotated[float, CORE_STRENGTH] | None = None
    file: Name | None = None


@dataclass(frozen=True)
class Record:
    """A record holds a plate's readings in order of time, with settlement positive downwards."""

    plate: Plate
    days: tuple[float, ...]
    settlements: tuple[float, ...]
    heights: tuple[float | None, ...]
    start: date | None
    """This is the date of day 0."""
    is_on_schedule: bool
    """This says whether its days count from the same day as the design's stages."""


@dataclass(frozen=True)
class Measured:
    """This holds a section's plate records and core tests, once their files have been read."""

    records: tuple[Record, ...] = ()
    cores: tuple[CoreTest, ...] = ()
