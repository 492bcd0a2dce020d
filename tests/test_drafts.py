"""From drawings, survey tables and logs to a road that can be checked."""

import json
import shutil

import designs
import ezdxf
import numpy as np
import pytest
from drawings import DESIGN, GROUND, drawing, saved
from hypothesis import given
from hypothesis import strategies as st

from kokoh import InputError
from kokoh.checker import prepare
from kokoh.draft.road import drafted
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Told
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.reports.dxf import sections_dxf

ROWS = "STA;Offset (m);Elevasi tanah asli (m);Elevasi rencana (m)\n" + "".join(
    f"{'0+100' * (not n)};{x};{dict(GROUND).get(x, '')};{dict(DESIGN).get(x, '')}\n".replace(".", ",")
    for n, x in enumerate(sorted({*dict(GROUND), *dict(DESIGN)}))
)
PAIRS = """POTONGAN MELINTANG
STA 0+100
Jarak,25 L,CL,25 R
Elevasi tanah asli,10.5,10,9
Jarak,-12.5,-6,6,14.13
Elevasi rencana,10.25,13.5,13.5,9.435
"""


def read(content, **told):
    sections, warnings = read_sections([("a", content.encode() if isinstance(content, str) else content)], Told(**told))
    return sections, " ".join(warning.en for warning in warnings)


def assert_true_to_life(section):
    for role, points in (("ground", GROUND), ("design", DESIGN)):
        xs, ys = np.array(section.lines[role]).T
        assert [xs[0], xs[-1]] == pytest.approx([points[0][0], points[-1][0]], abs=0.01)
        assert np.interp([x for x, _ in points], xs, ys) == pytest.approx([y for _, y in points], abs=0.01)


@pytest.mark.parametrize(
    "how",
    [
        {},
        {"loose": True, "unit": 1000, "declared": 6},
        {"blocks": True, "stretch": 2, "form": "bin"},
        {"stations": range(0, 2250, 250), "loose": True, "blocks": True, "unit": 1000, "stretch": 2},
        {"layers": ("C-XS-EXISTING", "Design_Line")},
    ],
    ids=["plain", "loose, in mm though it says m", "a binary block, stretched", "a sheet", "English layers"],
)
def test_a_drawing_gives_its_sections(how):
    sections, warnings = read(drawing(**how))
    assert [section.station for section in sections] == list(how.get("stations", [100]))
    assert "“GRID”" in warnings
    for section in sections:
        assert_true_to_life(section)


@pytest.mark.parametrize(
    ("how", "asked", "told"),
    [
        ({"stations": (0, 50), "datum": False}, "--datum", {"datum": 10.0}),
        ({"stretch": 4, "scale": False}, "--exaggeration", {"exaggeration": 4}),
        ({"layers": ("L1", "RENCANA")}, "--layer ground=NAME", {"layers": {"l1": "ground"}}),
        ({"unit": 100}, "--unit", {"unit": "cm"}),
    ],
    ids=["datum", "scale", "layer", "unit"],
)
def test_what_a_drawing_does_not_tell_is_asked_by_name(how, asked, told):
    with pytest.raises(InputError, match=asked):
        read(drawing(**how))
    assert_true_to_life(read(drawing(**how), **told)[0][0])


def test_an_arc_is_followed():
    document = ezdxf.new()
    document.modelspace().add_arc((0, 50), 50, 240, 300, dxfattribs={"layer": "OGL"})
    xs, ys = np.array(read(saved(document))[0][0].lines["ground"]).T
    assert np.interp([-14, 0, 14], xs, ys) == pytest.approx([2, 0, 2], abs=0.02)  # 50 − √(50² − 14²)


def test_blocks_that_multiply_are_refused():
    document = ezdxf.new()
    document.blocks.new("A").add_blockref("A", (0, 0))
    document.modelspace().add_blockref("A", (0, 0))
    with pytest.raises(InputError, match="over a limit"):
        read(saved(document))


@pytest.mark.parametrize("text", [ROWS, PAIRS], ids=["a point a row", "a pair of rows"])
def test_a_survey_table(text):
    (section,), _ = read(text)
    assert section.station == 100
    assert_true_to_life(section)


@pytest.mark.parametrize(
    ("content", "phrase"),
    [
        (b"AC1032\0\0", "DWG"),
        ("a;b\n1;2\n", "No survey table"),
        (ROWS.replace("0+100", ""), "no station"),
        ("STA;Jarak;Elevasi\n0+000;10;5\n;0;6\n;10;4\n", "a minus"),
        (drawing()[:3000], "DXF|layer"),
    ],
    ids=["dwg", "no table", "no station", "no sides", "cut short"],
)
def test_a_file_of_sections_that_cannot_be_trusted_is_refused(content, phrase):
    with pytest.raises(InputError, match=phrase):
        read(content)


@given(
    st.sampled_from([ROWS, PAIRS]),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), st.text('019.,;"-+\neLR (', max_size=5)), max_size=4),
)
def test_a_damaged_survey_is_drafted_or_refused(text, damages):
    for where, length, put in damages:
        text = text[: int(where * len(text))] + put + text[int(where * len(text)) + length :]
    try:
        outcome = drafted([("a.csv", text.encode())], [], None, Told()).data["sections"]
    except InputError as refused:
        outcome = refused.problems
    assert outcome


def log(name, station, clay, blows):
    rows = (f"{z};{blows};Lempung" if z < clay else f"{z};40;Pasir" for z in range(1, 31, 2))
    head = f"Titik;{name}\nSTA;{station}\nMAT (m);{blows / 2}\nKedalaman (m);N;Deskripsi\n"
    return f"{name}.csv", (head + "\n".join(rows)).encode()


LOGS = [log("A", 0, 4, 2), log("B", 200, 8, 4), log("C", 400, 20, 1)]
LAB = ("lab.csv", b"Titik;Kedalaman (m);e0;Cc;Cv (m2/tahun)\nA;1;2;0,6;3\nA;3;2;0,8;1\n")


def test_a_section_takes_the_worse_of_the_logs_either_side():
    draft = drafted([("a.csv", ROWS.encode())], [*LOGS, LAB], None, Told())
    ground = draft.data["sections"][0]["ground"]
    assert [(layer["soil"], layer["thickness"], layer["spt_n"]) for layer in ground["layers"][:2]] == [
        ("clay", 4, 2),
        ("clay", 4, 4),
    ]
    top = ground["layers"][0]
    # Half a standard deviation to the safe side of the mean: 0.7 + 0.05, and 2 − 0.5.
    assert (ground["water_table"], top["compression_index"], top["cv"]) == (1, 0.75, 1.5)
    assert ("cv" in top["tested"], "undrained_strength" in top["correlated"]) == (True, True)
    assert ground["layers"][1]["cv"] is None
    decisions = " ".join(decision.en for decision in draft.decisions)
    assert all(words in decisions for words in ("road class", "no test gives", "correlated", "Traffic load"))


def test_a_draft_asks_for_the_strength_of_a_seam_that_no_test_fell_in():
    ags = """GROUP,LOCA|HEADING,LOCA_ID,LOCA_FDEP|UNIT,,m|DATA,A,7||GROUP,GEOL
    HEADING,LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_DESC|UNIT,,m,m,|DATA,A,0,3,CLAY|DATA,A,3,4.2,PEAT|DATA,A,4.2,7,CLAY|
    GROUP,ISPT|HEADING,LOCA_ID,ISPT_TOP,ISPT_NVAL|UNIT,,m,|DATA,A,1,12|DATA,A,2.5,12|DATA,A,4.5,12|DATA,A,6,12"""
    rows = (row.strip() for row in ags.replace("\n", "|").split("|"))
    text = "\r\n".join(row and '"' + row.replace(",", '","') + '"' for row in rows)
    draft = drafted([], [("a.ags", text.encode())], None, Told())
    assert any("no test gives: Undrained strength" in decision.en for decision in draft.decisions)


@pytest.mark.parametrize(("blows", "is_noted"), [(6, True), (35, False)])
def test_a_draft_says_where_soft_clay_hides_sand_that_may_liquefy(blows, is_noted):
    sand = f"Titik;S\nSTA;200\nKedalaman (m);N;Deskripsi\n1;{blows};Pasir\n3;{blows};Pasir"
    draft = drafted([("a.csv", ROWS.encode())], [LOGS[0], ("S.csv", sand.encode())], None, Told())
    assert any("S has sand or gravel" in decision.en for decision in draft.decisions) == is_noted


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml"])
def test_a_draft_takes_its_fill_and_treatment_from_a_typical_design(suffix):
    like = prepare(designs.clay_on_columns()).submission
    draft = drafted([("a.csv", ROWS.encode())], LOGS, like, Told())
    source = Source(f"a{suffix}", written(draft.data, suffix, "id", notes=draft.decisions), uploads=dict(LOGS))
    section = prepare(source).submission.sections[0]
    assert (section.embankment.outline, section.columns.strength, section.columns.depth) == (DESIGN, 950, 8)
    assert section.embankment.stages[-1].height == pytest.approx(13.5 - 9.435, abs=0.01)


def test_the_sections_that_were_checked_go_out_as_a_drawing_and_come_back():
    design = designs.riverbank("project.scope = [stability]")
    result = designs.checked(design)
    content = sections_dxf(result, "en")
    assert all(layer in content for layer in (b"SLIP-FS_SLOPE", b"TREATMENT-", b"SOIL"))
    (section,), _ = read(content)
    assert np.array(section.lines["design"]) == pytest.approx(np.array(result.sections[0].drawing.outline), abs=0.002)


def test_the_example_road_is_drafted_and_its_first_section_passes(kokoh, tmp_path):
    shutil.copytree(designs.EXAMPLES / "road", tmp_path, dirs_exist_ok=True)
    files = ["--sections", "potongan.dxf", "--site", *(tmp_path / "tanah").iterdir(), "--like", "tipikal.yaml"]
    code, out, _ = kokoh("draft", *files, "-o", "jalan.xlsx", "--format", "json")
    assert (code, json.loads(out)["sections"]) == (0, 11)
    checks = prepare(Source.at(tmp_path / "jalan.xlsx")).case(0).evaluation().checks().values()
    assert {check.status for check in checks} <= {"pass", "advisory", "not_applicable"}


@pytest.mark.parametrize(
    "table", ["STA,Offset,Elevasi\n0+000,-9,\n0+000,0,2\n0+000,9,3", "STA 0+000\nJarak,-9,0,9\nElevasi,,2,3"]
)
def test_a_surveyed_point_with_no_level_is_not_dropped_in_silence(table):
    (section,), warnings = read_sections([("ukur.csv", table.encode())], Told({}))
    assert (section.lines["ground"], ["no level" in warning.en for warning in warnings]) == (((0, 2), (9, 3)), [True])
