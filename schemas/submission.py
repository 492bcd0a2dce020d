"""These models hold a design as it is submitted. Each treatment's model is in `treatments/`.

The ranges are physical: they admit peat and rock, and refuse a figure in the wrong unit.
"""

from dataclasses import replace
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from kokoh.schemas import limits
from kokoh.schemas.base import Model
from kokoh.schemas.claim_names import claimed_id
from kokoh.schemas.conflict_checks import conflicts_in
from kokoh.schemas.field_types import ASSUMED_COORDINATE
from kokoh.schemas.fields import COORDINATE, Choice, ClaimedFigure, Count, Line, Quantity, Several, Slope, Words, YesNo
from kokoh.schemas.filling import Filling, Pavement
from kokoh.schemas.measurements import Monitoring
from kokoh.schemas.problems import InputError, in_section
from kokoh.schemas.treatments.retaining_walls import RetainingWall
from kokoh.schemas.treatments.stone_columns import StoneColumns

# isort: off
# Release 0.2.3 had these names here, and programs may still import them.
from kokoh.schemas.field_types import (
    Assumed as Assumed,
    Chainage as Chainage,
    Coefficient as Coefficient,
    Cohesion as Cohesion,
    Coordinate as Coordinate,
    Coordinates as Coordinates,
    Crack as Crack,
    Day as Day,
    FrictionAngle as FrictionAngle,
    Grid as Grid,
    Height as Height,
    Modulus as Modulus,
    Name as Name,
    Pattern as Pattern,
    Permeability as Permeability,
    Poisson as Poisson,
    SettlementLimit as SettlementLimit,
    TreatedDepth as TreatedDepth,
)
from kokoh.schemas.fill import Fill as Fill
from kokoh.schemas.filling import Stage as Stage
from kokoh.schemas.lines import Points as Points
from kokoh.schemas.treatments.columns import Centre as Centre, Columns as Columns, Mixing as Mixing, Walls as Walls
from kokoh.schemas.treatments.drains import Drains as Drains
from kokoh.schemas.treatments.piles import Piles
from kokoh.schemas.treatments.reinforcement import (
    Geosynthetic as Geosynthetic,
    Reduction as Reduction,
    ReductionFactor as ReductionFactor,
    Tension as Tension,
)
from kokoh.schemas.treatments.replacement import NewFill as NewFill, Replacement as Replacement
from kokoh.schemas.treatments.vacuum import Vacuum as Vacuum
from kokoh.schemas.treatments.works import Works as Works
from kokoh.schemas.treatments.zones import FillZone as FillZone, ZoneKind as ZoneKind

# isort: on

Topic = Literal["loads", "columns", "stability", "seismic", "settlement", "investigation", "materials", "construction"]
RoadClass = Literal["I", "II", "III", "IV"]
RepairCost = Literal["comparable", "greater"]
Uncertainty = Literal["low", "high"]
Soil = Literal["clay", "silt", "peat", "organic", "sand", "gravel", "rock"]
Drainage = Literal["drained", "undrained"]
CreepModel = Literal["end_of_primary", "isotache"]
SliceMethod = Literal["ordinary", "bishop", "janbu", "janbu_corrected", "spencer", "morgenstern_price"]
SiteClass = Literal["SA", "SB", "SC", "SD", "SE", "SF"]

TOPICS: tuple[Topic, ...] = tuple(topic for topic in get_args(Topic) if topic != "construction")
"""A whole check covers these topics. `construction` is checked wherever there are measurements."""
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
ELEMENT_VALUES = ("fe_", "fs_lower", "fs_upper")
"""The id of each value that the finite elements give begins with one of these."""


class Point(Model):
    """A point of the site investigation is a borehole, a sounding or a test pit."""

    id: Name
    station: Chainage | None = None
    depth: Annotated[float, Quantity("m", 0.1, 300, favourable="higher")] | None = None
    kind: Annotated[str, Words(POINT_KINDS)] | None = None


class Investigation(Model):
    """The site investigation lists its points, its log files, its laboratory tests and its desk study."""

    points: tuple[Point, ...] = Field((), max_length=limits.POINTS)
    files: Annotated[tuple[str, ...], Several(Words(), most=limits.FILES)] = ()
    lab_tests: Annotated[tuple[str, ...], Several(Words(LAB_TESTS))] | None = None
    desk_study: Annotated[tuple[str, ...], Several(Words(DESK_STUDY))] | None = None


class Mix(Model):
    """The mix design says how the soil-cement was made and tested in the laboratory."""

    cement: Annotated[str, Words(CEMENTS)] | None = None
    water_cement_ratio: Annotated[float, Quantity("", 0.1, 5)] | None = None
    curing_temperature: Annotated[float, Quantity("°C", -10, 100)] | None = None
    test_ages: Annotated[tuple[float, ...], Several(Quantity("days", 1, 1000))] | None = None


class Document(Model):
    """These words head the review letter. None of them enters the check."""

    authority: Name | None = None
    number: Name | None = None
    date: Name | None = None
    package: Name | None = None
    satker: Name | None = None
    designer: Name | None = None
    reviewed: Name | None = None
    answer_by: Name | None = None


class Project(Model):
    """The project holds what all of its sections share: the road's class, the limits and the investigation."""

    name: Name
    road_class: Annotated[RoadClass, Choice.of(RoadClass)] | None = None
    repair_cost: Annotated[RepairCost, Choice.of(RepairCost)] | None = None
    uncertainty: Annotated[Uncertainty, Choice.of(Uncertainty)] | None = None
    construction_period: Annotated[float, Quantity("days", 1, 20_000, favourable="higher")] | None = None
    design_life: Annotated[float, Quantity("days", 365, 365_250, favourable="lower")] | None = None
    traffic_settles: Annotated[bool, YesNo()] = False
    creep_model: Annotated[CreepModel, Choice.of(CreepModel)] | None = None
    max_settlement: SettlementLimit | None = None
    max_residual_settlement: SettlementLimit | None = None
    max_lateral_movement: SettlementLimit | None = None
    max_seismic_displacement: SettlementLimit | None = None
    scope: Annotated[tuple[Topic, ...], Several(Choice.of(Topic), fewest=1)] | None = None
    investigation: Investigation | None = None
    mix: Mix | None = None
    document: Document | None = None


class Berm(Model):
    """A berm is a lower step of fill against each side of the embankment."""

    height: Height
    width: Annotated[float, Quantity("m", 0.1, 100)]


class Embankment(Model):
    """The embankment is given by its height, crest width and side slope, or is drawn as an outline."""

    height: Height | None = None
    crest_width: Annotated[float, Quantity("m", 1, 300)] | None = None
    side_slope: Annotated[float, Slope("", 0, 20)] | None = None
    outline: Annotated[Points, Line()] | None = None
    road: Coordinates | None = None
    surcharge: Annotated[float, Quantity("kPa", 0, 200, favourable="lower")]
    fill: Fill
    face_reinforced: Annotated[bool, YesNo()] = False
    berm: Berm | None = None
    tension_crack: Crack | None = None
    stages: tuple[Stage, ...] = Field((), max_length=limits.STAGES)
    filling: Filling | None = None
    pavement: Pavement | None = None
    zones: tuple[FillZone, ...] = Field((), max_length=limits.ZONES)


class Layer(Model):
    """A layer of the ground has one soil, and ends at a thickness or at a base."""

    name: Name | None = None
    soil: Annotated[Soil, Choice.of(Soil)]
    thickness: Annotated[float, Quantity("m", 0.01, 200, favourable="either")] | None = None
    base: Annotated[float | Points, Line(ASSUMED_COORDINATE)] | None = None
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
    cone_resistance: Annotated[float, Quantity("kPa", 20, 100_000, thousands=True, favourable="higher")] | None = None
    shear_wave_velocity: Annotated[float, Quantity("m/s", 10, 5000, favourable="higher")] | None = None
    liquid_limit: Annotated[float, Quantity("%", 5, 1500, favourable="lower")] | None = None
    plasticity_index: Annotated[float, Quantity("%", 0, 1000, favourable="lower")] | None = None
    water_content: Annotated[float, Quantity("%", 1, 3000, favourable="lower")] | None = None
    fines: Annotated[float, Quantity("%", 0, 100)] | None = None
    ph: Annotated[float, Quantity("", 1, 14, favourable="higher")] | None = None
    sulfate: Annotated[float, Quantity("ppm", 0, 200_000, thousands=True, favourable="lower")] | None = None
    temperature: Annotated[float, Quantity("°C", -20, 80, favourable="higher")] | None = None
    tested: Annotated[tuple[str, ...], Several(Words())] = ()
    correlated: Annotated[tuple[str, ...], Several(Words())] = ()


class Ground(Model):
    """The ground before the work has a surface, a water table and layers, listed from the top down."""

    surface: Annotated[Points, Line()] | None = None
    water_table: Annotated[float | Points, Line(Quantity("m", -20, 1000, favourable="higher"))]
    base: Annotated[Drainage, Choice.of(Drainage)] | None = None
    flood_level: Annotated[float, replace(COORDINATE, favourable="lower")] | None = None
    layers: tuple[Layer, ...] = Field(min_length=1, max_length=limits.LAYERS)


class Seismic(Model):
    """The seismic action is given by the site's figures or by a coefficient, or is waived with a reason."""

    pga: Annotated[float, Quantity("g", 0.001, 2, favourable="lower")] | None = None
    site_class: Annotated[SiteClass, Choice.of(SiteClass)] | None = None
    kh: Annotated[float, Quantity("", 0, 1, favourable="lower")] | None = None
    magnitude: Annotated[float, Quantity("", 4, 9.5, favourable="lower")] | None = None
    waived: Name | None = None
    return_period: Annotated[float, Quantity("years", 10, 10_000)] | None = None


class SlipSurface(Model):
    """The designer's slip surface is a line through points, or a circle. With a method, it is audited."""

    points: tuple[Coordinates, ...] | None = Field(None, min_length=2, max_length=limits.SURFACE_POINTS)
    centre: Coordinates | None = None
    radius: Annotated[float, Quantity("m", 0.5, 2000)] | None = None
    method: Annotated[SliceMethod, Choice.of(SliceMethod)] | None = None
    axis: Coordinates | None = None
    kh: Annotated[float, Quantity("", 0, 1)] | None = None
    active_reinforcement: Annotated[bool, YesNo()] = False


class Load(Model):
    """A load is a uniform pressure on a strip of the section, from a day or from before the work."""

    from_: Assumed = Field(alias="from")
    to: Assumed
    pressure: Annotated[float, Quantity("kPa", 0, 2000, favourable="either")]
    day: Day | None = None


class Section(Model):
    """A cross-section of the road has its ground, its embankment, its treatments and the designer's claims."""

    id: Name
    station: Chainage | None = None
    embankment: Embankment | None = None
    ground: Ground
    loads: tuple[Load, ...] = Field((), max_length=limits.LOADS)
    tension_crack: Crack | None = None
    columns: Columns | None = None
    stone_columns: StoneColumns | None = None
    drains: Drains | None = None
    vacuum: Vacuum | None = None
    reinforcement: tuple[Geosynthetic, ...] = Field((), max_length=limits.REINFORCEMENT_LAYERS)
    replacement: Replacement | None = None
    retaining_walls: tuple[RetainingWall, ...] = Field((), max_length=limits.RETAINING_WALLS)
    piles: tuple[Piles, ...] = Field((), max_length=limits.PILE_GROUPS)
    seismic: Seismic | None = None
    slip_surface: SlipSurface | None = None
    monitoring: Monitoring | None = None
    finite_elements: Annotated[bool, YesNo()] = False
    not_represented: Annotated[tuple[str, ...], Several(Words())] = ()
    to_confirm: Annotated[tuple[str, ...], Several(Words())] = ()
    claims: dict[str, Annotated[str, ClaimedFigure()]] = Field({}, max_length=limits.CLAIMS)
    evidence: dict[str, Name] = Field({}, max_length=limits.EVIDENCE)

    @field_validator("claims")
    @classmethod
    def _by_value_id(cls, claims: dict[str, str]) -> dict[str, str]:
        return {claimed_id(name): typed for name, typed in claims.items()}

    @property
    def asks_for_elements(self) -> bool:
        """Return whether finite elements are asked for, outright or by a claim on one of their values."""
        return self.finite_elements or any(value_id.startswith(ELEMENT_VALUES) for value_id in self.claims)

    def evidence_for(self, path: str) -> list[str]:
        """Return what the designer cites for that field, or for a part that holds it."""
        location = in_section(path)
        citations = []
        for cited_path, citation in self.evidence.items():
            cited_location = in_section(cited_path)
            if location[: len(cited_location)] == cited_location:
                citations.append(citation)
        return citations


class Submission(Model):
    """A submission is one project with the sections that are to be checked."""

    format: Annotated[Literal[1], Count("", 1, 1)]
    project: Project
    sections: tuple[Section, ...] = Field(min_length=1, max_length=limits.SECTIONS)

    @model_validator(mode="after")
    def _has_no_conflicts(self) -> Self:
        problems = list(conflicts_in(self.model_dump(exclude_none=True), Section))
        if problems:
            raise InputError(problems)
        return self
