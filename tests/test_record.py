"""The record of a review is true: its authors, its rulings, the answers to its comments, and its times."""

import re

import designs
import pytest
from browser import picture, visits
from playwright.sync_api import expect
from servers import Server, database_url, ended, submitted

from kokoh.reports.changes import check_groups
from kokoh.reports.wording import Wording
from kokoh.schemas.difference import CheckChange, Difference
from kokoh.schemas.text import Text


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("record")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def press(scope, name):
    with getattr(scope, "page", scope).expect_event("load"):
        scope.get_by_role("button", name=name, exact=True).click()


def test_each_comment_keeps_its_author_is_answered_by_the_firm_and_closed_by_a_reviewer(visit, server):
    firm = server.client("submitter", "Kontraktor A")
    design = designs.annex("project.scope = [columns]", "columns.curing_time = 120")
    location = submitted(firm, design)
    address = f"/submissions/{ended(firm, location)['id']}"
    first = visit("pemeriksa-1", "reviewer", "Balai Jalan", at=address)
    finding = first.locator(".finding.review-edge").first
    finding.get_by_label("Komentar").fill("Tidak dapat diterima.")
    first.keyboard.press("Control+Enter")
    expect(finding.get_by_text("Pilih putusannya")).to_be_visible()
    expect(first.locator(".comment")).to_have_count(0)
    picture(first, "ruling")
    press(finding, "Kembalikan")

    second = visit("pemeriksa-2", "reviewer", "Balai Jalan", at=address)
    second.get_by_text("Komentar umum").click()
    second.get_by_label("Catatan umum").fill("Gambar belum ditandatangani.")
    press(second, "Tambahkan")
    second.get_by_label("Kembalikan untuk direvisi").check()
    press(second, "Simpan keputusan")
    comments = firm.get(location).json()["decision"]["comments"]
    assert [(comment["author"], comment.get("ruling"), bool(comment["check"])) for comment in comments] == [
        ("pemeriksa-1, Balai Jalan", "return", True),
        ("pemeriksa-2, Balai Jalan", None, False),
    ]

    firm.post(f"{location}/revisions", json=design).raise_for_status()
    ended(firm, location)
    phone = visit("pengaju-1", "submitter", "Kontraktor A", 390, at=f"{address}?revision=1")
    expect(phone.locator("main")).to_contain_text("Ini revisi lama.")
    picture(phone, "old-revision")
    phone.get_by_role("link", name="Buka yang terbaru").click()
    general = phone.locator("#comment-1-2")
    general.get_by_text("Tanggapi").click()
    general.get_by_label("Tanggapan Anda").fill("Sudah, pada lembar 3.")
    expect(general.get_by_role("button")).to_have_count(1)
    press(general, "Kirim tanggapan")
    expect(general).to_contain_text(re.compile("Masih terbuka.*Sudah, pada lembar 3.*pengaju-1", re.DOTALL))

    first.goto(f"{address}?lang=en")
    first.locator("#comment-1-2").get_by_text("Answer or close").click()
    press(first.locator("#comment-1-2"), "Close the comment")
    picture(first, "closed")
    threads = firm.get(f"{location}/comments").json()
    assert [thread["state"] for thread in threads] == ["open", "closed"]
    assert [reply["author"] for reply in threads[1]["replies"]] == [
        "pengaju-1, Kontraktor A",
        "pemeriksa-1, Balai Jalan",
    ]


def test_only_a_reviewer_closes_a_comment_and_nobody_chooses_its_author(server):
    firm, reviewer = server.client("submitter"), server.client("reviewer", "Dinas")
    location = submitted(firm, designs.annex("project.scope = [columns]"))
    ended(firm, location)
    decision = {"decision": "return", "comments": [{"text": "Stamp it.", "ruling": "return"}]}
    assert reviewer.post(f"{location}/decisions", json=decision).status_code == 422
    decision["comments"] = [{"text": "Stamp it.", "author": "someone else"}]
    recorded = reviewer.post(f"{location}/decisions", json=decision).json()
    assert recorded["comments"][0]["author"] == recorded["decided_by"]
    replies = f"{location}/revisions/1/comments/1/replies"
    for client, body, status, state in (
        (firm, {"kind": "close"}, 403, "open"),
        (firm, {"text": " "}, 422, "open"),
        (server.client("submitter"), {"text": "Not ours."}, 404, "open"),
        (reviewer, {"kind": "close"}, 201, "closed"),
        (firm, {"text": "Thank you."}, 201, "closed"),
        (reviewer, {"kind": "reopen"}, 201, "open"),
    ):
        assert client.post(replies, json=body).status_code == status
        assert firm.get(f"{location}/comments").json()[0]["state"] == state
    assert reviewer.post(replies.replace("comments/1", "comments/2"), json={"text": "a"}).status_code == 404


def test_a_page_shows_the_readers_time_scrolls_to_the_working_and_keeps_inputs_whole(visit, server):
    firm = server.client("submitter", "Kontraktor B")
    item = ended(firm, submitted(firm, designs.annex("project.scope = [columns]", "columns.curing_time = 120")))
    phone = visit("pengaju-2", "submitter", "Kontraktor B", 390, at=f"/submissions/{item['id']}")
    phone.context.new_cdp_session(phone).send("Emulation.setTimezoneOverride", {"timezoneId": "Asia/Makassar"})
    phone.get_by_role("link", name="Lihat perhitungannya").first.click()
    expect(phone.locator(".working .clause")).to_be_in_viewport()
    hour, minute = int(item["created"][11:13]), item["created"][14:16]
    expect(phone.locator(".crumbs time")).to_contain_text(f"{(hour + 8) % 24:02}.{minute} WITA")
    phone.get_by_role("link", name="Masukan", exact=True).click()
    expect(phone.locator(".fields").first).to_be_visible()
    picture(phone, "phone-inputs")
    broken_words = phone.evaluate(
        """() => [...document.querySelectorAll(".fields td.num")].filter((cell) => {
            const text = cell.firstChild;
            if (!/^[\\w,]+$/.test(text?.data ?? "")) return false;
            const range = document.createRange();
            range.selectNode(text);
            return range.getClientRects().length > 1;
        }).map((cell) => cell.textContent)"""
    )
    assert broken_words == []


def test_checks_that_moved_show_the_worst_figure_before_and_after_and_a_collapse_apart():
    def moved(section, old, new):
        figures = {"old_utilisation": old, "new_utilisation": new}
        return CheckChange(section=section, id="a", title=Text("A", "A"), old="fail", new="pass", **figures)

    checks = [moved("P-1", 1.9, 0.5), moved("P-2", 1.1, 0.9), moved("P-3", None, 0.7)]
    empty = {"sections_added": (), "sections_removed": (), "inputs": ()}
    difference = Difference(old_verdict="fail", new_verdict="pass", checks=checks, **empty)
    assert [(group.sections, group.old, group.new) for group in check_groups(difference, Wording("en"))] == [
        (["P-1", "P-2"], "1.10 … 1.90", "0.50 … 0.90"),
        (["P-3"], "", "0.70"),
    ]
