"""What the command line can do is in the browser too, as queued work that holds up no other firm."""

import io
import json
import re
from pathlib import Path

import designs
import pytest
from browser import picture, pictures, visits
from playwright.sync_api import expect
from pypdf import PdfReader, PdfWriter
from servers import Server, database_url, ended, submitted
from sqlalchemy import func, select

from kokoh.intake.source import Source
from kokoh.service import accounts, submissions
from kokoh.service.database import close, migrated
from kokoh.service.jobs import queue
from kokoh.service.jobs.work import do_next
from kokoh.service.refusals import RefusedError
from kokoh.service.settings import Settings
from kokoh.service.studies import store
from kokoh.service.tables import StudyFile, Task

COLUMNS = designs.annex("project.scope = [columns]")
MINUTES = 300_000


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("studies")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def as_source(design):
    return Source("a.json", json.dumps(design).encode())


def upload(page, box, name, content):
    page.locator(f"[name={box}]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def run_study(page):
    page.get_by_role("button", name="Mulai").click()
    expect(page.get_by_text("Hapus kajian ini…")).to_be_visible(timeout=MINUTES)


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_a_study_leaves_the_spare_process_to_other_firms_and_is_stopped_or_given_up(tmp_path, kind):
    with database_url(kind, tmp_path) as url:
        settings, database = Settings(url, job_attempts=1), migrated(url)
        ours, theirs = (
            accounts.by_token(database, accounts.create_token(database, "test", firm, "submitter")) for firm in "AB"
        )
        road = {"design": as_source(designs.road(3))}
        study = store.start(database, ours, "margins", "a", road, {"language": "en"})
        assert do_next(settings)
        assert store.visible(database, ours, study.id).parts == 3
        running = queue.claim(database, settings)
        assert (running.study_id, queue.claim(database, settings)) == (study.id, None)
        revision = submissions.accept(database, theirs, submissions.Incoming(as_source(COLUMNS)), 10)
        assert queue.claim(database, settings).revision_id == revision.id
        with pytest.raises(RefusedError):
            store.visible(database, theirs, study.id)

        queue.renew(database, running, seconds=-1)
        queue.recover(database, settings)
        assert store.visible(database, ours, study.id).error == "crashed"
        store.remove(database, study)
        store.remove(database, store.start(database, ours, "margins", "a", road, {"language": "en"}))
        with database() as session:
            assert [session.scalar(select(func.count()).select_from(table)) for table in (Task, StudyFile)] == [1, 0]
        close(database)


def test_a_submission_is_optimised_revised_and_compared_and_shows_its_margins(visit, server):
    firm = server.client("submitter", "Kontraktor A")
    address = f"/submissions/{ended(firm, submitted(firm, COLUMNS))['id']}"
    page = visit("pengaju-1", "submitter", "Kontraktor A", at=address)
    page.get_by_role("link", name="Kelonggaran masukan").click()
    run_study(page)
    expect(page.locator("main")).to_contain_text(re.compile("Pemeriksaan sebagian.*memenuhi sampai", re.DOTALL))
    pictures(page, "margins")

    page.goto(address)
    page.get_by_role("link", name="Optimalkan").click()
    page.get_by_role("button", name="Mulai").click()
    expect(page.locator("progress")).to_be_visible()
    expect(page.locator("main")).to_contain_text("hemat", timeout=MINUTES)
    pictures(page, "optimise")
    page.get_by_role("button", name="Periksa").click()
    expect(page.locator(".verdict.pass")).to_be_visible()
    page.get_by_role("button", name="Ajukan sebagai revisi").click()
    page.get_by_role("link", name="Bandingkan dua revisi").click()
    pictures(page, "diff-form")
    run_study(page)
    expect(page.locator("main")).to_contain_text(re.compile("Masukan yang berubah.*→.*Pemeriksaan yang", re.DOTALL))
    pictures(page, "diff")
    page.goto("/studies")
    expect(page.get_by_role("row", name="Selesai")).to_have_count(3)
    pictures(page, "studies")


def test_two_files_are_compared_and_a_slip_in_one_is_named(visit):
    page = visit("pengaju-2", "submitter", "Kontraktor B", at="/studies/new/diff")
    pictures(page, "diff-upload")
    stronger = designs.annex("project.scope = [columns]", "columns.strength = 950")
    for new, words in ((b'{"project": 3}', "baru.json"), (as_source(stronger).content, "→ 950")):
        page.goto("/studies/new/diff")
        upload(page, "old", "lama.json", as_source(COLUMNS).content)
        upload(page, "new", "baru.json", new)
        run_study(page)
        expect(page.locator("main [role=alert], main .card").first).to_contain_text(words)
        picture(page, f"diff-{len(new)}")


def test_a_report_is_verified_and_one_that_lost_a_page_is_called_altered(visit, server):
    firm = server.client("submitter")
    location = submitted(firm, designs.annex("project.scope = [loads]"))
    ended(firm, location)
    pdf = firm.get(f"{location}/report.pdf").content
    writer, shortened = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf))), io.BytesIO()
    del writer.pages[1]
    writer.write(shortened)
    page = visit("pemeriksa-1", "reviewer", "Balai Jalan")
    for content, words in (
        (b"no PDF", "Ini bukan laporan Kokoh"),
        (pdf, "Sama:"),
        (shortened.getvalue(), "Telah diubah:"),
    ):
        page.goto("/studies/new/verify")
        upload(page, "report", "laporan.pdf", content)
        run_study(page)
        expect(page.locator("main")).to_contain_text(words)
    pictures(page, "verify")


def test_logs_are_drawn_and_drafted(visit):
    page = visit("pengaju-3", "submitter", "Kontraktor B", at="/studies/new/site")
    page.locator("[name=logs]").set_input_files([designs.EXAMPLES / "site" / name for name in ("BH-1.csv", "S-1.csv")])
    picture(page, "site-form")
    run_study(page)
    expect(page.locator(".site h3")).to_contain_text(["BH-1", "S-1"])
    with page.expect_download() as download:
        page.get_by_role("link", name="BH-1", exact=True).click()
    assert "layers:" in Path(download.value.path()).read_text(encoding="utf-8")
    pictures(page, "site")


def test_treatments_are_compared_and_priced(visit):
    page = visit("pengaju-4", "submitter", "Kontraktor B", at="/studies/new/compare")
    design = designs.soft_clay("project.scope = [loads]; embankment.height = 3.2")
    upload(page, "design", "a.json", as_source(design).content)
    run_study(page)
    boxes = page.locator("form[method=get] input")
    for box in boxes.all():
        box.fill("1000")
    page.get_by_role("button", name="Hitung biaya").click()
    expect(page.get_by_role("row", name="Biaya per meter").first).to_be_visible()
    pictures(page, "compare")
    page.get_by_role("button", name="Periksa").first.click()
    expect(page.locator(".verdict.pass")).to_be_visible(timeout=MINUTES)
