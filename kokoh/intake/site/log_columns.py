"""Enters the columns of a sondir or SPT table in the file's account, and settles which column plays each role."""

import re
from dataclasses import replace
from typing import NamedTuple

from kokoh.intake.account import Account, Place
from kokoh.intake.column_entries import column_place, sample_of, sole_column, values_of
from kokoh.intake.grid import Grid
from kokoh.intake.site.headers import LOG_ROLES, Column, Header
from kokoh.intake.site.lab_headings import TABLE_ROLES
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.text import Text
from kokoh.schemas.words import folded

UNITS = {"depth": "m", "bottom": "m", "qc": "kPa", "total": "kPa", "fs": "kPa"}
"""The columns with these roles hold measurements, which are converted to these units."""
_GAUGE = re.compile(r"(bacaan|pembacaan|manometer|cw|m1|r1|p?pk|hk|perlawanan)")
_GAUGE_READING = Text("q_c is worked out from it in another column", "q_c dihitung darinya pada kolom lain")


class LogColumns(NamedTuple):
    """These are the columns of a log that are read, by role, and the titles of those that are not."""

    by_role: dict[str, Column]
    descriptions: list[Column]
    """A log may describe its soil in several columns, such as a type and a description, which are read together."""
    unread_titles: list[str]


def settled_columns(grid: Grid, header: Header, account: Account, place: Place) -> LogColumns:
    """Return the columns to read. Two columns that fit one role and differ raise a question."""
    entries = {column.number: _entered(grid, header, column, account) for column in header.titled}
    columns = []
    for column in header.titled:
        entry = entries[column.number]
        columns.append(replace(column, role=entry.read_as, unit=entry.unit))
    descriptions = [column for column in columns if column.role == "description"]
    by_role = {}
    for role in LOG_ROLES:
        rivals = [column for column in columns if column.role == role and column not in descriptions]
        if role == "qc":
            rivals = _without_gauge_readings(rivals, entries, account)
        if len(rivals) > 1:
            unit = UNITS.get(role, "")
            values = [values_of(grid.rows, rival.number, header.last_row, rival.unit, unit) for rival in rivals]
            rival_entries = [entries[rival.number] for rival in rivals]
            rivals = [rivals[sole_column(account, list(zip(rival_entries, values, strict=True)), place)]]
        if rivals:
            by_role[role] = rivals[0]
    unread = [column for column in columns if column not in (*by_role.values(), *descriptions)]
    unread = [column for column in unread if not entries[column.number].is_answered]
    return LogColumns(by_role, descriptions, [column.title for column in unread])


def _entered(grid: Grid, header: Header, column: Column, account: Account) -> AccountEntry:
    return account.enter(
        "column",
        column.title,
        column.role if column.role in LOG_ROLES else None,
        unit=column.unit,
        choices=TABLE_ROLES,
        place=column_place(grid, column.number),
        sample=sample_of(grid.rows, column.number, below=header.last_row),
    )


def _without_gauge_readings(rivals: list[Column], entries: dict[int, AccountEntry], account: Account) -> list[Column]:
    """Leave out the gauge's reading where the table also gives the resistance that is worked out from it, as q_c."""
    if not any(folded(column.title).startswith("qc") for column in rivals):
        return rivals
    kept = []
    for column in rivals:
        if _GAUGE.match(folded(column.title)) and not entries[column.number].is_answered:
            account.amend(entries[column.number], read_as=None, why=_GAUGE_READING)
        else:
            kept.append(column)
    return kept
