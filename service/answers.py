"""This module builds refusals, as problem details (RFC 9457) for programs or as a page, and downloads."""

import re
from http import HTTPStatus
from urllib.parse import quote

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse
from starlette.exceptions import HTTPException

from kokoh.intake.validation import explained
from kokoh.schemas.problems import InputError, Problem, path_of
from kokoh.schemas.text import Language
from kokoh.service.context import is_api, language_of
from kokoh.service.refusals import RefusedError, not_found, too_large
from kokoh.service.tables import Revision
from kokoh.service.web.pages import RETURN_COOKIE, page

WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_RETURN_COOKIE_SECONDS = 3600
# A misspelt key in a JSON body gets the nearest of these as a suggestion.
_KNOWN_KEYS = (
    "decision",
    "reason",
    "revision",
    "comments",
    "check",
    "section",
    "sections",
    "ruling",
    "text",
    "organisation",
    "url",
)


def _unusable_input(problems: list[Problem]) -> RefusedError:
    refusal = RefusedError(422, "", "")
    refusal.problems = problems
    return refusal


def as_refusal(request: Request, error: Exception) -> RefusedError:
    """Return the refusal that tells the caller of any error."""
    if isinstance(error, RefusedError):
        return error
    if isinstance(error, InputError):
        return _unusable_input(error.problems)
    if isinstance(error, RequestValidationError):
        # A location starts with the part of the request, such as "body", which is no part of the path.
        problems = [Problem(path_of(detail["loc"][1:]), explained(detail, _KNOWN_KEYS)) for detail in error.errors()]
        return _unusable_input(problems)
    if not isinstance(error, HTTPException):
        return RefusedError(
            500,
            "Kokoh failed through a fault of its own. Tell the administrator.",
            "Kokoh gagal karena kesalahannya sendiri. Hubungi administrator.",
        )
    if error.status_code == HTTPStatus.NOT_FOUND:
        return not_found()
    if error.status_code == HTTPStatus.REQUEST_ENTITY_TOO_LARGE:
        return too_large(request.app.state.service.settings.max_body_bytes)
    return RefusedError(
        error.status_code,
        f"{error.detail}. See /docs.",
        "Permintaan ini tidak dapat dilayani. Lihat /docs.",
        headers=error.headers,
    )


def refusal_response(request: Request, error: Exception) -> Response:
    """Return the answer to a request that raised an error: a page for a browser, and otherwise problem details."""
    refusal = as_refusal(request, error)
    is_page = not is_api(request)
    if is_page and refusal.status == HTTPStatus.METHOD_NOT_ALLOWED and request.method == "GET":
        # The address that a form was sent to, reloaded or shared, leads to the page that the form is on.
        parent_path = request.url.path.rpartition("/")[0]
        return RedirectResponse(_local_address(request, parent_path), HTTPStatus.SEE_OTHER)
    accepts_html = "text/html" in request.headers.get("accept", "")
    if is_page and (accepts_html or refusal.status == HTTPStatus.SEE_OTHER):
        response = _refusal_page(request, refusal)
    else:
        response = _problem_details(refusal, language_of(request))
    response.headers.update(refusal.headers)
    return response


def _local_address(request: Request, path: str) -> str:
    """Return the path with the request's query. It starts with a single slash, so it cannot lead to another site."""
    address = f"/{quote(path.lstrip('/'))}"
    if request.url.query:
        return f"{address}?{request.url.query}"
    return address


def _refusal_page(request: Request, refusal: RefusedError) -> Response:
    response = page(request, "refused.html", refusal.status, problems=refusal.problems)
    if refusal.status == HTTPStatus.SEE_OTHER:
        # The visitor is sent to sign in, and this cookie leads back here afterwards.
        return_address = quote(_local_address(request, request.url.path), safe="")
        response.set_cookie(
            RETURN_COOKIE, return_address, max_age=_RETURN_COOKIE_SECONDS, httponly=True, samesite="lax"
        )
    return response


def _problem_details(refusal: RefusedError, language: Language) -> Response:
    errors = []
    for problem in refusal.problems:
        errors.append({key: _encodable(value) for key, value in problem.as_json(language).items()})
    body = {
        "type": "about:blank",
        "title": HTTPStatus(refusal.status).phrase,
        "status": refusal.status,
        "detail": errors[0]["message"],
        "errors": errors,
    }
    return JSONResponse(body, refusal.status, media_type="application/problem+json")


def _encodable(value: object) -> object:
    """Replace any lone surrogate in a text. A JSON body can hold one, but UTF-8 cannot send it back."""
    if isinstance(value, str):
        return value.encode(errors="replace").decode()
    return value


def download_name(revision: Revision, suffix: str) -> str:
    """Return the name of a file that Kokoh makes from a revision."""
    return f"kokoh-{revision.submission_id[:8]}-{revision.number}{suffix}"


def download(content: bytes, name: str, media_type: str) -> Response:
    """Return a response that the browser saves as a file of this name (RFC 6266)."""
    ascii_name = re.sub(r"[^A-Za-z0-9._-]+", "_", name)
    disposition = f"attachment; filename=\"{ascii_name}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})
