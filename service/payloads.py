"""These models are the JSON of the API and of webhooks."""

from datetime import UTC, datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.decision import Comment, Decided, Ruling
from kokoh.schemas.result import Scope, Verdict
from kokoh.schemas.submission import TOPICS
from kokoh.schemas.text import Language, Text
from kokoh.service.tables import Decision, Revision

State = Literal["queued", "running", "done", "error"]

MOST_REASON_CHARACTERS = 5000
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
    """Return a stored time, in seconds since 1970, as a date and time in UTC."""
    return datetime.fromtimestamp(round(seconds), UTC)


class NewDecision(BaseModel):
    """A reviewer sends this to decide on the latest revision."""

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
    reason: str = Field(
        "", max_length=MOST_REASON_CHARACTERS, description="Needed to approve anything but a whole pass"
    )
    revision: int | None = Field(None, ge=1, le=1_000_000, description="Refused unless it is the latest")
    comments: list[Comment] = Field([], max_length=500)


class DecisionView(BaseModel):
    """This is a recorded decision on one revision."""

    decision: Ruling
    reason: str
    revision: int
    comments: list[Comment]
    decided_by: str
    self_reviewed: bool = Field(False, description="The account that decided is the one that submitted")
    created: datetime

    @classmethod
    def of(cls, decision: Decision, revision: Revision) -> "DecisionView":
        """Return the view of a stored decision."""
        self_reviewed = decision.self_reviewed
        if self_reviewed is None:
            self_reviewed = decision.decided_by == revision.submitted_by
        return cls(
            decision=decision.decision,
            reason=decision.reason,
            revision=revision.number,
            comments=decision.comments,
            decided_by=decision.decided_by,
            self_reviewed=self_reviewed,
            created=moment(decision.created),
        )


def decided_of(revision: Revision) -> Decided | None:
    """Return the revision's decision as a report states it, or None if there is none."""
    if revision.decision is None:
        return None
    return Decided(
        firm=revision.submission.organisation.name,
        reference=revision.submission.reference,
        submitted_by=revision.submitted_by,
        **dict(DecisionView.of(revision.decision, revision)),
    )


class SubmissionView(BaseModel):
    """This is one revision of a submission: the latest, unless another is asked for."""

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
        """Return the view of a stored revision, with any error in this language."""
        submission = revision.submission
        left_out = tuple(revision.left_out)
        topics = tuple(topic for topic in TOPICS if topic not in left_out)
        error = None
        if revision.error:
            error = ERRORS[revision.error][language]
        decision = None
        if revision.decision:
            decision = DecisionView.of(revision.decision, revision)
        return cls(
            id=submission.id,
            state=revision.state,
            verdict=revision.verdict,
            scope=Scope(partial=bool(left_out), topics=topics, left_out=left_out),
            revision=revision.number,
            revisions=submission.latest,
            reference=submission.reference,
            project=revision.project,
            organisation=submission.organisation.name,
            sections=revision.sections,
            sections_done=revision.sections_done,
            error=error,
            decision=decision,
            created=moment(revision.created),
        )


class Page(BaseModel):
    """This is one page of a list of submissions. `next` is the address of the following page, if there is one."""

    items: list[SubmissionView]
    total: int
    limit: int
    offset: int
    next: str | None


class Event(BaseModel):
    """This is the body of a webhook."""

    event: Literal["result", "error", "decision"]
    submission: SubmissionView


class ErrorItem(BaseModel):
    """This is one thing that is wrong with a request, and where it is."""

    path: str
    message: str
    line: int | None = None
    cell: str | None = None
    file: str | None = None


class ProblemDetails(BaseModel):
    """A refused request is answered with these problem details (RFC 9457)."""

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
