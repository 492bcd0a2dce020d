"""This module tells an organisation's system of results and decisions, signed as Standard Webhooks specifies."""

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
from kokoh.service.observing import log_failure
from kokoh.service.payloads import Event, SubmissionView
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import Delivery, Organisation, Revision, Webhook

MOST_ATTEMPTS = 10
_TIMEOUT_SECONDS = 10
_CLAIM_SECONDS = 6 * _TIMEOUT_SECONDS
"""A delivery becomes due again after this long, in case the server that claimed it has died."""
_BACKOFF_FACTOR = 3
_DELIVERIES_PER_ROUND = 64
_MOST_URL_CHARACTERS = 1000
_HIGHEST_PORT = 65535


def allow(database: Database, actor: str, organisation: str, url: str) -> Webhook:
    """Allow an address to be called, and return its webhook. No other address is ever called."""
    address = _usable_address(url)
    if address is None:
        raise RefusedError(
            422,
            "Give an http or https address with no password in it.",
            "Isikan alamat http atau https tanpa kata sandi.",
            "url",
        )
    secret = f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    webhook = Webhook(organisation_id=_organisation_id(database, organisation), url=address, secret=secret)
    with database.begin() as session:
        session.add(webhook)
        log(session, actor, "webhook.allowed", f"{webhook.url}: {organisation}")
    # Reading it back loads its organisation.
    return next(stored for stored in allowed(database) if stored.id == webhook.id)


def _usable_address(url: str) -> str | None:
    try:
        address = httpx.URL(plain_text(url, "url", most=_MOST_URL_CHARACTERS))
        is_http = address.scheme in ("http", "https") and bool(address.host)
        if is_http and not address.userinfo and (address.port or 0) <= _HIGHEST_PORT:
            return str(address)
    except (httpx.InvalidURL, ValueError):
        pass
    return None


def _organisation_id(database: Database, name: str) -> int:
    with database() as session:
        ids_by_name = dict(session.execute(select(Organisation.name, Organisation.id)).all())
    name = plain_text(name, "organisation")
    if name in ids_by_name:
        return ids_by_name[name]
    hint = ""
    if close_names := get_close_matches(name, ids_by_name, n=1):
        hint = f" ({close_names[0]}?)"
    raise RefusedError(
        422,
        f"No organisation has that name{hint}. Correct it, or first make a token or a user for it.",
        f"Tidak ada instansi bernama itu{hint}. Perbaiki namanya, atau buat dahulu token atau penggunanya.",
        "organisation",
    )


def allowed(database: Database) -> list[Webhook]:
    """Return the webhooks that are active, oldest first."""
    with database() as session:
        return list(session.scalars(select(Webhook).where(Webhook.active).order_by(Webhook.id)))


def withdraw(database: Database, actor: str, webhook_id: int) -> None:
    """Stop calling a webhook, even with the events that still wait for it."""
    with database.begin() as session:
        webhook = session.get(Webhook, webhook_id)
        if webhook is None:
            raise not_found()
        webhook.active = False
        session.execute(update(Delivery).where(Delivery.webhook_id == webhook_id).values(due=None))
        log(session, actor, "webhook.withdrawn", webhook.url)


def announce(session: Session, revision_id: int, event: Literal["result", "error", "decision"]) -> None:
    """Queue an event for the webhooks of the revision's organisation, unless the revision is a self-check.

    Call it in the transaction that makes the event true, so that none is lost or sent too early.
    """
    session.flush()
    revision = session.get_one(Revision, revision_id, populate_existing=True)
    if revision.submission.private_to is not None:
        return
    body = Event(event=event, submission=SubmissionView.of(revision)).model_dump_json()
    receivers = select(Webhook.id).where(Webhook.active, Webhook.organisation_id == revision.submission.organisation_id)
    for webhook_id in session.scalars(receivers).all():
        session.add(Delivery(webhook_id=webhook_id, body=body, due=time.time()))


class Courier:
    """The courier sends deliveries. Each receiver gets a thread of its own, so a silent one delays only itself."""

    def __init__(self, database: Database, first_wait: float) -> None:
        self.database = database
        self.first_wait = first_wait
        self._threads: dict[int, threading.Thread] = {}

    def send_due(self) -> None:
        """Start a thread for each webhook that has a delivery due and no thread yet."""
        self._threads = {webhook_id: thread for webhook_id, thread in self._threads.items() if thread.is_alive()}
        with self.database() as session:
            receivers = set(session.scalars(select(Delivery.webhook_id).where(Delivery.due <= time.time()).distinct()))
        for webhook_id in receivers - self._threads.keys():
            thread = threading.Thread(target=self._send_round, args=(webhook_id,), daemon=True)
            self._threads[webhook_id] = thread
            thread.start()

    def _send_round(self, webhook_id: int) -> None:
        due = select(Delivery).where(Delivery.webhook_id == webhook_id, Delivery.due <= time.time())
        try:
            with self.database() as session:
                deliveries = list(session.scalars(due.order_by(Delivery.due).limit(_DELIVERIES_PER_ROUND)))
            for delivery in deliveries:
                _deliver(self.database, delivery, self.first_wait)
        except Exception as error:
            # What was not recorded as sent falls due again.
            log_failure("a round of webhooks failed", error)
            time.sleep(self.first_wait)


def _deliver(database: Database, delivery: Delivery, first_wait: float) -> None:
    """Make one attempt at a delivery, and set the time of the next if it fails."""
    update_if_pending = update(Delivery).where(Delivery.id == delivery.id, Delivery.due.is_not(None))
    attempts = delivery.attempts + 1
    with database.begin() as session:
        # Claiming it first keeps a second server from sending it too.
        claim = update_if_pending.where(Delivery.attempts == delivery.attempts)
        claim = claim.values(attempts=attempts, due=time.time() + _CLAIM_SECONDS)
        if not session.scalar(claim.returning(Delivery.id)):
            return
    outcome = _post(delivery)
    with database.begin() as session:
        if outcome.startswith("2"):
            next_attempt = None
        elif attempts >= MOST_ATTEMPTS:
            next_attempt = None
            log(session, "kokoh", "webhook.given_up", f"{delivery.webhook.url}: {outcome}")
        else:
            next_attempt = time.time() + first_wait * _BACKOFF_FACTOR ** (attempts - 1)
        session.execute(update_if_pending.values(outcome=outcome, due=next_attempt))


def _signed_headers(delivery: Delivery) -> dict[str, str]:
    message_id = "msg_" + digest(f"{delivery.id} {delivery.body}")[:24]
    timestamp = str(int(time.time()))
    key = base64.b64decode(delivery.webhook.secret.removeprefix("whsec_"))
    signature = hmac.digest(key, f"{message_id}.{timestamp}.{delivery.body}".encode(), "sha256")
    return {
        "content-type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": timestamp,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def _post(delivery: Delivery) -> str:
    """Send a delivery, and return the HTTP status or the name of the error."""
    headers = _signed_headers(delivery)
    try:
        with httpx.stream(
            "POST",
            delivery.webhook.url,
            content=delivery.body,
            headers=headers,
            timeout=_TIMEOUT_SECONDS,
            follow_redirects=False,
            trust_env=False,
        ) as answer:
            return str(answer.status_code)
    except (httpx.HTTPError, UnicodeError) as error:
        return type(error).__name__
