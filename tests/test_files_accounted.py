"""Logs, laboratory tables, plates, cores and workbooks that a reader could misread, each with its right value."""

import io
import json

import designs
import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text
from test_logs_as_typed import KG, ags
from test_measurement_files import source
from test_site_files import GEF

from kokoh import InputError
from kokoh.checker import prepare
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import MAPPING_FILE, FileMapping
from kokoh.intake.source import Source
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.intake.writing import written
from kokoh.investigation import read_logs


def log(content, answers="{}"):
    accounts = Accounts(FileMapping.read(f"f: {answers}".encode()))
    site = read_logs([("f", content.encode() if isinstance(content, str) else content)], accounts=accounts)
    roles = {entry.name: entry.read_as for entry in accounts.finished()[0].entries}
    return site.points[0], " ".join(warning.en for warning in site.warnings), roles


def measured(content, answers="{}", **options):
    upload = source(content, **options)
    upload.uploads[MAPPING_FILE] = f"f: {answers}".encode()
    prepared = prepare(upload)
    roles = {entry.name: entry.read_as for entry in prepared.accounts[0].entries}
    return prepared.measured["A"], " ".join(warning.en for warning in prepared.warnings), roles


def xlsx(rows, merged=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    "titles",
    ["15;30;45", "15 cm;30 cm;45 cm", "N15;N30;N45", "150;300;450", "15;15;15", "I;II;III", "0-15;15-30;30-45"],
)
def test_increments_are_known_by_their_sequence(titles):
    point, _, roles = log(f"Kedalaman (m);{titles};N\n2;1;1;2;3\n4;15;30;45;>50")
    assert [test.n for test in point.spt] == [3, 50]
    assert "n3" in roles.values()


def test_n_is_held_against_its_increments():
    typed = "Kedalaman (m);N1;N2;N3;N\n2;2;3;4;17"
    with pytest.raises(InputError, match=r"line 2: .*N is 17, but N2 \+ N3 is 7"):
        log(typed)
    assert log(typed, "{N: unread}")[0].spt[0].n == 7


@pytest.mark.parametrize(("blows", "is_refusal"), [(12, False), (24, False), (25, True)])
def test_a_short_drive_is_a_refusal_from_the_same_count_in_a_table_and_in_ags4(blows, is_refusal):
    rows = f"GROUP|ISPT\nHEADING|LOCA_ID|ISPT_TOP|ISPT_NVAL|ISPT_NPEN\nDATA|B|2|{blows}|250"
    tests = [log(typed)[0].spt[0] for typed in (f"Depth (m);N\n2;{blows}/10", ags(rows))]
    assert [(test.n, test.refusal) for test in tests] == [(blows, is_refusal)] * 2


@pytest.mark.parametrize(
    ("typed", "named", "answers"),
    [
        ("Kedalaman (m);N lapangan;N-SPT\n2;3;5", "“N lapangan”, “N-SPT”", "{N lapangan: n}"),
        ("Kedalaman (m);Z (m);N\n2;8;3", r"“Kedalaman \(m\)”, “Z \(m\)”", "{Z (m): unread}"),
        ("Kedalaman (m);N;N\n2;3;5", "“N @ B”, “N @ C”", "{N @ C: unread}"),
        ("Tiefe;Schläge\n200;3", "No table", "{Tiefe: {read_as: depth, unit: cm}, Schläge: n}"),
    ],
    ids=["two counts", "two depths", "one title twice", "unknown titles"],
)
def test_a_log_asks_and_takes_the_answer(typed, named, answers):
    with pytest.raises(InputError, match=named):
        log(typed)
    assert [(test.depth, test.n) for test in log(typed, answers)[0].spt] == [(2, 3)]


def test_a_column_that_repeats_another_in_a_second_unit_is_no_question():
    point, _, roles = log("Depth (m);qc (MPa);qc (kg/cm2)\n0,2;0,4;4\n0,4;1;10")
    assert ([reading.qc for reading in point.cpt], roles["qc (kg/cm2)"]) == ([400, 1000], None)


def test_the_unit_of_a_fact_is_used():
    point, _, _ = log("STA (km);1,25\nKedalaman (m);N;MAT (cm)\n2;3;80")
    assert (point.station, point.water_table) == (1250, 0.8)


def test_every_column_of_a_gef_file_and_every_heading_of_an_ags4_file_is_in_the_account():
    assert log(GEF)[2] == {"lengte": "depth", "conus": "qc", "wrijving": "fs"}
    rows = "GROUP|ISPT\nHEADING|LOCA_ID|ISPT_TOP|ISPT_NVAL|ISPT_ERAT\nDATA|B|10|4|60", "GROUP|LPEN"
    point, _, roles = log(ags(*rows), "{ISPT_TOP: {unit: ft}}")
    assert (point.spt[0].depth, roles["ISPT_NVAL"], roles["ISPT_ERAT"], roles["LPEN"]) == (3.048, "n", None, None)


@pytest.mark.parametrize(
    ("heading", "names", "figures"),
    [
        ("Kuat Tekan Bebas", ["qu", "E50"], [0.24, 6]),
        ("Unconfined compression", ["Eps f", "qu"], [6, 0.24]),
        ("Kuat Tekan Bebas", ["qu", "cu"], [0.24, 0.12]),
        ("Triaxial UU", ["c", "σ3"], [0.12, 1]),
        ("Vane", ["peak", "Sr"], [0.12, 0.04]),
    ],
)
def test_only_the_named_column_under_a_merged_heading_is_the_strength(heading, names, figures):
    rows = [["Titik", "Kedalaman (m)", heading], [None, None, *names], [None, None, "(kg/cm2)", "(kg/cm2)"]]
    point, _, _ = log(xlsx([*rows, ["B", 3, *figures]], merged=["C1:D1"]))
    assert point.lab[0].undrained_strength == pytest.approx(0.12 * KG, rel=1e-4)


@pytest.mark.parametrize(
    "title", ["Triaxial UU c", "c UU", "UU c", "Triaksial UU Kohesi", "Triaxial cu", "Kuat geser niralir", "Torvane Su"]
)
def test_the_usual_headings_of_undrained_strength(title):
    point, _, _ = log(f"Titik;Kedalaman (m);{title} (kg/cm2);Triaxial UU φ (°)\nB;3;0,12;2")
    assert point.lab[0].model_dump(exclude_none=True) == pytest.approx(
        {"depth": 3, "undrained_strength": 0.12 * KG}, rel=1e-4
    )


def test_a_consolidated_test_s_cohesion_is_no_undrained_strength():
    point, warnings, _ = log("Titik;Kedalaman (m);w (%);Triaxial CU c (kPa);Triaxial CU c' (kPa)\nB;3;50;20;5")
    assert (point.lab[0].undrained_strength, point.lab[0].cohesion, "total or an effective" in warnings) == (
        None,
        5,
        True,
    )


def test_two_strengths_of_one_sample_are_a_question_and_never_a_mean():
    head = "Titik;Kedalaman (m);qu (kPa);Su (kPa)\n"
    assert [result.undrained_strength for result in log(head + "B;3;24;\nB;5;;20")[0].lab] == [12, 20]
    with pytest.raises(InputError, match=r"“qu \(kPa\)”, “Su \(kPa\)” could each"):
        log(head + "B;3;24;20")
    assert log(head + "B;3;24;20", "{qu (kPa): unconfined}")[0].lab[0].undrained_strength == 12


@pytest.mark.parametrize(
    ("titles", "figures", "both", "answers"),
    [
        (
            "Su (kg/cm2)",
            "12",
            "s_u is 1177 kPa, but a clay with a water content of 80 %",
            "{Su (kg/cm2): undrained_strength}",
        ),
        # 9.81 × 3 × 1.8 / 3.4 = 15.6
        ("γ (kN/m3)", "19", "19 kN/m³, but .* at most 15.6 kN/m³", "{γ (kN/m3): unit_weight}"),
        ("LL;PL;PI", "90;30;30", "PI is 30, but LL − PL is 60", "{PI: unread}"),
    ],
)
def test_a_sample_s_results_are_held_against_each_other(titles, figures, both, answers):
    typed = f"Titik;Kedalaman (m);Kadar air (%);{titles}\nB;3;80;{figures}"
    with pytest.raises(InputError, match=both):
        log(typed)
    assert log(typed, answers)[0].lab[0].water_content == 80


def test_a_summary_may_start_at_station_zero_and_mark_a_specimen_as_remoulded():
    point, warnings, _ = log(
        "Titik;STA;Kedalaman (m);Kondisi;LL;Su (kPa)\nB;STA 0+000;3;Remoulded;70;40\nB;;5;Undisturbed;70;15"
    )
    assert (point.station, [result.undrained_strength for result in point.lab]) == (0, [None, 15])
    assert "“Remoulded”" in warnings


TRIAXIAL = "GROUP|TRIT\nHEADING|LOCA_ID|SAMP_TOP|TRIT_DEVF|TRIT_CU\nUNIT||m|kPa|kPa\n"


def test_a_deviator_stress_gives_the_strength_or_bears_it_out():
    point, warnings, _ = log(ags(TRIAXIAL + "DATA|B|1|110|55\nDATA|B|5|26|\nDATA|B|7|40|40"))
    assert [result.undrained_strength for result in point.lab] == [55, 13, 20]
    assert "TRIT_CU is 40 kPa, but half of TRIT_DEVF is 20 kPa" in warnings


@pytest.mark.parametrize(
    "groups",
    [
        ["GROUP|SHBG\nHEADING|LOCA_ID|SAMP_TOP|SHBG_COND|SHBG_PCOH\nDATA|B|3|REMOULDED|12"],
        ["GROUP|TREG\nHEADING|LOCA_ID|SAMP_TOP|SPEC_PREP|TREG_PHI\nDATA|B|3|Recompacted at OMC|33"],
        ["GROUP|LUCT\nHEADING|LOCA_ID|SAMP_TOP|SAMP_TYPE|LUCT_UCS\nDATA|B|3|B|90"],
        ["GROUP|TRIG\nHEADING|LOCA_ID|SAMP_TOP|TRIG_COND\nDATA|B|3|REMOULDED", TRIAXIAL + "DATA|B|3|110|55"],
    ],
    ids=["shear box", "recompacted", "from a bag", "by its parent group"],
)
def test_a_remoulded_specimen_gives_no_strength_of_the_ground(groups):
    point, warnings, _ = log(ags("GROUP|LNMC\nHEADING|LOCA_ID|SAMP_TOP|LNMC_MC\nDATA|B|3|75", *groups))
    assert [result.model_dump(exclude_none=True) for result in point.lab] == [{"depth": 3, "water_content": 75}]
    assert "remoulded" in warnings


def test_strengths_from_two_kinds_of_test_are_kept_apart():
    vane = "GROUP|LVAN\nHEADING|LOCA_ID|SAMP_TOP|LVAN_VNPK\nDATA|B|3|30"
    assert [result.undrained_strength for result in log(ags(TRIAXIAL + "DATA|B|3|26|13", vane))[0].lab] == [13, 30]


@pytest.mark.parametrize("title", ["Prediksi penurunan kumulatif", "Planned settlement", "Penurunan teoritis"])
def test_a_forecast_is_not_read_for_the_measurement(title):
    plates, warnings, roles = measured(f"Hari;{title} (mm);Penurunan aktual (mm)\n0;0;0\n7;90;20\n14;150;45")
    assert (plates.records[0].settlements, roles[f"{title} (mm)"], title in warnings) == ((0, 0.02, 0.045), None, True)


def test_two_settlements_that_differ_are_a_question_that_shows_both():
    typed = "Hari;Penurunan kumulatif model (mm);Penurunan (mm)\n0;0;0\n7;90;20\n14;150;45"
    with pytest.raises(InputError, match=r"model \(mm\)” gives 0.15 m, but “Penurunan \(mm\)” gives 0.045 m"):
        measured(typed)
    plates, _, roles = measured(typed, "{Penurunan (mm): settlement}")
    assert (plates.records[0].settlements, roles["Penurunan kumulatif model (mm)"]) == ((0, 0.02, 0.045), None)


@pytest.mark.parametrize(
    ("title", "figures"),
    [("Penurunan (mm)", (0, 20, 25)), ("Elevasi pipa (m)", (10, 9.98, 9.955)), ("Elevasi (m)", (10, 9.98, 10.955))],
    ids=["steps", "levels", "levels of a rod that is extended"],
)
def test_a_column_that_bears_the_settlement_out_is_no_question(title, figures):
    rows = "".join(f"\n{day};{other};{mm}" for day, other, mm in zip((0, 7, 14), figures, (0, 20, 45), strict=True))
    assert measured(f"Hari;{title};Kumulatif (mm){rows}")[0].records[0].settlements == (0, 0.02, 0.045)


def test_a_column_that_may_be_the_fill_is_read_or_asked_about():
    rows = "\n0;0;0\n7;2;1.7"
    assert measured(f"Day;Settlement (cm);Surcharge (m){rows}")[0].records[0].heights == (0, 1.7)
    with pytest.raises(InputError, match=r"“H \(m\)” was not understood"):
        measured(f"Day;Settlement (cm);H (m){rows}")
    assert measured(f"Day;Settlement (cm);H (m){rows}", "{H (m): fill_height}")[0].records[0].heights == (0, 1.7)


@pytest.mark.parametrize(
    ("title", "time"),
    [("Time (hours)", 336), ("Waktu (jam)", 336), ("Time (h)", 336), ("Minggu ke-", 2), ("Time [min]", "20.160")],
)
def test_the_unit_of_time_and_of_fill_is_used(title, time):
    (record,) = measured(f"{title};Fill (ft);Settlement (mm)\n0;0;0\n{time};10;4")[0].records
    assert (record.days, record.heights) == ((0, 14), (0, 3.048))


@pytest.mark.parametrize(
    ("typed", "phrase"),
    [
        ("Waktu;Penurunan (mm)\n0;0\n168;4", "has no unit"),
        ("Time (shifts);Penurunan (mm)\n0;0\n21;4", "“shifts” is not a unit"),
        ("Hari;Timbunan (kPa);Penurunan (mm)\n0;0;0\n7;36;4", "“kpa” is not a unit"),
        ("Tanggal;Waktu;Penurunan (mm)\n1/2/2026;0;0\n8/2/2026;168;4", "counts 168 days .*, but the dates count 7"),
    ],
)
def test_a_unit_that_cannot_be_used_is_refused(typed, phrase):
    with pytest.raises(InputError, match=phrase):
        measured(typed)


def test_a_fill_level_of_zero_is_a_level():
    typed = "Hari;Elevasi timbunan (m);Penurunan (mm)\n0;-1;0\n7;0;4\n14;0,5;9"
    assert measured(typed)[0].records[0].heights == (0, 1, 1.5)


def test_cores_use_their_units_and_ask_between_two_strengths():
    (core,) = measured("Kedalaman (cm);Umur (minggu);UCS (MPa);UCS (kPa)\n100-150;4;0,9;900", cores=True)[0].cores
    assert (core.depth, core.age, core.strength) == (1.25, 28, 900)
    with pytest.raises(InputError, match="could each be read as strength of the core"):
        measured("Kedalaman (m);UCS 7 (kPa);UCS 28 (MPa)\n1;400;0,9", cores=True)


def ods_with(cell, hidden=False):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="S")
    sheet.addElement(table.TableRow(numberrowsrepeated=2))
    sheet.addElement(row := table.TableRow(visibility="collapse" if hidden else "visible"))
    row.addElement(table.TableCell(valuetype="float", value=1, numbercolumnsrepeated=2))
    row.addElement(cell)
    book.spreadsheet.addElement(sheet)
    book.write(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    ("shown", "message"), [("#REF!", "shows #REF!"), ("Err:502", "shows Err:502"), ("", "no saved value")]
)
def test_an_error_cell_in_an_ods_is_an_error(shown, message):
    cell = table.TableCell(formula="of:=1/0")
    if shown:
        cell = table.TableCell(formula="of:=1/0", valuetype="string", stringvalue="")
        cell.addElement(text.P(text=shown))
    (grid,) = workbook_grids(ods_with(cell, hidden=True))
    assert (message in str(grid.rows[3][3].content), grid.hidden_rows) == (True, [3])


def test_an_error_cell_and_a_hidden_row_in_an_xls():
    book = xlwt.Workbook()
    row = book.add_sheet("S").row(1)
    row.set_cell_error(2, "#DIV/0!")
    row.hidden = True
    book.save(content := io.BytesIO())
    (grid,) = workbook_grids(content.getvalue())
    assert ("#DIV/0!" in str(grid.rows[2][3].content), grid.hidden_rows) == (True, [2])


def test_a_wrong_claim_or_evidence_is_placed_in_its_own_column_and_row():
    claims = {"fs_slop": "1.5", "settlement_untreated.1": "2 kPa", "settlement_untreated.2": "0.1"}
    design = designs.annex()
    design["sections"][0] |= {"claims": claims, "evidence": {"ground.nothing": "BH-1"}}
    with pytest.raises(InputError) as refused:
        prepare(Source("a.xlsx", written(design, ".xlsx", "en")))
    book = openpyxl.load_workbook(io.BytesIO(written(design, ".xlsx", "en")))
    cells = [problem.cell.split("!") for problem in refused.value.problems]
    assert {book[sheet][cell].value for sheet, cell in cells} == {"fs_slop", "2 kPa", "ground.nothing"}


def test_a_workbook_has_an_account_once_something_in_it_is_not_read():
    content = written(designs.annex(), ".xlsx", "en")
    assert prepare(Source("a.xlsx", content)).accounts == ()
    book = openpyxl.load_workbook(io.BytesIO(content))
    book.create_sheet("Notes")["A1"] = "x"
    book.save(changed := io.BytesIO())
    (account,) = prepare(Source("a.xlsx", changed.getvalue())).accounts
    assert [entry.name for entry in account.entries if not entry.read_as] == ["Notes"]
    assert "unit_weight" in {entry.read_as for entry in account.entries}


def test_the_commands_take_a_mapping_and_a_draft_keeps_it_for_the_check(kokoh, tmp_path):
    (tmp_path / "b.csv").write_text("Titik;B\nSTA;0+100\nKedalaman (m);N lapangan;N\n2;3;5\n4;4;7")
    (tmp_path / "m.yaml").write_text("b.csv: {N: unread}")
    code, out, _ = kokoh("site", "b.csv", "--format", "json")
    asked = [entry["name"] for entry in json.loads(out)["accounts"][0]["entries"] if entry["is_asked"]]
    assert (code, asked) == (2, ["N lapangan", "N"])
    code, out, _ = kokoh("site", "b.csv", "--mapping", "m.yaml", "--lang", "en")
    assert (code, "“N lapangan” → N-SPT" in out, "not read: “N”" in out) == (0, True, True)

    assert kokoh("draft", "--site", "b.csv", "--mapping", "m.yaml", "-o", "d.json")[0] == 0
    design = designs.annex("project.scope = [investigation]", "project.investigation = {files: [b.csv]}")
    (tmp_path / "a.json").write_text(json.dumps(design))
    result = json.loads(kokoh("check", "a.json", "--format", "json")[1])
    assert ([test["n"] for test in result["logs"][0]["spt"]], MAPPING_FILE in result["files"]) == ([3, 4], True)


def test_facts_above_a_summary_are_no_part_of_its_headings():
    point, _, _ = log("Proyek;Jalan pesisir\nTanggal;Mei\nTitik;Kedalaman (m);Kadar air (%)\nB;3;80")
    assert (point.id, point.lab[0].water_content) == ("B", 80)
