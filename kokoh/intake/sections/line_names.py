"""This module tells which line of a section a name means: that of a layer, a column, a row or a remark."""

import re
from typing import NamedTuple

from kokoh.intake.sections.surveyed import ROLE_WORDS, Role

_LONGEST_NAME = 200
_NEUTRAL = re.compile(
    r"\b(garis|lines?|layer|elevasi|elev|elv|el|elevation|level|tinggi|ketinggian|rl|muka|permukaan|tanah|surface|"
    r"profile?|prof|potongan|pot|melintang|cross|sections?|sect|sctn|xs|xsec|xsect|cs|jalan|road|badan|timbunan|fill|"
    r"embankment|grade|natural|original|table|top|new|baru|sta|kiri|kanan|left|right|ukur|survey|titik|point|of|"
    r"[a-z]|[cm]m|meter|dpl|mdpl|msl)\b"
)
"""These words may stand beside the name of a line without making it the name of something else."""


class LineName(NamedTuple):
    """A name that holds a line's word either names that line, or only mentions it, as `patok ROW rencana` does."""

    role: Role
    is_sure: bool


def line_named(text: str) -> LineName | None:
    """Return the line whose word a text holds, if any."""
    words = " ".join(re.sub(r"[\W_\d]+", " ", text[:_LONGEST_NAME].casefold()).split())
    for role, pattern in ROLE_WORDS.items():
        if re.search(pattern, words):
            rest = re.sub(pattern, " ", words)
            if role != "ground":
                # As in `finished ground` and `ground water`, the ground's word then only qualifies the other.
                rest = re.sub(r"\bground\b|muka tanah", " ", rest)
            return LineName(role, is_sure=not _NEUTRAL.sub("", rest).strip())
    return None
