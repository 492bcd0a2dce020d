"""Recognises the headings of a laboratory's summary table."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.column_entries import answered_name
from kokoh.intake.grid import Cell
from kokoh.intake.site.headers import LOG_ROLES, MAX_TITLE_LENGTH, label_of
from kokoh.intake.site.lab import QUANTITIES
from kokoh.schemas.units import is_unit

Rows = dict[int, dict[int, Cell]]

RESULT_FIELDS = frozenset({*QUANTITIES, "unconfined"})
LOCATION_ROLES = ("point", "station", "depth", "bottom")
LAB_ROLES = (*LOCATION_ROLES, *QUANTITIES, "unconfined")
TABLE_ROLES = tuple(dict.fromkeys([*LOG_ROLES, *LAB_ROLES]))
"""One table may hold both a log and laboratory results, so the user may give a column any of these roles."""
AMBIGUOUS_STRENGTH = "?"
"""This stands for the field of a cohesion or a friction angle that may be either total or effective."""

_FIELDS = {
    "": r"kering|dry|jenuh|saturated|berat jenis|specific gravity|\bgs\b|γ ?d\b|γ ?sat|remoul?ded|residu|"
    r"sensitivi|optim|susut|shrink|liquidity|kecairan|akhir|final|\be ?(50|u|s)\b|modulus|regangan|strain|^st$|"
    r"(?<!tak )(?<!tidak )terganggu|\bdisturbed",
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
    "undrained_strength": r"(tak|tidak) ?terdrainase|undrained (shear|strength|cohesion)|niralir|vane|baling|"
    r"(kohesi|kuat geser) undrained|^[cs] ?u{1,2}$",
    "friction_angle": r"sudut geser|friction angle|^(φ|ϕ|ø|phi)$",
    "cohesion": r"kohesi|cohesion|^c$",
}
"""The first pattern that fits any part of a heading gives its field. The empty field catches the look-alikes."""
_UNDRAINED = re.compile(r"\buu\b|unconsolidated|total|tekan bebas|unconfined")
_EFFECTIVE = re.compile(r"[′'’]|\bcd\b|efektif|effective|geser langsung|direct shear")
_SHEAR_TEST = re.compile(r"tria[xk]s?ial|geser langsung|direct shear|\b(uu|cu|cd)\b.", re.I)
_TEST_NAME = re.compile(
    r"(?i:tria[xk]s?ial|\btx|geser langsung|direct shear|(?:un)?consolidated[ -](?:un)?drained|konsolidasi|"
    r"consolidation|oedometer|atterberg|\b(?:uu|cd|ds|uct|uji|test)\b)|\bCU\b(?=.)"
)
"""A symbol may follow the name of its test, as in `Triaxial UU c`."""
_PLAIN_QUALIFIER = re.compile(r"basah|wet|bulk|asli|alami|natural|undisturbed|tak terganggu|peak|puncak|awal|initial")
"""A column with such a name, under a heading that it shares with others, holds what that heading names."""
_POWER_OF_TEN = re.compile(r"[x×] ?10 ?\^?\(?(-\d)\)?|\b10\^?(-\d)\b|\b1?e(-\d)\b")
_SCRIPTS = str.maketrans("₀⁻¹⁴⁵−\uff08\uff09", "0-145-()")
_NUMBER = re.compile(r"[<>]? ?[-+]?[.,]?\d[\d.,]*(?: ?[ex×].{1,7})?(?: ?(?:-|–|s/d) ?[\d.,]+)?", re.I)
_SYMBOLS_THAT_LOOK_LIKE_UNITS = ("c", "cc", "n", "d")
_MAX_HEADER_ROWS = 4
_TEXTS_OF_A_FACT = 2
_ROWS_SEARCHED = 60
_MIN_FIGURES_IN_A_SAMPLE = 2


@dataclass(frozen=True)
class Heading:
    """A heading says which field a column holds. The field is None for a column that is not read."""

    field: str | None
    title: str
    unit: str
    texts: tuple[str, ...]
    factor: float
    """This is the power of ten in a heading such as `cv (×10⁻³ cm²/s)`."""


class LabHeader(NamedTuple):
    """This is the header of a summary, with its headings by column."""

    headings: dict[int, Heading]
    last_row: int


def find_lab_header(rows: Rows, account: Account, place_of: Callable[[int], str]) -> LabHeader | None:
    """Return the first header that stands over figures, and names a depth and a laboratory result.

    `place_of` gives the place of a column, by which the user may have answered for it.
    """
    row_numbers = list(rows)[:_ROWS_SEARCHED]
    is_data = [_has_figures(rows[number]) for number in row_numbers]
    for first_data in range(1, len(row_numbers)):
        if not is_data[first_data] or is_data[first_data - 1]:
            continue
        positions_above = range(max(first_data - _MAX_HEADER_ROWS, 0), first_data)
        rows_of_words = [rows[row_numbers[position]] for position in positions_above if not is_data[position]]
        headings = _headings(_without_facts([cells for cells in rows_of_words if not _is_title(cells)]))
        headings = {column: _answered(heading, account, place_of(column)) for column, heading in headings.items()}
        fields = {heading.field for heading in headings.values()}
        if "depth" in fields and fields & RESULT_FIELDS:
            return LabHeader(headings, last_row=row_numbers[first_data - 1])
    return None


def _answered(heading: Heading, account: Account, place: str) -> Heading:
    title = answered_name(account, [heading.title, *heading.texts], place)
    role = account.answer(title, place).read_as
    if role in LAB_ROLES:
        return replace(heading, title=title, field=role)
    return replace(heading, title=title)


def _has_figures(cells: dict[int, Cell]) -> bool:
    return sum(bool(_NUMBER.fullmatch(cell.text)) for cell in cells.values()) >= _MIN_FIGURES_IN_A_SAMPLE


def _without_facts(rows: list[dict[int, Cell]]) -> list[dict[int, Cell]]:
    """Return the rows of a header without those above it that state a fact, such as `Proyek | Jalan pesisir`."""
    while len(rows) > 1:
        texts = {cell.text for cell in rows[0].values()} - {":"}
        starts_at_the_left = min(rows[0]) <= min(min(cells) for cells in rows)
        names_a_depth = any(label_of(text).role == "depth" for text in texts)
        if len(texts) > _TEXTS_OF_A_FACT or not starts_at_the_left or names_a_depth:
            break
        rows = rows[1:]
    return rows


def _is_title(cells: dict[int, Cell]) -> bool:
    """Return whether a row has a single cell, which may be merged across the table."""
    return len({id(cell) for cell in cells.values()}) <= 1


def _headings(header_rows: list[dict[int, Cell]]) -> dict[int, Heading]:
    """Return the heading of each column. A shear test's name carries on to the strengths on its right."""
    headings = {}
    test_to_the_left = ""
    for column in sorted({column for cells in header_rows for column in cells}):
        texts = list(dict.fromkeys(cells[column].text[:MAX_TITLE_LENGTH] for cells in header_rows if column in cells))
        shared_texts = {cells[column].text for cells in header_rows if _is_shared(cells, column)}
        test_above = next((text for text in texts if _SHEAR_TEST.search(text + " ")), None)
        if test_above:
            headings[column] = _heading(texts, shared_texts, test_to_the_left="")
            test_to_the_left = test_above
        else:
            headings[column] = _heading(texts, shared_texts, test_to_the_left)
            if headings[column].field not in (None, AMBIGUOUS_STRENGTH, "friction_angle", "cohesion"):
                test_to_the_left = ""
    return headings


def _is_shared(cells: dict[int, Cell], column: int) -> bool:
    """Return whether a heading stands over a neighbouring column too."""
    return column in cells and cells[column] in (cells.get(column - 1), cells.get(column + 1))


def _heading(texts: list[str], shared_texts: set[str], test_to_the_left: str) -> Heading:
    plain_texts = [_without_scripts(text) for text in texts]
    unit = _unit_among([phrase for text in plain_texts for phrase in _phrases(text)])
    all_words = " ".join([test_to_the_left, *texts]).lower()
    names = _names([text for text in texts if text not in shared_texts], unit)
    field = _result_field(names)
    is_look_alike = _result_field(_names(texts, unit)) == ""
    if is_look_alike or (field is None and all(_PLAIN_QUALIFIER.fullmatch(name) for name in names)):
        field = _result_field(_names(texts, unit))
    if not field:
        field = _location_field(texts, all_words)
    if field in ("cohesion", "friction_angle"):
        field = _strength_field(field, all_words)
    return Heading(field or None, title=" ".join(texts), unit=unit, texts=tuple(texts), factor=_factor(plain_texts))


def _names(texts: list[str], unit: str) -> list[str]:
    """Return each phrase of the texts that may name a result, as it stands and without the name of a test."""
    phrases = [phrase for text in texts for phrase in _phrases(_without_scripts(text)) if phrase != unit]
    without_tests = [_TEST_NAME.sub(" ", f"{phrase} ") for phrase in phrases if len(phrase.split()) > 1]
    names = [re.sub(r"[\W_]+", " ", phrase.lower()).strip() for phrase in (*phrases, *without_tests)]
    return [name for name in names if name]


def _without_scripts(text: str) -> str:
    """Return the text with plain digits in its subscripts and powers of ten. The ² and ³ of a unit stay."""
    return text.replace("10⁻²", "10-2").replace("10⁻³", "10-3").translate(_SCRIPTS)


def _factor(texts: list[str]) -> float:
    for text in texts:
        match = _POWER_OF_TEN.search(text)
        if match:
            return 10.0 ** int(match[1] or match[2] or match[3])
    return 1.0


def _phrases(text: str) -> list[str]:
    """Split a text at its brackets and commas, and before a unit that ends a phrase."""
    phrases: list[str] = []
    for part in re.split(r"[()\[\],]", _POWER_OF_TEN.sub(" ", text)):
        phrase = part.strip()
        if _ends_in_unit(phrase):
            phrases += phrase.rsplit(" ", 1)
        elif phrase:
            phrases.append(phrase)
    return phrases


def _ends_in_unit(phrase: str) -> bool:
    last_word = phrase.rpartition(" ")[2]
    if " " not in phrase or not is_unit(last_word):
        return False
    return last_word in ("%", "°", "m") or "/" in last_word or last_word.lower().endswith("pa")


def _unit_among(phrases: list[str]) -> str:
    for phrase in reversed(phrases):
        if is_unit(phrase) and phrase.lower() not in _SYMBOLS_THAT_LOOK_LIKE_UNITS:
            return phrase
    return ""


def _result_field(names: list[str]) -> str | None:
    """Return the field that these names give. A symbol is more exact than words, as in `Unconfined (cu)`."""
    fields = [field for field, pattern in _FIELDS.items() if any(re.search(pattern, name) for name in names)]
    symbols = {name.replace(" ", "") for name in names} | {name.rpartition(" ")[2] for name in names}
    if fields[:1] == ["unconfined"] and "qu" not in symbols and symbols & {"c", "cu", "su"}:
        return "undrained_strength"
    return next(iter(fields), None)


def _location_field(texts: list[str], all_words: str) -> str | None:
    """Return the role of a column that says where a sample was taken."""
    roles = [label_of(text).role for text in reversed(texts)]
    role = next(filter(None, roles), None)
    if role in ("point", "station", "depth", "bottom"):
        return role
    if "kedalaman" in all_words or "depth" in all_words:
        return role or "depth"
    return None


def _strength_field(field: str, all_words: str) -> str | None:
    """Return the field of a cohesion or a friction angle, by the kind of test that gave it."""
    if _EFFECTIVE.search(all_words):
        return field
    if not _UNDRAINED.search(all_words):
        return AMBIGUOUS_STRENGTH
    if field == "cohesion":
        return "undrained_strength"
    return None
