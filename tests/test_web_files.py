"""The step at which the user sees what was understood of their files, in real Chromium."""

import json
from pathlib import Path

import designs
import pytest
from browser import picture, visits
from drawings import saved
from playwright.sync_api import expect
from servers import Server, database_url
from slope_models import MATERIALS, road_parts, zipped
from test_sections_accounted import sheet


@pytest.fixture(scope="module")
def visit(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web")
    with database_url("sqlite", folder) as url, Server(folder, url) as server, visits(server) as signed_in:
        yield signed_in


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content.encode()}


def test_a_plate_s_column_is_chosen_and_its_unit_corrected_before_the_check(visit):
    page = visit("pengaju-1", "submitter", "Kontraktor A")
    design = designs.clay_on_columns("project.scope = [construction]; monitoring = {plates: [{id: P, file: p.csv}]}")
    rows = [f"{168 * n};5;{30 * n};{12 * (1 - 0.8**n):.1f}" for n in range(12)]
    readings = "\n".join(["Waktu (hari);Timbunan (m);Penurunan <b>model (mm);Penurunan (mm)", *rows])
    page.locator("[name=file]").set_input_files(file("a.json", json.dumps(design)))
    page.locator("[name=files]").set_input_files(file("p.csv", readings))
    page.get_by_role("button", name="Periksa", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("“Penurunan <b>model (mm)”")
    expect(page.locator("tr.asked")).to_have_count(2)
    picture(page, "files-question")

    page.get_by_label("Dibaca sebagai: Penurunan (mm)").select_option("settlement")
    page.get_by_role("button", name="Baca ulang").click()
    expect(page.locator(".understood svg")).to_have_count(2)
    page.get_by_label("Satuan: Waktu (hari)").fill("jam")
    page.get_by_role("button", name="Baca ulang").click()
    expect(page.get_by_text("Jawaban Anda")).to_have_count(2)
    picture(page, "files-understood")
    with page.expect_download() as download:
        page.get_by_role("link", name="Simpan jawaban saya").click()
    saved_answers = Path(download.value.path()).read_text()
    assert saved_answers == "p.csv:\n  Penurunan (mm): settlement\n  Waktu (hari):\n    unit: jam\n"

    page.get_by_role("button", name="Sudah benar").click()
    page.wait_for_url("**/submissions/*")
    expect(page.locator(".verdict")).to_be_visible()


def test_a_drawing_s_scale_is_answered_and_logs_that_are_alike_share_a_table(visit):
    page = visit("pengaju-2", "submitter", "Kontraktor B", at="/draft")
    page.goto("/draft")
    logs = sorted((designs.EXAMPLES / "road" / "tanah").iterdir())
    drawing = saved(sheet(across=5, notes=["SKALA 1:200"])).decode()
    page.locator("[name=sections]").set_input_files(file("a.dxf", drawing))
    page.locator("[name=site]").set_input_files(logs)
    page.get_by_role("button", name="Buat draf", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("50 m pada skala 1:200")
    page.get_by_label("skala gambar").fill("200")
    page.get_by_role("button", name="Baca ulang").click()
    expect(page.locator(".gallery svg")).to_have_count(1)
    expect(page.locator(".understood h2").nth(1)).to_contain_text("11 berkas dibaca serupa")
    picture(page, "files-draft")
    page.set_viewport_size({"width": 400, "height": 800})
    picture(page, "files-draft-narrow")


def test_a_dropped_model_asks_for_its_fill_takes_a_pasted_table_and_is_checked(visit):
    page = visit("pengaju-model", "submitter", "Kontraktor A")
    materials = {"A": MATERIALS["Timbunan"], "Lempung lunak": MATERIALS["Lempung lunak"]}
    model = file("jalan.gsz", "") | {"buffer": zipped(road_parts(materials=materials))}
    page.locator("[name=file]").set_input_files(model)
    page.get_by_role("button", name="Periksa", exact=True).click()
    expect(page.locator("tr.asked")).to_have_count(1)
    expect(page.locator(".understood svg")).to_have_count(1)

    page.get_by_label("Dibaca sebagai: A", exact=True).select_option("fill")
    page.get_by_text("Tambahkan tabel parameter tanah", exact=True).click()
    page.locator("[name=pasted]").fill("Lapisan\te0\tCc\nLempung lunak\t2\t0,8")
    page.get_by_role("button", name="Baca ulang").click()
    expect(page.get_by_text("beban 15 kPa di puncak")).to_be_visible()
    expect(page.get_by_label("Dibaca sebagai: Cc")).to_have_value("compression_index")
    picture(page, "model-understood")

    page.get_by_role("button", name="Sudah benar").click()
    page.wait_for_url("**/submissions/*")
    expect(page.get_by_text("Faktor keamanan yang dinilai Kokoh")).to_be_attached(timeout=180_000)
    picture(page, "model-checked")
    assert page.request.get("/one-sheet.xlsx").body().startswith(b"PK")
