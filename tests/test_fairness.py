"""No firm holds up another, and nobody unknown costs the server anything. Order is tested here, and never time."""

import socket
import ssl
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from urllib.parse import urlsplit

import designs
import pytest
from servers import RABBITMQ, Server, database_url, ended, listener, rabbitmq_queue, submitted, until

from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.service import accounts, submissions
from kokoh.service.database import migrated
from kokoh.service.jobs import broker, queue
from kokoh.service.settings import Settings

QUICK = designs.annex("project.scope = [loads]")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fair")
    with database_url("sqlite", folder) as url, Server(folder, url, forbid_self_review=1) as running:
        yield running


def test_no_route_waits_for_the_body_of_an_unknown_sender(server):
    paths = [
        path for path, methods in server.client().get("/openapi.json").json()["paths"].items() if "post" in methods
    ]
    pages = ["/upload", "/form", "/form/factors", "/draft", "/admin", "/sign-out", "/submissions/a/decide"]
    for path, status in [*((path, 401) for path in paths), *((path, 303) for path in pages), ("/sign-in", 413)]:
        with socket.create_connection(("127.0.0.1", urlsplit(server.url).port), 30) as connection:
            head = "Host: a\r\nContent-Type: application/json\r\nContent-Length: 24000000"
            connection.sendall(f"POST {path} HTTP/1.1\r\n{head}\r\n\r\n".encode())
            assert (path, connection.recv(12)) == (path, f"HTTP/1.1 {status}".encode())


def test_firms_take_turns_and_the_spare_process_takes_only_quick_work(tmp_path):
    settings = Settings(f"sqlite:///{tmp_path}/a.sqlite3", workers=2)
    database = migrated(settings.database_url)

    def send(firm, design):
        caller = accounts.by_token(database, accounts.create_token(database, "test", firm, "submitter"))
        incoming = submissions.Incoming(Source("a.json", written(design, ".json", "en")))
        return submissions.accept(database, caller, incoming, 100).id

    def taken():
        return (task := queue.claim(database, settings)) and task.revision_id

    flood = [send("A", QUICK) for _ in range(5)]
    other = send("B", QUICK)
    assert [taken(), taken(), taken()] == [flood[0], other, None]
    send("C", designs.slope("finite_elements = true"))
    assert taken() is None
    assert send("D", QUICK) == taken()


def test_a_long_task_holds_up_no_other_firm(server):
    busy, other = server.client("submitter"), server.client("submitter")
    with ThreadPoolExecutor(2) as pool:
        long = [pool.submit(busy.post, "/v1/checks", json=designs.road(n, designs.columns())) for n in (4, 1)]
        until(lambda: all(request.running() for request in long))
        statuses = [other.post("/v1/checks", json=QUICK).status_code for _ in range(3)]
        assert (statuses, all(request.done() for request in long)) == ([200] * 3, False)


def test_a_silent_receiver_delays_only_its_own_webhooks(server):
    admin, silent, heard_of = server.client("admin"), server.client("submitter", "S"), server.client("submitter", "H")
    with socket.create_server(("127.0.0.1", 0)) as deaf, listener([]) as (url, heard):
        for firm, address in (("S", f"http://127.0.0.1:{deaf.getsockname()[1]}/"), ("H", url)):
            assert admin.post("/v1/webhooks", json={"organisation": firm, "url": address}).status_code == 201
        ended(silent, submitted(silent, QUICK))
        with deaf.accept()[0] as waiting:
            submitted(heard_of, QUICK)
            until(lambda: heard)
            waiting.setblocking(False)
            with pytest.raises(BlockingIOError):  # The first is still waiting for its answer.
                list(iter(lambda: waiting.recv(65536), b""))


def test_a_webhook_for_a_mistyped_firm_is_refused(server):
    server.client("submitter", "Kontraktor Maju")
    hook = {"organisation": "Kontraktor Maj", "url": "http://127.0.0.1:9/"}
    answers = [server.client("admin").post("/v1/webhooks", json=hook) for _ in range(2)]
    assert [(answer.status_code, "Kontraktor Maju?" in answer.text) for answer in answers] == [(422, True)] * 2


def test_a_setting_forbids_deciding_on_one_s_own_submission(server):
    author, colleague = server.client("reviewer", "Balai"), server.client("reviewer", "Balai")
    location = submitted(author, QUICK)
    ended(author, location)
    answers = [client.post(f"{location}/decisions", json={"decision": "reject"}) for client in (author, colleague)]
    assert ([answer.status_code for answer in answers], answers[1].json()["self_reviewed"]) == ([403, 201], False)


@pytest.mark.parametrize(("name", "is_trusted"), [("localhost", True), ("other.invalid", False)])
def test_a_broker_s_certificate_must_be_for_its_host(tmp_path, monkeypatch, name, is_trusted):
    words = f"openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN={name} -addext"
    subprocess.run([*words.split(), f"subjectAltName=DNS:{name}"], cwd=tmp_path, check=True, capture_output=True)
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "cert"))
    context, heard = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), []
    context.load_cert_chain(tmp_path / "cert", tmp_path / "key")

    def answer():
        with suppress(OSError), context.wrap_socket(port.accept()[0], server_side=True) as connection:
            heard.append(connection.recv(4))

    with socket.create_server(("127.0.0.1", 0)) as port:
        (thread := threading.Thread(target=answer, daemon=True)).start()
        broker.RemoteWorkers(Settings("", f"amqps://localhost:{port.getsockname()[1]}//"))._send(1)
        thread.join(30)
    assert (b"AMQP" in heard) == is_trusted


def test_a_rabbitmq_that_falls_silent_is_given_up(monkeypatch):
    monkeypatch.setattr(broker, "_SILENCE_SECONDS", 1)

    def relay(source, target, until_it_sees):
        with suppress(OSError):
            while (data := source.recv(65536)) and until_it_sees not in data:
                target.sendall(data)

    with rabbitmq_queue() as (_, name), socket.create_server(("127.0.0.1", 0)) as port, ThreadPoolExecutor(3) as pool:
        real = urlsplit(RABBITMQ)
        url = RABBITMQ.replace(f"{real.hostname}:{real.port}", f"127.0.0.1:{port.getsockname()[1]}")
        sent = pool.submit(broker.RemoteWorkers(Settings("", url, name))._send, 1)
        with port.accept()[0] as ours, socket.create_connection((real.hostname, real.port)) as theirs:
            pool.submit(relay, ours, theirs, name.encode())
            pool.submit(relay, theirs, ours, name.encode())
            try:
                assert sent.result(30) is False
            finally:
                theirs.shutdown(socket.SHUT_RDWR)
                with suppress(OSError):
                    ours.shutdown(socket.SHUT_RDWR)
