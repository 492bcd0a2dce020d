"""The report as one self-contained page of HTML. The PDF is printed from it."""

from functools import cache

from jinja2 import Environment
from markupsafe import Markup

from kokoh.reports import road
from kokoh.reports.figures import logs, long_section
from kokoh.reports.inputs import Inputs
from kokoh.reports.rendering import environment, stylesheet
from kokoh.reports.trace import Trace, in_reading_order
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.decision import Decided
from kokoh.schemas.result import Result
from kokoh.schemas.site import Site
from kokoh.schemas.text import Language

_TRACED_IN_FULL = 3
"""Where more sections than this are traced unasked, each shows only the checks that matter."""


@cache
def _templates(language: Language, on_paper: bool) -> Environment:
    return environment(language, on_paper=on_paper)


def report_html(
    result: Result,
    language: Language = "id",
    detail: road.Detail = "auto",
    decided: Decided | None = None,
    on_paper: bool = False,
) -> str:
    wording, traced, overview = Wording(language), road.traced(result, detail), road.overview(result)
    brief = detail == "auto" and len(traced) > _TRACED_IN_FULL
    views = {index: SectionView(result, index, wording, brief) for index in traced}
    return (
        _templates(language, on_paper)
        .get_template("report.html")
        .render(
            result=result,
            overview=overview,
            decided=decided,
            titles=road.titles(result),
            css=Markup(stylesheet("paper.css")),
            views=list(views.values()),
            worst=views[overview.worst.index],
            inputs=Inputs(wording, result.typed),
            project_trace=Trace("p", result.values, in_reading_order(result.checks), language),
            long_section=long_section.drawn(overview, wording) if len(result.sections) > 1 else None,
            logs=[(point, logs.log(point, wording)) for point in result.logs if not brief],
        )
    )


def site_html(site: Site, language: Language = "id") -> str:
    wording = Wording(language)
    return (
        _templates(language, False)
        .get_template("site.html")
        .render(
            site=site,
            css=Markup(stylesheet("paper.css")),
            plan=logs.plan(site.points, wording),
            profile=logs.profile(site.points, wording),
            logs=[(point, logs.log(point, wording)) for point in site.points],
        )
    )
