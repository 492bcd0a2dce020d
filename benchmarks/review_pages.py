"""A scripted review of 200 sections with five faults, in Chromium: its clicks, and each page beside the empty queue.

Six such roads are reviewed in turn, so every page is seen for the first time. The first road also meets a server and a
browser that have only just started.
"""

import tempfile
from pathlib import Path

import common  # noqa: F401 (the tests' helpers)
import designs
import numpy as np
from browser import review_each_finding, visits
from servers import Server, database_url, ended, submitted

ROADS = 6
EMPTY_QUEUE = "/?decision=approve"


def loaded(page):
    """From the request for the page, which follows the saving of any comment, to the end of loading."""
    page.wait_for_function("performance.getEntriesByType('navigation')[0].loadEventEnd")
    return page.evaluate("(([one]) => one.duration - one.redirectEnd)(performance.getEntriesByType('navigation'))")


def reviewed(page, name):
    """The clicks, and the time of each page over the empty queue's just before and after."""
    empty, seen = [(page.goto(EMPTY_QUEUE), loaded(page))[1] for _ in range(5)], []
    page.goto("/")
    clicks = review_each_finding(page, name, lambda: seen.append(loaded(page)))
    empty += [(page.goto(EMPTY_QUEUE), loaded(page))[1] for _ in range(5)]
    return clicks, np.array(seen) / np.median(empty)


with (
    tempfile.TemporaryDirectory() as folder,
    database_url("sqlite", Path(folder)) as url,
    Server(Path(folder), url, jobs=2) as server,
    visits(server) as visit,
):
    client, names = server.client("submitter"), [f"Ruas {number}" for number in range(ROADS)]
    for name in names:
        ended(client, submitted(client, designs.faulty_road(f"project.name = {name}")))
    page = visit("reviewer", "reviewer", "A")
    clicks, ratios = zip(*(reviewed(page, name) for name in names), strict=True)
    print(f"{max(clicks)} clicks")
    print("the first road:", *ratios[0].round(1))
    print("median of the others:", *np.median(ratios[1:], axis=0).round(1))
    print("worst of the others:", *np.max(ratios[1:], axis=0).round(1))
