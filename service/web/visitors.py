"""Who is at the browser, and whether a form really came from our own page."""

import hmac
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from kokoh.service import accounts
from kokoh.service.accounts import Caller
from kokoh.service.context import Running
from kokoh.service.refusals import RefusedError, not_signed_in
from kokoh.service.uploads import files_in, form_of
from kokoh.service.web.pages import SESSION_COOKIE, form_token


@dataclass(frozen=True)
class Form:
    fields: dict[str, str]
    files: list[tuple[str, str, bytes]]

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")


def _anyone(request: Request, service: Running) -> Caller | None:
    secret = request.cookies.get(SESSION_COOKIE)
    request.state.caller = caller = accounts.by_sign_in(service.database, secret) if secret else None
    return caller


Anyone = Annotated[Caller | None, Depends(_anyone)]


async def _signed_in(caller: Anyone) -> Caller:
    if caller is None:
        raise not_signed_in()
    return caller


async def _form(request: Request) -> AsyncIterator[Form]:
    data, secret = await form_of(request), request.cookies.get(SESSION_COOKIE)
    try:
        form = Form({name: value for name, value in data.multi_items() if isinstance(value, str)}, await files_in(data))
    finally:
        await data.close()
    is_foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
    if (
        is_foreign
        or not secret
        or not hmac.compare_digest(form["csrf"].encode(errors="replace"), form_token(secret).encode())
    ):
        raise RefusedError(
            403,
            "This form has expired or came from another site. Go back, load the page again and send it once more.",
            "Formulir ini kedaluwarsa atau berasal dari situs lain. Kembali, muat ulang halamannya, lalu kirim lagi.",
        )
    yield form


Visitor = Annotated[Caller, Depends(_signed_in)]
Posted = Annotated[Form, Depends(_form)]
