"""Gathers the points of one file, and says what was not taken as it stood."""

import re
from typing import Any

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import SitePoint, Stratum
from kokoh.schemas.text import Text, quoted

_SOIL_WORDS = {
    "clay": "clay lempung",
    "silt": "silt lanau",
    "peat": "peat gambut",
    "sand": "sand pasir",
    "gravel": "gravel kerikil cobbles boulders kerakal",
    "rock": "rock batuan mudstone siltstone sandstone limestone shale slate chalk batulempung batupasir batugamping",
}
_SOIL_OF = {word: soil for soil, words in _SOIL_WORDS.items() for word in words.split()}
_PLACES_LISTED = 8
DEEPEST = 1000.0
HIGHEST_CONE = 200_000.0


def soil_named(description: str) -> str | None:
    """The word in capitals, as British logs write the main soil, or else the first."""
    named = [word for word in re.findall(r"[A-Za-z]+", description) if word.lower() in _SOIL_OF]
    soil = _SOIL_OF[next((word for word in named if word.isupper()), named[0]).lower()] if named else None
    is_organic = re.search(r"(?<!slightly )\borgani[ck]\b(?! (odour|matter|material))", description, re.IGNORECASE)
    return "organic" if is_organic and soil in ("clay", "silt") else soil


def stratum(top: float, bottom: float, description: str) -> Stratum:
    printable = "".join(char if char.isprintable() else " " for char in description[:2000])
    return Stratum(top=top, bottom=bottom, description=" ".join(printable.split()), soil=soil_named(printable))


class Collector:
    def __init__(self, file: str) -> None:
        self.file = file
        self.drafts: dict[str, dict[str, Any]] = {}
        self.problems: list[Problem] = []
        self._notes: dict[Text, list[str]] = {}

    def point(self, name: str) -> dict[str, Any]:
        name = "".join(char for char in name if char.isprintable())[: limits.TEXT_LENGTH]
        if len(self.drafts) >= limits.POINTS and name not in self.drafts:
            raise InputError.of(
                Text("More than {n} points. Split the file.", "Lebih dari {n} titik. Bagilah berkasnya.").format(
                    n=limits.POINTS
                ),
                self.file,
            )
        return self.drafts.setdefault(name, {"id": name, "spt": [], "cpt": [], "vane": [], "strata": []})

    def warn(self, message: Text, place: object = None) -> None:
        """The same message for many places is given once."""
        self._notes.setdefault(message, []).extend([] if place is None else [str(place)])

    def refuse(self, message: Text, place: int | str | None = None) -> None:
        if len(self.problems) < limits.PROBLEMS:
            line, cell = (place, None) if isinstance(place, int) else (None, place)
            self.problems.append(Problem("", message, line, cell, self.file))

    def out_of_range(self, typed: object, place: int | str | None) -> None:
        message = Text(
            "{typed} is not possible here. Check the figure and its unit.",
            "{typed} tidak mungkin di sini. Periksa angka dan satuannya.",
        )
        self.refuse(message.format(typed=quoted(typed)), place)

    def warnings(self) -> list[Text]:
        def where(places: list[str]) -> Text:
            listed = ", ".join(places[:_PLACES_LISTED]) + (
                f", … ({len(places)})" if len(places) > _PLACES_LISTED else ""
            )
            return (
                Text(", line {at}", ", baris {at}").format(at=listed)
                if places[0].isdigit()
                else Text(f", {listed}", f", {listed}")
            )

        return [
            Text("{file}{at}: {what}", "{file}{at}: {what}").format(
                file=self.file, at=where(places) if places else "", what=message
            )
            for message, places in self._notes.items()
        ]

    def points(self) -> list[SitePoint]:
        if self.problems:
            raise InputError(self.problems)
        return [self._finished(draft) for draft in self.drafts.values()]

    def _finished(self, draft: dict[str, Any]) -> SitePoint:
        tests = {key: sorted(draft[key], key=lambda reading: reading.depth) for key in ("spt", "cpt", "vane")}
        strata = sorted(draft["strata"], key=lambda part: part.top)
        depths = [
            *(readings[-1].depth for readings in tests.values() if readings),
            *(part.bottom for part in strata),
            *filter(None, [draft.get("depth")]),
        ]
        kind = "cpt" if tests["cpt"] else draft.get("kind") or ("borehole" if tests["spt"] or strata else "other")
        return SitePoint.model_validate(
            draft | tests | {"strata": strata, "kind": kind, "depth": max(depths, default=None), "file": self.file}
        )
