"""The JSON of the API and of webhooks."""

from datetime import UTC, datetime
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.decision import Comment, Decided, Ruling
from kokoh.schemas.result import Scope, Verdict
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Language, Text
from kokoh.service.tables import Decision, Revision

State = Literal["queued", "running", "done", "error"]

ERRORS = {
    "crashed": Text(
        "The check stopped unexpectedly each time it was tried. The file is kept; try again, or tell an admin.",
        "Pemeriksaan terhenti setiap kali dicoba. Berkasnya tetap tersimpan; coba lagi, atau hubungi admin.",
    ),
    "too_slow": Text(
        "The check passed its time limit. The file is kept; simplify the design, or tell the administrator.",
        "Pemeriksaan melewati batas waktu. Berkasnya tetap tersimpan; sederhanakan rancangan, atau hubungi "
        "administrator.",
    ),
}


def moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(round(seconds), UTC)


class NewDecision(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={
            "examples": [
                {
                    "decision": "return",
                    "reason": "Widen the walls.",
                    "revision": 1,
                    "comments": [{"check": "bm.toe_crushing", "text": "See the remedy."}],
                }
            ]
        },
    )
    decision: Ruling
    reason: str = Field("", max_length=5000, description="Needed to approve anything but a whole pass")
    revision: int | None = Field(None, ge=1, le=1_000_000, description="Refused unless it is the latest")
    comments: list[Comment] = Field([], max_length=500)


class DecisionView(BaseModel):
    decision: Ruling
    reason: str
    revision: int
    comments: list[Comment]
    decided_by: str
    self_reviewed: bool = Field(False, description="The account that decided is the one that submitted")
    created: datetime

    @classmethod
    def of(cls, decision: Decision, revision: Revision) -> "DecisionView":
        stored = {key: getattr(decision, key) for key in ("decision", "reason", "comments", "decided_by")}
        is_own = decision.decided_by == revision.submitted_by
        return cls(revision=revision.number, created=moment(decision.created), self_reviewed=is_own, **stored)


def decided_of(revision: Revision) -> Decided | None:
    if revision.decision is None:
        return None
    submission, view = revision.submission, DecisionView.of(revision.decision, revision)
    firm = submission.organisation.name
    return Decided(firm=firm, reference=submission.reference, submitted_by=revision.submitted_by, **dict(view))


class SubmissionView(BaseModel):
    """One revision of a submission: the latest, unless another is asked for."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "7c1f0b0e5a0d4a53b1d2a4f6e8c09a11",
                    "state": "done",
                    "verdict": "pass",
                    "revision": 1,
                    "revisions": 1,
                    "scope": {"partial": False, "topics": list(TOPICS), "left_out": []},
                    "reference": "DMS-1042",
                    "project": "Jalan akses",
                    "organisation": "Kontraktor A",
                    "sections": 1,
                    "sections_done": 1,
                    "error": None,
                    "decision": None,
                    "created": "2026-01-05T03:00:00Z",
                }
            ]
        }
    )
    id: str
    state: State
    verdict: Verdict | None
    scope: Scope
    revision: int
    revisions: int
    reference: str | None
    project: str
    organisation: str
    sections: int
    sections_done: int
    error: str | None
    decision: DecisionView | None
    created: datetime

    @classmethod
    def of(cls, revision: Revision, language: Language = "id") -> "SubmissionView":
        submission, left_out = revision.submission, tuple(revision.left_out)
        stored: dict[str, Any] = {
            key: getattr(revision, key) for key in ("state", "verdict", "project", "sections", "sections_done")
        }
        return cls(
            id=submission.id,
            scope=Scope(
                partial=bool(left_out), topics=tuple(t for t in TOPICS if t not in left_out), left_out=left_out
            ),
            revision=revision.number,
            revisions=submission.latest,
            reference=submission.reference,
            organisation=submission.organisation.name,
            error=ERRORS[revision.error][language] if revision.error else None,
            decision=DecisionView.of(revision.decision, revision) if revision.decision else None,
            created=moment(revision.created),
            **stored,
        )


class Page(BaseModel):
    items: list[SubmissionView]
    total: int
    limit: int
    offset: int
    next: str | None


class Event(BaseModel):
    """The body of a webhook."""

    event: Literal["result", "error", "decision"]
    submission: SubmissionView


class ErrorItem(BaseModel):
    path: str
    message: str
    line: int | None = None
    cell: str | None = None
    file: str | None = None


class ProblemDetails(BaseModel):
    """RFC 9457."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "type": "about:blank",
                    "title": "Unprocessable Entity",
                    "status": 422,
                    "detail": "Height is required. Add it.",
                    "errors": [
                        {"path": "sections[0].embankment.height", "message": "Height is required. Add it.", "line": 11}
                    ],
                }
            ]
        }
    )
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[ErrorItem]
