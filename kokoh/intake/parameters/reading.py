"""This module reads a table of soil parameters into figures by role, each in the unit of Kokoh's own field."""

import re
from dataclasses import dataclass, field

from kokoh.intake.account import Account, Statement
from kokoh.intake.grid import Cell
from kokoh.intake.models.analysis import tidy_name
from kokoh.intake.parameters.headings import ROLES, TEXT_ROLES
from kokoh.intake.parameters.table import ParameterTable, Series, grids_of, is_empty, table_in
from kokoh.schemas import limits
from kokoh.schemas.fields import Quantity
from kokoh.schemas.file_account import AccountEntry, PartKind
from kokoh.schemas.numbers import Reading, unambiguous
from kokoh.schemas.problems import InputError, UnreadableError
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.units import is_unit
from kokoh.schemas.walk import slots

_DEPTH = Quantity("m", 0, 500)
_MODIFIED_INDEX = Quantity("", 0, 1)
_QUANTITIES = {key: slot.quantity for key, slot in slots(Layer).items() if slot.quantity}
_QUANTITIES |= {
    **dict.fromkeys(("depth", "top", "bottom"), _DEPTH),
    **dict.fromkeys(("lambda_star", "kappa_star", "mu_star"), _MODIFIED_INDEX),
    **dict.fromkeys(("saturated_unit_weight", "unsaturated_unit_weight"), _QUANTITIES["unit_weight"]),
    "permeability": _QUANTITIES["kv"],
}
_UNITS_TO_ASK_FOR = ("kPa", "kPa/m", "m/s", "m²/year")
"""Reports give such figures in several units whose ranges overlap, so a bare one could be any of them."""
_RANGE = re.compile(r"([\d.,]{1,12}) ?(?:m ?)?(?:-|–|—|s/d|s\.d\.?|to|sampai) ?([\d.,]{1,12}) ?(m?)")
_SAME_DEPTH = 0.051

_NO_TABLE = Text(
    "No table of soil parameters was found. It needs headings such as γ, c, φ or Berat isi, Kohesi, and a row or a "
    "column for each layer. A model must be a .slim or .gsz file.",
    "Tabel parameter tanah tidak ditemukan. Diperlukan judul seperti γ, c, φ atau Berat isi, Kohesi, dan satu baris "
    "atau kolom untuk tiap lapisan. Model harus berupa berkas .slim atau .gsz.",
)
_TOO_MANY = Text("The table has more than {n} layers. Split it.", "Tabel memuat lebih dari {n} lapisan. Bagilah.")
_NO_UNIT = Text(
    "{name} has no unit. Write it in the heading, as in ({unit}), or give it in the mapping.",
    "{name} tanpa satuan. Tuliskan pada judulnya, misalnya ({unit}), atau isikan dalam pemetaan.",
)
_NO_LAYER = Text("It is no layer.", "Ini bukan lapisan.")
_THICKNESS = Text("each layer's thickness against its depths", "tebal tiap lapisan terhadap kedalamannya")
_SEQUENCE = Text("each layer's top against the base above it", "puncak tiap lapisan terhadap dasar di atasnya")
_WRITTEN = Text("{name} is {figure} m thick", "tebal {name} {figure} m")
_BY_DEPTHS = Text("its depths give {figure} m", "kedalamannya memberi {figure} m")
_STARTS = Text("{name} starts at {figure} m", "{name} berawal pada {figure} m")
_ENDS = Text("what lies over it ends at {figure} m", "lapisan di atasnya berakhir pada {figure} m")
_MEND = Text("Mend the table.", "Perbaiki tabelnya.")


@dataclass
class TabledSoil:
    """This is one layer or material of a table, with its texts and its figures by role."""

    place: str
    texts: dict[str, str] = field(default_factory=dict)
    figures: dict[str, float] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """Return its name. A layer that is only numbered takes its description too."""
        name = self.texts.get("name", "")
        if not re.search(r"[^\W\d]", name):
            name = f"{name} {self.texts.get('soil', '')}"
        return name.strip()


def read_parameters(content: bytes, account: Account) -> tuple[list[TabledSoil], list[Text]]:
    """Return the soils of the table in a workbook or a text, in the table's order, and the warnings."""
    table = _only_table(content, account)
    if len(table.layers) > limits.LAYERS:
        raise InputError.of(_TOO_MANY.format(n=limits.LAYERS))
    for title in table.left_out:
        account.enter("remark", tidy_name(title), None, why=_NO_LAYER)
    entries = _entered(table, account)
    soils = {at: TabledSoil(table.address(min(table.series), at)) for at in table.layers}
    for role in ROLES:
        entry = account.only(role, list(entries.values()))
        for index in (index for index in entries if entries[index] is entry):
            _read_series(table, index, entries[index], soils, account)
    return list(soils.values()), table.grid.warnings()


def _only_table(content: bytes, account: Account) -> ParameterTable:
    tables = {}
    entries = []
    for grid in grids_of(content):
        table = table_in(grid)
        if table and not grid.name:
            return table
        if table:
            tables[grid.name] = table
            entries.append(account.enter("worksheet", grid.name, "parameters", choices=["parameters"]))
        elif grid.name and grid.rows:
            account.enter("worksheet", grid.name, None)
    chosen = account.only("parameters", entries)
    if chosen is None:
        raise InputError.of(_NO_TABLE)
    return tables[chosen.name]


def _entered(table: ParameterTable, account: Account) -> dict[int, AccountEntry]:
    """Enter every series in the account. With no heading for the names, the first series of words holds them."""
    roles = {index: series.heading.role for index, series in table.series.items()}
    named = [index for index, role in roles.items() if role == "name"]
    if len(named) > 1:
        # `Parameter` only heads the corner of a table whose names have a row of their own.
        roles |= {index: None for index in named if table.series[index].heading.name.lower().startswith("param")}
    if not named:
        for index, series in table.series.items():
            words = {cell.text for cell in series.cells.values() if cell.text[:1].isalpha()}
            if roles[index] is None and len(words) == len(table.layers):
                roles[index] = "name"
            if roles[index] is not None:
                break
    kind: PartKind = "row" if table.is_across else "column"
    entries = {}
    for index, series in table.series.items():
        entries[index] = account.enter(
            kind,
            series.heading.name or series.place,
            roles[index],
            unit=series.heading.unit,
            choices=ROLES,
            place=series.place,
            sample="; ".join(cell.text[:30] for cell in list(series.cells.values())[:3]),
        )
    return entries


def _read_series(
    table: ParameterTable, index: int, entry: AccountEntry, soils: dict[int, TabledSoil], account: Account
) -> None:
    series: Series = table.series[index]
    role = str(entry.read_as)
    for at, cell in series.cells.items():
        try:
            if isinstance(cell.content, UnreadableError):
                raise cell.content
            if is_empty(cell):
                continue
            if role in TEXT_ROLES:
                soils[at].texts[role] = tidy_name(cell.text)
            elif role == "depth":
                soils[at].figures |= _depths(cell, entry)
            elif (figure := _figure(cell, entry, _QUANTITIES[role])) is not None:
                soils[at].figures[role] = figure
        except UnreadableError as error:
            account.refuse(error.message, table.address(index, at))
        except _NoUnitError:
            account.amend(entry, is_asked=True)
            account.refuse(_NO_UNIT.format(name=quoted(entry.name), unit=_QUANTITIES[role].unit_text), series.place)
            return


class _NoUnitError(Exception):
    """A figure has no unit, and could be in several."""


def _figure(cell: Cell, entry: AccountEntry, quantity: Quantity) -> float | None:
    """Return a cell's figure in Kokoh's unit, or None for a zero that only says that the parameter does not apply."""
    text = cell.text
    if isinstance(cell.content, float):
        text = unambiguous(text)
    reading = Reading(text)
    if reading.number == 0 and not quantity.admits(0):
        return None
    if reading.unit:
        return quantity.read(text)
    unit = entry.unit
    if is_unit(cell.shown_unit):
        unit = cell.shown_unit
    if not unit and reading.number and quantity.unit in _UNITS_TO_ASK_FOR:
        raise _NoUnitError
    if entry.read_as == "spt_n":
        # Whatever stands as its unit, such as blows/ft, means blows in 30 cm.
        unit = ""
    return quantity.read(f"{text} {unit}".strip())


def _depths(cell: Cell, entry: AccountEntry) -> dict[str, float]:
    """Return the top and the bottom of a range such as `0 - 3,5`. A single depth is the bottom."""
    depth_range = _RANGE.fullmatch(cell.text)
    if depth_range is None:
        return {"bottom": _figure(cell, entry, _DEPTH) or 0.0}
    top, bottom, unit = depth_range.groups()
    return {"top": _DEPTH.read(f"{top} {unit or entry.unit}"), "bottom": _DEPTH.read(f"{bottom} {unit or entry.unit}")}


def settle_thicknesses(soils: list[TabledSoil], account: Account) -> None:
    """Give each layer of the ground the thickness that its depths make, held against any that is written."""
    depth = 0.0
    for soil in soils:
        name = quoted(soil.name)
        top = soil.figures.pop("top", depth)
        if "bottom" not in soil.figures:
            depth += soil.figures.get("thickness", 0.0)
            continue
        starts = Statement(top, _STARTS.format(name=name, figure=top))
        ends = Statement(depth, _ENDS.format(figure=depth))
        account.hold(_SEQUENCE, starts, ends, tolerance=_SAME_DEPTH, cure=_MEND, place=soil.place)
        depth = soil.figures.pop("bottom")
        thickness = round(depth - top, 6)
        if "thickness" in soil.figures:
            written = soil.figures["thickness"]
            first = Statement(written, _WRITTEN.format(name=name, figure=written))
            second = Statement(thickness, _BY_DEPTHS.format(figure=thickness))
            account.hold(_THICKNESS, first, second, tolerance=_SAME_DEPTH, cure=_MEND, place=soil.place)
        soil.figures["thickness"] = thickness
