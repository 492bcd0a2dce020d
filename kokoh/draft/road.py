"""Drafts a submission from surveyed sections, logs and a design to be like."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from kokoh.calc.section.profile import FINE_SOILS
from kokoh.draft.layers import Band, bands_of, hidden_sands, layers_of, worse_of
from kokoh.draft.lines import tidy, toe_to_toe
from kokoh.draft.treating import treated_like
from kokoh.evaluation import registry_with
from kokoh.intake.document import Document
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.investigation import investigated
from kokoh.schemas.lines import Polyline
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError, location_of
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Investigation, Layer, Submission
from kokoh.schemas.text import Language, Text, joined
from kokoh.schemas.walk import slots

Files = Sequence[tuple[str, bytes]]
Data = dict[str, Any]

_LENDERS = 8
_NOTHING = Text(
    "There is no section to draft. Give --sections, or logs that state their station.",
    "Tidak ada penampang untuk dibuat drafnya. Isikan --sections, atau log yang menyebut STA-nya.",
)
_PROJECT = Text(
    "Give the project's name, road class, cost of repair, uncertainty and construction period.",
    "Isikan nama proyek, kelas jalan, biaya perbaikan, tingkat ketidakpastian, dan masa konstruksi.",
)
_NO_LOG = Text(
    "no log stands for it, so its layers must be given.",
    "tidak ada log yang mewakilinya, sehingga lapisannya harus diisi.",
)
_LIKE_LAYERS = Text(
    "no log stands for it, so it has the layers of the design it is like.",
    "tidak ada log yang mewakilinya, sehingga lapisannya diambil dari rancangan acuan.",
)
_FAR = Text("the nearest log is over {n} m away.", "log terdekat berjarak lebih dari {n} m.")
_NO_WATER = Text(
    "no log gives the water table, so it is put at the ground.",
    "tidak ada log yang mencatat muka air, sehingga diletakkan di muka tanah.",
)
_MISSING = Text("no test gives: {names}.", "belum ada hasil uji untuk: {names}.")
_CORRELATED = Text("confirm these correlated values: {names}.", "pastikan nilai hasil korelasi berikut: {names}.")
_HIDDEN = Text(
    "{log} has sand or gravel that is not dense between {top} and {bottom} m, where the draft takes fine soil. "
    "Check it for liquefaction too.",
    "{log} mencatat pasir atau kerikil yang tidak padat antara {top} dan {bottom} m, sedangkan draf memakai tanah "
    "berbutir halus. Periksa juga likuefaksinya.",
)
_TOE_MOVED = Text(
    "an end of the design line was carried to the ground.", "ujung garis rencana diteruskan sampai muka tanah."
)
_MEND = Text("mend {path}: {why}", "perbaiki {path}: {why}")


@dataclass(frozen=True)
class Draft:
    data: Data
    """A submission in which None marks what must still be given."""
    decisions: tuple[Text, ...]
    """What must still be decided."""
    warnings: tuple[Text, ...]


def drafted(sections: Files, site: Files, like: Submission | None, told: Told, language: Language = "id") -> Draft:
    surveyed, warnings = read_sections(sections, told)
    listed = like.project.investigation if like else None
    given = (listed or Investigation()).model_copy(update={"files": tuple(name for name, _ in site)})
    logs = investigated(given, Source("", b"", uploads=dict(site)))
    road = _Road(logs.logs, like)
    surveyed = surveyed or [Surveyed("", at, {}) for at in dict.fromkeys(one.station for one in road.logs)]
    if not surveyed:
        raise InputError.of(_NOTHING)
    name = Text("Draft", "Draf")[language]
    project: Data = like.project.model_dump(mode="json", exclude_defaults=True) if like else {"name": name}
    logged = {one.id for one in logs.logs}
    points = [one for one in project.get("investigation", {}).get("points", []) if one["id"] in logged or not site]
    investigation = project.get("investigation", {}) | {"points": points, "files": list(given.files)}
    project["investigation"] = {key: value for key, value in investigation.items() if value} or None
    data = {
        "format": 1,
        "project": {k: v for k, v in project.items() if v},
        "sections": list(map(road.section, surveyed)),
    }
    road.note_errors(data)
    return Draft(data, (*[_PROJECT] * (like is None), *road.notes.warnings()), (*warnings, *logs.warnings))


class _Road:
    def __init__(self, points: Sequence[SitePoint], like: Submission | None) -> None:
        self.like, self.notes, self.parameters = like, Collector(""), registry_with().criteria({}).parameters
        self.bands = {id(one): bands for one in points if (bands := bands_of(one, self.parameters))}
        self.points = sorted((one for one in points if one.station is not None), key=lambda one: one.station or 0.0)
        # With no station anywhere, the logs stand for every section.
        self.logs = [one for one in self.points or points if id(one) in self.bands]
        self.stations = [one.station or 0.0 for one in self.logs]
        self.tested = [one for one in self.points or points if one.lab]
        self.profiles: dict[tuple[int, ...], tuple[list[Data], list[Band]]] = {}

    def _beside(self, station: float | None) -> list[SitePoint]:
        """All that stand at the nearest station on either side."""
        if station is None or not self.points:
            return self.logs
        before, after = bisect_right(self.stations, station) - 1, bisect_left(self.stations, station)
        places = {self.stations[at] for at in (before, after) if 0 <= at < len(self.stations)}
        return [
            one
            for at in sorted(places)
            for one in self.logs[bisect_left(self.stations, at) : bisect_right(self.stations, at)]
        ]

    def _layers(self, name: str, beside: list[SitePoint]) -> list[Data]:
        if (key := tuple(map(id, beside))) not in self.profiles:
            middle = sum(one.station or 0.0 for one in beside) / len(beside)
            others = sorted(self.tested, key=lambda one: abs((one.station or 0.0) - middle))[:_LENDERS]
            bands: list[Band] = worse_of([self.bands[id(one)] for one in beside])
            near = [
                *beside,
                *(one for one in others if id(one) not in self.bands and one.station in {b.station for b in beside}),
            ]
            layers = list(layers_of(bands, self.parameters, near, others))
            self.profiles[key] = layers, hidden_sands(bands, beside, self.parameters)
        layers, hidden = self.profiles[key]
        for log in dict.fromkeys(one.log.id for one in hidden):
            depths = [round(depth, 1) for one in hidden if one.log.id == log for depth in (one.top, one.bottom)]
            self.notes.warn(_HIDDEN.format(log=log, top=min(depths), bottom=max(depths)), name)
        return deepcopy(layers)

    def section(self, surveyed: Surveyed) -> Data:
        station, lines = surveyed.station, {role: tidy(line) for role, line in surveyed.lines.items() if len(line) > 1}
        name = "1" if station is None else f"STA {station_text(station)}"
        models = self.like.sections if self.like else ()
        like = min(models, key=lambda one: abs((one.station or 0.0) - (station or 0.0)), default=None)
        ground: Data = {"surface": lines["ground"]} if "ground" in lines else {}
        ground |= self._ground(
            name, station, like.ground.model_dump(mode="json", exclude_defaults=True) if like else None
        )
        ground |= {"water_table": lines["water"]} if "water" in lines else {}
        if ground["water_table"] is None:
            ground["water_table"] = 0.0
            self.notes.warn(_NO_WATER, name)
        outline = None
        if "design" in lines:
            outline, is_moved = toe_to_toe(lines["design"], Polyline.through(lines["ground"]))
            if is_moved:
                self.notes.warn(_TOE_MOVED, name)
        section = {"id": name} | ({} if station is None else {"station": station_text(station)})
        plain: Data = _listed(section | treated_like(like, ground, outline, lambda text: self.notes.warn(text, name)))
        return plain

    def _ground(self, name: str, station: float | None, like: Data | None) -> Data:
        if not (beside := self._beside(station)):
            is_level = like is not None and all("thickness" in layer for layer in like["layers"])
            self.notes.warn(_LIKE_LAYERS if is_level else _NO_LOG, name)
            if like and is_level:
                water = like["water_table"] if isinstance(like["water_table"], float) else None
                return {key: value for key, value in like.items() if key != "surface"} | {"water_table": water}
            return {"water_table": None, "layers": [dict.fromkeys(("soil", "thickness", "unit_weight"))]}
        layers, reach = self._layers(name, beside), self.parameters["log_reach"].value
        if station is not None and self.points and min(abs((one.station or 0.0) - station) for one in beside) > reach:
            self.notes.warn(_FAR.format(n=float(reach)), name)
        missing = {key for layer in layers for key, value in layer.items() if value is None and _matters(layer, key)}
        for message, keys in (
            (_MISSING, missing),
            (_CORRELATED, {key for one in layers for key in one.get("correlated", ())}),
        ):
            if names := [slot.label.name for key, slot in slots(Layer).items() if key in keys]:
                self.notes.warn(message.format(names=joined(names)), name)
        waters = [one.water_table for one in beside if one.water_table is not None]
        if not waters and (wet := [one for one in self.points if one.water_table is not None]):
            waters = [min(wet, key=lambda one: abs((one.station or 0.0) - (station or 0.0))).water_table or 0.0]
        return {"water_table": min(waters, default=None), "layers": layers}

    def note_errors(self, data: Data) -> None:
        """What a check would refuse."""
        try:
            valid_submission(Document(data))
        except InputError as error:
            for problem in error.problems:
                at = location_of(problem.path)
                place = data["sections"][at[1]]["id"] if at[:1] == ("sections",) else None
                self.notes.warn(
                    _MEND.format(path=problem.path.partition("].")[2] or problem.path, why=problem.message), place
                )


def _matters(layer: Data, key: str) -> bool:
    may_be_soft = layer["soil"] in FINE_SOILS and (layer["undrained_strength"] or 0.0) < 50
    return key != "secondary_compression_index" or may_be_soft


def _listed(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _listed(value) for key, value in data.items()}
    return [_listed(item) for item in data] if isinstance(data, list | tuple) else data
