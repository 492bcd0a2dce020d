"""Tells an organisation's system that a result or a decision is ready. Signed as Standard Webhooks specifies."""

import base64
import hmac
import secrets
import threading
import time
from difflib import get_close_matches
from typing import Literal

import httpx
from sqlalchemy import select, update
from sqlalchemy.orm import Session

from kokoh.service.accounts import digest
from kokoh.service.database import Database, log
from kokoh.service.payloads import Event, SubmissionView
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import Delivery, Organisation, Revision, Webhook

MOST_ATTEMPTS = 10
_TIMEOUT = 10
_A_ROUND = 64


def allow(database: Database, actor: str, organisation: str, url: str) -> Webhook:
    """Only an address that is allowed here is ever called."""
    try:
        address = httpx.URL(plain_text(url, "url", 1000))
        is_usable = (
            address.scheme in ("http", "https")
            and bool(address.host)
            and not address.userinfo
            and (address.port or 0) < 65536
        )
    except (httpx.InvalidURL, ValueError):
        is_usable = False
    if not is_usable:
        raise RefusedError(
            422,
            "Give an http or https address with no password in it.",
            "Isikan alamat http atau https tanpa kata sandi.",
            "url",
        )
    secret = f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    webhook = Webhook(organisation_id=_existing(database, organisation), url=str(address), secret=secret)
    with database.begin() as session:
        session.add(webhook)
        log(session, actor, "webhook.allowed", f"{webhook.url}: {organisation}")
    return next(one for one in allowed(database) if one.id == webhook.id)


def _existing(database: Database, name: str) -> int:
    with database() as session:
        firms = dict(session.execute(select(Organisation.name, Organisation.id)).all())
    if (name := plain_text(name, "organisation")) in firms:
        return firms[name]
    like = "".join(f" ({one}?)" for one in get_close_matches(name, firms, 1))
    raise RefusedError(
        422,
        f"No organisation has that name{like}. Correct it, or first make a token or a user for it.",
        f"Tidak ada instansi bernama itu{like}. Perbaiki namanya, atau buat dahulu token atau penggunanya.",
        "organisation",
    )


def allowed(database: Database) -> list[Webhook]:
    with database() as session:
        return list(session.scalars(select(Webhook).where(Webhook.active).order_by(Webhook.id)))


def withdraw(database: Database, actor: str, webhook_id: int) -> None:
    with database.begin() as session:
        if (webhook := session.get(Webhook, webhook_id)) is None:
            raise not_found()
        webhook.active = False
        session.execute(update(Delivery).where(Delivery.webhook_id == webhook_id).values(due=None))
        log(session, actor, "webhook.withdrawn", webhook.url)


def announce(session: Session, revision_id: int, event: Literal["result", "error", "decision"]) -> None:
    """In the transaction that makes it true, so that none is lost or sent too early."""
    session.flush()
    revision = session.get_one(Revision, revision_id, populate_existing=True)
    if revision.submission.private_to is None:
        body = Event(event=event, submission=SubmissionView.of(revision)).model_dump_json()
        theirs = select(Webhook.id).where(
            Webhook.active, Webhook.organisation_id == revision.submission.organisation_id
        )
        session.add_all(
            [Delivery(webhook_id=webhook_id, body=body, due=time.time()) for webhook_id in session.scalars(theirs)]
        )


class Courier:
    """Each receiver has a thread of its own while anything is due to it, so a silent one delays only itself."""

    def __init__(self, database: Database, first_wait: float) -> None:
        self.database, self.first_wait, self._rounds = database, first_wait, dict[int, threading.Thread]()

    def send_due(self) -> None:
        self._rounds = {key: thread for key, thread in self._rounds.items() if thread.is_alive()}
        with self.database() as session:
            receivers = set(session.scalars(select(Delivery.webhook_id).where(Delivery.due <= time.time()).distinct()))
        for key in receivers - self._rounds.keys():
            self._rounds[key] = threading.Thread(target=self._round, args=(key,), daemon=True)
            self._rounds[key].start()

    def _round(self, webhook_id: int) -> None:
        due = select(Delivery).where(Delivery.webhook_id == webhook_id, Delivery.due <= time.time())
        with self.database() as session:
            deliveries = list(session.scalars(due.order_by(Delivery.due).limit(_A_ROUND)))
        for delivery in deliveries:
            _deliver(self.database, delivery, self.first_wait)


def _deliver(database: Database, delivery: Delivery, first_wait: float) -> None:
    this, attempts = (
        update(Delivery).where(Delivery.id == delivery.id, Delivery.due.is_not(None)),
        delivery.attempts + 1,
    )
    with database.begin() as session:
        # Taking it first keeps a second server from sending it too.
        taken = this.where(Delivery.attempts == delivery.attempts).values(
            attempts=attempts, due=time.time() + 6 * _TIMEOUT
        )
        if not session.scalar(taken.returning(Delivery.id)):
            return
    outcome = _post(delivery)
    is_over = outcome.startswith("2") or attempts >= MOST_ATTEMPTS
    with database.begin() as session:
        session.execute(
            this.values(outcome=outcome, due=None if is_over else time.time() + first_wait * 3 ** (attempts - 1))
        )
        if is_over and not outcome.startswith("2"):
            log(session, "kokoh", "webhook.given_up", f"{delivery.webhook.url}: {outcome}")


def _post(delivery: Delivery) -> str:
    """The status, or the kind of error."""
    name, now = f"msg_{digest(f'{delivery.id} {delivery.body}')[:24]}", str(int(time.time()))
    key = base64.b64decode(delivery.webhook.secret.removeprefix("whsec_"))
    signature = base64.b64encode(hmac.digest(key, f"{name}.{now}.{delivery.body}".encode(), "sha256")).decode()
    headers = {
        "content-type": "application/json",
        "webhook-id": name,
        "webhook-timestamp": now,
        "webhook-signature": f"v1,{signature}",
    }
    try:
        with httpx.stream(
            "POST",
            delivery.webhook.url,
            content=delivery.body,
            headers=headers,
            timeout=_TIMEOUT,
            follow_redirects=False,
            trust_env=False,
        ) as answer:
            return str(answer.status_code)
    except (httpx.HTTPError, UnicodeError) as error:
        return type(error).__name__
