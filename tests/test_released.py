"""The two promises: a program written against a release keeps working, and what was stored with it still opens."""

import gzip
import importlib
import inspect
import io
import json
from pathlib import Path

import pytest
from public_names import kept_names, public_names
from pypdf import PdfReader
from servers import Server, ended

import kokoh
from kokoh import verification as proof
from kokoh.reports.html import report_html
from kokoh.schemas.result import Result
from kokoh.service import accounts

RELEASES = sorted(path for path in (Path(__file__).parent / "released").iterdir() if path.is_dir())
TODAY = {"0.1": "incomplete"} | dict.fromkeys(["0.2", "0.2.1", "0.2.2", "0.2.3"], "pass")
"""Verdicts that have changed. The sand of 0.1 has no N, which the check of liquefaction needs. The geotextile of 0.2
has no reduction factors, which no longer calls for review, since the road stands with half of its strength."""
each_release = pytest.mark.parametrize("release", RELEASES, ids=[path.name for path in RELEASES])


def stored_result(release):
    return PdfReader(io.BytesIO((release / "report.pdf").read_bytes())).attachments["result.json"][0]


def test_no_public_name_has_disappeared_and_each_new_one_is_kept():
    assert kept_names() - public_names() == set()
    assert public_names() - kept_names() == set(), "run tests/public_names.py"


def schemas_still_have(dotted_name):
    """Return whether `module.name`, or `module.Class.attribute`, exists in `kokoh.schemas`."""
    module_name, name, *attributes = dotted_name.split(".")
    module = importlib.import_module(f"kokoh.schemas.{module_name}")
    if not hasattr(module, name):
        return False
    return all(attribute in attributes_of(getattr(module, name)) for attribute in attributes)


def attributes_of(cls):
    """Return a class's attributes, with the fields that it only declares."""
    fields = {name for base in cls.__mro__ for name in inspect.get_annotations(base)}
    return fields | set(dir(cls))


def test_the_schemas_keep_every_public_name_of_release_0_2_3():
    released = (Path(__file__).parent / "released" / "schemas.txt").read_text(encoding="utf-8").split()
    assert "submission.Columns.diameter" in released
    assert [name for name in released if not schemas_still_have(name)] == []


@each_release
@pytest.mark.parametrize("name", ["submission.yaml", "submission.xlsx"])
def test_a_stored_submission_is_understood_whole(release, name):
    result, stored = kokoh.check(release / name, remedies=False), json.loads(stored_result(release))
    assert (result.submission_sha256, result.typed, result.warnings) == (
        stored["submission_sha256"],
        stored["typed"],
        (),
    )


@each_release
def test_a_stored_report_opens_and_is_not_called_altered(release):
    assert "<svg" in report_html(Result.model_validate_json(stored_result(release)))
    found = proof.verify((release / "report.pdf").read_bytes())
    assert found.outcome == ("same" if found.made_by == kokoh.__version__ else "other_version")
    assert found.recomputed_verdict == TODAY.get(release.name, found.stated_verdict)


@each_release
def test_a_stored_database_opens_with_its_record_and_finishes_its_queue(release, tmp_path):
    (tmp_path / "kokoh.sqlite3").write_bytes(gzip.decompress((release / "kokoh.sqlite3.gz").read_bytes()))
    with Server(tmp_path, f"sqlite:///{tmp_path / 'kokoh.sqlite3'}") as server:
        client = server.client("submitter", "Kontraktor A")
        (item,) = client.get("/v1/submissions?reference=DMS-1").json()["items"]
        location = f"/v1/submissions/{item['id']}"
        assert client.get(f"{location}/original?revision=1").content == (release / "submission.yaml").read_bytes()
        assert client.get(f"{location}/result?revision=1").content == stored_result(release)
        assert [decision["decision"] for decision in client.get(f"{location}/decisions").json()] == ["return"]
        assert (ended(client, location)["state"], item["revision"]) == ("done", 2)
        assert [account.login for account in accounts.listed(server.database, people=True)] == ["pemeriksa"]
