"""Opens the database, and brings it up to this version."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, create_engine, event, exc
from sqlalchemy.orm import Session, sessionmaker

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text
from kokoh.service.tables import APPEND_ONLY, LogEntry

Database = sessionmaker[Session]
_LOCK = 84602017


@cache
def connect(url: str) -> Database:
    is_sqlite = url.startswith("sqlite")
    engine = create_engine(
        url,
        pool_size=5,
        max_overflow=45,
        pool_pre_ping=not is_sqlite,
        connect_args={"timeout": 60} if is_sqlite else {},
    )
    if is_sqlite:
        event.listen(engine, "connect", _set_up_sqlite)
    return sessionmaker(engine, expire_on_commit=False)


def _set_up_sqlite(connection: Any, _: object) -> None:
    # FULL: a 202 must survive a power cut.
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def take_turn(connection: Connection) -> None:
    """Waits until no other transaction that has called this is open. It must be a transaction's first statement."""
    is_sqlite = connection.dialect.name == "sqlite"
    connection.exec_driver_sql("BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_LOCK})")


@contextmanager
def altering(url: str) -> Iterator[Connection]:
    """A transaction in which tables may be changed.

    SQLite changes one by copying it. That fails with foreign keys on, and loses the table's triggers.
    """
    with connect(url).kw["bind"].connect() as connection:
        is_sqlite, run = connection.dialect.name == "sqlite", connection.exec_driver_sql
        try:
            if is_sqlite:
                run("PRAGMA foreign_keys=OFF")
            take_turn(connection)
            was = run("PRAGMA schema_version").scalar() if is_sqlite else None
            yield connection
            if is_sqlite and was != run("PRAGMA schema_version").scalar():
                _restore_guards(connection)
            connection.commit()
        finally:
            # Its foreign keys are off, so it must not be used again.
            connection.invalidate()


def _restore_guards(connection: Connection) -> None:
    for table, change in product(APPEND_ONLY, ("UPDATE", "DELETE")):
        connection.exec_driver_sql(
            f"CREATE TRIGGER IF NOT EXISTS {table}_no_{change.lower()} BEFORE {change} ON {table} "
            "BEGIN SELECT RAISE(ABORT, 'this table is append-only'); END"
        )
    if broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise exc.InvalidRequestError(f"a row of {broken[0]} would refer to nothing")


def close(database: Database) -> None:
    """Leaves all of a SQLite database in its one file."""
    engine = database.kw["bind"]
    if engine.dialect.name == "sqlite":
        with engine.connect() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
    engine.dispose()


def migrated(url: str) -> Database:
    """Several processes may start at once; they take turns."""
    from alembic import command, config, util

    setup = config.Config()
    setup.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    try:
        with altering(url) as connection:
            setup.attributes["connection"] = connection
            command.upgrade(setup, "head")
    except (exc.SQLAlchemyError, util.CommandError) as error:
        message = Text(
            "The database cannot be opened ({why}). Check --data-dir or KOKOH_DATABASE_URL, and that no later Kokoh "
            "made it.",
            "Basis data tidak dapat dibuka ({why}). Periksa --data-dir atau KOKOH_DATABASE_URL, dan pastikan bukan "
            "buatan Kokoh yang lebih baru.",
        )
        raise InputError.of(message.format(why=str(getattr(error, "orig", error)).partition("\n")[0])) from None
    return connect(url)


def log(session: Session, actor: str, action: str, subject: object) -> None:
    """In the same transaction as the deed."""
    session.add(LogEntry(actor=actor, action=action, subject=str(subject)))
