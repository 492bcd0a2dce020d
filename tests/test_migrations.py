"""The databases of releases 0.1 and 0.2.3 come through whole, on SQLite and PostgreSQL, and stay guarded."""

import gzip
from itertools import product
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command, config
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.operations import Operations
from servers import database_url

from kokoh.service import database
from kokoh.service.accounts import Caller
from kokoh.service.tables import APPEND_ONLY, Account, Base, Remark, Reply, Revision

RELEASED = Path(__file__).parent / "released"
SCHEMAS = {"0.1": "1", "0.2.3": "2"}


def rows(engine, tables):
    with engine.connect() as connection:
        return {t.name: connection.execute(t.select().order_by(*t.primary_key)).all() for t in tables}


@pytest.fixture(params=list(product(["sqlite", "postgresql"], SCHEMAS)), ids=" ".join)
def released(request, tmp_path):
    """Its address and its tables. PostgreSQL gets the same rows, in the tables of that release."""
    kind, release = request.param
    (tmp_path / "kokoh.sqlite3").write_bytes(gzip.decompress((RELEASED / release / "kokoh.sqlite3.gz").read_bytes()))
    source, known = sa.create_engine(f"sqlite:///{tmp_path / 'kokoh.sqlite3'}"), sa.MetaData()
    known.reflect(source)
    tables = [table for table in known.sorted_tables if table.name != "alembic_version"]
    with source.begin() as connection:
        connection.execute(known.tables["reports"].insert().values(revision_id=2, language="xx", pdf=b"%PDF-"))
    with database_url(kind, tmp_path) as url:
        if kind == "postgresql":
            setup = config.Config()
            setup.set_main_option("script_location", str(Path(database.__file__).with_name("migrations")))
            with database.altering(url) as setup.attributes["connection"]:
                command.upgrade(setup, SCHEMAS[release])
                for name, content in rows(source, tables).items():
                    for row in content:
                        setup.attributes["connection"].execute(known.tables[name].insert().values(row._asdict()))
        yield url, tables
        database.close(database.connect(url))
    source.dispose()


def assert_guarded(opened):
    with opened.begin() as session:
        session.add(Reply(decision_id=1, position=0, author="a", kind="answer", text="b"))
    for table in APPEND_ONLY:
        with pytest.raises(sa.exc.DBAPIError, match="append-only"), opened.begin() as session:
            session.execute(sa.text(f"DELETE FROM {table}"))
    with pytest.raises(sa.exc.IntegrityError), opened.begin() as session:
        session.execute(sa.text("DELETE FROM revisions"))


def test_every_row_comes_through_and_who_submitted_is_taken_from_the_log(released):
    url, tables = released
    before = rows(database.connect(url).kw["bind"], tables)
    opened = database.migrated(url)
    assert rows(opened.kw["bind"], tables) == before
    with opened() as session:
        submitters = session.scalars(sa.select(Revision.submitted_by).order_by(Revision.id)).all()
        senders = session.scalars(
            sa.select(Account).join(Revision, Revision.submitter_id == Account.id).order_by(Revision.id)
        ).all()
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []
    assert submitters == [entry.actor for entry in before["audit_log"] if entry.action == "submitted"]
    assert submitters == [str(Caller.of(account)) for account in senders]
    assert_guarded(opened)


@pytest.mark.parametrize(("table", "column"), [("revisions", "project"), ("decisions", "reason")])
def test_a_later_migration_can_alter_any_table(released, table, column):
    opened = database.migrated(url := released[0])
    with (
        database.altering(url) as connection,
        Operations(MigrationContext.configure(connection)).batch_alter_table(table) as batch,
    ):
        batch.alter_column(column, nullable=True)
    assert_guarded(opened)


def test_comments_that_a_revision_left_behind_are_carried_to_the_latest(released):
    url, _ = released
    setup = config.Config()
    setup.set_main_option("script_location", str(Path(database.__file__).with_name("migrations")))
    columns = [sa.column(name) for name in ("created", "revision_id", "author")]
    remarks = sa.table("remarks", *columns, sa.column("comment", sa.JSON))
    with database.altering(url) as connection:
        setup.attributes["connection"] = connection
        command.upgrade(setup, "2")
        for ruling in ("return", "accept"):
            comment = {"check": "bm.centre_ratio", "text": "Lihat.", "ruling": ruling}
            connection.execute(remarks.insert().values(created=0, revision_id=1, author="a", comment=comment))
    with database.migrated(url)() as session:
        carried = session.execute(sa.select(Remark.revision_id, Remark.carried_from).order_by(Remark.id)).all()
    assert carried == [(2, 1), (1, None)]
