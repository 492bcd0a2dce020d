"""These are the service's settings. The variable `KOKOH_` with a name in capitals changes that setting."""

import os
import uuid
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from sqlalchemy import URL

from kokoh.intake.source import read_bytes
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_SWITCH = {"": False, "0": False, "false": False, "1": True, "true": True}


@dataclass(frozen=True)
class Settings:
    """The settings are fixed when a server or a worker starts."""

    database_url: str
    broker_url: str | None = None
    broker_queue: str = "kokoh"
    workers: int = 1
    max_body_bytes: int = 25_000_000
    max_sections: int = 1_000
    max_sections_at_once: int = 20
    """This limits `POST /v1/checks`, which answers in the same request."""
    requests_a_minute: int = 3_000
    sign_in_attempts: int = 5
    """A name is locked after this many failures within a quarter of an hour."""
    job_seconds: int = 900
    """This is the time limit for checking a few sections, or for printing one report."""
    job_attempts: int = 3
    lease_seconds: int = 30
    """A job whose worker has been silent this long is given to another."""
    webhook_retry_seconds: int = 5
    """This is the wait before the second attempt. Each later wait is three times as long."""
    forbid_self_review: bool = False
    authority_name: str | None = None
    """This heads the review letter."""
    authority_logo: bytes | None = field(default=None, repr=False)
    """This is the content of the picture that the variable names."""
    logs_only_errors: bool = False
    """The window of `kokoh open` is read by a person, and a line of JSON for each task would bury its address."""
    machine: str = field(default_factory=lambda: uuid.uuid4().hex)
    """This names the present run of the server or worker."""

    @classmethod
    def from_environment(cls, data_dir: Path, workers: int) -> "Settings":
        """Return the settings that the `KOKOH_` variables give. The database is SQLite in `data_dir` by default."""
        numbers: dict[str, Any] = {}
        for setting in fields(cls):
            variable = f"KOKOH_{setting.name.upper()}"
            if setting.type is int and setting.name != "workers" and os.environ.get(variable):
                numbers[setting.name] = _positive_number(variable)
        return cls(
            forbid_self_review=_switch("KOKOH_FORBID_SELF_REVIEW"),
            authority_name=os.environ.get("KOKOH_AUTHORITY_NAME") or None,
            authority_logo=_logo(os.environ.get("KOKOH_AUTHORITY_LOGO")),
            database_url=_database_url(data_dir),
            broker_url=os.environ.get("KOKOH_BROKER_URL") or None,
            broker_queue=os.environ.get("KOKOH_BROKER_QUEUE", "kokoh"),
            workers=workers,
            **numbers,
        )

    @classmethod
    def for_one_person(cls, data_dir: Path, workers: int) -> "Settings":
        """Return the settings of `kokoh open`. Its data is in the folder, whatever a server's variables say."""
        return cls(
            database_url=_sqlite_in(data_dir),
            workers=workers,
            logs_only_errors=True,
            authority_name=os.environ.get("KOKOH_AUTHORITY_NAME") or None,
            authority_logo=_logo(os.environ.get("KOKOH_AUTHORITY_LOGO")),
        )


def _positive_number(variable: str) -> int:
    text = os.environ[variable]
    if not text.isdecimal() or int(text) == 0:
        message = Text("{name} must be a whole number above 0.", "{name} harus bilangan bulat di atas 0.")
        raise InputError.of(message.format(name=variable))
    return int(text)


def _logo(path: str | None) -> bytes | None:
    if not path:
        return None
    from kokoh.reports.letter.word import require_picture

    content = read_bytes(Path(path))
    require_picture(path, content)
    return content


def _switch(variable: str) -> bool:
    text = os.environ.get(variable, "").lower()
    if text not in _SWITCH:
        raise InputError.of(Text("{name} must be 1 or 0.", "{name} harus 1 atau 0.").format(name=variable))
    return _SWITCH[text]


def _database_url(data_dir: Path) -> str:
    """Return the database's address. One for PostgreSQL is given the driver that Kokoh installs."""
    url = os.environ.get("KOKOH_DATABASE_URL") or _sqlite_in(data_dir)
    for scheme in ("postgres://", "postgresql://"):
        if url.startswith(scheme):
            return "postgresql+psycopg://" + url.removeprefix(scheme)
    return url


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
