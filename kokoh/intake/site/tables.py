"""The readings of one sondir or SPT table."""

import re
from typing import Any

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.blows import Blows, blows_in, summed
from kokoh.intake.site.collector import DEEPEST, HIGHEST_CONE, Collector, stratum
from kokoh.intake.site.headers import FACTS, RANGE, Header, facts_among
from kokoh.schemas.fields import Quantity
from kokoh.schemas.numbers import Reading, station_metres, unambiguous
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.site import ConeReading, SptReading
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

USUAL_SLEEVE_RATIO = 10.0
_SPT_LENGTH = 0.45
_UNITS = {"depth": "m", "bottom": "m", "qc": "kPa", "total": "kPa", "fs": "kPa"}
_BLOWS = ("n", "n1", "n2", "n3")
_CONE = Quantity("kPa", 20, 100_000, thousands=True)
_DEPTH = re.compile(r"[-−\d.,– ]+")

_NO_UNIT = Text(
    "The column {title} has no unit. Add it to the header, as in “Kedalaman (m)” or “qc (kg/cm²)”.",
    "Kolom {title} tanpa satuan. Tambahkan pada judulnya, seperti “Kedalaman (m)” atau “qc (kg/cm²)”.",
)
_TWICE = Text(
    "The column {title} repeats another. Remove or rename one.",
    "Kolom {title} mengulang kolom lain. Hapus atau ganti nama salah satunya.",
)
_TOO_WIDE = Text(
    "This row has more cells than the header. Check for a decimal comma in a file divided by commas.",
    "Baris ini mempunyai lebih banyak sel daripada judulnya. Periksa koma desimal pada berkas berpemisah koma.",
)
_BACKWARDS = Text(
    "The depth does not grow here. Put the rows in order, and name each point.",
    "Kedalaman di sini tidak bertambah. Urutkan barisnya, dan beri nama tiap titik.",
)
_NO_DEPTH = Text("This reading has no depth. Give it.", "Bacaan ini tanpa kedalaman. Lengkapilah.")
_NOT_READ = Text("these columns were not read: {titles}.", "kolom berikut tidak dibaca: {titles}.")
_NOT_A_READING = Text("not a reading, and left out: {text}.", "bukan bacaan, dan dilewati: {text}.")
_NO_VALUE = Text("there is no reading at this depth.", "tidak ada bacaan pada kedalaman ini.")
_NO_TEST = Text(
    "{text} stands in place of a test, so there is no N.", "{text} menggantikan pengujian, sehingga tidak ada nilai N."
)
_REFUSED = Text(
    "the test was stopped, so N is at least the figure taken.",
    "pengujian dihentikan, sehingga N paling sedikit sebesar angka yang diambil.",
)
_SUMMED = Text("N is taken as N2 + N3.", "N diambil dari N2 + N3.")
_NOT_THE_SUM = Text(
    "N is not N2 + N3; it is taken as written.", "N tidak sama dengan N2 + N3; nilainya diambil seperti tertulis."
)
_TOP_OF_RANGE = Text(
    "each test stands at the top of its depth range.",
    "tiap pengujian ditempatkan pada bagian atas rentang kedalamannya.",
)
_CONVERTED = Text("{title} is converted from {unit} to {ours}.", "{title} diubah dari {unit} ke {ours}.")
_THOUSANDS = Text(
    "a point or comma is read as a thousands separator.", "titik atau koma dibaca sebagai pemisah ribuan."
)
_SLEEVE = Text(
    "f_s = (JP − PK)/{ratio}, the sleeve-to-cone area ratio. If the rig has another, write it above the table, "
    "as in “Area ratio: 12”.",
    "f_s = (JP − PK)/{ratio}, yaitu rasio luas selimut terhadap konus. Bila alatnya berbeda, tuliskan di atas "
    "tabel, misalnya “Rasio luas: 12”.",
)
_BELOW_CONE = Text("JP is below PK, so there is no f_s.", "JP lebih kecil dari PK, sehingga tidak ada f_s.")
_BOUND = Text(
    "the gauge was at its limit, which is taken as the reading.",
    "manometer mencapai batasnya, dan angka itu diambil sebagai bacaan.",
)
_DOWNWARDS = Text(
    "depths with a minus are read as below the ground.", "kedalaman bertanda minus dibaca sebagai di bawah muka tanah."
)
_WATER = Text(
    "the water level {typed} is read as {depth} m below the ground.",
    "muka air {typed} dibaca sebagai {depth} m di bawah muka tanah.",
)
_GRID = Text(
    "the coordinate {typed} is read with a thousands separator.", "koordinat {typed} dibaca dengan pemisah ribuan."
)
_NAMED = Text("the point has no name, and is called {name}.", "titik tidak bernama, dan disebut {name}.")


class Table:
    def __init__(
        self,
        grid: Grid,
        header: Header,
        collector: Collector,
        sleeve_ratio: float | None,
        fallback: str,
        depths: dict[str, float],
    ) -> None:
        self.grid, self.header, self.collector, self.sleeve_ratio = grid, header, collector, sleeve_ratio
        self.above = facts_among({number: cells for number, cells in grid.rows.items() if number < header.first})
        self.name = self.above["point"][0] if "point" in self.above else None
        self.fallback, self.row, self.depths = fallback, header.first, depths
        self.cells: dict[str, Cell] = {}
        self.has_ended = False
        """Words have stood in place of a reading, as above a total or a signature."""

    @property
    def place(self) -> int | str:
        return self.grid.address(self.row, self.header.columns["depth"].number) if self.grid.name else self.row

    def read(self) -> None:
        if not self._has_usable_header():
            return
        widest = max(
            column for row in range(self.header.first, self.header.last + 1) for column in self.grid.rows.get(row, {})
        )
        for self.row, cells in self.grid.rows.items():  # noqa: B020
            if self.row > self.header.last and not self._numbers_the_columns(cells):
                self.cells = {
                    role: cells[column.number] for role, column in self.header.columns.items() if column.number in cells
                }
                try:
                    self._read_row(cells, is_too_wide=not self.grid.name and max(cells) > widest)
                except UnreadableError as error:
                    self.collector.refuse(error.message, self.place)
        if not self.depths and not self.collector.problems:
            self.collector.refuse(Text("The table has no readings.", "Tabel tidak memuat bacaan."), self.place)

    def _numbers_the_columns(self, cells: dict[int, Cell]) -> bool:
        """`1 2 3` could be a reading, unless the next row is no deeper."""
        later = (row for number, row in self.grid.rows.items() if number > self.row)
        if self.name in self.depths or [c.text.strip("()[]") for c in cells.values()] != [
            str(n + 1) for n in range(len(cells))
        ]:
            return False
        following = next(later, {}).get(self.header.columns["depth"].number, Cell(""))
        if len(cells) < 4 and "(" not in cells[min(cells)].text and not re.match(r"-?[01]\b", following.text):
            return False
        self.collector.warn(_NOT_A_READING.format(text=quoted(" ".join(c.text for c in cells.values()))), self.place)
        return True

    def _has_usable_header(self) -> bool:
        before = len(self.collector.problems)
        for title in self.header.repeated:
            self.collector.refuse(_TWICE.format(title=quoted(title)), self.place)
        for role, ours in _UNITS.items():
            if (column := self.header.columns.get(role)) and not (unit := self._unit(role)):
                self.collector.refuse(_NO_UNIT.format(title=quoted(column.title)), self.place)
            elif column:
                try:
                    if converted(1.0, unit, ours) != 1.0:
                        self.collector.warn(_CONVERTED.format(title=quoted(column.title), unit=unit, ours=ours))
                except UnreadableError as error:
                    self.collector.refuse(error.message, self.place)
        if self.header.unknown:
            self.collector.warn(_NOT_READ.format(titles=", ".join(map(quoted, self.header.unknown))))
        return len(self.collector.problems) == before

    def _unit(self, role: str) -> str:
        return self.header.columns[role].unit or (self._unit("depth") if role == "bottom" else "")

    def _text(self, role: str) -> str:
        cell = self.cells.get(role)
        if cell and isinstance(cell.content, UnreadableError):
            raise cell.content
        text = (
            ""
            if cell is None
            else unambiguous(cell.text)
            if isinstance(cell.content, float) and role in _UNITS
            else cell.text
        )
        return "" if text in ("-", "–", "—") else text

    def _number(self, role: str, text: str) -> float:
        reading, ours = Reading(text.lstrip(">≥= ").removesuffix("+")), _UNITS[role]
        if text[0] in ">≥" or text[-1] == "+":
            self.collector.warn(_BOUND, self.place)
        if ours == "m" and reading.number < 0:
            self.collector.warn(_DOWNWARDS)
            reading.number = -reading.number
        unit = reading.unit or self._unit(role)
        value = converted(reading.number, unit, ours)
        if reading.as_thousands and role in ("qc", "total") and converted(1.0, unit, ours) <= 1:
            value, as_decimal = _CONE.read(f"{text} {'' if reading.unit else unit}"), value
            if value != as_decimal:
                self.collector.warn(_THOUSANDS, self.place)
        if not (-1000 if ours == "kPa" else 0) <= value <= (HIGHEST_CONE if ours == "kPa" else DEEPEST):
            self.collector.out_of_range(f"{text} {unit}", self.place)
        return value

    def _read_row(self, cells: dict[int, Cell], is_too_wide: bool) -> None:
        typed, readings = self._text("depth"), [self._text(role) for role in ("qc", "n", "n3")]
        has_reading = any(re.fullmatch(r">?[\d.,/]+", text) for text in readings)
        is_date = re.search(r"[A-Za-z]{3,} \d{4}|\d[/-]\d\d?[/-]\d\d", typed)
        if not re.match(r"[-−+]?[.,]?\d", typed) or (
            not has_reading and (is_date or (self.has_ended and not _DEPTH.fullmatch(typed)))
        ):
            has_words = any(
                re.match(r"[A-Za-z]{3}", cell.text)
                for at, cell in cells.items()
                if at < self.header.columns["depth"].number + 2
            )
            if has_reading and not typed and not (has_words and "point" not in self.cells):
                raise UnreadableError(_NO_DEPTH.en, _NO_DEPTH.id)
            self.has_ended = True
            self.collector.warn(
                _NOT_A_READING.format(text=quoted(" ".join(dict.fromkeys(c.text for c in cells.values())))), self.place
            )
            return
        if is_too_wide:
            raise UnreadableError(_TOO_WIDE.en, _TOO_WIDE.id)
        point, span = self._point(), RANGE.fullmatch(typed)
        top = self._number("depth", span[1] if span else typed)
        lower = span[2] if span else self._text("bottom")
        bottom = self._number("depth" if span else "bottom", lower) if lower else None
        if top <= self.depths.get(point["id"], -1.0) or (bottom is not None and bottom < top):
            raise UnreadableError(_BACKWARDS.en, _BACKWARDS.id)
        self.depths[point["id"]] = top
        has_blows = not self.header.columns.keys().isdisjoint({"n", "n3"})
        if "qc" in self.header.columns and (self._text("qc") or not has_blows):
            self._cone(point, top)
        if has_blows and (any(map(self._text, _BLOWS)) or "qc" not in self.header.columns):
            if bottom is not None:
                self.collector.warn(_TOP_OF_RANGE)
            self._spt(point, top)
        point["depth"] = max(point.get("depth", 0.0), bottom or top)
        end, description = bottom or round(top + (0.2 if point["cpt"] else _SPT_LENGTH), 3), self._text("description")
        if description.lower().strip(".") not in ("", '"', "sda", "idem", "ditto", "s.d.a"):
            point["strata"].append(stratum(top, end, description))
        elif point["strata"]:
            point["strata"][-1] = point["strata"][-1].model_copy(update={"bottom": end})

    def _point(self) -> dict[str, Any]:
        """A row that names no point belongs to the one above."""
        self.name = self._text("point") or self.name
        if self.name is None:
            self.name = self.fallback
            self.collector.warn(_NAMED.format(name=quoted(self.name)))
        point = self.collector.point(self.name)
        for role in FACTS[1:]:
            if (
                role not in point
                and (text := self._text(role) or self.above.get(role, ("", 0))[0])
                and role != "sleeve_ratio"
            ):
                point[role] = self._fact(role, text)
        return point

    def _fact(self, role: str, text: str) -> float | None:
        try:
            if role == "station" and (metres := station_metres(text)) is not None:
                return metres
            reading = Reading(text)
            value = converted(
                reading.number,
                reading.unit,
                "°" if role in ("longitude", "latitude") else "" if role == "sleeve_ratio" else "m",
            )
            if role == "water_table" and (value < 0 or text[0] == "+"):
                # Crews write a level: minus is below the ground, and plus above it.
                value = -value
                self.collector.warn(_WATER.format(typed=quoted(text), depth=value))
            if role in ("easting", "northing") and reading.as_thousands and self._is_on_a_grid():
                value *= 1000
                self.collector.warn(_GRID.format(typed=quoted(text)))
            if abs(value) <= {"longitude": 180, "latitude": 90}.get(role, 1e8):
                return value
        except UnreadableError:
            pass
        self.collector.warn(
            Text(
                "{text} above or beside the table was not understood.",
                "{text} di atas atau di samping tabel tidak dipahami.",
            ).format(text=quoted(text))
        )
        return None

    def _is_on_a_grid(self) -> bool:
        """One of its coordinates has more digits than a local one would."""
        texts = (self._text(role) or self.above.get(role, ("", 0))[0] for role in ("easting", "northing"))
        return any(re.match(r"\d{5}|\d{1,3}([.,])\d{3}\1", text) for text in texts)

    def _cone(self, point: dict[str, Any], depth: float) -> None:
        if not self._text("qc"):
            self.collector.warn(_NO_VALUE, self.place)
            return
        qc, fs = self._number("qc", self._text("qc")), None
        if self._text("fs"):
            fs = self._number("fs", self._text("fs"))
        elif self._text("total")[:1] not in ("", ">", "≥"):
            stated = self._fact("sleeve_ratio", self.above["sleeve_ratio"][0]) if "sleeve_ratio" in self.above else None
            ratio = self.sleeve_ratio or (stated if stated and 1 <= stated <= 100 else USUAL_SLEEVE_RATIO)
            fs = round((self._number("total", self._text("total")) - qc) / ratio, 6)
            self.collector.warn(_SLEEVE.format(ratio=float(ratio)))
            if fs < 0:
                self.collector.warn(_BELOW_CONE, self.place)
                fs = None
        point["cpt"].append(ConeReading(depth=depth, qc=qc, fs=fs))

    def _spt(self, point: dict[str, Any], depth: float) -> None:
        typed, *increments = map(self._text, _BLOWS)
        blows, added = blows_in(typed, 30), summed(increments)
        if blows is None and re.match(r"[-−]?\d", typed):
            reading = Reading(typed)
            blows = Blows(-1.0 if reading.unit else reading.number)
        if blows and not 0 <= blows.count <= 300:
            self.collector.out_of_range(typed, self.place)
        if not (taken := blows or added):
            said = typed or increments[0]
            self.collector.warn(_NO_TEST.format(text=quoted(said)) if said else _NO_VALUE, self.place)
            return
        point["spt"].append(SptReading(depth=depth, n=taken.count, refusal=taken.is_stopped))
        if taken.is_stopped or (added and (not blows or added.count != blows.count)):
            self.collector.warn(_REFUSED if taken.is_stopped else _NOT_THE_SUM if blows else _SUMMED, self.place)
