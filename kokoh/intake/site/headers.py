"""Recognises the columns of a sondir or SPT table, and the facts written above it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise, takewhile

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
    "total": r"(jumlah(perlawanan|tekanan|hambatan)|(hambatan|tahanan)total|"
    r"perlawanan(konus(dan)?geser|total)|totalresistance)(jp|tw|m2)?"
    r"|jp|jh|tw|m2|r2|(bacaan|pembacaan|manometer)(2|ii|kedua)|qcfs",
    "qc": r"(nilai)?((perlawanan|tahanan|hambatan|tekanan|nilai)(penetrasi)?([kc]onus|ujung)"
    r"|(cone|conus|tip)(tip)?resistance|[kc]onus)(pk|qc|cw|m1|hk)?"
    r"|qc([kc]onus|coneresistance)?|pk|ppk|cw|m1|r1|hk|(bacaan|pembacaan|manometer)(1|i|pertama)",
    "fs": r"((sleeve|local)friction|(hambatan|perlawanan|gesekan|geseran)(geser)?(setempat|lokal|selimut))"
    r"(fs|hs|lf)?|fs|hs|lf",
    "n1": r"n1|n?015(cm)?|15(cm)?(i|1|pertama)",
    "n2": r"n2|n?1530(cm)?|15(cm)?(ii|2|kedua)",
    "n3": r"n3|n?3045(cm)?|15(cm)?(iii|3|ketiga)",
    "n": r"(nilai|harga)?(n|nspt|sptn|spt)(value|val|lapangan|n2n3|blows)?|blowcount|jumlahpukulan(n)?|n2n3",
    "description": r"(deskripsi|diskripsi|description|jenistanah|uraian|pemerian|soil|litologi|lithology)"
    r"(tanah|lapisan|visual|type|description)?",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
RANGE = re.compile(r"(\d[\d.,]*) ?(?:-|–|—|s/d|s\.d\.|sampai|to) ?(\d.*)")
_INCREMENT = re.compile(r"(?:0 ?[-–] ?15|15 ?[-–] ?30|30 ?[-–] ?45|15)(?: ?cm)?")
FACTS = ("point", "station", "easting", "northing", "longitude", "latitude", "water_table", "sleeve_ratio")
_HEADER_ROWS = 3


@dataclass(frozen=True)
class Column:
    number: int
    title: str
    unit: str


@dataclass(frozen=True)
class Header:
    first: int
    last: int
    span: range
    """Its columns."""
    columns: dict[str, Column]
    unknown: list[str]
    repeated: list[str]
    """Those with the very title of another."""


def role_and_unit(text: str) -> tuple[str | None, str]:
    text = re.sub(r"_(kg|kn|t)_(c?m2)$", r" (\1/\2)", text[:200], flags=re.IGNORECASE)
    # A gloss may follow a unit, as in `(m, dari muka tanah)` or `(kg/cm2 konus)`.
    text = _BRACKETS.sub(
        lambda m: f"({first})" if is_unit(first := re.split(r"[ ,;]", m[1].strip())[0]) and not is_unit(m[1]) else m[0],
        text,
    )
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


def is_data(cells: dict[int, Cell]) -> bool:
    texts = [cell.text for cell in cells.values()]
    is_headed = sum(bool(_INCREMENT.fullmatch(text)) for text in texts) == 3
    figures = (text for text in texts if not (is_headed and _INCREMENT.fullmatch(text)))
    return any(len(text) < 30 and re.fullmatch(r"[-+>]?[.,/ –-]*\d[\d.,/ –-]*", text) for text in figures)


def find_headers(grid: Grid) -> list[Header]:
    """Each row that names a depth, with the rows under it that hold only more names and units.

    Tables may stand under each other or side by side.
    """
    numbers, found = list(grid.rows), list[Header]()
    for position, first in enumerate(numbers):
        if (found and first <= found[-1].last) or is_data(grid.rows[first]):
            continue
        cells = grid.rows[first]
        starts = [at for at, c in cells.items() if c is not cells.get(at - 1) and role_and_unit(c.text)[0] == "depth"]
        rows = [first, *takewhile(lambda n: not is_data(grid.rows[n]), numbers[position + 1 : position + _HEADER_ROWS])]
        for left, right in pairwise([0, *starts[1:], 10**6]) if starts else ():
            header = _header(grid, rows, range(left, right))
            found += [header] if "depth" in header.columns and header.columns.keys() & {"qc", "n", "n3"} else []
    return found


def _header(grid: Grid, rows: list[int], span: range) -> Header:
    columns: dict[str, Column] = {}
    unknown, repeated = list[str](), list[str]()
    for number in sorted({column for row in rows for column in grid.rows[row] if column in span}):
        texts = list(dict.fromkeys(grid.rows[row][number].text for row in rows if number in grid.rows[row]))
        parts = [role_and_unit(text) for text in texts]
        named = " ".join(text for text in texts if not is_unit(text))
        # The lowest name is the most exact: `N2` under a merged `SPT`.
        role = (role_and_unit(named)[0] if len(texts) > 1 else None) or next(
            (role for role, _ in reversed(parts) if role), None
        )
        if folded(texts[-1]) in ("15", "15cm"):
            role = next((name for name in ("n1", "n2", "n3") if name not in columns), None)
        column = Column(number, named or texts[0], next((unit for _, unit in reversed(parts) if unit), ""))
        if role is None:
            unknown.append(column.title)
        elif (other := columns.setdefault(role, column)) is not column:
            # A sheet that has both the gauge's reading and the resistance worked out from it puts the second later.
            is_derived = folded(_BRACKETS.sub("", column.title)) == role
            columns[role] = column if is_derived else other
            (repeated if other.title == column.title else unknown).append((other if is_derived else column).title)
    return Header(rows[0], rows[-1], span, columns, unknown, repeated)


def facts_among(rows: Mapping[int, Mapping[int, Cell]]) -> dict[str, tuple[str, int]]:
    """`Titik: S-03` in one cell or two. Each with its row."""
    facts = {}
    for number, cells in rows.items():
        texts = [
            part.strip()
            for cell in dict.fromkeys(cells.values())
            for part in re.split(r"[:=]", cell.text, maxsplit=1)
            if part.strip()
        ]
        for label, value in pairwise(texts):
            role, unit = role_and_unit(label)
            if role in FACTS and role not in facts:
                facts[str(role)] = f"{value} {unit}".strip() if role == "water_table" else value, number
    return facts
