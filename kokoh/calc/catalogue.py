"""Every value that a formula, a rule or a claim may name. Importing a module declares its values."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any

from kokoh.calc import claims, platform, soil_ratios  # noqa: F401
from kokoh.calc.fem import deformation, limits  # noqa: F401
from kokoh.calc.measured import against_design, cores  # noqa: F401
from kokoh.calc.section import plausibility  # noqa: F401
from kokoh.calc.settlement import by_hand, comparison  # noqa: F401
from kokoh.calc.site import (  # noqa: F401
    agreement,
    along_road,
    sampled,
)
from kokoh.calc.stability import (  # noqa: F401
    audit,
    bearing,
    by_stage,
    displacement,
    ground_around,
    long_term,
    seismic,
    staged,
    static,
)
from kokoh.calc.tracing.calculation import Index
from kokoh.calc.tracing.values import DECLARED, Value, find
from kokoh.calc.treatments import registry  # noqa: F401
from kokoh.schemas.rule import Scenario
from kokoh.schemas.text import Text

_IN_THE_PROJECT = ("project", "project inputs", "given")


@dataclass(frozen=True)
class Name:
    """What is known of a value before anything is calculated."""

    symbol: str
    unit: str
    name: Text
    group: str
    exists: str | None
    """Where this flag is false, a design has no such value."""
    per: tuple[str, ...]
    """A position along each of these axes may follow its id, after a dot."""
    bare: bool
    kind: str
    choices: tuple[str, ...]
    in_project: bool
    """Rules on the project as a whole can name it."""


class Catalogue:
    """The declared values, and the ids that the suffixes of some scenarios add to them."""

    def __init__(self, scenarios: Iterable[Scenario] = ()) -> None:
        self._suffixes = {scenario.id: scenario for scenario in scenarios if scenario.label}

    def lookup(self, value_id: str) -> Name | None:
        """Return what an id stands for, or None if it stands for nothing."""
        reference = find(value_id, tuple(self._suffixes))
        if reference is None:
            return None
        return _name(reference.value, reference.at, [self._suffixes[suffix] for suffix in reference.suffixes])

    @cached_property
    def names(self) -> dict[str, Name]:
        """Every value by its id with no position, and again under the scenarios that report it."""
        names = {}
        for value in DECLARED.values():
            reporting = [scenario for scenario in self._suffixes.values() if value.is_among(scenario.reports)]
            for count in range(len(reporting) + 1):
                for scenarios in combinations(reporting, count):
                    names[value.id_at({}, scenarios)] = _name(value, {}, scenarios)
        return names

    @property
    def groups(self) -> set[str]:
        """The names of the value groups."""
        return {value.group.name for value in DECLARED.values()}


def _name(value: Value[Any], index: Index, scenarios: Sequence[Scenario]) -> Name:
    name, symbol = value.named_at(index, scenarios)
    return Name(
        symbol=symbol,
        unit=value.about.unit,
        name=name,
        group=value.group.name,
        exists=value.group.exists.name if value.group.exists else None,
        per=tuple(axis.name for axis in value.per),
        bare=value.about.bare,
        kind=value.kind,
        choices=value.about.choices,
        in_project=value.group.name in _IN_THE_PROJECT,
    )
