"""The API's routes share these: the caller, the language, and the descriptions of bodies and refusals."""

from typing import Annotated, Any

from fastapi import Depends, Query, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from kokoh.intake.source import Source
from kokoh.intake.writing import starter
from kokoh.schemas.text import Language
from kokoh.service import accounts
from kokoh.service.accounts import Caller
from kokoh.service.answers import WORKBOOK
from kokoh.service.context import Running, language_of
from kokoh.service.refusals import no_token
from kokoh.service.uploads import source_in

_BEARER = HTTPBearer(auto_error=False, description="From `kokoh token create`, or the administrator's page")
_MEANINGS = {
    400: "The body cannot be parsed",
    401: "No token, or one that is revoked",
    403: "The token's role may not do this",
    404: "It does not exist, or belongs to another organisation",
    406: "No acceptable format",
    409: "Not in this state",
    413: "The body is too large",
    415: "Not a known Content-Type",
    422: "The input cannot be used; `errors` lists all that is wrong",
    429: "Too many requests; see Retry-After",
    503: "The database cannot be used just now; see Retry-After",
}
MOST_ID = 2**31 - 1
"""This is the largest integer that PostgreSQL's id columns hold."""
BINARY = {"schema": {"type": "string", "format": "binary"}}


def refusals(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """Return the OpenAPI responses for these statuses, and for 422, 429 and 503, which any route may give."""
    content = {"application/problem+json": {"schema": {"$ref": "#/components/schemas/ProblemDetails"}}}
    all_statuses = sorted({*statuses, 422, 429, 503})
    return {status: {"description": _MEANINGS[status], "content": content} for status in all_statuses}


def submission_body() -> dict[str, Any]:
    """Return the OpenAPI description of a body that holds a submission."""
    design = {"schema": {"$ref": "#/components/schemas/Submission"}, "example": starter("en")}
    parts = {
        "file": BINARY["schema"] | {"description": "The design: JSON, YAML or a workbook"},
        "files": {"type": "array", "items": BINARY["schema"], "description": "The logs that it names, one part each"},
    }
    upload = {"schema": {"type": "object", "required": ["file"], "properties": parts}}
    return {
        "requestBody": {
            "required": True,
            "content": {
                "application/json": design,
                "application/yaml": design,
                WORKBOOK: BINARY,
                "multipart/form-data": upload,
            },
        }
    }


def _caller(service: Running, credentials: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]) -> Caller:
    if credentials is None:
        raise no_token()
    caller = accounts.by_token(service.database, credentials.credentials)
    if caller is None:
        raise no_token()
    return caller


Bearer = Annotated[Caller, Depends(_caller)]


async def _administrator(caller: Bearer) -> Caller:
    caller.require("admin")
    return caller


async def _language(
    request: Request,
    lang: Annotated[Language | None, Query(description="The language; by default as Accept-Language says")] = None,
) -> Language:
    return lang or language_of(request)


async def _source(request: Request, _: Bearer) -> Source:
    """Read the submission in the body, but only once the caller is known."""
    return await source_in(request)


Administrator = Annotated[Caller, Depends(_administrator)]
Lang = Annotated[Language, Depends(_language)]
SentSource = Annotated[Source, Depends(_source)]
