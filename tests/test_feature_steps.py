"""The steps of the features that are written in sentences."""

import re
from dataclasses import dataclass, field

import designs
import pytest
from plain_words import LAYER_FIELDS, LISTS, OUTCOMES, suppose
from pytest_bdd import given, parsers, scenarios, step, then

from kokoh.checker import Options, prepare, run
from kokoh.evaluation import registry_with
from kokoh.schemas.numbers import Reading
from kokoh.schemas.walk import put

scenarios("trust.feature", "plausibility.feature", "treatments.feature", "fem.feature", "measurements.feature")
scenarios("walls.feature", "stone_columns.feature", "piles.feature", "verdicts.feature")

ROADS = {
    "the road on soft clay": designs.soft_clay,
    "the road over drains": designs.drained_clay,
    "the road on columns": designs.clay_on_columns,
    "the district road on cerucuk": designs.district_road,
    "the road on cerucuk": designs.on_cerucuk,
    "the road on capped piles": designs.on_capped_piles,
    "the road behind a cantilever wall": designs.walled,
    "the road behind reinforced soil": designs.reinforced_wall,
    "the road on stone columns": designs.clay_on_stone,
    "the low fill on firm clay": designs.low_fill,
    "the slope of Griffiths and Lane": designs.griffiths_lane,
}
RULES = {rule.title.en: rule for ((_, rule),) in registry_with().rules.values()}


@dataclass
class Story:
    design: dict
    logs: dict = field(default_factory=dict)
    check: object = None
    cautious: bool = True

    @property
    def section(self):
        return self.design["sections"][0]

    def prepared(self):
        return prepare(designs.with_logs(self.design, self.logs) if self.logs else self.design, Options(remedies=False))


def rows_of(table):
    return [{key: cell for key, cell in zip(table[0], row, strict=True) if cell} for row in table[1:]]


def about(figure):
    reading = Reading(figure)
    return pytest.approx(reading.number, abs=max(0.015 * abs(reading.number), reading.last_digit))


@given(parsers.re(f"(?P<name>{'|'.join(ROADS)})"), target_fixture="story")
def road(name):
    return Story(ROADS[name]())


@step(parsers.re(r"(?P<clause>(?!the log at|the fill is drawn)the .+? (?:is|are) (?!placed in).+)"))
@step(parsers.re("(?P<clause>there are no stages)"))
def stated(story, clause):
    suppose(story.design, clause)


@step(parsers.re(r"(?P<height>[\d.]+) m of fill is placed in (?P<days>\d+) days"))
def one_stage(story, height, days):
    story.section["embankment"] |= {"height": height, "stages": [{"start": 0, "end": days, "height": height}]}


@step(parsers.re("the fill is placed in these stages"))
def stages(story, datatable):
    placed = [dict(zip(("start", "end", "height"), row, strict=True)) for row in datatable[1:]]
    story.section["embankment"] |= {"height": placed[-1]["height"], "stages": placed}


@step(parsers.re("the fill is drawn as (?P<points>.+)"))
def drawn(story, points):
    kept = {key: story.section["embankment"][key] for key in ("surcharge", "fill")}
    story.section["embankment"] = kept | {"outline": points}


@step(parsers.re(r"a load of (?P<pressure>\d+) kPa stands (?:on the crest|from (?P<start>\d+) to (?P<end>\d+) m)"))
def load_on_the_crest(story, pressure, start, end):
    story.section["loads"] = [{"from": start or 5, "to": end or 27, "pressure": pressure}]


@step(parsers.re(r"(?P<count>\d+) cores at (?P<depth>\d+) m give (?P<strength>\d+) kPa"))
def cores_at(story, count, depth, strength):
    tests = [{"id": f"K-{n}", "depth": depth, "age": 28, "strength": strength} for n in range(int(count))]
    story.section["columns"].setdefault("tests", []).extend(tests)


@step("its inputs are taken as submitted")
def as_submitted(story):
    story.cautious = False


@step("finite elements are asked for")
def with_elements(story):
    story.section["finite_elements"] = True


@step(
    parsers.re(
        r"a plate heads for (?P<final>[\d.]+) m, halving what is left every (?P<half>\d+) days, until day (?P<last>\d+)"
    )
)
def plate(story, final, half, last):
    days = [*range(0, int(last), 5), int(last)]
    height = story.section["embankment"]["height"]
    readings = [
        {"day": day, "settlement": float(final) * (1 - 0.5 ** (day / int(half))), "fill_height": height} for day in days
    ]
    story.section["monitoring"] = {"plates": [{"id": "SP-1", "readings": readings}]}


@step(parsers.re(r"its readings start on day (?P<first>\d+)"))
def late_start(story, first):
    (plate,) = story.section["monitoring"]["plates"]
    plate["readings"] = [reading for reading in plate["readings"] if reading["day"] >= int(first)]


@step(parsers.re(r"the fill over it stands (?P<height>[\d.]+) m high"))
def fill_over_the_plate(story, height):
    for reading in story.section["monitoring"]["plates"][0]["readings"]:
        reading["fill_height"] = height


@step(parsers.re(r"cores down one column give (?P<strengths>[\d, ]+) kPa at (?P<age>\d+) days"))
def cores(story, strengths, age):
    tests = [
        {"id": "K-1", "depth": n / 2, "age": age, "strength": int(strength)}
        for n, strength in enumerate(strengths.split(","))
    ]
    story.section["columns"]["tests"] = tests


@step(parsers.re(r"it stands at x = (?P<x>\d+) m"))
def plate_at(story, x):
    story.section["monitoring"]["plates"][0]["x"] = x


@step(parsers.re(r"the drains stand from (?P<start>-?\d+) to (?P<end>\d+) m"))
def drains_between(story, start, end):
    story.section["drains"] |= {"from": start, "to": end}


@then(parsers.re(r'(?:with (?P<topic>\w+) in scope, )?the site is told "(?P<words>.+)"'))
def told(story, topic, words):
    story.design["project"]["scope"] = [topic or "construction"]
    assert words in run(story.prepared()).sections[0].paving.sentence.en


@step(parsers.re("the layers are"))
def layers(story, datatable):
    rows = rows_of(datatable)
    story.section["ground"]["layers"] = [
        {LAYER_FIELDS[key.lower()][0]: cell for key, cell in row.items()} for row in rows
    ]


@step(parsers.re(f"(?P<name>{'|'.join(LISTS)}):"))
def listed(story, name, datatable):
    at, fields = LISTS[name]
    items = [{} for _ in datatable[1:]]
    for item, row in zip(items, rows_of(datatable), strict=True):
        for key, cell in row.items():
            put(item, fields[key.lower()], cell)
    put(story.section, at, items)


@step(parsers.re(r"(?P<depth>[\d.]+) m of ground is replaced by sand of (?P<weight>[\d.]+) kN/m³"))
def replaced(story, depth, weight):
    story.section["replacement"] = {"depth": depth, "fill": {"unit_weight": weight, "friction_angle": 33}}


@step(parsers.re(r"a vacuum of (?P<pressure>\d+) kPa is held from day (?P<start>\d+) to day (?P<end>\d+)"))
def vacuum(story, pressure, start, end):
    story.section["vacuum"] = {"pressure": pressure, "start": start, "end": end}


@step(parsers.re("there is no embankment, and the ground falls (?P<fall>[0-9]+) m in (?P<run>[0-9]+) m"))
def natural_slope(story, fall, run):
    del story.section["embankment"]
    story.section["ground"]["surface"] = [[0, 0], [run, fall]]


@step(parsers.re(r"(?P<count>\d+) films? of sand, (?P<thickness>[\d.]+) m thick, cuts? the clay"))
def films(story, count, thickness):
    (clay, sand), parts = story.section["ground"]["layers"], int(count) + 1
    film = {"soil": "sand", "thickness": thickness, "unit_weight": 18, "friction_angle": 30}
    story.section["ground"]["layers"] = [*([clay | {"thickness": 9 / parts}, film] * parts)[:-1], sand]


@step(parsers.re(r"(?P<thickness>\d+) m of sand with N = (?P<blows>\d+) lies under the clay"))
def loose_sand(story, thickness, blows):
    loose = {"soil": "sand", "thickness": thickness, "unit_weight": 18, "friction_angle": 30, "spt_n": blows}
    story.section["ground"]["layers"].insert(1, loose)


@step(parsers.re(r"a load of (?P<pressure>\d+) kPa stands beyond each toe"))
def loads(story, pressure):
    story.section["loads"] = [{"from": x, "to": x + 25, "pressure": pressure} for x in (-25, 32)]


@step(
    parsers.re(
        r"the log at (?P<station>\S+) has (?P<soil>\w+) with N = (?P<blows>\d+) down to (?P<depth>[\d.]+) m, then sand"
    )
)
def log(story, station, soil, blows, depth):
    name = f"BH-{len(story.logs) + 1}"
    rows = [f"{z + 0.5};{blows};{soil}" if z + 0.5 < float(depth) else f"{z + 0.5};35;sand" for z in range(32)]
    story.logs[f"{name}.csv"] = "\n".join(
        [f"Point;{name}", f"STA;{station}", "MAT (m);0.5", "Depth (m);N-SPT;Description", *rows]
    )


@step(parsers.re("the investigation points are"))
def points(story, datatable):
    listed = [{"id": f"P{n}", "station": at, "depth": depth} for n, (at, depth) in enumerate(datatable[1:])]
    story.design["project"]["investigation"] = {"points": listed}


@step(parsers.re(r"a second section stands at (?P<station>\S+)"))
def second_section(story, station):
    story.design["sections"].append(story.section | {"id": "B", "station": station})


@then(parsers.re(rf'"(?P<title>.+)" (?P<outcome>{"|".join(OUTCOMES)})(?: at about (?P<figure>[\d.]+).*)?'))
def outcome_of(story, title, outcome, figure):
    rule = RULES[title]
    if rule.level == "project":
        story.design["project"]["scope"] = [rule.topic]
        story.check = next(check for check in run(story.prepared()).checks if check.id == rule.id)
    else:
        case = story.prepared().case(0)
        assert rule.id in (*case.rule_ids, *case.second_opinions)
        story.check = case.evaluation(cautious=story.cautious).check(rule.id)
    assert story.check.status == OUTCOMES[outcome], story.check.message
    assert figure is None or story.check.provided == about(figure)
    assert outcome != "is for review" or "What would settle it" in story.check.message.en
    assert bool(story.check.action) == (story.check.status in ("fail", "review", "incomplete"))


@then(parsers.re(r'"(?P<title>.+)" is not checked for want of (?P<wanted>.+)'))
def not_checked(story, title, wanted):
    check = story.prepared().case(0).evaluation().check(RULES[title].id)
    assert (check.status, check.wants.en) == ("not_applicable", wanted)


@then(parsers.re(r"it needs about (?P<figure>[\d.]+).*"))
def required(story, figure):
    assert story.check.required == about(figure)


@then(parsers.re(r"on the cautious side it (?P<verb>is|needs) about (?P<figure>[\d.]+).*"))
def cautiously(story, verb, figure):
    sides = re.search(r"On the cautious side it is ([\d.]+)[^,]*, against ([\d.]*\d)", story.check.message.en)
    assert float(sides[1 if verb == "is" else 2]) == about(figure)


@then(parsers.re(r'it says "(?P<words>.+)"'))
def says(story, words):
    assert words in story.check.message.en


@then(parsers.re(r"(?P<value_id>\S+) comes to about (?P<figure>[\d.]+).*"))
def comes_to(story, value_id, figure):
    assert run(story.prepared()).sections[0].values[value_id].value == about(figure)
