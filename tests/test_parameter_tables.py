"""A table of soil parameters is read whichever way it runs, and whoever worded it."""

import io
import json
from math import log

import pytest
from openpyxl import Workbook
from slope_models import road_parts, zipped

from kokoh.cli import main
from kokoh.draft.imported.importing import imported
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import Answer, FileMapping
from kokoh.schemas.problems import InputError

PLAXIS = """\
Parameter\tName\tEmbankment\tPeat\tClay\tSand\tUnit
Material model\t-\tHardening soil\tSoft soil\tSoft soil\tMohr-Coulomb\t-
Drainage type\t-\tDrained\tUndrained (A)\tUndrained (B)\tDrained\t-
Soil unit weight above phreatic level\tγunsat\t16\t8\t15\t17\tkN/m3
Soil unit weight below phreatic level\tγsat\t19\t12\t18\t20\tkN/m3
Initial void ratio\teinit\t0.5\t2.0\t1.0\t0.5\t-
Young's modulus\tE'\t2.5E4\t-\t-\t35000\tkN/m2
Secant stiffness\tE50ref\t2.5E4\t-\t-\t3.5E4\tkN/m2
Modified compression index\tλ*\t-\t0.15\t0.05\t-\t-
Modified swelling index\tκ*\t-\t0.03\t0.01\t-\t-
Cohesion\tc'ref\t1\t2\t25\t0\tkN/m2
Friction angle\tφ'\t30\t23\t0\t33\t°
Dilatancy angle\tψ\t0\t0\t0\t3\t°
Horizontal permeability\tkx\t3.5\t0.0864\t0.00864\t8.64\tm/day
Vertical permeability\tky\t3.5\t0.0432\t0.00864\t8.64\tm/day
"""
REPORT = """\
Tabel 4.2 Parameter tanah desain;;;;;;;;;;
No;Kedalaman;Jenis tanah;N-SPT;γ;c;φ;e0;Cc;Cv;Keterangan
;(m);;;(t/m3);(kg/cm2);(°);;;(cm2/det);
1;0 - 3,5;Lempung sangat lunak;1;1,45;0,12;0;2,1;0,85;5,0E-04;BH-1
2;3,5 - 9;Lanau berpasir;6;1,7;0,05;24;1,1;0,3;2,0E-03;BH-1
3;9 - 20;Pasir padat;40;1,95;0;36;-;-;-;BH-2
Rata-rata;;;16;1,7;0,06;20;;;;
"""
TONNE = 9.80665


def drafted(text, answers=None):
    accounts = Accounts(FileMapping({"table.csv": answers or {}}))
    content = text if isinstance(text, bytes) else text.encode()
    return imported("table.csv", content, accounts, "en"), accounts.finished()[0]


def layers_of(text, answers=None):
    return drafted(text, answers)[0].data["sections"][0]["ground"]["layers"]


def close_to(layer):
    return {key: pytest.approx(value, rel=1e-5) if isinstance(value, float) else value for key, value in layer.items()}


def turned(text, delimiter):
    rows = [line.split(delimiter) for line in text.splitlines()]
    return "\n".join(delimiter.join(column) for column in zip(*rows, strict=True))


def test_a_plaxis_table_gives_layers_and_the_fill():
    draft, account = drafted(PLAXIS)
    (section,) = draft.data["sections"]
    fill = {"unit_weight": 16, "friction_angle": 30, "cohesion": 1, "youngs_modulus": 25000, "kv": 3.5 / 86400}
    assert section["embankment"]["fill"] == pytest.approx(fill)
    peat, clay, sand = section["ground"]["layers"]
    assert peat == close_to(
        {"name": "Peat", "soil": "peat", "thickness": None, "unit_weight": 12, "friction_angle": 23, "cohesion": 2}
        | {"void_ratio": 2, "compression_index": log(10) * 0.15 * 3, "recompression_index": log(10) * 0.03 * 3 / 2}
        | {"kh": 1e-6, "kv": 5e-7},
    )
    assert (clay["undrained_strength"], "cohesion" in clay, "friction_angle" in clay) == (25, False, False)
    assert (sand["soil"], sand["youngs_modulus"]) == ("sand", 35000)
    unread = [entry.name for entry in account.entries if entry.read_as is None]
    assert unread == ["Material model", "Secant stiffness E50ref", "Dilatancy angle ψ"]


def test_an_indonesian_table_has_its_depths_and_units_converted():
    clay, silt, sand = layers_of(REPORT)
    assert clay == close_to(
        {"name": "Lempung sangat lunak", "soil": "clay", "thickness": 3.5, "unit_weight": 1.45 * TONNE, "spt_n": 1}
        | {
            "undrained_strength": 1.2 * TONNE,
            "void_ratio": 2.1,
            "compression_index": 0.85,
            "cv": 5e-8 * 86400 * 365.25,
        },
    )
    assert (silt["soil"], silt["thickness"], silt["friction_angle"]) == ("silt", 5.5, 24)
    assert (sand["thickness"], sand["cohesion"]) == (11, 0)


def test_layers_may_run_either_way_in_a_paste_or_a_workbook():
    assert layers_of(turned(REPORT.partition("\n")[2], ";")) == layers_of(REPORT)
    assert layers_of(turned(PLAXIS, "\t")) == layers_of(PLAXIS)
    assert layers_of(PLAXIS.replace("\t", "   ")) == layers_of(PLAXIS)
    workbook = Workbook()
    for line in PLAXIS.splitlines():
        workbook.active.append([None, *(float(cell) if cell[0].isdigit() else cell for cell in line.split("\t"))])
    workbook.create_sheet("Notes").append(["By hand"])
    content = io.BytesIO()
    workbook.save(content)
    assert layers_of(content.getvalue()) == layers_of(PLAXIS)


def test_the_symbols_alone_are_enough():
    heading = "Material,γ_unsat [kN/m³],γ_sat [kN/m³],E′ [kPa],c_ref [kPa],φ′ [°],k_x [m/s],k_y [m/s],λ*,κ*\n"
    (layer,) = layers_of(heading + "Soft clay,15,16,2000,5,22,2e-9,1e-9,0.1,0.02")
    assert layer["compression_index"] / (1 + layer["void_ratio"]) == pytest.approx(0.1 * log(10), rel=1e-5)
    assert [layer[key] for key in ("unit_weight", "youngs_modulus", "cohesion", "kh", "kv")] == [
        16,
        2000,
        5,
        2e-9,
        1e-9,
    ]


@pytest.mark.parametrize(
    ("text", "refusal"),
    [
        ("Lapisan;γ (kN/m3);cu (kPa);Su (kPa)\nLempung;15;20;25", "“cu .*” could each be read as undrained strength"),
        ("Lapisan;γ (kN/m3);k\nLempung;15;0,001", "“k” has no unit"),
        ("Lapisan;γ (kN/m3);cu (kN/m3)\nLempung;15;20", "C2.*not a unit that converts to kPa"),
        ("Lapisan;γ (kN/m3);cu (kip/yd2)\nLempung;15;20", "not a unit that converts to kPa"),
        ("Lapisan;γ (kN/m3);cu (kPa)\nLempung;1,5;20", "outside the range"),
        ("Lapisan;Kedalaman;Tebal;γ\nLempung;0-4;5;15", "is 5 m thick, but its depths give 4 m"),
        ("Lapisan;Kedalaman;γ\nLempung;0-4;15\nPasir;6-9;19", "starts at 6 m, but what lies over it ends at 4 m"),
        ("Lapisan;γunsat;γsat\nLempung;17;15", "17, but .* 15"),
        ("Lapisan;e0;Cc;λ*\nLempung;2;0,3;0,15", "0.3, but its λ\\* gives 1.036"),
        ("Lapisan;γ;φ\nTimbunan 1;18;30\nTimbunan 2;19;35", "could each be read as new fill"),
        ("Nama;Alamat\nA;1", "No table of soil parameters"),
    ],
)
def test_a_table_that_is_unclear_or_disagrees_with_itself_is_refused(text, refusal):
    with pytest.raises(InputError, match=refusal):
        drafted(text)


def test_a_mapping_answers_the_questions():
    answers = {"Su (kPa)": Answer("unread"), "k": Answer(unit="cm/s"), "A": Answer("peat")}
    (layer,) = layers_of("Lapisan;γ (kN/m3);cu (kPa);Su (kPa);k\nA;11;20;25;0,001", answers)
    assert (layer["soil"], layer["undrained_strength"], layer["kh"]) == ("peat", 20, 1e-5)


def test_a_pasted_table_completes_an_imported_model(tmp_path, monkeypatch, capsys):
    model, first, second = tmp_path / "road.gsz", tmp_path / "first.xlsx", tmp_path / "second.json"
    model.write_bytes(zipped(road_parts()))
    main(["import", str(model), "-o", str(first)])
    pasted = "Lapisan\tcu (kPa)\te0\tCc\nLempung lunak\t18\t2\t0,8\nGambut\t8\t6\t3\n"
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(pasted.encode())))
    assert main(["import", "-", "--like", str(first), "-o", str(second), "--lang", "en"]) == 0
    (layer,) = json.loads(second.read_text())["sections"][0]["ground"]["layers"]
    assert (layer["base"], layer["undrained_strength"], layer["compression_index"]) == (-10, 18, 0.8)
    printed = capsys.readouterr().out
    assert "undrained strength was 20, and is now 18" in printed
    assert "“Gambut” is the name of no layer" in printed
