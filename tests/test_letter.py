"""The review letter, from the command line and from the service."""

import io
import json
import time
import zipfile
from datetime import UTC, datetime

import designs
import docx
import pytest
from PIL import Image
from servers import Server, database_url, ended, submitted

from kokoh.cli import main
from kokoh.reports import road
from kokoh.reports.letter.content import Review
from kokoh.reports.letter.word import letter_docx
from kokoh.schemas.decision import Comment, Decided

HOSTILE = '<w:br/>&amp; {INCLUDETEXT "x"} q_toe `reinforcement`'
DOCUMENT = {"authority": "Balai Jalan", "number": "PW.04/12", "satker": "PPK 1.2", "answer_by": "5 Maret 2027"}


def rows_of(content):
    """The rows of the table of findings, each as the text of its cells."""
    table = docx.Document(io.BytesIO(content)).tables[2]
    return [[cell.text.replace("\u00a0", " ") for cell in row.cells] for row in table.rows]


def text_of(content):
    return " ".join(docx.Document(io.BytesIO(content)).element.body.xpath(".//w:t/text()"))


def test_the_command_writes_a_head_the_findings_the_missing_data_and_room_to_sign(tmp_path):
    design = designs.annex("project.scope = [columns]", "embankment.surcharge = 15", "no layer 1.constrained_modulus")
    design["project"]["document"] = DOCUMENT
    (tmp_path / "design.json").write_text(json.dumps(design))
    Image.new("RGB", (60, 40)).save(tmp_path / "logo.png")
    letter = tmp_path / "letter.docx"
    assert main(["check", str(tmp_path / "design.json"), "-o", str(letter), "--logo", str(tmp_path / "logo.png")]) == 1
    head, first, *_ = rows_of(letter.read_bytes())
    assert head == ["No", "STA", "Temuan", "Acuan", "Tindak lanjut", "Tanggapan"]
    assert ("626,5 kPa" in first[2], "02/P/BM/2024" in first[3], "7,8 → " in first[4], first[5]) == (
        True,
        True,
        True,
        "",
    )
    for words in (*DOCUMENT.values(), "Data yang belum lengkap", "lapisan 1", "☐ Disetujui", "NIP"):
        assert words in text_of(letter.read_bytes())
    assert any(name.endswith(".png") for name in zipfile.ZipFile(letter).namelist())


def test_a_logo_that_is_no_picture_is_refused_before_the_check(tmp_path, capsys):
    (tmp_path / "logo.png").write_text("not a picture")
    arguments = ["-o", str(tmp_path / "letter.docx"), "--logo", str(tmp_path / "logo.png"), "--lang", "en"]
    assert main(["check", str(designs.EXAMPLES / "annex.yaml"), *arguments]) == 2
    assert "Save it as PNG or JPEG" in capsys.readouterr().err


@pytest.fixture
def in_makassar():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "WITA-8")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.usefixtures("in_makassar")
def test_a_comment_stands_with_its_cause_under_its_author_and_stays_text():
    result = designs.checked(designs.cured_for(14, 400))
    comments = (
        Comment(check="bm.curing_time", section="P-1", text=HOSTILE + "\x0b", ruling="return", author="pemeriksa-1"),
        Comment(text="Lampirkan denah instrumen.", author="pemeriksa-2"),
    )
    decided = Decided(
        **dict.fromkeys(("reference", "submitted_by")),
        firm="Kontraktor A",
        revision=2,
        decision="return",
        decided_by="pemeriksa-3",
        self_reviewed=False,
        created=datetime(2027, 2, 28, 23, 30, tzinfo=UTC),
        reason="Lihat tabel.",
        comments=comments,
    )
    content = letter_docx(result, road.overview(result), review=Review(comments=comments, decided=decided))
    rows = rows_of(content)
    (short,), (long,) = ([row for row in rows if f": {days} hari" in row[2]] for days in (14, 400))
    assert (long[1], f"Dikembalikan. {HOSTILE}  (pemeriksa-1)" in long[4]) == ("0+050", True)
    assert "pemeriksa-1" not in short[4]
    assert rows[-1][1:5] == ["Semua", "Umum.", "", "Lampirkan denah instrumen. (pemeriksa-2)"]
    assert ("1 Maret 2027" in text_of(content), "Dikembalikan untuk direvisi." in text_of(content)) == (True, True)
    assert not docx.Document(io.BytesIO(content)).element.xpath("//w:instrText | //w:fldSimple | //w:br")


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setenv("KOKOH_AUTHORITY_NAME", "Balai Besar")
    with database_url("sqlite", tmp_path) as url, Server(tmp_path, url) as running:
        yield running


def test_the_api_gives_the_letter_under_the_service_s_name_with_the_decision(server):
    firm, reviewer = server.client("submitter", "Kontraktor A"), server.client("reviewer", "Balai")
    design = designs.cured_for(400)
    design["project"]["document"] = DOCUMENT
    location = submitted(firm, design)
    ended(firm, location)
    assert "☐ Rejected" in text_of(firm.get(f"{location}/letter.docx").content)
    decision = {"decision": "return", "reason": "Terlalu lama.", "comments": [{"text": "Lampirkan denah."}]}
    assert reviewer.post(f"{location}/decisions", json=decision).status_code == 201
    text = text_of(firm.get(f"{location}/letter.docx").content)
    assert [words in text for words in ("Balai Besar", "Kontraktor A", "Terlalu lama.", "Lampirkan denah.")] == [
        True
    ] * 4
    assert "Balai Jalan" not in text
    assert server.client("submitter", "Kontraktor B").get(f"{location}/letter.docx").status_code == 404
