"""One firm's small check and webhook, alone and while another firm takes all that it can, on one worker."""

import socket
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from common import road
from servers import Server, database_url, ended, listener, submitted, until

ONE = road(1)


def seconds(work):
    times = []
    for _ in range(3):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return median(times)


with (
    tempfile.TemporaryDirectory() as folder,
    database_url("sqlite", Path(folder)) as url,
    ThreadPoolExecutor(2) as pool,
    Server(Path(folder), url) as server,
    socket.create_server(("127.0.0.1", 0), backlog=100) as deaf,
    listener([]) as (address, heard),
):
    admin, small, large = server.client("admin"), server.client("submitter", "A"), server.client("submitter", "B")
    for firm, hook in (("A", address), ("B", f"http://127.0.0.1:{deaf.getsockname()[1]}/")):
        admin.post("/v1/webhooks", json={"organisation": firm, "url": hook}).raise_for_status()

    def until_its_webhook():
        count = len(heard)
        submitted(small, ONE)
        until(lambda: len(heard) > count)

    def at_once():
        small.post("/v1/checks", json=ONE).raise_for_status()

    alone = seconds(at_once), seconds(until_its_webhook)
    for _ in range(10):
        ended(large, submitted(large, road(1) | {"project": {"name": "-", "scope": ["loads"]}}))
    printing = pool.submit(large.post, "/v1/checks", json=road(20), headers={"Accept": "application/pdf"})
    time.sleep(1)
    print(f"a check at once, during another firm's long print: {seconds(at_once) / alone[0]:.1f} times as long")
    queued = submitted(large, road(200))
    ratio = seconds(until_its_webhook) / alone[1]
    print(f"submission to webhook, also behind its 200 sections and its silent receiver: {ratio:.1f} times as long")
    assert not printing.done()
    assert large.get(queued).json()["state"] == "running"
