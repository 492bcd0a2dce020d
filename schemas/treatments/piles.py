"""Piles stand in rows along the road, with their heads at the ground. They range from cerucuk to capped piles."""

from math import floor
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from kokoh.schemas import limits
from kokoh.schemas.checks import ROUNDING, Data, Findings, are_known, exactly_one, needs
from kokoh.schemas.field_types import Coordinate, Name, TreatedDepth
from kokoh.schemas.fields import Choice, Count, Quantity
from kokoh.schemas.lines import Polyline
from kokoh.schemas.shape import Shape, Span
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.placement import DeepWorks, is_readable, spacing_problems
from kokoh.schemas.treatments.works import Entry

PileKind = Literal["timber", "bamboo", "concrete", "steel"]
Spacing = Annotated[float, Quantity("m", 0.1, 10)]
Force = Annotated[float, Quantity("kN", 0.1, 50_000, thousands=True, favourable="higher")]

_PLACE_THE_ROW = Text(
    "With no spacing across the road there is one row. Give its x as `from`, or give `spacing_across`.",
    "Tanpa jarak arah melintang, hanya ada satu baris. Isikan x baris itu pada `from`, atau isikan `spacing_across`.",
)
_ONE_ROW = Text(
    "One row cannot run from x = {start} to {end}. Give `spacing_across`, or leave this out.",
    "Satu baris tidak dapat membentang dari x = {start} sampai {end}. Isikan `spacing_across`, atau kosongkan ini.",
)
_NO_TOES = Text(
    "There is no fill whose toes the piles could run between. Give both `from` and `to`.",
    "Tidak ada timbunan yang kakinya dapat membatasi tiang. Isikan `from` dan `to`.",
)
_TOO_MANY = Text(
    "That makes {count} rows, and at most {most} are allowed. Widen the spacing.",
    "Hasilnya {count} baris, sedangkan batasnya {most}. Perlebar jaraknya.",
)
_CAP_SIZE = Text(
    "A cap is at least as wide as its pile, {diameter} m, and narrower than the spacing, {spacing} m. Change it.",
    "Pelat kepala paling sedikit selebar tiangnya, {diameter} m, dan lebih sempit dari jaraknya, {spacing} m. Ubahlah.",
)
_TOO_THICK = Text(
    "A tube's wall is at most half of its diameter, {diameter} m. Leave this out for a solid pile.",
    "Tebal dinding pipa paling besar separuh diameternya, {diameter} m. Kosongkan untuk tiang pejal.",
)


class Piles(DeepWorks):
    """A group of like piles is one row, or rows at an even spacing across the road."""

    may_end_on_the_base: ClassVar[bool] = False

    name: Name | None = None
    kind: Annotated[PileKind, Choice.of(PileKind)]
    diameter: Annotated[float, Quantity("m", 0.04, 2.5)]
    count: Annotated[int, Count("", 1, 12)] | None = None
    depth: TreatedDepth | None = None
    tip_level: Coordinate | None = None
    from_: Coordinate | None = Field(None, alias="from")
    to: Coordinate | None = None
    spacing_across: Spacing | None = None
    spacing_along: Spacing
    moment_capacity: Annotated[float, Quantity("kN·m", 0.01, 50_000, thousands=True, favourable="higher")] | None = None
    bending_strength: Annotated[float, Quantity("kPa", 1000, 700_000, thousands=True, favourable="higher")] | None = (
        None
    )
    wall_thickness: Annotated[float, Quantity("m", 0.003, 0.5)] | None = None
    shear_capacity: Force | None = None
    axial_capacity: Force | None = None
    cap_diameter: Annotated[float, Quantity("m", 0.1, 5)] | None = None

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Yield the conflicts in the depth, the strength, the spacings and the caps."""
        path, piles = entry.path, entry.fields
        yield from super().conflicts(entry, section)
        yield from exactly_one(path, piles, "moment_capacity", "bending_strength")
        yield from needs(path, piles, "cap_diameter", "spacing_across")
        diameter = piles.get("diameter")
        spacings = {key: piles[key] for key in ("spacing_across", "spacing_along") if piles.get(key)}
        if diameter is None:
            return
        for key, spacing in spacings.items():
            yield from spacing_problems(f"{path}.{key}", spacing, bundle_diameter(diameter, piles.get("count")))
        if piles.get("wall_thickness") and piles["wall_thickness"] > diameter / 2:
            yield f"{path}.wall_thickness", _TOO_THICK.format(diameter=diameter)
        cap = piles.get("cap_diameter")
        if cap and spacings and not diameter <= cap < min(spacings.values()):
            yield f"{path}.cap_diameter", _CAP_SIZE.format(diameter=diameter, spacing=min(spacings.values()))

    @classmethod
    def geometry_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Piles with caps lie under the fill. Any others may stand anywhere, such as in a natural slope."""
        if not is_readable(entry.fields):
            return
        if "cap_diameter" in entry.fields:
            yield from super().geometry_problems(entry, shape, bottom, section)
            return
        problems = list(_placing_problems(entry, shape))
        yield from problems
        if not problems:
            yield from cls.tip_problems(entry, shape, bottom, _span_of(entry.fields, shape))


def _span_of(piles: Data, shape: Shape) -> Span:
    if "spacing_across" not in piles:
        return piles["from"], piles["from"]
    return shape.extent(piles.get("from"), piles.get("to"))


def _placing_problems(entry: Entry, shape: Shape) -> Findings:
    path, piles = entry.path, entry.fields
    if "spacing_across" not in piles:
        if "from" not in piles:
            yield f"{path}.from", _PLACE_THE_ROW
        elif piles.get("to", piles["from"]) != piles["from"]:
            yield f"{path}.to", _ONE_ROW.format(start=piles["from"], end=piles["to"])
        return
    if shape.toes is None and not are_known(piles, "from", "to"):
        yield f"{path}.from", _NO_TOES
        return
    count = row_count(_span_of(piles, shape), piles["spacing_across"])
    if count > limits.PILE_ROWS:
        yield f"{path}.spacing_across", _TOO_MANY.format(count=count, most=limits.PILE_ROWS)


def row_count(span: Span, spacing: float | None) -> int:
    """Return how many rows fit between two x, with one at each end if the spacing allows."""
    if spacing is None:
        return 1
    return floor(abs(span[1] - span[0]) / spacing + 1000 * ROUNDING) + 1


def bundle_diameter(diameter: float, count: int | None) -> float:
    """Return the diameter of the one pile that has the area of a bundle."""
    return float(diameter * (count or 1) ** 0.5)
