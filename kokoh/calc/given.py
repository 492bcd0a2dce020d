"""Declares the inputs that formulas name, the features that a design has, and the requirements of its project."""

from typing import Any, TypeVar

from kokoh.calc import inputs
from kokoh.calc.design import design
from kokoh.calc.inputs import declare_inputs
from kokoh.calc.sources import clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.calc.tracing.values import DECLARED, Flag, Number, Value, ValueGroup, Word
from kokoh.schemas.filling import stages_of
from kokoh.schemas.submission import Project, Section
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.works import Works
from kokoh.schemas.walk import slots

V = TypeVar("V", bound=Value[Any])
_LOOKED_UP = Text("Read from the table", "Dibaca dari tabel")
_AT_THAT_RATE = Text("The thickness over the rate of filling", "Tebal timbunan dibagi kecepatan penimbunan")

features = ValueGroup("given")
"""For the project as a whole, each of these flags is true if it is for any section."""


@features.flag("There is an embankment", "Ada timbunan")
def has_embankment(calc: Calculation) -> bool:
    return any(section.embankment for section in design(calc).sections)


@features.flag("A layer is given by its base", "Ada lapisan yang dinyatakan dengan dasarnya")
def has_layer_base(calc: Calculation) -> bool:
    return any(layer.base is not None for section in design(calc).sections for layer in section.ground.layers)


@features.flag("There are shear walls", "Ada dinding geser")
def has_walls(calc: Calculation) -> bool:
    return any(section.columns and section.columns.walls for section in design(calc).sections)


@features.flag("The fill has zones", "Timbunan mempunyai zona")
def has_zones(calc: Calculation) -> bool:
    return any(section.embankment and section.embankment.zones for section in design(calc).sections)


@features.flag("A flood level is given", "Elevasi banjir diberikan")
def has_flood(calc: Calculation) -> bool:
    return any(section.ground.flood_level is not None for section in design(calc).sections)


@features.flag("Finite elements are asked for", "Elemen hingga diminta")
def has_finite_elements(calc: Calculation) -> bool:
    return any(section.asks_for_elements for section in design(calc).sections)


@features.flag("There is a berm", "Ada berm")
def has_berm(calc: Calculation) -> bool:
    return any(section.embankment and section.embankment.berm for section in design(calc).sections)


@features.flag("The fill is staged", "Penimbunan bertahap")
def has_stages(calc: Calculation) -> bool:
    return any(stages_of(section.embankment) for section in design(calc).sections)


@features.flag("The stages are given by thickness", "Tahap penimbunan dinyatakan dengan tebal")
def has_thicknesses(calc: Calculation) -> bool:
    return any(stage.thickness for section in design(calc).sections for stage in stages_of(section.embankment))


@features.flag("The fill is placed in equal lifts", "Timbunan dihampar lapis demi lapis")
def has_filling(calc: Calculation) -> bool:
    return any(section.embankment and section.embankment.filling for section in design(calc).sections)


@features.flag("There is a pavement", "Ada perkerasan")
def has_pavement(calc: Calculation) -> bool:
    return any(section.embankment and section.embankment.pavement for section in design(calc).sections)


@features.flag("The designer gives a slip surface", "Perencana memberikan bidang gelincir")
def has_slip_surface(calc: Calculation) -> bool:
    return any(section.slip_surface for section in design(calc).sections)


@features.flag("The designer names their method", "Perencana menyebutkan metodenya")
def has_slip_method(calc: Calculation) -> bool:
    return any(section.slip_surface and section.slip_surface.method for section in design(calc).sections)


@features.flag("An import left something open", "Ada hal yang belum tuntas dari impor")
def has_open_import(calc: Calculation) -> bool:
    return any(section.not_represented or section.to_confirm for section in design(calc).sections)


@features.flag("The designer gives figures", "Perencana memberikan angka")
def has_claims(calc: Calculation) -> bool:
    return any(section.claims for section in design(calc).sections)


@features.flag("A construction period is given", "Masa konstruksi diberikan")
def has_construction_period(calc: Calculation) -> bool:
    return design(calc).setting.project.construction_period is not None


@features.flag("The project limits residual settlement", "Proyek membatasi penurunan sisa")
def has_residual_limit(calc: Calculation) -> bool:
    return design(calc).setting.project.max_residual_settlement is not None


def _treatment_flag(key: str, name: Text) -> Flag:
    """Declare `has_<key>`, which says that a section gives the treatment under that field."""

    def is_there(calc: Calculation) -> bool:
        return any(getattr(section, key) for section in design(calc).sections)

    is_there.__name__ = f"has_{key}"
    return features.flag(f"The design has {name.en.lower()}", f"Ada {name.id.lower()}")(is_there)


def _part_flags() -> dict[str, Flag]:
    """Return the flag of each part that a section may lack, by the part's field."""
    flags = {
        "embankment": has_embankment,
        "walls": has_walls,
        "zones": has_zones,
        "berm": has_berm,
        "filling": has_filling,
        "pavement": has_pavement,
    }
    for key, slot in slots(Section).items():
        if slot.model and issubclass(slot.model, Works):
            flags[key] = _treatment_flag(key, slot.label.name)
    return flags


def _section_input_groups() -> dict[str, ValueGroup]:
    """The inputs of a part exist only where that part does. All other inputs go under the empty key."""
    groups = {key: ValueGroup("inputs", flag) for key, flag in _PART_FLAGS.items()}
    groups[""] = ValueGroup("inputs")
    return groups


_PART_FLAGS = _part_flags()
declare_inputs(Project, ("project",), {"": ValueGroup("project inputs")})
declare_inputs(Section, (), _section_input_groups())


def has(key: str) -> Flag:
    """Return the flag which says that the design has the treatment under that field of a section."""
    return _PART_FLAGS[key]


def number(value_id: str) -> Number:
    """Return the numeric input of that id, for a module that is the only one to name it."""
    return _input(Number, value_id)


def _input(kind: type[V], value_id: str) -> V:
    value = DECLARED[value_id]
    assert isinstance(value, kind)
    return value


construction_period = _input(Number, "construction_period")
design_life = _input(Number, "design_life")
station = _input(Number, "station")
height = _input(Number, "height")
water_table = _input(Number, "water_table")
surcharge = _input(Number, "surcharge")
fill_unit_weight = _input(Number, "fill_unit_weight")
fill_friction_angle = _input(Number, "fill_friction_angle")
stage_end = _input(Number, "stage_end")
stage_height = _input(Number, "stage_height")
thickness = _input(Number, "thickness")
unit_weight = _input(Number, "unit_weight")
undrained_strength = _input(Number, "undrained_strength")
strength_gradient = _input(Number, "strength_gradient")
strength_gain_ratio = _input(Number, "strength_gain_ratio")
friction_angle = _input(Number, "friction_angle")
cohesion = _input(Number, "cohesion")
constrained_modulus = _input(Number, "constrained_modulus")
void_ratio = _input(Number, "void_ratio")
compression_index = _input(Number, "compression_index")
secondary_compression_index = _input(Number, "secondary_compression_index")
cv = _input(Number, "cv")
ch = _input(Number, "ch")
mixing_end = _input(Number, "mixing_end")
permeability = _input(Number, "permeability")
ph = _input(Number, "ph")
sulfate = _input(Number, "sulfate")
temperature = _input(Number, "temperature")
q_dm = _input(Number, "q_dm")
curing_time = _input(Number, "curing_time")
v_dm = _input(Number, "v_dm")
p_dm = _input(Number, "p_dm")
column_depth = _input(Number, "column_depth")
column_diameter = _input(Number, "column_diameter")
centre_angle = _input(Number, "centre_angle")
a_centre = _input(Number, "a_centre")
wall_width = _input(Number, "wall_width")
overlap_ratio = _input(Number, "overlap_ratio")
wall_spacing = _input(Number, "wall_spacing")
a_wall = _input(Number, "a_wall")
drain_spacing = _input(Number, "drain_spacing")
drain_depth = _input(Number, "drain_depth")
drain_width = _input(Number, "drain_width")
drain_thickness = _input(Number, "drain_thickness")
drain_diameter = _input(Number, "drain_diameter")
smear_ratio = _input(Number, "smear_ratio")
permeability_ratio = _input(Number, "permeability_ratio")
discharge_capacity = _input(Number, "discharge_capacity")
pga = _input(Number, "pga")
kh_given = _input(Number, "kh_given")
magnitude = _input(Number, "magnitude")
return_period = _input(Number, "return_period")
max_seismic_displacement = _input(Number, "max_seismic_displacement")
flood_level = _input(Number, "flood_level")
youngs_modulus = _input(Number, "youngs_modulus")
poisson_ratio = _input(Number, "poisson_ratio")
kv = _input(Number, "kv")
fines = _input(Number, "fines")
spt_n = _input(Number, "spt_n")
cone_resistance = _input(Number, "cone_resistance")
site_class_declared = _input(Word, "site_class_declared")
face_reinforced = _input(Flag, "face_reinforced")

requirements = ValueGroup("requirements")


def _required(calc: Calculation, name: str) -> Derivation:
    """Return a requirement from its table. Where the table gives none, name the inputs that it is looked up by."""
    requirement = design(calc).setting.criteria.requirements[name]
    table_inputs = [DECLARED[value_id] for value_id in requirement.inputs]
    if requirement.value is None:
        rests_on(calc, *table_inputs)
        raise MissingError(Missing())
    rests_on(calc, *filter(calc.has, table_inputs))
    return Derivation(requirement.value, _LOOKED_UP, source=requirement.clause)


@requirements.number("q_s,min", "kPa", "Required traffic load", "Beban lalu lintas yang disyaratkan")
def traffic_required(calc: Calculation) -> Derivation:
    return _required(calc, "traffic_required")


@requirements.number("F_req", "", "Required factor of safety", "Faktor keamanan yang disyaratkan")
def fs_required(calc: Calculation) -> Derivation:
    return _required(calc, "fs_required")


@requirements.number(
    "F_req,c", "", "Required factor of safety during construction", "Faktor keamanan yang disyaratkan selama konstruksi"
)
def fs_stage_required(calc: Calculation) -> Derivation:
    return _required(calc, "fs_stage_required")


@ValueGroup("schedule", has_stages).number(
    "t_end", "days", "End of the last stage", "Akhir tahap terakhir", clause("Table 8")
)
def last_stage_end(calc: Calculation) -> Expr | Derivation:
    embankment = calc[inputs.section].embankment
    assert embankment is not None
    if embankment.filling:
        return Derivation(stages_of(embankment)[-1].end, _AT_THAT_RATE)
    return calc[stage_end, len(embankment.stages)]
