"""A design as submitted. Ranges are physical: they admit peat and rock, and refuse a figure in the wrong unit."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.conflicts import conflicts
from kokoh.schemas.fields import (
    COORDINATE,
    Choice,
    ClaimedFigure,
    Count,
    Line,
    Quantity,
    Several,
    Slope,
    Station,
    Words,
    YesNo,
)
from kokoh.schemas.measurements import CoreTest, Monitoring
from kokoh.schemas.problems import InputError, in_section

Topic = Literal["loads", "columns", "stability", "seismic", "settlement", "investigation", "materials", "construction"]
RoadClass = Literal["I", "II", "III", "IV"]
RepairCost = Literal["comparable", "greater"]
Uncertainty = Literal["low", "high"]
Soil = Literal["clay", "silt", "peat", "organic", "sand", "gravel", "rock"]
Drainage = Literal["drained", "undrained"]
Mixing = Literal["wet", "dry"]
Pattern = Literal["square", "triangular"]
ZoneKind = Literal["soil", "foam_mortar", "eps"]
SiteClass = Literal["SA", "SB", "SC", "SD", "SE", "SF"]

TOPICS: tuple[Topic, ...] = get_args(Topic)[:-1]
"""Those of a whole check. `construction` is checked wherever there are measurements."""
POINT_KINDS = ("borehole", "cpt", "vane", "test_pit", "other")
CEMENTS = ("portland", "composite", "cement_based", "lime", "other")
LAB_TESTS = (
    *("unit_weight", "particle_density", "grain_size", "atterberg", "organic_content", "fibre_content", "ph"),
    *("chloride_sulfide", "conductivity", "triaxial_uu", "ucs", "consolidation", "crs", "rowe_cell"),
)
DESK_STUDY = (
    *("topographic_map", "aerial_photos", "geological_map", "soft_soil_map", "other_maps"),
    *("earlier_reports", "nearby_works"),
)

Name = Annotated[str, Words()]
Chainage = Annotated[float, Station("m", -100_000, 5_000_000)]
Day = Annotated[float, Quantity("days", 0, 20_000)]
Height = Annotated[float, Quantity("m", 0.1, 60)]
FrictionAngle = Annotated[float, Quantity("°", 0, 55, favourable="higher")]
Cohesion = Annotated[float, Quantity("kPa", 0, 2000, favourable="higher")]
Coefficient = Annotated[float, Quantity("m²/year", 0.01, 10_000, favourable="higher")]
SettlementLimit = Annotated[float, Quantity("m", 0.001, 5, favourable="higher")]
Grid = Annotated[Pattern, Choice.of(Pattern)]
Coordinates = Annotated[tuple[float, float], Several(COORDINATE, 2, 2)]
Coordinate = Annotated[float, COORDINATE]
_ASSUMED = replace(COORDINATE, favourable="either")
Assumed = Annotated[float, _ASSUMED]
Points = tuple[tuple[float, float], ...]
Crack = Annotated[float, Quantity("m", 0, 30, favourable="either")]
ELEMENT_VALUES = ("fe_", "fs_lower", "fs_upper")
"""How the ids of the finite elements' figures begin."""
Modulus = Annotated[float, Quantity("kPa", 50, 1_000_000, True, "higher")]
Poisson = Annotated[float, Quantity("", 0, 0.49, favourable="higher")]
Permeability = Annotated[float, Quantity("m/s", 1e-13, 0.1, favourable="higher")]
Tension = Annotated[float, Quantity("kN/m", 1, 10_000, True, "higher")]
ReductionFactor = Annotated[float, Quantity("", 1, 10, favourable="lower")]
TreatedDepth = Annotated[float, Quantity("m", 0.5, 100)]


class Point(Model):
    id: Name
    station: Chainage | None = None
    depth: Annotated[float, Quantity("m", 0.1, 300, favourable="higher")] | None = None
    kind: Annotated[str, Words(POINT_KINDS)] | None = None


class Investigation(Model):
    points: tuple[Point, ...] = Field((), max_length=limits.POINTS)
    files: Annotated[tuple[str, ...], Several(Words(), most=limits.FILES)] = ()
    lab_tests: Annotated[tuple[str, ...], Several(Words(LAB_TESTS))] | None = None
    desk_study: Annotated[tuple[str, ...], Several(Words(DESK_STUDY))] | None = None


class Mix(Model):
    cement: Annotated[str, Words(CEMENTS)] | None = None
    water_cement_ratio: Annotated[float, Quantity("", 0.1, 5)] | None = None
    curing_temperature: Annotated[float, Quantity("°C", -10, 100)] | None = None
    test_ages: Annotated[tuple[float, ...], Several(Quantity("days", 1, 1000))] | None = None


class Project(Model):
    name: Name
    road_class: Annotated[RoadClass, Choice.of(RoadClass)] | None = None
    repair_cost: Annotated[RepairCost, Choice.of(RepairCost)] | None = None
    uncertainty: Annotated[Uncertainty, Choice.of(Uncertainty)] | None = None
    construction_period: Annotated[float, Quantity("days", 1, 20_000, favourable="higher")] | None = None
    design_life: Annotated[float, Quantity("days", 365, 365_250, favourable="lower")] | None = None
    max_settlement: SettlementLimit | None = None
    max_residual_settlement: SettlementLimit | None = None
    max_lateral_movement: SettlementLimit | None = None
    scope: Annotated[tuple[Topic, ...], Several(Choice.of(Topic), fewest=1)] | None = None
    investigation: Investigation | None = None
    mix: Mix | None = None


class Fill(Model):
    unit_weight: Annotated[float, Quantity("kN/m³", 4, 26, favourable="lower")]
    friction_angle: FrictionAngle
    cohesion: Cohesion | None = None
    youngs_modulus: Modulus | None = None
    poisson_ratio: Poisson | None = None
    kv: Permeability | None = None


class NewFill(Fill):
    """In place of ground that is dug out."""


class FillZone(Model):
    name: Name | None = None
    kind: Annotated[ZoneKind, Choice.of(ZoneKind)]
    base: Coordinate
    top: Coordinate
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    unit_weight: Annotated[float, Quantity("kN/m³", 0.1, 26, favourable="either")]
    friction_angle: FrictionAngle | None = None
    cohesion: Cohesion | None = None
    compressive_strength: Annotated[float, Quantity("kPa", 10, 50_000, True, "higher")] | None = None


class Berm(Model):
    height: Height
    width: Annotated[float, Quantity("m", 0.1, 100)]


class Stage(Model):
    start: Day
    end: Day
    height: Height


class Embankment(Model):
    height: Height | None = None
    crest_width: Annotated[float, Quantity("m", 1, 300)] | None = None
    side_slope: Annotated[float, Slope("", 0.2, 20)] | None = None
    outline: Annotated[Points, Line()] | None = None
    road: Coordinates | None = None
    surcharge: Annotated[float, Quantity("kPa", 0, 200, favourable="lower")]
    fill: Fill
    face_reinforced: Annotated[bool, YesNo()] = False
    berm: Berm | None = None
    tension_crack: Crack | None = None
    stages: tuple[Stage, ...] = Field((), max_length=limits.STAGES)
    zones: tuple[FillZone, ...] = Field((), max_length=limits.ZONES)


class Layer(Model):
    name: Name | None = None
    soil: Annotated[Soil, Choice.of(Soil)]
    thickness: Annotated[float, Quantity("m", 0.01, 200, favourable="either")] | None = None
    base: Annotated[float | Points, Line(_ASSUMED)] | None = None
    unit_weight: Annotated[float, Quantity("kN/m³", 8, 30, favourable="either")]
    undrained_strength: Annotated[float, Quantity("kPa", 1, 5000, favourable="higher")] | None = None
    strength_gradient: Annotated[float, Quantity("kPa/m", 0, 50, favourable="higher")] | None = None
    strength_gain_ratio: Annotated[float, Quantity("", 0, 0.7, favourable="higher")] | None = None
    friction_angle: FrictionAngle | None = None
    cohesion: Cohesion | None = None
    constrained_modulus: Modulus | None = None
    void_ratio: Annotated[float, Quantity("", 0.1, 30, favourable="higher")] | None = None
    compression_index: Annotated[float, Quantity("", 0.005, 15, favourable="lower")] | None = None
    recompression_index: Annotated[float, Quantity("", 0.0005, 5, favourable="lower")] | None = None
    preconsolidation_pressure: Annotated[float, Quantity("kPa", 3, 10_000, favourable="higher")] | None = None
    ocr: Annotated[float, Quantity("", 0.1, 50, favourable="higher")] | None = None
    secondary_compression_index: Annotated[float, Quantity("", 0, 1.5, favourable="lower")] | None = None
    cv: Coefficient | None = None
    ch: Coefficient | None = None
    kh: Annotated[float, Quantity("m/s", 1e-13, 0.1, favourable="lower")] | None = None
    youngs_modulus: Modulus | None = None
    poisson_ratio: Poisson | None = None
    kv: Permeability | None = None
    sublayers: Annotated[int, Count("", 1, 200)] | None = None
    spt_n: Annotated[float, Quantity("", 0, 300, favourable="higher")] | None = None
    cone_resistance: Annotated[float, Quantity("kPa", 20, 100_000, True, "higher")] | None = None
    shear_wave_velocity: Annotated[float, Quantity("m/s", 10, 5000, favourable="higher")] | None = None
    liquid_limit: Annotated[float, Quantity("%", 5, 1500, favourable="lower")] | None = None
    plasticity_index: Annotated[float, Quantity("%", 0, 1000, favourable="lower")] | None = None
    water_content: Annotated[float, Quantity("%", 1, 3000, favourable="lower")] | None = None
    fines: Annotated[float, Quantity("%", 0, 100)] | None = None
    ph: Annotated[float, Quantity("", 1, 14, favourable="higher")] | None = None
    sulfate: Annotated[float, Quantity("ppm", 0, 200_000, True, "lower")] | None = None
    temperature: Annotated[float, Quantity("°C", -20, 80, favourable="higher")] | None = None
    tested: Annotated[tuple[str, ...], Several(Words())] = ()
    correlated: Annotated[tuple[str, ...], Several(Words())] = ()


class Ground(Model):
    surface: Annotated[Points, Line()] | None = None
    water_table: Annotated[float | Points, Line(Quantity("m", -20, 1000, favourable="higher"))]
    base: Annotated[Drainage, Choice.of(Drainage)] | None = None
    flood_level: Annotated[float, replace(COORDINATE, favourable="lower")] | None = None
    layers: tuple[Layer, ...] = Field(min_length=1, max_length=limits.LAYERS)


class Works(Model):
    """A treatment. A section that has one, as its field `x`, has the flag `has_x`."""


class Centre(Model):
    pattern: Grid
    spacing: Annotated[float | tuple[float, float], Several(Quantity("m", 0.2, 20), 1, 2, True)] | None = None
    angle: Annotated[float, Quantity("°", 30, 90)] | None = None
    area_ratio: Annotated[float, Quantity("", 0.005, 0.906)] | None = None


class Walls(Model):
    width: Annotated[float, Quantity("m", 0.5, 200)]
    overlap_ratio: Annotated[float, Quantity("", 0, 0.6)]
    spacing: Annotated[float, Quantity("m", 0.2, 30)] | None = None
    area_ratio: Annotated[float, Quantity("", 0.02, 0.785)] | None = None


_ONE_OR_SEVERAL = BeforeValidator(
    lambda given: [given] if isinstance(given, Mapping) else given, tuple[CoreTest, ...] | CoreTest
)


class Columns(Works):
    mixing: Annotated[Mixing, Choice.of(Mixing)]
    strength: Annotated[float, Quantity("kPa", 50, 20_000, thousands=True)]
    curing_time: Annotated[float, Quantity("days", 1, 3650, favourable="higher")]
    mixing_end: Annotated[float, Quantity("days", -3650, 20_000, favourable="lower")] | None = None
    strength_cov: Annotated[float, Quantity("", 0.4, 0.6, favourable="lower")]
    exceedance_probability: Annotated[float, Quantity("", 0.7, 0.9, favourable="higher")]
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    diameter: Annotated[float, Quantity("m", 0.2, 4)]
    centre: Centre
    walls: Walls | None = None
    tests: Annotated[tuple[CoreTest, ...], _ONE_OR_SEVERAL] = Field((), max_length=limits.CORES)


class Drains(Works):
    pattern: Grid
    spacing: Annotated[float, Quantity("m", 0.3, 10)]
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    width: Annotated[float, Quantity("m", 0.02, 0.5)] | None = None
    thickness: Annotated[float, Quantity("m", 0.001, 0.03)] | None = None
    diameter: Annotated[float, Quantity("m", 0.02, 1.5)] | None = None
    smear_ratio: Annotated[float, Quantity("", 1, 10, favourable="lower")] | None = None
    permeability_ratio: Annotated[float, Quantity("", 1, 20, favourable="lower")] | None = None
    discharge_capacity: Annotated[float, Quantity("m³/year", 5, 100_000, True, "higher")] | None = None


class Vacuum(Works):
    pressure: Annotated[float, Quantity("kPa", 0, 100, favourable="higher")]
    start: Day
    end: Day


class Reduction(Model):
    installation: ReductionFactor
    creep: ReductionFactor
    durability: ReductionFactor


class Geosynthetic(Works):
    name: Name | None = None
    level: Coordinate
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    interaction: Annotated[float, Quantity("", 0.1, 1, favourable="higher")] | None = None
    anchored: Annotated[bool, YesNo()] = False
    design_strength: Tension | None = None
    ultimate_strength: Tension | None = None
    reduction: Reduction | None = None


class Replacement(Works):
    depth: Annotated[float, Quantity("m", 0.1, 30)]
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    side_slope: Annotated[float, Slope("", 0, 20)] | None = None
    fill: NewFill


class Seismic(Model):
    pga: Annotated[float, Quantity("g", 0.001, 2, favourable="lower")] | None = None
    site_class: Annotated[SiteClass, Choice.of(SiteClass)] | None = None
    kh: Annotated[float, Quantity("", 0, 1, favourable="lower")] | None = None
    magnitude: Annotated[float, Quantity("", 4, 9.5, favourable="lower")] | None = None
    waived: Name | None = None


class SlipSurface(Model):
    points: tuple[Coordinates, ...] | None = Field(None, min_length=2, max_length=limits.SURFACE_POINTS)
    centre: Coordinates | None = None
    radius: Annotated[float, Quantity("m", 0.5, 2000)] | None = None


class Load(Model):
    from_: Assumed = Field(alias="from")
    to: Assumed
    pressure: Annotated[float, Quantity("kPa", 0, 2000, favourable="either")]


class Section(Model):
    id: Name
    station: Chainage | None = None
    embankment: Embankment | None = None
    ground: Ground
    loads: tuple[Load, ...] = Field((), max_length=limits.LOADS)
    tension_crack: Crack | None = None
    columns: Columns | None = None
    drains: Drains | None = None
    vacuum: Vacuum | None = None
    reinforcement: tuple[Geosynthetic, ...] = Field((), max_length=limits.SHEETS)
    replacement: Replacement | None = None
    seismic: Seismic | None = None
    slip_surface: SlipSurface | None = None
    monitoring: Monitoring | None = None
    finite_elements: Annotated[bool, YesNo()] = False
    claims: dict[str, Annotated[str, ClaimedFigure()]] = Field({}, max_length=300)
    evidence: dict[str, Name] = Field({}, max_length=300)

    @property
    def asks_for_elements(self) -> bool:
        """Also by a claim on one of their figures."""
        return self.finite_elements or any(key.startswith(ELEMENT_VALUES) for key in self.claims)

    def evidence_for(self, path: str) -> list[str]:
        """What the designer cites for that field, or for a part that holds it."""
        wanted = in_section(path)
        return [text for key, text in self.evidence.items() if wanted[: len(in_section(key))] == in_section(key)]


class Submission(Model):
    format: Annotated[Literal[1], Count("", 1, 1)]
    project: Project
    sections: tuple[Section, ...] = Field(min_length=1, max_length=limits.SECTIONS)

    @model_validator(mode="after")
    def _has_no_conflicts(self) -> Self:
        if problems := list(conflicts(self.model_dump(exclude_none=True))):
            raise InputError(problems)
        return self
