"""This module lets one person use the service on their own computer, with no account to make.

They come in by an address that holds a secret, which works once. No other visitor is shown anything.
"""

import hmac
import secrets
import threading

from starlette.requests import Request

from kokoh.service.refusals import RefusedError

HOST = "127.0.0.1"
ENTRANCE = "/enter"
_PAGES_OF_A_STRANGER = (ENTRANCE, "/sign-in", "/signed-in")


class Door:
    """The door admits its owner once, to whoever brings the secret."""

    def __init__(self, owner_id: int, port: int) -> None:
        self.owner_id = owner_id
        self._host = f"{HOST}:{port}"
        self._secret = secrets.token_urlsafe(32)
        self._is_used = False
        self._lock = threading.Lock()

    @property
    def address(self) -> str:
        """Return the address that signs the owner in."""
        return f"http://{self._host}{ENTRANCE}?secret={self._secret}"

    def admits(self, secret: str) -> bool:
        """Return whether this is the secret, brought for the first time."""
        with self._lock:
            if self._is_used or not hmac.compare_digest(secret.encode(errors="replace"), self._secret.encode()):
                return False
            self._is_used = True
            return True

    def refusal(self, request: Request) -> RefusedError | None:
        """Refuse a request for another host. A site could otherwise point its own name at this computer."""
        if request.headers.get("host") == self._host:
            return None
        return RefusedError(
            421,
            "Kokoh answers only at the address that it opened. Start Kokoh again to open it.",
            "Kokoh hanya melayani alamat yang dibukanya. Jalankan Kokoh lagi untuk membukanya.",
        )

    @staticmethod
    def is_open_to_strangers(request: Request) -> bool:
        """Return whether the request needs no sign-in. No password is taken, so no form is among these."""
        path = request.url.path
        return request.method in ("GET", "HEAD") and (path in _PAGES_OF_A_STRANGER or path.startswith("/static/"))
