"""This is the administrator's page."""

from typing import Any

from fastapi import APIRouter, Request, Response

from kokoh.schemas.problems import InputError
from kokoh.service import accounts, rule_files, webhooks
from kokoh.service.accounts import Caller
from kokoh.service.api.administration import audit
from kokoh.service.context import Running, Service
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.uploads import source_among
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import MOST_ID_DIGITS, Form, Posted, Visitor

router = APIRouter(prefix="/admin")
_LOG_ENTRIES_SHOWN = 50
_REMOVALS = {"revoke": accounts.revoke, "withdraw_webhook": webhooks.withdraw, "withdraw_rules": rule_files.withdraw}


def _page(request: Request, service: Service, caller: Caller, status: int = 200, **more: Any) -> Response:
    database = service.database
    content: dict[str, Any] = {
        "people": accounts.listed(database, people=True),
        "tokens": accounts.listed(database, people=False),
        "secret": None,
        "typed": {},
        "webhooks": webhooks.allowed(database),
        "rule_files": rule_files.in_force(database),
        "log": audit(service, caller, limit=_LOG_ENTRIES_SHOWN),
    }
    return page(request, "admin.html", status, **(content | more))


@router.get("")
def show(request: Request, service: Running, caller: Visitor) -> Response:
    """Show the accounts, the webhooks, the added rule sets and the latest entries of the audit log."""
    caller.require("admin")
    return _page(request, service, caller)


@router.post("")
def change(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    """Carry out one of the page's forms, and show the page again."""
    caller.require("admin")
    try:
        return _page(request, service, caller, secret=_carry_out(service, caller, form))
    except (InputError, RefusedError) as error:
        return _page(request, service, caller, 422, problems=error.problems, typed=form.fields)


def _row_id(text: str) -> int:
    """Return the id that a form names, or 0, which no row has."""
    if text.isdecimal() and len(text) <= MOST_ID_DIGITS:
        return int(text)
    return 0


def _carry_out(service: Service, caller: Caller, form: Form) -> str | None:
    """Do what the form asks, and return the password, token or secret that this made, if any."""
    database = service.database
    actor = str(caller)
    action = form["action"]
    if action == "user":
        return accounts.create_user(database, actor, form["organisation"], form["role"], form["name"])
    if action == "token":
        return accounts.create_token(database, actor, form["organisation"], form["role"], form["name"])
    if action == "webhook":
        return webhooks.allow(database, actor, form["organisation"], form["url"]).secret
    if action == "reset":
        return accounts.reset_password(database, actor, _row_id(form["id"]))
    if action == "rules":
        file = source_among(form.files)
        rule_files.add(database, actor, file.name, file.content)
    elif action in _REMOVALS:
        _REMOVALS[action](database, actor, _row_id(form["id"]))
    else:
        raise not_found()
    return None
