"""This module searches the audit log, and says in words what each entry is about."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import ColumnElement, case, func, select
from sqlalchemy.orm import Session

from kokoh.reports.wording import DECISIONS
from kokoh.schemas.text import Text
from kokoh.service.accounts import UNKNOWN_NAME, Caller
from kokoh.service.database import Database
from kokoh.service.records import matching
from kokoh.service.tables import Account, LogEntry, Revision, Submission

ACTIONS = {
    "user.created": Text("User created", "Pengguna dibuat"),
    "user.revoked": Text("User revoked", "Pengguna dicabut"),
    "token.created": Text("Token created", "Token dibuat"),
    "token.revoked": Text("Token revoked", "Token dicabut"),
    "password.changed": Text("Password changed", "Sandi diganti"),
    "sign_in": Text("Signed in", "Masuk"),
    "sign_in.failed": Text("Sign-in failed", "Gagal masuk"),
    "self_check": Text("Self-check", "Pemeriksaan mandiri"),
    "submitted": Text("Submitted", "Diajukan"),
    "check.done": Text("Checked", "Selesai diperiksa"),
    "check.error": Text("Could not be checked", "Gagal diperiksa"),
    "check.retried": Text("Tried again", "Dicoba lagi"),
    "comment.answer": Text("Comment answered", "Komentar ditanggapi"),
    "comment.close": Text("Comment closed", "Komentar ditutup"),
    "comment.reopen": Text("Comment opened again", "Komentar dibuka kembali"),
    "webhook.allowed": Text("Webhook allowed", "Webhook diizinkan"),
    "webhook.withdrawn": Text("Webhook withdrawn", "Webhook dicabut"),
    "webhook.given_up": Text("Webhook not delivered", "Webhook gagal dikirim"),
    "rules.added": Text("Rules put in force", "Aturan diberlakukan"),
    "rules.withdrawn": Text("Rules withdrawn", "Aturan dicabut"),
    "user.changed": Text("User changed", "Pengguna diubah"),
    "user.restored": Text("User restored", "Pengguna dipulihkan"),
    "token.changed": Text("Token changed", "Token diubah"),
    "token.restored": Text("Token restored", "Token dipulihkan"),
    "organisation.renamed": Text("Organisation renamed", "Nama instansi diubah"),
    "organisation.merged": Text("Organisations merged", "Instansi digabungkan"),
    "webhook.restored": Text("Webhook restored", "Webhook dipulihkan"),
    "webhook.tested": Text("Webhook tested", "Webhook diuji"),
    "webhook.sent_again": Text("Webhook sent again", "Webhook dikirim ulang"),
    "rules.proposed": Text("Rules proposed", "Aturan diusulkan"),
    "rules.replaced": Text("Rules replaced", "Aturan diganti"),
} | {f"decision.{key}": name for key, name in DECISIONS.items()}

_ID_LENGTH = 32
_ABOUT_A_REVISION = re.compile(rf"(\w{{{_ID_LENGTH}}})/(\d+)(?:: (.*))?")
_ABOUT_A_TOKEN = re.compile(r"(\d+)(: .*)?")
_LOGINS = select(Account.login).where(Account.login.is_not(None))
# Up to release 0.2.3 a failed sign-in was logged under whatever was typed, and the log cannot be altered.
_SUBJECT = case(
    ((LogEntry.action == "sign_in.failed") & LogEntry.subject.not_in(_LOGINS), UNKNOWN_NAME), else_=LogEntry.subject
)


@dataclass(frozen=True)
class Entry:
    """This is one entry of the log, with its subject looked up."""

    id: int
    created: float
    actor: str
    action: str
    subject: str
    revision: Revision | None
    """This is the revision that the entry is about, if any."""
    detail: str
    """This is the rest of the subject, with a token's label in place of its bare id."""


def entries(database: Database, search: str, before: int, limit: int) -> list[Entry]:
    """Return the entries before this id that hold every word of `search`, newest first."""
    query = select(LogEntry, _SUBJECT).where(LogEntry.id < before, *map(_holds, search.split()))
    with database() as session:
        rows = session.execute(query.order_by(LogEntry.id.desc()).limit(limit)).all()
        return [_looked_up(session, entry, subject) for entry, subject in rows]


def _actions_named(word: str) -> Collection[str]:
    return [action for action, name in ACTIONS.items() if word.lower() in f"{action} {name.en} {name.id}".lower()]


def _holds(word: str) -> ColumnElement[bool]:
    """Return the condition that a word is in an entry, or in the project, firm or reference that it is about."""
    submissions = select(Submission.id).select_from(Revision).join(Submission)
    submissions = submissions.where(Submission.private_to.is_(None), matching(word))
    return (
        LogEntry.actor.icontains(word, autoescape=True)
        | _SUBJECT.icontains(word, autoescape=True)
        | LogEntry.action.in_(_actions_named(word))
        | func.substr(LogEntry.subject, 1, _ID_LENGTH).in_(submissions)
    )


def _looked_up(session: Session, entry: LogEntry, subject: str) -> Entry:
    revision = None
    detail = subject
    if match := _ABOUT_A_REVISION.fullmatch(subject):
        revision = session.scalar(select(Revision).filter_by(submission_id=match[1], number=int(match[2])))
        if revision:
            detail = match[3] or ""
    elif entry.action.startswith("token.") and (match := _ABOUT_A_TOKEN.fullmatch(subject)):
        detail = Caller.of(session.get_one(Account, int(match[1]))).name + (match[2] or "")
    return Entry(entry.id, entry.created, entry.actor, entry.action, subject, revision, detail)
