"""This module sends the events that wait for webhooks, signed as Standard Webhooks specifies."""

import base64
import hmac
import threading
import time

import httpx
from sqlalchemy import select, update

from kokoh.service.accounts import digest
from kokoh.service.database import Database, log
from kokoh.service.observing import log_failure
from kokoh.service.tables import Delivery

TEST_BODY = '{"event":"test"}'
"""A test is tried only once."""
MOST_ATTEMPTS = 10
_TIMEOUT_SECONDS = 10
_CLAIM_SECONDS = 6 * _TIMEOUT_SECONDS
"""A delivery becomes due again after this long, in case the server that claimed it has died."""
_BACKOFF_FACTOR = 3
_DELIVERIES_PER_ROUND = 64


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
        if outcome.startswith("2") or delivery.body == TEST_BODY:
            next_attempt = None
        elif attempts >= MOST_ATTEMPTS:
            next_attempt = None
            log(session, "kokoh", "webhook.given_up", f"{delivery.webhook.url}: {outcome}")
        else:
            next_attempt = time.time() + first_wait * _BACKOFF_FACTOR ** (attempts - 1)
        session.execute(update_if_pending.values(outcome=outcome, attempted=time.time(), due=next_attempt))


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
