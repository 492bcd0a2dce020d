"""The contractor's and the reviewer's journeys, in real Chromium. KOKOH_SCREENSHOTS names a folder for pictures."""

import io
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import designs
import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect, sync_playwright
from servers import Server, database_url, ended, lacking, submitted

from kokoh.service import accounts

expect.set_options(timeout=90_000)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    """Gives a page on which a new user has signed in. A script error or a breach of the policy fails the test."""
    program = shutil.which("chromium") or shutil.which("chromium-browser") or lacking("Chromium")
    complaints = []
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=program) as browser:

        def signed_in(name, role, organisation, width=1280):
            page = browser.new_page(base_url=server.url, viewport={"width": width, "height": 900})
            page.set_default_timeout(90_000)
            page.on("pageerror", complaints.append)
            page.on(
                "console", lambda message: "Content Security Policy" in message.text and complaints.append(message.text)
            )
            page.goto("/")
            picture(page, "sign-in")
            page.keyboard.type(name)
            page.keyboard.press("Tab")
            page.keyboard.type(accounts.create_user(server.database, "test", organisation, role, name) + "\n")
            expect(page.get_by_role("button", name="Keluar")).to_be_visible()
            return page

        yield signed_in
    assert complaints == []


def picture(page, name):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), f"{name} is wider than the screen"
    if folder := os.environ.get("KOKOH_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)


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
    book["Proyek"]["B2"], book["Lapisan"]["E3"], book["Kolom"]["C2"] = "Jalan akses <b>", 1.5, 550
    upload(contractor, book)
    expect(contractor.get_by_role("alert")).to_contain_text(re.compile("t/m³.*Lapisan!F3", re.DOTALL))
    picture(contractor, "upload-errors")

    book["Lapisan"]["E3"] = "1,5 t/m3"
    upload(contractor, book)
    expect(contractor.locator("progress")).to_be_visible()
    expect(contractor.locator(".verdict")).to_contain_text("Tidak memenuhi")
    expect(contractor.locator(".finding").first).to_contain_text("Memenuhi dengan salah satu dari")
    picture(contractor, "self-check")
    assert reviewer.request.get(contractor.url).status == 404
    with contractor.expect_download() as download:
        contractor.get_by_role("link", name="Laporan PDF").click()
    assert Path(download.value.path()).read_bytes()[:5] == b"%PDF-"
    contractor.get_by_role("button", name="Ajukan untuk diperiksa").click()
    expect(contractor.locator("h1")).to_contain_text("Jalan akses <b> Menunggu keputusan")

    reviewer.reload()
    picture(reviewer, "queue")
    reviewer.get_by_role("link", name="Jalan akses <b>").click()
    check = reviewer.locator("[id='s0-bm.centre_ratio']")
    check.locator("summary").press("Enter")
    expect(check).to_contain_text("Pers. 5")
    check.get_by_label("Komentar").fill("Naikkan kuat tekan.")
    reviewer.get_by_label("Setujui", exact=True).check()
    reviewer.get_by_role("button", name="Simpan keputusan").click()
    expect(reviewer.get_by_role("alert")).to_contain_text("alasan")
    picture(reviewer, "decision-refused")
    reviewer.get_by_label("Kembalikan").check()
    reviewer.get_by_role("button", name="Simpan keputusan").click()
    expect(reviewer.locator("h1")).to_contain_text("Dikembalikan")

    contractor.reload()
    expect(contractor.locator(".written")).to_contain_text("Naikkan kuat tekan.")
    contractor.get_by_role("link", name="Buat revisi").click()
    book["Kolom"]["C2"], book["Lapisan"]["F3"] = 900, 24
    upload(contractor, book)
    contractor.get_by_role("button", name="Ajukan sebagai revisi").click()
    expect(contractor.get_by_role("link", name="Revisi 2")).to_be_visible()
    reviewer.goto(contractor.url + "?lang=en")
    expect(reviewer.get_by_role("row", name="More favourable")).to_contain_text("Undrained strength, layer 2")
    reviewer.get_by_label("Approve", exact=True).check()
    reviewer.get_by_role("button", name="Record the decision").click()
    expect(reviewer.locator("h1")).to_contain_text("Approved")
    picture(reviewer, "approved")


def test_the_form_draws_as_one_types_and_loses_nothing_on_an_error(visit):
    page = visit("pengaju-2", "submitter", "Kontraktor B")
    page.get_by_role("link", name="Buka formulir").click()
    page.get_by_label("Tinggi timbunan").fill("3,5")
    expect(page.locator("aside svg")).to_contain_text("H = 3,5 m")
    page.get_by_role("button", name="+ Lapisan").click()
    page.get_by_label("Berat isi timbunan").fill("1,8")
    page.get_by_role("button", name="Periksa").first.click()
    expect(page.locator("[id='sections[0].embankment.fill.unit_weight-help']")).to_contain_text("t/m³")
    expect(page.get_by_label("Tinggi timbunan")).to_have_value("3,5")
    picture(page, "form")
    page.get_by_role("button", name="Hapus lapisan 4").click()
    page.get_by_label("Berat isi timbunan").fill("1,8 t/m3")
    page.keyboard.press("Enter")
    expect(page.locator(".verdict.pass")).to_be_visible()
    page.get_by_role("link", name="Ubah dan periksa lagi").click()
    expect(page.get_by_label("Berat isi timbunan")).to_have_value("1,8 t/m3")


def test_a_reviewer_reads_a_road_and_keeps_comments_between_sections(visit, server):
    client = server.client("submitter", "Kontraktor C")
    key = ended(
        client,
        submitted(
            client, designs.road(16, designs.annex("project.scope = [columns]", "claims = {h_a: 3.5, s_dm: 393}"))
        ),
    )["id"]
    page = visit("pemeriksa-2", "reviewer", "Balai Jalan")
    page.goto(f"/submissions/{key}")
    page.locator("[id='s7-bm.toe_crushing'] summary").click()
    page.locator("[id='s7-bm.toe_crushing']").get_by_label("Komentar").fill("Perlebar dinding.")
    picture(page, "road")
    page.get_by_role("button", name="P-2", exact=True).click()
    expect(page.locator("#section h2")).to_contain_text("P-2")
    page.get_by_label("Tolak", exact=True).check()
    page.get_by_role("button", name="Simpan keputusan").click()
    expect(page.locator(".written")).to_contain_text("(P-7): Perlebar dinding.")


def test_an_administrator_manages_tokens_and_anyone_reads_the_rules(visit, server):
    page = visit("admin-1", "admin", "Balai Jalan")
    page.get_by_role("link", name="Administrasi").click()
    card = page.locator("section", has_text="Token API")
    card.get_by_label("Label").fill("DMS")
    card.get_by_label("Instansi").fill("Kontraktor D")
    card.get_by_role("button", name="Tambah").click()
    bearer = {"Authorization": f"Bearer {page.locator('#secret').inner_text()}"}
    picture(page, "admin")
    assert server.client().get("/v1/submissions", headers=bearer).status_code == 200
    card.get_by_role("row", name="DMS").get_by_role("button", name="Cabut").click()
    expect(card.get_by_role("row", name="DMS")).to_contain_text("Dicabut")
    assert server.client().get("/v1/submissions", headers=bearer).status_code == 401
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
    with page.expect_download() as download:
        page.get_by_role("link", name="Unduh buku kerja").click()
    assert load_workbook(io.BytesIO(Path(download.value.path()).read_bytes()))["Penampang"].max_row >= 12
    page.get_by_role("button", name="Buat draf dan periksa").click()
    expect(page.locator("h1")).to_contain_text("Jalan pesisir")
