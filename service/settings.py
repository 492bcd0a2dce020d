"""How the service is set up. Each number can be changed by the variable `KOKOH_` and its name in capitals."""

import os
from dataclasses import dataclass, fields
from pathlib import Path

from sqlalchemy import URL

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text


@dataclass(frozen=True)
class Settings:
    database_url: str
    broker_url: str | None = None
    broker_queue: str = "kokoh"
    workers: int = 1
    max_body_bytes: int = 25_000_000
    max_sections: int = 1_000
    max_sections_at_once: int = 20
    """For `POST /v1/checks`, which answers in the same request."""
    requests_a_minute: int = 3_000
    sign_in_attempts: int = 5
    """Failures for one name within a quarter of an hour."""
    job_seconds: int = 900
    """For a few sections, or for one report."""
    job_attempts: int = 3
    lease_seconds: int = 30
    """A job whose worker has been silent this long is given to another."""
    webhook_retry_seconds: int = 5
    """Before the second attempt; each later wait is three times as long."""

    @classmethod
    def from_environment(cls, data_dir: Path, workers: int) -> "Settings":
        numbers = {"workers": workers}
        for name in (field.name for field in fields(cls) if field.type is int and field.name != "workers"):
            if text := os.environ.get(f"KOKOH_{name.upper()}"):
                if not text.isdecimal() or not int(text):
                    message = Text("{name} must be a whole number above 0.", "{name} harus bilangan bulat di atas 0.")
                    raise InputError.of(message.format(name=f"KOKOH_{name.upper()}"))
                numbers[name] = int(text)
        url = os.environ.get("KOKOH_DATABASE_URL") or _sqlite_in(data_dir)
        for plain in ("postgres://", "postgresql://"):
            url = url.replace(plain, "postgresql+psycopg://", 1) if url.startswith(plain) else url
        return cls(
            url, os.environ.get("KOKOH_BROKER_URL") or None, os.environ.get("KOKOH_BROKER_QUEUE", "kokoh"), **numbers
        )


def _sqlite_in(folder: Path) -> str:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        message = Text(
            "The folder {name} cannot be made ({why}). Give another --data-dir.",
            "Folder {name} tidak dapat dibuat ({why}). Pilih --data-dir lain.",
        )
        raise InputError.of(message.format(name=folder, why=error.strerror)) from None
    return URL.create("sqlite", database=str(folder.resolve() / "kokoh.sqlite3")).render_as_string()
