"""These are the database's tables.

Times are seconds since 1970. Triggers refuse any change to files, results, reports, decisions, replies
and the log.
"""

import time
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, LargeBinary, MetaData, UniqueConstraint, false
from sqlalchemy import Text as LongText
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

APPEND_ONLY = ("files", "results", "reports", "decisions", "replies", "audit_log")


class Base(DeclarativeBase):
    """Every table derives from this class, which maps Python's types to those of columns."""

    metadata = MetaData()
    type_annotation_map = {str: LongText, bytes: LargeBinary, float: Double, list[Any]: JSON, dict[str, Any]: JSON}


class Numbered:
    """This mixin gives a table a serial id and the time at which each row was made."""

    id: Mapped[int] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time)


class Organisation(Numbered, Base):
    """An organisation is a firm or an authority, to which accounts and submissions belong."""

    __tablename__ = "organisations"
    name: Mapped[str] = mapped_column(unique=True)
    served: Mapped[float] = mapped_column(default=0.0, server_default="0")
    """This is when a worker last took one of its tasks."""


class Account(Numbered, Base):
    """An account is an API token, or a person who signs in."""

    __tablename__ = "accounts"
    organisation_id: Mapped[int] = mapped_column(ForeignKey("organisations.id"))
    role: Mapped[str]
    label: Mapped[str]
    login: Mapped[str | None] = mapped_column(unique=True)
    password_hash: Mapped[str | None]
    token_digest: Mapped[str | None] = mapped_column(unique=True)
    revoked: Mapped[bool] = mapped_column(default=False)
    organisation: Mapped[Organisation] = relationship(lazy="joined")


class SignIn(Numbered, Base):
    """A sign-in ties the secret in a browser's cookie to an account."""

    __tablename__ = "sign_ins"
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"))
    digest: Mapped[str] = mapped_column(unique=True)


class FailedSignIn(Numbered, Base):
    """A failed sign-in counts towards a lock-out, and is deleted once it no longer does."""

    __tablename__ = "failed_sign_ins"
    name: Mapped[str]
    address: Mapped[str]


class Submission(Base):
    """A submission is a design under review. Its content is in its revisions."""

    __tablename__ = "submissions"
    id: Mapped[str] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time)
    organisation_id: Mapped[int] = mapped_column(ForeignKey("organisations.id"), index=True)
    reference: Mapped[str | None] = mapped_column(index=True)
    latest: Mapped[int] = mapped_column(default=0)
    private_to: Mapped[int | None] = mapped_column(ForeignKey("accounts.id"))
    """This is set for a self-check, which only that account sees."""
    revises: Mapped[str | None]
    """This is the id of the submission that a self-check would revise."""
    became: Mapped[str | None]
    """This is the id of the submission that a self-check was handed in as."""
    name: Mapped[str | None]
    """This is what its author calls a self-check."""
    is_put_away: Mapped[bool] = mapped_column(default=False, server_default=false())
    organisation: Mapped[Organisation] = relationship(lazy="joined")


class Revision(Numbered, Base):
    """A revision is one version of a submission, with the state of its check."""

    __tablename__ = "revisions"
    __table_args__ = (UniqueConstraint("submission_id", "number"),)
    submission_id: Mapped[str] = mapped_column(ForeignKey("submissions.id"))
    number: Mapped[int]
    project: Mapped[str]
    left_out: Mapped[list[Any]]
    rule_files: Mapped[list[Any]]
    sections: Mapped[int]
    sections_done: Mapped[int] = mapped_column(default=0)
    state: Mapped[str] = mapped_column(default="queued", index=True)
    verdict: Mapped[str | None]
    error: Mapped[str | None]
    idempotency_key: Mapped[str | None] = mapped_column(unique=True)
    """The key has its organisation's id in front, so that two firms may use the same one."""
    request_digest: Mapped[str]
    provenance: Mapped[dict[str, Any] | None]
    """This is set where Kokoh wrote the file itself, in the editor or as a draft."""
    submitted_by: Mapped[str | None]
    submitter_id: Mapped[int | None]
    """This is the id of the account that sent it."""
    submission: Mapped[Submission] = relationship(lazy="joined")
    decision: Mapped["Decision | None"] = relationship(lazy="joined", viewonly=True)


class File(Base):
    """A file is kept as it was sent. Position 0 is the submission, and the others are the files that it names."""

    __tablename__ = "files"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    content: Mapped[bytes]


class StoredResult(Base):
    """A revision's result is kept as compressed JSON, with the version of Kokoh that made it."""

    __tablename__ = "results"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    version: Mapped[str]
    deflated_json: Mapped[bytes]


class StoredReport(Base):
    """A report is kept once it is printed, so that every download has the same bytes."""

    __tablename__ = "reports"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    language: Mapped[str] = mapped_column(primary_key=True)
    decided: Mapped[bool] = mapped_column(primary_key=True, server_default=false())
    """This says whether the report states the decision."""
    pdf: Mapped[bytes]


class View(Base):
    """A view is the part of a result that a page shows, so that no page reads a whole road. It can be made again."""

    __tablename__ = "views"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    deflated_json: Mapped[bytes]


class Study(Base):
    """A study is queued work other than a check, such as comparing treatments. Only its author sees it."""

    __tablename__ = "studies"
    id: Mapped[str] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time)
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)
    organisation_id: Mapped[int] = mapped_column(ForeignKey("organisations.id"))
    kind: Mapped[str]
    subject: Mapped[str]
    """This names the project or the files that are studied."""
    options: Mapped[dict[str, Any]]
    rule_files: Mapped[list[Any]]
    state: Mapped[str] = mapped_column(default="queued")
    parts: Mapped[int]
    parts_done: Mapped[int] = mapped_column(default=0)
    error: Mapped[str | None]
    deflated_json: Mapped[bytes | None] = mapped_column(deferred=True)


class StudyFile(Base):
    """A study reads or writes this file. Its role says which input it belongs to, or that it is an output."""

    __tablename__ = "study_files"
    study_id: Mapped[str] = mapped_column(ForeignKey("studies.id"), primary_key=True)
    role: Mapped[str] = mapped_column(primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    content: Mapped[bytes] = mapped_column(deferred=True)


class Task(Numbered, Base):
    """A queued task does a revision's sections, or a study's parts, from `first` up to, but not including, `last`.

    Where the two are equal, it puts the result together from the other tasks' outputs.
    """

    __tablename__ = "tasks"
    # Finished tasks are deleted, and a late worker must never find its id given to another.
    __table_args__ = {"sqlite_autoincrement": True}
    revision_id: Mapped[int | None] = mapped_column(ForeignKey("revisions.id"), index=True)
    study_id: Mapped[str | None] = mapped_column(ForeignKey("studies.id"), index=True)
    first: Mapped[int]
    last: Mapped[int]
    turn: Mapped[int]
    """A lower turn goes first, so that a long road holds up no other submission of its firm."""
    is_slow: Mapped[bool] = mapped_column(default=False, server_default=false())
    machine: Mapped[str | None]
    """This names the server or worker that has claimed the task."""
    state: Mapped[str] = mapped_column(default="queued", index=True)
    attempts: Mapped[int] = mapped_column(default=0)
    lease_until: Mapped[float] = mapped_column(default=0.0)
    sent: Mapped[float] = mapped_column(default=0.0)
    version: Mapped[str | None]
    output: Mapped[bytes | None] = mapped_column(deferred=True)


class Decision(Numbered, Base):
    """A decision is a reviewer's approval, return or rejection of one revision."""

    __tablename__ = "decisions"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), unique=True)
    decided_by: Mapped[str]
    decision: Mapped[str]
    reason: Mapped[str]
    comments: Mapped[list[Any]]
    self_reviewed: Mapped[bool | None]
    """This is None in a decision from before release 0.3, where the names on record tell."""


class Reply(Numbered, Base):
    """A reply answers, closes or opens again one comment of a decision."""

    __tablename__ = "replies"
    decision_id: Mapped[int] = mapped_column(ForeignKey("decisions.id"), index=True)
    position: Mapped[int]
    """This is the comment's index in its decision."""
    author: Mapped[str]
    kind: Mapped[str]
    text: Mapped[str]


class Remark(Numbered, Base):
    """A remark is a reviewer's comment that waits for the decision, which takes it in."""

    __tablename__ = "remarks"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), index=True)
    author: Mapped[str]
    comment: Mapped[dict[str, Any]]
    carried_from: Mapped[int | None]
    """This is the number of the revision that it was written on, if a later one came before the decision."""


class Edit(Base):
    """An edit is what one account has typed in the editor over one revision, or over the example."""

    __tablename__ = "edits"
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), primary_key=True)
    origin: Mapped[str] = mapped_column(primary_key=True)
    before: Mapped[dict[str, Any]]
    after: Mapped[dict[str, Any]]
    steps: Mapped[dict[str, Any] | None]
    """These are the steps to undo and to do again."""
    version: Mapped[int] = mapped_column(default=0, server_default="0")
    changed: Mapped[float | None]
    checked_as: Mapped[str | None]
    """This is the id of the self-check of `after`, if it has had one."""


class SentForm(Base):
    """A sent form is one that a request has claimed, so that no other request carries it out again."""

    __tablename__ = "sent_forms"
    digest: Mapped[str] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time, index=True)
    is_done: Mapped[bool] = mapped_column(default=False)
    location: Mapped[str | None]
    """This is the address that its answer led to, if it led to one."""


class RuleFile(Numbered, Base):
    """A rule file is a rule set that the authority has added. It stays, inactive, once it is withdrawn."""

    __tablename__ = "rule_files"
    name: Mapped[str]
    content: Mapped[bytes]
    active: Mapped[bool] = mapped_column(default=True)
    position: Mapped[int] = mapped_column(default=0, server_default="0")
    """Sets are loaded in this order. A new version takes the place of the one that it replaces."""
    added_by: Mapped[str | None]
    started: Mapped[float | None]
    """This is when it came into force. It is None while the set is only proposed."""
    ended: Mapped[float | None]


class Webhook(Numbered, Base):
    """A webhook is an address that is told of one organisation's results and decisions or, with none, of all."""

    __tablename__ = "webhooks"
    organisation_id: Mapped[int | None] = mapped_column(ForeignKey("organisations.id"))
    url: Mapped[str]
    secret: Mapped[str]
    active: Mapped[bool] = mapped_column(default=True)
    organisation: Mapped[Organisation | None] = relationship(lazy="joined")


class Delivery(Numbered, Base):
    """A delivery is one event on its way to one webhook."""

    __tablename__ = "deliveries"
    webhook_id: Mapped[int] = mapped_column(ForeignKey("webhooks.id"))
    body: Mapped[str]
    attempts: Mapped[int] = mapped_column(default=0)
    due: Mapped[float | None] = mapped_column(index=True)
    """This is the time of the next attempt. It is None once the event has arrived or been given up."""
    outcome: Mapped[str] = mapped_column(default="")
    attempted: Mapped[float | None]
    webhook: Mapped[Webhook] = relationship(lazy="joined")


class HealthProbe(Numbered, Base):
    """`/healthz` writes a row here, since only a write shows that a submission could be stored."""

    __tablename__ = "health_probes"


class LogEntry(Numbered, Base):
    """An entry of the audit log says who did what to which subject."""

    __tablename__ = "audit_log"
    actor: Mapped[str]
    action: Mapped[str] = mapped_column(index=True)
    subject: Mapped[str]
