"""These routes are an administrator's: webhooks, the authority's rule sets, and the audit log."""

from datetime import datetime
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.decision import Short
from kokoh.service import audit, rule_files, webhooks
from kokoh.service.answers import download
from kokoh.service.api.common import BINARY, MOST_ID, Administrator, refusals
from kokoh.service.context import Running, Service
from kokoh.service.payloads import moment
from kokoh.service.refusals import plain_text
from kokoh.service.tables import RuleFile, Webhook

router = APIRouter(prefix="/v1", tags=["Administration"], responses=refusals(401, 403))
Number = Annotated[int, Path(ge=1, le=MOST_ID)]


class NewWebhook(BaseModel):
    """An administrator sends this to allow a webhook."""

    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={"examples": [{"organisation": "Kontraktor A", "url": "http://127.0.0.1:9000/kokoh"}]},
    )
    organisation: Short | None = Field(description="Whose results and decisions it hears of; null for everyone's")
    url: str = Field(max_length=1000)


class WebhookView(BaseModel):
    """This is an address that is told of results and decisions."""

    id: int
    organisation: str | None = Field(description="Null if it hears of every organisation")
    url: str
    secret: str | None = Field(None, description="Shown only when it is made")
    state: Literal["working", "failing", "untried"] = Field(description="How its last attempt ended")
    undelivered: int = Field(description="The number of events that it has not taken")

    @classmethod
    def of(cls, service: Service, webhook: Webhook, secret: str | None = None) -> "WebhookView":
        """Return the view of a stored webhook. It shows a secret only if one is passed."""
        standing = webhooks.standing(service.database, webhook)
        return cls(
            id=webhook.id,
            organisation=webhook.organisation and webhook.organisation.name,
            url=webhook.url,
            secret=secret,
            state=standing.state,
            undelivered=standing.undelivered,
        )


class RuleFileView(BaseModel):
    """This is one version of a rule set that the authority has added."""

    id: int
    name: str
    in_force: bool
    created: datetime

    @classmethod
    def of(cls, file: RuleFile) -> "RuleFileView":
        """Return the view of a stored version."""
        return RuleFileView(id=file.id, name=file.name, in_force=file.active, created=moment(file.created))


class AddedRuleFile(RuleFileView):
    """This is a new version of a rule set, with what it changes."""

    replaces: int | None = Field(description="The id of the version of the same name whose place it takes")
    changes: list[str] = Field(description="The requirements, rules and scenarios that apply otherwise under it")
    without_effect: list[str] = Field(description="Those of its own that are nowhere stricter than what applies")


class LogView(BaseModel):
    """This is one entry of the audit log."""

    id: int
    time: datetime
    actor: str
    action: str
    subject: str


@router.post("/webhooks", status_code=201, responses=refusals(400))
def allow_webhook(service: Running, caller: Administrator, new: NewWebhook) -> WebhookView:
    """Allow an address to be told of an organisation's results and decisions."""
    webhook = webhooks.allow(service.database, str(caller), new.organisation, new.url)
    return WebhookView.of(service, webhook, webhook.secret)


@router.get("/webhooks")
def list_webhooks(service: Running, _: Administrator) -> list[WebhookView]:
    """List the addresses that are allowed, and whether each is working."""
    return [WebhookView.of(service, webhook) for webhook in webhooks.ever_allowed(service.database) if webhook.active]


@router.post("/webhooks/{number}/test", status_code=202, response_class=Response, responses=refusals(404))
def send_test(service: Running, caller: Administrator, number: Number) -> None:
    """Send the address the event `test`, once. The list of webhooks then says how it fared."""
    webhooks.send_test(service.database, str(caller), number)


@router.post("/webhooks/{number}/resend", status_code=202, response_class=Response, responses=refusals(404))
def send_again(service: Running, caller: Administrator, number: Number) -> None:
    """Send again, at once, every event that the address has not taken."""
    webhooks.send_again(service.database, str(caller), number)


@router.delete("/webhooks/{number}", status_code=204, responses=refusals(404))
def withdraw_webhook(service: Running, caller: Administrator, number: Number) -> None:
    """Stop calling an address, even with the events that still wait for it."""
    webhooks.withdraw(service.database, str(caller), number)


async def _content(request: Request, _: Administrator) -> bytes:
    return await request.body()


@router.post(
    "/rule-sets",
    status_code=201,
    responses=refusals(413),
    openapi_extra={"requestBody": {"required": True, "content": {"application/yaml": {"schema": {"type": "object"}}}}},
)
def add_rule_set(
    service: Running,
    caller: Administrator,
    content: Annotated[bytes, Depends(_content)],
    name: Annotated[str, Query(max_length=200)] = "authority.yaml",
    propose: Annotated[bool, Query(description="True stores it and says what it would change, but no more")] = False,
) -> AddedRuleFile:
    """Add or tighten rules for all that comes in from now on. It replaces a set of the same name, and says so."""
    file = rule_files.propose(service.database, str(caller), name, content)
    preview = rule_files.preview(service.database, file)
    if not propose:
        file = rule_files.enact(service.database, str(caller), file.id)
    return AddedRuleFile(
        **dict(RuleFileView.of(file)),
        replaces=preview.replaces and preview.replaces.id,
        changes=[effect.id for effect in preview.effects],
        without_effect=preview.without_effect,
    )


@router.post("/rule-sets/{number}/enact", responses=refusals(404))
def enact_rule_set(service: Running, caller: Administrator, number: Number) -> RuleFileView:
    """Put a proposed version in force, or an earlier one again."""
    return RuleFileView.of(rule_files.enact(service.database, str(caller), number))


@router.get(
    "/rule-sets/{number}/file",
    response_class=Response,
    responses={200: {"content": {"application/yaml": BINARY}}} | refusals(404),
)
def rule_set_file(service: Running, _: Administrator, number: Number) -> Response:
    """Get any version of a rule set, byte for byte as it was sent."""
    file = rule_files.version(service.database, number)
    return download(file.content, file.name, "application/yaml")


@router.get("/rule-sets")
def list_rule_sets(
    service: Running,
    _: Administrator,
    history: Annotated[bool, Query(description="True lists every version, newest first")] = False,
) -> list[RuleFileView]:
    """List the added rule sets that are in force."""
    files = rule_files.versions if history else rule_files.in_force
    return [RuleFileView.of(file) for file in files(service.database)]


@router.delete("/rule-sets/{number}", status_code=204, responses=refusals(404))
def withdraw_rule_set(service: Running, caller: Administrator, number: Number) -> None:
    """Withdraw an added rule set. Results that it has already judged do not change."""
    rule_files.withdraw(service.database, str(caller), number)


@router.get("/audit", operation_id="audit_v1_audit_get")
def list_log(
    service: Running,
    _: Administrator,
    before: Annotated[int, Query(ge=1, le=MOST_ID)] = MOST_ID,
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
    search: Annotated[str, Query(description="Words of a person, project, firm, reference or action")] = "",
) -> list[LogView]:
    """List who did what and when, newest first. For the next page, give the last id as `before`."""
    entries = audit.entries(service.database, plain_text(search, "search", required=False), before, limit)
    return [
        LogView(id=entry.id, time=moment(entry.created), actor=entry.actor, action=entry.action, subject=entry.subject)
        for entry in entries
    ]
