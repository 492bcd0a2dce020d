"""A treatment has only the effects that it names. These made-up ones act on 10 m of clay under 36 kPa."""

from dataclasses import dataclass, replace

import designs
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.effects import CreepReduction, Reach, Stiffening
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.section.built import earthwork
from kokoh.calc.settlement.consolidation import creep_per_cycle
from kokoh.calc.treatments.protocol import Treatment
from kokoh.checker import prepare

CLAY = """no drains; project.scope = [stability, settlement]; project.repair_cost = greater; project.uncertainty = low;
layer 1.undrained_strength = 3; layer 1.cv = 200; layer 1.void_ratio = 1.5;
layer 1.secondary_compression_index = 0.02"""
STRAIN = 36 / 1000
CREEP_STRAIN = 0.02 / (1 + 1.5)


@dataclass
class MadeUp(Treatment):
    """It lies under the whole fill, down to a depth."""

    depth: float

    def reach(self, calc):
        shape = calc[earthwork]
        return Reach(shape.extent(None, None), shape.ground, shape.tips(self.depth, None))

    def is_in(self, section):
        return True

    def drawing(self, calc):
        return ()

    def quantity(self, calc):
        return self.depth


@dataclass
class Stiffer(MadeUp):
    times: float

    def stiffening(self, calc):
        yield Stiffening(self.reach(calc), lambda modulus: self.times * modulus)


@dataclass
class LessCreep(MadeUp):
    share_left: float

    def creep_reduction(self, calc):
        yield CreepReduction(self.reach(calc), self.share_left)


def evaluation_with(*treatments, change=""):
    case = prepare(designs.wide_fill(CLAY, change)).case(0)
    return replace(case, design=replace(case.design, treatments=treatments)).evaluation(cautious=False)


def figure(evaluation, value_id):
    return CalculatedFacts(evaluation.calc).fact(value_id).value


@pytest.mark.parametrize(
    ("treatments", "settlement"),
    [
        ([], STRAIN * 10),
        ([Stiffer(depth=10, times=4)], STRAIN * 10 / 4),
        ([Stiffer(depth=6, times=3)], STRAIN * (6 / 3 + 4)),
        ([Stiffer(depth=6, times=3), Stiffer(depth=4, times=2)], STRAIN * (4 / 6 + 2 / 3 + 4)),
        ([Stiffer(depth=4, times=2), Stiffer(depth=6, times=3)], STRAIN * (4 / 6 + 2 / 3 + 4)),
        ([LessCreep(depth=6, share_left=0)], STRAIN * 10),
    ],
)
def test_stiffened_ground_settles_by_its_modulus_and_two_stiffenings_compound(treatments, settlement):
    evaluation = evaluation_with(*treatments)
    assert figure(evaluation, "settlement_primary") == approx(settlement, rel=0.002)
    assert figure(evaluation, "settlement_untreated") == approx(STRAIN * 10, rel=0.002)


@pytest.mark.parametrize(
    ("treatments", "creeping_thickness"),
    [
        ([Stiffer(depth=10, times=4)], 10),
        ([Stiffer(depth=10, times=4), LessCreep(depth=6, share_left=0.5)], 6 * 0.5 + 4),
        ([LessCreep(depth=6, share_left=0.5), LessCreep(depth=4, share_left=0.2)], 4 * 0.1 + 2 * 0.5 + 4),
    ],
)
def test_ground_creeps_less_only_where_a_treatment_says_so(treatments, creeping_thickness):
    assert evaluation_with(*treatments).calc[creep_per_cycle].sum() == approx(CREEP_STRAIN * creeping_thickness)


def test_the_creep_of_stiffened_ground_counts_in_its_total():
    evaluation = evaluation_with(Stiffer(depth=10, times=4))
    assert figure(evaluation, "settlement_total") > STRAIN * 10 / 4 + CREEP_STRAIN * 10


def test_stiffened_ground_is_still_checked_in_bearing():
    """The base is 308 m wide, and carries 36 kPa over a mean width of 304 m and 15 kPa over the road.

    With no stages, the clay gains no strength.
    """
    check = evaluation_with(Stiffer(depth=10, times=4), change="no embankment.stages").check("bm.base_bearing")
    pressure = (36 * 304 + 15 * 300) / 308
    assert check.provided == approx((4.14 + 0.5 * 308 / 10) * 3 / pressure, rel=0.002)
    assert (check.status, check.required) == ("review", 1.5)
