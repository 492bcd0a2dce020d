"""A scripted review of 200 sections with five faults, in Chromium: its clicks, and each page beside the empty queue."""

import tempfile
from pathlib import Path
from statistics import median

import common  # noqa: F401 (the tests' helpers)
import designs
from browser import review_each_finding, visits
from servers import Server, database_url, ended, submitted


def loaded(page):
    """From the request for the page, which follows the saving of any comment, to the end of loading."""
    page.wait_for_function("performance.getEntriesByType('navigation')[0].loadEventEnd")
    return page.evaluate("(([one]) => one.duration - one.redirectEnd)(performance.getEntriesByType('navigation'))")


def again(page, address):
    return median((page.goto(address), loaded(page))[1] for _ in range(9))


with (
    tempfile.TemporaryDirectory() as folder,
    database_url("sqlite", Path(folder)) as url,
    Server(Path(folder), url, jobs=2) as server,
    visits(server) as visit,
):
    page, client, road = visit("reviewer", "reviewer", "A"), server.client("submitter"), designs.faulty_road()
    empty, seen = again(page, "/"), []
    ended(client, submitted(client, road))
    page.reload()
    clicks = review_each_finding(page, road["project"]["name"], lambda: seen.append((page.url, loaded(page))))
    print(f"{clicks} clicks")
    print("at first sight:", *(f"{time / empty:.1f}" for _, time in seen))
    print("median of nine loads:", *(f"{again(page, address.partition('#')[0]) / empty:.1f}" for address, _ in seen))
