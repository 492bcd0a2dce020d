"""Cross-sections from a surveyor's table: a point to each row, or a row of offsets over its rows of levels."""

import re
from collections.abc import Iterator

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.sections.surveyed import ROLE_WORDS, Role, Surveyed
from kokoh.intake.site.collector import Collector
from kokoh.schemas.numbers import Reading, station_metres, station_text
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit

_STATION, _OFFSET = r"\b(sta|station|stasiun|chainage|km)\b", r"\b(offset|jarak|distance|x)\b"
_LEVEL = r"\b(elevasi|elev|elv|elevation|level|tinggi|ketinggian|z|y|rl)\b"
_KIND, _SIDE = r"\b(garis|line|jenis|kode|code|keterangan|ket|type)\b", r"\b(sisi|side|arah|posisi)\b"
_LEFT = re.compile(r"^(?:l|ki|kiri|left)\b\.?|(?<![a-z])(?:l|ki|kiri|left)\.?$", re.I)
_RIGHT = re.compile(r"^(?:r|ka|kanan|right)\b\.?|(?<![a-z])(?:r|ka|kanan|right)\.?$", re.I)
_FIGURE = re.compile(r"[-+−]?[.,]?\d[\d.,]*")
_CENTRE = ("cl", "as", "℄")
_WIDEST = 3000.0

_NO_TABLE = Text(
    "No survey table was found. It needs the columns STA, Offset and Elevasi, or for each station a row Jarak over a "
    "row Elevasi.",
    "Tabel ukur tidak ditemukan. Diperlukan kolom STA, Offset, dan Elevasi, atau untuk tiap STA satu baris Jarak di "
    "atas baris Elevasi.",
)
_NOT_READ = Text("{what} was not read.", "{what} tidak dibaca.")
_NO_OFFSET = Text("This level has no offset. Give it.", "Elevasi ini tanpa jarak. Lengkapilah.")
_NO_LEVEL = Text("a point with no level is left out.", "titik tanpa elevasi dilewati.")
_NO_STATION = Text("This point has no station. Give it, as 0+100.", "Titik ini tanpa STA. Isikan, misalnya 0+100.")
_NO_SIDE = Text(
    "At STA {at} the offset {x} has several levels. Give offsets on the left a minus, and each line its own column.",
    "Pada STA {at} jarak {x} mempunyai beberapa elevasi. Beri tanda minus untuk sisi kiri, dan kolom sendiri untuk "
    "tiap garis.",
)
_TOO_FAR = Text("{typed} is too large. Give it in metres.", "{typed} terlalu besar. Isikan dalam meter.")
_SORTED = Text("the points are put in order of offset.", "titik diurutkan menurut jaraknya.")


def _words(text: str) -> str:
    return re.sub(r"[\W_]+", " ", text[:200].casefold())


def _role(text: str) -> Role | None:
    words = _words(text)
    found = next((role for role, pattern in ROLE_WORDS.items() if role != "centre" and re.search(pattern, words)), None)
    return found or ("ground" if re.search(r"\btanah\b", words) else None)


def _unit(title: str) -> str:
    return next((unit for unit in re.findall(r"[(\[]([^()\[\]]*)[)\]]", title) if is_unit(unit)), "m")


def read_survey(grids: list[Grid], collector: Collector) -> list[Surveyed]:
    points: dict[float, dict[Role, list[tuple[float, float]]]] = {}
    for grid in (grid for grid in grids if grid.rows):
        table, count = _Table(grid, collector), 0
        for count, (station, role, x, y) in enumerate(table.points(), 1):  # noqa: B007
            points.setdefault(station, {}).setdefault(role, []).append((x, y))
        for warning in grid.warnings() if count else [_NOT_READ.format(what=quoted(grid.name))]:
            collector.warn(warning)
    if not points and not collector.problems:
        collector.refuse(_NO_TABLE)
    return [
        Surveyed(collector.file, station, {role: _in_order(own, station, collector) for role, own in lines.items()})
        for station, lines in points.items()
    ]


def _in_order(
    points: list[tuple[float, float]], station: float, collector: Collector
) -> tuple[tuple[float, float], ...]:
    """A step is two levels at one offset, one after the other."""
    points = points[::-1] if points[0][0] > points[-1][0] else points
    ordered = sorted(points, key=lambda point: point[0])
    if ordered != points:
        levels: dict[float, float] = {}
        falls_then_rises = points[0][0] > ordered[0][0] >= 0 and points[-1][0] > ordered[0][0]
        if twice := [x for x, y in ordered if levels.setdefault(x, y) != y or falls_then_rises]:
            collector.refuse(_NO_SIDE.format(at=station_text(station), x=twice[-1]))
        collector.warn(_SORTED, f"STA {station_text(station)}")
    return tuple(dict.fromkeys(ordered))


class _Table:
    def __init__(self, grid: Grid, collector: Collector) -> None:
        self.grid, self.collector, self.usual = grid, collector, _role(grid.name) or _role(collector.file) or "ground"
        self.station: float | None = None
        self.titles: dict[int, str] = {}
        """Of the columns, where a point takes a row."""
        self.offsets: dict[int, float] = {}
        self.row = 0

    def _place(self, column: int) -> int | str:
        return self.grid.address(self.row, column) if self.grid.name else self.row

    def points(self) -> Iterator[tuple[float, Role, float, float]]:
        for self.row, cells in self.grid.rows.items():  # noqa: B020
            try:
                for role, x, y in self._row(cells):
                    if self.station is None:
                        raise UnreadableError(_NO_STATION.en, _NO_STATION.id)
                    yield self.station, role, x, y
            except UnreadableError as error:
                self.collector.refuse(error.message, self._place(min(cells)))

    def _column(self, pattern: str) -> int | None:
        return next((at for at, title in self.titles.items() if re.search(pattern, _words(title))), None)

    def _row(self, cells: dict[int, Cell]) -> Iterator[tuple[Role, float, float]]:
        if broken := next((cell.content for cell in cells.values() if isinstance(cell.content, UnreadableError)), None):
            raise broken
        texts = {at: cell.text for at, cell in cells.items() if cell.text not in "-–—"}
        figures = {
            at: text for at, text in texts.items() if _FIGURE.fullmatch(_RIGHT.sub("", _LEFT.sub("", text)).strip())
        }
        label = " ".join(dict.fromkeys(text for at, text in texts.items() if at not in figures))
        self._read_station(texts)
        is_offsets, is_levels = (bool(re.search(pattern, _words(label))) for pattern in (_OFFSET, _LEVEL))
        if not figures and is_offsets and (is_levels or _role(label)):
            self.titles = texts
        elif not figures and self.titles and all(is_unit(text) for text in texts.values()):
            self.titles = {at: f"{title} ({texts.get(at, '').strip('()')})" for at, title in self.titles.items()}
        elif len(figures) + any(text.casefold() in _CENTRE for text in texts.values()) > 2 and is_offsets:
            first = min(at for at, text in texts.items() if re.search(_OFFSET, _words(text)))
            self.offsets = {at: self._metres(text, label) for at, text in texts.items() if at > first}
            self.titles = {}
            self.station = Reading(figures[min(figures)]).number if min(figures) < first else self.station
        elif self.offsets and figures and (is_levels or _role(label)):
            for at in (at for at in figures if at >= min(self.offsets)):
                if at not in self.offsets:
                    raise UnreadableError(_NO_OFFSET.en, _NO_OFFSET.id)
                yield _role(label) or self.usual, self.offsets[at], self._metres(texts[at], label)
            if (_role(label) or self.usual) == "ground" and self.offsets.keys() - figures.keys():
                self.collector.warn(_NO_LEVEL, self._place(min(cells)))
        elif figures and self.titles and not re.match(r"(total|jumlah|rata)", _words(label)):
            yield from (found := list(self._point(texts)))
            if not found:
                self.collector.warn(_NO_LEVEL, self._place(min(cells)))
        elif label and (self.titles or self.offsets or figures) and not re.search(r"\d ?\+ ?\d{3}", label):
            self.collector.warn(_NOT_READ.format(what=quoted(" ".join(texts.values()))), self._place(min(cells)))

    def _read_station(self, texts: dict[int, str]) -> None:
        written = (match[0] for text in texts.values() if (match := re.search(r"\d{1,5} ?\+ ?\d[\d.,]*", text)))
        if typed := next(written, None):
            self.station = station_metres(typed)
        elif _FIGURE.fullmatch(typed := texts.get(self._column(_STATION) or 0, "")):
            reading, title = Reading(typed), self.titles[self._column(_STATION) or 0]
            self.station = reading.as_thousands or converted(reading.number, _unit(title), "m")

    def _point(self, texts: dict[int, str]) -> Iterator[tuple[Role, float, float]]:
        across, kind = self._column(_OFFSET), _role(texts.get(self._column(_KIND) or 0, ""))
        for at, title in self.titles.items():
            is_level = (re.search(_LEVEL, _words(title)) or _role(title)) and not re.search(_OFFSET, _words(title))
            if re.search(_OFFSET, _words(title)):
                across = at
            elif is_level and at in texts:
                if across not in texts:
                    raise UnreadableError(_NO_OFFSET.en, _NO_OFFSET.id)
                x = self._metres(texts[across], self.titles[across])
                x = -abs(x) if _LEFT.fullmatch(texts.get(self._column(_SIDE) or 0, "")) else x
                yield _role(title) or kind or self.usual, x, self._metres(texts[at], title)
            elif at in texts and not re.search(f"{_STATION}|{_SIDE}|{_KIND}", _words(title)):
                self.collector.warn(_NOT_READ.format(what=quoted(title)))

    @staticmethod
    def _metres(text: str, title: str) -> float:
        if text.casefold() in _CENTRE:
            return 0.0
        reading = Reading(_RIGHT.sub("", _LEFT.sub("", text)))
        metres = converted(reading.number, reading.unit or _unit(title), "m")
        if abs(metres) > _WIDEST:
            raise UnreadableError(_TOO_FAR.en, _TOO_FAR.id, typed=quoted(text))
        return -abs(metres) if _LEFT.search(text) else metres
