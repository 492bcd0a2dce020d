"""Treatments lie in a section in two ways, each with the checks that its treatments share.

`DeepWorks` are installed from the ground down to their tips. `PlacedWorks` are built with the earthworks.
"""

from typing import ClassVar

from kokoh.schemas.checks import ROUNDING, Data, Findings, exactly_one, is_unreadable
from kokoh.schemas.lines import LENGTH_TOLERANCE, Polyline
from kokoh.schemas.shape import NARROWEST_WORK, Shape, Span, overlap
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.works import Entry, Works

_SHORTEST_LENGTH = 0.5
"""A column or a drain reaches at least this many metres into the ground."""

NO_FILL = Text(
    "This needs fill, and the section has none. Add the embankment, or remove this.",
    "Bagian ini memerlukan timbunan, sedangkan penampang tidak mempunyainya. Tambahkan timbunan, atau hapus ini.",
)
PAST_THE_LAYERS = Text(
    "At x = {x} the layers end {end} m down, so nothing is known under the tips or the pit. "
    "Add that layer, or go less deep.",
    "Pada x = {x} lapisan berakhir pada kedalaman {end} m, sehingga tanah di bawah ujung atau galiannya tidak "
    "diketahui. Tambahkan lapisannya, atau kurangi kedalamannya.",
)
_BESIDE_THE_FILL = Text(
    "It must have a width and lie under the fill, which runs from x = {start} to {end}. Move `from` or `to`.",
    "Bagian ini harus mempunyai lebar dan berada di bawah timbunan, yaitu dari x = {start} sampai {end}. "
    "Geser `from` atau `to`.",
)
_TIPS_IN_THE_AIR = Text(
    "At x = {x} the tips are less than 0.5 m into the ground, {ground}. This is a level, not a depth. Lower it.",
    "Pada x = {x} ujungnya kurang dari 0,5 m di bawah muka tanah, {ground}. Ini elevasi, bukan kedalaman. Turunkan.",
)
_OUTSIDE = Text(
    "It lies outside the fill, which runs from x = {start} to {end} and from y = {low} to {high}. Move it.",
    "Bagian ini di luar timbunan, yaitu dari x = {start} sampai {end} dan dari y = {low} sampai {high}. Geserlah.",
)
_TOO_CLOSE = Text(
    "Centres {spacing} m apart are closer than the diameter, {diameter} m. Widen the spacing.",
    "Jarak pusat ke pusat {spacing} m lebih kecil dari diameter, {diameter} m. Perlebar spasinya.",
)


class DeepWorks(Works):
    """Such a treatment runs between `from` and `to`, and down to a `depth` or a `tip_level`."""

    may_end_on_the_base: ClassVar[bool]
    """This says whether the tips may touch the base of the lowest layer, under which nothing is known."""

    @classmethod
    def conflicts(cls, entry: Entry, section: Data) -> Findings:
        """Require either a depth or a tip level."""
        yield from exactly_one(entry.path, entry.fields, "depth", "tip_level")

    @classmethod
    def geometry_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Require the treatment to lie under the fill, with its tips inside the layers."""
        if shape.toes is None:
            yield entry.path, NO_FILL
            return
        if is_unreadable(entry.fields, "from") or is_unreadable(entry.fields, "to"):
            return
        if not is_under_fill(entry.fields, shape):
            left_toe, right_toe = shape.toes
            yield _path_of_end(entry), _BESIDE_THE_FILL.format(start=left_toe, end=right_toe)
            return
        yield from cls.width_problems(entry, extent_of(entry.fields, shape))
        yield from cls.tip_problems(entry, shape, bottom, extent_of(entry.fields, shape))

    @classmethod
    def width_problems(cls, entry: Entry, extent: Span) -> Findings:
        """Yield what does not fit into the width of the treated ground."""
        yield from ()

    @classmethod
    def level_ground_problems(cls, entry: Entry, ground_depth: float) -> Findings:
        """Refuse tips below the layers."""
        depth = entry.fields.get("depth")
        if depth is not None and depth > ground_depth + LENGTH_TOLERANCE:
            yield f"{entry.path}.depth", PAST_THE_LAYERS.format(x=0, end=ground_depth)

    @classmethod
    def tip_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, extent: Span) -> Findings:
        """Refuse tips that, anywhere between those two x, are hardly in the ground or are below the layers."""
        key = "depth"
        if "tip_level" in entry.fields:
            key = "tip_level"
        if entry.fields.get(key) is None:
            return
        path = f"{entry.path}.{key}"
        tips = shape.tips(entry.fields.get("depth"), entry.fields.get("tip_level"))

        x, length = (shape.ground - tips).between(*extent).lowest_point
        if length < _SHORTEST_LENGTH - LENGTH_TOLERANCE:
            yield path, _TIPS_IN_THE_AIR.format(x=x, ground=shape.ground(x))

        if bottom is None:
            return
        least_clearance = LENGTH_TOLERANCE
        if cls.may_end_on_the_base:
            least_clearance = -LENGTH_TOLERANCE
        x, clearance = (tips - bottom).between(*extent).lowest_point
        if clearance < least_clearance:
            yield path, PAST_THE_LAYERS.format(x=x, end=shape.ground(x) - bottom(x))


class PlacedWorks(Works):
    """Such a treatment lies in the fill or just under it, between `from` and `to`."""

    @classmethod
    def geometry_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Require the treatment to lie between the toes, once all of its fields can be read."""
        if not is_readable(entry.fields):
            return
        if shape.toes is None:
            yield entry.path, NO_FILL
        elif not is_under_fill(entry.fields, shape):
            yield _path_of_end(entry), outside_the_fill(shape)
        else:
            yield from cls.vertical_problems(entry, shape, bottom, section)

    @classmethod
    def vertical_problems(cls, entry: Entry, shape: Shape, bottom: Polyline | None, section: Data) -> Findings:
        """Yield what lies too high or too low, in a treatment that does lie between the toes."""
        yield from ()


def spacing_problems(path: str, spacing: float, diameter: float | None) -> Findings:
    """Refuse columns or drains that stand so close that they overlap."""
    if diameter is not None and spacing < diameter - ROUNDING:
        yield path, _TOO_CLOSE.format(spacing=spacing, diameter=diameter)


def is_readable(fields: Data) -> bool:
    """Return whether every field that a treatment gives could be read."""
    return None not in fields.values()


def extent_of(fields: Data, shape: Shape) -> Span:
    """Return the x at which a treatment starts and ends."""
    return shape.extent(fields.get("from"), fields.get("to"))


def is_under_fill(fields: Data, shape: Shape) -> bool:
    """Return whether some width of a treatment lies between the toes."""
    return shape.toes is not None and overlap(extent_of(fields, shape), shape.toes) >= NARROWEST_WORK


def outside_the_fill(shape: Shape) -> Text:
    """Return the message that a treatment lies outside the fill, which says where the fill is."""
    assert shape.toes is not None
    left_toe, right_toe = shape.toes
    low = shape.lowest_ground
    return _OUTSIDE.format(start=left_toe, end=right_toe, low=low, high=low + shape.finished_height)


def _path_of_end(entry: Entry) -> str:
    if "from" in entry.fields:
        return f"{entry.path}.from"
    return f"{entry.path}.to"
