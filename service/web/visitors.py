"""This module tells who is at the browser, and whether a form really came from our own page."""

import hmac
from collections.abc import AsyncIterator
from dataclasses import dataclass
from hashlib import sha256
from typing import Annotated

from fastapi import Depends, Request

from kokoh.service import accounts, once
from kokoh.service.accounts import Caller
from kokoh.service.context import Running
from kokoh.service.refusals import RefusedError, not_signed_in
from kokoh.service.uploads import Upload, files_in, form_of
from kokoh.service.web.pages import SESSION_COOKIE, form_token

MOST_ID_DIGITS = 9
"""A longer number in a form could overflow the database's integers."""


@dataclass(frozen=True)
class Form:
    """A form holds the texts and files that a page sent. A field that is absent reads as empty."""

    fields: dict[str, str]
    files: list[Upload]

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def number(self, name: str) -> int:
        """Return the id or the number in a field, or 0, which no row has."""
        text = self[name]
        if text.isdecimal() and len(text) <= MOST_ID_DIGITS:
            return int(text)
        return 0


def _anyone(request: Request, service: Running) -> Caller | None:
    caller = None
    if secret := request.cookies.get(SESSION_COOKIE):
        caller = accounts.by_sign_in(service.database, secret)
    request.state.caller = caller
    return caller


Anyone = Annotated[Caller | None, Depends(_anyone)]


async def _signed_in(caller: Anyone) -> Caller:
    if caller is None:
        raise not_signed_in()
    return caller


def _is_from_our_page(request: Request, form: Form) -> bool:
    if request.headers.get("sec-fetch-site") in ("cross-site", "same-site"):
        return False
    secret = request.cookies.get(SESSION_COOKIE)
    if not secret:
        return False
    return hmac.compare_digest(form["csrf"].encode(errors="replace"), form_token(secret).encode())


def _digest(request: Request, caller: Caller, form: Form) -> str:
    """Return what tells one action from another. The token is left out, since it changes with each sign-in."""
    fields = sorted((name, text) for name, text in form.fields.items() if name != "csrf")
    files = [(file.part, file.name, sha256(file.content).hexdigest()) for file in form.files]
    return accounts.digest(repr((caller.id, request.url.path, fields, files)))


async def _form(request: Request, service: Running, caller: Anyone) -> AsyncIterator[Form]:
    data = await form_of(request)
    try:
        fields = {name: value for name, value in data.multi_items() if isinstance(value, str)}
        form = Form(fields, await files_in(data))
    finally:
        await data.close()
    if not _is_from_our_page(request, form):
        raise RefusedError(
            403,
            "This form has expired or came from another site. Go back, load the page again and send it once more.",
            "Formulir ini kedaluwarsa atau berasal dari situs lain. Kembali, muat ulang halamannya, lalu kirim lagi.",
        )
    if caller and form["once"]:
        await once.claim(request, service.database, _digest(request, caller, form))
    yield form


Visitor = Annotated[Caller, Depends(_signed_in)]
Posted = Annotated[Form, Depends(_form)]
"""A route that takes this runs only for a form from our own page, and only once for each."""
