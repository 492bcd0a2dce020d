"""Reads the laboratory groups of an AGS4 file."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from kokoh.intake.account import Statement
from kokoh.intake.site.ags_rows import Row
from kokoh.intake.site.lab import IN_PLACE_FIELDS, QUANTITIES, REMOULDED, Increment, Sample, oedometer
from kokoh.schemas.text import Text, quoted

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
_STRENGTH_FIELDS = ("undrained_strength", "cohesion", "friction_angle")
_PARENT_GROUPS = {"TRIT": "TRIG", "CONS": "CONG"}
"""The parent of a group says in what condition each of its specimens was."""
_TEST_GROUPS = ("TRIG", "TREG", "SHBG", "CONG", "LUCT", "LDEN", "LVAN")
_BAGGED_SAMPLES = ("B", "LB", "D", "AMAL")
"""A specimen from a sample of one of these types can only have been remoulded."""
_DEVIATOR_ROUNDING = 2.0  # kPa
_DEVIATOR_SHARE = 0.1
"""A reported strength has two significant figures, and is corrected for the membrane."""
LAB_HEADING_ROLES = {
    **{heading: field for fields in _FIELDS_BY_GROUP.values() for heading, field in fields.items()},
    **{f"{group}_{suffix}": "details" for group in _TEST_GROUPS for suffix in ("COND", "TYPE", "CONS")},
    **dict.fromkeys(_CV_HEADINGS, "cv"),
    **dict.fromkeys(("CONS_INCN", "CONS_INCF", "GRAT_SIZE", "GCHM_CODE"), "details"),
    "LUCT_UCS": "unconfined",
    "TRIT_DEVF": "deviator",
    "CONS_INCE": "void_ratio",
    "GRAT_PERP": "fines",
    "GCHM_RESL": "organic_content",
}
_MAX_FIGURE = 1e9
"""This limit is wide, because each result is then held against the range of its own quantity."""
_MAX_OEDOMETER_STRESS = 1e6  # kPa

_IMPOSSIBLE = Text("{heading} is not possible, and is left out.", "{heading} tidak mungkin, dan dilewati.")
_REMOULDED = Text(
    "the {group} specimen was remoulded or recompacted ({words}), so its strength and stiffness are left out.",
    "benda uji {group} dicetak atau dipadatkan ulang ({words}), sehingga kuat geser dan kekakuannya dilewati.",
)
_FROM_DEVIATOR = Text("s_u is taken as half of TRIT_DEVF.", "s_u diambil setengah dari TRIT_DEVF.")
_STRENGTH_TWICE = Text("s_u against the deviator stress", "s_u terhadap tegangan deviator")
_REPORTED = Text("TRIT_CU is {n} kPa", "TRIT_CU sebesar {n} kPa")
_HALF_DEVIATOR = Text("half of TRIT_DEVF is {n} kPa", "setengah TRIT_DEVF sebesar {n} kPa")
_FROM_INCREMENTS = Text(
    "C_c, C_r, σ′_p and c_v are worked out from the oedometer's increments.",
    "C_c, C_r, σ′_p, dan c_v dihitung dari tahap pembebanan uji konsolidasi.",
)


def read_lab(rows_of: Callable[[str], Iterable[Row]]) -> None:
    """Add every laboratory result to its point's samples. `rows_of` gives the rows of a group."""
    for group, fields in _FIELDS_BY_GROUP.items():
        for row, is_remoulded in _with_condition(group, rows_of):
            _read_direct_results(row, fields, is_remoulded)
    _read_sieves(rows_of("GRAT"), summaries=rows_of("GRAG"))
    for row in rows_of("GCHM"):
        if row.text("GCHM_CODE") in _ORGANIC_MATTER_CODES:
            _add_result(row, "GCHM_RESL", "organic_content", row.plain_number("GCHM_RESL"))
    _read_oedometer_tests(row for row, is_remoulded in _with_condition("CONS", rows_of) if not is_remoulded)


def _with_condition(group: str, rows_of: Callable[[str], Iterable[Row]]) -> Iterator[tuple[Row, bool]]:
    """Yield each row of a group, and whether its specimen was remoulded."""
    parents = {_specimen_key(row): row for row in rows_of(_PARENT_GROUPS.get(group, ""))}
    for row in rows_of(group):
        words = _remoulding(parents.get(_specimen_key(row), row))
        if words:
            row.warn(_REMOULDED.format(group=group, words=quoted(words)))
        yield row, bool(words)


def _specimen_key(row: Row) -> tuple[str, ...]:
    return tuple(row.text(heading) for heading in _SPECIMEN_HEADINGS)


def _remoulding(row: Row) -> str:
    """Return the words by which a test's row says that its specimen was remoulded, which are empty if it was not."""
    if _PARENT_GROUPS.get(row.group, row.group) not in _TEST_GROUPS:
        return ""
    for heading in (f"{row.group}_COND", f"{row.group}_TYPE", "SPEC_PREP", f"{row.group}_CONS"):
        if REMOULDED.search(row.text(heading)):
            return f"{heading} {row.text(heading)}"
    if row.text("SAMP_TYPE").upper() in _BAGGED_SAMPLES and not row.text(f"{row.group}_COND"):
        return f"SAMP_TYPE {row.text('SAMP_TYPE')}"
    return ""


def _read_direct_results(row: Row, fields: Mapping[str, str], is_remoulded: bool) -> None:
    for heading, field in fields.items():
        if is_remoulded and field in IN_PLACE_FIELDS:
            continue
        value = _figure(row, heading, field)
        if value and heading == "LUCT_UCS":
            value /= 2  # The undrained strength is half the unconfined compressive strength.
        if heading == "TRIT_CU":
            value = _triaxial_strength(row, reported=value)
        _add_result(row, heading, field, value)


def _triaxial_strength(row: Row, reported: float | None) -> float | None:
    """Return the strength that is reported, held against half the deviator stress, or else that half."""
    deviator = _figure(row, "TRIT_DEVF", "undrained_strength")
    if not deviator:
        return reported
    half = deviator / 2
    if reported is None:
        row.collector.warn(_FROM_DEVIATOR)
        return half
    return row.lower_of(
        _STRENGTH_TWICE,
        Statement(reported, _REPORTED.format(n=reported)),
        Statement(half, _HALF_DEVIATOR.format(n=half)),
        tolerance=_DEVIATOR_ROUNDING + _DEVIATOR_SHARE * abs(half),
    )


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
        rows_by_specimen.setdefault(_specimen_key(row), []).append(row)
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
    """Return the figure under a heading in the unit of its field. Percentages and angles need none."""
    unit = QUANTITIES[field].unit
    if unit in ("%", "°") and not row.units.get(heading):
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
        _sample_for(row, field, depth, value).setdefault(field, []).append(value)


def _sample_for(row: Row, field: str, depth: float, value: float) -> Sample:
    """Return the sample that takes a result. A strength that differs from the sample's is kept apart, not averaged."""
    sample = row.point().sample(key=depth, depth=depth)
    if field in _STRENGTH_FIELDS and value not in sample.get(field, [value]):
        return row.point().sample(key=(depth, row.line), depth=depth)
    return sample
