"""Logs as they are once read, and a section beside them."""

from dataclasses import replace

import designs

from kokoh.calc.site.logs import interpreted
from kokoh.calc.tracing.values import DECLARED
from kokoh.checker import prepare
from kokoh.evaluation import registry_with
from kokoh.investigation import Investigated
from kokoh.schemas.site import SitePoint

PARAMETERS = registry_with().criteria({}).parameters
BASE = designs.slope("project.scope = [investigation]; station = 1300")


def log(name="A", station=1300, spt=(), cpt=(), soils=(), **more):
    """`spt` and `cpt` are readings by depth, and `soils` are (top, bottom, soil)."""
    spt, cpt = dict(spt), dict(cpt)
    point = SitePoint(
        **{"id": name, "kind": "borehole", "file": "a.csv", "station": station, "depth": max([0, *spt, *cpt])} | more,
        spt=[{"depth": z, "n": None if n == "R" else n, "refusal": n == "R"} for z, n in spt.items()],
        cpt=[{"depth": z, "qc": qc, "fs": qc / 100} for z, qc in cpt.items()],
        strata=[{"top": top, "bottom": bottom, "soil": soil, "description": ""} for top, bottom, soil in soils],
    )
    return interpreted(point, PARAMETERS)


def layer(soil, thickness, su=None, **more):
    return {"soil": soil, "thickness": thickness, "unit_weight": 17, "undrained_strength": su} | more


def section(*layers, water=0.7, **more):
    return BASE["sections"][0] | {"ground": {"water_table": water, "layers": list(layers)}} | more


def prepared(sections, logs):
    return replace(prepare(BASE | {"sections": sections}), site=Investigated(tuple(logs)))


def calc(*layers, logs=(), **more):
    return prepared([section(*layers, **more)], logs).case(0).evaluation().calc


def entry(calc, name, number=None):
    node = DECLARED[name]
    return (calc.at(node.per[0], number) if number else calc).entry(node)


def value(calc, name, number=None):
    """None where there is none."""
    found = entry(calc, name, number)
    return found.outcome if found.is_known else None
