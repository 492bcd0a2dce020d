"""This module reads the words and the figures in one row of a surveyor's table."""

import re

from kokoh.intake.grid import Cell
from kokoh.intake.sections.line_names import LineName, line_named
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted, is_unit

# These are the words by which a column or a row is known.
STATION = r"\b(sta|station|stasiun|chainage|km)\b"
OFFSET = r"\b(offset|jarak|distance|x)\b"
LEVEL = r"\b(elevasi|elev|elv|elevation|level|tinggi|ketinggian|z|y|rl)\b"
TOTAL = r"^(total|jumlah|rata)"
DIFFERENCE = r"\b(delta|selisih|beda|antar|partial|parsial|interval|diff\w*|d[xyzh]|δ\w?|alat|instrument|rambu)\b"
"""A column or a row with one of these words holds steps from point to point, or readings of the instrument."""
_LONGEST_TITLE = 200

LEFT = re.compile(r"^(?:l|ki|kiri|left)\b\.?|(?<![a-z])(?:l|ki|kiri|left)\.?$", re.I)
_RIGHT = re.compile(r"^(?:r|ka|kanan|right)\b\.?|(?<![a-z])(?:r|ka|kanan|right)\.?$", re.I)
FIGURE = re.compile(r"[-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d{1,2})?")
WRITTEN_STATION = re.compile(r"\d{1,5} ?\+ ?\d[\d.,]*")
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_UNIT_WORD = re.compile(r"\b(mm|cm|ft|feet|km)\b", re.I)
_CENTRELINE = ("cl", "as", "℄")
_FEWEST_OFFSETS = 3
"""A row needs this many figures to be a row of offsets."""
_LARGEST_FIGURE = 3000.0
"""An offset or a level of more than this many metres is taken to be in the wrong unit."""

NO_OFFSET = Text("This level has no offset. Give it.", "Elevasi ini tanpa jarak. Lengkapilah.")
WHICH_LINE = Text(
    "{name} mentions the {role}, but may mean something else. In the mapping give it `ground`, `design`, `water` or "
    "`unread`, or reword it.",
    "{name} menyebut {role}, tetapi mungkin bermaksud lain. Dalam pemetaan tetapkan `ground`, `design`, `water`, atau "
    "`unread`, atau ubah kata-katanya.",
)
_TOO_FAR = Text("{typed} is too large. Give it in metres.", "{typed} terlalu besar. Isikan dalam meter.")


class SurveyRow:
    """This class holds the texts of one row by column, and tells its figures from its words."""

    def __init__(self, number: int, cells: dict[int, Cell], place: int | str) -> None:
        for cell in cells.values():
            if isinstance(cell.content, UnreadableError):
                raise cell.content
        self.number = number
        self.place = place
        self.texts = {column: cell.text for column, cell in cells.items() if cell.text not in "-–—"}
        self.figures = {column: text for column, text in self.texts.items() if is_figure(text)}
        words = [text for column, text in self.texts.items() if column not in self.figures]
        self.caption = " ".join(dict.fromkeys(words))
        """The caption is all that the row says besides its figures."""
        self.name = " ".join(WRITTEN_STATION.sub("", self.caption).split())
        self.has_station = any(WRITTEN_STATION.search(text) for text in self.texts.values())
        self.mentions_offsets = mentions(self.caption, OFFSET)
        self.mentions_levels = mentions(self.caption, LEVEL) or surveyed_line(self.caption) is not None

    def is_units(self) -> bool:
        """Return whether the row holds nothing but units."""
        return not self.figures and all(is_unit(text) for text in self.texts.values())

    def lists_offsets(self) -> bool:
        """Return whether the row has enough figures for offsets. A mark for the centreline counts as one of them."""
        offset_count = len(self.figures)
        if any(text.casefold() in _CENTRELINE for text in self.texts.values()):
            offset_count += 1
        return offset_count >= _FEWEST_OFFSETS


def mentions(text: str, pattern: str) -> bool:
    """Return whether a title holds one of the words of a pattern."""
    words = re.sub(r"[\W_]+", " ", text[:_LONGEST_TITLE].casefold())
    return bool(re.search(pattern, words))


def surveyed_line(text: str) -> LineName | None:
    """Return the line that a text names or mentions. A centreline is no line in a survey."""
    name = line_named(re.sub(r"\b(cl|as)\b", " ", text, flags=re.IGNORECASE))
    if name and name.role != "centre":
        return name
    if mentions(text, r"\btanah\b"):
        return line_named(f"{text} ground")
    return None


def unit_in(title: str) -> str:
    """Return the unit that a title writes, which is empty if it writes none."""
    for match in _IN_BRACKETS.finditer(title):
        if is_unit(match[1]) and match[1].lower() not in ("y", "l", "d", "n"):
            return match[1]
    word = _UNIT_WORD.search(title.replace("_", " "))
    if word:
        return word[1].lower()
    return ""


def is_figure(text: str) -> bool:
    """Return whether a text is a figure, with or without its side of the road."""
    return bool(FIGURE.fullmatch(_without_side(text).strip()))


def _without_side(text: str) -> str:
    return _RIGHT.sub("", LEFT.sub("", text))


def metres_in(text: str, unit: str) -> float:
    """Return an offset or a level in metres. An offset that is marked as left is negative."""
    if text.casefold() in _CENTRELINE:
        return 0.0
    reading = Reading(_without_side(text))
    metres = converted(reading.number, reading.unit or unit, "m")
    if abs(metres) > _LARGEST_FIGURE:
        raise UnreadableError(_TOO_FAR.en, _TOO_FAR.id, typed=quoted(text))
    if LEFT.search(text):
        return -abs(metres)
    return metres
