"""Every value that a formula, a rule or a claim may name. Importing a module declares its values."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from kokoh.calc import claims, soil_ratios  # noqa: F401
from kokoh.calc.fem import deformation, limits  # noqa: F401
from kokoh.calc.measured import against_design, cores  # noqa: F401
from kokoh.calc.section import plausibility  # noqa: F401
from kokoh.calc.settlement import comparison  # noqa: F401
from kokoh.calc.site import agreement, along_road  # noqa: F401
from kokoh.calc.stability import bearing, long_term, seismic, staged, static  # noqa: F401
from kokoh.calc.tracing.values import DECLARED, find
from kokoh.calc.treatments import registry  # noqa: F401
from kokoh.schemas.text import Text

_IN_THE_PROJECT = ("project", "project inputs", "given")


@dataclass(frozen=True)
class Name:
    symbol: str
    unit: str
    name: Text
    part: str
    """Its chapter."""
    exists: str | None
    """The flag without which there is no such value."""
    per: tuple[str, ...]
    """What may follow its id, after a dot."""
    bare: bool
    kind: str
    choices: tuple[str, ...]
    in_project: bool
    """Rules on the project as a whole can name it."""


@lru_cache(maxsize=4096)
def name_of(value_id: str) -> Name | None:
    return _name(value_id, whole=True)


def _name(value_id: str, whole: bool) -> Name | None:
    value, place = find(value_id) or (None if whole else DECLARED.get(value_id), {})
    if value is None:
        return None
    (label, symbol), group, about = value.named_at(place), value.group, value.about
    exists, per = group.exists.name if group.exists else None, tuple(a.name for a in value.per if a.pattern)
    return Name(
        symbol,
        about.unit,
        label,
        group.name,
        exists,
        per,
        about.bare,
        value.kind,
        about.choices,
        group.name in _IN_THE_PROJECT,
    )


def _all_names() -> dict[str, Name]:
    names = {}
    for value in DECLARED.values():
        endings = [axis for axis in value.per if not axis.pattern]
        for chosen in (one for count in range(len(endings) + 1) for one in combinations(endings, count)):
            key = value.id_at({axis: axis.name for axis in chosen})
            if name := _name(key, whole=False):
                names[key] = name
    return names


NAMES = _all_names()
