"""`kokoh open` serves one person, and nobody else on their computer."""

import json
import os
import stat
import subprocess
import sys
from contextlib import contextmanager

import designs
import httpx
import pytest
from browser import check_and_decide_alone, chromium, picture
from playwright.sync_api import expect
from servers import end, until

from kokoh.service import accounts
from kokoh.service.database import migrated


@contextmanager
def opened(home, port=0):
    """Gives the address that the command prints. Its browser is a script that notes what it is asked to open."""
    browser = home / "browser"
    browser.write_text('#!/bin/sh\necho "$1" > "$HOME/asked"\n')
    browser.chmod(0o700)
    process = subprocess.Popen(
        [sys.executable, "-m", "kokoh", "open", "--port", str(port), "--jobs", "1"],
        env=os.environ | {"HOME": str(home), "BROWSER": str(browser), "KOKOH_LANG": "id"},
        stdout=subprocess.PIPE,
        text=True,
    )
    try:
        yield next(line.strip() for line in process.stdout if "http://" in line)
    finally:
        end(process)
        process.stdout.close()


def visitor(address):
    return httpx.Client(base_url=address.partition("/enter")[0], trust_env=False, timeout=120)


@pytest.fixture
def home(tmp_path):
    folder = tmp_path / "rumah José"
    folder.mkdir()
    return folder


def test_one_person_checks_decides_and_gets_the_letter(home):
    with opened(home) as address, chromium() as browser:
        asked = until(lambda: (home / "asked").exists() and (home / "asked").read_text().strip())
        assert address.partition("secret=")[2] not in asked
        assert stat.S_IMODE((home / "Kokoh" / "open.html").stat().st_mode) == 0o600
        page = browser.new_page()
        page.goto(asked)
        letter = check_and_decide_alone(page)
        assert "Terlalu lama." in letter
        assert "Pemeriksa Satu" in letter
        head = letter.partition("Dokumen yang diperiksa")[0]
        assert "Balai Jalan" in head.partition("LEMBAR ASISTENSI")[0]
        assert "Balai Jalan" not in head.partition("Perencana")[2]
        report = page.request.get(page.url.partition("#")[0].partition("?")[0] + "/report.html")
        assert "Terlalu lama." in report.text()

        latecomer = browser.new_page()
        latecomer.goto(address)
        expect(latecomer.get_by_role("heading", name="Jalankan Kokoh lagi")).to_be_visible()
        picture(latecomer, "own-ended")


def test_earlier_work_follows_a_new_name_and_the_window_stays_quiet(home, capfd):
    with opened(home) as address, visitor(address) as owner:
        owner.get(address)
        token = {"csrf": owner.get("/signed-in").json()["csrf"]}
        design = {"file": ("jalan.json", json.dumps(designs.cured_for(400)))}
        self_check = owner.post("/upload", data=token, files=design).headers["location"]
        until(lambda: "ke antrean Anda sendiri" in owner.get(self_check).text)
        assert self_check in owner.get("/").text
        submitted = owner.post(f"{self_check}/submit", data=token).headers["location"].partition("?")[0]
        owner.post(f"{submitted}/comment", data=token | {"text": "Lengkapi gambar."})
        assert "Isi nama dan instansi Anda dahulu" in owner.get(submitted).text

        assert owner.post("/account/name", data=token | {"name": " ", "organisation": "Balai"}).status_code == 422
        assert "Komputer ini" in owner.get(submitted).text
        owner.post("/account/name", data=token | {"name": "Siti", "organisation": "Balai Jalan"})
        page = owner.get(submitted).text
        assert "Ubah di sini" in page
        assert 'name="withdraw"' in page
        assert "Komputer ini" not in page
        assert "Isi nama dan instansi Anda dahulu" not in page
    assert "task done" not in capfd.readouterr().err


def test_nobody_else_comes_in_and_a_second_start_has_the_same_owner(home):
    with opened(home) as address, visitor(address) as stranger, visitor(address) as owner:
        database = migrated(f"sqlite:///{home / 'Kokoh' / 'kokoh.sqlite3'}")
        password = accounts.create_user(database, "test", "Balai", "admin", "admin")
        assert "set-cookie" not in stranger.get("/enter?secret=guess").headers
        assert {stranger.get(path).status_code for path in ("/", "/rules", "/metrics", "/openapi.json")} == {303}
        assert stranger.get("/v1/submissions").status_code == 401
        refused = stranger.post("/sign-in", data={"name": "admin", "password": password})
        assert refused.headers["location"] == "/sign-in"
        assert stranger.get(address, headers={"Host": "elsewhere.test"}).status_code == 421

        assert owner.get(address, follow_redirects=True).url.path == "/upload"
        assert stranger.get(address, follow_redirects=True).url.path == "/sign-in"
        assert owner.get("/", headers={"Host": "elsewhere.test"}).status_code == 421
        assert owner.post("/account/name", data={"name": "x", "organisation": "y"}).status_code == 403

        with opened(home, port=owner.base_url.port) as second_address, visitor(second_address) as again:
            assert again.base_url.port != owner.base_url.port
            again.get(second_address)
            assert again.get("/signed-in").json()["account"] == owner.get("/signed-in").json()["account"]
