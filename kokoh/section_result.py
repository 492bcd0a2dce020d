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
from kokoh.schemas.result import SectionResult, Sensitivity, verdict_of
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Text, joined

_CORRELATED = Text(
    "Some parameters come from correlations and not from tests: {layers}.",
    "Sebagian parameter berasal dari korelasi, bukan dari pengujian: {layers}.",
)


def section_result(case: Case, remedies: bool, margins: bool) -> SectionResult:
    """Return the result of one section. With `remedies`, a section that does not fail says what it rests on."""
    evaluation = case.evaluation()
    calc = evaluation.calc
    checks = evaluation.checks(case.all_rule_ids)
    value_ids = [value_id for check in checks.values() for value_id in check.values]
    entries = entries_of(calc, [*value_ids, *case.section.claims])
    values, surfaces = exported(calc, with_their_groups(calc, entries, evaluation.scenarios_on))
    drawing = drawing_of(calc)
    cost_of_check = case.searches.work.surfaces
    claims = audited(evaluation)
    if remedies:
        checks |= with_remedies(case, evaluation.checks(), cost_of_check)
    if margins:
        checks |= with_margins(evaluation, {rule_id: checks[rule_id] for rule_id in case.rule_ids})
    checks |= with_days(evaluation, checks)
    all_checks = (*checks.values(), *uncovered_section(case.setting.topics, checks.values()))
    verdict = verdict_of(check.status for check in all_checks)
    sensitivities: tuple[Sensitivity, ...] = ()
    if remedies and verdict in ("pass", "review"):
        sensitivities = rests_on(evaluation, all_checks)
    conditions = [note for note in calc.ledger.notes if isinstance(note, Text)]
    return SectionResult(
        id=case.section.id,
        verdict=verdict,
        rests_on=sensitivities,
        station=case.section.station,
        values=values,
        checks=all_checks,
        surfaces=surfaces,
        claims=claims,
        conditions=(*conditions, *_correlations(case.section)),
        notes=tuple(note_id for note_id in NOTES if note_id in calc.ledger.notes),
        drawing=drawing,
        paving=paving(evaluation, {check.id: check for check in all_checks}),
    )


def _correlations(section: Section) -> list[Text]:
    numbers = [number for number, layer in enumerate(section.ground.layers, 1) if layer.correlated]
    if not numbers:
        return []
    layers = joined(Text("layer {n}", "lapisan {n}").format(n=number) for number in numbers)
    return [_CORRELATED.format(layers=layers)]
