"""These routes need no token."""

import asyncio
from typing import Any

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST

from kokoh.evaluation import registry_with
from kokoh.schemas.export import json_schemas
from kokoh.schemas.rule import RuleListing
from kokoh.service import rule_files
from kokoh.service.api.common import refusals
from kokoh.service.context import Running
from kokoh.service.health import PROBE_SECONDS
from kokoh.service.refusals import unavailable
from kokoh.version import VERSION

router = APIRouter(tags=["Reference"], responses=refusals())


@router.get("/v1/rules")
def rules(service: Running) -> RuleListing:
    """List the rules in force, the authority's own among them, and the clauses that have no rule."""
    return registry_with(rule_files.options_in_force(service.database).rules).listing()


@router.get("/v1/schema")
def schema() -> dict[str, Any]:
    """Get the JSON Schema of a submission."""
    return json_schemas()["submission"]


@router.get("/healthz", responses={503: {"description": "The database is away, silent, read-only or full"}})
async def health(service: Running, response: Response) -> dict[str, str]:
    """Answer 200 while submissions can be stored. A broker that is out of reach only delays their checks."""
    try:
        status = await asyncio.wait_for(asyncio.wrap_future(service.health.probe()), PROBE_SECONDS)
    except TimeoutError:
        status = "no answer from the database"
    if status != "ok":
        refusal = unavailable()
        response.status_code = refusal.status
        response.headers.update(refusal.headers)
    return {"status": status, "version": VERSION}


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics(service: Running) -> Response:
    """Get counts and times for Prometheus. They name no project and no person."""
    return Response(service.metrics.exposition(service.database), media_type=CONTENT_TYPE_LATEST)
