"""This module manages accounts and identifies callers. It stores tokens, passwords and sign-ins only as hashes."""

import secrets
import threading
import time
from dataclasses import dataclass
from functools import cache
from hashlib import sha256

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import ColumnElement, Select, delete, func, select, update
from sqlalchemy.orm import Session

from kokoh.service import organisations
from kokoh.service.database import Database, log, take_turn
from kokoh.service.refusals import RefusedError, not_found, plain_text, too_soon
from kokoh.service.tables import Account, FailedSignIn, Remark, SignIn

ROLES = ("submitter", "reviewer", "admin")
SIGN_IN_SECONDS = 12 * 3600
UNKNOWN_NAME = "?"
_HASH_DIGITS_KEPT = 4
_SHORTEST_PASSWORD = 12
_LONGEST_PASSWORD = 200
_MOST_CHARACTERS_HASHED = 1000
_LOCKED_SECONDS = 900
_NAMES_PER_ADDRESS = 10
"""An address may fail this many times as often as a single name, since a whole office may share it."""
_SIGN_IN_LOCK = threading.Lock()
"""Sign-ins take turns. Otherwise many attempts at once would all pass the limit before any had failed."""
_HASHER = PasswordHasher()


@dataclass(frozen=True)
class Caller:
    """A caller is the person or the API token that makes a request."""

    id: int
    name: str
    role: str
    organisation_id: int
    organisation: str
    has_label: bool = False
    """The one person of `kokoh open` has a label once they have given their own name."""

    @classmethod
    def of(cls, account: Account) -> "Caller":
        """Return the caller who uses this account."""
        if account.login:
            name = account.label or account.login
        elif account.label:
            name = f"token {account.id} ({account.label})"
        else:
            name = f"token {account.id}"
        return cls(
            id=account.id,
            name=name,
            role=account.role,
            organisation_id=account.organisation_id,
            organisation=account.organisation.name,
            has_label=bool(account.label),
        )

    def __str__(self) -> str:
        return f"{self.name}, {self.organisation}"

    def require(self, role: str) -> None:
        """Refuse the request unless the caller has this role."""
        if self.role != role:
            raise RefusedError(
                403,
                f"This needs the role `{role}`. Ask an administrator.",
                f"Tindakan ini memerlukan peran `{role}`. Hubungi administrator.",
            )


def digest(secret: str) -> str:
    """Return the SHA-256 of a secret. A fast hash is enough for a long random secret, which cannot be guessed."""
    return sha256(secret.encode(errors="replace")).hexdigest()


def _log_change(session: Session, actor: str, account: Account, change: str, subject: object) -> None:
    kind = "user" if account.login else "token"
    log(session, actor, f"{kind}.{change}", subject)


def _require_role(role: str) -> None:
    if role not in ROLES:
        raise RefusedError(422, "Choose a role from the list.", "Pilih peran dari daftar.", "role")


def _claim_login(session: Session, actor: str, login: str) -> None:
    """Refuse a name that is in use. A revoked user gives it up, and is known by name and number from then on."""
    holder = session.scalar(select(Account).filter_by(login=login))
    if holder is None:
        return
    if not holder.revoked:
        raise RefusedError(
            409, "That name is taken. Choose another.", "Nama itu sudah dipakai. Pilih nama lain.", "name"
        )
    holder.login = f"{login} #{holder.id}"
    session.flush()
    log(session, actor, "user.changed", f"{login} → {holder.login}")


def _create(database: Database, actor: str, organisation: str, account: Account) -> None:
    _require_role(account.role)
    with database.begin() as session:
        take_turn(session.connection())
        if account.login:
            _claim_login(session, actor, account.login)
        account.organisation = organisations.existing_or_new(session, organisation)
        session.add(account)
        session.flush()
        subject = f"{account.login or account.id}: {account.role}, {account.organisation.name}"
        _log_change(session, actor, account, "created", subject)


def create_token(database: Database, actor: str, organisation: str, role: str, label: str = "") -> str:
    """Create an API token and return it. It cannot be shown again."""
    token = f"kokoh_{secrets.token_urlsafe(32)}"
    account = Account(role=role, label=plain_text(label, "name", required=False), token_digest=digest(token))
    _create(database, actor, organisation, account)
    return token


def create_user(database: Database, actor: str, organisation: str, role: str, name: str) -> str:
    """Create a user and return a random password, which the user may change."""
    password = secrets.token_urlsafe(15)
    login = plain_text(name, "name").casefold()
    account = Account(role=role, label="", login=login, password_hash=_HASHER.hash(password))
    _create(database, actor, organisation, account)
    return password


def owner(database: Database, name: str, organisation: str) -> Caller:
    """Return the one person of `kokoh open`. The first time, they are made a reviewer who has no password."""
    is_owner = select(Account).where(Account.login.is_not(None), Account.password_hash.is_(None))
    if known := _active_caller(database, is_owner):
        return known
    account = Account(role="reviewer", label="", login=plain_text(name, "name").casefold())
    _create(database, name, organisation, account)
    return owner(database, name, organisation)


def listed(database: Database, people: bool) -> list[Account]:
    """Return the accounts of people who sign in or, if `people` is false, those of API tokens."""
    with database() as session:
        return list(session.scalars(select(Account).where(Account.login.is_not(None) == people).order_by(Account.id)))


def _account(session: Session, account_id: int) -> Account:
    account = session.get(Account, account_id)
    if account is None:
        raise not_found()
    return account


def change(database: Database, actor: str, account_id: int, organisation: str, role: str, name: str) -> None:
    """Give an account another organisation, role or name. What it has submitted stays with the old organisation."""
    _require_role(role)
    with database.begin() as session:
        take_turn(session.connection())
        account = _account(session, account_id)
        before = f"{account.login or account.id}: {account.role}, {account.organisation.name}"
        name = plain_text(name, "name", required=bool(account.login))
        # A token has a label, and so has the one person of `kokoh open`, whose name keeps its capitals.
        if not account.password_hash:
            account.label = name
        if account.login and name.casefold() != account.login:
            _claim_login(session, actor, name.casefold())
            account.login = name.casefold()
        account.role = role
        account.organisation = organisations.existing_or_new(session, organisation)
        after = f"{account.login or account.label}: {role}, {account.organisation.name}"
        _log_change(session, actor, account, "changed", f"{before} → {after}")


def rename_owner(database: Database, owner: Caller, name: str, organisation: str) -> None:
    """Rename the one person of `kokoh open` and their organisation. All their work stays theirs."""
    name = plain_text(name, "name")
    if not organisations.is_taken(database, organisation, by_other_than=owner.organisation_id):
        organisations.rename(database, str(owner), owner.organisation_id, organisation, may_merge=False)
    change(database, str(owner), owner.id, organisation, owner.role, name)
    with database.begin() as session:
        renamed = Caller.of(_account(session, owner.id))
        # A comment that waits for a decision is known as theirs by its author's name alone.
        session.execute(update(Remark).filter_by(author=str(owner)).values(author=str(renamed)))


def revoke(database: Database, actor: str, account_id: int) -> None:
    """Revoke a user or a token, and end the user's sign-ins."""
    with database.begin() as session:
        account = _account(session, account_id)
        account.revoked = True
        session.execute(delete(SignIn).where(SignIn.account_id == account_id))
        _log_change(session, actor, account, "revoked", account.login or account.id)


def restore(database: Database, actor: str, account_id: int) -> None:
    """Let a revoked user or token in again, with the password or the token that it had."""
    with database.begin() as session:
        account = _account(session, account_id)
        account.revoked = False
        _log_change(session, actor, account, "restored", account.login or account.id)


def reset_password(database: Database, actor: str, account_id: int, password: str | None = None) -> str:
    """Set a password, a random one by default, and return it. This ends every sign-in and any lock-out."""
    password = password or secrets.token_urlsafe(15)
    if not _SHORTEST_PASSWORD <= len(password) <= _LONGEST_PASSWORD:
        raise RefusedError(
            422, "A password needs 12 to 200 characters.", "Kata sandi harus 12 sampai 200 karakter.", "new"
        )
    with database.begin() as session:
        account = session.get(Account, account_id)
        if account is None or not account.login:
            raise not_found()
        account.password_hash = _HASHER.hash(password)
        session.execute(delete(SignIn).where(SignIn.account_id == account_id))
        session.execute(delete(FailedSignIn).where(FailedSignIn.name == account.login))
        log(session, actor, "password.changed", account.login)
    return password


def _active_caller(database: Database, query: Select[Account]) -> Caller | None:
    with database() as session:
        account = session.scalar(query.where(~Account.revoked))
        if account is None:
            return None
        return Caller.of(account)


def by_token(database: Database, token: str) -> Caller | None:
    """Return the caller who holds this API token, or None if it is unknown or revoked."""
    return _active_caller(database, select(Account).where(Account.token_digest == digest(token)))


def by_sign_in(database: Database, secret: str) -> Caller | None:
    """Return the caller whose cookie holds this secret, or None if that sign-in is unknown or has ended."""
    is_current = SignIn.created > time.time() - SIGN_IN_SECONDS
    return _active_caller(database, select(Account).join(SignIn).where(SignIn.digest == digest(secret), is_current))


@cache
def _decoy_hash() -> str:
    """Return a hash to check for an unknown name, so that the time taken does not tell which names exist."""
    return _HASHER.hash(secrets.token_urlsafe())


def _password_matches(account: Account | None, password: str) -> bool:
    password_hash = (account and account.password_hash) or _decoy_hash()
    try:
        return _HASHER.verify(password_hash, password[:_MOST_CHARACTERS_HASHED])
    except VerificationError:
        return False


def _is_recent() -> ColumnElement[bool]:
    return FailedSignIn.created > time.time() - _LOCKED_SECONDS


def _recent_failures(session: Session, condition: ColumnElement[bool]) -> int:
    return session.scalar(select(func.count()).where(condition, _is_recent())) or 0


def locked_out(database: Database, attempts: int) -> set[str]:
    """Return the names that are locked after this many failures."""
    names = select(FailedSignIn.name).where(_is_recent()).group_by(FailedSignIn.name).having(func.count() >= attempts)
    with database() as session:
        return set(session.scalars(names))


def _begin_sign_in(session: Session, account: Account, address: str) -> str:
    secret = secrets.token_urlsafe(32)
    session.add(SignIn(account_id=account.id, digest=digest(secret)))
    log(session, str(Caller.of(account)), "sign_in", address)
    return secret


def admit(database: Database, account_id: int, address: str) -> str:
    """Sign in a user who is known by other means than a password, and return the secret for the cookie."""
    with database.begin() as session:
        return _begin_sign_in(session, _account(session, account_id), address)


def sign_in(database: Database, name: str, password: str, address: str, attempts: int) -> str:
    """Sign a user in and return the secret for the cookie. A name is locked for a while after `attempts` failures."""
    login = plain_text(name, "name").casefold()
    with _SIGN_IN_LOCK, database.begin() as session:
        account = session.scalar(select(Account).where(Account.login == login))
        # An unknown name may be a password in the wrong box. Too little of its hash is kept to find it again.
        counted_as = login if account else f"{UNKNOWN_NAME} {digest(login)[:_HASH_DIGITS_KEPT]}"
        if (
            _recent_failures(session, FailedSignIn.name == counted_as) >= attempts
            or _recent_failures(session, FailedSignIn.address == address) >= _NAMES_PER_ADDRESS * attempts
        ):
            raise too_soon(_LOCKED_SECONDS)
        if _password_matches(account, password) and account and not account.revoked:
            return _begin_sign_in(session, account, address)
        session.execute(delete(FailedSignIn).where(~_is_recent()))
        session.add(FailedSignIn(name=counted_as, address=address))
        log(session, address, "sign_in.failed", login if account else UNKNOWN_NAME)
    # Raising inside the transaction would roll back the record of the failure.
    raise RefusedError(401, "The name or the password is wrong.", "Nama atau kata sandi salah.", "password")


def sign_out(database: Database, secret: str) -> None:
    """End this sign-in, and delete all that have expired."""
    has_expired = SignIn.created < time.time() - SIGN_IN_SECONDS
    with database.begin() as session:
        session.execute(delete(SignIn).where((SignIn.digest == digest(secret)) | has_expired))
