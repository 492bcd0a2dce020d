"""This module builds the application: the API and the web pages, around one running service."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Annotated, Any

from fastapi import FastAPI, Header
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from kokoh.schemas.problems import InputError
from kokoh.service.answers import refusal_response
from kokoh.service.api import administration, comments, reference, submissions
from kokoh.service.context import Service
from kokoh.service.guard import Guard
from kokoh.service.once import Once, RepeatedFormError, repeated_response
from kokoh.service.payloads import Event, ProblemDetails
from kokoh.service.refusals import RefusedError
from kokoh.service.web import admin, contractor, drafting, editor, public, results, reviewing, studies
from kokoh.version import VERSION

_ABOUT = (
    "Checks road embankments on soft soil. Send `Authorization: Bearer TOKEN`. Errors are RFC 9457 problem details. "
    "Wherever there is a verdict, `scope.partial` says whether topics were left out."
)
_SIGNATURE = (
    "`v1,` and the base64 HMAC-SHA256 of `ID.TIMESTAMP.BODY`, under the base64 key after `whsec_` in the secret"
)


class Application(FastAPI):
    """The application is FastAPI's, with one more schema in its OpenAPI document."""

    def openapi(self) -> dict[str, Any]:
        """Return the OpenAPI document with the schema of a refusal, which no route has as its model."""
        schema = super().openapi()
        problem = ProblemDetails.model_json_schema(ref_template="#/components/schemas/{model}")
        schema["components"]["schemas"] |= {**problem.pop("$defs"), "ProblemDetails": problem}
        return schema


def create_app(service: Service) -> FastAPI:
    """Return the application. It starts and stops the service along with itself."""

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        service.start()
        yield
        service.stop()

    app = Application(
        title="Kokoh",
        version=VERSION,
        description=_ABOUT,
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
        separate_input_output_schemas=False,
    )
    app.state.service = service
    app.add_middleware(Once, database=service.database)
    app.add_exception_handler(RepeatedFormError, repeated_response)
    app.add_middleware(Guard, service=service)
    for error in (RefusedError, InputError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(error, refusal_response)
    for module in (submissions, comments, administration, reference):
        app.include_router(module.router)
    for module in (public, contractor, drafting, editor, results, reviewing, studies, admin):
        app.include_router(module.router, include_in_schema=False)

    @app.webhooks.post("event")
    def event(
        body: Event,
        webhook_id: Annotated[str, Header(description="The same in every attempt at one event")],
        webhook_timestamp: Annotated[int, Header(description="The time of this attempt, in seconds since 1970")],
        webhook_signature: Annotated[str, Header(description=_SIGNATURE)],
    ) -> None:
        """A result, an error or a decision is ready. Signed as Standard Webhooks specifies; retried until a 2xx.

        An administrator's test has the body `{"event":"test"}`, and is sent once.
        """

    return app
