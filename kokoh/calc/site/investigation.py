"""Whether the investigation reaches deep enough under a section, and what its layers are called (4.1, 4.7)."""

from collections.abc import Callable

from kokoh.calc.axes import LAYER
from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import has_fill, main_profile
from kokoh.calc.section.dimensions import base_width, fill_height, slope_width
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.site import classify
from kokoh.calc.sources import clause
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

POINTS = "project.investigation.points"
_NEAREST = Text("Point {id}, the deepest near this section", "Titik {id}, yang terdalam di dekat penampang ini")
_BY_TEST = Text(
    "From the layer's strength, or else its SPT or cone reading", "Dari kuat geser lapisan, atau SPT atau sondirnya"
)
_CHART = Text(
    "The plasticity chart, with the A-line at 0.73·(LL − 20)", "Diagram plastisitas, dengan garis A pada 0,73·(LL − 20)"
)
_GROUP = Text("From LL, PI and the fines", "Dari LL, PI, dan kadar butiran halus")
_SOFT = Text(
    "Peat, and fine soil that is soft or very soft", "Gambut, serta tanah berbutir halus yang lunak atau sangat lunak"
)

investigation = ValueGroup("investigation", shown_for=("investigation",))
depths = ValueGroup("investigation", has_fill)


def _best(calc: Calculation) -> SitePoint | None:
    """The deepest of those that are near, or else the nearest."""
    here, near = calc[section].station, parameter(calc, "point_reach")
    placed = [
        (max(round(abs(one.station - here), 6), near), -(one.depth or 0), one.id, one)
        for one in design(calc).setting.points
        if one.station is not None and here is not None
    ]
    return min(placed, key=lambda entry: entry[:3])[-1] if placed else None


def _required(calc: Calculation, width: Expr) -> Derivation:
    rule = parameter(calc, "investigation_depth")
    note(calc, "toe_width")
    return Derivation(
        largest(rule["toe_widths"] * width, rule["heights"] * fill_height(calc)),
        source=cite(calc, "investigation_depth"),
    )


@depths.number(
    "z_req", "m", "Required depth, on the whole base width", "Kedalaman yang disyaratkan menurut lebar dasar"
)
def depth_required(calc: Calculation) -> Derivation:
    return _required(calc, calc[base_width])


@depths.number(
    "z_req,s", "m", "Required depth, on one slope's width", "Kedalaman yang disyaratkan menurut lebar satu lereng"
)
def depth_required_least(calc: Calculation) -> Derivation:
    return _required(calc, calc[slope_width])


@depths.number("z_p", "m", "Depth of the best point", "Kedalaman titik terbaik", "input")
def point_depth(calc: Calculation) -> Derivation:
    points = design(calc).setting.points
    point, unplaced = _best(calc), calc[section].station is None
    if point is None or point.depth is None:
        raise MissingError(
            Missing((f"{design(calc).path}.station",) * unplaced + (POINTS,) * (not unplaced or not points))
        )
    return Derivation(point.depth, _NEAREST.format(id=point.id))


@depths.flag("That point ends in hard ground", "Titik itu berakhir di tanah keras")
def point_ends_firm(calc: Calculation) -> bool:
    if not calc.has(point_depth):
        return False
    end = min(calc[point_depth].value, calc[main_profile].depth)
    return calc[main_profile].between(0, end)[-1].reaches(parameter(calc, "hard_strength"), end)


def _row_of_table_2(calc: Calculation, stratum: Sublayer) -> int | None:
    strength, layer = stratum.cohesion(stratum.middle) if stratum.is_undrained else None, stratum.properties
    tests = {"undrained_strength": strength, "spt_n": layer.spt_n, "cone_resistance": layer.cone_resistance}
    table = parameter(calc, "consistency")
    rows = (classify.consistency(table, test, reading) for test, reading in tests.items() if reading is not None)
    return next(rows, None) if stratum.is_fine else None


@investigation.word("Consistency", "Konsistensi", per=(LAYER,))
def consistency(calc: Calculation) -> Derivation | None:
    own = (stratum for stratum in calc.peek(main_profile).sublayers if stratum.number == calc.number(LAYER))
    row = next((_row_of_table_2(calc, stratum) for stratum in own), None)
    return (
        None
        if row is None
        else Derivation(parameter(calc, "consistency")["names"][row], _BY_TEST, source=cite(calc, "consistency"))
    )


def _classed(calc: Calculation, by: Callable[[Layer], str | None], method: Text) -> Derivation | None:
    layers = calc[section].ground.layers[calc.number(LAYER) - 1 :]
    return Derivation(name, method) if layers and (name := by(layers[0])) else None


@investigation.word("USCS class", "Klasifikasi USCS", "USCS", (LAYER,))
def uscs(calc: Calculation) -> Derivation | None:
    return _classed(calc, classify.uscs, _CHART)


@investigation.word("AASHTO group", "Kelompok AASHTO", "AASHTO", (LAYER,))
def aashto(calc: Calculation) -> Derivation | None:
    return _classed(calc, classify.aashto, _GROUP)


@investigation.number("h_soft", "m", "Thickness of soft soil", "Tebal tanah lunak", clause("4.1"))
def soft_thickness(calc: Calculation) -> Derivation:
    soft = 0.0
    for stratum in calc[main_profile].sublayers:
        if stratum.properties.soil == "peat" or (not stratum.is_undrained and _row_of_table_2(calc, stratum) in (0, 1)):
            soft += stratum.thickness
        elif stratum.is_fine and stratum.is_undrained:
            soft += stratum.depth_of_strength(parameter(calc, "consistency")["undrained_strength"][1]) - stratum.top
    return Derivation(soft, _SOFT)
