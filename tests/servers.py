"""Real servers for the tests, on loopback. Each is started here and ended by its process id."""

import json
import os
import shutil
import socket
import subprocess
import sys
import threading
import time
import uuid
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import kombu
import psutil
import psycopg
import pytest

from kokoh.service import accounts
from kokoh.service.database import migrated

POSTGRESQL = os.environ.get("KOKOH_TEST_POSTGRESQL", "postgresql://postgres@127.0.0.1:5432")
RABBITMQ = os.environ.get("KOKOH_TEST_RABBITMQ", "amqp://guest:guest@127.0.0.1:5672//")


def lacking(what):
    """Skips a test, but never in CI."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"there is no {what} here")


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)
    return outcome


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def end(process):
    with suppress(psutil.NoSuchProcess):
        for member in [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                member.kill()
    process.wait()


@contextmanager
def database_url(kind, folder):
    if kind == "sqlite":
        yield f"sqlite:///{folder / 'kokoh.sqlite3'}"
        return
    try:
        connection = psycopg.connect(f"{POSTGRESQL}/postgres", autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        lacking("PostgreSQL")
    name = f"kokoh_test_{uuid.uuid4().hex}"
    with connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{POSTGRESQL}/{name}".replace("postgresql://", "postgresql+psycopg://")
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def rabbitmq_queue():
    name = f"kokoh_test_{uuid.uuid4().hex}"
    with kombu.Connection(RABBITMQ, connect_timeout=3) as connection:
        try:
            connection.connect()
        except OSError:
            lacking("RabbitMQ")
        try:
            yield RABBITMQ, name
        finally:
            connection.default_channel.queue_delete(name)
            connection.default_channel.exchange_delete(name)


class Server:
    def __init__(self, folder, url, jobs=1, **settings):
        self.folder, self.jobs, self.database, self.others = folder, jobs, migrated(url), []
        self.environment = os.environ | {f"KOKOH_{name.upper()}": str(value) for name, value in settings.items()}
        self.environment["KOKOH_DATABASE_URL"] = url

    def _spawn(self, *words, **options):
        with (self.folder / "log.jsonl").open("a") as log:
            return subprocess.Popen(
                [sys.executable, "-m", "kokoh", *words],
                env=self.environment,
                cwd=self.folder,
                stderr=log,
                text=True,
                **options,
            )

    def start(self, port="0"):
        self.process = self._spawn("serve", "--port", port, "--jobs", str(self.jobs), stdout=subprocess.PIPE)
        self.url = self.process.stdout.readline().split()[-1]
        assert self.client().get("/healthz").json()["status"] == "ok"

    @contextmanager
    def stopped(self):
        """Kill the server for the block, and then start it again at the same address."""
        end(self.process)
        self.process.stdout.close()
        try:
            yield
        finally:
            self.start(self.url.rpartition(":")[2].strip("/"))

    def start_worker(self):
        self.others.append(self._spawn("worker", "--jobs", "1", stdout=subprocess.DEVNULL))
        return self.others[-1]

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        for process in (self.process, *self.others):
            end(process)
        self.process.stdout.close()
        self.database.kw["bind"].dispose()

    def client(self, role=None, organisation=None):
        token = role and accounts.create_token(self.database, "test", organisation or uuid.uuid4().hex, role)
        headers = {"Accept-Language": "en"} | ({"Authorization": f"Bearer {token}"} if token else {})
        return httpx.Client(base_url=self.url, headers=headers, timeout=180, trust_env=False)

    def logged(self):
        return [
            json.loads(line) for line in (self.folder / "log.jsonl").read_text().splitlines() if line.startswith("{")
        ]


def submitted(client, design, **options):
    answer = client.post("/v1/submissions", json=design, **options)
    assert answer.status_code == 202, answer.text
    return answer.headers["location"]


def ended(client, location):
    return until(lambda: (view := client.get(location).json())["state"] in ("done", "error") and view)


class Redis:
    """A broker of the test's own, so that it can be taken away."""

    def __init__(self, folder):
        if not shutil.which("redis-server"):
            lacking("redis-server")
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        words = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(words, cwd=self.folder, stdout=subprocess.DEVNULL)

    def stop(self):
        end(self.process)


@contextmanager
def listener(statuses):
    """Takes webhooks, and answers with each status in turn and then with 200."""
    heard, answers = [], iter(statuses)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            heard.append((self.path, self.headers, self.rfile.read(int(self.headers["content-length"]))))
            self.send_response(next(answers, 200))
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/hook", heard
        server.shutdown()
