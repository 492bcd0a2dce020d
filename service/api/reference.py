"""These routes need no token."""

from typing import Any

from fastapi import APIRouter, Response
from prometheus_client import CONTENT_TYPE_LATEST
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from kokoh.evaluation import registry_with
from kokoh.schemas.export import json_schemas
from kokoh.schemas.rule import RuleListing
from kokoh.service import rule_files
from kokoh.service.api.common import refusals
from kokoh.service.context import Running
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


@router.get("/healthz", responses={503: {"description": "The database is out of reach"}})
def health(service: Running, response: Response) -> dict[str, str]:
    """Answer 200 while submissions can be stored. A broker that is out of reach only delays their checks."""
    try:
        with service.database() as session:
            session.execute(select(1))
    except SQLAlchemyError:
        response.status_code = 503
        return {"status": "no database", "version": VERSION}
    return {"status": "ok", "version": VERSION}


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics(service: Running) -> Response:
    """Get counts and times for Prometheus. They name no project and no person."""
    return Response(service.metrics.exposition(service.database), media_type=CONTENT_TYPE_LATEST)
