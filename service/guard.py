"""What every request passes through: limits, a known sender for any body, security headers, a log and metrics."""

import logging
import time
from math import ceil

from fastapi.security.utils import get_authorization_scheme_param
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from kokoh.service import accounts
from kokoh.service.answers import refusal_response
from kokoh.service.context import Service, is_api
from kokoh.service.refusals import RefusedError, no_token, not_signed_in, too_large, too_soon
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
_CALLERS_AN_ADDRESS = 20
_MOST_BUCKETS = 50_000
_METHODS = ("GET", "HEAD", "POST", "DELETE")
_log = logging.getLogger("kokoh.http")


class Buckets:
    """A token bucket for each key."""

    def __init__(self, a_second: float) -> None:
        self.rate, self.size = a_second, max(1.0, a_second * _BURST_SECONDS)
        self.levels: dict[int, tuple[float, float]] = {}

    def wait_for(self, key: str) -> int:
        """Takes one and gives 0, or gives the seconds until there is one."""
        now = time.monotonic()
        level, then = self.levels.pop(hash(key), (self.size, now))
        level = min(self.size, level + (now - then) * self.rate)
        self.levels[hash(key)] = level - (level >= 1), now
        if len(self.levels) > _MOST_BUCKETS:
            del self.levels[next(iter(self.levels))]
        return 0 if level >= 1 else ceil((1 - level) / self.rate)


class Guard:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self.app, self.service, rate = app, service, service.settings.requests_a_minute / 60
        # Made-up tokens would each get a bucket of their own, so the address has one too.
        self.callers, self.addresses = Buckets(rate), Buckets(rate * _CALLERS_AN_ADDRESS)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        request, started, status, received = Request(scope), time.monotonic(), 500, 0
        most = _SIGN_IN_BYTES if request.url.path == "/sign-in" else self.service.settings.max_body_bytes

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > most:
                raise HTTPException(413)
            return message

        async def marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            refused = await self._refusal(request, most)
            await (refusal_response(request, refused) if refused else self.app)(scope, counted, marked)
        finally:
            self._record(request, status, time.monotonic() - started)

    async def _refusal(self, request: Request, most: int) -> RefusedError | None:
        address, length = request.client.host if request.client else "", request.headers.get("content-length", "")
        caller = request.headers.get("authorization") or request.cookies.get(SESSION_COOKIE) or address
        if request.url.path != "/healthz" and (
            wait := self.addresses.wait_for(address) or self.callers.wait_for(caller)
        ):
            return too_soon(wait)
        may_have_body = request.method not in ("GET", "HEAD") and request.url.path != "/sign-in"
        if may_have_body and not await run_in_threadpool(self._is_known, request):
            return no_token() if is_api(request) else not_signed_in()
        return too_large(most) if length.isdecimal() and int(length) > most else None

    def _is_known(self, request: Request) -> bool:
        """Asked here since FastAPI parses a body before it runs a route's dependencies."""
        if not is_api(request):
            return accounts.by_sign_in(self.service.database, request.cookies.get(SESSION_COOKIE, "")) is not None
        scheme, token = get_authorization_scheme_param(request.headers.get("authorization"))
        return scheme.lower() == "bearer" and accounts.by_token(self.service.database, token) is not None

    def _record(self, request: Request, status: int, seconds: float) -> None:
        route, metrics = getattr(request.scope.get("route"), "path", "other"), self.service.metrics
        metrics.requests.labels(request.method if request.method in _METHODS else "other", route, status).inc()
        metrics.seconds.labels(route).observe(seconds)
        _log.info(
            "request",
            extra={
                "fields": {
                    "method": request.method,
                    "path": request.scope["path"][:200],
                    "status": status,
                    "seconds": round(seconds, 4),
                }
            },
        )
