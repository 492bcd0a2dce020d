"""Sets the designer's own figures beside ours."""

from collections import deque
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any, NamedTuple, get_args

from kokoh.calc.catalogue import Catalogue
from kokoh.calc.claims import Figure, compared
from kokoh.calc.scenarios import entry_of
from kokoh.calc.stability.audit import fs_given_method, judged_counterpart
from kokoh.calc.tracing.calculation import Calculation, Entry
from kokoh.calc.tracing.trail import in_order, inputs_of, tidy
from kokoh.evaluation import Evaluation, catalogue_of
from kokoh.schemas.claim_names import claimed_id
from kokoh.schemas.fields import ClaimedFigure
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import Problem, UnreadableError
from kokoh.schemas.result import Claim
from kokoh.schemas.submission import ELEMENT_VALUES, SiteClass
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.units import converted
from kokoh.schemas.walk import value_at

_SMALLER_FLATTERS = ("settlement_", "fe_", "t90", "placed_height", "soft_thickness")
_LARGER_FLATTERS = (
    "fs_",
    "degree",
    "strength_at_",
    "bearing_ultimate",
    "settlement_share",
    "height_one_go",
    "kh_critical",
)
"""A claim on a value whose id starts so flatters the design in that direction, even where no check moves with it."""
_LEAST_SHIFT = 0.002
"""A utilisation that moves by less than this has moved only by the scatter of the search."""
_MOST_CLAIMS_READ = 300
_TWICE = Text(
    "This is the same figure as {name}. Keep one of them.", "Ini besaran yang sama dengan {name}. Hapus salah satunya."
)
_UNKNOWN_ID = Text("No value has this id.", "Tidak ada nilai dengan id ini.")


class _Consequence(NamedTuple):
    """What follows if the claim stands in place of our figure."""

    changes_outcome: bool = False
    is_unsafe: bool | None = None
    """A claim is unsafe if it flatters the design. This is None where that cannot be told."""


def claim_problems(data: Any, catalogue: Catalogue) -> Iterator[Problem]:
    """Yield what is wrong with the claims. The data is not yet validated, so that these come with all other errors."""
    sections = value_at(data, ("sections",))
    if not isinstance(sections, list | tuple):
        return
    for index in range(len(sections)):
        claims = value_at(sections, (index, "claims"))
        if not isinstance(claims, Mapping):
            continue
        seen: dict[str, str] = {}
        for value_id, typed in islice(claims.items(), _MOST_CLAIMS_READ):
            first_name = seen.setdefault(claimed_id(str(value_id)), str(value_id))
            if first_name != str(value_id):
                yield Problem(f"sections[{index}].claims.{value_id}", _TWICE.format(name=quoted(first_name)))
            if message := _fault_in(claimed_id(str(value_id)), typed, catalogue):
                key = str(value_id) if message.en.startswith(_UNKNOWN_ID.en) else None
                yield Problem(f"sections[{index}].claims.{value_id}", message, key=key)


def _fault_in(value_id: str, typed: Any, catalogue: Catalogue) -> Text | None:
    name = catalogue.lookup(value_id)
    if name is None or name.kind == "flag" or name.group in ("project", "claims"):
        return _UNKNOWN_ID + nearest(value_id, list(_example_ids(catalogue)))
    if name.kind == "number":
        try:
            reading = Reading(ClaimedFigure().read(typed))
            converted(reading.number, reading.unit, name.unit)
        except UnreadableError as error:
            return error.message
    return None


def _example_ids(catalogue: Catalogue) -> Iterator[str]:
    """Yield an id for each value. One that needs a layer's or a stage's number has the first."""
    for value_id, name in catalogue.names.items():
        if name.kind == "flag":
            continue
        if name.bare:
            yield value_id
        else:
            yield f"{value_id}.1"


def audited(evaluation: Evaluation) -> tuple[Claim, ...]:
    """Return each of the section's claims beside our figure, with what follows from any difference."""
    calc = evaluation.calc
    typed = evaluation.case.section.claims
    figures = {value_id: compared(calc, value_id, text) for value_id, text in typed.items()}
    differing = {figure.entry for figure in figures.values() if not figure.agrees}
    claims = []
    for value_id, figure in figures.items():
        name = catalogue_of(evaluation.case.registry).lookup(value_id)
        assert name is not None
        consequence = _consequence(evaluation, value_id, figure)
        claims.append(
            Claim(
                id=value_id,
                claimed=figure.claimed,
                computed=figure.computed,
                agrees=figure.agrees,
                changes_outcome=consequence.changes_outcome,
                typed=typed[value_id],
                name=name.name,
                unit=name.unit,
                unsafe=consequence.is_unsafe,
                trail=_trail(calc, figure, differing),
                held_against=figure.held_against,
                held_figure=figure.held_figure,
            )
        )
    return tuple(_beside_the_judged_factor(calc, claim) for claim in claims)


def _beside_the_judged_factor(calc: Calculation, claim: Claim) -> Claim:
    """Return the claim with the factor that Kokoh judges, if it is the designer's own factor of safety."""
    if claim.id != fs_given_method.name:
        return claim
    judged_id = judged_counterpart(calc)
    entry = entry_of(calc, judged_id)
    judged = None
    if entry is not None and entry.is_known:
        judged = tidy(entry.outcome)
    return claim.model_copy(update={"judged_id": judged_id, "judged": judged})


def _can_stand_in(value_id: str, claimed: float | str) -> bool:
    """Of the values that are text, only a site class leads to any other."""
    if value_id == "site_class":
        return claimed in get_args(SiteClass)
    return not isinstance(claimed, str)


def _consequence(evaluation: Evaluation, value_id: str, figure: Figure) -> _Consequence:
    if figure.computed is None or figure.claimed == figure.computed or not _can_stand_in(value_id, figure.claimed):
        return _Consequence()
    case = evaluation.case
    rule_ids = case.rule_ids
    if value_id.startswith(ELEMENT_VALUES):
        rule_ids = case.second_opinions
    ours = evaluation.checks(rule_ids)
    theirs = case.sketch().evaluation({value_id: figure.claimed}).checks(rule_ids)
    pairs = [(ours[rule_id], theirs[rule_id]) for rule_id in rule_ids]
    changes_outcome = any(our.status != their.status for our, their in pairs)
    shifts = [their.weight - our.weight for our, their in pairs if our.weight and their.weight]
    largest_shift = max(shifts, key=abs, default=0.0)
    if abs(largest_shift) > _LEAST_SHIFT or isinstance(figure.claimed, str):
        return _Consequence(changes_outcome, is_unsafe=largest_shift < 0)
    is_larger = figure.claimed > float(figure.computed)
    if value_id.startswith(_LARGER_FLATTERS):
        return _Consequence(changes_outcome, is_unsafe=is_larger)
    if value_id.startswith(_SMALLER_FLATTERS):
        return _Consequence(changes_outcome, is_unsafe=not is_larger)
    return _Consequence(changes_outcome)


def _trail(calc: Calculation, figure: Figure, differing: set[Entry]) -> tuple[str, ...]:
    """Return the ids on the shortest path back through the formulas to the earliest claim that differs."""
    if figure.agrees:
        return ()
    paths: dict[Entry, tuple[str, ...]] = {figure.entry: (figure.entry.id,)}
    waiting = deque([figure.entry])
    while waiting:
        entry = waiting.popleft()
        for earlier in inputs_of(entry):
            if earlier not in paths:
                paths[earlier] = (*paths[entry], earlier.id)
                waiting.append(earlier)
    earliest = in_order(calc, differing.intersection(paths))[0]
    return paths[earliest]
