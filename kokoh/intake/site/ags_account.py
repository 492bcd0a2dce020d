"""Enters the groups and headings of an AGS4 file in its account, and applies the user's answers to them."""

from collections.abc import Collection
from typing import Any

from kokoh.intake.account import Account
from kokoh.intake.site.ags_lab import LAB_HEADING_ROLES

Groups = dict[str, dict[str, list[Any]]]
"""This is what python-ags4 gives: the cells of each group by heading, with each row's descriptor under HEADING."""

_HEADINGS_BY_ROLE = {
    "point": "LOCA_ID",
    "depth": "LOCA_FDEP GEOL_TOP ISPT_TOP IVAN_DPTH SCPT_DPTH SAMP_TOP SPEC_DPTH",
    "bottom": "GEOL_BASE",
    "station": "LOCA_CNGE",
    "easting": "LOCA_NATE",
    "northing": "LOCA_NATN",
    "longitude": "LOCA_LON",
    "latitude": "LOCA_LAT",
    "description": "GEOL_DESC",
    "n": "ISPT_NVAL ISPT_MAIN ISPT_REP",
    "undrained_strength": "IVAN_IVAN",
    "qc": "SCPT_RES",
    "fs": "SCPT_FRES",
    "water_table": "WSTG_DPTH WSTD_POST",
    "details": "LOCA_TYPE LOCA_GREF ISPT_SEAT ISPT_NPEN ISPT_REM SCPG_TESN SAMP_REF SAMP_TYPE SPEC_REF SPEC_PREP",
}
_ROLES = {heading: role for role, headings in _HEADINGS_BY_ROLE.items() for heading in headings.split()}
_LIBRARY_COLUMNS = ("HEADING", "line_number")
_SAMPLE_VALUES = 3
_SAMPLE_LENGTH = 24


def accounted(groups: Groups, read_groups: Collection[str], account: Account) -> Groups:
    """Return the groups that are read, without what the user leaves out, and with the units that the user gives."""
    kept = {}
    for group, columns in groups.items():
        if group not in read_groups:
            account.enter("group", group, None)
        elif account.enter("group", group, "table", choices=("table",)).read_as and columns:
            kept[group] = _accounted_columns(group, columns, account)
    return kept


def _accounted_columns(group: str, columns: dict[str, list[Any]], account: Account) -> dict[str, list[Any]]:
    """Return a group's columns with one row of units at their head."""
    descriptors = columns["HEADING"]
    data_indices = [index for index, descriptor in enumerate(descriptors) if descriptor == "DATA"]
    kept = {}
    for heading, cells in columns.items():
        unit = cells[descriptors.index("UNIT")] if "UNIT" in descriptors else ""
        values = [cells[index] for index in data_indices]
        if heading == "HEADING":
            unit = "UNIT"
        elif heading not in _LIBRARY_COLUMNS and any(values):
            role = _ROLES.get(heading) or LAB_HEADING_ROLES.get(heading)
            sample = "; ".join([value[:_SAMPLE_LENGTH] for value in values if value][:_SAMPLE_VALUES])
            choices = [role] if role else []
            entry = account.enter("column", heading, role, unit=unit, choices=choices, place=group, sample=sample)
            unit = entry.unit
            if entry.is_answered and not entry.read_as:
                continue
        kept[heading] = [unit, *values]
    return kept
