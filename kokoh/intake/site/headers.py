"""Recognises the columns of a sondir or SPT table, and the facts written above it."""

import re
from dataclasses import dataclass
from itertools import pairwise

from kokoh.intake.grid import Cell, Grid
from kokoh.schemas.units import is_unit
from kokoh.schemas.words import folded

_ROLES = {
    "point": r"(no|nomor|nama|kode|id)?(titik|point|lubang|bor|borehole|hole|bh|loca|location)"
    r"(bor|uji|sondir|no|id|name)?|(no|nomor)(sondir|cpt)|id",
    "station": r"sta|station|stasiun|chainage",
    "easting": r"(koordinat)?(x|easting|timur)",
    "northing": r"(koordinat)?(y|northing|utara)",
    "longitude": r"lon|long|longitude|bujur",
    "latitude": r"lat|latitude|lintang",
    "water_table": r"mat|gwl|mukaair(tanah)?(mat)?|(ground)?water(table|level)",
    "sleeve_ratio": r"(rasio|perbandingan)luas.*|(sleeve|area)ratio|faktoralat",
    "bottom": r"(kedalaman|depth)?(akhir|bawah|sampai|to|bottom|base)(depth)?",
    "depth": r"(kedalaman|depth|dalam|penetrationlength)(awal|atas|dari|from|top|uji|z|d|h)?|z|dari|from|top(depth)?",
    "total": r"(jumlah(perlawanan|tekanan)|perlawanan(konus(dan)?geser|total)|totalresistance)(jp|tw|m2)?"
    r"|jp|tw|m2|(bacaan|manometer)(2|ii)|qcfs",
    "qc": r"(nilai)?((perlawanan|tahanan|hambatan|tekanan|nilai)(penetrasi)?([kc]onus|ujung)"
    r"|(cone|conus|tip)(tip)?resistance|[kc]onus)(pk|qc|cw|m1|hk)?"
    r"|qc([kc]onus|coneresistance)?|pk|ppk|cw|m1|hk|(bacaan|manometer)(1|i)",
    "fs": r"((sleeve|local)friction|(hambatan|perlawanan|gesekan|geseran)(geser)?(setempat|lokal|selimut))"
    r"(fs|hs|lf)?|fs|hs|lf",
    "n1": r"n1|n015",
    "n2": r"n2|n1530",
    "n3": r"n3|n3045",
    "n": r"(nilai)?(n|nspt|sptn|spt)(value|val|lapangan|n2n3)?|blowcount",
    "description": r"(deskripsi|description|jenistanah|uraian|soil|litologi)(tanah|type|description)?",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
FACTS = ("point", "station", "easting", "northing", "longitude", "latitude", "water_table", "sleeve_ratio")
_HEADER_WITHIN, _HEADER_ROWS = 60, 3


@dataclass(frozen=True)
class Column:
    number: int
    title: str
    unit: str


@dataclass(frozen=True)
class Header:
    first: int
    last: int
    columns: dict[str, Column]
    unknown: list[str]
    repeated: list[str]


def role_and_unit(text: str) -> tuple[str | None, str]:
    text = text[:200]
    units = [inner for inner in _BRACKETS.findall(text) if is_unit(inner) or "/" in inner]
    name = _BRACKETS.sub(" ", text)
    if (
        not units
        and (match := re.fullmatch(r"(.*?\S)[\s_,]+(\S+)\s*", name))
        and is_unit(match[2])
        and _role(match[1])
        and not _role(name)
    ):
        name, units = match[1], [match[2]]
    if is_unit(text) and not _role(text.strip("()[]")):
        return None, text.strip("()[]")
    symbols = (_role(inner) for inner in _BRACKETS.findall(text) if inner not in units)
    return _role(name) or next(filter(None, symbols), None), units[-1] if units else ""


def _role(name: str) -> str | None:
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(folded(name))), None)


def _is_data(cells: dict[int, Cell]) -> bool:
    return sum(bool(re.fullmatch(r"[-+>]?[\d.,/ –-]*\d[\d.,/ –-]*", cell.text)) for cell in cells.values()) >= 1


def find_header(grid: Grid) -> Header | None:
    """The first row that names a depth, with the rows under it that hold only more names and units."""
    numbers = list(grid.rows)[:_HEADER_WITHIN]
    for position, first in enumerate(numbers):
        if _is_data(grid.rows[first]) or "depth" not in (
            role_and_unit(cell.text)[0] for cell in grid.rows[first].values()
        ):
            continue
        rows = [first]
        for number in numbers[position + 1 : position + _HEADER_ROWS]:
            if _is_data(grid.rows[number]):
                break
            rows.append(number)
        header = _header(grid, rows)
        if header.columns.keys() & {"qc", "n", "n3"}:
            return header
    return None


def _header(grid: Grid, rows: list[int]) -> Header:
    columns: dict[str, Column] = {}
    unknown, repeated = [], []
    for number in sorted({column for row in rows for column in grid.rows[row]}):
        texts = list(dict.fromkeys(grid.rows[row][number].text for row in rows if number in grid.rows[row]))
        parts = [role_and_unit(text) for text in texts]
        named = " ".join(text for text in texts if not is_unit(text))
        # The lowest name is the most exact: `N2` under a merged `SPT`.
        role = (role_and_unit(named)[0] if len(texts) > 1 else None) or next(
            (role for role, _ in reversed(parts) if role), None
        )
        column = Column(number, named or texts[0], next((unit for _, unit in reversed(parts) if unit), ""))
        if role is None:
            unknown.append(column.title)
        elif columns.setdefault(role, column) is not column:
            repeated.append(column.title)
    return Header(rows[0], rows[-1], columns, unknown, repeated)


def facts_above(grid: Grid, header: Header) -> dict[str, tuple[str, int]]:
    """`Titik: S-03` in one cell or two. Each with its row."""
    facts = {}
    for number, cells in grid.rows.items():
        texts = [
            part.strip()
            for cell in dict.fromkeys(cells.values())
            for part in re.split(r"[:=]", cell.text, maxsplit=1)
            if part.strip()
        ]
        for label, value in pairwise(texts) if number < header.first else ():
            role, unit = role_and_unit(label)
            if role in FACTS and role not in facts:
                facts[str(role)] = f"{value} {unit}".strip() if role == "water_table" else value, number
    return facts
