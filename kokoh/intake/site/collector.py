"""Gathers the points of one file, with the warnings and problems that reading it raised."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.site.lab import Sample, results_of
from kokoh.intake.site.soil_words import soil_named
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError
from kokoh.schemas.site import ConeReading, SitePoint, SptReading, Stratum, VaneReading
from kokoh.schemas.text import Text, joined, quoted

# A figure beyond one of these bounds is a slip of the pen, or is in another unit.
MAX_DEPTH = 1000.0  # m
MAX_CONE_PRESSURE = 200_000.0  # kPa
MAX_COORDINATE = 1e8  # m
MAX_LONGITUDE = 180
MAX_LATITUDE = 90

_MAX_PLACES_LISTED = 8
_MAX_DESCRIPTION_LENGTH = 2000

_TOO_MANY_POINTS = Text("More than {n} points. Split the file.", "Lebih dari {n} titik. Bagilah berkasnya.")
TOO_MANY_LINES = Text("More than {n} lines. Split the file.", "Lebih dari {n} baris. Bagilah berkasnya.")
_OUT_OF_RANGE = Text(
    "{typed} is not possible here. Check the figure and its unit.",
    "{typed} tidak mungkin di sini. Periksa angka dan satuannya.",
)
_LINES = Text("line {numbers}", "baris {numbers}")
_LOCATED = Text("{where}: {what}", "{where}: {what}")


def stratum(top: float, bottom: float, description: str) -> Stratum:
    """Return a logged stratum, with its description made printable and its principal soil named."""
    printable = "".join(char if char.isprintable() else " " for char in description[:_MAX_DESCRIPTION_LENGTH])
    return Stratum(top=top, bottom=bottom, description=" ".join(printable.split()), soil=soil_named(printable))


@dataclass
class RawPoint:
    """A raw point holds what has been read of one investigation point so far, in the order of the file."""

    id: str
    kind: str | None = None
    depth: float | None = None
    crs: str | None = None
    facts: dict[str, float | None] = field(default_factory=dict)
    """These are its station, coordinates and water table. None marks a fact that was not understood."""
    spt: list[SptReading] = field(default_factory=list)
    cpt: list[ConeReading] = field(default_factory=list)
    vane: list[VaneReading] = field(default_factory=list)
    strata: list[Stratum] = field(default_factory=list)
    samples: dict[object, Sample] = field(default_factory=dict)

    def sample(self, key: object, depth: float) -> Sample:
        """Return the laboratory sample with this key, and start it at this depth if it is new."""
        return self.samples.setdefault(key, {"depth": [depth]})

    def finished(self, file: str) -> SitePoint:
        """Return the point with its readings in order of depth, and with its kind and final depth settled."""
        lab_results = results_of(self.samples.values())
        depths = [reading.depth for readings in (self.spt, self.cpt, self.vane, lab_results) for reading in readings]
        depths += [logged.bottom for logged in self.strata]
        if self.depth:
            depths.append(self.depth)
        return SitePoint.model_validate(
            {
                **self.facts,
                "id": self.id,
                "file": file,
                "kind": self._settled_kind(has_lab_results=bool(lab_results)),
                "depth": max(depths, default=None),
                "crs": self.crs,
                "spt": sorted(self.spt, key=lambda reading: reading.depth),
                "cpt": sorted(self.cpt, key=lambda reading: reading.depth),
                "vane": sorted(self.vane, key=lambda reading: reading.depth),
                "strata": sorted(self.strata, key=lambda logged: logged.top),
                "lab": lab_results,
            }
        )

    def _settled_kind(self, has_lab_results: bool) -> str:
        if self.cpt:
            return "cpt"
        if self.kind:
            return self.kind
        if self.spt or self.strata or has_lab_results:
            return "borehole"
        return "other"


class Collector:
    """A collector receives the points, warnings and problems of one file while that file is read."""

    def __init__(self, file: str, account: Account | None = None) -> None:
        self.file = file
        self.account = account or Account(file)
        self.raw_points: dict[str, RawPoint] = {}
        self.problems = self.account.problems
        self.places_by_warning: dict[Text, list[str]] = {}

    def point(self, name: str) -> RawPoint:
        """Return the point of this name, and start it if it is new."""
        name = "".join(char for char in name if char.isprintable())[: limits.TEXT_LENGTH]
        if name not in self.raw_points:
            if len(self.raw_points) >= limits.POINTS:
                raise InputError.of(_TOO_MANY_POINTS.format(n=limits.POINTS), self.file)
            self.raw_points[name] = RawPoint(name)
        return self.raw_points[name]

    def warn(self, message: Text, place: object = None) -> None:
        """Record a warning. A message that is raised at many places is reported once, with a list of them."""
        places = self.places_by_warning.setdefault(message, [])
        if place is not None:
            places.append(str(place))

    def refuse(self, message: Text, place: int | str | None = None) -> None:
        """Record a problem that refuses the file. Its place is a line's number or a cell's address."""
        self.account.refuse(message, place)

    def out_of_range(self, typed: object, place: int | str | None) -> None:
        """Refuse the file for a figure that is not possible."""
        self.refuse(_OUT_OF_RANGE.format(typed=quoted(typed)), place)

    def warnings(self) -> list[Text]:
        """Return the warnings, each headed by the file and its places."""
        return warnings_of([self])

    def points(self) -> list[SitePoint]:
        """Return the finished points."""
        return [point.finished(self.file) for point in self.raw_points.values()]


class _Warning(NamedTuple):
    message: Text
    files: list[str]
    places: list[str]


def warnings_of(collectors: Iterable[Collector]) -> list[Text]:
    """Return the warnings of several files. A warning about a whole file is given once for all that share it."""
    warnings: dict[tuple[Text, str | None], _Warning] = {}
    for collector in collectors:
        for message, places in collector.places_by_warning.items():
            key = (message, collector.file if places else None)
            files = [collector.file]
            if key in warnings:
                files = warnings[key].files + files
            warnings[key] = _Warning(message, files, places)
    return [_located(warning) for warning in warnings.values()]


def _located(warning: _Warning) -> Text:
    """Return the message, headed by its files and its places if it has any."""
    where = []
    files = _listed(warning.files)
    if files:
        where.append(Text(files, files))
    if warning.places:
        places = _listed(warning.places)
        if warning.places[0].isdigit():
            where.append(_LINES.format(numbers=places))
        else:
            where.append(Text(places, places))
    if not where:
        return warning.message
    return _LOCATED.format(where=joined(where), what=warning.message)


def _listed(places: Sequence[str]) -> str:
    first_few = ", ".join(places[:_MAX_PLACES_LISTED])
    if len(places) > _MAX_PLACES_LISTED:
        return f"{first_few}, … ({len(places)})"
    return first_few
