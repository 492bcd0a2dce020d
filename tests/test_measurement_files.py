"""Readings and cores as site staff keep them."""

import datetime
import io
import json

import designs
import openpyxl
import pytest

from kokoh import InputError
from kokoh.checker import prepare, run
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.reports.html import report_html
from kokoh.review.revisions import difference

DAYS, SETTLED = (0, 7, 21), (0, 0.12, 1.25)


def source(content, plates=("SP-1",), cores=False, start=None):
    design = designs.clay_on_columns("project.scope = [construction]")
    if cores:
        design["sections"][0]["columns"]["tests"] = {"file": "f"}
    else:
        design["sections"][0]["monitoring"] = {
            "plates": [{"id": plate, "file": "f"} for plate in plates],
            "start_date": start,
        }
    return Source(
        "a.json", json.dumps(design).encode(), uploads={"f": content.encode() if isinstance(content, str) else content}
    )


def read(*arguments, **options):
    return prepare(source(*arguments, **options)).measured["A"]


@pytest.mark.parametrize(
    "text",
    [
        "Hari ke-;Penurunan (mm)\n0;0\n7;120\n21;1.250",
        "Day,Settlement (m)\n0,0\n7,-0.12\n21,-1.25",
        "Tanggal;Penurunan;Keterangan\n;(cm);\n28/12/2025;0;awal\n04/01/2026;12,0;\n18/01/2026;125;",
        "Hari;Tanggal;SP-1 (mm);SP-10 (mm)\nMinggu;28 Des 2025;0;0\nMinggu;4 Januari 2026;120;7\n"
        "Senin;12-Jan-26;-;8\nMinggu;18 Jan 26;1250;9",
        "Date,Settlement (mm)\n12/28/2025,0\n1/4/2026,120\n1/18/2026,1250",
        "Date,Settlement (mm)\n2026-01-18,1250\n2026-01-04,120\n2025-12-28,0",
        "Monitoring SP 01\nSatuan: mm\n\nNo;Hari;Penurunan harian;Penurunan kumulatif\n"
        "1;0;0;0\n2;7;120;120\n3;21;1130;1250\nDibuat oleh",
        "Hari;Pelat;Penurunan (mm)\n0;SP-1;0\n0;SP-2;0\n7;SP-1;120\n7;SP-2;3\n21;SP-1;1250",
        "Hari;Elevasi pelat (m)\n0;10,5\n7;10,38\n21;9,25",
        "Hari;Elevasi (m)\n0;11,5\n7;11,38\n7;12,38\n21;11,25",
        "Hari;Elevasi ujung pipa (m);Panjang pipa (m)\n0;11,5;1\n7;11,38;\n21;11,25;2",
        "Hari;Elevasi (m);Sambungan pipa (cm)\n0;11,5;\n7;12,38;100\n21;11,25;",
    ],
)
def test_a_plate_is_read_however_it_is_kept(text):
    (record,) = read(text).records
    assert (record.days, record.settlements) == (DAYS, pytest.approx(SETTLED))


def test_a_workbook_with_real_dates_and_a_merged_header():
    book = openpyxl.Workbook()
    for row in (["Tanggal", "Tinggi timbunan (m)", "Penurunan (mm)"], [None, None, "SP-1", "SP-2"]):
        book.active.append(row)
    for day, settled in zip(DAYS, SETTLED, strict=True):
        book.active.append([datetime.date(2026, 3, 11) + datetime.timedelta(day), 5, 1000 * settled, 500 * settled])
    for cells in ("C1:D1", "A1:A2", "B1:B2"):
        book.active.merge_cells(cells)
    book.save(content := io.BytesIO())
    first, second = read(content.getvalue(), ("SP-1", "SP-2"), start="1 Maret 2026").records
    assert (first.days, first.heights, second.settlements) == ((10, 17, 31), (5, 5, 5), (0, 0.06, 0.625))


@pytest.mark.parametrize(
    ("text", "cell", "phrase"),
    [
        ("Hari;Penurunan\n0;0\n7;12", "B1", "no unit"),
        ("Hari;Penurunan (mm)\n0;0\n7;rusak\n9;4", "B3", "not a number"),
        ("Hari;Penurunan (m)\n0;0\n7;120", "B3", "outside the range"),
        ("Tanggal;Penurunan (mm)\n1/2/2026;0\n31/31/2026;4", "A3", "not a date"),
        ("Hari;Penurunan (mm)\n0;0\n70;5\n14;9\n21;12", "B4", "earlier than"),
        ("Hari;Penurunan (mm)\n0;0\n;5", "B3", "no day or date"),
        ("Hari;Elevasi (m)\n0;11,5\n7;11,38\n14;12,3", "B4", "rod was extended"),
        ("Hari;SP-1 (m)\n0;11,5\n7;11,38\n14;9,3", "B4", "head them Level"),
        ("Hari;Penurunan (mm)\n0;0\n7;120\n14;60", "B4", "not from the last"),
        ("Hari;SP-2 (mm)\n0;0\n7;120", None, "0 columns"),
        ("Kedalaman;qc\n1;5", None, "No table"),
    ],
)
def test_what_cannot_be_told_is_refused_at_its_cell(text, cell, phrase):
    with pytest.raises(InputError) as refused:
        read(text)
    assert [(problem.file, problem.cell, phrase in problem.message.en) for problem in refused.value.problems] == [
        ("f", cell, True)
    ]


def test_cores_are_read_in_the_laboratorys_units():
    text = "No;No. kolom;Kedalaman (m);Umur (hari);Kuat tekan (kg/cm2)\n"
    text += "1;K-7;1,0 - 1,5;28;10\n2;;3;60;12,5\nRata-rata;;;;11,25"
    cores = [(core.id, core.depth, core.age, core.strength) for core in read(text, cores=True).cores]
    assert cores == [("K-7", 1.25, 28, pytest.approx(980.665)), ("K-7", 3, 60, pytest.approx(1225.83, abs=0.01))]
    with pytest.raises(InputError, match=r"B3.*fell apart"):
        read("Kedalaman (m);UCS (kPa)\n1;900\n2;", cores=True)


def plate_file(count, bend=0):
    rows = [f"{7 * n};5;{12 * (1 - 0.8**n) + bend * (n == 3):.1f}" for n in range(count)]
    return "\n".join(["Hari;Timbunan (m);Penurunan (mm)", *rows])


def test_a_revision_counts_new_readings_and_calls_out_altered_ones():
    old, new, altered = (run(prepare(source(plate_file(*how)))) for how in ((10,), (30,), (30, 2)))
    changes = [
        [(change.old, change.new, change.favourable) for change in difference(old, other).inputs]
        for other in (new, altered)
    ]
    assert changes == [[(10, 30, False)], [(10, 30, True)]]
    for words in (new.sections[0].paving.sentence.id, "grafik Asaoka", "penurunan terhadap waktu"):
        assert words in report_html(new)


def test_the_workbook_holds_readings_and_cores_and_names_a_bad_cell():
    design = designs.clay_on_columns(
        "monitoring = {start_date: 1/3/2026, plates: [{id: A, x: 20, readings: []}, {id: B, file: b.csv}]}",
        "monitoring.plates[0].readings = [{date: 2026-03-01, settlement: 0}, {date: 2026-03-09, settlement: 9 mm}]",
        "columns.tests = [{id: K, depth: 1, age: 28, strength: 1200}, {strength: 0}]",
    )
    files = {"b.csv": plate_file(8).encode()}
    submission = prepare(Source("a.json", json.dumps(design).encode(), uploads=files)).submission
    content = written(submission.model_dump(mode="json", exclude_defaults=True), ".xlsx", "en")
    assert prepare(Source("a.xlsx", content, uploads=files)).submission == submission
    book = openpyxl.load_workbook(io.BytesIO(content))
    book["Plates"]["F3"] = datetime.date(2026, 2, 1)
    book["Plates"]["G3"] = "deep"
    book.save(changed := io.BytesIO())
    with pytest.raises(InputError) as refused:
        prepare(Source("a.xlsx", changed.getvalue(), uploads=files))
    assert [problem.cell for problem in refused.value.problems] == ["Plates!G3"]


def test_measurements_are_judged_in_any_scope_and_their_absence_changes_nothing():
    plain = designs.checked(designs.annex("project.scope = [columns]"))
    cored = designs.checked(
        designs.annex("project.scope = [loads]; columns.tests = [{strength: 100}, {strength: 200}]")
    )
    assert "construction" not in {check.topic for check in plain.sections[0].checks} | set(plain.scope.left_out)
    assert [check.status for check in cored.sections[0].checks if check.id == "bm.core_strength"] == ["fail"]
