"""Sets the designer's own figures beside ours."""

from collections import deque
from collections.abc import Iterator, Mapping
from typing import Any, get_args

from kokoh.calc.catalogue import Catalogue, Name
from kokoh.calc.claims import Figure, compared
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.trail import in_order, inputs_of
from kokoh.evaluation import Evaluation, catalogue_of
from kokoh.schemas.fields import ClaimedFigure
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import Problem, UnreadableError
from kokoh.schemas.result import Claim
from kokoh.schemas.submission import ELEMENT_VALUES, SiteClass
from kokoh.schemas.text import Text, nearest
from kokoh.schemas.units import converted
from kokoh.schemas.walk import value_at

_SMALLER_FLATTERS = ("settlement_", "fe_", "t90", "placed_height", "soft_thickness")
_LARGER_FLATTERS = ("fs_", "settlement_share", "height_one_go", "kh_critical")


def _claimable(value_id: str, catalogue: Catalogue) -> Name | None:
    name = catalogue.lookup(value_id)
    return name if name and name.kind != "flag" and name.group not in ("project", "claims") else None


def claim_problems(data: Any, catalogue: Catalogue) -> Iterator[Problem]:
    """On the data as read, so that they come with all the other errors."""
    sections = value_at(data, ("sections",))
    for index in range(len(sections)) if isinstance(sections, list | tuple) else ():
        claims = value_at(sections, (index, "claims"))
        for key, typed in list(claims.items())[:300] if isinstance(claims, Mapping) else ():
            path, name = f"sections[{index}].claims.{key}", _claimable(str(key), catalogue)
            try:
                if name is None:
                    known = [
                        f"{other}.1" if not word.bare else other
                        for other, word in catalogue.names.items()
                        if word.kind != "flag"
                    ]
                    yield Problem(
                        path, Text("No value has this id.", "Tidak ada nilai dengan id ini.") + nearest(str(key), known)
                    )
                elif name.kind == "number":
                    reading = Reading(ClaimedFigure().read(typed))
                    converted(reading.number, reading.unit, name.unit)
            except UnreadableError as error:
                yield Problem(path, error.message)


def audited(evaluation: Evaluation) -> tuple[Claim, ...]:
    calc, typed = evaluation.calc, evaluation.case.section.claims
    figures = {key: compared(calc, key, text) for key, text in typed.items()}
    differing = {figure.entry for figure in figures.values() if not figure.agrees}
    claims = []
    for key, figure in figures.items():
        name = catalogue_of(evaluation.case.registry).lookup(key)
        assert name is not None
        changes, unsafe = _consequence(evaluation, key, figure)
        claims.append(
            Claim(
                id=key,
                claimed=figure.claimed,
                computed=figure.computed,
                agrees=figure.agrees,
                changes_outcome=changes,
                typed=typed[key],
                name=name.name,
                unit=name.unit,
                unsafe=unsafe,
                trail=() if figure.agrees else _trail(calc, figure.entry, differing),
            )
        )
    return tuple(claims)


def _consequence(evaluation: Evaluation, value_id: str, figure: Figure) -> tuple[bool, bool | None]:
    """Whether a status changes with the claim in place of our figure, and whether the claim flatters the design."""
    if (
        figure.computed is None
        or figure.claimed == figure.computed
        or (isinstance(figure.claimed, str) and value_id != "site_class")
    ):
        return False, None
    if value_id == "site_class" and figure.claimed not in get_args(SiteClass):
        return False, None
    case = evaluation.case
    rule_ids = case.second_opinions if value_id.startswith(ELEMENT_VALUES) else case.rule_ids
    ours, theirs = evaluation.checks(rule_ids), case.sketch().evaluation({value_id: figure.claimed}).checks(rule_ids)
    changes = any(check.status != theirs[key].status for key, check in ours.items())
    shifts = [theirs[key].weight - check.weight for key, check in ours.items() if check.weight and theirs[key].weight]
    largest = max(shifts, key=abs, default=0.0)
    if abs(largest) > 0.002 or isinstance(figure.claimed, str):
        return changes, largest < 0
    is_larger = figure.claimed > float(figure.computed)
    return changes, is_larger if value_id.startswith(_LARGER_FLATTERS) else not is_larger if value_id.startswith(
        _SMALLER_FLATTERS
    ) else None


def _trail(calc: Calculation, start: Entry, differing: set[Entry]) -> tuple[str, ...]:
    """The shortest way back through the formulas to the earliest claim that differs."""
    ways: dict[Entry, tuple[str, ...]] = {start: (start.id,)}
    waiting = deque([start])
    while waiting:
        entry = waiting.popleft()
        for earlier in inputs_of(entry):
            if earlier not in ways:
                ways[earlier] = (*ways[entry], earlier.id)
                waiting.append(earlier)
    return ways[in_order(calc, differing.intersection(ways))[0]]
