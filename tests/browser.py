"""Real Chromium for the tests. KOKOH_SCREENSHOTS names a folder for pictures."""

import json
import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZipFile

import designs
from playwright.sync_api import expect, sync_playwright
from servers import lacking

from kokoh.service import accounts

expect.set_options(timeout=60_000)


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or lacking("Chromium")
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=program) as browser:
        yield browser


@contextmanager
def visits(server):
    """Gives a way to sign a new user in, on a new page. A script error or a breach of the policy fails the test."""
    complaints = []
    with chromium() as browser:

        def signed_in(name, role, organisation, width=1280, at="/"):
            page = browser.new_context(base_url=server.url, viewport={"width": width, "height": 900}).new_page()
            page.set_default_timeout(45_000)
            page.on("pageerror", complaints.append)
            page.on("console", lambda said: "Content Security Policy" in said.text and complaints.append(said.text))
            page.goto(at)
            picture(page, "sign-in")
            page.get_by_label("Nama pengguna").fill(name)
            page.get_by_label("Kata sandi").fill(
                accounts.create_user(server.database, "test", organisation, role, name)
            )
            page.keyboard.press("Enter")
            expect(page.get_by_role("button", name="Keluar")).to_be_visible()
            return page

        yield signed_in
    assert complaints == []


def picture(page, name):
    if folder := os.environ.get("KOKOH_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), f"{name} is wider than the screen"


def slow_down(page, milliseconds=700):
    """Give every request of the page this latency."""
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    conditions = {"offline": False, "latency": milliseconds, "downloadThroughput": -1, "uploadThroughput": -1}
    session.send("Network.emulateNetworkConditions", conditions)


def end_sign_in(server, page):
    cookies = {cookie["name"]: cookie["value"] for cookie in page.context.cookies()}
    accounts.sign_out(server.database, cookies["kokoh_session"])


def sign_in_again(server, page, name):
    """Follow the page's link to sign in in a new tab."""
    account = next(account for account in accounts.listed(server.database, people=True) if account.login == name)
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Masuk di tab baru").click()
    tab = opened.value
    tab.get_by_label("Nama pengguna").fill(name)
    tab.get_by_label("Kata sandi").fill(accounts.reset_password(server.database, "test", account.id))
    tab.keyboard.press("Enter")
    expect(tab.get_by_role("button", name="Keluar")).to_be_visible()
    tab.close()


def review_each_finding(page, project, on_page=lambda: None):
    """From the queue, comments on every finding. Gives the number of clicks."""
    clicks = []

    def click(target, leaves=True):
        clicks.append(target)
        if not leaves:
            return target.click()
        with page.expect_navigation():
            target.click()
        return on_page()

    click(page.get_by_role("link", name=project).first)
    click(page.get_by_role("link", name="Temuan berikutnya"))
    while (finding := page.locator(".finding.chosen")).count():
        click(finding.get_by_label("Komentar"), leaves=False)
        page.keyboard.type(f"Lihat {finding.get_attribute('id')}.")
        click(finding.locator("button[name=then]").first)
    return len(clicks)


def _switch_language(page, link, language):
    with page.expect_navigation():
        page.get_by_role("link", name=link).click()
    expect(page.locator("html")).to_have_attribute("lang", language)


def pictures(page, name):
    """Look at a page on a desktop in Indonesian, and on a phone in English."""
    picture(page, name)
    page.set_viewport_size({"width": 390, "height": 900})
    _switch_language(page, "English", "en")
    picture(page, f"{name}-phone")
    page.set_viewport_size({"width": 1280, "height": 900})
    _switch_language(page, "Bahasa Indonesia", "id")


def check_and_decide_alone(page):
    """As the one person of `kokoh open`, check a design and return it under one's own name. Gives the letter's text."""
    page.locator(".who a[href='/account']").click()
    page.get_by_label("Nama Anda").fill("Pemeriksa Satu")
    page.get_by_label("Instansi Anda").fill("Balai Jalan")
    picture(page, "own-name")
    page.get_by_role("button", name="Simpan").click()
    expect(page.get_by_role("link", name="Pemeriksa Satu", exact=True)).to_be_visible()
    picture(page, "own-home")
    page.get_by_role("link", name="Periksa mandiri").first.click()
    design = json.dumps(designs.cured_for(400)).encode()
    page.locator(".drop input").set_input_files({"name": "é.json", "mimeType": "application/json", "buffer": design})
    page.get_by_role("button", name="Periksa").click()
    page.get_by_role("button", name="Ajukan untuk diperiksa").click(timeout=300_000)
    page.locator("[name=decision][value=return]").check()
    page.locator("#decision [name=reason]").fill("Terlalu lama.")
    picture(page, "own-result")
    page.locator("#decision button.primary").click()
    expect(page.locator("[name=decision]")).to_have_count(0)
    with page.expect_download() as download:
        page.locator("a[href*='letter.docx']").first.click()
    with ZipFile(download.value.path()) as letter:
        return letter.read("word/document.xml").decode()
