"""The words of the features: fields go by their names in the workbook, and checks by their titles in the report."""

from kokoh.schemas.submission import FillZone, Geosynthetic, Layer, Project, Section
from kokoh.schemas.walk import plain_leaves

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
    "these sheets": (("reinforcement",), _by_name(Geosynthetic)),
    "these zones": (("embankment", "zones"), _by_name(FillZone)),
}


def location(name, layer=None):
    if layer:
        return ("sections", 0, "ground", "layers", int(layer) - 1, *LAYER_FIELDS[name.lower()])
    return FIELDS[name.lower()]
