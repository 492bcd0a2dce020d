"""The contractor's and the administrator's journeys, in real Chromium."""

import io
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import designs
import pytest
from browser import picture, visits
from openpyxl import load_workbook
from playwright.sync_api import expect
from servers import Server, database_url

from kokoh.service import accounts


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def upload(page, book):
    content = io.BytesIO()
    book.save(content)
    page.locator(".drop input").set_input_files(
        {"name": "rancangan.xlsx", "mimeType": "application/octet-stream", "buffer": content.getvalue()}
    )
    page.get_by_role("button", name="Periksa").click()


def test_a_workbook_goes_from_the_contractor_to_the_reviewer_and_back(visit):
    contractor, reviewer = (
        visit("pengaju-1", "submitter", "Kontraktor A"),
        visit("pemeriksa-1", "reviewer", "Balai Jalan", 820),
    )
    picture(contractor, "contractor-home")
    with contractor.expect_download() as download:
        contractor.get_by_role("link", name="Unduh templat").click()
    book = load_workbook(io.BytesIO(Path(download.value.path()).read_bytes()))
    book["Proyek"]["B2"], book["Lapisan"]["F3"], book["Kolom"]["C2"] = "Jalan akses <b>", 1.5, 550
    upload(contractor, book)
    expect(contractor.get_by_role("alert")).to_contain_text(re.compile("t/m³.*Lapisan!F3", re.DOTALL))
    picture(contractor, "upload-errors")

    book["Lapisan"]["F3"] = "1,5 t/m3"
    upload(contractor, book)
    expect(contractor.locator("progress")).to_be_visible()
    expect(contractor.locator(".verdict")).to_contain_text("Tidak memenuhi")
    expect(contractor.locator(".finding").first).to_contain_text("Memenuhi dengan salah satu dari")
    picture(contractor, "self-check")
    assert reviewer.request.get(contractor.url).status == 404
    with contractor.expect_download(timeout=180_000) as download:
        contractor.get_by_role("link", name="Laporan PDF").click()
    assert Path(download.value.path()).read_bytes()[:5] == b"%PDF-"
    contractor.get_by_role("button", name="Ajukan untuk diperiksa").click()
    expect(contractor.locator("h1")).to_contain_text("Jalan akses <b> Menunggu keputusan")

    reviewer.reload()
    picture(reviewer, "queue")
    reviewer.get_by_role("link", name="Jalan akses <b>").click()
    reviewer.locator("[id='s0-bm.centre_ratio']").press("Enter")
    check = reviewer.locator(".working")
    expect(check).to_contain_text("Pers. 5")
    check.get_by_label("Komentar").fill("Naikkan kuat tekan.")
    picture(reviewer, "working")
    check.get_by_role("button", name="Simpan").click()
    reviewer.get_by_label("Setujui", exact=True).check()
    reviewer.get_by_role("button", name="Simpan keputusan").click()
    expect(reviewer.get_by_role("alert")).to_contain_text("alasan")
    picture(reviewer, "decision-refused")
    reviewer.get_by_label("Kembalikan").check()
    reviewer.get_by_role("button", name="Simpan keputusan").click()
    expect(reviewer.locator("h1")).to_contain_text("Dikembalikan")

    contractor.reload()
    expect(contractor.locator(".written").first).to_contain_text("Naikkan kuat tekan.")
    contractor.get_by_role("link", name="Unggah berkas perbaikan").click()
    book["Kolom"]["C2"], book["Lapisan"]["G3"] = 900, 24
    upload(contractor, book)
    contractor.get_by_role("button", name="Ajukan sebagai revisi").click()
    expect(contractor.get_by_role("link", name="Revisi 2")).to_be_visible()
    reviewer.goto(contractor.url + "?lang=en")
    expect(reviewer.get_by_role("row", name="More favourable")).to_contain_text("Undrained strength, layer 2")
    expect(reviewer.locator(".comment").first).to_contain_text("Resolved")
    reviewer.get_by_label("Approve", exact=True).check()
    reviewer.get_by_role("button", name="Record the decision").click()
    expect(reviewer.locator("h1")).to_contain_text("Approved")
    picture(reviewer, "approved")


def test_anyone_reads_the_rules_and_the_api(visit):
    page = visit("admin-1", "admin", "Balai Jalan")
    for path, summary, words in (
        ("rules", "Kecepatan penurunan setelah konstruksi", "I 20; II 25"),
        ("docs", "/v1/checks", "Too many requests"),
    ):
        page.goto(f"/{path}")
        page.locator("summary", has_text=summary).first.click()
        expect(page.locator("details[open]")).to_contain_text(words)
        picture(page, path)


def test_forms_refuse_other_sites_and_sign_in_attempts_are_limited(server):
    client, password = server.client(), accounts.create_user(server.database, "test", "A", "submitter", "pengaju-3")
    page = client.get("/sign-in")
    assert "default-src 'none'" in page.headers["content-security-policy"]
    assert "unsafe" not in page.headers["content-security-policy"]
    form = {"csrf": re.search(r'name="csrf" value="(\w+)"', page.text)[1], "name": "pengaju-3", "password": password}
    assert client.post("/sign-in", data=form | {"csrf": "guess"}).status_code == 403
    assert client.post("/sign-in", data=form, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda _: client.post("/sign-in", data=form | {"password": "wrong"}), range(8))
        assert sorted(answer.status_code for answer in answers) == [401] * 5 + [429] * 3
    assert (client.post("/sign-in", data=form).status_code, client.get("/admin").headers["location"]) == (
        429,
        "/sign-in",
    )


def test_a_road_is_drafted_from_its_files_and_drawn(visit):
    page, folder = visit("pengaju-9", "submitter", "Kontraktor D"), designs.EXAMPLES / "road"
    page.get_by_role("link", name="Buat draf jalan").click()
    page.locator("[name=sections]").set_input_files(folder / "potongan.dxf")
    page.locator("[name=site]").set_input_files(sorted((folder / "tanah").iterdir()))
    page.locator("[name=like]").set_input_files(folder / "tipikal.yaml")
    page.get_by_role("button", name="Buat draf", exact=True).click()
    expect(page.locator(".gallery svg")).to_have_count(11)
    picture(page, "draft")
    to_decide = page.locator("h3:has-text('Yang masih harus diputuskan') + ul li").all_inner_texts()
    assert to_decide
    with page.expect_download() as download:
        page.get_by_role("link", name="Unduh buku kerja").click()
    assert load_workbook(io.BytesIO(Path(download.value.path()).read_bytes()))["Penampang"].max_row >= 12
    page.get_by_role("button", name="Buat draf dan periksa").click()
    expect(page.locator("h1")).to_contain_text("Jalan pesisir")
    expect(page.locator("#provenance li")).to_have_text(to_decide)
