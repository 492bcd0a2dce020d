"""Refusals as problem details (RFC 9457) for programs and as a page for people, and files to download."""

import re
from http import HTTPStatus
from urllib.parse import quote

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse
from starlette.exceptions import HTTPException

from kokoh.intake.validation import explained
from kokoh.schemas.problems import InputError, Problem, path_of
from kokoh.service.context import is_api, language_of
from kokoh.service.refusals import RefusedError, not_found, too_large
from kokoh.service.web.pages import RETURN_COOKIE, page

WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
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


def as_refusal(request: Request, error: Exception) -> RefusedError:
    if isinstance(error, RefusedError):
        return error
    if isinstance(error, InputError | RequestValidationError):
        refused = RefusedError(422, "", "")
        refused.problems = (
            error.problems
            if isinstance(error, InputError)
            else [Problem(path_of(one["loc"][1:]), explained(one, _KNOWN_KEYS)) for one in error.errors()]
        )
        return refused
    if not isinstance(error, HTTPException):
        return RefusedError(
            500,
            "Kokoh failed through a fault of its own. Tell the administrator.",
            "Kokoh gagal karena kesalahannya sendiri. Hubungi administrator.",
        )
    if error.status_code in (404, 413):
        return not_found() if error.status_code == 404 else too_large(request.app.state.service.settings.max_body_bytes)
    return RefusedError(
        error.status_code,
        f"{error.detail}. See /docs.",
        "Permintaan ini tidak dapat dilayani. Lihat /docs.",
        headers=error.headers,
    )


def _own_address(request: Request, path: str) -> str:
    return f"/{quote(path.lstrip('/'))}{'?' * bool(request.url.query)}{request.url.query}"


def refusal_response(request: Request, error: Exception) -> Response:
    refused, language, is_page = as_refusal(request, error), language_of(request), not is_api(request)
    if is_page and (refused.status, request.method) == (405, "GET"):
        # The address that a form was sent to, reloaded or shared, leads to the page that the form is on.
        return RedirectResponse(_own_address(request, request.url.path.rpartition("/")[0]), 303)
    if is_page and ("text/html" in request.headers.get("accept", "") or refused.status == 303):
        response: Response = page(request, "refused.html", refused.status, problems=refused.problems)
        if refused.status == 303:
            wanted = quote(_own_address(request, request.url.path), safe="")
            response.set_cookie(RETURN_COOKIE, wanted, max_age=3600, httponly=True, samesite="lax")
    else:
        # A lone surrogate from a JSON body cannot be sent back.
        errors = [
            {
                key: item.encode(errors="replace").decode() if isinstance(item, str) else item
                for key, item in problem.as_json(language).items()
            }
            for problem in refused.problems
        ]
        body = {
            "type": "about:blank",
            "title": HTTPStatus(refused.status).phrase,
            "status": refused.status,
            "detail": errors[0]["message"],
            "errors": errors,
        }
        response = JSONResponse(body, refused.status, media_type="application/problem+json")
    response.headers.update(refused.headers)
    return response


def download(content: bytes, name: str, media_type: str) -> Response:
    plain = re.sub(r"[^A-Za-z0-9._-]+", "_", name)
    return Response(
        content,
        media_type=media_type,
        headers={"Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"},
    )
