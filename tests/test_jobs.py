"""Nothing accepted is lost: servers, workers and brokers are killed in mid-job."""

import shutil
import sqlite3
from contextlib import closing

import designs
import psutil
import pytest
from servers import Redis, Server, database_url, end, ended, rabbitmq_queue, submitted, until
from sqlalchemy import func, select

import kokoh as api
from kokoh.service.tables import LogEntry, StoredResult, Task

QUICK, SLOW = designs.annex("project.scope = [columns]"), designs.road(10, designs.slope("embankment.side_slope = 3"))


def count(server, *where):
    with server.database() as session:
        return session.scalar(select(func.count()).where(*where))


def results(server):
    """As stored, and as logged."""
    return count(server, StoredResult.revision_id > 0), count(server, LogEntry.action == "check.done")


def busy_workers(server, process):
    until(lambda: count(server, Task.state == "running"))
    return [
        child for child in psutil.Process(process.pid).children() if "resource_tracker" not in " ".join(child.cmdline())
    ]


def kill_workers(server):
    for worker in busy_workers(server, server.process):
        worker.kill()


@pytest.fixture(params=["sqlite", "postgresql"])
def url(request, tmp_path):
    with database_url(request.param, tmp_path) as address:
        yield address


def test_a_killed_worker_and_a_killed_server_lose_nothing(url, tmp_path):
    with Server(tmp_path, url, lease_seconds=2) as server:
        client = server.client("submitter")
        locations = [submitted(client, design) for design in (SLOW, QUICK)]
        kill_workers(server)
        until(lambda: client.get(locations[0]).json()["sections_done"])
        workers = busy_workers(server, server.process)
        server.process.kill()
        server.process.communicate()
        assert all(orphan.status() == psutil.STATUS_ZOMBIE for orphan in psutil.wait_procs(workers, 10)[1])
        server.start()
        client.base_url = server.url
        assert [ended(client, location)["state"] for location in locations] == ["done", "done"]
        assert results(server) == (2, 2)


def test_a_job_that_keeps_crashing_ends_as_an_error_and_holds_up_no_other(url, tmp_path):
    with Server(tmp_path, url, lease_seconds=3, job_attempts=2) as server:
        client = server.client("submitter")
        doomed = submitted(client, designs.road(3, designs.columns("project.scope = [stability]")))
        for attempt in (1, 2):
            until(lambda: count(server, Task.state == "running", Task.attempts == attempt))  # noqa: B023
            kill_workers(server)
        view = ended(client, doomed)
        assert (view["state"], view["verdict"], "each time" in view["error"]) == ("error", None, True)
        assert (client.get(f"{doomed}/result").status_code, client.get(f"{doomed}/original").status_code) == (409, 200)
        assert ended(client, submitted(client, QUICK))["verdict"] == "pass"
        assert [client.post(f"{doomed}/retry").status_code for _ in range(2)] == [202, 409]
        assert ended(client, doomed)["state"] == "done"


def test_clean_stops_cost_a_task_nothing_and_leave_the_data_in_one_file(tmp_path):
    with database_url("sqlite", tmp_path) as url, Server(tmp_path, url, job_attempts=1) as server:
        client = server.client("submitter")
        location = submitted(client, designs.road(3, designs.columns("project.scope = [stability]")))
        for _ in range(2):
            busy_workers(server, server.process)
            server.database.kw["bind"].dispose()
            server.process.terminate()
            server.process.communicate()
            with closing(sqlite3.connect(shutil.copy(tmp_path / "kokoh.sqlite3", tmp_path / "copy"))) as copy:
                assert copy.execute("SELECT state, attempts FROM tasks").fetchall() == [("queued", 0)]
            server.start()
        client.base_url = server.url
        assert ended(client, location)["state"] == "done"


def test_a_job_past_its_time_limit_ends_as_an_error(tmp_path):
    endless = designs.columns("embankment.berm = {height: 1, width: 4}")
    endless["sections"] = [
        designs.edited(
            endless | {"sections": [endless["sections"][0] | {"id": n}]},
            f"embankment.stages = {[{'start': day, 'end': day, 'height': 4} for day in range(30)]}",
        )["sections"][0]
        for n in range(4)
    ]
    with database_url("sqlite", tmp_path) as url, Server(tmp_path, url, job_seconds=6) as server:
        client = server.client("submitter")
        slow, quick = (submitted(client, design) for design in (endless, designs.annex("project.scope = [loads]")))
        assert "time limit" in ended(client, slow)["error"]
        assert ended(client, quick)["state"] == "done"
        assert client.post("/v1/checks", json=endless).status_code == 503
        assert client.post("/v1/checks", json=designs.annex("project.scope = [loads]")).status_code == 200


def test_two_celery_workers_share_a_road_and_survive_the_loss_of_one_and_of_the_broker(tmp_path):
    broker = Redis(tmp_path)
    broker.start()
    try:
        with (
            database_url("postgresql", tmp_path) as url,
            Server(tmp_path, url, broker_url=broker.url, lease_seconds=3) as server,
        ):
            client, workers = server.client("submitter"), [server.start_worker(), server.start_worker()]
            road = submitted(client, designs.road(24, designs.slope("embankment.side_slope = 3")))
            until(lambda: count(server, Task.state == "running") == 2)
            end(workers[0])
            broker.stop()
            meanwhile = submitted(client, SLOW)
            until(lambda: any("out of reach" in entry["message"] for entry in server.logged()))
            assert (client.get("/healthz").status_code, client.get(meanwhile).json()["state"]) == (200, "queued")
            broker.start()
            server.start_worker()
            assert [ended(client, location)["sections_done"] for location in (meanwhile, road)] == [10, 24]
            assert results(server) == (2, 2)
            assert client.get(f"{meanwhile}/result").text == api.check(SLOW).to_json()
    finally:
        broker.stop()


def test_a_worker_takes_its_tasks_from_rabbitmq(tmp_path):
    with (
        rabbitmq_queue() as (broker_url, queue),
        database_url("postgresql", tmp_path) as url,
        Server(tmp_path, url, broker_url=broker_url, broker_queue=queue) as server,
    ):
        client = server.client("submitter")
        location = submitted(client, QUICK)
        server.start_worker()
        assert (ended(client, location)["verdict"], results(server)) == ("pass", (1, 1))


def test_a_worker_that_outlives_a_restore_does_not_mix_up_two_designs(tmp_path):
    with (
        database_url("sqlite", tmp_path) as url,
        Server(tmp_path, url) as server,
        closing(sqlite3.connect(tmp_path / "kokoh.sqlite3")) as live,
        closing(sqlite3.connect(":memory:")) as backup,
    ):
        client = server.client("submitter")
        live.backup(backup)
        assert ended(client, submitted(client, QUICK))["verdict"] == "pass"
        backup.backup(live)
        failing = designs.annex("project.scope = [columns]", "embankment.surcharge = 15")
        assert ended(client, submitted(client, failing))["verdict"] == "fail"
