"""Finds the tables on the sheets of a CSV file or a workbook."""

from bisect import bisect_left
from itertools import islice, pairwise
from pathlib import PurePosixPath

from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.collector import Collector
from kokoh.intake.site.headers import Header, facts_among, find_headers, is_data
from kokoh.intake.site.lab_tables import read_lab_table
from kokoh.intake.site.tables import Table
from kokoh.schemas.site import Stratum
from kokoh.schemas.text import Text

_FACT_ROWS = 12
_DESCRIBED_FROM_THE_TOP = 3.0
"""Metres. A first sample no deeper than this stands for the ground above it."""
_NO_TABLE = Text(
    "No table was found. It needs a header with a depth (Kedalaman, Depth) and a cone resistance (qc, "
    "Perlawanan Konus), a blow count (N-SPT) or laboratory results (Kadar air, LL, Cc).",
    "Tabel tidak ditemukan. Judul kolomnya harus memuat kedalaman dan tahanan konus (qc, Perlawanan "
    "Konus), jumlah pukulan (N-SPT), atau hasil laboratorium (Kadar air, LL, Cc).",
)


def read_tables(grids: list[Grid], collector: Collector, sleeve_ratio: float | None) -> None:
    grids, unread = [grid for grid in grids if grid.rows], []
    for grid in grids:
        headers, top = find_headers(grid), dict(islice(grid.rows.items(), _FACT_ROWS))
        named = facts_among({n: cells for n, cells in top.items() if len(set(cells.values())) <= 3}).get("point")
        is_summary = not any("qc" in one.columns for one in headers) and read_lab_table(
            grid, collector, named and named[0]
        )
        for warning in grid.warnings() if headers or is_summary else ():
            collector.warn(warning)
        unread += [] if headers or is_summary else [grid.name]
        _read_sheet(
            grid, headers, collector, sleeve_ratio, PurePosixPath(collector.file).stem if len(grids) == 1 else grid.name
        )
    if len(unread) == len(grids):
        collector.refuse(_NO_TABLE)
    for name in unread:
        collector.warn(
            Text("this sheet has no table, and was not read.", "lembar ini tanpa tabel, dan tidak dibaca."), name
        )
    for point in collector.drafts.values():
        point["strata"] = _between_samples(point["strata"])


def _read_sheet(
    grid: Grid, headers: list[Header], collector: Collector, sleeve_ratio: float | None, fallback: str
) -> None:
    """The words between two tables are facts about the second. One that names no point goes on from the last."""
    numbers, name, depths = list(grid.rows), None, dict[str, float]()
    tops = sorted({header.first for header in headers})
    starts = {}
    for top in tops:
        at = bisect_left(numbers, top)
        while at and (top == tops[0] or not _is_reading(grid.rows[numbers[at - 1]])) and numbers[at - 1] not in tops:
            at -= 1
        starts[top] = at
    ends = dict(zip(tops, [*(starts[top] for top in tops[1:]), len(numbers)], strict=False))
    for header in headers:
        rows = {
            number: cells
            for number in numbers[starts[header.first] : ends[header.first]]
            if (cells := {at: cell for at, cell in grid.rows[number].items() if at in header.span})
        }
        table = Table(Grid(grid.name, rows), header, collector, sleeve_ratio, fallback, depths)
        table.name = table.name or name
        table.read()
        name = table.name


def _is_reading(cells: dict[int, Cell]) -> bool:
    return is_data(cells) and not facts_among({0: cells})


def _between_samples(strata: list[Stratum]) -> list[Stratum]:
    """A soil holds from halfway to the sample above, to halfway to the one below."""
    if not strata:
        return []
    strata = sorted(strata, key=lambda one: one.top)
    edges = [round((min(above.bottom, below.top) + below.top) / 2, 3) for above, below in pairwise(strata)]
    edges = [0.0 if strata[0].top <= _DESCRIBED_FROM_THE_TOP else strata[0].top, *edges, strata[-1].bottom]
    pairs = zip(strata, pairwise(edges), strict=True)
    return [one.model_copy(update={"top": top, "bottom": bottom}) for one, (top, bottom) in pairs]
