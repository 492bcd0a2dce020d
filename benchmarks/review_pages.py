"""A scripted review of 200 sections with five faults, in Chromium: its clicks, and each page beside the empty queue.

Each review has a new server and a new browser, so every page is seen for the first time. It exits 1 where the median of
a page is over twice the empty queue's time.
"""

import shutil
import sys
import tempfile
from pathlib import Path

import common  # noqa: F401 (the tests' helpers)
import designs
import numpy as np
import psutil
from browser import review_each_finding, visits
from servers import Server, ended, submitted, until

REVIEWS = 11
EMPTY_QUEUE = "/?decision=approve"


def serving(folder):
    return Server(folder, f"sqlite:///{folder}/kokoh.sqlite3", jobs=2)


def loaded(page):
    """From the request for the page, which follows the saving of any comment, to the end of loading."""
    page.wait_for_function("performance.getEntriesByType('navigation')[0].loadEventEnd")
    return page.evaluate("(([one]) => one.duration - one.redirectEnd)(performance.getEntriesByType('navigation'))")


def reviewed(folder):
    """The clicks, then the times of the pages and of the empty queue, over the median of the latter."""
    with serving(folder) as server, visits(server) as visit:
        page = visit("reviewer", "reviewer", "A")
        until(lambda: psutil.cpu_percent(1) < 25)  # The workers are still starting.
        empty, seen = [(page.goto(EMPTY_QUEUE), loaded(page))[1] for _ in range(5)], []
        page.goto("/")
        clicks = review_each_finding(page, "Ruas panjang", lambda: seen.append(loaded(page)))
        empty += [(page.goto(EMPTY_QUEUE), loaded(page))[1] for _ in range(5)]
    return clicks, np.array(seen) / np.median(empty), np.array(empty) / np.median(empty)


with tempfile.TemporaryDirectory() as root:
    (stored := Path(root) / "stored").mkdir()
    with serving(stored) as server:
        client = server.client("submitter")
        # A server reads the newest submission as it starts, so that is another.
        for name in ("Ruas panjang", "Ruas lain"):
            ended(client, submitted(client, designs.faulty_road(f"project.name = {name}")))
    reviews = [reviewed(shutil.copytree(stored, Path(root) / str(number))) for number in range(REVIEWS)]

clicks, pages, empty = map(np.array, zip(*reviews, strict=True))
print(f"{clicks.max()} clicks")
print("median of each page:", *np.median(pages, axis=0).round(2))
for name, loads in (("pages", pages), ("empty queue", empty)):
    print(f"single loads of the {name}: {(loads > 2).sum()} of {loads.size} over 2, the slowest {loads.max():.1f}")
sys.exit(int(np.median(pages, axis=0).max() > 2))
