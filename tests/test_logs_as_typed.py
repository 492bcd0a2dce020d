"""Logs and laboratory summaries as crews and laboratories type them, each with the value that it means."""

import io
import json

import designs
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf import opendocument, table, text
from test_site_files import GEF, read

from kokoh import InputError
from kokoh.checker import prepare, run
from kokoh.intake.site.soil_words import soil_named
from kokoh.intake.source import Source

KG = 98.0665


def ags(*groups):
    rows = (line.split("|") for group in ("GROUP|LOCA\nHEADING|LOCA_ID\nDATA|B", *groups) for line in group.split("\n"))
    return "\n".join(",".join(f'"{cell}"' for cell in row) for row in rows)


def point(content, name="log.csv"):
    return read(content, name)[0][0]


def test_a_blank_n_is_not_firm_ground():
    rows = "GROUP|ISPT\nHEADING|LOCA_ID|ISPT_TOP|ISPT_NVAL|ISPT_REP\nDATA|B|1||N=0\nDATA|B|2||\nDATA|B|3||50 for 75mm"
    assert [(test.n, test.refusal) for test in point(ags(rows)).spt] == [(0, False), (None, False), (None, True)]


def test_peat_holds_between_its_samples():
    rows = "".join(f"{z} - {z + 0.45};1;Gambut\n" for z in (1, 3, 5, 7))
    log = point(f"Kedalaman (m);N;Deskripsi\n{rows}9 - 9.45;20;Pasir")
    assert (log.site_class, log.soft_thickness) == ("SF", pytest.approx((7.45 + 9) / 2, abs=0.01))


def test_water_is_at_the_level_it_rose_to():
    groups = "GROUP|WSTG\nHEADING|LOCA_ID|WSTG_DPTH\nDATA|B|6", "GROUP|WSTD\nHEADING|LOCA_ID|WSTD_POST\nDATA|B|1.5"
    assert point(ags(*groups)).water_table == 1.5


def test_a_cone_not_yet_in_the_ground_does_not_count_and_an_untested_top_is_unknown():
    assert point("Depth (m);qc (kg/cm2)\n0;0\n0,2;40\n0,4;40").n_mean == pytest.approx(10)
    (deep,), warnings = read("Depth (m);N\n12;40\n14;40\n30;40")
    assert (deep.site_class, "no test above 12 m" in warnings) == (None, True)


def test_a_shallow_log_gives_no_site_class():
    assert point("Depth (m);N\n1;20\n3;25\n5;30").site_class is None


@pytest.mark.parametrize(
    ("typed", "blows"),
    [
        ("Kedalaman (m);N1;N2;N3\n2;1/15;2/15;3/15", [5]),
        ("Kedalaman (m);0-15;15-30;30-45\n2;1;2;4", [6]),
        ("Kedalaman (m);N1;N2;N3;N\n1;2;3;4;5\n2;1;1;2;3\n4;2;3;4;7", [3, 7]),
        ("Kedalaman (m);qc (kPa);N-SPT\n1;300;\n2;400;3", [3]),
        ("Kedalaman (m);N\n2;3\n4;5\nJumlah;8\nBandung, 3 Mei 2024;", [3, 5]),
    ],
    ids=["per increment", "increments as headers", "numbered columns", "beside a cone", "a total and a signature"],
)
def test_blows(typed, blows):
    assert [test.n for test in point(typed).spt] == blows


@pytest.mark.parametrize(
    ("typed", "readings"),
    [
        ("Kedalaman (m);qc (kg/cm2)\n-0,2;4\n-0,4;>250", [0.2, 4 * KG, 0.4, 250 * KG]),
        ("Kedalaman (m);Bacaan 1 (kg/cm2);qc (kg/cm2)\n0,2;2;4", [0.2, 4 * KG]),
        ("Depth (m);R1_kg_cm2;R2_kg_cm2\n0,2;4;6", [0.2, 4 * KG]),
        (
            GEF.replace("2, MPa,", "2, MPa (megaPascal),").replace("#EOH", "#FILEDATE= 2011, 13, 0\n#EOH"),
            [0.1, 250, 0.3, 1500],
        ),
    ],
    ids=["minus, and a gauge at its limit", "raw and derived", "other words", "a gloss and a bad date"],
)
def test_cone_readings(typed, readings):
    assert [x for reading in point(typed).cpt for x in (reading.depth, reading.qc)] == pytest.approx(readings)


def test_facts_above_several_tables():
    block = "Titik;{}\nMAT;-1,50\nX;431.250\nY;9.230.100\nKedalaman (m);N\n2;3\n\n"
    points, _ = read(block.format("B-1") + block.format("B-2"))
    assert [(log.id, log.water_table, log.easting) for log in points] == [("B-1", 1.5, 431250), ("B-2", 1.5, 431250)]


def test_a_broken_row_that_is_not_needed_is_a_warning():
    rows = "GROUP|ISPT\nHEADING|LOCA_ID|ISPT_TOP|ISPT_NVAL\nDATA|B|1|4"
    (log,), warnings = read(ags(rows, "GROUP|ERES\nHEADING|LOCA_ID|ERES_X\nDATA|B"))
    assert (log.spt[0].n, "this row is broken" in warnings) == (4, True)


@pytest.mark.parametrize(
    ("words", "soil"),
    [
        ("Lempung non organik, lunak", "clay"),
        ("Lempung organik", "organic"),
        ("Batu lempung", "rock"),
        ("Pasir kelempungan", "sand"),
        ("Dense limestone gravel", "gravel"),
        ("Soft CLAY with low organic content", "clay"),
        ("Very soft clayey PEAT with pockets of sand", "peat"),
        ("Interbedded sand and clay", "clay"),
        ("No recovery", None),
    ],
)
def test_the_principal_soil(words, soil):
    assert soil_named(words) == soil


SUMMARY = [
    ["Titik", "Kedalaman (m)", "Kadar air (%)", "Berat isi (gr/cm3)", "LL (%)", "PL (%)", "Cc",
     "Cv (cm2/det)", "qu (kg/cm2)", "Gs"],
    ["BH-1", "2,00 - 2,50", "80", "1,5", "90", "35", "0,7", "0,001", "0,3", "2,6"],
    ["BH-1", "4,00 - 4,50", "70", "1,6", "85", "35", "0,6", "0,002", "0,4", "2,6"],
]  # fmt: skip


def as_csv(rows):
    return "\n".join(map(";".join, rows)).encode()


def as_xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Rekap")
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            sheet.write(row, column, float(cell) if cell.isdecimal() else cell)
    book.save(content := io.BytesIO())
    return content.getvalue()


def as_ods(rows):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Rekap")
    for cells in rows:
        sheet.addElement(row := table.TableRow())
        for words in cells:
            row.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=words))
    book.spreadsheet.addElement(sheet)
    book.write(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [as_csv(SUMMARY), as_csv(zip(*SUMMARY, strict=True)), as_xls(SUMMARY), as_ods(SUMMARY)],
    ids=["rows", "columns", "xls", "ods"],
)
def test_a_laboratory_summary(content):
    (log,), warnings = read(content)
    assert log.lab[0].model_dump(exclude_none=True) == pytest.approx(
        {"depth": 2.25, "water_content": 80, "unit_weight": 14.71, "liquid_limit": 90, "plasticity_index": 55}
        | {"compression_index": 0.7, "cv": 3.156, "undrained_strength": 0.15 * KG},
        rel=1e-3,
    )
    assert (len(log.lab), "“Gs”" in warnings) == (2, True)


def test_an_oedometer_test_gives_its_indices():
    # Slopes of 0.05 up to 100 kPa and of 0.6 past it, and 0.08 in unloading.
    steps = ((10, 2, 9), (100, 1.95, 5), (1000, 1.35, 1.2), (100, 1.43, ""))
    rows = "\n".join(f"DATA|B|3|{n}|{stress}|{voids}|{cv}" for n, (stress, voids, cv) in enumerate(steps, 1))
    head = "GROUP|CONS\nHEADING|LOCA_ID|SAMP_TOP|CONS_INCN|CONS_INCF|CONS_INCE|CONS_CVRT\nUNIT||m||kPa||m2/yr\n"
    assert point(ags(head + rows)).lab[0].model_dump(exclude_none=True) == pytest.approx(
        {"depth": 3, "compression_index": 0.6, "recompression_index": 0.08, "preconsolidation_pressure": 100, "cv": 1.2}
    )


@pytest.mark.parametrize(("index", "status"), [(0.65, "pass"), (0.4, "review")])
def test_a_design_value_is_held_against_its_tests_and_plotted_over_them(index, status):
    design = designs.soft_clay("project.scope = [investigation]", f"layer 1.compression_index = {index}")
    lab = "Titik;STA;Kedalaman (m);Cc\nB;1+020;2;0,7\nB;1+020;4;0,6"
    section = run(prepare(designs.with_logs(design, {"lab.csv": lab}))).sections[0]
    assert next(check.status for check in section.checks if check.id == "project.parameters") == status
    assert [(plot.field, plot.tests) for plot in section.drawing.parameters] == [
        ("compression_index", ((0.7, 2), (0.6, 4)))
    ]


@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), st.text('019.,;"-x%\ne(', max_size=5)), max_size=4))
def test_a_damaged_summary_is_read_or_refused(damages):
    typed = as_csv(SUMMARY).decode()
    for where, length, put in damages:
        typed = typed[: int(where * len(typed))] + put + typed[int(where * len(typed)) + length :]
    try:
        outcome = json.dumps([log.model_dump() for log in read(typed)[0]], allow_nan=False)
    except InputError as refused:
        outcome = refused.problems
    assert outcome


def test_a_slope_typed_with_spaces_is_shown_mended():
    with pytest.raises(InputError, match='side_slope: "1 : 1,5"'):
        prepare(Source("a.yaml", b"format: 1\nside_slope: 1 : 1,5\n"))
