"""This module opens the database, and migrates it to this version."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, create_engine, event, exc, inspect, make_url
from sqlalchemy.orm import Session, sessionmaker

from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text
from kokoh.service.tables import APPEND_ONLY, LogEntry

Database = sessionmaker[Session]
_CONNECT_SECONDS = 10
_POSTGRESQL_TIMEOUTS = {"connect_timeout": _CONNECT_SECONDS, "keepalives_idle": 20, "tcp_user_timeout": 60_000}
"""These end a connection to a machine that has vanished. The last is in milliseconds."""
_ADVISORY_LOCK = 84602017
"""Any number serves as PostgreSQL's lock, so long as every version of Kokoh uses the same one."""


@cache
def connect(url: str) -> Database:
    """Return the maker of sessions for this address. A process has one pool of connections for each."""
    if url.startswith("sqlite"):
        engine = create_engine(url, pool_size=5, max_overflow=45, connect_args={"timeout": 60})
        event.listen(engine, "connect", _set_up_sqlite)
    else:
        engine = create_engine(url, pool_size=5, max_overflow=45, pool_pre_ping=True, connect_args=_POSTGRESQL_TIMEOUTS)
    return sessionmaker(engine, expire_on_commit=False)


def _set_up_sqlite(connection: Any, _: object) -> None:
    # Writes are fully synchronous, since a submission that was answered with 202 must survive a power cut.
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")
    # SQLite's own function knows only ASCII, and lists are searched in any case.
    connection.create_function("lower", 1, lambda text: text and text.lower(), deterministic=True)


def is_starting(url: str) -> bool:
    """Return whether this is a PostgreSQL server that does not yet take connections. A wrong password is not that."""
    if not url.startswith("postgresql"):
        return False
    from psycopg import pq

    try:
        address = make_url(url).set(drivername="postgresql")
    except (exc.ArgumentError, ValueError):
        return False
    address = address.update_query_dict({"connect_timeout": str(_CONNECT_SECONDS)})
    answer = pq.PGconn.ping(address.render_as_string(hide_password=False).encode())
    return answer in (pq.Ping.NO_RESPONSE, pq.Ping.REJECT)


def take_turn(connection: Connection) -> None:
    """Wait until no other transaction that has called this is open. It must be a transaction's first statement."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")


@contextmanager
def altering(url: str) -> Iterator[Connection]:
    """Open a transaction in which tables may be changed."""
    with connect(url).kw["bind"].connect() as connection:
        try:
            if connection.dialect.name == "sqlite":
                with _altering_sqlite(connection):
                    yield connection
            else:
                take_turn(connection)
                yield connection
            connection.commit()
        finally:
            # Its foreign keys may be off, so it must not be used again.
            connection.invalidate()


@contextmanager
def _altering_sqlite(connection: Connection) -> Iterator[None]:
    """SQLite changes a table by copying it. That fails with foreign keys on, and loses the table's triggers."""
    connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
    take_turn(connection)
    version_before = connection.exec_driver_sql("PRAGMA schema_version").scalar()
    yield
    if connection.exec_driver_sql("PRAGMA schema_version").scalar() != version_before:
        _restore_guards(connection)


def _restore_guards(connection: Connection) -> None:
    """Put back the triggers of the append-only tables, and check the foreign keys."""
    present = set(inspect(connection).get_table_names())
    for table, change in product(present.intersection(APPEND_ONLY), ("UPDATE", "DELETE")):
        connection.exec_driver_sql(
            f"CREATE TRIGGER IF NOT EXISTS {table}_no_{change.lower()} BEFORE {change} ON {table} "
            "BEGIN SELECT RAISE(ABORT, 'this table is append-only'); END"
        )
    if broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise exc.InvalidRequestError(f"a row of {broken[0]} would refer to nothing")


def close(database: Database) -> None:
    """Close the database. A SQLite database is left whole in its one file."""
    engine = database.kw["bind"]
    if engine.dialect.name == "sqlite":
        with engine.connect() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
    engine.dispose()


def migrated(url: str) -> Database:
    """Migrate the database to this version and return it. Processes that start at once take turns."""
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
        first_line = str(getattr(error, "orig", error)).partition("\n")[0]
        raise InputError.of(message.format(why=first_line)) from None
    return connect(url)


def log(session: Session, actor: str, action: str, subject: object) -> None:
    """Add an entry to the audit log, in the same transaction as the action itself."""
    session.add(LogEntry(actor=actor, action=action, subject=str(subject)))
