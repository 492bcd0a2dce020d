"""A reviewer on a road of 200 sections, in real Chromium."""

import io
import re

import designs
import pytest
from browser import picture, review_each_finding, visits
from playwright.sync_api import expect
from pypdf import PdfReader
from servers import Server, database_url, ended, submitted
from sqlalchemy import delete

from kokoh import verification
from kokoh.service import database, records, views
from kokoh.service.context import Service
from kokoh.service.settings import Settings
from kokoh.service.tables import View


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("review")
    with database_url("sqlite", folder) as url, Server(folder, url, jobs=2) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def decide(page, choice, reason=""):
    page.get_by_label(choice, exact=True).check()
    page.get_by_label("Alasan").fill(reason)
    page.get_by_role("button", name="Simpan keputusan").click()
    expect(page.locator("form[aria-busy]")).to_have_count(0)


def test_five_faults_are_reached_in_few_clicks_and_followed_into_the_next_revision(visit, server):
    client, road = server.client("submitter", "Kontraktor A"), designs.faulty_road()
    location = submitted(client, road)
    address = f"/submissions/{ended(client, location)['id']}"
    page = visit("pemeriksa-1", "reviewer", "Balai Jalan")
    assert review_each_finding(page, road["project"]["name"]) <= 15
    page.reload()
    expect(page.locator("#decision .comment")).to_have_count(5)
    assert client.get(location).json()["decision"] is None
    picture(page, "road")

    page.get_by_role("link", name="Perlu ditinjau", exact=True).click()
    expect(page.locator(".finding")).to_have_count(2)
    page.get_by_role("link", name="Terima atau kembalikan").last.click()
    expect(page.locator(".finding").last.get_by_label("Komentar")).to_be_focused()
    expect(page.locator(".finding")).to_have_count(2)
    picture(page, "comment")
    page.locator(".long").hover()
    page.locator(".long a").nth(21).click()
    expect(page.locator("#section h2")).to_contain_text("P-21")
    page.wait_for_load_state()
    page.keyboard.press("c")
    page.keyboard.type("Belum dikirim")
    page.reload()
    expect(page.get_by_label("Komentar")).to_have_value("Belum dikirim")
    picture(page, "section")
    for key, heading in (("j", "P-22"), ("n", "P-120"), ("n", "P-190"), ("p", "P-120")):
        with page.expect_navigation():
            page.keyboard.press(key)
        expect(page.locator("#section h2")).to_contain_text(heading)

    phone = visit("pemeriksa-2", "reviewer", "Balai Jalan", 380, at=page.url + "&view=checks")
    expect(phone.locator("#section h2")).to_contain_text("P-120")
    assert all((box := status.bounding_box())["x"] + box["width"] <= 380 for status in phone.locator(".status").all())
    picture(phone, "phone-section")
    for name, other in (
        ("road", f"{address}/decide?revision=1"),
        ("sections", f"{address}?view=sections"),
        ("queue", "/"),
    ):
        assert phone.goto(other).status == 200
        picture(phone, f"phone-{name}")

    page.goto(address)
    decide(page, "Kembalikan untuk direvisi")
    comments = {comment["check"]: comment for comment in client.get(location).json()["decision"]["comments"]}
    assert {key: list(comment.get("sections") or [comment["section"]]) for key, comment in comments.items()} == {
        key: [f"P-{n}" for n in numbers] for key, (_, numbers) in designs.FIVE_FAULTS.items()
    }

    revised = designs.faulty_road("ground.water_table = 1; layer 2.friction_angle = 38; layer 2.unit_weight = 20")
    for section in revised["sections"][:60] + revised["sections"][150:156]:
        section["columns"] = revised["sections"][199]["columns"]
    del revised["sections"][97]
    assert client.post(f"{location}/revisions", json=revised).status_code == 202
    ended(client, location)
    page.goto(address)
    picture(page, "revision")
    states = page.locator("section", has_text="Komentar sebelumnya").locator(".comment").all_inner_texts()
    assert {re.search(r"bm\.\w+", state)[0]: "Sudah selesai" in state for state in states} == {
        "bm.vertical_shear": True,
        "bm.centre_ratio": False,  # One of its two stretches is not mended.
        "bm.settlement": False,  # Its section was only taken out.
    }
    expect(page.locator("#changes > table tbody tr")).to_have_count(5)


def test_each_point_for_review_is_accepted_before_approval_and_the_report_holds_the_decision(visit, server):
    page = visit("pemeriksa-3", "reviewer", "Dinas")
    design = (designs.EXAMPLES / "annex.yaml").read_text(encoding="utf-8").split("    claims:")[0]
    design = design.replace("curing_time: 60", "curing_time: 120").replace("soil: clay", "soil: peat")
    page.goto("/upload")
    file = {
        "name": "a.yaml",
        "mimeType": "text/plain",
        "buffer": re.sub(r"scope: .*", "scope: [columns]", design).encode(),
    }
    page.locator(".drop input").set_input_files(file)
    page.get_by_role("button", name="Periksa").click()
    page.get_by_role("button", name="Ajukan untuk diperiksa").click()
    decide(page, "Tolak")
    expect(page.get_by_role("alert")).to_contain_text("Tuliskan alasannya")
    for _ in range(2):
        decide(page, "Setujui", "Sudah dilihat.")
        expect(page.get_by_role("alert")).to_contain_text("Belum diterima")
        left = page.locator(".finding", has_not_text="1 / 1 diterima").first
        left.get_by_label("Komentar").fill("Ada hasil uji <campuran>.")
        with page.expect_event("load"):
            left.get_by_role("button", name="Terima").click()
    picture(page, "accepted")
    decide(page, "Setujui", "Sudah dilihat.")
    expect(page.locator("main")).to_contain_text("Pemeriksanya adalah pengajunya sendiri.")

    pdf = page.request.get(page.url + "/report.pdf", timeout=180_000).body()
    first, second = (" ".join(pdf_page.extract_text().split()) for pdf_page in PdfReader(io.BytesIO(pdf)).pages[:2])
    assert all(words in first for words in ("Disetujui oleh pemeriksa-3, Dinas", "pengajunya sendiri"))
    assert all(words in second for words in ("Sudah dilihat.", "Diterima: Ada hasil uji <campuran>."))
    verified = verification.verify(pdf)
    assert verified.outcome == "same"
    assert verified.stated_decision == "approve"


def test_a_road_without_its_views_gets_them_at_first_sight(tmp_path):
    with database_url("sqlite", tmp_path) as url, Server(tmp_path, url) as running:
        client = running.client("submitter")
        key = ended(client, submitted(client, designs.road(2)))["id"]
    service = Service(Settings.from_environment(tmp_path, 1))
    with service.database.begin() as session:
        session.execute(delete(View).where(View.name.endswith("brief")))
    views._load.cache_clear()
    revision = records.revisions_of(service.database, key)[0]
    assert [stop.id for stop in views.road_of(service.database, revision).overview.stops] == ["P-0", "P-1"]
    database.close(service.database)


def test_a_comment_is_not_resolved_by_taking_out_what_failed(visit, server):
    def cored(strength):
        cores = ", ".join(f"{{depth: {0.5 + 0.6 * n}, strength: {strength}}}" for n in range(12))
        return designs.annex("project.scope = [columns]", f"columns.tests = [{cores}]")

    firm, reviewer = server.client("submitter"), server.client("reviewer")
    location = submitted(firm, cored(400))
    address = f"/submissions/{ended(firm, location)['id']}"
    comment = {"check": "bm.core_strength", "text": "Intinya lemah."}
    reviewer.post(f"{location}/decisions", json={"decision": "return", "comments": [comment]}).raise_for_status()
    page = visit("pemeriksa-4", "reviewer", "Balai Jalan")
    for design, state in (
        (cored(500), "Masih terbuka"),
        (designs.annex("project.scope = [columns]"), "Terbuka: tidak diperiksa lagi"),
        (cored(1200), "Sudah selesai"),
    ):
        firm.post(f"{location}/revisions", json=design).raise_for_status()
        ended(firm, location)
        page.goto(address)
        picture(page, state.partition(":")[0])
        comments = page.locator("section", has_text="Komentar sebelumnya").locator(".comment").all_inner_texts()
        assert [" ".join(text.splitlines()[:2]) for text in comments] == [
            f"{state} Kuat tekan contoh inti Intinya lemah."
        ]


def test_accepting_one_cause_of_a_check_leaves_its_other_cause_to_be_seen(visit, server):
    client = server.client("submitter", "Kontraktor B")
    address = f"/submissions/{ended(client, submitted(client, designs.cured_for(14, 400)))['id']}"
    page = visit("pemeriksa-9", "reviewer", "Balai Jalan", at=address)
    expect(page.locator('.finding[id^="bm.curing_time"]')).to_have_count(2)
    too_short, too_long = (page.locator(".finding", has_text=f"pemeraman: {days} hari") for days in (14, 400))
    picture(page, "two-causes")
    with page.expect_navigation():
        too_long.get_by_role("link", name="0+050").click()
    with page.expect_event("load"):
        page.locator(".finding.chosen").get_by_role("button", name="Terima", exact=True).click()
    picture(page, "second-cause")
    page.goto(address)
    expect(too_long).to_contain_text("1 / 1 diterima")
    expect(too_short).not_to_contain_text("diterima")
    decide(page, "Setujui", "Sesuai.")
    expect(page.get_by_text("Belum diterima")).to_contain_text("Waktu pemeraman")
