"""These routes are an administrator's: webhooks, the authority's rule sets, and the audit log."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Depends, Path, Query, Request
from pydantic import BaseModel, ConfigDict, Field
from sqlalchemy import select

from kokoh.schemas.decision import Short
from kokoh.service import rule_files, webhooks
from kokoh.service.api.common import MOST_ID, Administrator, refusals
from kokoh.service.context import Running
from kokoh.service.payloads import moment
from kokoh.service.tables import LogEntry, Webhook

router = APIRouter(prefix="/v1", tags=["Administration"], responses=refusals(401, 403))
Number = Annotated[int, Path(ge=1, le=MOST_ID)]


class NewWebhook(BaseModel):
    """An administrator sends this to allow a webhook."""

    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={"examples": [{"organisation": "Kontraktor A", "url": "http://127.0.0.1:9000/kokoh"}]},
    )
    organisation: Short = Field(description="Whose results and decisions it hears of")
    url: str = Field(max_length=1000)


class WebhookView(BaseModel):
    """This is an address that is told of one organisation's results and decisions."""

    id: int
    organisation: str
    url: str
    secret: str | None = Field(None, description="Shown only when it is made")

    @classmethod
    def of(cls, webhook: Webhook, secret: str | None = None) -> "WebhookView":
        """Return the view of a stored webhook. It shows a secret only if one is passed."""
        return cls(id=webhook.id, organisation=webhook.organisation.name, url=webhook.url, secret=secret)


class RuleFileView(BaseModel):
    """This is a rule set that the authority has added."""

    id: int
    name: str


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
    return WebhookView.of(webhook, webhook.secret)


@router.get("/webhooks")
def list_webhooks(service: Running, _: Administrator) -> list[WebhookView]:
    """List the addresses that are allowed."""
    return [WebhookView.of(webhook) for webhook in webhooks.allowed(service.database)]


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
) -> RuleFileView:
    """Add or tighten rules for all that comes in from now on. It replaces a set of the same name."""
    file = rule_files.add(service.database, str(caller), name, content)
    return RuleFileView(id=file.id, name=file.name)


@router.get("/rule-sets")
def list_rule_sets(service: Running, _: Administrator) -> list[RuleFileView]:
    """List the added rule sets that are in force."""
    return [RuleFileView(id=file.id, name=file.name) for file in rule_files.in_force(service.database)]


@router.delete("/rule-sets/{number}", status_code=204, responses=refusals(404))
def withdraw_rule_set(service: Running, caller: Administrator, number: Number) -> None:
    """Withdraw an added rule set. Results that it has already judged do not change."""
    rule_files.withdraw(service.database, str(caller), number)


@router.get("/audit")
def audit(
    service: Running,
    _: Administrator,
    before: Annotated[int, Query(ge=1, le=MOST_ID)] = MOST_ID,
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
) -> list[LogView]:
    """List who did what and when, newest first. For the next page, give the last id as `before`."""
    with service.database() as session:
        entries = session.scalars(
            select(LogEntry).where(LogEntry.id < before).order_by(LogEntry.id.desc()).limit(limit)
        )
        return [
            LogView(
                id=entry.id, time=moment(entry.created), actor=entry.actor, action=entry.action, subject=entry.subject
            )
            for entry in entries
        ]
