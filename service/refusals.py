"""These are the ways in which the service turns a request down."""

import unicodedata
from collections.abc import Mapping

from kokoh.schemas.problems import Problem
from kokoh.schemas.text import Text

_MISLEADING = "\u202d\u202e\u2066\u2067\u2068\ufffe\uffff"
"""These make text read otherwise than it is stored, or cannot be written in a workbook."""


class RefusedError(Exception):
    """A request is refused, with an HTTP status and a message in English and Indonesian."""

    def __init__(self, status: int, en: str, id: str, path: str = "", headers: Mapping[str, str] | None = None) -> None:
        super().__init__(en)
        self.status = status
        self.problems = [Problem(path, Text(en, id))]
        self.headers = dict(headers or {})


def not_found() -> RefusedError:
    """Return the refusal for something that does not exist, or that the caller may not see."""
    return RefusedError(
        404, "There is no such thing here. Check the address.", "Data tidak ditemukan. Periksa alamatnya."
    )


def too_soon(seconds: int) -> RefusedError:
    """Return the refusal that asks the caller to wait this long."""
    return RefusedError(
        429,
        f"Too many requests. Try again in {seconds} s.",
        f"Terlalu banyak permintaan. Coba lagi dalam {seconds} detik.",
        headers={"Retry-After": str(seconds)},
    )


def _is_unprintable(character: str) -> bool:
    """Pasted text brings thin spaces, soft hyphens and symbol fonts, which are harmless. Control codes are not."""
    if character in "\n\t":
        return False
    return unicodedata.category(character) in ("Cc", "Cs") or character in _MISLEADING


def unavailable() -> RefusedError:
    """Return the refusal for a request that meets a database which is away, full or read-only."""
    return RefusedError(
        503,
        "The database cannot be used just now. Try again in a moment; if it lasts, tell the administrator.",
        "Basis data sedang tidak dapat dipakai. Coba lagi sebentar lagi; bila berlanjut, hubungi administrator.",
        headers={"Retry-After": "10"},
    )


def plain_text(text: str, path: str, most: int = 200, required: bool = True) -> str:
    """Return text from a form or a header, stripped. Refuse it unless it is printable and at most this long."""
    stripped = text.strip().replace("\r\n", "\n")
    is_missing = required and not stripped
    is_printable = not any(map(_is_unprintable, stripped))
    if len(stripped) > most or is_missing or not is_printable:
        raise RefusedError(
            422, f"Type 1 to {most} printable characters.", f"Ketik 1 sampai {most} karakter cetak.", path
        )
    return stripped


def optional_text(text: str | None, path: str) -> str | None:
    """Return text that may be left out as `plain_text` does, but None if it is empty."""
    return plain_text(text or "", path, required=False) or None


def too_large(most: int) -> RefusedError:
    """Return the refusal for a body or a file of more than this many bytes."""
    return RefusedError(
        413,
        f"The limit is {most} bytes. Split the road, or send fewer files.",
        f"Batasnya {most} bita. Bagilah ruas jalannya, atau kurangi berkasnya.",
    )


def no_token() -> RefusedError:
    """Return the refusal for an API request without a valid token."""
    return RefusedError(
        401,
        "Send a valid token as `Authorization: Bearer TOKEN`.",
        "Kirim token yang sah sebagai `Authorization: Bearer TOKEN`.",
        headers={"WWW-Authenticate": "Bearer"},
    )


def not_signed_in() -> RefusedError:
    """Return the refusal that sends a visitor to the sign-in page."""
    return RefusedError(303, "Sign in first.", "Masuklah dahulu.", headers={"Location": "/sign-in"})
