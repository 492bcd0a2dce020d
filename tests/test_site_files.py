"""Sondir and SPT tables, AGS4 and GEF. The files here are made up."""

import io
import json

import designs
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from kokoh import InputError
from kokoh.calc.site.logs import interpreted
from kokoh.checker import prepare, run
from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of
from kokoh.evaluation import registry_with
from kokoh.intake.source import Source
from kokoh.investigation import read_logs
from kokoh.schemas.site import Stratum

SONDIR = """UJI SONDIR;;;
No. Titik: S-9;;;
STA;1+250;;
Kedalaman;Perlawanan Konus (PK);Jumlah Perlawanan (JP);Keterangan
(m);(kg/cm²);(kg/cm²);
0,20;1,5;3,9;MAT
0,40;-;-;
0,60;20;32;
Catatan: hujan;;;
"""
SPT = """Titik,Kedalaman (m),N1,N2,N3,N-SPT,Deskripsi
B-1,1.00 - 1.45,0,0,0,0,"Lempung kepasiran, lunak"
,3.00 - 3.45,-,-,-,UDS,
,5.00 - 5.45,2,3,4,,Gambut
,7.00 - 7.25,30,50/8,,>50,Pasir
B-2,2.0,,,,12,
"""
AGS = """"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_FDEP","LOCA_LAT","LOCA_LON"
"UNIT","","m","m","m","",""
"DATA","A1","500000","9200000","12.0","",""
"DATA","A2","","","3.0","-7:30:00","110:15:00"

"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","m","m",""
"DATA","A1","0","4","Soft sandy CLAY with
shells, and ""pockets"" of peat"

"GROUP","ISPT"
"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL"
"UNIT","","ft",""
"DATA","A1","10","3"
"DATA","A1","30",""

"GROUP","SCPT"
"HEADING","LOCA_ID","SCPT_DPTH","SCPT_RES","SCPT_FRES"
"UNIT","","m","MN/m2","kN/m2"
"DATA","A2","1.0","0.4","12"

"GROUP","ELRG"
"HEADING","LOCA_ID"
"""
GEF = """#GEFID= 1, 1, 0
#TESTID= C-1
#PROJECTID= CPT, 1
#COLUMN= 3
#COLUMNINFO= 1, m, lengte, 1
#COLUMNINFO= 2, MPa, conus, 2
#COLUMNINFO= 3, kPa, wrijving, 3
#COLUMNVOID= 2, -9999
#COLUMNVOID= 3, -9999
#XYID= 31000, 155000, 463000, 0.1, 0.1
#ZID= 31000, 0.0, 0.05
#REPORTCODE= GEF-CPT-Report, 1, 1, 2
#EOH=
0.1 0.25 5.0
0.2 -9999 6.0
0.3 1.50 -9999
"""


def read(text, name="log.csv", encoding="utf-8", **options):
    site = read_logs([(name, text if isinstance(text, bytes) else text.encode(encoding))], **options)
    return site.points, " ".join(warning.en for warning in site.warnings)


def as_workbook(text):
    book, content = Workbook(), io.BytesIO()
    for line in text.splitlines():
        book.active.append(
            [float(c.replace(",", ".")) if c[:1].isdigit() and "+" not in c else c for c in line.split(";")]
        )
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [SONDIR.encode("cp1252"), SONDIR.replace(";", "\t").encode("utf-16"), as_workbook(SONDIR)],
    ids=["csv", "tabs", "xlsx"],
)
def test_a_sondir_table(content):
    (point,), warnings = read(content)
    assert (point.id, point.kind, point.station, point.depth) == ("S-9", "cpt", 1250, 0.6)
    assert [x for r in point.cpt for x in (r.depth, r.qc, r.fs)] == pytest.approx(
        [0.2, 147.1, 23.536, 0.6, 1961.33, 117.68], rel=1e-4
    )
    assert all(
        phrase in warnings
        for phrase in ("kg/cm² to kPa", "“Keterangan”", "no reading at this depth", "Catatan: hujan", "/10")
    )
    assert point.soft_thickness == 0.4


def test_the_sleeve_ratio_is_an_input():
    assert read(SONDIR, sleeve_ratio=12)[0][0].cpt[1].fs == pytest.approx(98.0665)
    for line in ("Rasio luas: 12;;;", "Area ratio: 12;;;"):
        assert read(f"{line}\n{SONDIR}")[0][0].cpt[1].fs == pytest.approx(98.0665)


def test_an_spt_table():
    (first, second), warnings = read(SPT)
    assert [(r.depth, r.n, r.refusal) for r in first.spt] == [(1, 0, False), (5, 7, False), (7, 50, True)]
    assert ([s.soil for s in first.strata], first.depth, first.n_mean, first.site_class) == (
        ["clay", "peat", "sand"],
        7.25,
        0,
        "SE",
    )
    assert (second.id, second.spt[0].n) == ("B-2", 12)
    assert all(phrase in warnings for phrase in ("line 3: “UDS”", "N2 + N3", "stopped"))


def test_an_ags4_file():
    (first, second), warnings = read(AGS, "a.ags", "utf-8-sig")
    assert (first.strata[0].description, first.strata[0].soil) == (
        'Soft sandy CLAY with shells, and "pockets" of peat',
        "clay",
    )
    assert [(r.depth, r.n, r.refusal) for r in first.spt] == [(3.048, 3, False), (9.144, None, False)]
    assert (second.cpt[0].qc, second.cpt[0].fs, second.latitude, second.longitude) == (400, 12, -7.5, 110.25)
    assert all(phrase in warnings for phrase in ("ELRG", "from ft", "line 17: an SPT has no N"))


def test_a_gef_file_keeps_its_own_units_and_fills_in_nothing():
    (point,), warnings = read(GEF, "c.gef")
    assert [(r.depth, r.qc, r.fs) for r in point.cpt] == [(0.1, 250, 5), (0.3, 1500, None)]
    assert (point.id, point.crs, "left out: 1" in warnings) == ("C-1", "EPSG:28992", True)


@pytest.mark.parametrize(
    "text",
    [
        GEF.replace("#ZID= 31000, 0.0, 0.05\n", ""),
        GEF.replace("0.1 0.25 5.0", "0.1\t0.25\t5"),
        GEF.replace("0.1 0.25", "0.01 -9999 -9999\n" * 120 + "0.1 0.25"),
        GEF.split("#EOH")[0] + "#COLUMNSEPARATOR= ;\n#EOH=\n0.1;0.25;5;\n0.3;1.5;;\n",
    ],
    ids=["no datum", "tabs", "whole numbers first", "a blank field"],
)
def test_a_gef_file_is_read_however_it_was_written(text):
    assert [(r.depth, r.qc, r.fs) for r in read(text, "c.gef")[0][0].cpt] == [(0.1, 250, 5), (0.3, 1500, None)]


def test_a_predrilled_hole_is_not_soft_soil():
    (point,), warnings = read(GEF.replace("#EOH", "#MEASUREMENTVAR= 13, 0.25, m, predrilled\n#EOH"), "c.gef")
    assert ([r.depth for r in point.cpt], "predrilled hole, left out: 2" in warnings) == ([0.3], True)


def test_an_ags4_chainage_has_its_unit_and_joined_tests_are_named():
    text = """GROUP,LOCA\nHEADING,LOCA_ID,LOCA_CNGE\nUNIT,,km\nDATA,B,1.25
    GROUP,SCPT\nHEADING,LOCA_ID,SCPG_TESN,SCPT_DPTH,SCPT_RES\nUNIT,,,m,MPa\nDATA,B,1,1,0.4\nDATA,B,2,2,4"""
    (point,), warnings = read("\n".join('"' + line.replace(",", '","') + '"' for line in text.split()), "a.ags")
    assert (point.station, "several cone tests" in warnings) == (1250, True)


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        (SONDIR.replace("(kg/cm²);(kg/cm²)", ";"), "has no unit"),
        (SONDIR.replace("0,60", "0,10"), "line 8: The depth does not grow"),
        (SONDIR.replace("20;32", "2O;32"), "line 8"),
        ("Depth (m),qc (MPa)\n0,2,1,5\n", "decimal comma"),
        ("a,b\n1,2\n", "No table"),
        ('"**PROJ"\n"*PROJ_ID"\n"1"\n', "AGS 3"),
        (AGS.replace('"10","3"', '"10"'), "line 16"),
        (AGS.replace("ISPT_TOP", "ISPT_NVAL"), "stands twice"),
        (GEF.replace("#COLUMNINFO= 2, MPa, conus, 2\n", ""), "not a GEF cone test"),
        ("Depth (m);N\n" + "1;1\n" * 50_001, "over a limit"),
    ],
    ids=lambda value: value[-16:],
)
def test_a_file_that_cannot_be_trusted_is_refused(text, phrase):
    with pytest.raises(InputError) as refused:
        read(text)
    assert phrase in str(refused.value)


@given(
    st.sampled_from([SONDIR, SPT, AGS]),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), st.text('019.,;"-/>\ne m(', max_size=5)), max_size=4),
)
def test_a_damaged_table_is_read_or_refused(text, damages):
    for where, length, put in damages:
        at = int(where * len(text))
        text = text[:at] + put + text[at + length :]
    try:
        outcome = read(text)[0]
    except InputError as refused:
        outcome = refused.problems
    assert outcome


def test_the_command_writes_geojson_a_draft_and_drawings(kokoh, tmp_path):
    (tmp_path / "a.ags").write_text(AGS)
    code, out, _ = kokoh(
        "site",
        "a.ags",
        "--format",
        "json",
        "--crs",
        "EPSG:32749",
        "--point",
        "A1",
        "-o",
        "a.geojson",
        "-o",
        "a.yaml",
        "-o",
        "a.html",
    )
    assert (code, [point["id"] for point in json.loads(out)["points"]]) == (0, ["A1", "A2"])
    feature = json.loads((tmp_path / "a.geojson").read_text())["features"][0]
    # On the central meridian of zone 49, 800 km south of the equator.
    assert feature["geometry"]["coordinates"] == pytest.approx([111, -7.24], abs=0.01)
    # Its one test, at 3.05 m, stands for 1.5 m above it and its own 0.45 m.
    assert feature["properties"]["soft_thickness"] == 1.95
    assert all(
        phrase in (tmp_path / "a.yaml").read_text() for phrase in ("undrained_strength: 18.7", "tested: [spt_n]")
    )
    assert (tmp_path / "a.html").read_text().count("<svg") == 3 + 1


def test_a_log_places_its_point_and_questions_an_optimistic_layer():
    design = designs.columns(
        "project.scope = [investigation]",
        "project.investigation = {files: [BH.csv], points: [{id: B-1, station: 12+340, depth: 40}]}",
    )
    result = run(prepare(Source("a.json", json.dumps(design).encode(), uploads={"BH.csv": SPT.encode()})))
    checks = {check.id: check for check in result.sections[0].checks}
    assert (checks["sni.investigation_depth"].status, checks["sni.investigation_depth"].provided) == ("fail", 7.25)
    assert (checks["project.parameters"].status, result.sections[0].values["strength_optimism"].value) == (
        "review",
        pytest.approx(38 / 25),  # No blows cannot measure a clay, and allow 25 kPa.
    )
    assert any("B-2" in warning.en and "no station" in warning.en for warning in result.warnings)


def test_a_draft_keeps_a_weak_seam_and_more_than_3_m_of_peat_needs_a_study():
    (point,), _ = read("Depth (m);qc (kPa)\n0,2;100\n0,4;500\n2,0;500\n4,0;2000\n6,0;2000\n")
    parameters = registry_with().criteria({}).parameters
    layers = list(layers_of(bands_of(point, parameters), parameters, [point]))
    assert [layer["thickness"] for layer in layers] == [0.3, 2.7, 3]
    for bottom, name in ((2.9, "SE"), (3.1, "SF")):
        peat = point.model_copy(update={"strata": (Stratum(top=0, bottom=bottom, description="", soil="peat"),)})
        assert interpreted(peat, registry_with().criteria({}).parameters).site_class == name
