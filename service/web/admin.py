"""The administrator's page."""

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
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/admin")
_REMOVALS = {"revoke": accounts.revoke, "withdraw_webhook": webhooks.withdraw, "withdraw_rules": rule_files.withdraw}


def _page(request: Request, service: Service, caller: Caller, status: int = 200, **more: Any) -> Response:
    database = service.database
    content: dict[str, Any] = {
        "people": accounts.listed(database, people=True),
        "tokens": accounts.listed(database, people=False),
        "secret": None,
        "typed": {},
    }
    content |= {
        "webhooks": webhooks.allowed(database),
        "rule_files": rule_files.in_force(database),
        "log": audit(service, caller, limit=50),
    }
    return page(request, "admin.html", status, **(content | more))


@router.get("")
def show(request: Request, service: Running, caller: Visitor) -> Response:
    caller.require("admin")
    return _page(request, service, caller)


@router.post("")
def change(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    caller.require("admin")
    try:
        return _page(request, service, caller, secret=_carry_out(service, caller, form))
    except (InputError, RefusedError) as error:
        return _page(request, service, caller, 422, problems=error.problems, typed=form.fields)


def _carry_out(service: Service, caller: Caller, form: Form) -> str | None:
    """Gives the secret that it made, if any."""
    database, actor, action = service.database, str(caller), form["action"]
    number = int(form["id"]) if form["id"].isdecimal() and len(form["id"]) < 10 else 0
    if action in ("user", "token"):
        create = accounts.create_user if action == "user" else accounts.create_token
        return create(database, actor, form["organisation"], form["role"], form["name"])
    if action == "webhook":
        return webhooks.allow(database, actor, form["organisation"], form["url"]).secret
    if action == "reset":
        return accounts.reset_password(database, actor, number)
    if action == "rules":
        file = source_among(form.files)
        rule_files.add(database, actor, file.name, file.content)
    elif action in _REMOVALS:
        _REMOVALS[action](database, actor, number)
    else:
        raise not_found()
    return None
