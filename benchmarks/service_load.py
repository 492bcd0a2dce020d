"""Fifty clients send submissions to `kokoh serve` over loopback, while one more asks for a status.

usage: python benchmarks/service_load.py [SUBMISSIONS]
"""

import json
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import quantiles

import httpx
from common import road, run_kokoh

from kokoh.service import accounts
from kokoh.service.database import migrated

CLIENTS, count = 50, int(sys.argv[1]) if sys.argv[1:] else 500
design = road(18)
designs = [design | {"sections": [design["sections"][n % 18] | {"id": f"P-{n}"}]} for n in range(count)]


def status_times(client, location, is_over):
    times = []
    while not is_over(len(times)):
        started = time.perf_counter()
        client.get(location).raise_for_status()
        times.append(time.perf_counter() - started)
        time.sleep(0.1)
    return quantiles(times, n=20)[-1]


def total(client, state):
    return client.get("/v1/submissions", params={"state": state, "limit": 1}).json()["total"]


def send(client, bodies):
    return [client.post("/v1/submissions", json=body).status_code for body in bodies]


with tempfile.TemporaryDirectory() as folder:
    (file := Path(folder) / "road.json").write_text(
        json.dumps(design | {"sections": [submission["sections"][0] for submission in designs]})
    )
    command_line, _ = run_kokoh("check", file)

    database = migrated(f"sqlite:///{folder}/kokoh.sqlite3")
    words = [sys.executable, "-m", "kokoh", "serve", "--port", "0", "--data-dir", folder]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            url = server.stdout.readline().split()[-1]
            tokens = [accounts.create_token(database, "benchmark", "A", "submitter") for _ in range(CLIENTS + 1)]
            asker, *clients = (
                httpx.Client(base_url=url, headers={"Authorization": f"Bearer {token}"}, timeout=120, trust_env=False)
                for token in tokens
            )
            location = asker.post("/v1/submissions", json=designs[0]).headers["location"]
            while not total(asker, "done"):
                time.sleep(0.2)
            idle, started = status_times(asker, location, lambda asked: asked >= 100), time.perf_counter()
            with ThreadPoolExecutor(CLIENTS) as pool:
                sending = [pool.submit(send, client, designs[n::CLIENTS]) for n, client in enumerate(clients)]

                def is_over(asked):
                    is_sent = asked % 5 == 0 and all(future.done() for future in sending)
                    return is_sent and not total(asker, "queued") + total(asker, "running")

                busy, seconds = status_times(asker, location, is_over), time.perf_counter() - started
            statuses = [status for future in sending for status in future.result()]
            print(f"{statuses.count(202)} of {count} accepted, {total(asker, 'done') - 1} done")
            print(f"rate: {command_line / seconds:.0%} of the command line's")
            print(f"95th percentile of a status request: {busy / idle:.1f} times idle")
        finally:
            server.terminate()
