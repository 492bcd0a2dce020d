"""These pages show a submission: its progress, the road, each section, and its files. Each has its own address."""

from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.reports.changes import check_groups, input_groups
from kokoh.reports.findings import Finding
from kokoh.reports.html import report_html
from kokoh.reports.inputs import Inputs
from kokoh.reports.road import Overview
from kokoh.reports.spreadsheet import result_workbook
from kokoh.reports.trace import Trace
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.text import Language
from kokoh.service import decisions, records, remarks, submissions, threads, views
from kokoh.service.accounts import Caller
from kokoh.service.answers import WORKBOOK, download, download_name
from kokoh.service.context import Running, Service, language_of
from kokoh.service.database import Database
from kokoh.service.letters import letter_download
from kokoh.service.payloads import SubmissionView, decided_of
from kokoh.service.refusals import not_found
from kokoh.service.tables import Revision
from kokoh.service.uploads import media_type_of
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Visitor

router = APIRouter(prefix="/submissions/{key}")
Index = Annotated[int | None, Query(ge=0, le=1_000_000)]
Word = Annotated[str, Query(max_length=200)]


def _revision(service: Running, caller: Visitor, key: str, revision: Index = None) -> Revision:
    return records.visible(service.database, caller, key, revision)


AskedRevision = Annotated[Revision, Depends(_revision)]


@dataclass(frozen=True)
class Navigation:
    """This holds what the visitor is looking at, as the address says, and makes the addresses of other pages."""

    revision: AskedRevision
    section: Index = None
    finding: Word = ""
    check: Word = ""
    view: Word = ""
    status: Word = ""
    topic: Word = ""

    def to(self, action: str = "", **parameters: object) -> str:
        """Return the address of another page or action of this revision, under the same filters."""
        query = {"revision": self.revision.number, "status": self.status, "topic": self.topic} | parameters
        filled_query = {key: value for key, value in query.items() if value not in (None, "")}
        return f"/submissions/{self.revision.submission_id}{action}?{urlencode(filled_query)}"

    def here(self, action: str = "") -> str:
        """Return the address of the present page, or of an action that leads back to it."""
        return self.to(action, section=self.section, finding=self.finding, check=self.check, view=self.view)

    def of(self, finding: Finding) -> str:
        """Return the address of a finding, at the section where it is worst."""
        return self.to(section=finding.worst_at, finding=finding.key)

    def working_of(self, check_id: str, section: int, finding: str = "") -> str:
        """Return the address that opens a check's working in a section, and scrolls to it."""
        return f"{self.to(section=section, check=check_id, finding=finding)}#s{section}-{check_id}"

    def filtered(self, overview: Overview) -> list[Finding]:
        """Return the findings that have the chosen status and topic."""
        return [
            finding
            for finding in overview.findings
            if self.status in ("", finding.worst.status) and self.topic in ("", finding.worst.topic)
        ]

    def beside(self, overview: Overview, key: str, step: int) -> Finding | None:
        """Return the finding after this one for a step of 1, or before it for -1. After none comes the first."""
        findings = self.filtered(overview)
        keys = [finding.key for finding in findings]
        position = -1
        if key in keys:
            position = keys.index(key)
        if 0 <= position + step < len(findings):
            return findings[position + step]
        return None


Navigating = Annotated[Navigation, Depends()]


def result_page(request: Request, service: Service, caller: Caller, navigation: Navigation, **more: Any) -> Response:
    """Render a revision's result, or its progress while it has none. `more` is passed on to the page."""
    revision = navigation.revision
    submission = revision.submission
    language = language_of(request)
    item = SubmissionView.of(revision, language)
    awaits_decision = not item.decision and not submission.private_to and revision.number == submission.latest
    content: dict[str, Any] = {
        "item": item,
        "stored": submission,
        "navigation": navigation,
        "is_ours": submission.organisation_id == caller.organisation_id,
        "deciding": awaits_decision and caller.role == "reviewer",
        "is_own": decisions.is_own(revision, caller),
        "typed": {},
        "provenance": submissions.provenance_of(revision),
    }
    if revision.state != "done":
        return page(request, "progress.html", **(content | more))
    content |= _result_content(service.database, navigation, language)
    content |= _comments_content(service.database, caller, revision)
    return page(request, "result.html", **(content | more))


def _result_content(database: Database, navigation: Navigation, language: Language) -> dict[str, Any]:
    """Return what the page shows of the road or of one section, and of the earlier revisions."""
    revision = navigation.revision
    road = views.road_of(database, revision)
    section_count = len(road.overview.stops)
    index = navigation.section
    if index is None and section_count == 1:
        # A lone section has no page for the road.
        index = 0
    if index is not None and index >= section_count:
        raise not_found()
    is_whole = index is None or section_count == 1
    content: dict[str, Any] = {
        "overview": road.overview,
        "titles": road.titles,
        "rulings": remarks.rulings,
        "is_whole": is_whole,
    }
    if index is None:
        query = navigation.to().partition("?")[2]
        long_section = views.long_section_of(database, revision, language, query)
        content |= {"result": road, "view": None, "long_section": long_section}
    else:
        content |= _section_content(database, navigation, index, language)
    if is_whole:
        content |= _changes_content(database, revision, language)
    return content


def _section_content(database: Database, navigation: Navigation, index: int, language: Language) -> dict[str, Any]:
    result = views.section_of(database, navigation.revision, index)
    wording = Wording(language)
    inputs_at = navigation.to(section=index, view="inputs")
    return {
        "result": result,
        "view": SectionView(result, 0, wording, first=index),
        "inputs": Inputs(wording, result.typed),
        "working": lambda values, check: Trace("w", values, [check], language, inputs_at=inputs_at),
    }


def _changes_content(database: Database, revision: Revision, language: Language) -> dict[str, Any]:
    before = views.previous(database, revision)
    if before is None:
        return {}
    changed = views.changes_since(database, before, revision)
    wording = Wording(language)
    return {"changes": (before.number, changed, input_groups(changed, wording), check_groups(changed, wording))}


def _comments_content(database: Database, caller: Caller, revision: Revision) -> dict[str, Any]:
    """Return the comments that the caller may read: earlier ones, those of this decision, and those that wait."""
    all_threads = threads.threads_of(database, revision)
    decided = []
    waiting = []
    if revision.decision:
        decided = [thread for thread in all_threads if thread.revision == revision.number]
    elif caller.role == "reviewer":
        with database() as session:
            waiting = [(remarks.comment_of(remark), remark) for remark in remarks.waiting(session, revision)]
    return {
        "followed": threads.followed(all_threads, revision),
        "decided": decided,
        "waiting": waiting,
        "comments": [thread.comment for thread in decided] + [comment for comment, _ in waiting],
    }


@router.get("")
def show(request: Request, service: Running, caller: Visitor, navigation: Navigating) -> Response:
    """Show the road, or the section that the address names. A self-check that was submitted leads to what it became."""
    if became := navigation.revision.submission.became:
        return RedirectResponse(f"/submissions/{became}", 303)
    return result_page(request, service, caller, navigation)


@router.get("/report.pdf")
def report(request: Request, service: Running, caller: Visitor, revision: AskedRevision) -> Response:
    """Download the report as a PDF."""
    pdf = service.tasks.report(caller.organisation_id, revision, language_of(request))
    return download(pdf, download_name(revision, ".pdf"), "application/pdf")


@router.get("/report.html")
def report_to_print(request: Request, service: Running, revision: AskedRevision) -> Response:
    """Download the report as one page, which a browser prints where Kokoh cannot."""
    report = report_html(views.whole(service.database, revision), language_of(request), decided=decided_of(revision))
    return download(report.encode(), download_name(revision, ".html"), "text/html")


@router.get("/letter.docx")
def letter(request: Request, service: Running, caller: Visitor, revision: AskedRevision) -> Response:
    """Download the review letter as a Word file."""
    return letter_download(service, caller, revision, language_of(request))


@router.get("/result.xlsx")
def workbook(request: Request, service: Running, revision: AskedRevision) -> Response:
    """Download the result as a workbook."""
    content = result_workbook(views.whole(service.database, revision), language_of(request))
    return download(content, download_name(revision, ".xlsx"), WORKBOOK)


@router.get("/original")
def original(service: Running, revision: AskedRevision) -> Response:
    """Download the file as it was sent."""
    with service.database() as session:
        source = records.source_of(session, revision.id)
    return download(source.content, source.name, media_type_of(source))
