"""The service tells the truth about an outage, and outlives it."""

import os
import shutil
import socket
import sqlite3
import threading
from contextlib import closing, contextmanager, suppress
from types import SimpleNamespace

import designs
import pytest
import sqlalchemy as sa
from servers import Server, database_url, ended, free_port, listener, submitted, until

from kokoh.service.database import close, migrated
from kokoh.service.health import Health

QUICK = designs.annex("project.scope = [loads]")


class Line:
    """A line to PostgreSQL that can be cut, and frozen so that connections stay open and silent."""

    def __init__(self, url):
        self.target = sa.make_url(url)
        self.port = free_port()
        self.url = self.target.set(port=self.port).render_as_string(hide_password=False)
        self.flowing = threading.Event()
        self.flowing.set()
        self.sockets = []

    def connect(self):
        self.sockets.append(socket.create_server(("127.0.0.1", self.port)))
        threading.Thread(target=self._accept, args=(self.sockets[-1],), daemon=True).start()

    def cut(self):
        while self.sockets:
            with suppress(OSError), self.sockets.pop(0) as connection:
                connection.shutdown(socket.SHUT_RDWR)

    def _accept(self, port):
        with suppress(OSError):
            while True:
                pair = [port.accept()[0], socket.create_connection((self.target.host, self.target.port))]
                self.sockets += pair
                for ends in (pair, pair[::-1]):
                    threading.Thread(target=self._relay, args=ends, daemon=True).start()

    def _relay(self, source, target):
        with suppress(OSError):
            while data := source.recv(65536):
                self.flowing.wait()
                target.sendall(data)
            target.shutdown(socket.SHUT_RDWR)


@contextmanager
def started_before_its_database(folder, url):
    line, server = Line(url), Server(folder, url, webhook_retry_seconds=1, lease_seconds=4)
    server.environment |= {"KOKOH_DATABASE_URL": line.url, "KOKOH_LANG": "en"}
    log = folder / "log.jsonl"

    def connect_once_it_waits():
        until(lambda: log.exists() and "waits for it" in log.read_text())
        line.connect()

    threading.Thread(target=connect_once_it_waits, daemon=True).start()
    try:
        with server:
            yield server, line
    finally:
        line.cut()


def assert_unavailable(answer):
    assert (answer.status_code, answer.headers["retry-after"]) == (503, "10")


def test_a_server_waits_for_postgresql_and_outlives_its_loss_its_silence_and_its_being_read_only(tmp_path):
    with (
        database_url("postgresql", tmp_path) as url,
        started_before_its_database(tmp_path, url) as (server, line),
        listener([500]) as (hook, heard),
    ):
        client = server.client("submitter", "A")
        server.client("admin").post("/v1/webhooks", json={"organisation": "A", "url": hook}).raise_for_status()
        location = submitted(client, QUICK)
        until(lambda: heard)

        line.cut()
        for answer in (client.get("/healthz"), client.get(location), client.post("/v1/submissions", json=QUICK)):
            assert_unavailable(answer)
        assert "Try again" in client.get("/rules?lang=en", headers={"Accept": "text/html"}).text
        line.connect()
        ended(client, submitted(client, QUICK))
        until(lambda: len(heard) >= 2)

        line.flowing.clear()
        assert client.get("/healthz").json()["status"] == "no answer from the database"
        until(lambda: client.get("/v1/schema").status_code == 503)
        assert_unavailable(client.get(location))
        line.flowing.set()
        until(lambda: client.get("/healthz").status_code == client.get(location).status_code == 200)

        with server.database.begin() as session:
            session.execute(sa.text(f"ALTER DATABASE {line.target.database} SET default_transaction_read_only = on"))
        line.cut()
        line.connect()
        until(lambda: client.get("/healthz").json()["status"] == "cannot write")
        assert_unavailable(client.post("/v1/submissions", json=QUICK))
        assert client.get(location).status_code == 200
        assert "Exception in thread" not in (tmp_path / "log.jsonl").read_text()


def test_sqlite_is_not_healthy_when_it_is_locked_read_only_or_on_a_full_disk(tmp_path, monkeypatch):
    file = tmp_path / "kokoh.sqlite3"
    health = Health(migrated(f"sqlite:///{file}"), spare_bytes=25_000_000)
    with closing(sqlite3.connect(file)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(TimeoutError):
            health.probe().result(0.5)
    assert health.probe().result(30) == "ok"
    read_only = sa.orm.sessionmaker(sa.create_engine(f"sqlite:///file:{file}?mode=ro&uri=true"))
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=1_000_000))
    assert Health(read_only, spare_bytes=0).probe().result(30) == "cannot write"
    assert health.probe().result(30) == "disk full"
    read_only.kw["bind"].dispose()
    close(health.database)


def test_output_to_a_read_only_folder_is_refused_as_bad_input(kokoh, tmp_path, monkeypatch):
    (tmp_path / "locked").mkdir(mode=0o500)
    if os.access(tmp_path / "locked", os.W_OK):
        # Root may write anywhere, so it is given the answer that any other user gets.
        monkeypatch.setattr(os, "access", lambda path, _: "locked" not in str(path))
    code, _, errors = kokoh("check", designs.EXAMPLES / "annex.yaml", "-o", "locked/a.json")
    assert (code, "cannot be written to" in errors) == (2, True)
