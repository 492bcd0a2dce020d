"""Gathers the points of one file, and says what was not taken as it stood."""

from collections.abc import Iterable
from typing import Any

from kokoh.intake.site.lab import results_of
from kokoh.intake.site.soil_words import soil_named
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.site import SitePoint, Stratum
from kokoh.schemas.text import Text, joined, quoted

_PLACES_LISTED = 8
DEEPEST = 1000.0
HIGHEST_CONE = 200_000.0


def stratum(top: float, bottom: float, description: str) -> Stratum:
    printable = "".join(char if char.isprintable() else " " for char in description[:2000])
    return Stratum(top=top, bottom=bottom, description=" ".join(printable.split()), soil=soil_named(printable))


class Collector:
    def __init__(self, file: str) -> None:
        self.file = file
        self.drafts: dict[str, dict[str, Any]] = {}
        self.problems: list[Problem] = []
        self.notes: dict[Text, list[str]] = {}

    def point(self, name: str) -> dict[str, Any]:
        name = "".join(char for char in name if char.isprintable())[: limits.TEXT_LENGTH]
        if len(self.drafts) >= limits.POINTS and name not in self.drafts:
            raise InputError.of(
                Text("More than {n} points. Split the file.", "Lebih dari {n} titik. Bagilah berkasnya.").format(
                    n=limits.POINTS
                ),
                self.file,
            )
        return self.drafts.setdefault(name, {"id": name, "spt": [], "cpt": [], "vane": [], "strata": [], "lab": {}})

    def sample(self, point: dict[str, Any], key: object, depth: float) -> dict[str, list[float]]:
        figures: dict[str, list[float]] = point["lab"].setdefault(key, {"depth": [depth]})
        return figures

    def warn(self, message: Text, place: object = None) -> None:
        """The same message for many places is given once."""
        self.notes.setdefault(message, []).extend([] if place is None else [str(place)])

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
        return warnings_of([self])

    def points(self) -> list[SitePoint]:
        if self.problems:
            raise InputError(self.problems)
        return [self._finished(draft) for draft in self.drafts.values()]

    def _finished(self, draft: dict[str, Any]) -> SitePoint:
        tests = {key: sorted(draft[key], key=lambda reading: reading.depth) for key in ("spt", "cpt", "vane")}
        strata = sorted(draft["strata"], key=lambda part: part.top)
        tests["lab"] = results_of(draft["lab"])
        depths = [
            *(readings[-1].depth for readings in tests.values() if readings),
            *(part.bottom for part in strata),
            *filter(None, [draft.get("depth")]),
        ]
        kind = (
            "cpt"
            if tests["cpt"]
            else draft.get("kind") or ("borehole" if tests["spt"] or strata or tests["lab"] else "other")
        )
        return SitePoint.model_validate(
            draft | tests | {"strata": strata, "kind": kind, "depth": max(depths, default=None), "file": self.file}
        )


def _listed(places: list[str]) -> str:
    return ", ".join(places[:_PLACES_LISTED]) + f", … ({len(places)})" * (len(places) > _PLACES_LISTED)


def warnings_of(collectors: Iterable[Collector]) -> list[Text]:
    """What holds for several whole files is said once."""
    files: dict[tuple[Text, str | None], list[str]] = {}
    places: dict[tuple[Text, str | None], list[str]] = {}
    for collector in collectors:
        for message, own in collector.notes.items():
            files.setdefault(key := (message, collector.file if own else None), []).append(collector.file)
            places[key] = own
    said = []
    for key, own in places.items():
        at = Text("line {at}", "baris {at}") if own and own[0].isdigit() else Text("{at}", "{at}")
        parts = [Text(name, name) for name in [_listed(files[key])] if name] + [at.format(at=_listed(own))] * bool(own)
        said.append(
            Text("{where}: {what}", "{where}: {what}").format(where=joined(parts), what=key[0]) if parts else key[0]
        )
    return said
