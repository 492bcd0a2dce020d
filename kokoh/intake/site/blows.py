"""Reads an SPT as crews write it: `12`, `>50`, `50/10`, or blows for each increment such as `2/15`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from kokoh.schemas.site import REFUSAL

INCREMENT_CM = 15
TEST_DRIVE_CM = 30

_COUNT = re.compile(
    r"(?P<at_least>[>≥]=? ?)?(?P<blows>\d{1,3})(?P<or_more> ?\+)?"
    r"(?: ?/ ?(?P<driven>\d{1,3}(?:[.,]\d{1,3})?) ?(?P<unit>cm|mm)?)?"
)
_SANK = re.compile(r"wo[hr]|sw|self.?weight|berat sendiri|amblas|turun sendiri|rods? sank", re.I)
FEWEST_BLOWS_TO_STOP = 25
"""A short drive counts as a refusal only if the test took at least this many blows."""
_BLOWS_WITHOUT_ADVANCE = 10
"""A test is also stopped when this many blows do not move the sampler at all (ASTM D1586)."""
_LONGEST_DRIVE_CM = 60
"""A longer drive that has no unit is in millimetres."""


@dataclass(frozen=True)
class Blows:
    """This is a blow count. If the test was stopped, the true count is at least as high."""

    count: float
    is_stopped: bool = False
    is_short: bool = False
    """The drive was shorter than it should be."""


def blows_in(text: str, full_drive_cm: float) -> Blows | None:
    """Return the blows over a drive of this length, or None if the text is not a count."""
    if text.lower() in ("r", "refusal"):
        return Blows(REFUSAL, is_stopped=True)
    if _SANK.fullmatch(text):
        return Blows(0.0)
    match = _COUNT.fullmatch(text)
    if not match:
        return None
    count = float(match["blows"])
    driven_cm = full_drive_cm
    if match["driven"]:
        driven_cm = _centimetres(match["driven"], match["unit"])
    if driven_cm > full_drive_cm:
        return Blows(round(count * full_drive_cm / driven_cm, 1))
    is_lower_bound = bool(match["at_least"] or match["or_more"])
    is_short = driven_cm < full_drive_cm
    fewest_blows = FEWEST_BLOWS_TO_STOP if driven_cm else _BLOWS_WITHOUT_ADVANCE
    return Blows(count, is_stopped=is_lower_bound or (is_short and count >= fewest_blows), is_short=is_short)


def _centimetres(typed: str, unit: str | None) -> float:
    length = float(typed.replace(",", "."))
    if unit == "mm" or (not unit and length > _LONGEST_DRIVE_CM):
        return length / 10
    return length


def blows_from_increments(increments: Sequence[str]) -> Blows | None:
    """Return N from three increments, which are the seating drive and the two that count."""
    seating, second, third = (blows_in(text, INCREMENT_CM) for text in increments)
    driven = [blows for blows in (seating, second, third) if blows]
    has_many_blows = sum(blows.count for blows in driven) >= FEWEST_BLOWS_TO_STOP
    is_stopped = bool(driven) and (driven[-1].is_stopped or (driven[-1].is_short and has_many_blows))
    if second and third:
        return Blows(second.count + third.count, is_stopped=second.is_stopped or is_stopped)
    if is_stopped:
        return Blows(driven[-1].count, is_stopped=True)
    # One blow may drive the sampler through all three increments, which is written `1/45`.
    if re.search(r"/ ?45", increments[0]) and not any(increments[1:]):
        return blows_in(increments[0], TEST_DRIVE_CM)
    return None
