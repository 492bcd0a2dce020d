"""Checks one section, whole: values, checks, claims, remedies and margins."""

from kokoh.calc.export import exported
from kokoh.calc.ground import Stratum
from kokoh.coverage import uncovered_section
from kokoh.evaluation import Case
from kokoh.review.claims import audited
from kokoh.review.margins import with_margins
from kokoh.review.remedies import with_remedies
from kokoh.schemas.result import Drawing, SectionResult, verdict_of
from kokoh.schemas.text import Text, joined

_CORRELATED = Text(
    "Some parameters come from correlations and not from tests: {layers}.",
    "Sebagian parameter berasal dari korelasi, bukan dari pengujian: {layers}.",
)


def section_result(case: Case, remedies: bool, margins: bool) -> SectionResult:
    evaluation = case.evaluation(informative=True)
    job, checks = evaluation.job, evaluation.checks()
    cost = case.searches.work.surfaces
    claims = audited(evaluation)
    if remedies:
        checks = with_remedies(case, checks, cost)
    if margins:
        checks = with_margins(case, checks, job.sheet)
    checks = evaluation.checks(case.book.in_scope(case.setting.topics, "section")) | checks
    listed = (*checks.values(), *uncovered_section(case.setting.topics, checks.values()))
    return SectionResult(
        id=case.section.id,
        verdict=verdict_of(check.status for check in listed),
        station=case.section.station,
        values=exported(job.sheet, [*(key for check in listed for key in check.values), *case.section.claims]),
        checks=listed,
        surfaces=job.surfaces,
        claims=claims,
        conditions=(*job.sheet.conditions, *_correlations(job.ground.strata)),
        notes=tuple(job.sheet.notes),
        drawing=Drawing(outline=job.body.outline(), trials=job.trials, curves=job.curves),
    )


def _correlations(strata: tuple[Stratum, ...]) -> list[Text]:
    layers = [
        Text("layer {n}", "lapisan {n}").format(n=stratum.number) for stratum in strata if stratum.layer.correlated
    ]
    return [_CORRELATED.format(layers=joined(layers))] if layers else []
