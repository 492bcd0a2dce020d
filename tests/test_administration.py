"""An administrator can recover from each mistake, and the rules that are shown are those that apply."""

import json
import re

import designs
import pytest
from browser import picture, pictures, visits
from playwright.sync_api import expect
from servers import Server, database_url, ended, listener, submitted, until
from sqlalchemy import select

from kokoh.evaluation import registry_with
from kokoh.rules.compiler import lookup_table
from kokoh.rules.effects import without_effect
from kokoh.service import accounts, audit, organisations, rule_files
from kokoh.service.database import close, log, migrated
from kokoh.service.refusals import RefusedError
from kokoh.service.tables import FailedSignIn, LogEntry

QUICK = designs.annex("project.scope = [loads]")
BASE = """
- {id: own.height, clause: A, basis: ruling, topic: loads, title: {en: Height, id: Tinggi}, require: placed_height <= 9}
"""
ON_BASE = "- {id: own.height, clause: B, require: placed_height <= 8}"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("administration")
    with database_url("postgresql", folder) as url, Server(folder, url, webhook_retry_seconds=3600) as running:
        yield running


@pytest.fixture
def visit(server):
    with visits(server) as signed_in:
        yield signed_in


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request, tmp_path):
    with database_url(request.param, tmp_path) as url:
        yield (opened := migrated(url))
        close(opened)


def sign_in(database, name, password):
    return accounts.by_sign_in(database, accounts.sign_in(database, name, password, "192.0.2.1", attempts=2))


def fails(database, name, password):
    with pytest.raises(RefusedError) as refusal:
        sign_in(database, name, password)
    return refusal.value.status


def test_an_account_is_unlocked_changed_restored_and_its_name_used_again(database):
    accounts.create_user(database, "test", "Kontraktor Maju", "submitter", "pengaju")
    assert [fails(database, "pengaju", "wrong") for _ in range(3)] == [401, 401, 429]
    password = accounts.reset_password(database, "test", 1)
    accounts.change(database, "test", 1, "Balai", "reviewer", "pengaju")
    caller = sign_in(database, "pengaju", password)
    assert (caller.role, caller.organisation) == ("reviewer", "Balai")
    accounts.revoke(database, "test", 1)
    assert fails(database, "pengaju", password) == 401
    accounts.restore(database, "test", 1)
    assert sign_in(database, "pengaju", password).id == 1
    accounts.revoke(database, "test", 1)
    password = accounts.create_user(database, "test", " kontraktor  MAJU", "submitter", "Pengaju")
    caller = sign_in(database, "pengaju", password)
    assert (caller.id, caller.organisation) == (2, "Kontraktor Maju")


def test_a_firm_is_renamed_and_is_merged_only_when_that_is_asked_for(database):
    tokens = [accounts.create_token(database, "test", name, "submitter") for name in ("PT Maju", "PT Mjau")]
    with pytest.raises(RefusedError, match="tick the box"):
        organisations.rename(database, "test", 2, "pt maju", may_merge=False)
    organisations.rename(database, "test", 2, "pt maju", may_merge=True)
    organisations.rename(database, "test", 1, "PT MAJU", may_merge=False)
    assert [accounts.by_token(database, token).organisation for token in tokens] == ["PT MAJU"] * 2


def test_a_password_typed_as_a_name_is_not_kept_and_an_old_entry_does_not_show_one(database):
    assert [fails(database, "hunter2-secret", "x") for _ in range(3)] == [401, 401, 429]
    with database.begin() as session:
        kept = [*session.scalars(select(LogEntry.subject)), *session.scalars(select(FailedSignIn.name))]
        log(session, "192.0.2.1", "sign_in.failed", "an-old-secret")
    assert "hunter" not in str(kept)
    assert [entry.subject for entry in audit.entries(database, "gagal MASUK", 100, 10)] == ["?"] * 3
    assert audit.entries(database, "old-secret", 100, 10) == []


def test_a_set_that_another_builds_on_is_updated_in_its_place_and_an_old_version_comes_back(database):
    def add(name, text):
        return rule_files.enact(database, "test", rule_files.propose(database, "test", name, text.encode()).id)

    first = add("base.yaml", BASE)
    add("more.yaml", ON_BASE)
    second = add("base.yaml", BASE.replace("<= 9", "<= 7"))
    assert [file.name for file in rule_files.in_force(database)] == ["base.yaml", "more.yaml"]
    for change in (
        lambda: add("base.yaml", BASE.replace("own.height", "own.other")),
        lambda: rule_files.withdraw(database, "test", second.id),
    ):
        with pytest.raises(ValueError, match=r"more\.yaml.*own\.height") as refusal:
            change()
        assert len(refusal.value.problems) == 1
    rule_files.enact(database, "test", first.id)
    assert rule_files.in_force(database)[0].content == BASE.encode()
    assert [file.active for file in rule_files.versions(database)] == [True, False, True, False]


def test_the_listing_gives_the_strictest_limit_for_each_choice_and_no_looser_one():
    added = """
requirements:
  fs_required: {clause: X, value: 1.4}
  fs_stage_required: {clause: X, value: 1.1}
  traffic_required: {clause: X, value: {by: road_class, II: 20}}
rules:
  - {id: ptt.settlement_rate, clause: X, limit: 22}
  - {id: bm.width_depth, clause: X, require: width_depth_ratio >= 0.1}
"""
    registry = registry_with((("own.yaml", added.encode()),))
    listing = registry.listing()
    assert listing.requirements["fs_required"].value == {
        "by": "repair_cost",
        "comparable": {"by": "uncertainty", "low": 1.4, "high": 1.5},
        "greater": {"by": "uncertainty", "low": 1.5, "high": 2.0},
    }
    assert listing.requirements["traffic_required"].value == {
        "by": "road_class",
        "I": 15,
        "II": 20,
        "III": 12,
        "IV": 12,
    }
    assert listing.requirements["fs_stage_required"] == registry_with().requirements["fs_stage_required"]
    (rate,) = registry.listing("ptt.settlement_rate").rules
    assert [lookup_table(rate.limit).limit({"road_class": name}) for name in ("I", "II")] == [20, 22]
    assert registry.listing("bm.width_depth").rules == registry_with().listing("bm.width_depth").rules
    assert without_effect(registry, registry.sets[-1]) == ["fs_stage_required", "bm.width_depth"]


def test_revoking_is_confirmed_and_undone_and_the_log_is_searched(visit, server):
    page = visit("admin-1", "admin", "Balai Jalan", at="/admin")
    form = page.get_by_role("form", name="Token API")
    form.get_by_label("Label").fill("DMS")
    form.get_by_label("Instansi").fill("Kontraktor D")
    form.get_by_role("button", name="Tambah").click()
    client = server.client()
    client.headers["Authorization"] = f"Bearer {page.locator('#secret').inner_text()}"
    ended(client, submitted(client, designs.annex("project.scope = [loads]", "project.name = Jalan Tol Pesisir")))
    row = page.locator(".account", has_text="DMS")
    for action, status in (("Cabut", 401), ("Pulihkan", 200)):
        row.get_by_text("DMS").click()
        row.get_by_text(f"{action}…").click()
        picture(page, f"admin-{action}")
        with page.expect_event("load"):
            row.get_by_role("button", name="Ya,").click()
        assert client.get("/v1/submissions").status_code == status
    pictures(page, "admin")
    page.get_by_role("link", name="Catatan kegiatan").click()
    expect(page.get_by_role("row", name="Token dicabut")).to_contain_text("(DMS)")
    pictures(page, "log")
    page.get_by_role("searchbox").fill("tol PESIS")
    page.keyboard.press("Enter")
    expect(page.locator("td.subject")).to_contain_text(["Jalan Tol Pesisir, revisi 1"] * 2)
    expect(page.get_by_role("row")).to_have_count(2)


def test_one_webhook_hears_of_all_firms_and_its_failure_is_seen_tested_and_mended(visit, server):
    page = visit("admin-2", "admin", "Balai Jalan", at="/admin/webhooks")
    admin = server.client("admin")
    with listener([500, 500]) as (url, heard):
        page.get_by_label("Alamat").fill(url)
        page.get_by_label("Instansi").select_option(label="Semua instansi")
        page.get_by_role("button", name="Izinkan").click()
        expect(page.locator("#secret")).to_contain_text("whsec_")
        for firm in (server.client("submitter"), server.client("submitter")):
            submitted(firm, QUICK)
        until(lambda: len(heard) == 2 and admin.get("/v1/webhooks").json()[0]["state"] == "failing")
        page.goto("/admin")
        page.get_by_role("link", name="Ada webhook yang gagal").click()
        expect(page.locator("#webhook-1")).to_contain_text(re.compile("Gagal.*2 belum.*HTTP 500", re.DOTALL))
        pictures(page, "webhooks")
        page.get_by_role("button", name="Kirim uji").click()
        expect(page.locator("#webhook-1 h2")).to_contain_text("Berfungsi")
        page.get_by_role("button", name="Kirim semua").click()
        until(lambda: admin.get("/v1/webhooks").json()[0]["undelivered"] == 0)
        admin.delete("/v1/webhooks/1").raise_for_status()
    assert [json.loads(body)["event"] for _, _, body in heard] == ["result", "result", "test", "result", "result"]
    message_ids = [headers["webhook-id"] for _, headers, _ in heard]
    assert set(message_ids[:2]) == set(message_ids[3:])
    assert all(words in page.request.get("/docs").text() for words in ("webhook-signature", "<code>files</code>"))


def test_a_rule_set_shows_what_it_changes_and_replaces_before_it_is_in_force(visit, server):
    page = visit("admin-3", "admin", "Balai Jalan", at="/admin/rules")
    client = server.client()
    texts = [
        f"requirements: {{fs_required: {{clause: X, value: {factor}}}, fs_stage_required: {{clause: X, value: 1}}}}\n"
        f"rules: [{{id: ptt.settlement_rate, clause: X, limit: 15}}]"
        for factor in (2.2, 2.4)
    ]
    for text, button in zip(texts, ("Berlakukan", "Ganti dengan ini"), strict=True):
        before = client.get("/v1/rules").json()
        page.locator("[type=file]").set_input_files(
            {"name": "a.yaml", "mimeType": "text/plain", "buffer": text.encode()}
        )
        page.get_by_role("button", name="Tampilkan perubahannya").click()
        expect(page.locator("main")).to_contain_text(re.compile("tidak berpengaruh.*fs_stage_required"))
        assert client.get("/v1/rules").json() == before
        pictures(page, f"rule-set-{button[0]}")
        with page.expect_event("load"):
            page.get_by_role("button", name=button).click()
    assert client.get("/v1/rules").json()["requirements"]["fs_required"]["value"] == 2.4
    old = page.get_by_role("row", name="Tidak berlaku lagi").get_by_role("link", name="a.yaml")
    assert page.request.get(old.get_attribute("href")).text() == texts[0]
    pictures(page, "rule-sets")
    page.goto("/rules#ptt.settlement_rate")
    expect(page.locator("details[open]")).to_contain_text(re.compile(r"Diperketat.*Batas\s*15", re.DOTALL))
    picture(page, "rules")


def test_lists_are_searched_in_any_case_and_self_checks_are_named_and_put_away(visit, server):
    firm = server.client("submitter", "PT Sumber Makmur")
    submitted(
        firm, designs.annex("project.scope = [loads]", "project.name = Akses Pelabuhan"), params={"reference": "DMS_77"}
    )
    for search, total in (("pelab", 1), ("MAKMUR s_7", 1), ("%", 0), ("pelab bandara", 0)):
        assert firm.get("/v1/submissions", params={"search": search}).json()["total"] == total
    page = visit("pemeriksa-1", "reviewer", "Balai Jalan", at="/upload")
    design = json.dumps(designs.annex("project.scope = [loads]", "project.name = Coba sendiri")).encode()
    page.locator(".drop input").set_input_files({"name": "a.json", "mimeType": "text/plain", "buffer": design})
    page.get_by_role("button", name="Periksa").click()
    page.get_by_text("Beri nama, atau arsipkan").click()
    page.get_by_label("Namanya").fill("Varian B")
    picture(page, "naming")
    page.get_by_role("button", name="Beri nama").click()
    expect(page.locator("h1")).to_contain_text("Varian B")
    page.goto("/")
    expect(page.locator("table")).not_to_contain_text("Coba sendiri")
    pictures(page, "queue")
    page.get_by_role("link", name="Pemeriksaan mandiri saya (1)").click()
    pictures(page, "self-checks")
    page.get_by_role("button", name="Arsipkan").click()
    page.get_by_role("link", name="Arsip (1)").click()
    expect(page.locator("table")).to_contain_text("Varian B")
