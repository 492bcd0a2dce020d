"""The editor in real Chromium, with a slow line, a double click, a stopped server and an ended sign-in."""

import io
import re

import designs
import pytest
from browser import end_sign_in, picture, sign_in_again, slow_down, visits
from openpyxl import load_workbook
from playwright.sync_api import expect
from servers import Server, database_url, ended, submitted

from kokoh.intake.writing import starter, written
from kokoh.service import accounts
from kokoh.service.tables import Edit

LAYERS = "sections.0.ground.layers"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("editor")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def quick_design():
    design = starter("id")
    design["project"]["scope"] = ["columns"]
    return design


def sent_by(server, firm, design):
    client = server.client("submitter", firm)
    location = submitted(client, design)
    return client, location, ended(client, location)["id"]


def box(page, address):
    return page.locator(f"[name='{address}']")


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def open_tab(page, name):
    page.locator("#tabs").get_by_role("link", name=name).click()
    expect(page.locator("#tabs [aria-current]")).to_contain_text(name)


def expect_stored(page):
    expect(page.locator("#stored")).to_have_text("Semua ketikan sudah tersimpan.")


def paste(page, target, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.focus()
    page.keyboard.press("Control+V")


def test_the_drawing_and_the_factors_follow_and_agree(visit):
    page = visit("pengaju-1", "submitter", "Kontraktor A", at="/form")
    page.get_by_label("Tinggi timbunan").fill("3,8")
    expect(page.locator("#drawing svg")).to_contain_text("H = 3,8 m")
    row = page.locator("#factors tr:has-text('dalam') + tr", has_text="Seperti tergambar").first
    as_drawn = re.search(r"Seperti tergambar: ([\d,]+)", row.inner_text(timeout=150_000))[1]
    expect(page.locator("#drawing svg")).to_contain_text(f"Bidang dalam: FK = {as_drawn}")
    picture(page, "editor")
    page.get_by_label("Berat isi timbunan").fill("1,8")
    expect(page.locator("[id='sections.0.embankment.fill.unit_weight-help']")).to_contain_text("t/m³")
    expect(page.get_by_label("Berat isi timbunan")).to_be_focused()
    open_tab(page, "Tanah dasar")
    button(page, "Periksa").click()
    page.get_by_role("alert").get_by_role("link").click()
    expect(page.get_by_label("Berat isi timbunan")).to_be_focused()
    picture(page, "editor-errors")


def test_cells_are_pasted_and_a_double_click_acts_once_on_a_slow_line(visit, server):
    _, _, key = sent_by(server, "Kontraktor B", quick_design())
    page = visit("pengaju-2", "submitter", "Kontraktor B", at=f"/form?revises={key}&tab=ground")
    slow_down(page)
    rows = page.locator(".cells tbody tr:not(.blank)")
    paste(page, box(page, f"{LAYERS}.n1.name"), "Kerikil\tKerikil\t2,5\t21\t\t40\nDasar\tPasir\t3\t20\t\t38\n")
    expect(rows).to_have_count(5)
    expect(box(page, f"{LAYERS}.n1.soil")).to_have_value("gravel")
    page.keyboard.press("Control+Z")
    expect(rows).to_have_count(3)
    page.get_by_role("button", name="Ulangi").click()
    expect(rows).to_have_count(5)
    button(page, "Hapus: Lapisan 4").dblclick()
    expect(rows).to_have_count(4)
    box(page, f"{LAYERS}.1.undrained_strength").fill("")
    page.keyboard.type("24,5", delay=500)
    expect_stored(page)
    expect(rows).to_have_count(4)
    picture(page, "editor-layers")

    button(page, "Periksa").click()
    page.keyboard.press("Enter", delay=300)
    expect(page.locator(".verdict")).to_be_visible()
    assert "24.5" in page.request.get(f"{page.url}/original").text()
    page.go_back()
    expect(box(page, f"{LAYERS}.1.undrained_strength")).to_have_value("24,5")
    page.goto("/?shelf=self-checks")
    expect(page.locator("tbody tr")).to_have_count(1)

    page.goto(f"/form?revises={key}")
    expect(page.locator("#resumed")).to_contain_text("22 kPa → 24,5 kPa")
    picture(page, "editor-resumed")
    page.get_by_role("button", name="mulai dari awal").click()
    open_tab(page, "Tanah dasar")
    expect(rows).to_have_count(3)


def test_typing_outlasts_a_stopped_server_and_an_ended_sign_in(visit, server):
    _, _, key = sent_by(server, "Kontraktor C", quick_design())
    page = visit("pengaju-3", "submitter", "Kontraktor C", 390, at=f"/form?revises={key}&tab=ground")
    with server.stopped():
        box(page, f"{LAYERS}.0.cv").fill("7,5")
        expect(page.get_by_role("alert")).to_contain_text("server tidak dapat dihubungi")
        expect(page.locator("#stored")).to_contain_text("Belum tersimpan")
        address = page.url
        page.goto("about:blank")
    page.goto(address)
    expect(page.locator("#notices")).to_contain_text("belum sempat tersimpan")
    end_sign_in(server, page)
    box(page, f"{LAYERS}.1.cv").fill("2,5")
    expect(page.get_by_role("alert")).to_contain_text("sesi Anda telah berakhir")
    picture(page, "editor-phone-unsaved")
    sign_in_again(server, page, "pengaju-3")
    expect_stored(page)
    page.evaluate("localStorage.clear()")
    page.reload()
    assert [box(page, f"{LAYERS}.{row}.cv").input_value() for row in (0, 1)] == ["7,5", "2,5"]


def test_a_remedy_is_previewed_repeated_and_submitted_beside_the_comments(visit, server):
    road = designs.annex("project.scope = [columns]")
    sections = [road["sections"][0] | {"id": f"P-{n}", "claims": {"s_dm": "393"}} for n in range(4)]
    for section in sections[1:]:
        section["columns"] = section["columns"] | {"strength_cov": 0.6}
    client, location, key = sent_by(server, "Kontraktor D", road | {"sections": sections})
    comment = {"check": "bm.centre_ratio", "section": "P-2", "text": "Rapatkan kolomnya."}
    decision = {"decision": "return", "comments": [comment]}
    server.client("reviewer").post(f"{location}/decisions", json=decision).raise_for_status()
    page = visit("pengaju-4", "submitter", "Kontraktor D", at=f"/form?revises={key}")
    page.locator("#comments").get_by_role("link", name="P-2").click()
    expect(page.locator("#comments")).to_contain_text("Rapatkan kolomnya.")
    remedy = page.get_by_role("button", name="Terapkan:").first
    expect(remedy).to_be_visible()
    picture(page, "editor-remedies")
    remedy.click()
    expect(page.locator("#factors")).to_contain_text("✓ Memenuhi untuk penampang ini")
    page.get_by_role("link", name="Terapkan pada penampang lain").click()
    expect(page.locator(".outcome.changes")).to_contain_text(re.compile("P-1.*P-3"))
    picture(page, "editor-preview")
    page.get_by_role("button", name="yang dicentang").click()
    expect(page.locator("#report")).to_contain_text("P-3")
    button(page, "Periksa").click()
    expect(page.locator(".verdict.pass")).to_be_visible()
    self_check = page.url
    page.get_by_role("button", name="Ajukan sebagai revisi").click()
    expect(page.get_by_role("link", name="Revisi 2")).to_be_visible()
    expect(page.locator("#changes > table tbody tr")).to_have_count(1)
    revised = client.get(f"{location}/result").json()["submission"]["sections"]
    assert [(section["id"], section["claims"]) for section in revised] == [
        (section["id"], section["claims"]) for section in sections
    ]
    page.goto(self_check)
    assert key in page.url
    page.get_by_role("link", name="Unggah berkas perbaikan").click()
    page.get_by_role("link", name="Buat draf jalan").click()
    expect(page.locator("[name=revises]")).to_have_value(key)


def test_an_edited_workbook_has_another_name_and_says_what_it_lacks(visit, server):
    book = load_workbook(io.BytesIO(written(quick_design(), ".xlsx", "id")))
    book.create_sheet("Hitungan")["A1"] = "Catatan saya"
    content = io.BytesIO()
    book.save(content)
    client = server.client("submitter", "Kontraktor E")
    location = client.post("/v1/submissions", files={"file": ("jalan.xlsx", content.getvalue())}).headers["location"]
    address = f"/form?revises={ended(client, location)['id']}"
    page = visit("pengaju-5", "submitter", "Kontraktor E", at=address)
    button(page, "Periksa").click()
    expect(page.get_by_role("link", name="Berkas asli")).to_be_visible()
    assert page.request.get(f"{page.url}/original").body() == content.getvalue()

    page.goto(address)
    page.get_by_label("Tinggi timbunan").fill("3,5")
    button(page, "Periksa").click()
    page.get_by_role("button", name="Ajukan sebagai revisi").click()
    expect(page.get_by_role("link", name="Revisi 2")).to_be_visible()
    expect(page.locator("#provenance")).to_contain_text("penyunting. Berkas ini memuat semua data")
    picture(page, "edited-file")
    assert 'filename="jalan-suntingan.xlsx"' in client.get(f"{location}/original").headers["content-disposition"]


def test_what_was_typed_in_release_0_2_is_still_there(visit, server):
    page = visit("pengaju-6", "submitter", "Kontraktor F")
    account = next(user for user in accounts.listed(server.database, people=True) if user.login == "pengaju-6")
    typed = quick_design()
    typed["sections"][0]["embankment"]["height"] = "4,2"
    with server.database.begin() as session:
        session.add(Edit(account_id=account.id, origin="", before=quick_design(), after=typed))
    page.goto("/form")
    expect(page.locator("#resumed")).to_contain_text("4,2")
    page.get_by_label("Tinggi timbunan").fill("4,3")
    expect_stored(page)
    page.get_by_role("button", name="Urungkan").click()
    expect(page.get_by_label("Tinggi timbunan")).to_have_value("4,2")
