"""A submission's pages: its progress, the road, each section, and its files. Every view has its own address."""

from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Query, Request, Response

from kokoh.reports.changes import check_groups, input_groups
from kokoh.reports.inputs import Inputs
from kokoh.reports.road import Finding, Overview
from kokoh.reports.spreadsheet import result_workbook
from kokoh.reports.trace import Trace
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.decision import Comment
from kokoh.service import records, remarks, views
from kokoh.service.accounts import Caller
from kokoh.service.answers import WORKBOOK, download
from kokoh.service.context import Running, Service, language_of
from kokoh.service.payloads import SubmissionView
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


Found = Annotated[Revision, Depends(_revision)]


@dataclass(frozen=True)
class Place:
    """What the visitor is looking at."""

    found: Found
    section: Index = None
    finding: Word = ""
    check: Word = ""
    view: Word = ""
    status: Word = ""
    topic: Word = ""

    def to(self, action: str = "", **wanted: object) -> str:
        """The address of another view, under the same filters."""
        query = {"revision": self.found.number, "status": self.status, "topic": self.topic} | wanted
        given = {key: value for key, value in query.items() if value not in (None, "")}
        return f"/submissions/{self.found.submission_id}{action}?{urlencode(given)}"

    def here(self, action: str = "") -> str:
        return self.to(action, section=self.section, finding=self.finding, check=self.check, view=self.view)

    def of(self, finding: Finding) -> str:
        return self.to(section=finding.worst_at, finding=finding.key)

    def filtered(self, overview: Overview) -> list[Finding]:
        return [
            one
            for one in overview.findings
            if self.status in ("", one.worst.status) and self.topic in ("", one.worst.topic)
        ]

    def beside(self, overview: Overview, key: str, step: int) -> Finding | None:
        """The next finding or the one before. From none, the next is the first."""
        findings = self.filtered(overview)
        at = next((n for n, one in enumerate(findings) if one.key == key), -1) + step
        return findings[at] if 0 <= at < len(findings) else None


Looking = Annotated[Place, Depends()]


def shown(request: Request, service: Service, caller: Caller, place: Place, **more: Any) -> Response:
    database, revision, language = service.database, place.found, language_of(request)
    submission, item = revision.submission, SubmissionView.of(revision, language)
    is_open = not (item.decision or submission.private_to) and revision.number == submission.latest
    content: dict[str, Any] = {
        "item": item,
        "stored": submission,
        "place": place,
        "is_ours": submission.organisation_id == caller.organisation_id,
        "deciding": is_open and caller.role == "reviewer",
        "is_own": revision.submitted_by == str(caller),
        "typed": {},
    }
    if revision.state != "done":
        return page(request, "progress.html", **(content | more))
    road = views.road_of(database, revision)
    overview, wording = road.overview, Wording(language)
    index = place.section if overview.stops[1:] else place.section or 0
    if (index or 0) >= len(overview.stops):
        raise not_found()
    with database() as session:
        waiting = remarks.waiting(session, revision) if caller.role == "reviewer" else []
    comments = [(Comment.model_validate(one.comment), one) for one in waiting]
    content |= {
        "overview": overview,
        "titles": road.titles,
        "comments": [(one, None) for one in item.decision.comments] if item.decision else comments,
        "followed": remarks.followed(database, revision) if revision.number > 1 or submission.revises else [],
        "rulings": remarks.rulings,
        "is_whole": index is None or not overview.stops[1:],
    }
    if index is None:
        drawing = views.long_section_of(database, revision, language, place.to().partition("?")[2])
        content |= {"result": road, "view": None, "long_section": drawing}
    else:
        result, inputs_at = views.section_of(database, revision, index), place.to(section=index, view="inputs")
        content |= {
            "result": result,
            "view": SectionView(result, 0, wording, first=index),
            "inputs": Inputs(wording, result.typed),
            "working": lambda values, check: Trace("w", values, [check], language, inputs_at=inputs_at),
        }
    if content["is_whole"] and (revision.number > 1 or submission.revises):
        for before in views.earlier(database, revision)[-1:]:
            changed = views.changes_since(database, before, revision)
            content["changes"] = before.number, changed, input_groups(changed, wording), check_groups(changed)
    return page(request, "result.html", **(content | more))


@router.get("")
def show(request: Request, service: Running, caller: Visitor, place: Looking) -> Response:
    return shown(request, service, caller, place)


@router.get("/report.pdf")
def report(request: Request, service: Running, caller: Visitor, revision: Found) -> Response:
    pdf = service.tasks.report(caller.organisation_id, revision, language_of(request))
    return download(pdf, f"kokoh-{revision.submission_id[:8]}-{revision.number}.pdf", "application/pdf")


@router.get("/result.xlsx")
def sheet(request: Request, service: Running, revision: Found) -> Response:
    content = result_workbook(views.whole(service.database, revision), language_of(request))
    return download(content, f"kokoh-{revision.submission_id[:8]}-{revision.number}.xlsx", WORKBOOK)


@router.get("/original")
def original(service: Running, revision: Found) -> Response:
    with service.database() as session:
        source = records.source_of(session, revision.id)
    return download(source.content, source.name, media_type_of(source))
