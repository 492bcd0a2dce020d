"""Designers' models become sections, and the designer's own factor is audited."""

import json
from math import atan, cos, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from slope_models import (
    CLAY,
    FILL,
    LAID,
    MATERIALS,
    arc,
    data_points,
    geostudio_parts,
    road_parts,
    slide_parts,
    zipped,
)

import kokoh
from kokoh.cli import main
from kokoh.draft.imported.importing import imported
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import Answer, FileMapping
from kokoh.schemas.lines import Polyline
from kokoh.schemas.problems import InputError
from kokoh.schemas.shape import layer_bases


def drafted(parts, answers=None, fill=()):
    name = "model.slim" if "a.sli" in parts else "model.gsz"
    mapping = FileMapping({name: {part: Answer(role) for part, role in (answers or {}).items()}})
    return imported(name, zipped(parts), Accounts(mapping), "en", fill_names=fill)


def section_of(parts, **options):
    return drafted(parts, **options).data["sections"][0]


@pytest.fixture
def checked(tmp_path):
    def check(draft, scope="materials"):
        draft.data["project"] |= {"scope": [scope], "road_class": "III"}
        path = tmp_path / "design.json"
        path.write_text(json.dumps(draft.data))
        return kokoh.check(path).sections[0]

    return check


# Fredlund and Krahn (1977), case 1, in feet and pounds. Their "Janbu's simplified" includes f₀.
@pytest.mark.parametrize(
    ("method", "published"),
    [
        ("ordinary/fellenius", 1.928),
        ("bishop simplified", 2.080),
        ("janbu corrected", 2.041),
        ("spencer", 2.073),
        ("gle/morgenstern-price", 2.076),
    ],
)
def test_each_method_gives_the_published_factor(checked, method, published):
    polygons = [[(0, 0), (140, 0), (140, 20), (60, 60), (0, 60)], [(140, 0), (180, 0), (180, 20), (140, 20)]]
    parts = slide_parts(
        {"Clay = type: 0 c: 600 phi: 20 uw: 120": polygons},
        settings={"units": "imperial", "gammaw": 62.4},
        minima=[(120, 90, 80, published, method)],
        surface=arc((120, 90), 80, 120 - sqrt(5500), 120 + sqrt(1500)),
    )
    (claim,) = checked(drafted(parts)).claims
    assert claim.claimed == published
    assert claim.computed == pytest.approx(published, rel=0.01)


@pytest.mark.parametrize("method", ["janbu simplified", "spencer", "gle/morgenstern-price"])
def test_a_wedge_in_an_earthquake_has_the_factor_of_statics(checked, method):
    polygons = [[(0, 0), (0, -5), (20, -5), (20, 0)], [(5, 0), (20, 0), (20, 5), (10, 5)]]
    parts = slide_parts(
        {"Clay = type: 0 c: 8 phi: 20 uw: 20": polygons},
        settings={"seismic": 0.1},
        minima=[(0, 20, 0, 1.0, method)],
        surface=[(5, 0), (15, 5)],
    )
    weight, angle = 20 * 5 * 5 / 2, atan(0.5)
    resisting = 8 * sqrt(125) + weight * (cos(angle) - 0.1 * sin(angle)) * tan(radians(20))
    (claim,) = checked(drafted(parts)).claims
    assert claim.computed == pytest.approx(resisting / (weight * (sin(angle) + 0.1 * cos(angle))), rel=1e-3)
    assert claim.judged_id == "fs_seismic"


def test_a_surface_that_ends_at_the_foot_of_a_wall_is_solved(checked):
    polygons = [[(0, 0), (0, -5), (20, -5), (20, 0)], [(10, 0), (20, 0), (20, 4), (10, 4)]]
    minima = [(0, 20, 0, 1.0, "janbu simplified")]
    parts = slide_parts({"Clay = type: 1 c: 30 uw: 20": polygons}, minima=minima, surface=[(10, 0), (14, 4)])
    (claim,) = checked(drafted(parts)).claims
    assert claim.computed == pytest.approx(4 * 30 / (20 * 4), rel=2e-3)


@pytest.mark.parametrize(("is_active", "expected"), [(True, "active"), (False, "passive")])
def test_reinforcement_counts_as_the_designer_counted_it(checked, is_active, expected):
    materials = MATERIALS | {"Timbunan": ("UndrainedPhiZero", {"UnitWeight": 18, "Cohesion": 20})}
    parts = road_parts(LAID, materials)
    if not is_active:
        parts["road.xml"] = parts["road.xml"].replace("<Tensile>", "<FofSDependent>true</FofSDependent><Tensile>")
    # Moments about (10, 6) on a circle of 10 m. The clay's weight is symmetric about the centre.
    entry = 10 - sqrt(96)
    xs = np.linspace(entry, 14, 20001)
    thickness = np.minimum(4, (14 - xs) / 2) - np.maximum(0, 6 - np.sqrt(100 - (xs - 10) ** 2))
    driving = np.trapezoid(18 * thickness * (10 - xs), xs) + 15 * (5 - entry) * (10 - (5 + entry) / 2)
    resisting = 20 * 10 * 10 * (pi - np.arcsin(0.2) - np.arcsin(0.6))
    pull = 50 * 5.5
    factors = {"active": resisting / (driving - pull), "passive": (resisting + pull) / driving}
    (claim,) = checked(drafted(parts)).claims
    assert claim.computed == pytest.approx(factors[expected], rel=3e-3)


def test_an_embankment_comes_across_whole():
    section = section_of(road_parts(LAID + '<Seismic Horizontal="0.15" Vertical="" />'))
    assert section["embankment"] == {
        "outline": [[-14, 0], [-6, 4], [6, 4], [14, 0]],
        "fill": {"unit_weight": 18, "friction_angle": 30, "cohesion": 5},
        "surcharge": 15,
        "road": [-5, 5],
    }
    assert section["ground"] == {
        "surface": [[-30, 0], [30, 0]],
        "water_table": [[-30, -1], [30, -1]],
        "layers": [{"name": "Lempung lunak", "soil": "clay", "base": -10, "unit_weight": 15, "undrained_strength": 20}],
    }
    assert section["reinforcement"] == [
        {"name": "Geotekstil", "level": 0.5, "from": -13, "to": 13, "design_strength": 50}
    ]
    assert section["seismic"] == {"kh": 0.15}
    surface = {"centre": [10, 6], "radius": 10, "method": "bishop", "kh": 0.15, "active_reinforcement": True}
    assert section["slip_surface"] == surface
    assert section["claims"] == {"fs_given_method": "1.500"}
    assert "not_represented" not in section


def test_each_slope_analysis_is_a_section_with_its_own_regions_and_results():
    analyses = [
        {"name": "SLOPE/W 1", "result": (1.2, (10, 6), 10, [])},
        {"name": "Before", "uses": {2: 2}},
        {"name": "Seepage", "kind": "SEEP/W"},
    ]
    built, before = drafted(geostudio_parts([FILL, CLAY], MATERIALS, analyses)).data["sections"]
    assert built["claims"] == {"fs_given_method": "1.200"}
    assert "embankment" not in before
    assert "claims" not in before
    assert any("holds no results" in item for item in before["to_confirm"])


def test_a_project_of_2012_is_read():
    parts = road_parts()
    renames = {
        "<Geometries><Geometry>": "<GeometryItems>",
        "</Geometry></Geometries>": "</GeometryItems>",
        'GeometryUsesMaterial ID="Regions-': 'RegionUsesMaterial ID="',
        " Entry=": " UsesID=",
        "StabilityItem": "SlopeItem",
        "PiezometricSurface": "PiezometricLine",
        "WaterItem": "Other",
    }
    for new, old in renames.items():
        parts["road.xml"] = parts["road.xml"].replace(new, old)
    assert section_of(parts) == section_of(road_parts())


def test_half_an_embankment_is_mirrored():
    half = [[(0, 0), (14, 0), (6, 4), (0, 4)], [(0, 0), (0, -10), (30, -10), (30, 0)]]
    points = [(0, -1), (30, -1), (0, 4.5), (5, 4.5), (0, 0.5), (13, 0.5)]
    section = section_of(road_parts(LAID, regions=half, points=points))
    whole = section_of(road_parts(LAID))
    assert [section[part] for part in ("embankment", "ground", "reinforcement")] == [
        whole[part] for part in ("embankment", "ground", "reinforcement")
    ]
    assert any("mirrored about x = 0" in item for item in section["to_confirm"])


def test_a_pavement_on_the_fill_is_a_zone_and_a_wedge_in_it_is_named():
    materials = MATERIALS | {"Agregat": ("MohrCoulomb", {"UnitWeight": 22, "PhiPrime": 40})}
    level = [[(-14, 0), (14, 0), (7, 3.5), (-7, 3.5)], CLAY, [(-7, 3.5), (7, 3.5), (6, 4), (-6, 4)]]
    (zone,) = section_of(road_parts(materials=materials, regions=level))["embankment"]["zones"]
    assert (zone["base"], zone["top"], zone["unit_weight"]) == (3.5, 4, 22)
    wedge = [[(-14, 0), (14, 0), (-6, 4)], CLAY, [(-6, 4), (14, 0), (6, 4)]]
    section = section_of(road_parts(materials=materials, regions=wedge))
    assert section["not_represented"] == ["the shape of “Agregat” within the fill"]


@pytest.mark.parametrize("seed", range(8))
def test_any_patchwork_of_soils_keeps_its_soil_at_every_point(seed):
    random = np.random.default_rng(seed)
    xs = np.arange(7) * 5.0
    levels = -np.cumsum(random.uniform(0.5, 2, (6, 7)), axis=0).round(2)
    weights = random.integers(14, 18, (5, 6))
    regions = {}
    for (row, column), weight in np.ndenumerate(weights):
        corners = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)]
        polygon = [(float(xs[j]), float(levels[i, j])) for i, j in corners]
        regions.setdefault(f"Clay {weight} = type: 1 c: 20 uw: {weight}", []).append(polygon)
    draft = drafted(slide_parts(regions))
    ground = draft.data["sections"][0]["ground"]
    given = [layer["base"] for layer in ground["layers"]]
    lines = [(None, tuple(map(tuple, base)) if isinstance(base, list) else base) for base in given]
    bases = layer_bases(Polyline.through(ground["surface"]), lines)
    for (row, column), weight in np.ndenumerate(weights):
        x, y = xs[column] + 2.5, levels[row : row + 2, column : column + 2].mean()
        assert (
            next(layer for layer, base in zip(ground["layers"], bases, strict=True) if base(x) < y)["unit_weight"]
            == weight
        )
    assert not [decision for decision in draft.decisions if "mend" in decision.en]


UNNAMED = {"A": MATERIALS["Timbunan"], "B": MATERIALS["Lempung lunak"]}


def test_the_fill_is_asked_for_where_no_name_says_it():
    section = section_of(road_parts(materials=UNNAMED))
    assert "embankment" not in section
    assert section["to_confirm"][0].startswith("which material is the new fill")
    assert section_of(road_parts(materials=UNNAMED), fill=["a"])["embankment"]["fill"]["unit_weight"] == 18
    answered = section_of(road_parts(materials=UNNAMED), answers={"A": "fill", "B": "peat"})
    assert answered["ground"]["layers"][0]["soil"] == "peat"
    assert "to_confirm" not in answered
    assert not any(
        "new fill" in item for item in section_of(road_parts(materials=UNNAMED), fill=["none"])["to_confirm"]
    )
    with pytest.raises(InputError, match="no material “C”"):
        drafted(road_parts(materials=UNNAMED), fill=["C"])


CRACK = (
    f"<TensionCrack><TensionOption>Line</TensionOption><PctFilledWithWater>1</PctFilledWithWater>{data_points(5, 6)}"
)


@pytest.mark.parametrize(
    ("parts", "named"),
    [
        (road_parts('<Seismic Horizontal="0.1" Vertical="0.05" />'), "vertical seismic"),
        (road_parts(water="Parent"), "SEEP/W"),
        (road_parts(water="Ru"), "“Ru”"),
        (road_parts("<Control><DesignFactorID>1</DesignFactorID></Control>"), "partial factors"),
        (road_parts("<WeakSurfaces><WeakSurface /></WeakSurfaces>"), "WeakSurfaces"),
        (road_parts(CRACK + "</TensionCrack>"), "water in the tension crack"),
        (road_parts(LAID.replace('Point2Id="6"', 'Point2Id="4"')), "not level"),
        (road_parts(LAID.replace('Reinforcement="1"', 'Reinforcement="7"')), "no geosynthetic"),
        (road_parts(materials=MATERIALS | {"Lempung lunak": ("SHANSEP", {"UnitWeight": 15})}), "SHANSEP"),
        (road_parts(regions=[FILL, [(x, y - 1) for x, y in CLAY]]), "a void"),
        (slide_parts({"Clay = type: 0 c: 5 phi: 20 uw: 18 withru: 1": [CLAY]}), "r_u"),
        (slide_parts({"Clay = type: 8 uw: 18": [CLAY]}), "Slide type 8"),
        (slide_parts({"Clay = type: 1 c: 5 uw: 18": [CLAY]}, {"design_selection": 2}), "partial factors"),
        (slide_parts({"Clay = type: 1 c: 5 uw: 18": [CLAY]}, blocks={"piezos": ["1 vertices: [1,4]"]}), "piezometric"),
        (slide_parts({"Clay = type: 1 c: 5 uw: 18": [CLAY]}, blocks={"forces": ["1 type: 1 angle: 300"]}), "vertical"),
    ],
)
def test_what_a_section_cannot_hold_is_named(parts, named):
    assert [item for item in section_of(parts)["not_represented"] if named in item]


def test_a_section_that_lacks_part_of_the_model_neither_passes_nor_fails(checked):
    section = checked(drafted(road_parts("<Piles><Pile /></Piles>")), scope="stability")
    assert section.verdict == "incomplete"
    (check,) = [check for check in section.checks if check.id == "project.import"]
    assert check.status == "incomplete"
    assert "Piles" in check.message.en
    assert section.claims[0].judged is None
    assert section.claims[0].computed > 0


def test_slide_loads_supports_and_tonnes():
    regions = {"Fill = type: 0 c: 0.5 phi: 30 uw: 1.8": [FILL], "Peat = type: 1 ctype: 1 c: 1 dc: 0.1 uw: 1.1": [CLAY]}
    blocks = {
        "forces": [
            "1 type: 0 x1: 5 y1: 4 x2: 0 y2: 4 angle: 270 load: 1.5 load2: 1.5",
            "2 type: 0 x1: 0 y1: 4 x2: -5 y2: 4 angle: 270 load: 1.5 load2: 1.5",
            "3 type: 1 x1: 20 y1: 0 angle: 270 load: 1",
        ],
        "anchor types": ["anchor1 = type: 4 fa: 1 ts: 10 cov_perc: 50"],
        "anchors": ["1 x1: -13 y1: 0.5 x2: 13 y2: 0.5 material: anchor1"],
    }
    section = section_of(slide_parts(regions, {"gammaw": 1}, blocks))
    tonne = 9.80665
    assert section["embankment"]["road"] == [-5, 5]
    assert section["embankment"]["surcharge"] == pytest.approx(1.5 * tonne, rel=1e-5)
    assert section["loads"] == [pytest.approx({"from": 19.95, "to": 20.05, "pressure": 10 * tonne})]
    assert section["reinforcement"][0]["design_strength"] == pytest.approx(5 * tonne, rel=1e-5)
    (peat,) = section["ground"]["layers"]
    assert (peat["soil"], peat["undrained_strength"], peat["strength_gradient"]) == ("peat", tonne, 0.980665)


def test_a_model_that_disagrees_with_itself_is_refused_with_both_figures():
    clay = {"Clay = type: 1 c: 20 uw: 18": [CLAY]}
    with pytest.raises(InputError, match=r"units are “metric”, but its water weighs 62\.4"):
        drafted(slide_parts(clay, {"gammaw": 62.4}))
    stale = slide_parts(clay, minima=[(0, 9, 0, 2, "spencer")], surface=[(-4, 0), (0, -2), (4, 0)], area=12)
    with pytest.raises(InputError, match=r"as 12 m², but the model's ground gives 8 m²"):
        drafted(stale)


def test_the_user_chooses_among_slides_methods():
    minima = [(0, 3, 5, 1.4, "bishop simplified"), (0, 3, 5, 1.3, "janbu simplified")]
    parts = slide_parts({"Clay = type: 1 c: 20 uw: 18": [CLAY]}, minima=minima)
    assert section_of(parts)["claims"] == {"fs_given_method": "1.400"}
    assert section_of(parts, answers={"method": "janbu simplified"})["slip_surface"]["method"] == "janbu"


def test_the_command_writes_a_workbook_whose_report_sets_three_factors_side_by_side(tmp_path, capsys):
    model, design, report = tmp_path / "road.gsz", tmp_path / "design.xlsx", tmp_path / "report.html"
    model.write_bytes(zipped(road_parts(LAID)))
    assert main(["import", str(model), "-o", str(design), "--format", "json", "--lang", "en"]) == 0
    (account,) = json.loads(capsys.readouterr().out)["accounts"]
    assert {entry["name"]: entry["read_as"] for entry in account["entries"]}["Timbunan"] == "fill"
    main(["check", str(design), "-o", str(report), "--format", "json", "--lang", "en", "--no-remedies"])
    (section,) = json.loads(capsys.readouterr().out)["sections"]
    (claim,) = section["claims"]
    assert claim["claimed"] == 1.5
    assert claim["judged"] == section["values"]["fs_slope"]["value"] < claim["computed"]
    assert "The factor that Kokoh judges, from its own search, is" in report.read_text()
