"""How the service is set up. Each number can be changed by the variable `KOKOH_` and its name in capitals."""

import os
import uuid
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from sqlalchemy import URL

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_SWITCH = {"": False, "0": False, "false": False, "1": True, "true": True}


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
    forbid_self_review: bool = False
    machine: str = field(default_factory=lambda: uuid.uuid4().hex)
    """Names this start of the server or worker."""

    @classmethod
    def from_environment(cls, data_dir: Path, workers: int) -> "Settings":
        numbers: dict[str, Any] = {"workers": workers}
        for name in (one.name for one in fields(cls) if one.type is int and one.name != "workers"):
            if text := os.environ.get(f"KOKOH_{name.upper()}"):
                if not text.isdecimal() or not int(text):
                    message = Text("{name} must be a whole number above 0.", "{name} harus bilangan bulat di atas 0.")
                    raise InputError.of(message.format(name=f"KOKOH_{name.upper()}"))
                numbers[name] = int(text)
        if (forbid := os.environ.get("KOKOH_FORBID_SELF_REVIEW", "").lower()) not in _SWITCH:
            raise InputError.of(
                Text("KOKOH_FORBID_SELF_REVIEW must be 1 or 0.", "KOKOH_FORBID_SELF_REVIEW harus 1 atau 0.")
            )
        numbers["forbid_self_review"] = _SWITCH[forbid]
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
