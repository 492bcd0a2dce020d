"""Who is asking. Tokens, passwords and sign-ins are stored only as hashes."""

import secrets
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from hashlib import sha256

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import ColumnElement, delete, func, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from kokoh.service.database import Database, log
from kokoh.service.refusals import RefusedError, not_found, plain_text, too_soon
from kokoh.service.tables import Account, LogEntry, Organisation, SignIn

ROLES = ("submitter", "reviewer", "admin")
SIGN_IN_SECONDS = 12 * 3600
_SHORTEST_PASSWORD = 12
_LOCKED_SECONDS = 900
_ATTEMPTS_AN_ADDRESS = 10
"""Times the attempts allowed for one name."""
_ONE_SIGN_IN = threading.Lock()
"""Attempts made at once would all be counted before any had failed."""
_HASHER = PasswordHasher()


@dataclass(frozen=True)
class Caller:
    id: int
    name: str
    role: str
    organisation_id: int
    organisation: str

    @classmethod
    def of(cls, account: Account) -> "Caller":
        name = account.login or f"token {account.id}{f' ({account.label})' if account.label else ''}"
        return cls(account.id, name, account.role, account.organisation_id, account.organisation.name)

    def __str__(self) -> str:
        return f"{self.name}, {self.organisation}"

    def require(self, role: str) -> None:
        if self.role != role:
            raise RefusedError(
                403,
                f"This needs the role `{role}`. Ask an administrator.",
                f"Tindakan ini memerlukan peran `{role}`. Hubungi administrator.",
            )


def digest(secret: str) -> str:
    """Enough for a long random secret, which cannot be guessed from its hash."""
    return sha256(secret.encode(errors="replace")).hexdigest()


def organisation_named(database: Database, name: str) -> int:
    name = plain_text(name, "organisation")
    with suppress(IntegrityError), database.begin() as session:
        session.add(Organisation(name=name))
    with database() as session:
        return session.scalars(select(Organisation.id).where(Organisation.name == name)).one()


def _create(database: Database, actor: str, organisation: str, account: Account) -> None:
    if account.role not in ROLES:
        raise RefusedError(422, "Choose a role from the list.", "Pilih peran dari daftar.", "role")
    account.organisation_id = organisation_named(database, organisation)
    with database.begin() as session:
        session.add(account)
        session.flush()
        log(
            session,
            actor,
            "user.created" if account.login else "token.created",
            f"{account.login or account.id}: {account.role}, {organisation}",
        )


def create_token(database: Database, actor: str, organisation: str, role: str, label: str = "") -> str:
    token = f"kokoh_{secrets.token_urlsafe(32)}"
    _create(
        database,
        actor,
        organisation,
        Account(role=role, label=plain_text(label, "name", required=False), token_digest=digest(token)),
    )
    return token


def create_user(database: Database, actor: str, organisation: str, role: str, name: str) -> str:
    """Gives a random password, which its owner may change."""
    password, login = secrets.token_urlsafe(15), plain_text(name, "name").casefold()
    try:
        _create(
            database,
            actor,
            organisation,
            Account(role=role, label="", login=login, password_hash=_HASHER.hash(password)),
        )
    except IntegrityError:
        raise RefusedError(
            409, "That name is taken. Choose another.", "Nama itu sudah dipakai. Pilih nama lain.", "name"
        ) from None
    return password


def listed(database: Database, people: bool) -> list[Account]:
    with database() as session:
        return list(session.scalars(select(Account).where(Account.login.is_not(None) == people).order_by(Account.id)))


def revoke(database: Database, actor: str, account_id: int) -> None:
    with database.begin() as session:
        if (account := session.get(Account, account_id)) is None:
            raise not_found()
        account.revoked = True
        log(session, actor, "user.revoked" if account.login else "token.revoked", account.login or account.id)


def reset_password(database: Database, actor: str, account_id: int, password: str | None = None) -> str:
    """Also signs the person out everywhere."""
    password = password or secrets.token_urlsafe(15)
    if not _SHORTEST_PASSWORD <= len(password) <= 200:
        raise RefusedError(
            422, "A password needs 12 to 200 characters.", "Kata sandi harus 12 sampai 200 karakter.", "new"
        )
    with database.begin() as session:
        if (account := session.get(Account, account_id)) is None or not account.login:
            raise not_found()
        account.password_hash = _HASHER.hash(password)
        session.execute(delete(SignIn).where(SignIn.account_id == account_id))
        log(session, actor, "password.changed", account.login)
    return password


def by_token(database: Database, token: str) -> Caller | None:
    with database() as session:
        account = session.scalar(select(Account).where(Account.token_digest == digest(token), ~Account.revoked))
        return Caller.of(account) if account else None


def by_sign_in(database: Database, secret: str) -> Caller | None:
    current = SignIn.digest == digest(secret), SignIn.created > time.time() - SIGN_IN_SECONDS, ~Account.revoked
    with database() as session:
        account = session.scalar(select(Account).join(SignIn).where(*current))
        return Caller.of(account) if account else None


@cache
def _decoy() -> str:
    """Checked for an unknown name, so that the time taken does not tell which names exist."""
    return _HASHER.hash(secrets.token_urlsafe())


def _failures(session: Session, whose: ColumnElement[bool]) -> int:
    recent = LogEntry.action == "sign_in.failed", LogEntry.created > time.time() - _LOCKED_SECONDS
    return session.scalar(select(func.count()).where(whose, *recent)) or 0


def sign_in(database: Database, name: str, password: str, address: str, attempts: int) -> str:
    """Gives the secret for the cookie."""
    login, secret = plain_text(name, "name").casefold(), secrets.token_urlsafe(32)
    with _ONE_SIGN_IN, database.begin() as session:
        if (
            _failures(session, LogEntry.subject == login) >= attempts
            or _failures(session, LogEntry.actor == address) >= _ATTEMPTS_AN_ADDRESS * attempts
        ):
            raise too_soon(_LOCKED_SECONDS)
        account = session.scalar(select(Account).where(Account.login == login, ~Account.revoked))
        with suppress(VerificationError):
            if _HASHER.verify((account and account.password_hash) or _decoy(), password[:1000]) and account:
                session.add(SignIn(account_id=account.id, digest=digest(secret)))
                log(session, str(Caller.of(account)), "sign_in", address)
                return secret
        log(session, address, "sign_in.failed", login)
    raise RefusedError(401, "The name or the password is wrong.", "Nama atau kata sandi salah.", "password")


def sign_out(database: Database, secret: str) -> None:
    with database.begin() as session:
        session.execute(
            delete(SignIn).where((SignIn.digest == digest(secret)) | (SignIn.created < time.time() - SIGN_IN_SECONDS))
        )
