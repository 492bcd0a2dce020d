"""The readers of tables share these ways to enter columns in an account, and to choose between rival columns."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import islice
from math import isclose

from kokoh.intake.account import Account, Place
from kokoh.intake.grid import Cell, Grid, column_letters
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.text import Text
from kokoh.schemas.units import converted

Rows = Mapping[int, Mapping[int, Cell]]
Values = dict[int, float | str]
"""These are the values of a column by row. A figure is in the unit of its role."""

_SAMPLE_VALUES = 3
_SAMPLE_LENGTH = 24
_ROWS_SEARCHED = 60
_REPEAT_TOLERANCE = 0.03
"""A column may repeat another in a second unit, rounded, and with 1 kg/cm² taken as 100 kPa."""
_FIGURE = re.compile(r"[-+−]?[.,]?\d[\d.,]*")

_REPEATS = Text("it repeats another column", "mengulang kolom lain")


def column_place(grid: Grid, column: int) -> str:
    """Return the place of a column, such as `Log!D`, or `D` in a CSV file."""
    return f"{grid.name}!{column_letters(column)}".removeprefix("!")


def answered_name(account: Account, names: Sequence[str], place: str) -> str:
    """Return the name by which the user has answered for a column, or else the first.

    A header of several rows gives a column several names: its whole title, and the text in each row.
    """
    return next((name for name in names if any(account.answer(name, place))), names[0])


def sample_of(rows: Rows, column: int, below: int) -> str:
    """Return the first few values of a column under a row."""
    cells = (cells[column] for number, cells in rows.items() if number > below and column in cells)
    return "; ".join((cell.date or cell.text)[:_SAMPLE_LENGTH] for cell in islice(cells, _SAMPLE_VALUES))


def values_of(rows: Rows, column: int, below: int, unit: str = "", target_unit: str = "") -> Values:
    """Return the values of a column under a row. What is no figure in a unit that converts stays text."""
    values: Values = {}
    for number, cells in rows.items():
        if number > below and column in cells and cells[column].text not in ("-", "–", "—"):
            values[number] = _value(cells[column], unit, target_unit)
    return values


def _value(cell: Cell, unit: str, target_unit: str) -> float | str:
    if not _FIGURE.fullmatch(cell.text):
        return cell.date or cell.text.casefold()
    try:
        return converted(Reading(cell.text).number, unit if target_unit else "", target_unit)
    except UnreadableError:
        return cell.text


def are_alike(first: float | str, second: float | str) -> bool:
    """Return whether two values say the same, to within rounding."""
    if isinstance(first, str) or isinstance(second, str):
        return first == second
    return isclose(first, second, rel_tol=_REPEAT_TOLERANCE)


def sole_column(account: Account, rivals: Sequence[tuple[AccountEntry, Values]], place: Place) -> int:
    """Return the index of the column to read among columns of one role, or ask the user which it is.

    There is nothing to ask where the other columns are empty, or only repeat one of them.
    """
    entries = [entry for entry, _ in rivals]
    fullest = max(range(len(rivals)), key=lambda index: len(rivals[index][1]))
    _, kept = rivals[fullest]
    is_repeated = all(
        row in kept and are_alike(kept[row], value) for _, values in rivals for row, value in values.items()
    )
    if is_repeated and not any(entry.is_answered for entry in entries):
        for index, (entry, values) in enumerate(rivals):
            if index != fullest:
                account.amend(entry, read_as=None, why=_REPEATS if values else None)
        return fullest
    chosen = [index for index, entry in enumerate(entries) if account.answer(entry.name, entry.place).read_as]
    if len(chosen) != 1:
        raise account.rivalry(entries[0].read_as or "", entries, place)
    for index, entry in enumerate(entries):
        if index != chosen[0]:
            account.amend(entry, read_as=None)
    return chosen[0]


def enter_unread_table(account: Account, grid: Grid, choices: Collection[str]) -> None:
    """Enter a worksheet in which no table was recognised, with its likely titles for the user to give them roles."""
    if grid.name:
        account.enter("worksheet", grid.name, None)
    title_row = _likely_title_row(grid)
    if title_row is None:
        return
    for column, cell in grid.rows[title_row].items():
        sample = sample_of(grid.rows, column, below=title_row)
        account.enter(
            "column", cell.text, None, unit="", choices=choices, place=column_place(grid, column), sample=sample
        )


def _likely_title_row(grid: Grid) -> int | None:
    """Return the first of the widest rows that hold only words."""
    widths = {}
    for number, cells in islice(grid.rows.items(), _ROWS_SEARCHED):
        texts = {cell.text for cell in cells.values()}
        if len(texts) > 1 and not any(_FIGURE.fullmatch(text) or not text for text in texts):
            widths[number] = len(texts)
    return max(widths, key=lambda number: widths[number], default=None)
