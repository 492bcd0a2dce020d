"""This module makes each form act once, however often a reload, a double click or a slow line sends it.

A form carries a random key, which `ui.token()` puts in it. The first request with that key and that content claims
a row of `sent_forms`, and every later one gets the first one's answer. A route needs nothing but `Posted` for this.
"""

import asyncio
import time
from collections import OrderedDict
from dataclasses import dataclass, field
from http import HTTPStatus

from fastapi import Request, Response
from fastapi.responses import RedirectResponse
from sqlalchemy import delete, update
from sqlalchemy.exc import IntegrityError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kokoh.service.database import Database
from kokoh.service.refusals import RefusedError
from kokoh.service.tables import SentForm

SCRIPT_HEADER = "kokoh-script"
"""The pages' script sends this header. It follows a redirection itself, so it is told the address instead."""
_REMEMBERED_SECONDS = 7 * 86_400
_PATIENCE_SECONDS = 60
_POLL_SECONDS = 0.1
_PAGE_HELD_SECONDS = 600
_MOST_BYTES_HELD = 32_000_000


class RepeatedFormError(Exception):
    """A form has been carried out before. This stops its route, and holds the answer to give instead."""

    def __init__(self, answer: Response) -> None:
        self.answer = answer


@dataclass
class _Answer:
    status: int = HTTPStatus.INTERNAL_SERVER_ERROR
    headers: Headers = field(default_factory=Headers)
    body: bytes = b""
    time: float = field(default_factory=time.monotonic)


_held_pages: OrderedDict[str, _Answer] = OrderedDict()
"""A page may show a new password, so it is held in memory for a short while and never written to the database."""


def _forget_old_pages() -> None:
    while _held_pages:
        is_fresh = time.monotonic() - next(iter(_held_pages.values())).time < _PAGE_HELD_SECONDS
        if is_fresh and sum(len(page.body) for page in _held_pages.values()) <= _MOST_BYTES_HELD:
            return
        _held_pages.popitem(last=False)


def _earlier_claim(database: Database, digest: str) -> SentForm | None:
    """Claim a form and return None, or return the claim that another request has on it."""
    while True:
        try:
            with database.begin() as session:
                if earlier := session.get(SentForm, digest):
                    return earlier
                session.execute(delete(SentForm).where(SentForm.created < time.time() - _REMEMBERED_SECONDS))
                session.add(SentForm(digest=digest))
        except IntegrityError:
            continue
        return None


def _earlier_answer(earlier: SentForm) -> Response:
    if earlier.location:
        return RedirectResponse(earlier.location, HTTPStatus.SEE_OTHER)
    _forget_old_pages()
    if page := _held_pages.get(earlier.digest):
        return Response(page.body, page.status, page.headers)
    raise RefusedError(
        409,
        "This was already done, and has not been done again. Open the page afresh to see it.",
        "Tindakan ini sudah dilakukan dan tidak diulang. Buka kembali halamannya untuk melihat hasilnya.",
    )


async def claim(request: Request, database: Database, digest: str) -> None:
    """Return if this request is the first with its form. Otherwise wait for the first one's answer, and raise it."""
    while earlier := await run_in_threadpool(_earlier_claim, database, digest):
        if earlier.is_done:
            raise RepeatedFormError(_earlier_answer(earlier))
        if time.time() - earlier.created > _PATIENCE_SECONDS:
            raise RefusedError(
                409,
                "This was sent before, and is still at work or was cut off. See in another tab whether it was done, "
                "before you send it again.",
                "Formulir ini sudah pernah dikirim, dan masih diproses atau terputus. Periksa di tab lain apakah "
                "sudah terlaksana, sebelum mengirimnya lagi.",
            )
        await asyncio.sleep(_POLL_SECONDS)
    request.state.claimed_form = digest


def repeated_response(_: Request, error: Exception) -> Response:
    """Return the answer that a repeated form got the first time."""
    assert isinstance(error, RepeatedFormError)
    return error.answer


def _settle(database: Database, digest: str, answer: _Answer) -> None:
    """Record that a form is done. A refused one did nothing, so its claim is given up and it may be sent again."""
    with database.begin() as session:
        if answer.status >= HTTPStatus.BAD_REQUEST:
            session.execute(delete(SentForm).filter_by(digest=digest))
        else:
            location = answer.headers.get("location")
            session.execute(update(SentForm).filter_by(digest=digest).values(is_done=True, location=location))


def _tell_script_the_address(start: Message) -> None:
    headers = MutableHeaders(scope=start)
    if start["status"] == HTTPStatus.SEE_OTHER:
        start["status"] = HTTPStatus.OK
        headers["kokoh-location"] = headers["location"]
        del headers["location"]


class Once:
    """This ASGI middleware records the answer to a claimed form before the browser gets any of it."""

    def __init__(self, app: ASGIApp, database: Database) -> None:
        self.app = app
        self.database = database

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] != "POST" or scope["path"].startswith("/v1/"):
            await self.app(scope, receive, send)
            return
        state = scope.setdefault("state", {})
        messages: list[Message] = []

        async def hold(message: Message) -> None:
            messages.append(message)

        answer = _Answer()
        try:
            await self.app(scope, receive, hold)
            body = b"".join(message.get("body", b"") for message in messages)
            answer = _Answer(messages[0]["status"], Headers(raw=list(messages[0]["headers"])), body)
        finally:
            if digest := state.get("claimed_form"):
                if answer.status == HTTPStatus.OK:
                    _forget_old_pages()
                    _held_pages[digest] = answer
                await run_in_threadpool(_settle, self.database, digest, answer)
        if SCRIPT_HEADER in Headers(scope=scope):
            _tell_script_the_address(messages[0])
        for message in messages:
            await send(message)
