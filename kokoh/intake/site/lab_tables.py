"""The summary that a laboratory issues, with a sample to each row or to each column."""

import re
from dataclasses import dataclass

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.collector import DEEPEST, Collector
from kokoh.intake.site.headers import RANGE, role_and_unit
from kokoh.intake.site.lab import QUANTITIES
from kokoh.schemas.numbers import Reading, station_metres, unambiguous
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit

_FIELDS = {
    "": r"kering|dry|jenuh|saturated|berat jenis|specific gravity|\bgs\b|γ ?d\b|γ ?sat|remoul?ded|residu|"
    r"sensitivi|optim|susut|shrink|liquidity|kecairan|akhir|final",
    "water_content": r"kadar air|water content|moisture|^w ?[nc]?$|^mc$",
    "unit_weight": r"berat (isi|volume)|unit weight|density|kepadatan|^(γ|gamma|ρ) ?(n|m|b|t|wet)?$",
    "void_ratio": r"angka pori|void ratio|^e ?[0o]?$",
    "liquid_limit": r"batas cair|liquid limit|^(ll|wl)$",
    "plasticity_index": r"indeks plastis|plasticity index|^(pi|ip)$",
    "plastic_limit": r"batas plastis|plastic limit|^(pl|wp)$",
    "fines": r"(lolos|passing|finer).*(200|0 075|0 074)|fines|butir(an)? halus",
    "organic_content": r"kadar organik|organic content|^oc$",
    "recompression_index": r"rekompresi|recompression|pengembangan|swell|^c ?[rs]$",
    "compression_index": r"indeks (kompresi|pemampatan)(?! sekunder)|(?<!secondary )compression index|^c ?c$",
    "preconsolidation_pressure": r"pra ?konsolidasi|pre ?consolidation|^(p ?c|σ ?[pc]|sigma ?[pc])$",
    "cv": r"koef\w* konsolidasi(?! hori)|coef\w* of consolidation|^c ?v$",
    "unconfined": r"kuat tekan bebas|unconfined|^(q ?u|ucs)$",
    "undrained_strength": r"tak ?terdrainase|undrained (shear )?strength|vane|baling|^[cs] ?u$",
    "friction_angle": r"sudut geser|friction angle|^(φ|ϕ|ø|phi)$",
    "cohesion": r"kohesi|cohesion|^c$",
}
"""The first that fits any part of a heading names it. The empty one is for those that only look like another."""
_UNDRAINED = re.compile(r"\buu\b|unconsolidated|total|tekan bebas|unconfined")
_EFFECTIVE = re.compile(r"[′'’]|\bcd\b|efektif|effective|geser langsung|direct shear")
_TEST = re.compile(r"tria[xk]s?ial|geser langsung|direct shear|\b(uu|cu|cd)\b.", re.I)
_FACTOR = re.compile(r"[x×] ?10 ?\^?\(?(-\d)\)?|\b10\^?(-\d)\b|\b1?e(-\d)\b")
_SCRIPTS = str.maketrans("₀⁻¹⁴⁵−", "0-145-")
_NUMBER = re.compile(r"[<>]? ?[-+]?[.,]?\d[\d.,]*(?: ?[ex×].{1,7})?(?: ?(?:-|–|s/d) ?[\d.,]+)?", re.I)
_HEADING_ROWS, _WITHIN = 4, 60

_NO_UNIT = Text(
    "{title} has no unit. Add it to the heading, as in “{title} ({unit})”.",
    "{title} tanpa satuan. Tambahkan pada judulnya, seperti “{title} ({unit})”.",
)
_WHICH_TEST = Text(
    "{title} was not used: it may be a total or an effective strength. Head it c_u, or c′ and φ′.",
    "{title} tidak dipakai: belum jelas apakah kuat geser total atau efektif. Beri judul c_u, atau c′ dan φ′.",
)
_NOT_READ = Text("these results were not read: {titles}.", "hasil berikut tidak dibaca: {titles}.")
_NOT_A_RESULT = Text("{text} is not a result, and was left out.", "{text} bukan hasil uji, dan dilewati.")
_NO_DEPTH = Text("what has no depth was left out.", "isian tanpa kedalaman dilewati.")
_HALVED = Text("s_u is taken as half of q_u.", "s_u diambil setengah dari q_u.")
_UNNAMED = Text(
    "The samples name no borehole. Add a column Titik, or write `Titik: BH-1` above the table.",
    "Contoh tidak menyebut titik bornya. Tambahkan kolom Titik, atau tulis `Titik: BH-1` di atas tabel.",
)


@dataclass(frozen=True)
class _Heading:
    field: str | None
    title: str
    unit: str = ""
    factor: float = 1.0


def _heading(texts: list[str], test: str) -> _Heading:
    """`test` is the name of a test that stands over it, or to its left."""
    title, whole = " ".join(texts), " ".join([test, *texts]).lower()
    plain = [re.sub(r"10⁻([²³])", lambda m: "10-" + "23"[m[1] == "³"], text).translate(_SCRIPTS) for text in texts]
    power = next((next(filter(None, m.groups())) for text in plain if (m := _FACTOR.search(text))), "0")
    parts = [part.strip() for text in plain for part in re.split(r"[()\[\],]", _FACTOR.sub(" ", text)) if part.strip()]
    parts = [half for part in parts for half in (part.rsplit(" ", 1) if _ends_in_unit(part) else [part])]
    unit = next((part for part in reversed(parts) if is_unit(part) and part.lower() not in ("c", "cc", "n", "d")), "")
    names = [re.sub(r"[\W_]+", " ", part.lower()).strip() for part in parts if part != unit]
    place = next((role for text in reversed(texts) if (role := role_and_unit(text)[0])), None)
    field = next((key for key, pattern in _FIELDS.items() if any(re.search(pattern, name) for name in names)), None)
    if field is None and (place in ("point", "station", "depth", "bottom") or "kedalaman" in whole or "depth" in whole):
        field = place or "depth"
    if field in ("cohesion", "friction_angle") and not _EFFECTIVE.search(whole):
        field = "?" if not _UNDRAINED.search(whole) else "undrained_strength" if field == "cohesion" else None
    return _Heading(field or None, title, unit, 10.0 ** int(power))


def _ends_in_unit(text: str) -> bool:
    last = text.rpartition(" ")[2]
    return " " in text and is_unit(last) and (last in ("%", "°", "m") or "/" in last or last.lower().endswith("pa"))


def _turned(grid: Grid) -> dict[int, dict[int, Cell]]:
    columns: dict[int, dict[int, Cell]] = {}
    for row, cells in grid.rows.items():
        for column, cell in cells.items():
            columns.setdefault(column, {})[row] = cell
    return dict(sorted(columns.items()))


def _headings(rows: dict[int, dict[int, Cell]]) -> tuple[dict[int, _Heading], int] | None:
    """By column, with the last row of the header."""
    numbers = list(rows)[:_WITHIN]
    is_data = [sum(bool(_NUMBER.fullmatch(c.text)) for c in rows[n].values()) >= 2 for n in numbers]
    for end in (at for at in range(1, len(numbers)) if is_data[at] and not is_data[at - 1]):
        above = [n for at, n in enumerate(numbers[:end]) if at >= end - _HEADING_ROWS and not is_data[at]]
        # A title is alone on its row, or one cell across it.
        above = [n for n in above if len({id(cell) for cell in rows[n].values()}) > 1]
        found, test = {}, ""
        for column in sorted({column for n in above for column in rows[n]}):
            texts = list(dict.fromkeys(rows[n][column].text[:200] for n in above if column in rows[n]))
            own = next((text for text in texts if _TEST.search(text + " ")), None)
            found[column] = _heading(texts, "" if own else test)
            test = own or (test if found[column].field in (None, "?", "friction_angle", "cohesion") else "")
        fields = {one.field for one in found.values()}
        if "depth" in fields and fields & {*QUANTITIES, "unconfined"}:
            return found, numbers[end - 1]
    return None


def read_lab_table(grid: Grid, collector: Collector, named_above: str | None) -> bool:
    """False where the sheet holds no such table."""
    for rows, is_turned in ((grid.rows, False), (_turned(grid), True)):
        if found := _headings(rows):
            _Summary(grid, found[0], is_turned, collector, named_above).read(rows, found[1])
            return True
    return False


class _Summary:
    def __init__(
        self, grid: Grid, headings: dict[int, _Heading], is_turned: bool, collector: Collector, name: str | None
    ) -> None:
        self.grid, self.headings, self.is_turned, self.collector, self.name = grid, headings, is_turned, collector, name

    def _place(self, row: int, column: int) -> int | str:
        row, column = (column, row) if self.is_turned else (row, column)
        return self.grid.address(row, column) if self.grid.name else row

    def read(self, rows: dict[int, dict[int, Cell]], last: int) -> None:
        filled = {column for number, cells in rows.items() if number > last for column in cells}
        for one in (one for column, one in self.headings.items() if column in filled and one.field == "?"):
            self.collector.warn(_WHICH_TEST.format(title=quoted(one.title)))
        if unread := [quoted(one.title) for at, one in self.headings.items() if at in filled and one.field is None]:
            self.collector.warn(_NOT_READ.format(titles=", ".join(unread)))
        for number, cells in rows.items():
            if number > last:
                own = {at: cell for at, cell in cells.items() if at in self.headings and cell.text not in "-–—"}
                self._sample(number, own | {at: c for at, c in cells.items() if at in self.headings and not c.text})

    def _text(self, cells: dict[int, Cell], field: str) -> str:
        return next((cell.text for at, cell in cells.items() if self.headings[at].field == field), "")

    def _sample(self, number: int, cells: dict[int, Cell]) -> None:
        typed = self._text(cells, "depth")
        ends = [*(span.groups() if (span := RANGE.fullmatch(typed)) else [typed]), self._text(cells, "bottom")]
        unit = next(one.unit for one in self.headings.values() if one.field == "depth") or "m"
        try:
            depths = [converted(abs(one.number), one.unit or unit, "m") for one in map(Reading, filter(None, ends))]
        except UnreadableError:
            depths = []
        # A row that numbers the columns is no sample.
        texts = [cell.text.strip("()") for cell in cells.values()]
        if not depths or max(depths) > DEEPEST or texts == [str(at - min(cells) + 1) for at in cells]:
            self.collector.warn(_NO_DEPTH, self._place(number, min(cells, default=1)))
            return
        self.name = self._text(cells, "point") or self.name
        if self.name is None:
            self.collector.refuse(_UNNAMED)
            self.name = "?"
        point = self.collector.point(self.name)
        sample = self.collector.sample(point, (self.grid.name, number), sum(depths) / len(depths))
        for at, cell in cells.items():
            try:
                if self.headings[at].field == "station" and "station" not in point:
                    point["station"] = station_metres(cell.text) or Reading(cell.text).number
                elif self.headings[at].field in (*QUANTITIES, "unconfined"):
                    self._result(sample, self.headings[at], cell, self._place(number, at))
            except UnreadableError as error:
                self.collector.refuse(error.message, self._place(number, at))

    def _result(self, sample: dict[str, list[float]], heading: _Heading, cell: Cell, place: int | str) -> None:
        if isinstance(cell.content, UnreadableError):
            raise cell.content
        if not re.match(r"[-+]?[.,]?\d", cell.text):
            self.collector.warn(_NOT_A_RESULT.format(text=quoted(cell.text)), place)
            return
        field = "undrained_strength" if heading.field == "unconfined" else str(heading.field)
        quantity, reading = QUANTITIES[field], Reading(cell.text)
        unit = reading.unit or cell.shown_unit or heading.unit or (quantity.unit if quantity.unit in ("%", "°") else "")
        if quantity.unit and not unit:
            raise UnreadableError(_NO_UNIT.en, _NO_UNIT.id, title=heading.title[:60], unit=quantity.unit_text)
        share = 0.5 if heading.field == "unconfined" else 1.0
        if share < 1:
            self.collector.warn(_HALVED)
        figure = unambiguous(f"{reading.number * heading.factor * share:.9g}")
        sample.setdefault(field, []).append(quantity.read(f"{figure} {unit}"))
