"""Lays out the usual ways to build one section on soft ground, each at any size.

A size is a whole number of steps, from 0. `comparing.py` finds the size that passes.
"""

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from math import ceil, floor
from typing import Any

from kokoh.calc.design import parameter
from kokoh.calc.section.built import cross_section, main_profile
from kokoh.calc.treatments.registry import TREATMENTS
from kokoh.evaluation import Case
from kokoh.schemas.geometry_checks import shape_of
from kokoh.schemas.lines import Polyline, zeros_of
from kokoh.schemas.shape import Shape
from kokoh.schemas.text import Text

Data = dict[str, Any]
_OF_THE_OLD_DESIGN = {"claims", "slip_surface", "finite_elements", "monitoring"}
_LEFT_OUT = _OF_THE_OLD_DESIGN | {
    str(treatment.field[0]) for treatment in TREATMENTS if len(treatment.field) == 1 and not treatment.is_structure
}
"""An alternative starts from the section without these fields. It loses the treatments of its embankment apart."""
_ABOVE_BOTTOM = 0.05
"""Tips stay this many metres above the bottom of the layers."""
_BELOW_APEX = 0.5
"""A surcharge stays this many metres under the level at which the two slopes meet."""
_LEAST_SURCHARGE = 0.05
_BERM_REACH = 60
"""A berm's slope is drawn this many metres long, so that it meets any ground."""

# These give the size of one step of each treatment, in metres or kN/m.
_STRENGTH_STEP = 100
_STEPS_PER_REINFORCEMENT_LAYER = 16
_EXCAVATION_STEP = 0.5
_FOAM_STEP = 0.25
_EMBEDMENT_STEP = 0.3
_WALL_WIDTH_STEP = 0.5
_WIDEST_COLUMN_SPACING, _COLUMN_SPACING_STEP = 2.6, 0.1
_WIDEST_CERUCUK_SPACING, _CERUCUK_SPACING_STEP = 0.8, 0.1
_WIDEST_PILE_SPACING, _PILE_SPACING_STEP = 3.0, 0.25
_WIDEST_WALL_SPACING, _WALL_SPACING_STEP = 4, 0.19
_WIDEST_STONE_SPACING, _STONE_SPACING_STEP = 3.0, 0.1


@dataclass(frozen=True)
class Programme:
    """A programme says how the settlement is brought forward."""

    drain_spacing: float | None = None
    surcharge: float = 0.0
    """The surcharge is a share of the fill's height."""


WAITING = (Programme(),)
PRELOADING = (*WAITING, Programme(surcharge=0.3), Programme(surcharge=0.55))
DRAINING = (
    Programme(drain_spacing=1.5),
    Programme(drain_spacing=1.5, surcharge=0.3),
    Programme(drain_spacing=1.2, surcharge=0.3),
    Programme(drain_spacing=1.2, surcharge=0.55),
    Programme(drain_spacing=1.0, surcharge=0.8),
    Programme(drain_spacing=1.0, surcharge=1.2),
)


class Site:
    """The section with no treatment, and what the alternatives need to know of it."""

    def __init__(self, case: Case) -> None:
        calc = case.evaluation().calc
        self.usual = parameter(calc, "alternatives")
        """These are the usual products and details, which are not sized."""
        self.project = case.setting.project.model_dump(mode="json", exclude_defaults=True)
        self.section = case.section.model_dump(mode="json", exclude_defaults=True, exclude=_LEFT_OUT)
        for key in ("stages", "filling", "zones", "berm"):
            self.section["embankment"].pop(key, None)
        points = case.section.ground.surface
        self.surface = Polyline.through(points) if points else None
        self.shape = self.shape_of(self.section)
        self.toes = self.shape.toes or (0, 0)
        firm = parameter(calc, "firm_strength")
        soft_layers = [layer for layer in calc[main_profile].sublayers if not layer.reaches(firm, layer.top)]
        self.soft_depth = max((layer.bottom for layer in soft_layers), default=0.0)
        model = calc[cross_section].natural
        self._known_depth = float((model.shape.ground - model.bottom).between(*self.toes).ys.min())

    def shape_of(self, section: Data) -> Shape:
        """Return the shape of a section's fill on this ground."""
        shape = shape_of(self.surface, section["embankment"])
        assert shape is not None
        return shape

    def tip_depth(self, embedment: float = 0) -> float:
        """Return the depth of tips that reach that far below the soft soil, but stay within the layers."""
        return round(min(self.soft_depth + embedment, self._known_depth - _ABOVE_BOTTOM), 2)


def _berms(site: Site, section: Data, project: Data, width: int) -> None:
    if not width:
        return
    embankment = section["embankment"]
    if "outline" in embankment:
        embankment["outline"] = _outline_with_berms(site, width)
        return
    height = round(site.usual["berm"]["share_of_height"] * embankment["height"], 1)
    embankment["berm"] = {"height": height or 0.1, "width": width}


def _outline_with_berms(site: Site, width: float) -> list[list[float]]:
    """Each berm stands at the same height above its own toe, and the step between the two lies under the crest."""
    shape = site.shape
    left_toe, right_toe = site.toes
    side_slope = site.usual["berm"]["side_slope"]
    height = site.usual["berm"]["share_of_height"] * float(shape.fill.ys.max())
    left_level, right_level = shape.ground(left_toe) + height, shape.ground(right_toe) + height
    left_edge, right_edge = left_toe + side_slope * height - width, right_toe - side_slope * height + width
    far_left, far_right = left_edge - _BERM_REACH, right_edge + _BERM_REACH
    middle = sum(shape.crest) / 2
    berms = Polyline.through(
        [
            (far_left, left_level - _BERM_REACH / side_slope),
            (left_edge, left_level),
            (middle - 1, left_level),
            (middle + 1, right_level),
            (right_edge, right_level),
            (far_right, right_level - _BERM_REACH / side_slope),
        ]
    )
    above_ground = (berms - shape.surface).between(far_left, far_right)
    berm_toes = zeros_of(above_ground.xs, above_ground.ys)
    old_start, old_end = shape.span or site.toes
    start = min(berm_toes[berm_toes < left_edge].max(initial=far_left), old_start)
    end = max(berm_toes[berm_toes > right_edge].min(initial=far_right), old_end)
    return [list(point) for point in shape.top.upper(berms).between(start, end).rounded().points]


def _reinforcement(site: Site, section: Data, project: Data, size: int) -> None:
    """Past the strongest product, the strength is shared among more layers."""
    usual = site.usual["reinforcement"]
    lowest_level = float(site.shape.ground.between(*site.toes).ys.max()) + usual["above_ground"]
    steps = max(size, 1)
    count = ceil(steps / _STEPS_PER_REINFORCEMENT_LAYER)
    reduction = dict(usual["reduction"])
    section["reinforcement"] = [
        {
            "level": round(lowest_level + usual["spacing"] * index, 2),
            "ultimate_strength": _STRENGTH_STEP * ceil(steps / count),
            "reduction": reduction,
            "anchored": True,
        }
        for index in range(count)
    ]


def _replacement(site: Site, section: Data, project: Data, size: int) -> None:
    """The excavation's floor reaches from toe to toe."""
    depth = round(min(_EXCAVATION_STEP * (size + 1), site.tip_depth()), 2)
    side_slope = site.usual["replacement_slope"]
    left_toe, right_toe = site.toes
    fill = section["embankment"]["fill"]
    section["replacement"] = {
        "depth": depth,
        "from": round(left_toe - side_slope * depth, 1),
        "to": round(right_toe + side_slope * depth, 1),
        "side_slope": side_slope,
        "fill": {"unit_weight": fill["unit_weight"], "friction_angle": fill["friction_angle"]},
    }


def _light_fill(site: Site, section: Data, project: Data, size: int) -> None:
    """The zone grows from under the pavement down, so that it stays above a flood for as long as it can."""
    shape = site.shape
    fill = section["embankment"]["fill"]
    top = shape.lowest_ground + shape.finished_height - min(site.usual["pavement"], shape.finished_height / 4)
    base = max(top - _FOAM_STEP * (size + 1), shape.lowest_ground)
    strengths = {key: fill[key] for key in ("friction_angle", "cohesion") if key in fill}
    section["embankment"]["zones"] = [
        {"kind": "foam_mortar", "base": round(base, 2), "top": round(top, 2), **site.usual["foam_mortar"], **strengths}
    ]


def _columns(site: Site, section: Data, project: Data, centre: int, walls: int, width: int, depth: int) -> None:
    """The four sizes make the centre's columns closer, the walls closer, the walls wider and the tips deeper."""
    project.setdefault("mix", deepcopy(site.usual["mix"]))
    left_toe, right_toe = site.toes
    crest_start, crest_end = site.shape.crest
    tip_depth = site.tip_depth(embedment=_EMBEDMENT_STEP * (depth + 1))
    # A wall starts as wide as the wider slope or as half its depth, and the two never pass the centreline.
    least_width = max(crest_start - left_toe, right_toe - crest_end, tip_depth / 2)
    wall_width = min(least_width + _WALL_WIDTH_STEP * width + 0.1, (right_toe - left_toe) / 2)
    section["columns"] = {
        **site.usual["columns"],
        "depth": tip_depth,
        "diameter": site.usual["column_diameter"],
        "centre": {"pattern": "square", "spacing": round(_WIDEST_COLUMN_SPACING - _COLUMN_SPACING_STEP * centre, 2)},
        "walls": {
            "width": floor(10 * wall_width) / 10,
            "overlap_ratio": site.usual["overlap_ratio"],
            "spacing": round(_WIDEST_WALL_SPACING - _WALL_SPACING_STEP * walls, 2),
        },
    }


def _stone_columns(site: Site, section: Data, project: Data, size: int) -> None:
    """The columns reach just below the soft soil, and stand closer at each size."""
    section["stone_columns"] = site.usual["stone_columns"] | {
        "spacing": round(_WIDEST_STONE_SPACING - _STONE_SPACING_STEP * size, 2),
        "depth": site.tip_depth(embedment=_EMBEDMENT_STEP),
    }


def _cerucuk(site: Site, section: Data, project: Data, size: int) -> None:
    """Timber comes only so long. It stands closer at each size."""
    usual = dict(site.usual["cerucuk"])
    spacing = round(_WIDEST_CERUCUK_SPACING - _CERUCUK_SPACING_STEP * size, 2)
    depth = min(site.tip_depth(embedment=1), usual.pop("longest"))
    section["piles"] = [usual | {"depth": depth, "spacing_across": spacing, "spacing_along": spacing}]


def _capped_piles(site: Site, section: Data, project: Data, closeness: int, embedment: int, strength: int) -> None:
    """The piles have the capacity of their shafts, so it is the soil's resistance that sizes their length."""
    spacing = round(_WIDEST_PILE_SPACING - _PILE_SPACING_STEP * closeness, 2)
    grid = {"depth": site.tip_depth(embedment=1 + embedment), "spacing_across": spacing, "spacing_along": spacing}
    section["piles"] = [site.usual["capped_piles"] | grid]
    _reinforcement(site, section, project, strength)


@dataclass(frozen=True)
class Alternative:
    """One way to build the section."""

    key: str
    name: Text
    build: Callable[..., None]
    """This puts the treatment into the data, given the site, the section, the project and each of its sizes."""
    largest_sizes: tuple[int, ...]
    programmes: tuple[Programme, ...] = (*WAITING, *DRAINING)
    """They are in order, from the least work to the most."""
    is_always_staged: bool = False
    """Otherwise the fill rests between stages only where there are drains."""

    def laid_out(self, site: Site, sizes: tuple[int, ...], programme: Programme, days: int) -> Data:
        """Return the submission for those sizes, which opens after that many days."""
        project = deepcopy(site.project) | {"construction_period": days}
        section = deepcopy(site.section)
        self.build(site, section, project, *sizes)
        if programme.drain_spacing:
            section["drains"] = site.usual["drains"] | {"spacing": programme.drain_spacing, "depth": site.tip_depth()}
        is_staged = self.is_always_staged or bool(programme.drain_spacing)
        filling_days = days
        if pavement := section["embankment"].get("pavement"):
            # The road is paved as long before it opens as the designer has it, but not in the first half of the time.
            lead = max(site.project.get("construction_period", 0) - pavement["day"], 0)
            pavement["day"] = filling_days = max(round(days - lead), days // 2)
        stages = _stages(site.shape_of(section), site.usual["filling"], programme.surcharge, is_staged, filling_days)
        section["embankment"]["stages"] = list(stages)
        return {"format": 1, "project": project, "sections": [section]}


def _stages(shape: Shape, filling: Data, surcharge: float, is_staged: bool, days: int) -> Iterator[Data]:
    """Each stage rests as long as the others, and the last twice as long. Any surcharge goes just before opening."""
    height = round(shape.finished_height, 2)
    peak = min(height * (1 + surcharge), max(shape.apex - _BELOW_APEX, height))
    count = 1
    if is_staged:
        count = min(ceil(peak / filling["thickest_stage"]), int(filling["most_stages"]))
    placing_days = ceil(min(filling["days_a_metre"] * peak / count, days / (count + 2)))
    for index in range(count):
        start = round(index * days / (count + 1))
        yield {"start": start, "end": start + placing_days, "height": round(peak * (index + 1) / count, 2)}
    if peak > height + _LEAST_SURCHARGE:
        yield {"start": days - min(filling["removal_days"], placing_days), "end": days, "height": height}


ALTERNATIVES = (
    Alternative(
        "berms",
        Text("Berms and stages", "Berm dan penimbunan bertahap"),
        _berms,
        largest_sizes=(24,),
        programmes=WAITING,
        is_always_staged=True,
    ),
    Alternative(
        "drains",
        Text("Drains with surcharge", "PVD dan prapembebanan"),
        _berms,
        largest_sizes=(24,),
        programmes=DRAINING,
    ),
    Alternative("reinforcement", Text("Reinforcement", "Perkuatan geosintetik"), _reinforcement, largest_sizes=(32,)),
    Alternative("replacement", Text("Replacement", "Penggantian tanah"), _replacement, largest_sizes=(11,)),
    Alternative("light-fill", Text("Foam mortar", "Mortar busa"), _light_fill, largest_sizes=(32,)),
    Alternative("cerucuk", Text("Timber piles", "Cerucuk"), _cerucuk, largest_sizes=(5,), programmes=WAITING),
    Alternative(
        "piles",
        Text("Piled embankment", "Timbunan di atas tiang"),
        _capped_piles,
        largest_sizes=(6, 8, 16),
        programmes=WAITING,
    ),
    Alternative(
        "stone-columns",
        Text("Stone columns", "Kolom batu"),
        _stone_columns,
        largest_sizes=(17,),
        programmes=PRELOADING,
        is_always_staged=True,
    ),
    Alternative(
        "columns",
        Text("Soil-cement columns", "Kolom tanah-semen"),
        _columns,
        largest_sizes=(14, 14, 14, 6),
        programmes=WAITING,
    ),
)
