"""This module keeps the webhooks, queues their events, and tells how those have fared."""

import base64
import json
import secrets
import time
from dataclasses import dataclass
from typing import Literal

import httpx
from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from kokoh.service import organisations
from kokoh.service.database import Database, log
from kokoh.service.deliveries import TEST_BODY
from kokoh.service.payloads import Event, SubmissionView
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import Delivery, Revision, Webhook

_DELIVERIES_SHOWN = 10
_MOST_URL_CHARACTERS = 1000
_HIGHEST_PORT = 65535
_IS_UNDELIVERED = ~Delivery.outcome.startswith("2") & (Delivery.body != TEST_BODY)


@dataclass(frozen=True)
class Attempted:
    """This is one event, with how its delivery has fared."""

    id: int
    created: float
    event: str
    project: str | None
    attempts: int
    outcome: str
    """This is the HTTP status of the last attempt, or the name of its error."""
    due: float | None

    @property
    def is_delivered(self) -> bool:
        """Return whether the receiver has taken it."""
        return self.outcome.startswith("2")


@dataclass(frozen=True)
class Standing:
    """This is how a webhook fares. Its state is that of its last attempt."""

    state: Literal["working", "failing", "untried"]
    undelivered: int
    latest: list[Attempted]


def allow(database: Database, actor: str, organisation: str | None, url: str) -> Webhook:
    """Allow an address to hear of one organisation's work, or for None of everyone's. No other is ever called."""
    address = _usable_address(url)
    if address is None:
        raise RefusedError(
            422,
            "Give an http or https address with no password in it.",
            "Isikan alamat http atau https tanpa kata sandi.",
            "url",
        )
    secret = f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    webhook = Webhook(url=address, secret=secret, organisation=None)
    with database.begin() as session:
        if organisation is not None:
            webhook.organisation = organisations.existing(session, organisation)
        session.add(webhook)
        log(session, actor, "webhook.allowed", f"{webhook.url}: {organisation or '*'}")
    return webhook


def _usable_address(url: str) -> str | None:
    try:
        address = httpx.URL(plain_text(url, "url", most=_MOST_URL_CHARACTERS))
        is_http = address.scheme in ("http", "https") and bool(address.host)
        if is_http and not address.userinfo and (address.port or 0) <= _HIGHEST_PORT:
            return str(address)
    except (httpx.InvalidURL, ValueError):
        pass
    return None


def ever_allowed(database: Database) -> list[Webhook]:
    """Return all webhooks: the active ones, oldest first, and then those that are withdrawn."""
    with database() as session:
        return list(session.scalars(select(Webhook).order_by(Webhook.active.desc(), Webhook.id)))


def standing(database: Database, webhook: Webhook) -> Standing:
    """Return how a webhook's events have fared."""
    deliveries = select(Delivery).filter_by(webhook_id=webhook.id)
    by_last_attempt = func.coalesce(Delivery.attempted, Delivery.created).desc()
    with database() as session:
        latest = session.scalars(deliveries.order_by(Delivery.id.desc()).limit(_DELIVERIES_SHOWN)).all()
        last = session.scalar(deliveries.where(Delivery.outcome != "").order_by(by_last_attempt).limit(1))
        undelivered = session.scalar(select(func.count()).where(Delivery.webhook_id == webhook.id, _IS_UNDELIVERED))
    state: Literal["working", "failing", "untried"] = "untried"
    if last:
        state = "working" if _attempted(last).is_delivered else "failing"
    return Standing(state, undelivered or 0, [_attempted(delivery) for delivery in latest])


def failing(database: Database) -> list[Webhook]:
    """Return the active webhooks whose last attempt failed."""
    active = [webhook for webhook in ever_allowed(database) if webhook.active]
    return [webhook for webhook in active if standing(database, webhook).state == "failing"]


def _attempted(delivery: Delivery) -> Attempted:
    body = json.loads(delivery.body)
    return Attempted(
        id=delivery.id,
        created=delivery.created,
        event=body["event"],
        project=body.get("submission", {}).get("project"),
        attempts=delivery.attempts,
        outcome=delivery.outcome,
        due=delivery.due,
    )


def _webhook(session: Session, webhook_id: int, must_be_active: bool = False) -> Webhook:
    webhook = session.get(Webhook, webhook_id)
    if webhook is None or (must_be_active and not webhook.active):
        raise not_found()
    return webhook


def send_test(database: Database, actor: str, webhook_id: int) -> None:
    """Queue a test event, which is signed like any other."""
    with database.begin() as session:
        log(session, actor, "webhook.tested", _webhook(session, webhook_id, must_be_active=True).url)
        session.add(Delivery(webhook_id=webhook_id, body=TEST_BODY, due=time.time()))


def send_again(database: Database, actor: str, webhook_id: int, delivery_id: int | None = None) -> None:
    """Make one event due now, or by default all that are not delivered, each with all its attempts ahead of it."""
    chosen = _IS_UNDELIVERED if delivery_id is None else Delivery.id == delivery_id
    with database.begin() as session:
        log(session, actor, "webhook.sent_again", _webhook(session, webhook_id, must_be_active=True).url)
        deliveries = update(Delivery).where(Delivery.webhook_id == webhook_id, chosen)
        session.execute(deliveries.values(due=time.time(), attempts=0))


def restore(database: Database, actor: str, webhook_id: int) -> None:
    """Call a withdrawn webhook again, with the secret that it had."""
    with database.begin() as session:
        webhook = _webhook(session, webhook_id)
        webhook.active = True
        log(session, actor, "webhook.restored", webhook.url)


def withdraw(database: Database, actor: str, webhook_id: int) -> None:
    """Stop calling a webhook, even with the events that still wait for it."""
    with database.begin() as session:
        webhook = _webhook(session, webhook_id)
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
    is_for_firm = Webhook.organisation_id == revision.submission.organisation_id
    receivers = select(Webhook.id).where(Webhook.active, is_for_firm | Webhook.organisation_id.is_(None))
    for webhook_id in session.scalars(receivers).all():
        session.add(Delivery(webhook_id=webhook_id, body=body, due=time.time()))
