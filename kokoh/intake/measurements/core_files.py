"""Reads the strengths of cores from a laboratory's own table."""

import re
from collections.abc import Iterator

from kokoh.intake.grid import Grid
from kokoh.intake.measurements.columns import Column, MeasurementTable, find_tables
from kokoh.schemas.measurements import CORE_AGE, CORE_DEPTH, CORE_STRENGTH, CoreTest
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_KINDS = {
    "other": r"rencana|syarat|spesifikasi|design|specified|target|rata|average|keterangan|remark|tanggal|date",
    "strength": r"kuat|strength|\bucs\b|\bq_?u\b",
    "depth": r"kedalaman|depth",
    "age": r"umur|usia|\bage\b",
    "id": r"kolom|column|titik|\bid\b",
}
_DEPTH_RANGE = re.compile(r"(\d\d?(?:[.,]\d+)?) ?(?:-|–|s/d|to) ?(\d\d?(?:[.,]\d+)?)(?: ?m)?")
_MAX_ID_LENGTH = 100

_NOT_ONE = Text(
    "The table needs one column of strengths (Kuat tekan, UCS, qu) with its unit, and has {n}.",
    "Tabel ini memerlukan satu kolom kuat tekan (Kuat tekan, UCS, qu) dengan satuannya; yang ada {n}.",
)
_NO_STRENGTH = Text(
    "This core has no strength. Type 0 for one that fell apart, or delete its row.",
    "Contoh ini tanpa kuat tekan. Ketik 0 bila contohnya hancur, atau hapus barisnya.",
)


def cores_of(grids: list[Grid]) -> list[CoreTest]:
    """Return the cores on all the worksheets, or raise `InputError` if there are none."""
    cores: list[CoreTest] = []
    for table in find_tables(grids, _KINDS, needed=("strength",)):
        cores += _cores_in(table)
    if not cores:
        raise InputError.of(_NOT_ONE.format(n=0))
    return cores


def _cores_in(table: MeasurementTable) -> Iterator[CoreTest]:
    """Yield the core in each row. A row that names no soil-cement column belongs to the one above."""
    strength_column, unit = _strength_column(table)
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
        yield CoreTest.model_construct(id=core_id, depth=_depth(table, row), age=_age(table, row), strength=strength)


def _strength_column(table: MeasurementTable) -> tuple[Column, str]:
    """Return the first column of strengths and its unit. Any other may only repeat it in another unit."""
    first, *others = table.columns_of("strength")
    unit = table.stated_unit(first, example="kPa")
    if any(table.stated_unit(other, example="kPa") == unit for other in others):
        raise InputError([table.problem(table.title_row, others[0], _NOT_ONE.format(n=len(others) + 1))])
    return first, unit


def _holds_a_core(table: MeasurementTable, row: int) -> bool:
    """Return whether a row has a figure, or a cell that shows an error and so has no text."""
    cells = table.cells_of(row, "strength", "depth", "age")
    return any(cell.text[:1].isdigit() or not cell.text for cell in cells)


def _depth(table: MeasurementTable, row: int) -> float | None:
    """Return a core's depth, which is the middle of its range if it has one."""
    columns = table.columns_of("depth")
    if not columns:
        return None
    cell = table.cell(row, columns[0])
    if cell is None:
        return None
    typed_range = _DEPTH_RANGE.fullmatch(cell.text)
    if typed_range:
        top, bottom = (float(end.replace(",", ".")) for end in typed_range.groups())
        return (top + bottom) / 2
    return table.length(row, columns[0], CORE_DEPTH)


def _age(table: MeasurementTable, row: int) -> float | None:
    columns = table.columns_of("age")
    if not columns:
        return None
    return table.figure(row, columns[0], CORE_AGE, "days")
