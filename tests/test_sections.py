"""Drawn sections: published slopes, what must not matter, bad lines, and every way in and out."""

import copy
import io

import designs
import numpy as np
import pytest
from openpyxl import load_workbook
from pytest import approx  # noqa: PT013

from kokoh import InputError
from kokoh.checker import prepare
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.review.revisions import difference


def natural(surface, water, *layers, **more):
    """A layer is its base, unit weight, cohesion and friction angle."""

    def layer(base, weight, cohesion, friction):
        strength = {"cohesion": cohesion, "friction_angle": friction} if friction else {"undrained_strength": cohesion}
        return {"soil": "sand" if friction else "clay", "base": base, "unit_weight": weight} | strength

    design = designs.slope("no embankment")
    design["sections"][0] |= {
        "ground": {"surface": surface, "water_table": water, "layers": [layer(*properties) for properties in layers]}
    }
    design["sections"][0] |= more
    return designs.values(design)


ACADS_1 = [[20, 25], [30, 25], [40, 27]]
CHEN = [[0, 20], [55, 20], [75, 30], [95, 40], [100, 40]]
PUBLISHED = {
    "ACADS 1(c)": (
        1.375,
        [[20, 25], [30, 25], [50, 35], [70, 35]],
        100,
        ([*ACADS_1, [50, 29], [54, 31], [70, 31]], 19.5, 0, 38),
        ([*ACADS_1, [52, 24], [70, 24]], 19.5, 5.3, 23),
        (20, 19.5, 7.2, 20),
    ),
    "Arai and Tagyo 3": (
        1.118,
        [[0, 15], [18, 15], [48, 35], [66, 35]],
        [[0, 15], [18, 15], [30, 23], [48, 29], [66, 32]],
        (0, 18.82, 41.65, 15),
    ),
}


@pytest.mark.parametrize("slope", PUBLISHED.values(), ids=PUBLISHED)
def test_published_circles_on_drawn_ground(slope):
    found = natural(*slope[1:])
    assert found["fs_circular"] == approx(slope[0], rel=0.01)
    assert found["fs_slope"] <= found["fs_circular"]


def test_the_james_bay_dike_slides_on_a_surface_far_below_its_circle():
    """Slide2's circle has 1.464. A lower circle is no error, so the bound is one-sided."""
    found = natural(
        [[-17, 31], [40, 31], [58, 25], [114, 25], [132, 19], [168, 19]],
        100,
        *((19, 20, 0, 30), (15, 20, 41, 0), (7, 18.8, 34.5, 0), (0, 20.3, 31.2, 0)),
    )
    assert 0.96 * 1.464 < found["fs_circular"] < 1.464
    assert found["fs_slope"] < 0.85 * found["fs_circular"]


def test_acads_3_follows_its_seam():
    firm = (18.84, 28.5, 20)
    found = natural(
        [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]],
        [[20, 26.5], [84, 26.5]],
        *((27, *firm), (26.5, 18.84, 0, 10), (20, *firm)),
        slip_surface={"points": [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]]},
    )
    assert found["fs_given"] == approx(1.277, rel=0.01)
    assert 0.96 * 1.246 < found["fs_slope"] < 1.246


def test_chen_and_shao_s_dipping_seam():
    water = [*CHEN, [190, 55], [240, 55]]
    found = natural(
        [*CHEN, [145, 70], [240, 70]],
        water,
        (water, 20, 9.8, 35),
        ([*CHEN[:3], [240, 30]], 19, 58.8, 25),
        ([[0, 0.5], [150, 15.5], [240, 16.5]], 21.5, 19.8, 30),
        ([[0, 0], [150, 15], [240, 16]], 21.5, 9.8, 16),
    )
    assert found["fs_slope"] == approx(1.01, rel=0.015)


def redrawn(design, line, level=lambda y: y):
    design = copy.deepcopy(design)
    section = design["sections"][0]
    ground = section["ground"]
    places = [(section["embankment"], "outline"), (ground, "surface"), (ground, "water_table")]
    for holder, key in (*places, (section["columns"], "tip_level"), *((layer, "base") for layer in ground["layers"])):
        given = holder[key]
        holder[key] = line(np.array(given, float)).round(9).tolist() if isinstance(given, list) else level(float(given))
    return design


def halved(points):
    return np.insert(points, range(1, len(points)), (points[1:] + points[:-1]) / 2, axis=0)


@pytest.fixture(scope="module")
def riverbank():
    return designs.checked(designs.riverbank())


@pytest.mark.parametrize(
    "change",
    [(lambda points: points * [-1, 1],), (lambda points: np.add(points, [900.25, 310]), lambda y: y + 310), (halved,)],
    ids=["mirrored", "on another datum", "with more points"],
)
def test_how_a_section_is_drawn_does_not_matter(riverbank, change):
    other = designs.checked(redrawn(designs.riverbank(), *change)).sections[0]
    expected = {
        check.id: (check.status, approx(check.utilisation or 0, rel=0.005)) for check in riverbank.sections[0].checks
    }
    assert {check.id: (check.status, check.utilisation or 0) for check in other.checks} == expected


@pytest.mark.parametrize("design", [designs.columns, designs.preload])
def test_a_section_by_height_and_its_drawing_agree(design):
    drawn = design()
    embankment = drawn["sections"][0]["embankment"]
    height, crest, slope = (float(embankment.pop(key)) for key in ("height", "crest_width", "side_slope"))
    berm = embankment.pop("berm", {"height": 0, "width": 0})
    low, ledge = float(berm["height"]), float(berm["width"])
    left = list(
        dict.fromkeys([(0, 0), (low * slope, low), (low * slope + ledge, low), (height * slope + ledge, height)])
    )
    embankment["outline"] = [*left, *((2 * left[-1][0] + crest - x, y) for x, y in reversed(left))]
    first, second = (
        {check.id: check.utilisation or 0 for check in designs.checked(variant).sections[0].checks}
        for variant in (design(), drawn)
    )
    del first["project.road"], second["project.road"]  # It applies only to an outline.
    assert second == {key: approx(value, rel=0.005) for key, value in first.items()}


def test_the_river_s_side_governs_and_the_example_passes(riverbank):
    section = riverbank.sections[0]
    assert riverbank.verdict == "pass"
    assert section.values["fs_slope"].value == section.values["fs_right"].value < section.values["fs_left"].value


@pytest.mark.parametrize(
    ("change", "path", "said"),
    [
        ("ground.surface[3] = [2, 11]", "ground.surface[3]", "4"),
        ("ground.surface[1] = [2, many]", "ground.surface[1]", "many"),
        ("ground.surface[1] = [2]", "ground.surface[1]", "2"),
        ("embankment.outline[4] = [14.2, 13]", "embankment.outline[4]", "Point 5"),
        ("embankment.height = 3", "embankment", "outline"),
        ("embankment.road = [40, 50]", "embankment.road", "-13.4"),
        ("columns.tip_level = 14", "columns.tip_level", "level, not a depth"),
        ("layer 3.base = -9000", "ground", "5"),
        (f"ground.surface = {[[x, 12] for x in range(501)]}", "ground.surface", "500"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_line_is_refused_at_its_point(change, path, said):
    with pytest.raises(InputError) as refused:
        prepare(designs.riverbank(change))
    problem = refused.value.problems[0]
    assert problem.path.startswith(f"sections[0].{path}")
    assert said in problem.message.en


WITH_LOADS = "loads = [{from: -30, to: -20, pressure: 8}]; embankment.road = [-7, 7]"


@pytest.mark.parametrize(("suffix", "language"), [(".xlsx", "en"), (".xlsx", "id"), (".yaml", "en"), (".json", "en")])
def test_lines_survive_every_format(suffix, language):
    design = designs.riverbank(WITH_LOADS)
    again = prepare(Source(f"design{suffix}", written(design, suffix, language)))
    assert again.submission == prepare(design).submission


def test_a_bad_point_in_the_workbook_is_named_by_its_cell():
    book, content = load_workbook(io.BytesIO(written(designs.riverbank(), ".xlsx", "en"))), io.BytesIO()
    cell = next(cell for row in book["Lines"].iter_rows() for cell in row if cell.value == 31)
    cell.value = 3
    book.save(content)
    with pytest.raises(InputError) as refused:
        prepare(Source("design.xlsx", content.getvalue()))
    assert f"Lines!A{cell.row}" in str(refused.value)


def test_a_revision_names_the_point_that_moved(riverbank):
    deeper = designs.checked(designs.riverbank("ground.surface[4] = [31, 8.2]"))
    (change,) = difference(riverbank, deeper).inputs
    assert change.path == "sections[0].ground.surface[4]"


def test_a_remedy_on_a_drawn_section_works():
    short = "project.scope = [stability]; columns.tip_level = 9; no embankment.stages"
    check = next(
        check for check in designs.checked(designs.riverbank(short), remedies=True).sections[0].checks if check.remedies
    )
    assert "sections[0].columns.tip_level" in [remedy.path for remedy in check.remedies]
    for remedy in check.remedies:
        mended = designs.riverbank(short, f"{remedy.path.removeprefix('sections[0].')} = {remedy.to}")
        assert designs.check_of(mended, check.id).status != "fail"


def test_a_claim_on_one_side_is_held_against_that_side(riverbank):
    left = round(riverbank.sections[0].values["fs_left"].value, 2)
    design = designs.riverbank(f"project.scope = [stability]; claims = {{fs_left: {left}, fs_right: {left}}}")
    assert [claim.agrees for claim in designs.checked(design).sections[0].claims] == [True, False]
