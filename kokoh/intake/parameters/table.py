"""This module finds the parameters and the layers in a table, whether its layers run across or down.

A series is the row or the column of one parameter. Its heading is whatever it holds outside the layers' places.
"""

import re
from typing import NamedTuple

from kokoh.intake.decoding import decoded
from kokoh.intake.grid import Cell, Grid, csv_grid
from kokoh.intake.parameters.headings import TEXT_ROLES, Heading, heading_of
from kokoh.intake.reading import is_workbook
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas import limits
from kokoh.schemas.units import is_unit

_FIGURE = re.compile(r"[-+−<>]?\s?[.,]?\d")
_DASHES = ("-", "–", "—", "--", "n/a", "N/A")
_NO_LAYER = re.compile(r"no\.|nomor|total|jumlah|rata-? ?rata|rerata|average|mean|(min|ma[xk]s?)(imum)?", re.IGNORECASE)
_MOST_SERIES = 2 * limits.LAYERS
"""A table with more rows or columns than this is no table of parameters."""
_FEWEST_PARAMETERS = 2
_MOST_HEADING_CELLS = 6

_Lines = dict[int, dict[int, Cell]]
"""These are the cells by series, and then by their place along it."""


class Series(NamedTuple):
    """A series has a heading, and a cell for each layer that gives it, by the layer's place."""

    heading: Heading
    place: str
    cells: dict[int, Cell]


class ParameterTable(NamedTuple):
    """A table has its series, the places of its layers, and the titles of what has figures but is no layer."""

    grid: Grid
    is_across: bool
    """The layers run across, a column each."""
    series: dict[int, Series]
    layers: list[int]
    left_out: list[str]

    @property
    def parameter_count(self) -> int:
        """Return how many different parameters its headings name."""
        return len({series.heading.role for series in self.series.values()} - {None, *TEXT_ROLES})

    def address(self, series: int, layer: int) -> str:
        """Return the address of one cell."""
        return _address(self.grid, self.is_across, series, layer)


def grids_of(content: bytes) -> list[Grid]:
    """Return the worksheets of a workbook, or the one grid of a text. A paste from a PDF has its columns by spaces."""
    if is_workbook(content):
        return workbook_grids(content)
    text = decoded(content)
    has_delimiters = re.search(r"[\t;|]|,[^\d ]|, {2}", text)
    if not has_delimiters and re.search(r"\S  +\S", text):
        text = re.sub(r"  +", "\t", "\n".join(line.strip() for line in text.split("\n")))
    return [csv_grid(text.encode())]


def table_in(grid: Grid) -> ParameterTable | None:
    """Return the table in a grid, turned the way in which it names more parameters, or None if it names too few."""
    if len(grid.rows) > _MOST_SERIES:
        return None
    columns: _Lines = {}
    for row, cells in grid.rows.items():
        for column, cell in cells.items():
            columns.setdefault(column, {})[row] = cell
    tables = [_table(grid, grid.rows, is_across=True), _table(grid, dict(sorted(columns.items())), is_across=False)]
    table = max(tables, key=lambda table: table.parameter_count)
    if table.parameter_count < _FEWEST_PARAMETERS:
        return None
    return table


def is_empty(cell: Cell) -> bool:
    """Return whether a cell only says that there is no value."""
    return cell.text in _DASHES


def _is_figure(cell: Cell) -> bool:
    return bool(_FIGURE.match(cell.text))


def _table(grid: Grid, lines: _Lines, is_across: bool) -> ParameterTable:
    places = _places_of_figures(lines)
    no_headings = places | _title_places(lines, places)
    if places and not is_across:
        # Under layers that run down there are only notes, and perhaps a row of units.
        notes = {row for row, cells in grid.rows.items() if row > min(places) and not _is_row_of_units(cells)}
        no_headings |= notes
    left_out: dict[int, str] = {}
    for cells in lines.values():
        left_out |= {at: cell.text for at, cell in cells.items() if at in places and _NO_LAYER.fullmatch(cell.text)}
    layers = sorted(places - left_out.keys())

    series = {}
    for index, cells in lines.items():
        values = {at: cell for at, cell in cells.items() if at in layers}
        heading_cells = [cell for at, cell in cells.items() if at not in no_headings]
        texts = dict.fromkeys(cell.text for cell in heading_cells if cell.text and not is_empty(cell))
        if values:
            place = _address(grid, is_across, index, min(values))
            series[index] = Series(heading_of(list(texts)[:_MOST_HEADING_CELLS]), place, values)
    return ParameterTable(grid, is_across, series, layers, list(left_out.values()))


def _is_row_of_units(cells: dict[int, Cell]) -> bool:
    return next(iter(cells.values())).text.lower() in ("unit", "units", "satuan")


def _places_of_figures(lines: _Lines) -> set[int]:
    """Return each place at which a line has a figure that follows the name of a parameter."""
    places = set()
    for cells in lines.values():
        names_a_parameter = False
        for count, (at, cell) in enumerate(cells.items()):
            if not _is_figure(cell) and not names_a_parameter and count < _MOST_HEADING_CELLS:
                names_a_parameter = heading_of([cell.text]).role not in (None, *TEXT_ROLES)
            elif _is_figure(cell) and names_a_parameter:
                places.add(at)
    return places


def _title_places(lines: _Lines, layer_places: set[int]) -> set[int]:
    """Return the places that hold one text alone, such as the table's title."""
    texts: dict[int, set[str]] = {}
    for cells in lines.values():
        for at, cell in cells.items():
            texts.setdefault(at, set()).add(cell.text)
    lone_texts = {at: min(distinct) for at, distinct in texts.items() if len(distinct) == 1}
    return {at for at, text in lone_texts.items() if not is_unit(text)} - layer_places


def _address(grid: Grid, is_across: bool, series: int, layer: int) -> str:
    if is_across:
        return grid.address(series, layer).removeprefix("!")
    return grid.address(layer, series).removeprefix("!")
