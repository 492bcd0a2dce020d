"""Whether the investigation reaches deep enough under a section, and bears out its layers (4.1, 4.7)."""

from collections.abc import Iterator
from statistics import fmean

from kokoh.calc.expression import Gap, largest
from kokoh.calc.ground import Stratum
from kokoh.calc.job import Job, once
from kokoh.calc.sheet import Cell, Heading, Rows
from kokoh.calc.site.classify import aashto, consistency, uscs
from kokoh.calc.site.site_class import site_class
from kokoh.calc.sources import clause
from kokoh.schemas.site import SitePoint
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


@once
def investigation(job: Job) -> None:
    site_class(job)
    _classes(job)
    _depth(job)
    _strength_against_tests(job)


def _nearest(job: Job, points: list[SitePoint]) -> SitePoint | None:
    """Of two as near, the deeper."""
    here = job.section.station
    placed = [
        (round(abs(p.station - here), 6), -(p.depth or 0), p.id, p)
        for p in points
        if p.station is not None and here is not None
    ]
    return min(placed, key=lambda entry: entry[:3])[-1] if placed else None


def _depth(job: Job) -> None:
    sheet, rule, source = job.sheet, job.parameter("investigation_depth"), job.cite("investigation_depth")
    by_height = rule["heights"] * sheet["height"]
    sheet.let("depth_required", largest(rule["toe_widths"] * sheet["base_width"], by_height), source)
    sheet.let("depth_required_least", largest(rule["toe_widths"] * sheet["slope_width"], by_height), source)
    sheet.note("toe_width")
    point = _nearest(job, list(job.setting.points))
    ends_firm = False
    if point is None or point.depth is None:
        unplaced = job.section.station is None
        sheet.gaps["point_depth"] = Gap(
            (f"{job.path}.station",) * unplaced + (POINTS,) * (not unplaced or not job.setting.points)
        )
    else:
        sheet.record("point_depth", point.depth, "input", _NEAREST.format(id=point.id), ["station"])
        end = min(point.depth, job.ground.depth)
        ends_firm = job.ground.between(0, end)[-1].reaches(job.parameter("hard_strength"), end)
    sheet.flag("point_ends_firm", ends_firm)


def _classes(job: Job) -> None:
    sheet, table, soft = job.sheet, job.parameter("consistency"), 0.0
    for stratum in job.ground.strata:
        layer, n = stratum.layer, stratum.number
        strength = stratum.cohesion(stratum.middle) if stratum.is_undrained else None
        tests = {"undrained_strength": strength, "spt_n": layer.spt_n, "cone_resistance": layer.cone_resistance}
        rows = [consistency(table, test, reading) for test, reading in tests.items() if reading is not None]
        if stratum.is_fine and rows:
            sheet.classify(
                f"consistency.{n}", table["names"][rows[0]], job.cite("consistency"), _BY_TEST, stratum.ids(*tests)
            )
        if layer.soil == "peat" or (stratum.is_fine and not stratum.is_undrained and rows and rows[0] <= 1):
            soft += stratum.thickness
        elif stratum.is_fine and stratum.is_undrained:
            soft += stratum.depth_of_strength(table["undrained_strength"][1]) - stratum.top
        inputs = stratum.ids("liquid_limit", "plasticity_index", "fines")
        for stem, name, method in (("uscs", uscs(layer), _CHART), ("aashto", aashto(layer), _GROUP)):
            if name:
                sheet.classify(f"{stem}.{n}", name, stem.upper(), method, inputs)
    sheet.record("soft_thickness", soft, clause("4.1"), _SOFT, [f"consistency.{s.number}" for s in job.ground.strata])


def _strength_against_tests(job: Job) -> None:
    table = job.parameter("consistency")
    log = _nearest(job, [point for point in job.setting.points if point.spt or point.cpt])
    rows: list[list[Cell]] = []
    ratios = {}
    for stratum in job.ground.strata:
        for test, origin, reading in _readings(stratum, log) if stratum.is_undrained else ():
            row, strength = (
                consistency(table, test, reading),
                stratum.cohesion(stratum.middle if origin else stratum.bottom),
            )
            ceiling = table["undrained_strength"][row] if row < len(table["undrained_strength"]) else None
            rows.append(
                [stratum.number, origin, *((reading, None) if test == "spt_n" else (None, reading)), ceiling, strength]
            )
            ratios[stratum.number, origin, test] = strength / ceiling if ceiling else 0.0
    above = ", ".join(dict.fromkeys(str(number) for (number, *_), ratio in ratios.items() if ratio > 1 + 1e-9))
    job.sheet.flag("has_tested_layers", bool(rows), detail=Text(above, above))
    if rows:
        columns: list[Heading] = [
            (Text("Layer", "Lapisan"), ""),
            (Text("Point", "Titik"), ""),
            ("N", ""),
            ("q_c", "kPa"),
            ("s_u,max", "kPa"),
            ("s_u", "kPa"),
        ]
        inputs = [f"{field}.{number}" for number, _, test in ratios for field in ("undrained_strength", test)]
        job.sheet.record(
            "strength_optimism", max(ratios.values()), job.cite("consistency"), _OPTIMISM, inputs, Rows(columns, rows)
        )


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
