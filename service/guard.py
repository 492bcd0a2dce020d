"""Every request passes this guard: limits, a known sender for any body, security headers, a log and metrics."""

import logging
import time
from math import ceil
from typing import NamedTuple

from fastapi.security.utils import get_authorization_scheme_param
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kokoh.service import accounts
from kokoh.service.answers import refusal_response
from kokoh.service.context import Service, client_address, is_api
from kokoh.service.health import is_outage
from kokoh.service.observing import log_failure
from kokoh.service.refusals import RefusedError, no_token, not_signed_in, too_large, too_soon, unavailable
from kokoh.service.web.pages import SESSION_COOKIE

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; "
    "img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_SIGN_IN_BYTES = 16_000
_BURST_SECONDS = 20
_CALLERS_PER_ADDRESS = 20
_MOST_PATH_LOGGED = 200
_MOST_BUCKETS = 50_000
_METHODS = ("GET", "HEAD", "POST", "DELETE")
_log = logging.getLogger("kokoh.http")


class _Bucket(NamedTuple):
    tokens: float
    updated: float


class Buckets:
    """These token buckets limit the rate of requests, with one bucket for each key."""

    def __init__(self, per_second: float) -> None:
        self.per_second = per_second
        self.capacity = max(1.0, per_second * _BURST_SECONDS)
        self._buckets: dict[int, _Bucket] = {}

    def take(self, key: str) -> int:
        """Take a token and return 0. If the bucket is empty, return the seconds until it has a token."""
        now = time.monotonic()
        # Taking the bucket out and putting it back keeps the least recently used one first.
        bucket = self._buckets.pop(hash(key), _Bucket(self.capacity, now))
        tokens = min(self.capacity, bucket.tokens + (now - bucket.updated) * self.per_second)
        if tokens >= 1:
            tokens -= 1
            wait_seconds = 0
        else:
            wait_seconds = ceil((1 - tokens) / self.per_second)
        self._buckets[hash(key)] = _Bucket(tokens, now)
        if len(self._buckets) > _MOST_BUCKETS:
            del self._buckets[next(iter(self._buckets))]
        return wait_seconds


class Guard:
    """The guard is ASGI middleware. It refuses what it can before any body is read."""

    def __init__(self, app: ASGIApp, service: Service) -> None:
        self.app = app
        self.service = service
        per_second = service.settings.requests_a_minute / 60
        self.callers = Buckets(per_second)
        # Made-up tokens would each get a bucket of their own, so the address has one too.
        self.addresses = Buckets(per_second * _CALLERS_PER_ADDRESS)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        request = Request(scope)
        started = time.monotonic()
        most_bytes = self._body_limit(request)
        received_bytes = 0
        status = None

        async def receive_within_limit() -> Message:
            nonlocal received_bytes
            message = await receive()
            received_bytes += len(message.get("body", b""))
            if received_bytes > most_bytes:
                raise HTTPException(413)
            return message

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            refusal = await self._refusal(request, most_bytes)
            if refusal:
                await refusal_response(request, refusal)(scope, receive_within_limit, send_with_headers)
            else:
                await self.app(scope, receive_within_limit, send_with_headers)
        except Exception as error:
            if status is not None or not is_outage(error):
                raise
            log_failure("a request met an outage", error)
            await refusal_response(request, unavailable())(scope, receive_within_limit, send_with_headers)
        finally:
            self._record(request, status or 500, time.monotonic() - started)

    def _body_limit(self, request: Request) -> int:
        if request.url.path == "/sign-in":
            return _SIGN_IN_BYTES
        return self.service.settings.max_body_bytes

    async def _refusal(self, request: Request, most_bytes: int) -> RefusedError | None:
        """Return the refusal that the request's headers call for, if any."""
        door = self.service.door
        if door and (refusal := door.refusal(request)):
            return refusal
        if request.url.path != "/healthz":
            address = client_address(request)
            caller = request.headers.get("authorization") or request.cookies.get(SESSION_COOKIE) or address
            wait_seconds = self.addresses.take(address) or self.callers.take(caller)
            if wait_seconds:
                return too_soon(wait_seconds)
            if self.service.health.is_silent and not request.url.path.startswith("/static/"):
                return unavailable()
        if self._needs_known_sender(request) and not await run_in_threadpool(self._is_known, request):
            if is_api(request):
                return no_token()
            return not_signed_in()
        length = request.headers.get("content-length", "")
        if length.isdecimal() and int(length) > most_bytes:
            return too_large(most_bytes)
        return None

    def _needs_known_sender(self, request: Request) -> bool:
        if self.service.door:
            return not self.service.door.is_open_to_strangers(request)
        return request.method not in ("GET", "HEAD") and request.url.path != "/sign-in"

    def _is_known(self, request: Request) -> bool:
        """Return whether the sender is known. A route would ask too late, as FastAPI parses the body first."""
        if not is_api(request):
            return accounts.by_sign_in(self.service.database, request.cookies.get(SESSION_COOKIE, "")) is not None
        scheme, token = get_authorization_scheme_param(request.headers.get("authorization"))
        return scheme.lower() == "bearer" and accounts.by_token(self.service.database, token) is not None

    def _record(self, request: Request, status: int, seconds: float) -> None:
        # Labels come from a fixed set, so that a caller cannot make the metrics grow without end.
        route = getattr(request.scope.get("route"), "path", "other")
        method = request.method if request.method in _METHODS else "other"
        self.service.metrics.requests.labels(method, route, status).inc()
        self.service.metrics.seconds.labels(route).observe(seconds)
        fields = {
            "method": request.method,
            "path": request.scope["path"][:_MOST_PATH_LOGGED],
            "status": status,
            "seconds": round(seconds, 4),
        }
        _log.info("request", extra={"fields": fields})
