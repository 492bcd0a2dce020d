"""Typed rows for the tables of a result.

A row is a named tuple whose fields carry their headings. The calculation works with the fields' names, and a figure
gets the same names back from a stored table.
"""

from typing import Annotated, Any, NamedTuple, TypeVar, get_type_hints

from kokoh.schemas.result import Column, Table
from kokoh.schemas.text import Text

Row = TypeVar("Row", bound=tuple[Any, ...])


def column(symbol: str | Text, unit: str = "") -> Column:
    """Return the heading with which a field of a row is annotated."""
    return Column(symbol=symbol, unit=unit)


LayerNumber = Annotated[int, column(Text("Layer", "Lapisan"))]


def columns_in(row_type: type[tuple[Any, ...]]) -> tuple[Column, ...]:
    """Return the headings of a row's fields, in order."""
    return tuple(hint.__metadata__[0] for hint in get_type_hints(row_type, include_extras=True).values())


def rows_in(table: Table | None, row_type: type[Row]) -> list[Row]:
    """Return the rows of a stored table as the type from which it was written."""
    if table is None:
        return []
    return [row_type(*cells) for cells in table.rows]  # type: ignore[arg-type]


class PressureRow(NamedTuple):
    """A depth interval over which the lateral pressure on a wall is linear."""

    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    coefficient: Annotated[float, column("K")]
    top_cohesion: Annotated[float, column("c_m1", "kPa")]
    bottom_cohesion: Annotated[float, column("c_m2", "kPa")]
    top_stress: Annotated[float, column("σ_v1", "kPa")]
    bottom_stress: Annotated[float, column("σ_v2", "kPa")]
    top_pore_pressure: Annotated[float, column("u_1", "kPa")]
    bottom_pore_pressure: Annotated[float, column("u_2", "kPa")]
    top_pressure: Annotated[float, column("p_1", "kPa")]
    bottom_pressure: Annotated[float, column("p_2", "kPa")]
    force: Annotated[float, column("P", "kN/m")]
    arm: Annotated[float, column("h", "m")]
    """The arm is the height of the force above the base of the wall."""


class TrapezoidRow(NamedTuple):
    """A part of the fill or the water over a wall, whose thickness is linear in x."""

    start: Annotated[float, column("x_1", "m")]
    end: Annotated[float, column("x_2", "m")]
    start_height: Annotated[float, column("h_1", "m")]
    end_height: Annotated[float, column("h_2", "m")]
    area: Annotated[float, column("A", "m²")]
    centroid: Annotated[float, column("x", "m")]
