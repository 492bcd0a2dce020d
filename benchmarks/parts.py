"""What settlement, the workbook reader and remedies cost, each against a check.

usage: python benchmarks/parts.py
"""

from common import best_of, example, road

from kokoh.calc.slope.search import search
from kokoh.calc.slope.surface import Slide
from kokoh.calc.stability.slopes import bare_slope
from kokoh.checker import Options, prepare, run
from kokoh.intake.source import Source
from kokoh.intake.writing import starter, written


def thirty_layers():
    design = example("preload")
    section = design["sections"][0]
    _, clay, sand = section["ground"]["layers"]
    section["ground"]["layers"] = [
        sand | {"thickness": 0.3} if n % 6 == 5 else clay | {"thickness": 0.7, "cv": 1 + n % 4} for n in range(30)
    ]
    section["embankment"]["stages"] = [
        {"start": 40 * n, "end": 40 * n + 10, "height": 0.32 * (n + 1)} for n in range(10)
    ]
    design["project"]["scope"] = ["settlement"]
    return prepare(design)


def checking(design, remedies=False):
    prepared = prepare(design, Options(remedies=remedies))
    return best_of(3, lambda: run(prepared))


deep = thirty_layers()
slope = bare_slope(deep.case(0).evaluation().calc, None)
settlement = best_of(5, lambda: deep.case(0).evaluation().checks())
one_search = best_of(3, lambda: search(Slide(slope, 1), True))
print(f"settlement of 30 layers and 10 stages / one search of them: {settlement / one_search:.2f}")

long_road = road(200)
for number, section in enumerate(long_road["sections"]):
    section["ground"]["layers"] = [
        layer | {"unit_weight": 15 + number / 100} for layer in starter("en")["sections"][0]["ground"]["layers"]
    ]
workbook = Source("road.xlsx", written(long_road, ".xlsx", "id"))
reading = best_of(3, lambda: prepare(workbook))
print(f"reading 200 sections with 200 profiles / checking two: {reading / (2 * checking(starter('en'))):.2f}")

for scope in (["columns", "stability"], ["columns"]):
    failing = example("annex")
    failing["sections"][0]["embankment"]["surcharge"], failing["project"]["scope"] = 15, scope
    print(f"remedies / the check, for {scope}: {checking(failing, remedies=True) / checking(failing) - 1:.1f}")
