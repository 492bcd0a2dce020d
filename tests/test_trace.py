"""A printed formula must give its value, and an error must never become a number."""

import math

import designs
import pytest

from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest, ln, sqrt
from kokoh.checker import prepare
from kokoh.review.margins import margins_of
from kokoh.schemas.problems import path_of

FUNCTIONS = {"__builtins__": {}, "ln": math.log, "min": min, "max": max, "abs": abs} | {
    name: getattr(math, name)
    for name in ["pi", "sqrt", "log10", "exp", "sin", "cos", "tan", "acos", "atan", "radians", "degrees"]
}
a, b, c = Expr(2.0, "a"), Expr(3.0, "b"), Expr(4.0, "c.1")


@pytest.mark.parametrize(
    ("expr", "formula", "value"),
    [
        (a * (b + c), "a * (b + c[1])", 14),
        (a - (b - c), "a - (b - c[1])", 3),
        (a - b - c, "a - b - c[1]", -5),
        (a / (b * c), "a / (b * c[1])", 1 / 6),
        ((a**b) ** a, "(a ** b) ** a", 64),
        ((1 - a) ** 2, "(1 - a) ** 2", 1),
        (largest(a, sqrt(c) + 1), "max(a, sqrt(c[1]) + 1)", 3),
    ],
)
def test_brackets_are_printed_where_they_matter(expr, formula, value):
    assert expr.formula() == formula
    assert eval(expr.substitution(), FUNCTIONS) == expr.value == pytest.approx(value)


def test_small_and_negative_numbers_keep_their_signs():
    assert (Expr(3.3e-5, "k") * Expr(-2.0, "x") ** 2).substitution() == "3.3e-05 * (-2) ** 2"


def test_a_small_difference_gets_the_digits_that_it_needs():
    assert (Expr(1.000021, "x") - Expr(1.00001, "y")).substitution() == "1.000021 - 1.00001"


@pytest.mark.parametrize("expr", [a / (b - 3), ln(a - 2), sqrt(a - b), Expr(1e200) * 1e200])
def test_arithmetic_with_no_answer_is_a_gap(expr):
    with pytest.raises(MissingError):
        _ = (expr + 1).value


def test_gaps_gather_every_missing_input():
    assert (Expr(Missing(("x",)), "x") * a + Expr(Missing(("y",)), "y")).outcome.paths == ("x", "y")


@pytest.mark.parametrize(
    "design",
    [
        designs.columns(),
        designs.preload("project.scope = [settlement, investigation]"),
        designs.annex(
            "project.scope = [columns]", "columns.depth = 6", "layer 1.strength_gradient = 2", "ground.water_table = -1"
        ),
        designs.annex(
            "project.scope = [columns]", "columns.centre = {pattern: triangular, spacing: 2}", "layer 2.cohesion = 5"
        ),
        designs.annex(
            "project.scope = [columns]", "layer 1.soil = peat", "columns.mixing = dry", "columns.walls.width = 9"
        ),
    ],
)
def test_every_substitution_gives_its_value_back(design):
    values = designs.checked(design).sections[0].values
    substituted = {key: value for key, value in values.items() if value.substitution}
    assert len(substituted) > 15
    for key, value in substituted.items():
        assert eval(value.substitution, FUNCTIONS) == pytest.approx(value.value, rel=1e-3, abs=1e-9), key
    assert all(value.source and set(value.inputs) <= values.keys() for value in values.values())
    assert all(value.path or value.substitution or value.method for value in values.values())


def figures_in(data, at=()):
    if isinstance(data, float):
        yield at, data
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from figures_in(value, (*at, key))
    elif isinstance(data, tuple | list) and data and isinstance(data[0], dict):
        for index, value in enumerate(data):
            yield from figures_in(value, (*at, index))


def paths_behind(values, key):
    seen, waiting = set(), [key]
    while waiting:
        waiting += [] if (key := waiting.pop()) in seen else values[key].inputs
        seen.add(key)
    return {values[value_id].path for value_id in seen}


SURCHARGED_BERM = """embankment.berm = {height: 1, width: 4}; layer 2.strength_gain_ratio = 0.2;
    no project.investigation; loads = [{from: -9, to: -3, pressure: 5}]"""


@pytest.mark.parametrize(
    "design",
    [
        designs.preload(SURCHARGED_BERM, "project.scope = [settlement]"),
        designs.riverbank("project.scope = [columns, settlement]"),
    ],
    ids=["drains", "columns"],
)
def test_whatever_moves_a_value_is_in_its_trace(design):
    values, case, moved = designs.checked(design).sections[0].values, prepare(design).case(0), 0
    keys = [key for key in values if not key.startswith(("fs_", "kh_critical", "height_one_go"))]

    def figures(varied):
        facts = CalculatedFacts(varied.evaluation().calc)
        return {key: facts.fact(key).value for key in keys}

    before = figures(case)
    for location, figure in figures_in(case.section.model_dump(by_alias=True)):
        if other := case.proposal({location: 0.97 * figure}):
            for key in (
                key for key, value in figures(other).items() if value not in (None, pytest.approx(before[key]))
            ):
                assert path_of(("sections", 0, *location)) in paths_behind(values, key), key
                moved += 1
    assert moved > 200


@pytest.mark.slow
def test_whatever_moves_the_factor_of_safety_is_in_its_trace_and_its_margins():
    design = designs.preload(SURCHARGED_BERM, "project.scope = [stability]", "embankment.stages[0].end = 20")
    case, values = prepare(design).case(0), designs.checked(design).sections[0].values
    evaluation = case.evaluation()

    def slope_of(moved):
        return moved.evaluation().calc[in_service].digest

    moving = {
        path_of(("sections", 0, *location))
        for location, figure in figures_in(case.section.model_dump(by_alias=True))
        if (other := case.proposal({location: 0.97 * figure})) and slope_of(other) != slope_of(case)
    }
    assert {f"sections[0].{path}" for path in ("embankment.berm.width", "drains.spacing")} < moving
    assert moving <= paths_behind(values, "fs_slope")
    assert moving <= {margin.path for margin in margins_of(evaluation, evaluation.check("sni.slope_stability"))}
