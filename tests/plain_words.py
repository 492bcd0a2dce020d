"""The words of the features: fields go by their names in the workbook, and checks by their titles in the report."""

import re

from kokoh.intake.yaml_reader import read_yaml
from kokoh.schemas.submission import Layer, Point, Project, Section, Stage
from kokoh.schemas.treatments.piles import Piles
from kokoh.schemas.treatments.reinforcement import Geosynthetic
from kokoh.schemas.treatments.retaining_walls import RetainingWall
from kokoh.schemas.treatments.zones import FillZone
from kokoh.schemas.walk import plain_leaves, put, value_at

OUTCOMES = {
    "passes": "pass",
    "fails": "fail",
    "is for review": "review",
    "is incomplete": "incomplete",
    "is an advisory": "advisory",
    "does not apply": "not_applicable",
}


def _by_name(model, *at):
    return {slot.label.name.en.lower(): (*at, *location) for location, slot in plain_leaves(model)}


FIELDS = _by_name(Project, "project") | _by_name(Section, "sections", 0)
LAYER_FIELDS = _by_name(Layer)
LISTS = {
    "these reinforcement layers": (("reinforcement",), _by_name(Geosynthetic)),
    "these retaining walls": (("retaining_walls",), _by_name(RetainingWall)),
    "these zones": (("embankment", "zones"), _by_name(FillZone)),
}
SECTION = ("sections", 0)
ITEMS = {
    "layer": ((*SECTION, "ground", "layers"), LAYER_FIELDS),
    "pile group": ((*SECTION, "piles"), _by_name(Piles)),
    "retaining wall": ((*SECTION, "retaining_walls"), _by_name(RetainingWall)),
    "reinforcement layer": ((*SECTION, "reinforcement"), _by_name(Geosynthetic)),
    "stage": ((*SECTION, "embankment", "stages"), _by_name(Stage)),
    "point": (("project", "investigation", "points"), _by_name(Point)),
}
PARTS = {
    "there are no columns": (*SECTION, "columns"),
    "there are no walls": (*SECTION, "columns", "walls"),
    "there are no stages": (*SECTION, "embankment", "stages"),
    "there is no layer 2": (*SECTION, "ground", "layers", 1),
    "nothing is said of the earthquake": (*SECTION, "seismic"),
    "there is no investigation": ("project", "investigation"),
    "there is no mix design": ("project", "mix"),
}
FIELD = rf"the (?P<name>.+?)(?: of (?P<item>{'|'.join(ITEMS)}) (?P<number>\d+))?"


def location(name, item=None, number=None):
    return (*ITEMS[item][0], int(number) - 1, *ITEMS[item][1][name.lower()]) if item else FIELDS[name.lower()]


def suppose(design, clause):
    """Makes one clause true of a design."""
    section = design["sections"][0]
    if (found := re.fullmatch(f"{FIELD} (?:is|are) left out", clause)) or clause in PARTS:
        *holder, key = location(**found.groupdict()) if found else PARTS[clause]
        del value_at(design, holder)[key]
    elif found := re.fullmatch(r"(\d+) m of clay of (\d+) kPa lies underneath", clause):
        layer = {"soil": "clay", "thickness": found[1], "unit_weight": 15, "undrained_strength": found[2]}
        section["ground"]["layers"].append(layer)
    elif found := re.fullmatch(r"the designer claims (\S+) = (.+)", clause):
        section["claims"] = {found[1]: found[2]}
    elif found := re.fullmatch(r"the designer's surface runs through (.+)", clause):
        section["slip_surface"] = {"points": read_yaml(found[1]).data}
    elif found := re.fullmatch(r"([\d.]+) m is placed in (\d+) days and cut back on day (\d+)", clause):
        last = {"start": found[3], "end": found[3], "height": section["embankment"]["height"]}
        section["embankment"]["stages"] = [{"start": 0, "end": found[2], "height": found[1]}, last]
    else:
        parts = re.fullmatch(f"{FIELD} (?:is|are) (?P<value>.+)", clause).groupdict()
        value = parts.pop("value").replace("declared in full", "true")
        put(design, location(**parts), read_yaml(value).data if value.startswith(("[", "true")) else value)
