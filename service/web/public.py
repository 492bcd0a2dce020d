"""These pages sign a visitor in and out, or need no account."""

import json
import re
import secrets
from functools import cache
from pathlib import Path
from urllib.parse import unquote

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.evaluation import registry_with
from kokoh.intake.workbook.one_sheet_writer import write_one_sheet
from kokoh.intake.writing import starter, written
from kokoh.reports.rendering import stylesheet
from kokoh.rules.effects import without_effect
from kokoh.schemas.text import Language
from kokoh.service import accounts, rule_files
from kokoh.service.answers import WORKBOOK, download
from kokoh.service.context import Running, Service, client_address, language_of
from kokoh.service.personal import ENTRANCE
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.web.pages import RETURN_COOKIE, SESSION_COOKIE, form_token, page
from kokoh.service.web.visitors import Anyone, Posted, Visitor
from kokoh.version import VERSION

router = APIRouter()
_STATIC = {file.name: file for file in Path(__file__).with_name("static").iterdir()}
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_TEMPLATE_NAMES = {"id": "rancangan.xlsx", "en": "design.xlsx"}
# A sign-in may lead back only to a page of this site, and never to signing in or out.
_RETURN_ADDRESS = re.compile(r"/(?!sign-)\w[^\s\\]*|/\?\S*")


def _with_cookie(request: Request, response: Response, secret: str) -> Response:
    response.set_cookie(SESSION_COOKIE, secret, httponly=True, samesite="lax", secure=request.url.scheme == "https")
    return response


def _sign_in(request: Request, service: Service, name: str, password: str) -> str:
    attempts = service.settings.sign_in_attempts
    return accounts.sign_in(service.database, name, password, client_address(request), attempts)


@router.get("/static/{name}")
@router.get(f"/static/{VERSION}/{{name}}")
async def static(name: str) -> Response:
    """Serve a script, a style sheet or the logo. The main style sheet starts with that of the reports.

    Scripts import each other by relative addresses, so the version in their path keeps old copies out of use.
    """
    if name not in _STATIC:
        raise not_found()
    file = _STATIC[name]
    content = file.read_text(encoding="utf-8")
    if name == "kokoh.css":
        content = stylesheet() + content
    return Response(content, media_type=_MEDIA_TYPES[file.suffix], headers={"Cache-Control": "max-age=3600"})


@router.get("/signed-in")
def signed_in(request: Request, caller: Anyone) -> dict[str, str]:
    """Tell a page whose sign-in has ended who is signed in now, and the token that its forms then need."""
    if caller is None:
        return {}
    return {"account": str(caller.id), "csrf": form_token(request.cookies[SESSION_COOKIE])}


@router.get("/sign-in")
def sign_in_page(request: Request, caller: Anyone) -> Response:
    """Show the sign-in form, unless the visitor is signed in."""
    if caller:
        return RedirectResponse("/", 303)
    # The form needs a cookie to be tied to, before there is a sign-in.
    request.state.secret = request.cookies.get(SESSION_COOKIE) or secrets.token_urlsafe(32)
    return _with_cookie(request, page(request, "sign_in.html", name=""), request.state.secret)


@router.post("/sign-in")
def sign_in(request: Request, service: Running, form: Posted) -> Response:
    """Sign the visitor in, and lead back to the page that was first asked for."""
    try:
        secret = _sign_in(request, service, form["name"], form["password"])
    except RefusedError as refused:
        return page(request, "sign_in.html", refused.status, name=form["name"], problems=refused.problems)
    return_address = unquote(request.cookies.get(RETURN_COOKIE, ""))
    if not _RETURN_ADDRESS.fullmatch(return_address):
        return_address = "/"
    response = RedirectResponse(return_address, 303)
    response.delete_cookie(RETURN_COOKIE)
    return _with_cookie(request, response, secret)


@router.get(ENTRANCE)
def enter(request: Request, service: Running, secret: str = "") -> Response:
    """Sign in the one person of `kokoh open`, who brings its secret."""
    response = RedirectResponse("/upload", 303)
    if service.door is None or not service.door.admits(secret):
        return response
    cookie = accounts.admit(service.database, service.door.owner_id, client_address(request))
    return _with_cookie(request, response, cookie)


@router.post("/sign-out")
def sign_out(request: Request, service: Running, _: Posted) -> Response:
    """End the visitor's sign-in."""
    accounts.sign_out(service.database, request.cookies[SESSION_COOKIE])
    return RedirectResponse("/sign-in", 303)


@router.get("/account")
def account(request: Request, _: Visitor) -> Response:
    """Show the form for changing the password, or the name of the one person of `kokoh open`."""
    return page(request, "account.html")


@router.post("/account/name")
def change_name(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Change the name that the one person of `kokoh open` signs with. On a server, an administrator does this."""
    if service.door is None:
        raise not_found()
    try:
        accounts.rename_owner(service.database, caller, form["name"], form["organisation"])
    except RefusedError as refused:
        return page(request, "account.html", refused.status, problems=refused.problems)
    return RedirectResponse("/", 303)


@router.post("/account")
def change_password(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Change the visitor's password if the present one is right. The visitor must then sign in again."""
    try:
        _sign_in(request, service, caller.name, form["password"])
        # An empty password would ask for a random one, so it is replaced by one that is refused as too short.
        accounts.reset_password(service.database, str(caller), caller.id, form["new"] or "?")
    except RefusedError as refused:
        return page(request, "account.html", refused.status, problems=refused.problems)
    return RedirectResponse("/sign-in", 303)


@cache
def _template(language: Language) -> bytes:
    return written(starter(language), ".xlsx", language)


@router.get("/template.xlsx")
def template(request: Request) -> Response:
    """Download a filled-in workbook to start from."""
    language = language_of(request)
    return download(_template(language), _TEMPLATE_NAMES[language], WORKBOOK)


@router.get("/one-sheet.xlsx")
def one_sheet(request: Request) -> Response:
    """Download one filled-in worksheet for one section, with room for any treatment."""
    language = language_of(request)
    return download(_one_sheet(language), _TEMPLATE_NAMES[language], WORKBOOK)


@cache
def _one_sheet(language: Language) -> bytes:
    return write_one_sheet(starter(language), language)


@router.get("/rules")
def rules(request: Request, service: Running, _: Anyone) -> Response:
    """Show the rules in force, and the clauses that have none."""
    registry = registry_with(rule_files.options_in_force(service.database).rules)
    return page(request, "rules.html", registry=registry, without_effect=without_effect)


@router.get("/docs")
def api_page(request: Request, _: Anyone) -> Response:
    """Show the API's documentation. It is rendered from the OpenAPI document, with no script."""
    return page(
        request,
        "api.html",
        spec=request.app.openapi(),
        as_json=lambda data: json.dumps(data, indent=1, ensure_ascii=False),
    )
