"""Finds the tables in a CSV file, or on the worksheets of a workbook."""

from bisect import bisect_left
from itertools import islice, pairwise
from pathlib import PurePosixPath

from kokoh.intake.column_entries import enter_unread_table
from kokoh.intake.grid import Cell, Grid
from kokoh.intake.site.collector import Collector
from kokoh.intake.site.facts import facts_among
from kokoh.intake.site.headers import Header, find_headers, is_data
from kokoh.intake.site.lab_headings import RESULT_FIELDS, TABLE_ROLES
from kokoh.intake.site.lab_tables import read_lab_table
from kokoh.intake.site.tables import LogTable, WorksheetState
from kokoh.schemas.site import Stratum
from kokoh.schemas.text import Text

_TITLE_ROWS = 12
_MAX_CELLS_OF_A_FACT = 3
"""A row with more distinct cells belongs to a table."""
_DESCRIBED_FROM_THE_TOP = 3.0  # m
"""A first sample no deeper than this stands for the ground above it."""

_NO_TABLE = Text(
    "No table was found. It needs a header with a depth (Kedalaman, Depth) and a cone resistance (qc, "
    "Perlawanan Konus), a blow count (N-SPT) or laboratory results (Kadar air, LL, Cc).",
    "Tabel tidak ditemukan. Judul kolomnya harus memuat kedalaman dan tahanan konus (qc, Perlawanan "
    "Konus), jumlah pukulan (N-SPT), atau hasil laboratorium (Kadar air, LL, Cc).",
)
_NOT_READ = Text("this sheet has no table, and was not read.", "lembar ini tanpa tabel, dan tidak dibaca.")


def read_tables(grids: list[Grid], collector: Collector, sleeve_ratio: float | None) -> None:
    """Read the logs and laboratory summaries on every worksheet into the collector."""
    worksheets = [grid for grid in grids if grid.rows]
    unread_names = []
    for grid in worksheets:
        default_name = grid.name
        if len(worksheets) == 1:
            default_name = PurePosixPath(collector.file).stem
        if grid.name and not collector.account.enter("worksheet", grid.name, "table", choices=("table",)).read_as:
            continue
        if not _read_worksheet(grid, default_name, collector, sleeve_ratio):
            enter_unread_table(collector.account, grid, choices=TABLE_ROLES)
            unread_names.append(grid.name)
    if len(unread_names) == len(worksheets):
        collector.refuse(_NO_TABLE)
    for name in unread_names:
        collector.warn(_NOT_READ, name)
    for point in collector.raw_points.values():
        point.strata = _extended_between_samples(point.strata)


def _read_worksheet(grid: Grid, default_name: str, collector: Collector, sleeve_ratio: float | None) -> bool:
    """Read the tables of one worksheet, and return whether it has any."""
    headers = find_headers(grid, collector.account)
    has_cone_log = any(column.role == "qc" for header in headers for column in header.titled)
    has_lab_table = not has_cone_log and read_lab_table(grid, collector, _point_named_at_the_top(grid))
    lab_entries = [entry for entry in collector.account.entries() if has_lab_table and entry.read_as in RESULT_FIELDS]
    if not headers and not has_lab_table:
        return False
    for warning in grid.warnings():
        collector.warn(warning)
    worksheet = WorksheetState(default_name)
    rows_by_header_row = _rows_of_tables(grid, headers)
    for header in headers:
        table_grid = _cut_out(grid, rows_by_header_row[header.first_row], header.column_span)
        LogTable(table_grid, header, worksheet, collector, sleeve_ratio).read()
    # One table may hold both a log and laboratory results, and the log has entered those as not read.
    for entry in lab_entries:
        collector.account.amend(entry)
    return True


def _point_named_at_the_top(grid: Grid) -> str | None:
    top_rows = islice(grid.rows.values(), _TITLE_ROWS)
    short_rows = [cells for cells in top_rows if len(set(cells.values())) <= _MAX_CELLS_OF_A_FACT]
    return facts_among(short_rows).get("point")


def _rows_of_tables(grid: Grid, headers: list[Header]) -> dict[int, list[int]]:
    """Return the rows of each table, by its header's first row. Words between two tables belong to the second."""
    if not headers:
        return {}
    row_numbers = list(grid.rows)
    header_rows = sorted({header.first_row for header in headers})
    starts = [0]
    for previous_header_row, header_row in pairwise(header_rows):
        start = bisect_left(row_numbers, header_row)
        while row_numbers[start - 1] != previous_header_row and not _is_reading(grid.rows[row_numbers[start - 1]]):
            start -= 1
        starts.append(start)
    bounds = pairwise([*starts, len(row_numbers)])
    return {header_row: row_numbers[start:end] for header_row, (start, end) in zip(header_rows, bounds, strict=True)}


def _is_reading(cells: dict[int, Cell]) -> bool:
    return is_data(cells) and not facts_among([cells])


def _cut_out(grid: Grid, row_numbers: list[int], column_span: range) -> Grid:
    rows = {}
    for number in row_numbers:
        cells = {column: cell for column, cell in grid.rows[number].items() if column in column_span}
        if cells:
            rows[number] = cells
    return Grid(grid.name, rows)


def _extended_between_samples(strata: list[Stratum]) -> list[Stratum]:
    """Return the strata with no gaps. Each holds from halfway to the sample above, to halfway to the one below."""
    if not strata:
        return []
    strata = sorted(strata, key=lambda stratum: stratum.top)
    first_top = strata[0].top
    if first_top <= _DESCRIBED_FROM_THE_TOP:
        first_top = 0.0
    boundaries = [round((min(above.bottom, below.top) + below.top) / 2, 3) for above, below in pairwise(strata)]
    extents = pairwise([first_top, *boundaries, strata[-1].bottom])
    return [
        stratum.model_copy(update={"top": top, "bottom": bottom})
        for stratum, (top, bottom) in zip(strata, extents, strict=True)
    ]
