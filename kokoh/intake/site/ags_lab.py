"""Reads the laboratory groups of an AGS4 file."""

from collections.abc import Callable, Iterable, Mapping

from kokoh.intake.site.ags_rows import Row
from kokoh.intake.site.lab import QUANTITIES, Increment, oedometer
from kokoh.schemas.text import Text

_FIELDS_BY_GROUP = {
    "LNMC": {"LNMC_MC": "water_content"},
    "LDEN": {"LDEN_BDEN": "unit_weight", "LDEN_MC": "water_content"},
    "LLPL": {"LLPL_LL": "liquid_limit", "LLPL_PL": "plastic_limit", "LLPL_PI": "plasticity_index"},
    "GRAG": {"GRAG_FINE": "fines"},
    "CONG": {"CONG_IVR": "void_ratio", "CONG_MCI": "water_content", "CONG_BDEN": "unit_weight"},
    "TRIT": {"TRIT_CU": "undrained_strength", "TRIT_IMC": "water_content", "TRIT_BDEN": "unit_weight"},
    "TREG": {"TREG_COH": "cohesion", "TREG_PHI": "friction_angle"},
    "SHBG": {"SHBG_PCOH": "cohesion", "SHBG_PHI": "friction_angle"},
    "LUCT": {"LUCT_UCS": "undrained_strength", "LUCT_BDEN": "unit_weight"},
    "LVAN": {"LVAN_VNPK": "undrained_strength"},
}
"""In these groups a heading gives a field of a result directly."""
LAB_GROUPS = (*_FIELDS_BY_GROUP, "GRAT", "GCHM", "CONS", "TRIG")
_USUAL_UNITS = {"unit_weight": "Mg/m3"}
_FINES_SIEVES_MM = (0.063, 0.075)
_ORGANIC_MATTER_CODES = ("OM", "OMC", "ORG")
_CV_HEADINGS = ("CONS_CVRT", "CONS_CVLG", "CONS_INCV")
_SPECIMEN_HEADINGS = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SPEC_REF")
_MAX_FIGURE = 1e9
"""This limit is wide, because each result is then held against the range of its own quantity."""
_MAX_OEDOMETER_STRESS = 1e6  # kPa

_IMPOSSIBLE = Text("{heading} is not possible, and is left out.", "{heading} tidak mungkin, dan dilewati.")
_FROM_INCREMENTS = Text(
    "C_c, C_r, σ′_p and c_v are worked out from the oedometer's increments.",
    "C_c, C_r, σ′_p, dan c_v dihitung dari tahap pembebanan uji konsolidasi.",
)


def read_lab(rows_of: Callable[[str], Iterable[Row]]) -> None:
    """Add every laboratory result to its point's samples. `rows_of` gives the rows of a group."""
    for group, fields in _FIELDS_BY_GROUP.items():
        for row in rows_of(group):
            _read_direct_results(row, fields)
    _read_sieves(rows_of("GRAT"), summaries=rows_of("GRAG"))
    for row in rows_of("GCHM"):
        if row.text("GCHM_CODE") in _ORGANIC_MATTER_CODES:
            _add_result(row, "GCHM_RESL", "organic_content", row.plain_number("GCHM_RESL"))
    _read_oedometer_tests(rows_of("CONS"))


def _read_direct_results(row: Row, fields: Mapping[str, str]) -> None:
    for heading, field in fields.items():
        value = _figure(row, heading, field)
        if value and heading == "LUCT_UCS":
            value /= 2  # The undrained strength is half the unconfined compressive strength.
        _add_result(row, heading, field, value)


def _read_sieves(rows: Iterable[Row], summaries: Iterable[Row]) -> None:
    """Take the fines from the grading curve, for each sample whose summary does not state them."""
    samples_with_fines = {_sample_key(row) for row in summaries if row.text("GRAG_FINE")}
    for row in rows:
        if _sample_key(row) not in samples_with_fines and row.plain_number("GRAT_SIZE") in _FINES_SIEVES_MM:
            _add_result(row, "GRAT_PERP", "fines", row.plain_number("GRAT_PERP"))


def _sample_key(row: Row) -> tuple[str, str]:
    return row.text("LOCA_ID"), row.text("SAMP_TOP")


def _read_oedometer_tests(rows: Iterable[Row]) -> None:
    rows_by_specimen: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        specimen = tuple(row.text(heading) for heading in _SPECIMEN_HEADINGS)
        rows_by_specimen.setdefault(specimen, []).append(row)
    for specimen_rows in rows_by_specimen.values():
        increments = _increments(specimen_rows)
        first_row = specimen_rows[0]
        first_row.collector.warn(_FROM_INCREMENTS)
        for field, value in oedometer(increments).items():
            _add_result(first_row, f"CONS ({field})", field, value)


def _increments(rows: Iterable[Row]) -> list[Increment]:
    """Return a specimen's increments in the order of the test, each with the least c_v that is reported for it."""
    increments = []
    for row in sorted(rows, key=lambda row: row.plain_number("CONS_INCN") or 0):
        stress = row.number("CONS_INCF", unit="kPa", limit=_MAX_OEDOMETER_STRESS)
        void_ratio = row.plain_number("CONS_INCE")
        reported_cv = [_figure(row, heading, "cv") for heading in _CV_HEADINGS]
        if stress and void_ratio:
            increments.append(Increment(stress, void_ratio, cv=min(filter(None, reported_cv), default=None)))
    return increments


def _figure(row: Row, heading: str, field: str) -> float | None:
    """Return the figure under a heading in the unit of its field. Percentages and angles stand as they are."""
    unit = QUANTITIES[field].unit
    if unit in ("%", "°"):
        unit = ""
    return row.number(heading, unit=unit, usual_unit=_USUAL_UNITS.get(field), limit=_MAX_FIGURE)


def _add_result(row: Row, heading: str, field: str, value: float | None) -> None:
    """Add a value to the row's sample, or warn that it cannot be used."""
    depth = row.number("SAMP_TOP")
    specimen_depth = row.number("SPEC_DPTH")
    if depth is None:
        depth = specimen_depth
    if value is None:
        return
    if depth is None:
        row.warn_left_out()
    elif not QUANTITIES[field].admits(value):
        row.warn(_IMPOSSIBLE.format(heading=heading))
    else:
        sample = row.point().sample(key=depth, depth=depth)
        sample.setdefault(field, []).append(value)
