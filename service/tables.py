"""The database. Times are seconds since 1970. Triggers refuse any change to files, results, decisions and the log."""

import time
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, LargeBinary, MetaData, UniqueConstraint, false
from sqlalchemy import Text as LongText
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

APPEND_ONLY = ("files", "results", "reports", "decisions", "audit_log")


class Base(DeclarativeBase):
    metadata = MetaData()
    type_annotation_map = {str: LongText, bytes: LargeBinary, float: Double, list[Any]: JSON, dict[str, Any]: JSON}


class Numbered:
    id: Mapped[int] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time)


class Organisation(Numbered, Base):
    __tablename__ = "organisations"
    name: Mapped[str] = mapped_column(unique=True)
    served: Mapped[float] = mapped_column(default=0.0, server_default="0")
    """When a worker last took one of its tasks."""


class Account(Numbered, Base):
    """An API token, or a person who signs in."""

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
    __tablename__ = "sign_ins"
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"))
    digest: Mapped[str] = mapped_column(unique=True)


class Submission(Base):
    __tablename__ = "submissions"
    id: Mapped[str] = mapped_column(primary_key=True)
    created: Mapped[float] = mapped_column(default=time.time)
    organisation_id: Mapped[int] = mapped_column(ForeignKey("organisations.id"), index=True)
    reference: Mapped[str | None] = mapped_column(index=True)
    latest: Mapped[int] = mapped_column(default=0)
    private_to: Mapped[int | None] = mapped_column(ForeignKey("accounts.id"))
    """A self-check, which only that account sees."""
    revises: Mapped[str | None]
    became: Mapped[str | None]
    """Of a self-check: the submission that it would revise, and the one that it was handed in as."""
    organisation: Mapped[Organisation] = relationship(lazy="joined")


class Revision(Numbered, Base):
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
    """With its organisation's id in front."""
    request_digest: Mapped[str]
    submitted_by: Mapped[str | None]
    submission: Mapped[Submission] = relationship(lazy="joined")
    decision: Mapped["Decision | None"] = relationship(lazy="joined", viewonly=True)


class File(Base):
    """As it was sent. Position 0 is the submission; the others are the files that it names."""

    __tablename__ = "files"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    content: Mapped[bytes]


class StoredResult(Base):
    __tablename__ = "results"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    version: Mapped[str]
    deflated_json: Mapped[bytes]


class StoredReport(Base):
    __tablename__ = "reports"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    language: Mapped[str] = mapped_column(primary_key=True)
    decided: Mapped[bool] = mapped_column(primary_key=True, server_default=false())
    """It holds the decision."""
    pdf: Mapped[bytes]


class View(Base):
    """A part of a result that a page shows, so that no page reads a whole road. It can be made again."""

    __tablename__ = "views"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    deflated_json: Mapped[bytes]


class Task(Numbered, Base):
    """A few sections of a revision or, where `first` equals `last`, the putting together of them all."""

    __tablename__ = "tasks"
    # Finished tasks are deleted, and a late worker must never find its id given to another.
    __table_args__ = {"sqlite_autoincrement": True}
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), index=True)
    first: Mapped[int]
    last: Mapped[int]
    turn: Mapped[int]
    """Lower goes first, so that a long road holds up no other of its firm."""
    is_slow: Mapped[bool] = mapped_column(default=False, server_default=false())
    machine: Mapped[str | None]
    """The server or worker that has it."""
    state: Mapped[str] = mapped_column(default="queued", index=True)
    attempts: Mapped[int] = mapped_column(default=0)
    lease_until: Mapped[float] = mapped_column(default=0.0)
    sent: Mapped[float] = mapped_column(default=0.0)
    version: Mapped[str | None]
    output: Mapped[bytes | None] = mapped_column(deferred=True)


class Decision(Numbered, Base):
    __tablename__ = "decisions"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), unique=True)
    decided_by: Mapped[str]
    decision: Mapped[str]
    reason: Mapped[str]
    comments: Mapped[list[Any]]


class Remark(Numbered, Base):
    """A reviewer's comment that waits for the decision, which takes it in."""

    __tablename__ = "remarks"
    revision_id: Mapped[int] = mapped_column(ForeignKey("revisions.id"), index=True)
    author: Mapped[str]
    comment: Mapped[dict[str, Any]]


class Edit(Base):
    """What one account has typed in the editor over one revision, or over the example."""

    __tablename__ = "edits"
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), primary_key=True)
    origin: Mapped[str] = mapped_column(primary_key=True)
    before: Mapped[dict[str, Any]]
    after: Mapped[dict[str, Any]]


class RuleFile(Numbered, Base):
    __tablename__ = "rule_files"
    name: Mapped[str]
    content: Mapped[bytes]
    active: Mapped[bool] = mapped_column(default=True)


class Webhook(Numbered, Base):
    __tablename__ = "webhooks"
    organisation_id: Mapped[int] = mapped_column(ForeignKey("organisations.id"))
    url: Mapped[str]
    secret: Mapped[str]
    active: Mapped[bool] = mapped_column(default=True)
    organisation: Mapped[Organisation] = relationship(lazy="joined")


class Delivery(Numbered, Base):
    __tablename__ = "deliveries"
    webhook_id: Mapped[int] = mapped_column(ForeignKey("webhooks.id"))
    body: Mapped[str]
    attempts: Mapped[int] = mapped_column(default=0)
    due: Mapped[float | None] = mapped_column(index=True)
    """None once it has arrived or been given up."""
    outcome: Mapped[str] = mapped_column(default="")
    webhook: Mapped[Webhook] = relationship(lazy="joined")


class LogEntry(Numbered, Base):
    __tablename__ = "audit_log"
    actor: Mapped[str]
    action: Mapped[str] = mapped_column(index=True)
    subject: Mapped[str]
