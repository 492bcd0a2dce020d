"""A standard penetration test as crews write it: `12`, `>50`, `50/10`, or blows for each increment such as `2/15`."""

import re
from dataclasses import dataclass

from kokoh.schemas.site import REFUSAL

_COUNT = re.compile(r"([>≥]=? ?)?(\d{1,3})( ?\+)?(?: ?/ ?(\d{1,3}(?:[.,]\d{1,3})?) ?(cm|mm)?)?")
_SANK = re.compile(r"wo[hr]|sw|self.?weight|berat sendiri|amblas|turun sendiri|rods? sank", re.I)
_FEWEST_TO_STOP = 10
"""No test is stopped on fewer blows, so a short drive with fewer is no refusal."""


@dataclass(frozen=True)
class Blows:
    count: float
    is_stopped: bool = False


def blows_in(text: str, centimetres: float) -> Blows | None:
    """Over a drive that should be that long. None where the text is no count."""
    if text.lower() in ("r", "refusal"):
        return Blows(REFUSAL, True)
    if _SANK.fullmatch(text):
        return Blows(0.0)
    if not (match := _COUNT.fullmatch(text)):
        return None
    count = float(match[2])
    driven = float((match[4] or str(centimetres)).replace(",", "."))
    driven /= 10 if match[5] == "mm" or (not match[5] and driven > 60) else 1
    if driven > centimetres:
        return Blows(round(count * centimetres / driven, 1))
    return Blows(count, bool(match[1] or match[3]) or (driven < centimetres and count >= _FEWEST_TO_STOP))


def summed(increments: list[str]) -> Blows | None:
    """N from the seating drive and the two that count."""
    first, second, third = (blows_in(text, 15) for text in increments)
    if second and third:
        return Blows(second.count + third.count, second.is_stopped or third.is_stopped)
    if stopped := next((one for one in (second, first) if one and one.is_stopped), None):
        return stopped
    # One blow may drive the sampler through all three.
    return blows_in(increments[0], 30) if re.search(r"/ ?45", increments[0]) and not any(increments[1:]) else None
