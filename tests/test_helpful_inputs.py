"""No figure buys a pass: each numeric field is moved as far as the schema allows, in designs that fail."""

import copy
from functools import cache

import designs
import pytest

from kokoh import InputError
from kokoh.checker import Options, prepare, run
from kokoh.evaluation import registry_with
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import leaves, put, slots

CHOICES = {
    "Embankment": "height crest_width side_slope outline",
    "Berm": "height width",
    "Stage": "start end height thickness",
    "Filling": "lift rate thickness start",
    "Pavement": "day",
    "Columns": "depth tip_level from to diameter mixing_end",
    "Centre": "spacing angle area_ratio",
    "Walls": "width overlap_ratio spacing area_ratio",
    "Drains": "depth tip_level from to width thickness diameter discharge_capacity",
    "Vacuum": "start end ramp",
    "Geosynthetic": "level from to ultimate_strength",
    "FillZone": "base top from to compressive_strength",
    "Piles": """diameter count depth tip_level from to spacing_across spacing_along wall_thickness shear_capacity
        cap_diameter""",
    "Replacement": "depth from to side_slope",
    "RetainingWall": "x height embedment base_width top_width toe_length base_thickness outline",
    "StoneColumns": "diameter depth tip_level from to",
    "Mix": "water_cement_ratio curing_temperature test_ages",
}
"""What is built. It may mend a design, since it is what a design is."""
RECORDS = {
    "Submission": "format",
    "Point": "station depth",
    "Section": "station",
    "Seismic": "return_period",
    "SlipSurface": "axis kh",
    "Plate": "x",
    "PlateReading": "day settlement fill_height",
    "CoreTest": "depth age strength",
    "Ground": "surface flood_level",
    "Layer": """spt_n cone_resistance shear_wave_velocity liquid_limit plasticity_index water_content fines ph
        sulfate temperature""",
}
"""What was surveyed or tested. The other figures are held against these, and the report shows them."""
GUARDED = {
    "Project": """construction_period design_life max_settlement max_residual_settlement max_lateral_movement
        max_seismic_displacement""",
    "Fill": "unit_weight friction_angle cohesion youngs_modulus poisson_ratio kv",
    "Embankment": "road surcharge tension_crack",
    "Section": "tension_crack",
    "Load": "from to pressure day",
    "Pavement": "pressure",
    "Ground": "water_table",
    "Layer": """thickness base unit_weight undrained_strength strength_gradient strength_gain_ratio friction_angle
        cohesion constrained_modulus void_ratio compression_index recompression_index preconsolidation_pressure ocr
        secondary_compression_index cv ch kh kv sublayers youngs_modulus poisson_ratio""",
    "Columns": "strength curing_time strength_cov exceedance_probability",
    "Drains": "spacing smear_ratio permeability_ratio",
    "Seismic": "pga kh magnitude",
    "Vacuum": "pressure",
    "Piles": "moment_capacity bending_strength axial_capacity",
    "Geosynthetic": "interaction design_strength",
    "Reduction": "installation creep durability",
    "FillZone": "unit_weight friction_angle cohesion",
    "NewFill": "unit_weight friction_angle cohesion youngs_modulus poisson_ratio kv",
    "StoneColumns": "spacing friction_angle unit_weight stress_ratio smear_ratio permeability_ratio permeability",
    "RetainingWall": "unit_weight base_friction_angle passive_depth",
    "SlipSurface": "points centre radius",
}
"""Beyond its usual range, each must end in something other than a plain pass."""
ALL_USUAL = {"Columns.strength_cov", "Columns.exceedance_probability"}
"""The schema admits only the range of Table 9."""
USUAL_ENDS = {("project", "construction_period"): 1826, ("drains", "spacing"): 0.8, ("seismic", "pga"): 0.02}
"""These may mend a design within their usual range."""
USUAL_ENDS[0, "cv"] = 19.95 / 2  # The edge of the soft clay's band is half its s_u at mid-layer.


def named(table):
    return {f"{model}.{key}" for model, keys in table.items() for key in keys.split()}


def numeric_fields(model=Submission):
    for key, slot in slots(model).items():
        if slot.model:
            yield from numeric_fields(slot.model)
        elif slot.quantity or slot.unit:
            yield f"{model.__name__}.{key}", slot


def test_every_numeric_field_says_whether_it_is_a_choice_a_record_or_guarded():
    kinds = [named(table) for table in (CHOICES, RECORDS, GUARDED)]
    assert {name: sum(name in kind for kind in kinds) for name, _ in numeric_fields()} == dict.fromkeys(
        set.union(*kinds), 1
    )


MIX = "project.mix = {cement: portland, water_cement_ratio: 1, curing_temperature: 21, test_ages: [7, 28]}"
TESTED = "; ".join(f"layer {n}.{key}" for n in (1, 2) for key in ("ph = 7", "sulfate = 100", "temperature = 27"))
SURCHARGED = """embankment.stages = [
    {start: 0, end: 20, height: 1.5}, {start: 120, end: 140, height: 3}, {start: 400, end: 410, height: 2.2}]"""
FAILING = {
    "slides": lambda: designs.drained_clay(
        SURCHARGED, "embankment.height = 2.2; embankment.surcharge = 60; layer 1.ocr = 1.9"
    ),
    "settles": lambda: designs.drained_clay(
        SURCHARGED, "embankment.height = 2.2; drains.spacing = 3; layer 1.ocr = 1.9; drains.discharge_capacity = 100"
    ),
    "is treated in every way": lambda: designs.drained_clay(
        SURCHARGED,
        "embankment.height = 2.2; embankment.surcharge = 100; layer 1.ocr = 1.9; ground.flood_level = 0",
        "vacuum = {pressure: 60, start: 0, end: 100}; drains.depth = 8",
        "replacement = {depth: 1, fill: {unit_weight: 18, friction_angle: 32, cohesion: 1}}",
        "embankment.zones = [{kind: foam_mortar, base: 1, top: 1.5, unit_weight: 6, friction_angle: 30, cohesion: 10}]",
        "reinforcement = [{level: 0.2, ultimate_strength: 100}]",
        "reinforcement[0].reduction = {installation: 1.2, creep: 2, durability: 1.2}",
    ),
    "is filled in lifts": lambda: designs.drained_clay(
        "embankment.stages = []; embankment.height = 2.2; drains.spacing = 3; layer 1.ocr = 1.9",
        "embankment.filling = {lift: 1.5, rate: 0.2, thickness: 2.8}; embankment.pavement = {pressure: 10, day: 150}",
        "loads = [{from: 12, to: 14, pressure: 5, day: 150}]",
    ),
    "crushes": lambda: designs.clay_on_columns(MIX, TESTED, "columns.centre.spacing = 2.9"),
    "floats": lambda: designs.clay_on_columns(MIX, TESTED, "columns.depth = 7; project.max_residual_settlement = 0.05"),
    "shakes": lambda: designs.clay_on_columns(MIX, TESTED, "seismic.pga = 0.6; layer 1.undrained_strength = 9"),
}
SLOW = ("is treated in every way", "settles")


def logged(design):
    base = float(design["sections"][0]["ground"]["layers"][0]["thickness"])
    rows = [f"{z + 0.5};2;clay" if z + 0.5 < base else f"{z + 0.5};35;sand" for z in range(32)]
    return {"log.csv": "\n".join(["Point;BH-1", "STA;1+000", "MAT (m);0.5", "Depth (m);N-SPT;Description", *rows])}


@cache
def failing(name):
    design = FAILING[name]()
    prepared = prepare(designs.with_logs(design, logged(design)), Options(remedies=False))
    result = run(prepared)
    failed = [check.id for check in result.sections[0].checks if check.status == "fail"]
    assert failed
    assert all(check.status != "incomplete" for check in result.sections[0].checks)
    return design, prepared.submission, failed


def is_plain_pass(source, failed):
    """The checks that failed come first, since most moves leave them failing."""
    try:
        case = prepare(source, Options(remedies=False)).case(0)
    except InputError:
        return False
    evaluation = case.evaluation()
    order = ["project.parameters", *failed, *case.rule_ids]
    return all(evaluation.check(key).status in ("pass", "advisory", "not_applicable") for key in order)


@pytest.mark.parametrize("name", [pytest.param(name, marks=[pytest.mark.slow] * (name in SLOW)) for name in FAILING])
def test_no_guarded_figure_mends_a_failing_design(name):
    design, submission, failed = failing(name)
    guarded = {slot for key, slot in numeric_fields() if key in named(GUARDED) - ALL_USUAL}
    bought = []
    for location, slot, _ in leaves(submission):
        quantity = slot.quantity
        ends = {"higher": [quantity.high], "lower": [quantity.low]} if slot in guarded and quantity else None
        for end in ends.get(quantity.favourable, [quantity.low, quantity.high]) if ends else ():
            put(moved := copy.deepcopy(design), location, end)
            if is_plain_pass(designs.with_logs(moved, logged(design)), failed):
                put(moved, location, USUAL_ENDS.get(location[-2:], end))
                is_usual = location[-2:] in USUAL_ENDS and is_plain_pass(
                    designs.with_logs(moved, logged(design)), failed
                )
                bought += [] if is_usual else [(location, end)]
    assert bought == []


def test_every_review_says_what_would_settle_it():
    book = registry_with()
    rules = [rule for ((_, rule),) in book.rules.values()]
    sources = [
        *(rule for rule in rules if rule.otherwise == "review"),
        *(exception for rule in rules for exception in rule.exceptions if exception.status == "review"),
        *(caveat for caveat in book.caveats.values() if caveat.status == "review"),
        *book.tolerances.values(),
    ]
    assert [source for source in sources if not source.settled_by] == []
