"""Renders a page in the visitor's language."""

import re
from datetime import datetime
from functools import cache, partial
from pathlib import Path
from typing import Any

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment

from kokoh.evaluation import registry_with
from kokoh.reports.rendering import environment
from kokoh.reports.wording import DECISIONS, SIGNS
from kokoh.schemas.problems import path_of
from kokoh.schemas.text import Language, Text
from kokoh.schemas.words import ITEMS, word_for
from kokoh.service.accounts import digest
from kokoh.service.context import LANGUAGE_COOKIE, language_of
from kokoh.version import VERSION

SESSION_COOKIE, RETURN_COOKIE = "kokoh_session", "kokoh_return"
ROLES = {
    "submitter": Text("Submitter", "Pengaju"),
    "reviewer": Text("Reviewer", "Pemeriksa"),
    "admin": Text("Administrator", "Administrator"),
}
STATES = {
    "queued": Text("Queued", "Dalam antrean"),
    "running": Text("Being checked", "Sedang diperiksa"),
    "error": Text("Could not be checked", "Gagal diperiksa"),
}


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
    "check.error": STATES["error"],
    "check.retried": Text("Tried again", "Dicoba lagi"),
    "webhook.allowed": Text("Webhook allowed", "Webhook diizinkan"),
    "webhook.withdrawn": Text("Webhook withdrawn", "Webhook dicabut"),
    "webhook.given_up": Text("Webhook not delivered", "Webhook gagal dikirim"),
    "rules.added": Text("Rules put in force", "Aturan diberlakukan"),
    "rules.withdrawn": Text("Rules withdrawn", "Aturan dicabut"),
} | {f"decision.{key}": name for key, name in DECISIONS.items()}

_JOINING = {
    "and": Text("and", "dan"),
    "or": Text("or", "atau"),
    "not": Text("not:", "bukan:"),
    "limit": Text("the limit", "batas"),
}


def form_token(secret: str) -> str:
    """Another site can neither read the cookie nor work this out from anything else."""
    return digest(f"form {secret}")


def _in_words(language: Language, condition: str) -> str:
    """A rule's condition with names in place of ids."""

    def said(match: re.Match[str]) -> str:
        token, name = match[0], registry_with().vocabulary.lookup(match[0])
        if name or token in _JOINING:
            return (name.name if name else _JOINING[token])[language]
        if token[0] in "'\"":
            return word_for(token[1:-1])[language]
        return (
            token.replace(".", ",")
            if language == "id" and token[0].isdigit()
            else SIGNS.get(token, token).replace("*", "×")
        )

    return re.sub(r"""'[^']*'|"[^"]*"|[\w.]+|[<>=!]=|(?<!\*)\*(?!\*)""", said, condition)


@cache
def _templates(language: Language) -> Environment:
    templates = environment(language, [Path(__file__).with_name("templates")])
    templates.globals |= {
        "ROLES": ROLES,
        "ITEMS": ITEMS,
        "STATES": STATES,
        "ACTIONS": ACTIONS,
        "VERSION": VERSION,
        "path_of": path_of,
    }
    templates.globals["in_words"] = partial(_in_words, language)
    templates.filters["when"] = lambda time: (
        (datetime.fromtimestamp(time) if isinstance(time, float) else time).astimezone().strftime("%Y-%m-%d %H:%M %Z")
    )
    return templates


def page(request: Request, template: str, status: int = 200, **content: Any) -> HTMLResponse:
    language, secret = language_of(request), getattr(request.state, "secret", request.cookies.get(SESSION_COOKIE, ""))
    other = request.url.include_query_params(lang="id" if language == "en" else "en")
    common: dict[str, Any] = {
        "visitor": getattr(request.state, "caller", None),
        "csrf": form_token(secret),
        "path": request.url.path,
        "problems": [],
    }
    common["switch"] = f"?{other.query}" if request.method == "GET" else f"/?{other.query}"
    response = HTMLResponse(_templates(language).get_template(template).render(common | content), status)
    if "lang" in request.query_params:
        response.set_cookie(LANGUAGE_COOKIE, language, max_age=365 * 86_400, samesite="lax")
    return response
