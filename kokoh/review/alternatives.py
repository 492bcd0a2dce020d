"""The usual ways to build one section on soft ground, each at any size. `comparing.py` finds the size that passes."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from math import ceil
from typing import Any

import numpy as np

from kokoh.calc.design import parameter
from kokoh.calc.section.built import cross_section, main_profile
from kokoh.evaluation import Case
from kokoh.schemas.geometry_checks import shape_of
from kokoh.schemas.lines import Polyline, zeros_of
from kokoh.schemas.shape import Shape
from kokoh.schemas.text import Text

Data = dict[str, Any]
_TREATED = {
    "columns",
    "drains",
    "vacuum",
    "reinforcement",
    "replacement",
    "claims",
    "slip_surface",
    "finite_elements",
    "monitoring",
}
_DAYS_A_METRE, _BERM = 10, 0.45
_BAND = {"pattern": "triangular", "width": 0.1, "thickness": 0.004, "smear_ratio": 2.5, "permeability_ratio": 2}
_MIX = {"cement": "portland", "water_cement_ratio": 1, "curing_temperature": 21, "test_ages": [7, 28]}


@dataclass(frozen=True)
class Programme:
    """How the settlement is brought forward."""

    spacing: float | None = None
    """Of drains."""
    surcharge: float = 0.0
    """As a share of the height."""


WAITING = (Programme(),)
DRAINING = tuple(Programme(*one) for one in ((1.5, 0), (1.5, 0.3), (1.2, 0.3), (1.2, 0.55), (1.0, 0.8), (1.0, 1.2)))


class Site:
    """The section with no treatment, and what the alternatives need to know of it."""

    def __init__(self, case: Case) -> None:
        calc = case.evaluation().calc
        self.section = case.section.model_dump(mode="json", exclude_defaults=True, exclude=_TREATED)
        for key in ("stages", "zones", "berm"):
            self.section["embankment"].pop(key, None)
        self.project = case.setting.project.model_dump(mode="json", exclude_defaults=True)
        self.surface = Polyline.through(points) if (points := case.section.ground.surface) else None
        self.shape = self.shape_of(self.section)
        model, firm = calc[cross_section].natural, parameter(calc, "firm_strength")
        soft = [one for one in calc[main_profile].sublayers if not one.reaches(firm, one.top)]
        self.soft = max((one.bottom for one in soft), default=0.0)
        self.room = float((model.shape.ground - model.bottom).between(*self.shape.toes or (0, 0)).ys.min())

    def shape_of(self, section: Data) -> Shape:
        shape = shape_of(self.surface, section["embankment"])
        assert shape is not None
        return shape

    def tips(self, beyond: float) -> float:
        return round(min(self.soft + beyond, self.room - 0.05), 2)


def _with_berm(site: Site, section: Data, width: float) -> None:
    embankment, shape = section["embankment"], site.shape
    if not width:
        return
    if "outline" not in embankment:
        embankment["berm"] = {"height": round(_BERM * embankment["height"], 1) or 0.1, "width": width}
        return
    (left, right), rise = shape.toes or (0, 0), _BERM * float(shape.fill.ys.max())
    first, last = shape.ground(left) + rise, shape.ground(right) + rise
    start, end = left + 2 * rise - width, right - 2 * rise + width
    middle = sum(shape.crest) / 2
    bench = [
        (start - 60, first - 30),
        (start, first),
        (middle - 1, first),
        (middle + 1, last),
        (end, last),
        (end + 60, last - 30),
    ]
    line = Polyline.through(bench)
    gap = (line - shape.surface).between(start - 60, end + 60)
    toes = zeros_of(gap.xs, gap.ys)
    span = (
        min(toes[toes < start].max(initial=start - 60), (shape.span or (left,))[0]),
        max(toes[toes > end].min(initial=end + 60), (shape.span or (right,))[-1]),
    )
    embankment["outline"] = [list(point) for point in shape.top.upper(line).between(*span).rounded().points]


def _berms(site: Site, section: Data, project: Data, width: int) -> None:
    _with_berm(site, section, width)


def _sheet(site: Site, section: Data, project: Data, size: int) -> None:
    """Past the strongest sheet there is a second, and a third."""
    level = float(site.shape.ground.between(*site.shape.toes or (0, 0)).ys.max()) + 0.2
    factors, count = {"installation": 1.2, "creep": 1.7, "durability": 1.15}, ceil(size / 16) or 1
    strength = 100 * ceil(max(size, 1) / count)
    section["reinforcement"] = [
        {"level": round(level + 0.4 * n, 2), "ultimate_strength": strength, "reduction": factors, "anchored": True}
        for n in range(count)
    ]


def _replacement(site: Site, section: Data, project: Data, size: int) -> None:
    depth, (left, right) = round(min(0.5 * (size + 1), site.tips(0)), 2), site.shape.toes or (0, 0)
    fill = {key: section["embankment"]["fill"][key] for key in ("unit_weight", "friction_angle")}
    section["replacement"] = {"depth": depth, "from": round(left - 2 * depth, 1), "to": round(right + 2 * depth, 1)}
    section["replacement"] |= {"side_slope": 2, "fill": fill}


def _light_fill(site: Site, section: Data, project: Data, size: int) -> None:
    """From under the pavement down, so that the soil below it holds it against a flood."""
    shape, fill = site.shape, section["embankment"]["fill"]
    top = shape.lowest_ground + shape.finished_height - min(0.5, shape.finished_height / 4)
    zone = {
        "kind": "foam_mortar",
        "base": round(max(top - 0.25 * (size + 1), shape.lowest_ground), 2),
        "top": round(top, 2),
    }
    strengths = {key: fill[key] for key in ("friction_angle", "cohesion") if key in fill}
    section["embankment"]["zones"] = [zone | {"unit_weight": 6, "compressive_strength": 2000, **strengths}]


def _columns(site: Site, section: Data, project: Data, centre: int, walls: int, width: int, depth: int) -> None:
    project.setdefault("mix", _MIX)
    (left, right), (start, end), tips = site.shape.toes or (0, 0), site.shape.crest, site.tips(0.3 * (depth + 1))
    wide = max(start - left, right - end, 0.5 * tips) + 0.5 * width
    section["columns"] = {
        **{"mixing": "wet", "strength": 1000, "curing_time": 28, "strength_cov": 0.5, "exceedance_probability": 0.8},
        **{"depth": tips, "diameter": 1, "centre": {"pattern": "square", "spacing": round(2.6 - 0.1 * centre, 2)}},
        "walls": {
            "width": float(np.floor(10 * min(wide + 0.1, (right - left) / 2)) / 10),
            "overlap_ratio": 0.3,
            "spacing": round(4 - 0.19 * walls, 2),
        },
    }


@dataclass(frozen=True)
class Alternative:
    key: str
    name: Text
    build: Callable[..., None]
    most: tuple[int, ...]
    """The largest step of each of its sizes."""
    programmes: tuple[Programme, ...] = (*WAITING, *DRAINING)
    """From the least work up."""
    lift: float | None = None
    """The thickest, where the fill rests between lifts even with no drains."""

    def laid_out(self, site: Site, sizes: tuple[int, ...], programme: Programme, days: int) -> tuple[Data, Data]:
        """The project and the section."""
        project, section = deepcopy(site.project) | {"construction_period": days}, deepcopy(site.section)
        self.build(site, section, project, *sizes)
        if programme.spacing:
            section["drains"] = _BAND | {"spacing": programme.spacing, "depth": site.tips(0)}
        lift = self.lift or (1.5 if programme.spacing else None)
        section["embankment"]["stages"] = list(_stages(site.shape_of(section), programme.surcharge, lift, days))
        return project, section


def _stages(shape: Shape, surcharge: float, lift: float | None, days: int) -> Iterator[Data]:
    """Each lift rests as long as the others, and the last twice as long."""
    height = round(shape.finished_height, 2)
    peak = min(height * (1 + surcharge), max(shape.apex - 0.5, height))
    count = min(ceil(peak / lift), 4) if lift else 1
    placing = ceil(min(_DAYS_A_METRE * peak / count, days / (count + 2)))
    for number in range(count):
        start = round(number * days / (count + 1))
        yield {"start": start, "end": start + placing, "height": round(peak * (number + 1) / count, 2)}
    if peak > height + 0.05:
        yield {"start": days - min(14, placing), "end": days, "height": height}


ALTERNATIVES = (
    Alternative("berms", Text("Berms and stages", "Berm dan penimbunan bertahap"), _berms, (24,), WAITING, 1.5),
    Alternative("drains", Text("Drains with surcharge", "Drainase dan prapembebanan"), _berms, (24,), DRAINING),
    Alternative("reinforcement", Text("Reinforcement", "Perkuatan geosintetik"), _sheet, (32,)),
    Alternative("replacement", Text("Replacement", "Penggantian tanah"), _replacement, (11,)),
    Alternative("light-fill", Text("Foam mortar", "Mortar busa"), _light_fill, (32,)),
    Alternative("columns", Text("Soil-cement columns", "Kolom tanah-semen"), _columns, (14, 14, 14, 6), WAITING),
)
