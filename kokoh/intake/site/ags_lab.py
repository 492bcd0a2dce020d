"""The laboratory groups of an AGS4 file."""

from collections.abc import Callable, Iterable
from typing import Any

from kokoh.intake.site.ags_rows import Row
from kokoh.intake.site.collector import Collector
from kokoh.intake.site.lab import QUANTITIES, oedometer
from kokoh.schemas.text import Text

_RESULTS = {
    "LNMC": {"LNMC_MC": "water_content"},
    "LDEN": {"LDEN_BDEN": "unit_weight", "LDEN_MC": "water_content"},
    "LLPL": {"LLPL_LL": "liquid_limit", "LLPL_PL": "plastic_limit", "LLPL_PI": "plasticity_index"},
    "GRAG": {"GRAG_FINE": "fines"},
    "GRAT": {},
    "GCHM": {},
    "CONG": {"CONG_IVR": "void_ratio", "CONG_MCI": "water_content", "CONG_BDEN": "unit_weight"},
    "CONS": {},
    "TRIG": {},
    "TRIT": {"TRIT_CU": "undrained_strength", "TRIT_IMC": "water_content", "TRIT_BDEN": "unit_weight"},
    "TREG": {"TREG_COH": "cohesion", "TREG_PHI": "friction_angle"},
    "SHBG": {"SHBG_PCOH": "cohesion", "SHBG_PHI": "friction_angle"},
    "LUCT": {"LUCT_UCS": "undrained_strength", "LUCT_BDEN": "unit_weight"},
    "LVAN": {"LVAN_VNPK": "undrained_strength"},
}
LAB_GROUPS = tuple(_RESULTS)
_USUAL_UNITS = {"unit_weight": "Mg/m3"}
_SIEVES = (0.063, 0.075)
_IMPOSSIBLE = Text("{heading} is not possible, and is left out.", "{heading} tidak mungkin, dan dilewati.")
_FROM_INCREMENTS = Text(
    "C_c, C_r, σ′_p and c_v are worked out from the oedometer's increments.",
    "C_c, C_r, σ′_p, dan c_v dihitung dari tahap pembebanan uji konsolidasi.",
)


def read_lab(rows_of: Callable[[str], Iterable[Row]], collector: Collector) -> None:
    def add(row: Row, heading: str, field: str, value: float | None) -> None:
        top, depth = row.number("SAMP_TOP"), row.number("SPEC_DPTH")
        if value is not None and top is None and depth is None:
            row.left_out()
        elif value is not None and not QUANTITIES[field].admits(value):
            collector.warn(_IMPOSSIBLE.format(heading=heading), row.line)
        elif value is not None:
            place = depth if top is None else top
            sample = collector.sample(collector.point(row.text("LOCA_ID") or "?"), place, place or 0.0)
            sample.setdefault(field, []).append(value)

    def figure(row: Row, heading: str, field: str) -> float | None:
        unit = QUANTITIES[field].unit
        return row.number(heading, "" if unit in ("%", "°") else unit, _USUAL_UNITS.get(field), 1e9)

    for group, fields in _RESULTS.items():
        for row in rows_of(group) if fields else ():
            for heading, field in fields.items():
                value = figure(row, heading, field)
                add(row, heading, field, value / 2 if value and heading == "LUCT_UCS" else value)
    graded = {(row.text("LOCA_ID"), row.text("SAMP_TOP")) for row in rows_of("GRAG") if row.text("GRAG_FINE")}
    for row in rows_of("GRAT"):
        if (row.text("LOCA_ID"), row.text("SAMP_TOP")) not in graded and row.number("GRAT_SIZE", "") in _SIEVES:
            add(row, "GRAT_PERP", "fines", row.number("GRAT_PERP", ""))
    for row in rows_of("GCHM"):
        if row.text("GCHM_CODE") in ("OM", "OMC", "ORG"):
            add(row, "GCHM_RESL", "organic_content", row.number("GCHM_RESL", ""))

    tests: dict[Any, list[Row]] = {}
    for row in rows_of("CONS"):
        tests.setdefault(tuple(map(row.text, ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SPEC_REF"))), []).append(row)
    for rows in tests.values():
        increments = []
        for row in sorted(rows, key=lambda row: row.number("CONS_INCN", "") or 0):
            stress, voids = row.number("CONS_INCF", "kPa", most=1e6), row.number("CONS_INCE", "")
            rates = [cv for key in ("CONS_CVRT", "CONS_CVLG", "CONS_INCV") if (cv := figure(row, key, "cv"))]
            increments += [(stress, voids, min(rates, default=None))] if stress and voids else []
        collector.warn(_FROM_INCREMENTS)
        for field, value in oedometer(increments).items():
            add(rows[0], f"CONS ({field})", field, value)
