"""An analysis is one slope of a designer's model, in metres and kilonewtons, whichever program it came from."""

from dataclasses import dataclass, field
from math import isfinite
from typing import NamedTuple

from kokoh.schemas import limits
from kokoh.schemas.lines import Points
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import SliceMethod
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import converted

Point = tuple[float, float]
Edge = tuple[Point, Point]

_LARGEST_FIGURE = 1e9
_LONGEST_NAME = 100
_WATER_IN_KILONEWTONS, _WATER_IN_TONNES, _WATER_IN_POUNDS = 9.81, 1.0, 62.4
_NEAR_WATER = 0.06
"""A unit weight of water within this share of the usual one, as of sea water or a round 10, tells the units."""
_SAME_WATER = 0.005

_NOT_A_NUMBER = Text(
    "{what} is {typed} in the model, where a number is needed. Open the model in its own program and save it again.",
    "{what} dalam model berisi {typed}, padahal perlu angka. Buka model dengan program asalnya, lalu simpan ulang.",
)
_NOT_DEFINED = Text(
    "The model uses {what}, which it does not define. Open it in its own program and save it again.",
    "Model memakai {what}, yang tidak didefinisikannya. Buka dengan program asalnya, lalu simpan ulang.",
)
_TOO_MANY = Text(
    "The model has more than {n} {what}. Save a simpler copy.",
    "Model memuat lebih dari {n} {what}. Simpan salinan yang lebih sederhana.",
)
_UNITS_DISAGREE = Text(
    "The model says that its units are {system}, but its water weighs {weight}. Mend one of them in its own program.",
    "Model menyatakan satuannya {system}, tetapi berat isi airnya {weight}. Perbaiki salah satunya di program asalnya.",
)
_OTHER_WATER = Text(
    "water weighs {weight} kN/m³ in the model, and 9.81 here", "berat isi air {weight} kN/m³ dalam model, di sini 9,81"
)

# Both programs have these, which a section cannot hold.
VERTICAL_EARTHQUAKE = Text("a vertical seismic coefficient", "koefisien gempa vertikal")
PARTIAL_FACTORS = Text("partial factors", "faktor parsial")
OTHER_PORE_PRESSURE = Text("pore pressure from {source}", "tekanan air pori dari {source}")
OTHER_STRENGTH = Text("the strength of {name} ({model})", "kuat geser {name} ({model})")
OTHER_SUPPORT = Text("the support {name}, which is no geosynthetic", "perkuatan {name}, yang bukan geosintetik")
INCLINED_LOAD = Text("a load that is not vertical", "beban yang tidak vertikal")
WATER_IN_CRACK = Text("water in the tension crack", "air dalam retak tarik")

# A section holds these only nearly.
TWO_UNIT_WEIGHTS = Text(
    "{name} has its saturated unit weight above the water table too",
    "{name} memakai berat isi jenuh juga di atas muka air",
)
PHREATIC_CORRECTION = Text(
    "pore pressure is hydrostatic here, where the model lowers it under a sloping water table",
    "tekanan air pori di sini hidrostatis, sedangkan model menguranginya di bawah muka air yang miring",
)
REINFORCEMENT_PULL = Text(
    "{name} pulls horizontally here, with Kokoh's own resistance to pull-out and with free ends",
    "{name} di sini menarik mendatar, dengan tahanan cabut menurut Kokoh dan ujung yang bebas",
)


class Units(NamedTuple):
    """One of the model's units of length is `length` metres, and one of its units of stress is `stress` kPa."""

    length: float
    stress: float
    name: str

    @property
    def unit_weight(self) -> float:
        """Return the size of the model's unit of weight by volume, in kN/m³."""
        return self.stress / self.length

    @property
    def line_force(self) -> float:
        """Return the size of the model's unit of force by length, in kN/m."""
        return self.stress * self.length

    def point(self, x: str | None, y: str | None) -> Point:
        """Return a point in metres. It is rounded to a micrometre, so that points which should meet do."""
        return round(number(x, "x") * self.length, 6), round(number(y, "y") * self.length, 6)


@dataclass(frozen=True)
class Material:
    """A material has a unit weight and a Mohr-Coulomb strength. Its cohesion is None if it has another strength."""

    name: str
    unit_weight: float
    cohesion: float | None = None
    friction_angle: float = 0.0
    gradient: float = 0.0
    """The undrained strength grows by this many kPa for each metre below the top of the layer."""
    is_impenetrable: bool = False
    has_pore_pressure: bool = True


class Region(NamedTuple):
    """A region of one material is all that its edges enclose. They may come in any order, and make several loops."""

    material: Material
    edges: tuple[Edge, ...]


class StripLoad(NamedTuple):
    """A vertical pressure varies linearly between two x."""

    start: float
    end: float
    start_pressure: float
    end_pressure: float


class LineLoad(NamedTuple):
    """A vertical force acts along the road, at one x."""

    x: float
    force: float


class Surcharge(NamedTuple):
    """A surcharge is the weight of whatever fills the space between the ground and a line above it."""

    line: Points
    unit_weight: float


class Geosynthetic(NamedTuple):
    """A geosynthetic runs straight between two points. An active one's force is not divided by the factor."""

    name: str
    ends: Edge
    design_strength: float
    is_active: bool


@dataclass(frozen=True)
class CriticalSurface:
    """The surface that the designer's program found, with its factor. It has points, or a circle, or both."""

    factor: float
    method: SliceMethod | None
    points: Points = ()
    centre: Point | None = None
    """The program takes moments about this point."""
    radius: float | None = None
    area: float | None = None
    """This is the area of the sliding mass, as the program states it."""
    heads: Points = ()
    """These are the piezometric levels along the surface, where the model has no water table to give them."""


@dataclass
class Analysis:
    """A reader fills in an analysis part by part, and names whatever has no place in it."""

    name: str
    regions: list[Region] = field(default_factory=list)
    water: Points = ()
    has_phreatic_correction: bool = False
    strip_loads: list[StripLoad] = field(default_factory=list)
    line_loads: list[LineLoad] = field(default_factory=list)
    surcharges: list[Surcharge] = field(default_factory=list)
    geosynthetics: list[Geosynthetic] = field(default_factory=list)
    crack: Points = ()
    """The tension crack reaches down to this line."""
    kh: float = 0.0
    critical: CriticalSurface | None = None
    not_represented: list[Text] = field(default_factory=list)
    to_confirm: list[Text] = field(default_factory=list)

    @property
    def materials(self) -> list[Material]:
        """Return each material that a region uses, once."""
        return list(dict.fromkeys(region.material for region in self.regions))


def number(typed: str | None, what: str, default: float | None = None) -> float:
    """Return a figure of the model, or the default where it is left out. `what` names it if it is no number."""
    if not typed and default is not None:
        return default
    try:
        figure = float(typed or "")
    except ValueError:
        figure = float("nan")
    if not isfinite(figure) or abs(figure) > _LARGEST_FIGURE:
        raise InputError.of(_NOT_A_NUMBER.format(what=quoted(what), typed=quoted(typed or "")))
    return figure


def tidy_name(typed: str) -> str:
    """Return a name from the model as short and printable text."""
    printable = "".join(char for char in " ".join(typed[:_LONGEST_NAME].split()) if char.isprintable())
    return printable.strip() or "?"


def not_defined(what: str) -> InputError:
    """Return the error for a point, a material or the like that the model refers to and does not have."""
    return InputError.of(_NOT_DEFINED.format(what=quoted(what)))


def require_few(count: int, most: int, what: Text) -> None:
    """Refuse a model that has more of something than the limit."""
    if count > most:
        raise InputError.of(_TOO_MANY.format(n=most, what=what))


def require_few_items(count: int) -> None:
    """Refuse an analysis that has too many loads, or too much reinforcement."""
    require_few(count, limits.MODEL_ITEMS, Text("loads or supports", "beban atau perkuatan"))


def require_few_points(count: int) -> None:
    """Refuse a line that has too many points."""
    require_few(count, limits.MODEL_EDGES, Text("points on one line", "titik pada satu garis"))


def units_of(system: str, water_weight: float | None, analysis: Analysis) -> Units:
    """Return the model's units. The weight of its water is the second witness, and tells tonnes from kilonewtons."""
    candidates = {
        _WATER_IN_KILONEWTONS: Units(length=1.0, stress=1.0, name="m, kN"),
        _WATER_IN_TONNES: Units(length=1.0, stress=converted(1.0, "t/m2", "kPa"), name="m, t"),
    }
    if system.lower() == "imperial":
        feet = Units(length=converted(1.0, "ft", "m"), stress=converted(1.0, "psf", "kPa"), name="ft, lb")
        candidates = {_WATER_IN_POUNDS: feet}
    for usual_weight, units in candidates.items():
        if water_weight is None:
            return units
        difference = abs(water_weight / usual_weight - 1)
        if difference > _NEAR_WATER:
            continue
        if difference > _SAME_WATER:
            analysis.to_confirm.append(_OTHER_WATER.format(weight=water_weight * units.unit_weight))
        return units
    raise InputError.of(_UNITS_DISAGREE.format(system=quoted(system), weight=water_weight))
