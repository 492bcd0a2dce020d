"""This module renders a page in the visitor's language."""

import re
import secrets
from datetime import UTC, datetime
from functools import cache, partial
from pathlib import Path
from typing import Any

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment
from markupsafe import Markup

from kokoh.evaluation import registry_with
from kokoh.reports.pdf import is_installed
from kokoh.reports.rendering import environment
from kokoh.reports.wording import SIGNS
from kokoh.rules.registry import limit_rows
from kokoh.schemas.problems import path_of
from kokoh.schemas.text import Language, Text
from kokoh.schemas.words import ITEMS, word_for
from kokoh.service.accounts import digest
from kokoh.service.context import LANGUAGE_COOKIE, language_of
from kokoh.service.web.rewording import for_the_web
from kokoh.version import VERSION

SESSION_COOKIE = "kokoh_session"
RETURN_COOKIE = "kokoh_return"
_YEAR_SECONDS = 365 * 86_400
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


_JOINING = {
    "and": Text("and", "dan"),
    "or": Text("or", "atau"),
    "not": Text("not:", "bukan:"),
    "limit": Text("the limit", "batas"),
}
# A token is a quoted word, a name or a number, a comparison of two signs, or a lone asterisk.
_CONDITION_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|[\w.]+|[<>=!]=|(?<!\*)\*(?!\*)""")


def form_token(secret: str) -> str:
    """Return the token that ties a form to a cookie. Another site can neither read it nor work it out."""
    return digest(f"form {secret}")


def _token_in_words(token: str, language: Language) -> str:
    if value_name := registry_with().vocabulary.lookup(token):
        return value_name.name[language]
    if token in _JOINING:
        return _JOINING[token][language]
    if token[0] in "'\"":
        return word_for(token[1:-1])[language]
    if language == "id" and token[0].isdigit():
        return token.replace(".", ",")
    return SIGNS.get(token, token).replace("*", "×")


def _in_words(language: Language, condition: str) -> str:
    """Return a rule's condition with names in place of ids."""
    return _CONDITION_TOKEN.sub(lambda match: _token_in_words(match[0], language), condition)


def _time_element(time: datetime | float) -> Markup:
    """Return a time in UTC, marked so that the page's script shows it in the reader's own zone."""
    if not isinstance(time, datetime):
        time = datetime.fromtimestamp(time, UTC)
    return Markup('<time datetime="{0:%Y-%m-%dT%H:%M:%SZ}">{0:%Y-%m-%d %H:%M} UTC</time>').format(time)


@cache
def _templates(language: Language) -> Environment:
    templates = environment(
        language, [Path(__file__).with_name("templates")], reworded=partial(for_the_web, language=language)
    )
    templates.globals |= {
        "ROLES": ROLES,
        "ITEMS": ITEMS,
        "STATES": STATES,
        "limit_rows": limit_rows,
        "VERSION": VERSION,
        "PRINTS_PDF": is_installed(),
        "path_of": path_of,
        "new_key": secrets.token_urlsafe,
        "in_words": partial(_in_words, language),
    }
    templates.filters["when"] = _time_element
    return templates


def _language_switch(request: Request, language: Language) -> str:
    """Return the address of this page in the other language. The answer to a form leads to the home page."""
    other_language = {"en": "id", "id": "en"}[language]
    query = request.url.include_query_params(lang=other_language).query
    if request.method == "GET":
        return f"?{query}"
    return f"/?{query}"


def page(request: Request, template: str, status: int = 200, **content: Any) -> HTMLResponse:
    """Render a template with this content and what every page needs. A language that was asked for is remembered."""
    language = language_of(request)
    secret = getattr(request.state, "secret", request.cookies.get(SESSION_COOKIE, ""))
    common: dict[str, Any] = {
        "visitor": getattr(request.state, "caller", None),
        "is_personal": request.app.state.service.door is not None,
        "csrf": form_token(secret),
        "path": request.url.path,
        "problems": [],
        "switch": _language_switch(request, language),
    }
    response = HTMLResponse(_templates(language).get_template(template).render(common | content), status)
    if "lang" in request.query_params:
        response.set_cookie(LANGUAGE_COOKIE, language, max_age=_YEAR_SECONDS, samesite="lax")
    return response
