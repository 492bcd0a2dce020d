"""The strengths of cores, from a laboratory's own table."""

import re
from collections.abc import Iterator, Sequence

from kokoh.intake.grid import Grid
from kokoh.intake.measurements.columns import Column, Table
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
_RANGE = re.compile(r"(\d\d?(?:[.,]\d+)?) ?(?:-|–|s/d|to) ?(\d\d?(?:[.,]\d+)?)(?: ?m)?")
_NOT_ONE = Text(
    "The table needs one column of strengths (Kuat tekan, UCS, qu) with its unit, and has {n}.",
    "Tabel ini memerlukan satu kolom kuat tekan (Kuat tekan, UCS, qu) dengan satuannya; yang ada {n}.",
)
_NO_STRENGTH = Text(
    "This core has no strength. Type 0 for one that fell apart, or delete its row.",
    "Contoh ini tanpa kuat tekan. Ketik 0 bila contohnya hancur, atau hapus barisnya.",
)


def cores_of(grids: Sequence[Grid]) -> list[CoreTest]:
    tables = [table for grid in grids if (table := Table(grid, _KINDS, {"strength"})).of("strength")]
    if not (cores := [core for table in tables for core in _cores(table)]):
        raise InputError.of(_NOT_ONE.format(n=0))
    return cores


def _cores(table: Table) -> Iterator[CoreTest]:
    strength, *others = table.of("strength")
    unit, name = table.unit(strength, "kPa"), None
    # A second column may repeat the first in another unit.
    if any(table.unit(other, "kPa") == unit for other in others):
        raise InputError([table.problem(table.top, others[0], _NOT_ONE.format(n=len(others) + 1))])
    for row in table.rows():
        name = next((cell.text[:100] for one in table.of("id") if (cell := table.cell(row, one))), name)
        cells = [cell for one in table.of("strength", "depth", "age") if (cell := table.cell(row, one))]
        if not any(cell.text[:1].isdigit() or not cell.text for cell in cells):
            continue
        if (figure := table.figure(row, strength, CORE_STRENGTH, unit)) is None:
            raise InputError([table.problem(row, strength, _NO_STRENGTH)])
        depth = next((_depth(table, row, one) for one in table.of("depth")), None)
        age = next((table.figure(row, one, CORE_AGE, "days") for one in table.of("age")), None)
        yield CoreTest.model_construct(id=name, depth=depth, age=age, strength=figure)


def _depth(table: Table, row: int, column: Column) -> float | None:
    if (cell := table.cell(row, column)) and (span := _RANGE.fullmatch(cell.text)):
        return sum(float(end.replace(",", ".")) for end in span.groups()) / 2
    return table.figure(row, column, CORE_DEPTH, table.unit(column, "m", is_sure=True))
