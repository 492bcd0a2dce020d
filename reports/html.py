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

_MOST_WITH_LOGS = 3
"""Where more sections than this are traced unasked, the logs are left to `kokoh site`."""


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
    in_full = traced if detail == "all" else [overview.worst.index]
    views = {index: SectionView(result, index, wording, brief=index not in in_full) for index in traced}
    has_logs = detail == "all" or len(traced) <= _MOST_WITH_LOGS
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
            logs=[(point, logs.log(point, wording)) for point in result.logs if has_logs],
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
