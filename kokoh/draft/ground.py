"""Drafts the ground at a station from the logs on either side of it."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from copy import deepcopy
from typing import NamedTuple

from kokoh.calc.section.profile import FINE_SOILS
from kokoh.calc.site.logs import Parameters
from kokoh.draft.bands import Band, worse_of
from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of, hidden_sands
from kokoh.draft.treating import Data, Note
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Layer, Section
from kokoh.schemas.text import Text, joined
from kokoh.schemas.walk import slots

_NO_LOG = Text(
    "no log stands for it, so its layers must be given.",
    "tidak ada log yang mewakilinya, sehingga lapisannya harus diisi.",
)
_LIKE_LAYERS = Text(
    "no log stands for it, so it has the layers of the design it is like.",
    "tidak ada log yang mewakilinya, sehingga lapisannya diambil dari rancangan acuan.",
)
_FAR = Text("the nearest log is over {n} m away.", "log terdekat berjarak lebih dari {n} m.")
_MISSING = Text("no test gives: {names}.", "belum ada hasil uji untuk: {names}.")
_CORRELATED = Text("confirm these correlated values: {names}.", "pastikan nilai hasil korelasi berikut: {names}.")
_HIDDEN = Text(
    "{log} has sand or gravel that is not dense between {top} and {bottom} m, where the draft takes fine soil. "
    "Check it for liquefaction too.",
    "{log} mencatat pasir atau kerikil yang tidak padat antara {top} dan {bottom} m, sedangkan draf memakai tanah "
    "berbutir halus. Periksa juga likuefaksinya.",
)


class _DraftedProfile(NamedTuple):
    layers: list[Data]
    hidden_sands: list[Band]


class RoadLogs:
    """These are the investigation points along a road, in order of station."""

    def __init__(self, points: Sequence[SitePoint], parameters: Parameters) -> None:
        self._parameters = parameters
        self._placed_points = sorted((point for point in points if point.station is not None), key=_station_of)
        # If no point has a station, the logs stand for every section.
        usable_points = self._placed_points or points
        # Points are keyed by identity, since two files may use one name.
        self._bands = {id(point): bands_of(point, parameters) for point in usable_points}
        self.logs = [point for point in usable_points if self._bands[id(point)]]
        self._log_stations = [_station_of(log) for log in self.logs]
        self._points_with_lab = [point for point in usable_points if point.lab]
        self._profiles: dict[tuple[int, ...], _DraftedProfile] = {}

    def ground_at(self, station: float | None, typical: Section | None, note: Note) -> Data:
        """Return the ground's layers and water table at a station. The water table is None if nothing gives it."""
        beside = self._logs_beside(station)
        if not beside:
            return _ground_without_logs(typical, note)
        profile = self._profile(beside)
        _note_hidden_sands(profile.hidden_sands, note)
        reach = self._parameters["log_reach"].value
        if station is not None and self._placed_points and min(_distance(log, station) for log in beside) > reach:
            note(_FAR.format(n=float(reach)))
        self._note_untested_values(profile.layers, note)
        return {"water_table": self._water_table(station, beside), "layers": deepcopy(profile.layers)}

    def _logs_beside(self, station: float | None) -> list[SitePoint]:
        """Return all the logs that stand at the nearest station on either side."""
        if station is None or not self._placed_points:
            return self.logs
        stations = self._log_stations
        before = bisect_right(stations, station) - 1
        after = bisect_left(stations, station)
        nearest_stations = {stations[index] for index in (before, after) if 0 <= index < len(stations)}
        logs = []
        for nearest in sorted(nearest_stations):
            logs += self.logs[bisect_left(stations, nearest) : bisect_right(stations, nearest)]
        return logs

    def _profile(self, beside: list[SitePoint]) -> _DraftedProfile:
        """Return the profile between these logs, which is drafted once for all the sections that they stand for."""
        key = tuple(id(log) for log in beside)
        if key not in self._profiles:
            self._profiles[key] = self._draft_profile(beside)
        return self._profiles[key]

    def _draft_profile(self, beside: list[SitePoint]) -> _DraftedProfile:
        middle = sum(_station_of(log) for log in beside) / len(beside)
        by_distance = sorted(self._points_with_lab, key=lambda point: _distance(point, middle))
        lenders = by_distance[: int(self._parameters["drafting"].value["lending_points"])]
        # A point that has only laboratory results counts as beside the section if it shares a log's station.
        log_stations = {log.station for log in beside}
        lab_points = [point for point in lenders if not self._bands[id(point)] and point.station in log_stations]
        bands = worse_of([self._bands[id(log)] for log in beside], self._parameters)
        layers = layers_of(bands, self._parameters, beside=[*beside, *lab_points], others=lenders)
        return _DraftedProfile(list(layers), hidden_sands(bands, beside, self._parameters))

    def _note_untested_values(self, layers: list[Data], note: Note) -> None:
        missing_fields = {field for layer in layers for field in self._missing_fields(layer)}
        correlated_fields = {field for layer in layers for field in layer.get("correlated", ())}
        for message, fields in ((_MISSING, missing_fields), (_CORRELATED, correlated_fields)):
            names = [slot.label.name for field, slot in slots(Layer).items() if field in fields]
            if names:
                note(message.format(names=joined(names)))

    def _missing_fields(self, layer: Data) -> set[str]:
        """Return the fields that a layer still needs. Only soil that may be soft needs an index of creep."""
        fields = {field for field, value in layer.items() if value is None}
        strength = layer.get("undrained_strength") or 0.0
        may_be_soft = layer["soil"] in FINE_SOILS and strength < self._parameters["firm_strength"].value
        if not may_be_soft:
            fields.discard("secondary_compression_index")
        return fields

    def _water_table(self, station: float | None, beside: list[SitePoint]) -> float | None:
        """Return the highest water table of the logs beside the section, or else that of the nearest point."""
        depths = [log.water_table for log in beside if log.water_table is not None]
        if depths:
            return min(depths)
        points_with_water = [point for point in self._placed_points if point.water_table is not None]
        if not points_with_water:
            return None
        nearest = min(points_with_water, key=lambda point: _distance(point, station or 0.0))
        return nearest.water_table or 0.0


def _station_of(point: SitePoint) -> float:
    return point.station or 0.0


def _distance(point: SitePoint, station: float) -> float:
    return abs(_station_of(point) - station)


def _ground_without_logs(typical: Section | None, note: Note) -> Data:
    """Return the typical section's ground if its layers are level, or else a ground whose values are all missing."""
    if typical:
        ground = typical.ground.model_dump(mode="json", exclude_defaults=True, exclude={"surface"})
        if all("thickness" in layer for layer in ground["layers"]):
            note(_LIKE_LAYERS)
            # A water table that is drawn as a line belongs to the typical section's own surface.
            if not isinstance(ground["water_table"], float):
                ground["water_table"] = None
            return ground
    note(_NO_LOG)
    return {"water_table": None, "layers": [dict.fromkeys(("soil", "thickness", "unit_weight"))]}


def _note_hidden_sands(sands: list[Band], note: Note) -> None:
    depths_by_log: dict[str, list[float]] = {}
    for sand in sands:
        depths_by_log.setdefault(sand.log.id, []).extend([round(sand.top, 1), round(sand.bottom, 1)])
    for log_id, depths in depths_by_log.items():
        note(_HIDDEN.format(log=log_id, top=min(depths), bottom=max(depths)))
