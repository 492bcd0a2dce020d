"""These are the administrator's pages: accounts, webhooks, the authority's rules, and the log."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.schemas.problems import InputError
from kokoh.service import accounts, audit, organisations, rule_files, webhooks
from kokoh.service.accounts import Caller
from kokoh.service.answers import download
from kokoh.service.api.administration import Number
from kokoh.service.api.common import MOST_ID
from kokoh.service.context import Running, Service
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.uploads import source_among
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Posted, Visitor

_LOG_ENTRIES_SHOWN = 50


async def _administrator(caller: Visitor) -> Caller:
    caller.require("admin")
    return caller


Administrator = Annotated[Caller, Depends(_administrator)]
router = APIRouter(prefix="/admin", dependencies=[Depends(_administrator)])


def _accounts_page(request: Request, service: Service, secret: str | None = None, owner: str = "") -> Response:
    content: dict[str, Any] = {
        "people": accounts.listed(service.database, people=True),
        "tokens": accounts.listed(service.database, people=False),
        "organisations": organisations.listed(service.database),
        "failing": webhooks.failing(service.database),
        "locked": accounts.locked_out(service.database, service.settings.sign_in_attempts),
    }
    return page(request, "admin_accounts.html", secret=secret, owner=owner, **content)


@router.get("")
def show_accounts(request: Request, service: Running) -> Response:
    """Show the users, the tokens and the organisations."""
    return _accounts_page(request, service)


@router.post("")
def change_accounts(request: Request, service: Running, caller: Administrator, form: Posted) -> Response:
    """Carry out one of the page's forms. A new password or token is shown on the page that answers it."""
    database = service.database
    actor = str(caller)
    account_id = form.number("id")
    match form["action"]:
        case "user":
            secret = accounts.create_user(database, actor, form["organisation"], form["role"], form["name"])
            return _accounts_page(request, service, secret, form["name"])
        case "token":
            secret = accounts.create_token(database, actor, form["organisation"], form["role"], form["name"])
            return _accounts_page(request, service, secret, form["name"])
        case "rename":
            organisations.rename(database, actor, account_id, form["organisation"], may_merge=bool(form["merge"]))
        case _ if account_id == caller.id:
            raise RefusedError(
                403,
                "This is your own account. Ask another administrator.",
                "Ini akun Anda sendiri. Mintalah administrator lain.",
            )
        case "reset":
            return _accounts_page(request, service, accounts.reset_password(database, actor, account_id), form["owner"])
        case "change":
            accounts.change(database, actor, account_id, form["organisation"], form["role"], form["name"])
        case "revoke":
            accounts.revoke(database, actor, account_id)
        case "restore":
            accounts.restore(database, actor, account_id)
        case _:
            raise not_found()
    return RedirectResponse("/admin", 303)


def _webhooks_page(request: Request, service: Service, secret: str | None = None, owner: str = "") -> Response:
    database = service.database
    listed = [(webhook, webhooks.standing(database, webhook)) for webhook in webhooks.ever_allowed(database)]
    firms = organisations.listed(database)
    return page(request, "admin_webhooks.html", webhooks=listed, organisations=firms, secret=secret, owner=owner)


@router.get("/webhooks")
def show_webhooks(request: Request, service: Running) -> Response:
    """Show the webhooks, each with how its latest events fared."""
    return _webhooks_page(request, service)


@router.post("/webhooks")
def change_webhooks(request: Request, service: Running, caller: Administrator, form: Posted) -> Response:
    """Allow, test, withdraw or restore a webhook, or send its events again."""
    database = service.database
    actor = str(caller)
    webhook_id = form.number("id")
    match form["action"]:
        case "allow":
            firm = None if form["organisation"] == "*" else form["organisation"]
            webhook = webhooks.allow(database, actor, firm, form["url"])
            return _webhooks_page(request, service, webhook.secret, webhook.url)
        case "test":
            webhooks.send_test(database, actor, webhook_id)
        case "again":
            webhooks.send_again(database, actor, webhook_id, form.number("delivery") or None)
        case "withdraw":
            webhooks.withdraw(database, actor, webhook_id)
        case "restore":
            webhooks.restore(database, actor, webhook_id)
        case _:
            raise not_found()
    return RedirectResponse(f"/admin/webhooks#webhook-{webhook_id}", 303)


@router.get("/rules")
def show_rule_sets(request: Request, service: Running) -> Response:
    """List every version of the authority's rule sets."""
    return page(request, "admin_rules.html", files=rule_files.versions(service.database))


@router.post("/rules")
def change_rule_sets(service: Running, caller: Administrator, form: Posted) -> Response:
    """Propose a rule set and lead to what it would change, or put one in force, or withdraw one."""
    match form["action"]:
        case "propose":
            source = source_among(form.files)
            file = rule_files.propose(service.database, str(caller), source.name, source.content)
            return RedirectResponse(f"/admin/rules/{file.id}", 303)
        case "enact":
            rule_files.enact(service.database, str(caller), form.number("id"))
        case "withdraw":
            rule_files.withdraw(service.database, str(caller), form.number("id"))
        case _:
            raise not_found()
    return RedirectResponse("/admin/rules", 303)


@router.get("/rules/{number}")
def show_rule_set(request: Request, service: Running, number: Number) -> Response:
    """Show what a version would change if it were put in force now."""
    file = rule_files.version(service.database, number)
    if file.active:
        return RedirectResponse("/admin/rules", 303)
    try:
        return page(request, "admin_rule_set.html", file=file, preview=rule_files.preview(service.database, file))
    except InputError as error:
        return page(request, "admin_rule_set.html", file=file, preview=None, problems=error.problems)


@router.get("/rules/{number}/file")
def download_rule_set(service: Running, number: Number) -> Response:
    """Download a version as it was sent."""
    file = rule_files.version(service.database, number)
    return download(file.content, file.name, "application/yaml")


@router.get("/log")
def show_log(
    request: Request, service: Running, search: str = "", before: Annotated[int, Query(ge=1, le=MOST_ID)] = MOST_ID
) -> Response:
    """Show one page of the log's entries that hold the words which are searched for."""
    search = plain_text(search, "search", required=False)
    entries = audit.entries(service.database, search, before, _LOG_ENTRIES_SHOWN + 1)
    shown = entries[:_LOG_ENTRIES_SHOWN]
    has_older = len(entries) > len(shown)
    return page(request, "admin_log.html", entries=shown, has_older=has_older, search=search, ACTIONS=audit.ACTIONS)
