"""Renders a report as HTML: as one self-contained page for a screen, or as chunks to print."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from jinja2 import Environment
from markupsafe import Markup

from kokoh.reports import road
from kokoh.reports.chunks import ReportPart, into_chunks
from kokoh.reports.figures import logs, long_section
from kokoh.reports.inputs import Inputs
from kokoh.reports.rendering import environment, stylesheet
from kokoh.reports.trace import StepGroup, Trace, in_reading_order
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.decision import Decided
from kokoh.schemas.result import Result
from kokoh.schemas.site import Site
from kokoh.schemas.text import Language, Text

_MOST_SECTIONS_WITH_LOGS = 3
"""Where more sections than this are traced unasked, the logs are left to `kokoh site`."""
_WHOLE_PROJECT = Text("The project as a whole", "Seluruh proyek")
_LOGS = Text("Investigation logs", "Log penyelidikan")
_BASIS = Text("Basis of this report", "Dasar laporan ini")
_APPENDIX = Text("Appendix: the slices", "Lampiran: irisan")


def report_html(
    result: Result, language: Language = "id", detail: road.Detail = "auto", decided: Decided | None = None
) -> str:
    """Return the whole report as one page of HTML that needs no other file."""
    report = _Report(result, language, detail, decided, on_paper=False)
    return report.document(report.parts())


def report_chunks(
    result: Result, language: Language = "id", detail: road.Detail = "auto", decided: Decided | None = None
) -> list[str]:
    """Return the report as the HTML documents that `pdf.print_pdf` prints and binds."""
    report = _Report(result, language, detail, decided, on_paper=True)
    documents: list[str] = []
    running_head = ""
    for chunk in into_chunks(report.parts()):
        documents.append(report.document(chunk, is_continued=bool(documents), running_head=running_head))
        for part in chunk:
            running_head = part.running_head or running_head
    return documents


def site_html(site: Site, language: Language = "id") -> str:
    """Return the report of a site investigation as a document."""
    template = _templates(language, on_paper=False).get_template("site.html")
    return template.render(css=Markup(stylesheet("paper.css", "first_page.css")), content=site_content(site, language))


def site_content(site: Site, language: Language) -> Markup:
    """Return the table of a site investigation's points, with its map, its profile and its logs."""
    wording = Wording(language)
    template = _templates(language, on_paper=False).get_template("site_content.html")
    content = template.render(
        site=site,
        plan=logs.plan(site.points, wording),
        profile=logs.profile(site.points, wording),
        logs=[(point, logs.log(point, wording)) for point in site.points],
    )
    return Markup(content)


@cache
def _templates(language: Language, on_paper: bool) -> Environment:
    return environment(language, on_paper=on_paper)


class _Report:
    """Renders the parts of one report from their templates, and wraps parts in a document."""

    def __init__(
        self, result: Result, language: Language, detail: road.Detail, decided: Decided | None, on_paper: bool
    ) -> None:
        self.result = result
        self.language = language
        self.decided = decided
        self.templates = _templates(language, on_paper)
        self.wording = Wording(language)
        self.overview = road.overview(result)
        self.is_road = len(result.sections) > 1
        self.views: dict[int, SectionView] = {}
        for index in road.traced(result, detail):
            is_in_full = detail == "all" or index == self.overview.worst.index
            self.views[index] = SectionView(
                result, index, self.wording, brief=not is_in_full, is_compact=detail != "all"
            )
        self.project_trace = Trace("p", result.values, in_reading_order(result.checks), language)
        self.project_groups = [group for group in self.project_trace.groups if detail == "all" or not group.is_plain]
        self.has_logs = detail == "all" or len(self.views) <= _MOST_SECTIONS_WITH_LOGS

    def parts(self) -> list[ReportPart]:
        """Return the body of the report, in the order in which it is read."""
        parts = [self._opening()]
        for view in self.views.values():
            parts += self._section(view)
        return [*parts, *self._project(), *self._logs(), self._closing(), *self._appendix()]

    def document(self, parts: Sequence[ReportPart], is_continued: bool = False, running_head: str = "") -> str:
        """Return a whole HTML document. One that is continued carries on the `running_head` of the one before it."""
        css = stylesheet("paper.css", "first_page.css")
        if is_continued:
            css = stylesheet("paper.css")
        if parts[0].running_head:
            running_head = ""
        return self.templates.get_template("report.html").render(
            result=self.result, css=Markup(css), body=parts, is_continued=is_continued, running_head=running_head
        )

    def _part(self, template: str, running_head: str = "", **context: object) -> ReportPart:
        html = self.templates.get_template(template).render(
            result=self.result,
            is_road=self.is_road,
            inputs=Inputs(self.wording, self.result.typed),
            running_head=running_head,
            **context,
        )
        return ReportPart(Markup(html), running_head)

    def _opening(self) -> ReportPart:
        return self._part(
            "opening.html",
            overview=self.overview,
            decided=self.decided,
            titles=road.titles(self.result),
            traced_in_project={group.check.id for group in self.project_groups if group.check},
            views=list(self.views.values()),
            worst=self.views[self.overview.worst.index],
            long_section=long_section.drawn(self.overview, self.wording) if self.is_road else None,
        )

    def _section(self, view: SectionView) -> Iterator[ReportPart]:
        data = self._part("section_data.html", self.wording.section(view.section), view=view)
        yield replace(data, starts_a_page=self.is_road)
        yield from self._calculation(view.trace, view.groups, view=view)

    def _project(self) -> Iterator[ReportPart]:
        if self.project_groups:
            yield from self._calculation(
                self.project_trace, self.project_groups, running_head=_WHOLE_PROJECT[self.language]
            )

    def _calculation(
        self, trace: Trace, groups: Sequence[StepGroup], view: SectionView | None = None, running_head: str = ""
    ) -> Iterator[ReportPart]:
        """Yield a part for each group of steps. The heading goes with the first, so that no page ends on it."""
        yield self._part("calculation.html", running_head, trace=trace, groups=groups[:1], view=view)
        for group in groups[1:]:
            yield self._part("steps.html", trace=trace, groups=[group])
        if view and view.listed:
            yield self._part("listed.html", view=view)

    def _logs(self) -> Iterator[ReportPart]:
        if self.has_logs and self.result.logs:
            figures = [(point, logs.log(point, self.wording)) for point in self.result.logs]
            yield self._part("logs.html", _LOGS[self.language], logs=figures)

    def _closing(self) -> ReportPart:
        return self._part("closing.html", _BASIS[self.language])

    def _appendix(self) -> Iterator[ReportPart]:
        running_head = _APPENDIX[self.language]
        for view in self.views.values():
            if view.trace.sliced or view.trace.cautious_sliced:
                yield self._part("appendix.html", running_head, view=view)
                running_head = ""
