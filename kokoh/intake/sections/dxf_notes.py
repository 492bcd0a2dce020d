"""This module reads the scale notes of a drawing, and leaves out those that belong to another view."""

import re
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.sections.dxf_labels import Words
from kokoh.schemas.text import Text

_HORIZONTAL = r"(?:h|hor\w*|datar)"
_VERTICAL = r"(?:v|ver\w*|tegak)"
_DENOMINATOR = r"1 ?[:/] ?([1-9]\d?\.\d{3}|[1-9]\d{0,4})"
_PLAIN_SCALE = re.compile(rf"\b(?:skala|scale|skl)\b[ .:=]*{_DENOMINATOR}", re.I)
_OTHER_VIEW = re.compile(
    r"memanjang|\blong\w*|\bprofile\b|\bplan\b|denah|situasi|lay ?out|detail|\bpeta\b|\bmap\b", re.I
)
_THIS_VIEW = re.compile(r"melintang|cross|\bsta\b", re.I)
_TITLE_REACH = 4.0
"""The title of a view stands within this many text heights of its scale, up or down."""
_TITLE_SIDE_REACH = 25.0
_MOST_NOTES = 5_000

_OF_ANOTHER_VIEW = Text("it is the scale of another view", "skala untuk gambar lain")


class ScaleNotes(NamedTuple):
    """These are the scales that a drawing states for its cross-sections, each as the n of 1:n."""

    horizontal: set[int]
    """A scale that names no direction counts here too."""
    exaggerations: set[float]
    """These are all the vertical exaggerations that the notes allow."""
    texts: list[str]


def scale_notes(texts: Sequence[Words], account: Account) -> ScaleNotes:
    """Enter each scale note in the account, and return what those of the cross-sections state."""
    titles = [words for words in texts if _OTHER_VIEW.search(words.text) or _THIS_VIEW.search(words.text)]
    notes = [words for words in texts if _is_scale_note(words.text)][:_MOST_NOTES]
    is_ours: dict[str, bool] = {}
    for note in notes:
        is_ours[note.text] = is_ours.get(note.text, False) or not _is_of_another_view(note, titles)
    read = []
    for text, belongs in is_ours.items():
        role, why = ("scale_note", None) if belongs else (None, _OF_ANOTHER_VIEW)
        if account.enter("note", text, role, choices=("scale_note",), why=why).read_as:
            read.append(text)
    horizontal = {scale for text in read for scale in _directed_scales(text, _HORIZONTAL)}
    vertical = {scale for text in read for scale in _directed_scales(text, _VERTICAL)}
    plain = {scale for text in read for scale in _plain_scales(text)}
    exaggerations = {across / up for across, up in product(horizontal, vertical)}
    if plain:
        exaggerations.add(1.0)
    return ScaleNotes(horizontal | plain, exaggerations, read)


def _is_scale_note(text: str) -> bool:
    return bool(_PLAIN_SCALE.search(text) or _directed_scales(text, _HORIZONTAL) or _directed_scales(text, _VERTICAL))


def _is_of_another_view(note: Words, titles: Sequence[Words]) -> bool:
    """Return whether the note, or else the title that stands nearest to it, names a view other than a section."""
    nearby = [
        title
        for title in titles
        if abs(title.y - note.y) <= _TITLE_REACH * max(title.height, note.height)
        and abs(title.x - note.x) <= _TITLE_SIDE_REACH * max(title.height, note.height)
    ]
    title = min(nearby, key=lambda title: (title is not note, abs(title.y - note.y)), default=None)
    return bool(title and _OTHER_VIEW.search(title.text) and not re.search("melintang|cross", title.text, re.I))


def _plain_scales(text: str) -> set[int]:
    if _directed_scales(text, _HORIZONTAL) or _directed_scales(text, _VERTICAL):
        return set()
    return {int(denominator.replace(".", "")) for denominator in _PLAIN_SCALE.findall(text)}


def _directed_scales(text: str, direction: str) -> set[int]:
    """Return each n of a scale 1:n in this direction, whether it is written `H 1:200` or `1:200 (H)`."""
    direction_first = rf"\b{direction}\b[ .:=]*{_DENOMINATOR}"
    direction_last = rf"{_DENOMINATOR} ?\(?{direction}\b(?![ .:=]*1 ?:)"
    matches = re.findall(f"{direction_first}|{direction_last}", text, re.I)
    return {int((after or before).replace(".", "")) for after, before in matches}
