"""The API, on SQLite and on PostgreSQL."""

import base64
import hmac
import json
from concurrent.futures import ThreadPoolExecutor

import designs
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from servers import Server, database_url, ended, listener, submitted, until
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

import kokoh as api
from kokoh.intake.writing import starter, written
from kokoh.service import accounts
from kokoh.service.answers import WORKBOOK
from kokoh.service.tables import Base

COLUMNS = "project.scope = [columns]"
PASSING, FAILING = designs.annex(COLUMNS), designs.annex(COLUMNS, "embankment.surcharge = 15")


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def server(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("service")
    with (
        database_url(request.param, folder) as url,
        Server(folder, url, max_sections=30, max_body_bytes=300_000, webhook_retry_seconds=1) as running,
    ):
        yield running


def test_a_check_answers_by_accept_and_stores_nothing(server):
    client = server.client("submitter")
    assert client.post("/v1/checks", json=FAILING).text == api.check(FAILING).to_json()
    assert (
        "Partial check"
        in client.post("/v1/checks", json=PASSING, headers={"Accept": "application/json;q=0.5, text/html"}).text
    )
    assert (
        client.post(
            "/v1/checks", json=designs.annex("project.scope = [loads]"), headers={"Accept": "application/pdf"}
        ).content[:5]
        == b"%PDF-"
    )
    assert client.post("/v1/checks", json=PASSING, headers={"Accept": "image/png"}).status_code == 406
    assert client.get("/v1/submissions").json()["total"] == 0


def test_a_submission_keeps_its_bytes_its_result_and_its_report(server):
    client, design = (
        server.client("submitter"),
        designs.road(9, designs.annex("project.scope = [loads]", "project.road_class = I")),
    )
    body = json.dumps(design, indent=3).encode()
    answer = client.post("/v1/submissions?reference=DMS/7", content=body, headers={"Content-Type": "application/json"})
    location = answer.headers["location"]
    view = ended(client, location)
    assert (answer.status_code, view["verdict"], view["scope"]["partial"], view["sections_done"]) == (
        202,
        "fail",
        True,
        9,
    )
    assert (client.get(f"{location}/original").content, client.get(f"{location}/result").text) == (
        body,
        api.check(design).to_json(),
    )
    assert client.get(f"{location}/report.pdf").content == client.get(f"{location}/report.pdf").content
    assert [item["id"] for item in client.get("/v1/submissions?reference=DMS/7").json()["items"]] == [view["id"]]


def test_a_workbook_and_an_upload_with_its_logs(server):
    client, workbook = server.client("submitter"), written(starter("id"), ".xlsx", "id")
    assert (
        ended(
            client,
            client.post("/v1/submissions", content=workbook, headers={"Content-Type": WORKBOOK}).headers["location"],
        )["verdict"]
        == "pass"
    )
    design = ("file", ("columns.yaml", (designs.EXAMPLES / "columns.yaml").read_bytes()))
    logs = [("files", (path.name, path.read_bytes())) for path in (designs.EXAMPLES / "site").iterdir()]
    assert (
        client.post("/v1/submissions", files=[design]).json()["errors"][0]["path"] == "project.investigation.files[0]"
    )
    assert ended(client, client.post("/v1/submissions", files=[*logs, design]).headers["location"])["verdict"] == "pass"


@pytest.mark.parametrize(
    ("options", "status", "path"),
    [
        ({"json": designs.annex("embankment.height = -1")}, 422, "sections[0].embankment.height"),
        ({"json": designs.road(31)}, 422, "sections"),
        ({"content": b"x" * 300_001}, 413, ""),
        ({"content": [b"x" * 100_000] * 4}, 413, ""),
        ({"content": b"<a/>", "headers": {"Content-Type": "text/xml"}}, 415, "Content-Type"),
        ({"json": PASSING, "headers": {"Authorization": "Bearer wrong"}}, 401, ""),
    ],
)
def test_a_refusal_is_a_problem_with_its_errors(server, options, status, path):
    answer = server.client("submitter").post("/v1/submissions", **options)
    assert (answer.status_code, answer.headers["content-type"]) == (status, "application/problem+json")
    assert (answer.json()["status"], answer.json()["errors"][0]["path"]) == (status, path)


def test_an_idempotency_key_gives_one_submission_even_in_a_race(server):
    client, key = server.client("submitter"), {"Idempotency-Key": "k-1"}
    with ThreadPoolExecutor(8) as pool:
        locations = set(pool.map(lambda _: submitted(client, PASSING, headers=key), range(16)))
    assert len(locations) == client.get("/v1/submissions").json()["total"] == 1
    assert client.post("/v1/submissions", json=FAILING, headers=key).status_code == 422
    assert submitted(server.client("submitter"), FAILING, headers=key) not in locations


def test_a_submitter_sees_only_its_own_organisation(server):
    location, stranger = submitted(server.client("submitter", "A"), PASSING), server.client("submitter", "B")
    for suffix in ("", "/result", "/report.pdf", "/original", "/revisions", "/decisions"):
        assert stranger.get(location + suffix).status_code == 404
    assert stranger.post(f"{location}/revisions", json=PASSING).status_code == 404
    assert stranger.post(f"{location}/decisions", json={"decision": "reject"}).status_code == 404
    assert stranger.get("/v1/submissions").json()["items"] == []
    assert [server.client(role, "A").get(location).status_code for role in ("submitter", "reviewer")] == [200, 200]
    assert server.client("reviewer").post(f"{location}/revisions", json=PASSING).status_code == 403


def test_lists_are_paged_and_filtered(server):
    client = server.client("submitter")
    views = [ended(client, submitted(client, design)) for design in (PASSING, FAILING, PASSING)]
    first = client.get("/v1/submissions?limit=2").json()
    assert [item["id"] for item in first["items"] + client.get(first["next"]).json()["items"]] == [
        view["id"] for view in views[::-1]
    ]
    totals = [
        client.get(f"/v1/submissions?{query}").json()["total"]
        for query in ("verdict=fail", "state=done", "state=error", "decision=none")
    ]
    assert totals == [1, 3, 0, 3]


def test_a_decision_belongs_to_one_revision_and_never_alters_its_result(server):
    client, reviewer = server.client("submitter"), server.client("reviewer")
    location = submitted(client, FAILING)
    result = ended(client, location) and client.get(f"{location}/result").content

    def decide(by=reviewer, **body):
        return by.post(f"{location}/decisions", json=body).status_code

    comment = {"check": "bm.toe_crushing", "section": "lampiran", "text": "Widen the walls."}
    assert [decide(client, decision="approve"), decide(decision="approve", reason=" ")] == [403, 422]
    assert decide(decision="return", comments=[comment | {"check": "bm.none"}]) == 422
    assert [decide(decision="return", comments=[comment]), decide(decision="reject")] == [201, 409]
    assert client.post(f"{location}/revisions", json=PASSING).json()["revision"] == 2
    assert (ended(client, location)["verdict"], client.get(location).json()["decision"]) == ("pass", None)
    # It passes, but only on a partial scope.
    assert [
        decide(decision="approve"),
        decide(decision="approve", reason="Seen.", revision=1),
        decide(decision="approve", reason="Seen."),
    ] == [422, 409, 201]
    assert [(decided["revision"], decided["decision"]) for decided in client.get(f"{location}/decisions").json()] == [
        (1, "return"),
        (2, "approve"),
    ]
    assert client.get(f"{location}/result?revision=1").content == result
    entries = [
        entry["action"]
        for entry in server.client("admin").get("/v1/audit").json()
        if location[-32:] in entry["subject"]
    ]
    assert entries[::-1] == [
        "submitted",
        "check.done",
        "decision.return",
        "submitted",
        "check.done",
        "decision.approve",
    ]


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE results SET version = 'x'",
        "DELETE FROM files",
        "DELETE FROM audit_log",
        "UPDATE audit_log SET actor = 'x'",
    ],
)
def test_the_database_itself_refuses_to_change_the_record(server, statement):
    client = server.client("submitter")
    ended(client, submitted(client, PASSING))
    with pytest.raises(DBAPIError, match="append-only"), server.database.begin() as session:
        session.execute(text(statement))


def test_the_migrations_give_the_tables_that_the_code_expects(server):
    with server.database() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


def test_a_token_is_stored_hashed_and_can_be_revoked(server):
    client = server.client("submitter")
    account = accounts.listed(server.database, people=False)[-1]
    assert client.headers["authorization"].split()[1] not in str(vars(account))
    accounts.revoke(server.database, "test", account.id)
    assert client.get("/v1/submissions").status_code == 401


def test_a_webhook_is_signed_retried_and_never_redirected(server):
    client, admin = server.client("submitter", "Hooked"), server.client("admin")
    with listener([307]) as (url, heard):
        assert client.post("/v1/webhooks", json={"organisation": "Hooked", "url": url}).status_code == 403
        assert (
            admin.post("/v1/webhooks", json={"organisation": "Hooked", "url": "ftp://127.0.0.1/x"}).status_code == 422
        )
        secret = admin.post("/v1/webhooks", json={"organisation": "Hooked", "url": url}).json()["secret"]
        other = server.client("submitter")
        ended(other, submitted(other, PASSING))
        location = submitted(client, PASSING)
        until(lambda: len(heard) == 2)
        server.client("reviewer").post(f"{location}/decisions", json={"decision": "reject"})
        until(lambda: len(heard) == 3)
    assert [(path, json.loads(body)["event"]) for path, _, body in heard] == [
        ("/hook", "result"),
        ("/hook", "result"),
        ("/hook", "decision"),
    ]
    assert heard[0][1]["webhook-id"] == heard[1][1]["webhook-id"] != heard[2][1]["webhook-id"]
    for _, headers, body in heard:
        signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
        assert (
            headers["webhook-signature"]
            == "v1," + base64.b64encode(hmac.digest(base64.b64decode(secret[6:]), signed, "sha256")).decode()
        )
        assert (json.loads(body)["submission"]["id"], json.loads(body)["submission"]["scope"]["partial"]) == (
            location[-32:],
            True,
        )


def test_the_authority_s_rules_apply_from_the_time_they_are_set(server):
    client, admin = server.client("submitter"), server.client("admin")
    before = submitted(client, PASSING)
    assert (
        admin.post("/v1/rule-sets", content="- {id: bm.width_depth, clause: X, require: widht >= 2}").status_code == 422
    )
    added = admin.post(
        "/v1/rule-sets?name=own.yaml", content="- {id: bm.width_depth, clause: X, require: width_depth_ratio >= 2}"
    ).json()
    assert server.client().get("/v1/rules").json()["rule_sets"][-1]["file"] == "own.yaml"
    during = submitted(client, PASSING)
    assert admin.delete(f"/v1/rule-sets/{added['id']}").status_code == 204
    assert [ended(client, location)["verdict"] for location in (before, during, submitted(client, PASSING))] == [
        "pass",
        "fail",
        "pass",
    ]


def test_the_reference_needs_no_token_and_is_complete(server):
    anyone = server.client()
    spec = anyone.get("/openapi.json")
    names = {part.partition('"')[0] for part in spec.text.split("#/components/schemas/")[1:]}
    assert names <= spec.json()["components"]["schemas"].keys()
    assert all(operation["description"] for route in spec.json()["paths"].values() for operation in route.values())
    assert anyone.get("/v1/schema").json()["title"] == "Submission"
    assert 'kokoh_requests_total{method="GET",route="/v1/schema",status="200"}' in anyone.get("/metrics").text
    page = anyone.get("/docs")
    assert ("/v1/submissions/{id}/decisions" in page.text, "//" in page.text.partition("<body")[0]) == (True, False)
    assert "<code>scope.partial</code>" in page.text
    assert any(entry.get("path") == "/v1/schema" and entry["status"] == 200 for entry in server.logged())


def test_the_request_rate_is_limited_for_each_caller(tmp_path):
    with database_url("sqlite", tmp_path) as url, Server(tmp_path, url, requests_a_minute=15) as server:
        eager = server.client("submitter")
        answers = [eager.get("/v1/submissions") for _ in range(30)]
        assert [answer.status_code for answer in (*answers[:5], answers[-1])] == [200] * 5 + [429]
        assert (
            int(answers[-1].headers["retry-after"]) > 0,
            server.client("submitter").get("/v1/submissions").status_code,
        ) == (True, 200)
        assert "kokoh user create" in server.process.stdout.readline() + server.process.stdout.readline()


def test_the_command_line_prints_the_token_alone(kokoh, tmp_path, monkeypatch):
    monkeypatch.delenv("KOKOH_DATABASE_URL", raising=False)
    code, out, _ = kokoh("token", "create", "--org", "A", "--role", "reviewer", "--data-dir", tmp_path / "data%20?")
    assert (code, len(out.split()), out[:6]) == (0, 1, "kokoh_")
    assert kokoh("token", "revoke", "1", "--data-dir", tmp_path / "data%20?")[0] == 0
    assert "revoked" in kokoh("token", "list", "--data-dir", tmp_path / "data%20?")[1]
    assert [path.name for path in tmp_path.iterdir()] == ["data%20?"]
