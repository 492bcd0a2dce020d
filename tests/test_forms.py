"""A form acts once and loses no text, with a slow line, a double click, a stopped server and an ended sign-in."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256

import designs
import pytest
from browser import end_sign_in, picture, sign_in_again, slow_down, visits
from playwright.sync_api import expect
from servers import Server, database_url, ended, submitted
from sqlalchemy import func, select

from kokoh.service import accounts, records, remarks
from kokoh.service.tables import Account, Remark, SentForm


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forms")
    with database_url("sqlite", folder) as url, Server(folder, url) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


def count(server, table, *conditions):
    with server.database() as session:
        return session.scalar(select(func.count()).select_from(table).where(*conditions))


def stored_comments(server, words):
    with server.database() as session:
        texts = [remark.comment["text"] for remark in session.scalars(select(Remark))]
    return [text for text in texts if words in text]


def weak_design():
    return designs.annex("project.scope = [columns]", "columns.strength = 300", "columns.strength_cov = 0.6")


def under_review(server):
    """Return a firm's client, and the API's and the page's address of its design with several failures."""
    firm = server.client("submitter")
    location = submitted(firm, weak_design())
    return firm, location, f"/submissions/{ended(firm, location)['id']}"


def comment_form(page, number=0):
    return page.locator(".fail-edge form.remark").nth(number)


def save(form):
    return form.get_by_role("button", name="Simpan", exact=True)


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_a_form_that_comes_many_times_acts_once_and_gets_one_answer(kind, tmp_path):
    with database_url(kind, tmp_path) as url, Server(tmp_path, url) as server:
        client = server.client()

        def hidden_fields(address):
            return dict(re.findall(r'name="(csrf|once)" value="(.*?)"', client.get(address).text))

        password = accounts.create_user(server.database, "test", "Balai", "admin", "admin-1")
        client.post("/sign-in", data=hidden_fields("/sign-in") | {"name": "admin-1", "password": password})
        form = hidden_fields("/admin") | {"action": "token", "name": "DMS", "organisation": "Balai", "role": "admin"}
        with ThreadPoolExecutor(4) as pool:
            pages = set(pool.map(lambda _: client.post("/admin", data=form).text, range(4)))
        assert len(pages) == 1
        assert count(server, Account, Account.label == "DMS") == 1
        token = re.search(r'id="secret">(.*?)<', pages.pop())[1]
        with server.database() as session:
            assert token not in repr(session.execute(SentForm.__table__.select()).all())

        with server.stopped():
            pass
        assert client.post("/admin", data=form).status_code == 409
        assert count(server, Account, Account.label == "DMS") == 1
        assert client.post("/admin", data=form | {"name": "Arsip"}).status_code == 200
        assert count(server, Account, Account.label == "Arsip") == 1


def test_a_double_click_and_a_reload_make_one_user_whose_password_is_shown(visit, server):
    page = visit("admin-2", "admin", "Balai Jalan", at="/admin")
    slow_down(page)
    form = page.locator("form", has=page.locator('button[value="user"]'))
    form.locator("[name=name]").fill("baru")
    form.locator("[name=organisation]").fill("Balai Jalan")
    form.get_by_role("button", name="Tambah").dblclick()
    password = page.locator("#secret").inner_text()
    page.reload()
    assert count(server, Account, Account.login == "baru") == 1
    assert accounts.sign_in(server.database, "baru", password, "test", 5)
    expect(form.locator("[name=name]")).to_have_value("")


def test_a_comment_is_stored_once_and_the_other_boxes_keep_their_own_text(visit, server):
    page = visit("pemeriksa-1", "reviewer", "Balai Jalan", at=under_review(server)[2])
    slow_down(page)
    first, second = comment_form(page), comment_form(page, 1)
    first.locator("textarea").fill("Pertama: 1\u2009000 kPa")
    second.locator("textarea").fill("Kedua, belum selesai")
    with page.expect_event("load"):
        save(first).dblclick()
        page.keyboard.press("Enter")
    assert stored_comments(server, "Pertama") == ["Pertama: 1\u2009000 kPa"]
    expect(second.locator("textarea")).to_have_value("Kedua, belum selesai")
    expect(second).to_contain_text("Belum terkirim")
    assert [box.input_value() for box in page.locator("textarea").all()].count("Kedua, belum selesai") == 1
    expect(first.locator("textarea")).to_have_value("")


def test_a_comment_whose_answer_was_lost_is_not_stored_again(visit, server):
    page = visit("pemeriksa-2", "reviewer", "Balai Jalan", at=under_review(server)[2])
    page.route("**/comment*", lambda route: (route.fetch(), route.abort()), times=1)
    form = comment_form(page)
    form.locator("textarea").fill("Jawabannya hilang")
    save(form).click()
    expect(form.get_by_role("alert")).to_contain_text("Belum terkirim")
    page.reload()
    with page.expect_event("load"):
        save(form).click()
    assert stored_comments(server, "Jawabannya") == ["Jawabannya hilang"]


def test_a_comment_outlasts_a_stopped_server_and_an_ended_sign_in(visit, server):
    page = visit("pemeriksa-3", "reviewer", "Balai Jalan", 390, at=under_review(server)[2])
    form = comment_form(page)
    form.locator("textarea").fill("Tetap ada")
    with server.stopped():
        save(form).click()
        expect(form.get_by_role("alert")).to_contain_text("server tidak dapat dihubungi")
    end_sign_in(server, page)
    save(form).click()
    expect(form.get_by_role("alert")).to_contain_text("sesi Anda telah berakhir")
    picture(page, "comment-not-sent")
    sign_in_again(server, page, "pemeriksa-3")
    with page.expect_event("load"):
        save(form).click()
    assert stored_comments(server, "Tetap") == ["Tetap ada"]


def test_text_outlasts_a_refusal_and_a_colleagues_decision(visit, server):
    _, location, address = under_review(server)
    page = visit("pemeriksa-4", "reviewer", "Balai Jalan", at=address)
    comment_form(page).locator("textarea").fill("Terlambat")
    page.get_by_label("Alasan").fill("Alasan yang panjang")
    page.get_by_label("Tolak", exact=True).check()
    server.client("reviewer").post(f"{location}/decisions", json={"decision": "return"}).raise_for_status()
    save(comment_form(page)).click()
    expect(page.get_by_role("alert")).to_contain_text("sudah diputuskan")
    expect(comment_form(page).locator("textarea")).to_have_value("Terlambat")
    page.reload()
    expect(page.locator(".strays li")).to_have_count(2)
    picture(page, "unsent")
    page.locator(".strays li", has_text="Terlambat").get_by_role("button", name="Buang").click()
    expect(page.locator(".strays li")).to_contain_text("Alasan yang panjang")


def test_a_new_revision_takes_over_the_comments_and_the_unsent_text(visit, server):
    firm, location, address = under_review(server)
    page = visit("pemeriksa-5", "reviewer", "Balai Jalan", at=address)
    comment_form(page).locator("textarea").fill("Sudah tersimpan")
    with page.expect_event("load"):
        save(comment_form(page)).click()
    comment_form(page).locator("textarea").fill("Masih diketik")
    firm.post(f"{location}/revisions", json=weak_design()).raise_for_status()
    ended(firm, location)
    save(comment_form(page)).click()
    expect(page.get_by_role("alert")).to_contain_text("bukan revisi terbaru")
    page.goto(address)
    expect(page.locator("#decision .comment")).to_contain_text(re.compile("Sudah tersimpan.*pada revisi 1", re.DOTALL))
    expect(comment_form(page).locator("textarea")).to_have_value("Masih diketik")


def test_an_acceptance_does_not_pass_to_the_next_revision(server):
    firm, location, address = under_review(server)
    revision = records.revisions_of(server.database, address.rpartition("/")[2])[0]
    with server.database.begin() as session:
        for text in (remarks.NO_WORDS, "Ada hasil uji"):
            comment = {"check": "bm.centre_ratio", "text": text, "ruling": "accept"}
            session.add(Remark(revision_id=revision.id, author="pemeriksa", comment=comment))
    firm.post(f"{location}/revisions", json=weak_design()).raise_for_status()
    ended(firm, location)
    decision = server.client("reviewer").post(f"{location}/decisions", json={"decision": "return"}).json()
    assert [(comment["text"], comment.get("ruling")) for comment in decision["comments"]] == [("Ada hasil uji", None)]


def test_a_revision_needs_only_the_files_that_are_new(server):
    def upload(address, **files):
        design = designs.annex("project.scope = [columns]", "columns.tests = [{file: inti.csv}]")
        answer = firm.post(address, files={"file": ("a.json", json.dumps(design))} | files)
        assert answer.status_code == 202, answer.text
        return answer.headers["location"].partition("?")[0]

    def core_file(location):
        ended(firm, location)
        return firm.get(f"{location}/result").json()["files"]["inti.csv"]

    firm = server.client("submitter")
    first, second = b"depth (m),strength (kPa)\n1,900\n2,950\n", b"depth (m),strength (kPa)\n1,900\n2,950\n3,700\n"
    location = upload("/v1/submissions", files=("inti.csv", first))
    upload(f"{location}/revisions")
    assert core_file(location) == sha256(first).hexdigest()
    upload(f"{location}/revisions", files=("inti.csv", second))
    assert core_file(location) == sha256(second).hexdigest()
