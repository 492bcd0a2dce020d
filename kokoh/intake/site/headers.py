"""Recognises the header of a sondir or SPT table, and the role of each of its columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.column_entries import answered_name, column_place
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
"""Each pattern must fit a whole title, once that is folded to lower-case letters and digits."""
_PATTERNS = {role: re.compile(pattern) for role, pattern in _ROLES.items()}
LOG_ROLES = tuple(_ROLES)
INCREMENT_ROLES = ("n1", "n2", "n3")
DEPTH_RANGE = re.compile(r"(\d[\d.,]*) ?(?:-|–|—|s/d|s\.d\.|sampai|to) ?(\d.*)")
_WIDE_BRACKETS = str.maketrans("\uff08\uff09", "()")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_INCREMENT_TITLES = (
    "15 15 15",
    "15 30 45",
    "015 1530 3045",
    "150 150 150",
    "150 300 450",
    "0150 150300 300450",
    "i ii iii",
)
"""Three neighbouring columns with these titles are the increments, once the titles are folded and have no unit."""
_FIGURE = re.compile(r"[-+>]?[.,/ –-]*\d[\d.,/ –-]*")
MAX_TITLE_LENGTH = 200
_MAX_FIGURE_LENGTH = 29
_MAX_HEADER_ROWS = 3
_PAST_THE_LAST_COLUMN = 10**6


class Label(NamedTuple):
    """A label is what a title says: the role of its column or fact, and the unit. Either may be missing."""

    role: str | None
    unit: str


@dataclass(frozen=True)
class Column:
    """This is a column of a log's table, with its title and unit as they were typed."""

    number: int
    title: str
    unit: str
    role: str | None


@dataclass(frozen=True)
class Header:
    """A header says where a table stands on its worksheet, and which role each of its columns seems to play."""

    first_row: int
    last_row: int
    column_span: range
    titled: list[Column]


def label_of(title: str) -> Label:
    """Return the role and the unit that a title such as `Kedalaman (m)` or `qc kg/cm2` names."""
    title = title.translate(_WIDE_BRACKETS)
    title = re.sub(r"_(kg|kn|t)_(c?m2)$", r" (\1/\2)", title[:MAX_TITLE_LENGTH], flags=re.IGNORECASE)
    title = _BRACKETS.sub(_without_gloss, title)
    if is_unit(title) and not _role(title.strip("()[]")):
        return Label(None, title.strip("()[]"))
    bracketed = _BRACKETS.findall(title)
    units = [words for words in bracketed if is_unit(words) or "/" in words]
    symbols = [words for words in bracketed if words not in units]
    name = _BRACKETS.sub(" ", title)
    if units:
        unit = units[-1]
    else:
        name, unit = _split_off_unit(name)
    return Label(_first_role([name, *symbols]), unit)


def _without_gloss(brackets: re.Match[str]) -> str:
    """Drop a gloss that follows a unit, as in `(m, dari muka tanah)` or `(kg/cm2 konus)`."""
    first_word = re.split(r"[ ,;]", brackets[1].strip())[0]
    if is_unit(first_word) and not is_unit(brackets[1]):
        return f"({first_word})"
    return brackets[0]


def _split_off_unit(title: str) -> tuple[str, str]:
    """Return the name and the unit of a title whose unit has no brackets, or else the title and no unit."""
    match = re.fullmatch(r"(?P<name>.*?\S)[\s_,]+(?P<unit>\S+)\s*", title)
    if match and is_unit(match["unit"]) and _role(match["name"]) and not _role(title):
        return match["name"], match["unit"]
    return title, ""


def _role(name: str) -> str | None:
    folded_name = folded(name)
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(folded_name)), None)


def _first_role(names: Sequence[str]) -> str | None:
    for name in names:
        role = _role(name)
        if role:
            return role
    return None


def is_data(cells: dict[int, Cell]) -> bool:
    """Return whether a row holds a figure. The three titles of SPT increments, such as `0-15`, are no figures."""
    texts = {column: cell.text for column, cell in cells.items()}
    increments = _increment_roles(texts)
    return any(
        len(text) <= _MAX_FIGURE_LENGTH and _FIGURE.fullmatch(text)
        for column, text in texts.items()
        if column not in increments
    )


def _increment_roles(texts: dict[int, str]) -> dict[int, str]:
    """Return the roles of three neighbouring columns that are titled as the increments of an SPT, by column."""
    for first in texts:
        columns = range(first, first + len(INCREMENT_ROLES))
        titles = " ".join(folded(texts.get(column, "")[:_MAX_FIGURE_LENGTH]) for column in columns)
        if re.sub(r"\bn|[cm]m\b", "", titles) in _INCREMENT_TITLES:
            return dict(zip(columns, INCREMENT_ROLES, strict=True))
    return {}


def find_headers(grid: Grid, account: Account) -> list[Header]:
    """Return the header of each table on a worksheet. Tables may stand under each other or side by side.

    A header is a row that names a depth, with the rows under it that hold only more names and units.
    """
    row_numbers = list(grid.rows)
    headers: list[Header] = []
    for position, first_row in enumerate(row_numbers):
        is_in_last_header = bool(headers) and first_row <= headers[-1].last_row
        if is_in_last_header or is_data(grid.rows[first_row]) or not _names_a_depth(grid, first_row, account):
            continue
        rows_below = row_numbers[position + 1 : position + _MAX_HEADER_ROWS]
        header_rows = [first_row, *takewhile(lambda row: not is_data(grid.rows[row]), rows_below)]
        for span, titled in _tables(_titled_columns(grid, header_rows, account)):
            headers.append(Header(first_row, header_rows[-1], span, titled))
    return headers


def _names_a_depth(grid: Grid, row: int, account: Account) -> bool:
    for column, cell in grid.rows[row].items():
        if label_of(cell.text).role == "depth" or account.gives_role("depth", column_place(grid, column), cell.text):
            return True
    return False


def _tables(columns: list[Column]) -> list[tuple[range, list[Column]]]:
    """Return the span and the columns of each table. A depth starts another table if each of the two has a test."""
    tables: list[list[Column]] = [[]]
    for index, column in enumerate(columns):
        if column.role == "depth" and _is_a_log(tables[-1]) and _is_a_log(columns[index:]):
            tables.append([])
        tables[-1].append(column)
    if not _is_a_log(tables[0]):
        return []
    edges = [0, *(table[0].number for table in tables[1:]), _PAST_THE_LAST_COLUMN]
    return [(range(left, right), table) for (left, right), table in zip(pairwise(edges), tables, strict=True)]


def _is_a_log(columns: list[Column]) -> bool:
    roles = {column.role for column in columns}
    return "depth" in roles and not roles.isdisjoint(("qc", "n", "n3"))


def _titled_columns(grid: Grid, row_numbers: list[int], account: Account) -> list[Column]:
    """Return each column under these rows, with the role that its titles or the user's answer give it."""
    rows = [grid.rows[number] for number in row_numbers]
    texts_by_column = {}
    for number in sorted({column for cells in rows for column in cells}):
        texts_by_column[number] = list(dict.fromkeys(cells[number].text for cells in rows if number in cells))
    increments: dict[int, str] = {}
    for cells in rows:
        increments |= _increment_roles({number: cell.text for number, cell in cells.items()})
    columns = []
    for number, texts in texts_by_column.items():
        column = _labelled_column(number, texts)
        place = column_place(grid, number)
        title = answered_name(account, [column.title, *texts], place)
        role = account.answer(title, place).read_as or increments.get(number, column.role)
        columns.append(replace(column, title=title, role=role))
    return columns


def _labelled_column(number: int, texts: list[str]) -> Column:
    title = " ".join(text for text in texts if not is_unit(text) or _role(text))
    # The lowest name is the most exact, as with `N2` under a merged `SPT`.
    labels = [label_of(text) for text in reversed(texts)]
    role = next((label.role for label in labels if label.role), None)
    if len(texts) > 1:
        role = label_of(title).role or role
    unit = next((label.unit for label in labels if label.unit), "")
    return Column(number, title or texts[0], unit, role)
