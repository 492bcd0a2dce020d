"""Reads the strengths of cores from a laboratory's own table."""

import re
from collections.abc import Iterator

from kokoh.intake.measurements.columns import OTHER, Column, MeasurementTable, TableKind, role_by_patterns
from kokoh.schemas.measurements import CORE_AGE, CORE_DEPTH, CORE_STRENGTH, CoreTest
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

_PATTERNS = {
    OTHER: r"^no\.?$|rencana|syarat|spesifikasi|design|specified|target|rata|average|keterangan|remark|tanggal|date",
    "strength": r"kuat|strength|\bucs\b|\bq_?u\b",
    "depth": r"kedalaman|depth",
    "age": r"umur|usia|\bage\b",
    "id": r"kolom|column|titik|\bid\b",
}
CORE_TABLE = TableKind(
    units={"id": "", "depth": "m", "age": "days", "strength": "kPa"},
    needed=("strength",),
    role_of=lambda title, _: role_by_patterns(title, _PATTERNS),
)
_DEPTH_RANGE = re.compile(r"(\d{1,4}(?:[.,]\d+)?) ?(?:-|–|s/d|to) ?(\d{1,4}(?:[.,]\d+)?) ?(c?m)?")
_MAX_ID_LENGTH = 100

_NOT_ONE = Text(
    "The table needs one column of strengths (Kuat tekan, UCS, qu) with its unit, and has {n}.",
    "Tabel ini memerlukan satu kolom kuat tekan (Kuat tekan, UCS, qu) dengan satuannya; yang ada {n}.",
)
_NO_STRENGTH = Text(
    "This core has no strength. Type 0 for one that fell apart, or delete its row.",
    "Contoh ini tanpa kuat tekan. Ketik 0 bila contohnya hancur, atau hapus barisnya.",
)


def cores_of(tables: list[MeasurementTable]) -> list[CoreTest]:
    """Return the cores on all the worksheets, or raise `InputError` if there are none."""
    cores: list[CoreTest] = []
    for table in tables:
        cores += _cores_in(table)
    if not cores:
        raise InputError.of(_NOT_ONE.format(n=0))
    return cores


def _cores_in(table: MeasurementTable) -> Iterator[CoreTest]:
    """Yield the core in each row. A row that names no soil-cement column belongs to the one above."""
    strength_column, depth_column, age_column = (
        table.sole(table.columns_of(role)) for role in ("strength", "depth", "age")
    )
    assert strength_column is not None
    unit = table.stated_unit(strength_column, example="kPa")
    table.used.update(column.number for column in table.columns_of("id"))
    core_id = None
    for row in table.rows():
        id_cells = table.cells_of(row, "id")
        if id_cells:
            core_id = id_cells[0].text[:_MAX_ID_LENGTH]
        if not _holds_a_core(table, row):
            continue
        strength = table.figure(row, strength_column, CORE_STRENGTH, unit)
        if strength is None:
            raise InputError([table.problem(row, strength_column, _NO_STRENGTH)])
        depth = _depth(table, row, depth_column) if depth_column else None
        age = table.figure(row, age_column, CORE_AGE, age_column.entry.unit or "days") if age_column else None
        yield CoreTest.model_construct(id=core_id, depth=depth, age=age, strength=strength)


def _holds_a_core(table: MeasurementTable, row: int) -> bool:
    """Return whether a row has a figure, or a cell that shows an error and so has no text."""
    cells = table.cells_of(row, "strength", "depth", "age")
    return any(cell.text[:1].isdigit() or not cell.text for cell in cells)


def _depth(table: MeasurementTable, row: int, column: Column) -> float | None:
    """Return a core's depth, which is the middle of its range if it has one."""
    cell = table.cell(row, column)
    typed_range = _DEPTH_RANGE.fullmatch(cell.text) if cell else None
    if typed_range is None:
        return table.length(row, column, CORE_DEPTH)
    top, bottom = (float(end.replace(",", ".")) for end in typed_range.groups()[:2])
    table.used.add(column.number)
    try:
        return CORE_DEPTH.read(converted((top + bottom) / 2, typed_range[3] or column.entry.unit, "m"))
    except UnreadableError as error:
        raise InputError([table.problem(row, column, error.message)]) from None
