"""Checks one section, whole: values, checks, claims, remedies and margins."""

from kokoh.calc.design import NOTES
from kokoh.calc.drawing import drawing_of
from kokoh.calc.export import exported, with_their_groups
from kokoh.calc.scenarios import entries_of
from kokoh.coverage import uncovered_section
from kokoh.evaluation import Case
from kokoh.review.claims import audited
from kokoh.review.margins import with_margins
from kokoh.review.paving import paving, with_days
from kokoh.review.remedies import with_remedies
from kokoh.review.sensitivity import rests_on
from kokoh.schemas.result import SectionResult, verdict_of
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text, joined

_CORRELATED = Text(
    "Some parameters come from correlations and not from tests: {layers}.",
    "Sebagian parameter berasal dari korelasi, bukan dari pengujian: {layers}.",
)


def section_result(case: Case, remedies: bool, margins: bool) -> SectionResult:
    evaluation = case.evaluation()
    calc, checks = evaluation.calc, evaluation.checks(case.all_rule_ids)
    named = [*(key for check in checks.values() for key in check.values), *case.section.claims]
    values, surfaces = exported(calc, with_their_groups(calc, entries_of(calc, named), evaluation.scenarios_on))
    drawing = drawing_of(calc)
    cost, claims = case.searches.work.surfaces, audited(evaluation)
    if remedies:
        checks |= with_remedies(case, evaluation.checks(), cost)
    if margins:
        checks |= with_margins(evaluation, {key: checks[key] for key in case.rule_ids})
    checks |= with_days(evaluation, checks)
    listed = (*checks.values(), *uncovered_section(case.setting.topics, checks.values()))
    verdict = verdict_of(check.status for check in listed)
    return SectionResult(
        id=case.section.id,
        verdict=verdict,
        rests_on=rests_on(evaluation, listed) if remedies and verdict in ("pass", "review") else (),
        station=case.section.station,
        values=values,
        checks=listed,
        surfaces=surfaces,
        claims=claims,
        conditions=(*(one for one in calc.ledger.notes if isinstance(one, Text)), *_correlations(case.section)),
        notes=tuple(key for key in NOTES if key in calc.ledger.notes),
        drawing=drawing,
        paving=paving(evaluation, {check.id: check for check in listed}),
    )


def _correlations(section: Section) -> list[Text]:
    numbers = (number for number, layer in enumerate(section.ground.layers, 1) if layer.correlated)
    layers = [Text("layer {n}", "lapisan {n}").format(n=number) for number in numbers]
    return [_CORRELATED.format(layers=joined(layers))] if layers else []
