"""Whether the investigation reaches deep enough under a section, and bears out its layers (4.1, 4.7)."""

from collections.abc import Callable, Iterator
from statistics import fmean

from kokoh.calc.axes import LAYER
from kokoh.calc.design import cite, design, note, parameter, section
from kokoh.calc.section.dimensions import base_width, fill_height, slope_width
from kokoh.calc.section.model import has_fill, main_profile
from kokoh.calc.section.profile import Stratum
from kokoh.calc.site import classify
from kokoh.calc.sources import clause
from kokoh.calc.tracing.expression import Expr, Gap, GapError, largest
from kokoh.calc.tracing.sheet import Cell, Heading, Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

POINTS = "project.investigation.points"
_NEAREST = Text("Point {id}, the nearest to this section", "Titik {id}, yang terdekat dengan penampang ini")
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
_OPTIMISM = Text(
    "The largest ratio of a layer's design strength to the top of Table 2's range: its greatest strength against its "
    "own tests, and its mean against the mean of a log",
    "Rasio terbesar antara kuat geser rencana suatu lapisan dan batas atas Tabel 2: kuat geser terbesarnya terhadap "
    "hasil ujinya sendiri, dan rata-ratanya terhadap rata-rata log",
)

investigation = Chapter("investigation", shown_for=("investigation",))
depths = Chapter("investigation", has_fill)


def _nearest(sheet: Sheet, points: list[SitePoint]) -> SitePoint | None:
    """Of two as near, the deeper."""
    here = sheet[section].station
    placed = [
        (round(abs(p.station - here), 6), -(p.depth or 0), p.id, p)
        for p in points
        if p.station is not None and here is not None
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


@depths.number("z_p", "m", "Depth of the nearest point", "Kedalaman titik terdekat", "input")
def point_depth(sheet: Sheet) -> Worked:
    points = design(sheet).setting.points
    point, unplaced = _nearest(sheet, list(points)), sheet[section].station is None
    if point is None or point.depth is None:
        raise GapError(Gap((f"{design(sheet).path}.station",) * unplaced + (POINTS,) * (not unplaced or not points)))
    return Worked(point.depth, _NEAREST.format(id=point.id))


@depths.flag("The nearest point ends in hard ground", "Titik terdekat berakhir di tanah keras")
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


@step()
def _strengths_against_tests(sheet: Sheet) -> list[tuple[float, list[Cell]]]:
    """Each ratio, with its row of the table."""
    table, found = parameter(sheet, "consistency"), list[tuple[float, list[Cell]]]()
    log = _nearest(sheet, [point for point in design(sheet).setting.points if point.spt or point.cpt])
    for stratum in sheet[main_profile].strata:
        for test, origin, reading in _readings(stratum, log) if stratum.is_undrained else ():
            row, strength = (
                classify.consistency(table, test, reading),
                stratum.cohesion(stratum.middle if origin else stratum.bottom),
            )
            ceiling = table["undrained_strength"][row] if row < len(table["undrained_strength"]) else None
            readings = (reading, None) if test == "spt_n" else (None, reading)
            found.append(
                (strength / ceiling if ceiling else 0.0, [stratum.number, origin, *readings, ceiling, strength])
            )
    return found


@investigation.flag("A layer has an SPT or cone reading", "Ada lapisan dengan hasil SPT atau sondir")
def has_tested_layers(sheet: Sheet) -> Worked:
    above = ", ".join(dict.fromkeys(str(row[0]) for ratio, row in sheet[_strengths_against_tests] if ratio > 1 + 1e-9))
    return Worked(bool(sheet[_strengths_against_tests]), Text(above, above))


@investigation.number(
    "r_s", "", "Design strength over that which the tests allow", "Kuat geser rencana dibagi batas menurut hasil uji"
)
def strength_optimism(sheet: Sheet) -> Worked | None:
    if not (found := sheet[_strengths_against_tests]):
        return None
    columns: list[Heading] = [(Text("Layer", "Lapisan"), ""), (Text("Point", "Titik"), ""), ("N", ""), ("q_c", "kPa")]
    table = Rows([*columns, ("s_u,max", "kPa"), ("s_u", "kPa")], [row for _, row in found])
    return Worked(max(ratio for ratio, _ in found), _OPTIMISM, table, cite(sheet, "consistency"))


def _readings(stratum: Stratum, log: SitePoint | None) -> Iterator[tuple[str, str | None, float]]:
    """The layer's own tests, and the means of the nearest log over its depth."""
    for test in ("spt_n", "cone_resistance"):
        if (own := getattr(stratum.layer, test)) is not None:
            yield test, None, own
    if log:
        logged: dict[str, list[tuple[float, float | None]]] = {
            "spt_n": [(r.depth, r.n) for r in log.spt],
            "cone_resistance": [(r.depth, r.qc) for r in log.cpt],
        }
        for test, readings in logged.items():
            if inside := [
                value for depth, value in readings if stratum.top <= depth < stratum.bottom and value is not None
            ]:
                yield test, log.id, fmean(inside)
