"""Whether the investigation reaches deep enough under a section, and what its layers are called (4.1, 4.7)."""

from collections.abc import Callable

from kokoh.calc.axes import LAYER
from kokoh.calc.design import cite, design, note, parameter, section
from kokoh.calc.section.dimensions import base_width, fill_height, slope_width
from kokoh.calc.section.model import has_fill, main_profile
from kokoh.calc.section.profile import Stratum
from kokoh.calc.site import classify
from kokoh.calc.sources import clause
from kokoh.calc.tracing.expression import Expr, Gap, GapError, largest
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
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

investigation = Chapter("investigation", shown_for=("investigation",))
depths = Chapter("investigation", has_fill)


def _best(sheet: Sheet) -> SitePoint | None:
    """The deepest of those that are near, or else the nearest."""
    here, near = sheet[section].station, parameter(sheet, "point_reach")
    placed = [
        (max(round(abs(one.station - here), 6), near), -(one.depth or 0), one.id, one)
        for one in design(sheet).setting.points
        if one.station is not None and here is not None
    ]
    return min(placed, key=lambda entry: entry[:3])[-1] if placed else None


def _required(sheet: Sheet, width: Expr) -> Worked:
    rule = parameter(sheet, "investigation_depth")
    note(sheet, "toe_width")
    return Worked(
        largest(rule["toe_widths"] * width, rule["heights"] * fill_height(sheet)),
        source=cite(sheet, "investigation_depth"),
    )


@depths.number(
    "z_req", "m", "Required depth, on the whole base width", "Kedalaman yang disyaratkan menurut lebar dasar"
)
def depth_required(sheet: Sheet) -> Worked:
    return _required(sheet, sheet[base_width])


@depths.number(
    "z_req,s", "m", "Required depth, on one slope's width", "Kedalaman yang disyaratkan menurut lebar satu lereng"
)
def depth_required_least(sheet: Sheet) -> Worked:
    return _required(sheet, sheet[slope_width])


@depths.number("z_p", "m", "Depth of the best point", "Kedalaman titik terbaik", "input")
def point_depth(sheet: Sheet) -> Worked:
    points = design(sheet).setting.points
    point, unplaced = _best(sheet), sheet[section].station is None
    if point is None or point.depth is None:
        raise GapError(Gap((f"{design(sheet).path}.station",) * unplaced + (POINTS,) * (not unplaced or not points)))
    return Worked(point.depth, _NEAREST.format(id=point.id))


@depths.flag("That point ends in hard ground", "Titik itu berakhir di tanah keras")
def point_ends_firm(sheet: Sheet) -> bool:
    if not sheet.has(point_depth):
        return False
    end = min(sheet[point_depth].value, sheet[main_profile].depth)
    return sheet[main_profile].between(0, end)[-1].reaches(parameter(sheet, "hard_strength"), end)


def _row_of_table_2(sheet: Sheet, stratum: Stratum) -> int | None:
    strength, layer = stratum.cohesion(stratum.middle) if stratum.is_undrained else None, stratum.layer
    tests = {"undrained_strength": strength, "spt_n": layer.spt_n, "cone_resistance": layer.cone_resistance}
    table = parameter(sheet, "consistency")
    rows = (classify.consistency(table, test, reading) for test, reading in tests.items() if reading is not None)
    return next(rows, None) if stratum.is_fine else None


@investigation.word("Consistency", "Konsistensi", per=(LAYER,))
def consistency(sheet: Sheet) -> Worked | None:
    own = (stratum for stratum in sheet.peek(main_profile).strata if stratum.number == sheet.number(LAYER))
    row = next((_row_of_table_2(sheet, stratum) for stratum in own), None)
    return (
        None
        if row is None
        else Worked(parameter(sheet, "consistency")["names"][row], _BY_TEST, source=cite(sheet, "consistency"))
    )


def _classed(sheet: Sheet, by: Callable[[Layer], str | None], method: Text) -> Worked | None:
    layers = sheet[section].ground.layers[sheet.number(LAYER) - 1 :]
    return Worked(name, method) if layers and (name := by(layers[0])) else None


@investigation.word("USCS class", "Klasifikasi USCS", "USCS", (LAYER,))
def uscs(sheet: Sheet) -> Worked | None:
    return _classed(sheet, classify.uscs, _CHART)


@investigation.word("AASHTO group", "Kelompok AASHTO", "AASHTO", (LAYER,))
def aashto(sheet: Sheet) -> Worked | None:
    return _classed(sheet, classify.aashto, _GROUP)


@investigation.number("h_soft", "m", "Thickness of soft soil", "Tebal tanah lunak", clause("4.1"))
def soft_thickness(sheet: Sheet) -> Worked:
    soft = 0.0
    for stratum in sheet[main_profile].strata:
        if stratum.layer.soil == "peat" or (not stratum.is_undrained and _row_of_table_2(sheet, stratum) in (0, 1)):
            soft += stratum.thickness
        elif stratum.is_fine and stratum.is_undrained:
            soft += stratum.depth_of_strength(parameter(sheet, "consistency")["undrained_strength"][1]) - stratum.top
    return Worked(soft, _SOFT)
