"""YAML and JSON: every error at once, each at its line, and no silent loss."""

import json

import designs
import pytest

from kokoh import InputError
from kokoh.checker import fingerprint, prepare
from kokoh.intake.source import Source
from kokoh.schemas import limits

ANNEX = (designs.EXAMPLES / "annex.yaml").read_text(encoding="utf-8")


def understood(text, name="design.yaml"):
    return prepare(Source(name, text if isinstance(text, bytes) else text.encode()))


def problems(source):
    with pytest.raises(InputError) as refused:
        prepare(source) if isinstance(source, dict | Source) else understood(source)
    return refused.value.problems


def line_of(words):
    return ANNEX[: ANNEX.index(words)].count("\n") + 1


def test_errors_in_fields_across_fields_and_in_claims_come_in_one_answer():
    text = (
        ANNEX.replace("crest_width", "crest_widht")
        .replace("19.6", "1.96")
        .replace("depth: 7.6", "depth: 20")
        .replace("q_toe", "qtoe")
    )
    found = {problem.path.removeprefix("sections[0]."): problem for problem in problems(text)}
    assert {path: problem.line for path, problem in found.items()} == {
        "embankment.crest_width": line_of("embankment:"),
        "embankment.crest_widht": line_of("crest_width"),
        "embankment.fill.unit_weight": line_of("19.6"),
        "columns.depth": line_of("depth: 7.6"),
        "claims.qtoe": line_of("q_toe"),
    }
    assert "`crest_width`" in found["embankment.crest_widht"].message.id
    assert "`q_toe`" in found["claims.qtoe"].message.en


@pytest.mark.parametrize(
    ("change", "path"),
    [
        ("columns.depth = 17.6", "columns.depth"),
        ("columns.centre = {pattern: square, spacing: [2, 0.8]}", "columns.centre.spacing"),
        ("columns.centre = {pattern: triangular, spacing: 1, angle: 40}", "columns.centre.spacing"),
        ("columns.centre.spacing = 2", "columns.centre.area_ratio"),
        ("columns.centre.area_ratio = 0.8", "columns.centre.area_ratio"),
        ("columns.centre.angle = 60", "columns.centre.angle"),
        ("no columns.walls.area_ratio", "columns.walls.spacing"),
        ("no columns.walls.area_ratio; columns.walls.spacing = 0.8", "columns.walls.spacing"),
        ("columns.walls.width = 19.81", "columns.walls.width"),
        ("columns.strength_cov = 0.61", "columns.strength_cov"),
        ("embankment.berm = {height: 5.2, width: 3}", "embankment.berm.height"),
        ("embankment.tension_crack = 5.3", "embankment.tension_crack"),
        ("ground.water_table = -6", "ground.water_table"),
        ("embankment.stages = [{start: 9, end: 5, height: 5.2}]", "embankment.stages[0].end"),
        (
            "embankment.stages = [{start: 0, end: 9, height: 2}, {start: 8, end: 20, height: 5.2}]",
            "embankment.stages[1].start",
        ),
        ("embankment.stages = [{start: 0, end: 9, height: 5}]", "embankment.stages[0].height"),
        (
            "embankment.stages = [{start: 0, end: 9, height: 14}, {start: 9, end: 9, height: 5.2}]",
            "embankment.stages[0].height",
        ),
        ("drains = {pattern: square, spacing: 1, depth: 18, diameter: 0.05}", "drains.depth"),
        ("drains = {pattern: square, spacing: 1, depth: 7, width: 0.1}", "drains.thickness"),
        (
            "drains = {pattern: square, spacing: 1, depth: 7, diameter: 0.05, smear_ratio: 2}",
            "drains.permeability_ratio",
        ),
        ("layer 1.compression_index = 0.5", "ground.layers[0].compression_index"),
        ("layer 2.strength_gradient = 1", "ground.layers[1].undrained_strength"),
        ("layer 1.liquid_limit = 40; layer 1.plasticity_index = 41", "ground.layers[0].plasticity_index"),
        ("seismic = {pga: 0.3, waived: no money}", "seismic.waived"),
        ("slip_surface = {points: [[0, 0], [5, -2], [4, 5]]}", "slip_surface.points"),
        ("slip_surface = {centre: [0, 9]}", "slip_surface.radius"),
        ("claims = {q_toe: 4 m}", "claims.q_toe"),
        ("ground.layers = []", "ground.layers"),
    ],
)
def test_an_impossible_design_is_refused_at_its_field(change, path):
    assert [problem.path for problem in problems(designs.annex(change))] == [f"sections[0].{path}"]


def test_two_sections_may_not_share_an_id():
    design = designs.annex()
    assert problems(design | {"sections": design["sections"] * 2})[0].path == "sections[1].id"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_any_usual_encoding_gives_the_same_design(encoding):
    text = ANNEX.replace("friction_angle: 35", "friction_angle: 35°").replace("\n", "\r\n")
    assert understood(text.encode(encoding)).submission == understood(ANNEX).submission


def test_yaml_scalars_are_those_of_version_1_2():
    text = (
        ANNEX.replace("side_slope: 1.5", "side_slope: 1:2")
        .replace("1198", "1.198, kh: 1e-7")
        .replace("id: lampiran", "id: 1.10")
    )
    prepared = understood(text.replace("name: Pasir padat", "name: no"))
    section = prepared.submission.sections[0]
    assert (section.id, section.embankment.side_slope, section.ground.layers[1].name) == ("1.10", 2, "no")
    assert (section.ground.layers[0].constrained_modulus, section.ground.layers[0].kh) == (1198, 1e-7)
    assert prepared.typed == {
        "sections[0].embankment.side_slope": "1:2",
        "sections[0].ground.layers[0].constrained_modulus": "1.198",
    }


def test_sections_can_share_by_anchor():
    text = ANNEX.replace("  - id: lampiran", "  - &first\n    id: lampiran") + "  - {<<: *first, id: second}\n"
    first, second = understood(text).submission.sections
    assert (second.id, second.columns) == ("second", first.columns)


def test_json_has_the_same_fingerprint_as_yaml():
    assert fingerprint(understood(json.dumps(designs.annex()), "a.json").submission) == fingerprint(
        prepare(designs.annex()).submission
    )


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("a.yaml", ANNEX.replace("      height: 5.2", "      height: 5.2\n      height: 3"), "given twice"),
        ("a.json", json.dumps(designs.annex()).replace('"height"', '"height": 9, "height"'), "given twice"),
        ("a.yaml", ANNEX.replace("thickness: 7.6", "thickness: 7,6"), "decimal comma"),
        ("a.yaml", ANNEX + "---\nformat: 1\n", "second document"),
        ("a.yaml", "a: [1\nb: 2", "not valid YAML"),
        ("a.json", '{"format": 1,}', "not valid JSON"),
        ("a.json", json.dumps(designs.annex()).replace("5.2", "NaN"), "not a number"),
        ("a.yaml", "# nothing", "empty"),
        ("a.yaml", "just words", "Keys with their values"),
        ("a.yaml", "\0\1\2 binary", "not a text file"),
        ("a.yaml", "[" * 500 + "]" * 500, "nested more than"),
        ("a.json", "[" * 100_000, "nested more than"),
        (
            "a.yaml",
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
            "more than 1000000 values",
        ),
        ("a.yaml", "#" * (limits.FILE_BYTES + 1), "over 20 MB"),
        ("a.json", json.dumps({"sections": [{}] * (limits.SECTIONS + 1)}), "The limit is 2000"),
        ("a.yaml", "points: [" + "1," * (limits.ITEMS + 1) + "]", "more than 5000 items"),
        ("a.json", json.dumps(dict.fromkeys(range(limits.ITEMS + 1))), "more than 5000 items"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_file_is_refused_with_its_cause(name, text, said):
    assert any(said in problem.message.en for problem in problems(Source(name, text.encode())))


def test_a_named_file_is_read_only_from_the_submission_s_own_folder(tmp_path):
    log = (designs.EXAMPLES / "site" / "BH-1.csv").read_bytes()
    (tmp_path / "design").mkdir()
    (tmp_path / "outside.csv").write_bytes(log)
    (tmp_path / "design" / "inside.csv").write_bytes(log)
    (tmp_path / "design" / "link.csv").symlink_to(tmp_path / "outside.csv")

    def naming(name):
        design = designs.annex()
        design["project"]["investigation"] = {"files": [name]}
        return Source("a.json", json.dumps(design).encode(), (tmp_path / "design").resolve())

    assert prepare(naming("inside.csv")).site.points[0].station == 12340
    for name in ("../outside.csv", str(tmp_path / "outside.csv"), "link.csv", "absent.csv"):
        assert [problem.path for problem in problems(naming(name))] == ["project.investigation.files[0]"]
