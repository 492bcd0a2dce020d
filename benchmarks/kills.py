"""Kills the server, a worker or the broker at random while submissions arrive, and counts any lost or doubled.

usage: python benchmarks/kills.py [KILLS]

It needs PostgreSQL on loopback and redis-server. The client sends again under its Idempotency-Key until it gets a 202.
"""

import random
import sys
import tempfile
import threading
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import common  # noqa: F401 (the tests' helpers)
import designs
import httpx
from servers import Redis, Server, database_url, end, until
from sqlalchemy import select

from kokoh.service.tables import LogEntry, Revision, Submission

kills, chance, design = int(sys.argv[1]) if sys.argv[1:] else 200, random.Random(1), designs.road(6)
accepted, killed, is_over = [], Counter(), threading.Event()


def send(server, client):
    is_owed = False
    while not is_over.is_set() or is_owed:
        key, is_owed = f"k-{len(accepted)}", True
        with suppress(httpx.TransportError):
            address = f"{server.url}/v1/submissions?reference={key}"
            client.post(address, json=design, headers={"Idempotency-Key": key}).raise_for_status()
            accepted.append(key)
            is_owed = False
        time.sleep(0.3 if is_owed else 2)


with tempfile.TemporaryDirectory() as name, database_url("postgresql", folder := Path(name)) as url:
    (broker := Redis(folder)).start()
    with Server(folder, url, broker_url=broker.url, lease_seconds=2, job_attempts=kills + 1) as server:
        workers = [server.start_worker(), server.start_worker()]
        (sender := threading.Thread(target=send, args=(server, server.client("submitter")), daemon=True)).start()
        for _ in range(kills):
            time.sleep(chance.uniform(0, 2))
            killed[victim := chance.choice(("server", "worker", "broker"))] += 1
            if victim == "server":
                end(server.process)
                server.start()
            elif victim == "worker":
                end(workers.pop(0))
                workers.append(server.start_worker())
            else:
                broker.stop()
                broker.start()
        is_over.set()
        sender.join()

        def stored(query):
            with server.database() as session:
                return session.scalars(query).all()

        cut_short = len(stored(select(Revision.id).where(Revision.state != "done")))
        with suppress(AssertionError):
            until(lambda: not stored(select(Revision.id).where(Revision.state.in_(("queued", "running")))), 900)
        done = Counter(stored(select(Submission.reference).join(Revision).where(Revision.state == "done")))
        logged = Counter(stored(select(LogEntry.subject).where(LogEntry.action == "check.done")))
    broker.stop()
lost, doubled = len(set(accepted) - set(done)), sum(count > 1 for count in (*done.values(), *logged.values()))
print(f"kills: {dict(killed)}; {len(accepted)} accepted, of which {cut_short} were unfinished at the last kill")
print(f"lost: {lost}; doubled: {doubled}")
sys.exit(bool(lost or doubled))
