"""Signing in, and the pages that need no account."""

import json
import re
import secrets
from functools import cache
from pathlib import Path
from urllib.parse import unquote

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.evaluation import registry_with
from kokoh.intake.writing import starter, written
from kokoh.reports.rendering import stylesheet
from kokoh.schemas.text import Language
from kokoh.service import accounts, rule_files
from kokoh.service.answers import WORKBOOK, download
from kokoh.service.context import Running, language_of
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.web.pages import RETURN_COOKIE, SESSION_COOKIE, page
from kokoh.service.web.visitors import Anyone, Posted, Visitor

router = APIRouter()
_STATIC = {"kokoh.css": "text/css", "kokoh.js": "text/javascript", "mark.svg": "image/svg+xml"}


def _with_cookie(request: Request, response: Response, secret: str) -> Response:
    response.set_cookie(SESSION_COOKIE, secret, httponly=True, samesite="lax", secure=request.url.scheme == "https")
    return response


def _address(request: Request) -> str:
    return request.client.host if request.client else ""


@router.get("/static/{name}")
async def static(name: str) -> Response:
    if name not in _STATIC:
        raise not_found()
    content = (Path(__file__).with_name("static") / name).read_text(encoding="utf-8")
    return Response(
        stylesheet() + content if name.endswith(".css") else content,
        media_type=_STATIC[name],
        headers={"Cache-Control": "max-age=3600"},
    )


@router.get("/sign-in")
def sign_in_page(request: Request, caller: Anyone) -> Response:
    if caller:
        return RedirectResponse("/", 303)
    # The form needs a cookie to be tied to, before there is a sign-in.
    request.state.secret = request.cookies.get(SESSION_COOKIE) or secrets.token_urlsafe(32)
    return _with_cookie(request, page(request, "sign_in.html", name=""), request.state.secret)


@router.post("/sign-in")
def sign_in(request: Request, service: Running, form: Posted) -> Response:
    try:
        secret = accounts.sign_in(
            service.database, form["name"], form["password"], _address(request), service.settings.sign_in_attempts
        )
    except RefusedError as refused:
        return page(request, "sign_in.html", refused.status, name=form["name"], problems=refused.problems)
    wanted = unquote(request.cookies.get(RETURN_COOKIE, ""))
    response = RedirectResponse(wanted if re.fullmatch(r"/(?!sign-)\w[^\s\\]*|/\?\S*", wanted) else "/", 303)
    response.delete_cookie(RETURN_COOKIE)
    return _with_cookie(request, response, secret)


@router.post("/sign-out")
def sign_out(request: Request, service: Running, _: Posted) -> Response:
    accounts.sign_out(service.database, request.cookies[SESSION_COOKIE])
    return RedirectResponse("/sign-in", 303)


@router.get("/account")
def account(request: Request, _: Visitor) -> Response:
    return page(request, "account.html")


@router.post("/account")
def change_password(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    try:
        accounts.sign_in(
            service.database, caller.name, form["password"], _address(request), service.settings.sign_in_attempts
        )
        accounts.reset_password(service.database, str(caller), caller.id, form["new"] or "?")
    except RefusedError as refused:
        return page(request, "account.html", refused.status, problems=refused.problems)
    return RedirectResponse("/sign-in", 303)


@cache
def _template(language: Language) -> bytes:
    return written(starter(language), ".xlsx", language)


@router.get("/template.xlsx")
def template(request: Request) -> Response:
    language = language_of(request)
    return download(_template(language), "rancangan.xlsx" if language == "id" else "design.xlsx", WORKBOOK)


@router.get("/rules")
def rules(request: Request, service: Running, _: Anyone) -> Response:
    return page(
        request, "rules.html", book=registry_with(rule_files.options_of(rule_files.in_force(service.database)).rules)
    )


@router.get("/docs")
def api_page(request: Request, _: Anyone) -> Response:
    """Rendered from the OpenAPI document, with no script."""
    return page(
        request,
        "api.html",
        spec=request.app.openapi(),
        as_json=lambda data: json.dumps(data, indent=1, ensure_ascii=False),
    )
