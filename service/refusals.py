"""A request that is turned down, with the HTTP status that says how."""

from collections.abc import Mapping

from kokoh.schemas.problems import Problem
from kokoh.schemas.text import Text


class RefusedError(Exception):
    def __init__(self, status: int, en: str, id: str, path: str = "", headers: Mapping[str, str] | None = None) -> None:
        super().__init__(en)
        self.status, self.problems, self.headers = status, [Problem(path, Text(en, id))], dict(headers or {})


def not_found() -> RefusedError:
    return RefusedError(
        404, "There is no such thing here. Check the address.", "Data tidak ditemukan. Periksa alamatnya."
    )


def too_soon(seconds: int) -> RefusedError:
    return RefusedError(
        429,
        f"Too many requests. Try again in {seconds} s.",
        f"Terlalu banyak permintaan. Coba lagi dalam {seconds} detik.",
        headers={"Retry-After": str(seconds)},
    )


def plain_text(text: str, path: str, most: int = 200, required: bool = True) -> str:
    """Short, printable text from a form or a header."""
    stripped = text.strip().replace("\r\n", "\n")
    if (
        len(stripped) > most
        or (required and not stripped)
        or not stripped.replace("\n", " ").replace("\t", " ").replace("\u00a0", " ").isprintable()
    ):
        raise RefusedError(
            422, f"Type 1 to {most} printable characters.", f"Ketik 1 sampai {most} karakter cetak.", path
        )
    return stripped


def too_large(most: int) -> RefusedError:
    return RefusedError(
        413,
        f"The limit is {most} bytes. Split the road, or send fewer files.",
        f"Batasnya {most} bita. Bagilah ruas jalannya, atau kurangi berkasnya.",
    )


def no_token() -> RefusedError:
    return RefusedError(
        401,
        "Send a valid token as `Authorization: Bearer TOKEN`.",
        "Kirim token yang sah sebagai `Authorization: Bearer TOKEN`.",
        headers={"WWW-Authenticate": "Bearer"},
    )


def not_signed_in() -> RefusedError:
    return RefusedError(303, "Sign in first.", "Masuklah dahulu.", headers={"Location": "/sign-in"})
