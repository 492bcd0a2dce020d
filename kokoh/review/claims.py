"""Sets the designer's own figures beside ours."""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from kokoh.calc.export import tidy
from kokoh.calc.names import NAMES, Name, name_of
from kokoh.calc.section import calculate
from kokoh.calc.sheet import Sheet
from kokoh.calc.sources import RULING
from kokoh.evaluation import Evaluation
from kokoh.schemas.fields import ClaimedFigure
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import Problem, UnreadableError
from kokoh.schemas.result import Claim
from kokoh.schemas.text import Text, nearest
from kokoh.schemas.units import converted
from kokoh.schemas.walk import value_at
from kokoh.schemas.words import choice_for

_COUNTED = Text(
    "A figure agrees if it is within 2 % of ours, or half its last typed digit",
    "Suatu angka sesuai bila selisihnya paling banyak 2 %, atau setengah digit terakhir yang diketik",
)
_SMALLER_FLATTERS = ("settlement_", "t90", "placed_height", "soft_thickness")
_LARGER_FLATTERS = ("fs_", "settlement_share", "height_one_go", "kh_critical")


@dataclass(frozen=True)
class _Figure:
    claimed: float | str
    computed: float | str | None
    agrees: bool


def _claimable(value_id: str) -> Name | None:
    name = name_of(value_id)
    return name if name and name.kind != "flag" and name.part not in ("project", "claims") else None


def claim_problems(data: Any) -> Iterator[Problem]:
    """On the data as read, so that they come with all the other errors."""
    sections = value_at(data, ("sections",))
    for index in range(len(sections)) if isinstance(sections, list | tuple) else ():
        claims = value_at(sections, (index, "claims"))
        for key, typed in list(claims.items())[:300] if isinstance(claims, Mapping) else ():
            path, name = f"sections[{index}].claims.{key}", _claimable(str(key))
            try:
                if name is None:
                    known = [
                        f"{other}.1" if not word.bare else other for other, word in NAMES.items() if word.kind != "flag"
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
    job, typed = evaluation.job, evaluation.case.section.claims
    if not typed:
        return ()
    calculate(job, typed)
    figures = {key: _figure(job.sheet, key, text, job.parameter("claim_tolerance")) for key, text in typed.items()}
    differing = {key for key, figure in figures.items() if not figure.agrees}
    job.sheet.record("claims_differing", len(differing), RULING, _COUNTED)
    claims = []
    for key, figure in figures.items():
        name, (changes, unsafe) = name_of(key) or NAMES[key], _consequence(evaluation, key, figure)
        claims.append(
            Claim(
                **vars(figure),
                id=key,
                changes_outcome=changes,
                typed=typed[key],
                name=name.name,
                unit=name.unit,
                unsafe=unsafe,
                trail=_trail(job.sheet, key, differing) if key in differing else (),
            )
        )
    return tuple(claims)


def _figure(sheet: Sheet, value_id: str, typed: str, tolerance: float) -> _Figure:
    name, ours = name_of(value_id) or NAMES[value_id], sheet.entries[value_id].value if value_id in sheet else None
    if name.kind == "text":
        agrees = ours is not None and choice_for(typed, [str(ours)]) is not None
        return _Figure(str(ours) if agrees else typed, None if ours is None else str(ours), agrees)
    reading = Reading(typed)
    claimed = converted(reading.number, reading.unit, name.unit)
    last_digit = abs(converted(reading.number + reading.last_digit, reading.unit, name.unit) - claimed)
    if ours is None:
        return _Figure(claimed, None, False)
    ours = float(ours)
    # `1.233` for a force of 1233 has a thousands separator.
    if reading.as_thousands and name.unit.startswith(("kPa", "kN", "days")) and abs(ours) > 30 * abs(claimed):
        claimed, last_digit = claimed * 1000, last_digit * 1000
    return _Figure(claimed, tidy(ours), abs(claimed - ours) <= max(tolerance * abs(ours), last_digit / 2) * (1 + 1e-9))


def _consequence(evaluation: Evaluation, value_id: str, figure: _Figure) -> tuple[bool, bool | None]:
    """Whether a status changes with the claim in place of our figure, and whether the claim flatters the design."""
    if (
        figure.computed is None
        or figure.claimed == figure.computed
        or (isinstance(figure.claimed, str) and value_id != "site_class")
    ):
        return False, None
    if value_id == "site_class" and figure.claimed not in NAMES["site_class_declared"].choices:
        return False, None
    ours, theirs = (
        evaluation.checks(),
        evaluation.case.sketch().evaluation(overrides={value_id: figure.claimed}).checks(),
    )
    changes = any(check.status != theirs[key].status for key, check in ours.items())
    shifts = [theirs[key].weight - check.weight for key, check in ours.items() if check.weight and theirs[key].weight]
    largest = max(shifts, key=abs, default=0.0)
    if abs(largest) > 0.002 or isinstance(figure.claimed, str):
        return changes, largest < 0
    is_larger = figure.claimed > float(figure.computed)
    return changes, is_larger if value_id.startswith(_LARGER_FLATTERS) else not is_larger if value_id.startswith(
        _SMALLER_FLATTERS
    ) else None


def _trail(sheet: Sheet, start: str, differing: set[str]) -> tuple[str, ...]:
    """The shortest way back through the formulas to the earliest claim that differs."""
    ways: dict[str, tuple[str, ...]] = {start: (start,)}
    waiting = deque([start] if start in sheet else [])
    while waiting:
        key = waiting.popleft()
        for earlier in sheet.entries[key].inputs:
            if earlier not in ways:
                ways[earlier] = (*ways[key], earlier)
                waiting.append(earlier)
    return next((ways[key] for key in sheet.entries if key in ways and key in differing), (start,))
