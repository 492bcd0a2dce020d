"""Which sheet and column holds each field. The writer and the reader both go by this."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from pydantic import BaseModel

from kokoh.schemas.fields import COORDINATE, Line, Quantity, Words
from kokoh.schemas.measurements import CoreTest, Plate, PlateReading
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Embankment, Layer, Load, Point, Project, Section, Seismic, Stage, Submission
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.columns import Columns
from kokoh.schemas.treatments.drains import Drains
from kokoh.schemas.treatments.reinforcement import Geosynthetic
from kokoh.schemas.treatments.replacement import Replacement
from kokoh.schemas.treatments.vacuum import Vacuum
from kokoh.schemas.treatments.zones import FillZone
from kokoh.schemas.walk import Slot, plain_leaves, slots
from kokoh.schemas.words import Label, folded


@dataclass(frozen=True, eq=False)
class Field:
    location: Location
    """Within whatever one row stands for. Empty for a column that only names or links rows."""
    slot: Slot
    in_template: bool = True
    aliases: tuple[str, ...] = ()

    @property
    def names(self) -> set[str]:
        label = self.slot.label.name
        return {folded(name) for name in (label.en, label.id, "".join(map(str, self.location)), *self.aliases)} - {""}


@dataclass(frozen=True, eq=False)
class Table:
    title: Text
    fields: tuple[Field, ...]
    key: Field | None = None
    """Names a row, or a run of rows, so that sections can share it."""
    location: Location = ()
    """Where in a section its rows go."""
    repeated: bool = False

    @property
    def columns(self) -> tuple[Field, ...]:
        return (self.key, *self.fields) if self.key else self.fields


def _own(
    name: Text, hint: Text, unit: Quantity | None = None, required: bool = True, aliases: tuple[str, ...] = ()
) -> Field:
    return Field((), Slot("", Label(name, hint, None, ""), required, unit or Words(), None, False), aliases=aliases)


def _is_only_a_line(slot: Slot) -> bool:
    return isinstance(slot.kind, Line) and not slot.quantity


def _fields(model: type[BaseModel], without: Collection[str] = ()) -> tuple[Field, ...]:
    found = [
        (location, slot)
        for location, slot in plain_leaves(model)
        if location[0] not in without and not _is_only_a_line(slot)
    ]
    keys = [slot.key for _, slot in found]
    return tuple(
        Field(location, slot, aliases=(slot.key,) if keys.count(slot.key) == 1 else ()) for location, slot in found
    )


def _shared(title: Text, name: Text, model: type[BaseModel], location: Location, repeated: bool = False) -> Table:
    hint = Text(
        "Any name. Sections that give the same name share it.",
        "Nama bebas. Penampang yang menyebut nama yang sama memakai data yang sama.",
    )
    return Table(title, _fields(model, ["height"] if model is Embankment else []), _own(name, hint), location, repeated)


SHARED = (
    _shared(Text("Embankments", "Timbunan"), Text("Embankment type", "Tipe timbunan"), Embankment, ("embankment",)),
    _shared(
        Text("Layers", "Lapisan"), Text("Soil profile", "Profil tanah"), Layer, ("ground", "layers"), repeated=True
    ),
    _shared(Text("Columns", "Kolom"), Text("Column type", "Tipe kolom"), Columns, ("columns",)),
    _shared(Text("Drains", "Drainase"), Text("Drain type", "Tipe drainase"), Drains, ("drains",)),
    _shared(
        Text("Stages", "Tahapan"),
        Text("Filling schedule", "Jadwal penimbunan"),
        Stage,
        ("embankment", "stages"),
        repeated=True,
    ),
    _shared(Text("Vacuum", "Vakum"), Text("Vacuum type", "Tipe vakum"), Vacuum, ("vacuum",)),
    _shared(
        Text("Reinforcement", "Perkuatan"),
        Text("Reinforcement type", "Tipe perkuatan"),
        Geosynthetic,
        ("reinforcement",),
        repeated=True,
    ),
    _shared(
        Text("Zones", "Zona"), Text("Set of zones", "Susunan zona"), FillZone, ("embankment", "zones"), repeated=True
    ),
    _shared(
        Text("Replacement", "Penggantian"), Text("Replacement type", "Tipe penggantian"), Replacement, ("replacement",)
    ),
    _shared(Text("Earthquake", "Gempa"), Text("Earthquake case", "Kondisi gempa"), Seismic, ("seismic",)),
)
_LINK = Text(
    "A name from the sheet {sheet}. Empty where there is none.", "Nama dari lembar {sheet}. Kosongkan bila tidak ada."
)
LINKS = {
    _own(table.key.slot.label.name, _LINK.format(sheet=table.title), required=table.location[0] == "ground"): table
    for table in SHARED
    if table.key
}

_OWN_TO_A_SECTION = (
    ("id",),
    ("station",),
    ("embankment", "height"),
    ("ground", "water_table"),
    ("ground", "base"),
    ("ground", "flood_level"),
)
_IN_A_SECTION = dict(plain_leaves(Section))
SECTIONS = Table(
    Text("Sections", "Penampang"),
    (
        *(Field(location, _IN_A_SECTION[location], aliases=(str(location[-1]),)) for location in _OWN_TO_A_SECTION),
        *LINKS,
        # Any other field may be added as a column, and then stands in for the shared value.
        *(
            Field(at, slot, all(at[0] != table.location[0] for table in SHARED))
            for at, slot in _IN_A_SECTION.items()
            if at not in _OWN_TO_A_SECTION and not _is_only_a_line(slot)
        ),
    ),
)
PROJECT = Table(
    Text("Project", "Proyek"),
    tuple(
        Field(at, slot, aliases=(slot.key,))
        for at, slot in [(("format",), slots(Submission)["format"]), *plain_leaves(Project, ("project",))]
    ),
)
POINTS = Table(Text("Points", "Titik"), _fields(Point))

_SECTION = _own(Text("Section", "Penampang"), Text("Its name on the sheet Sections.", "Namanya pada lembar Penampang."))
VALUE_ID = _own(Text("Value id", "Id nilai"), Text("Such as q_toe or fs_slope.", "Misalnya q_toe atau fs_slope."))
FIGURE = _own(
    Text("Designer's figure", "Angka perencana"),
    Text("As printed, with its unit if it has another.", "Seperti tercetak, dengan satuannya bila berbeda."),
)
CLAIMS = Table(Text("Claims", "Angka perencana"), (VALUE_ID, FIGURE), _SECTION, ("claims",), repeated=True)
PATH = _own(
    Text("Field", "Isian"),
    Text(
        "Its path as the report gives it, such as ground.layers[1].cv.",
        "Alamatnya seperti dalam laporan, misalnya ground.layers[1].cv.",
    ),
)
CITED = _own(Text("Evidence", "Bukti"), Text("The test that supports it.", "Pengujian yang mendukungnya."))
EVIDENCE = Table(Text("Evidence", "Bukti"), (PATH, CITED), _SECTION, ("evidence",), repeated=True)
MAPPINGS = (CLAIMS, EVIDENCE)
"""Each row is a key and its text."""
X = _own(
    Text("x", "x"),
    Text(
        "Across the road. With no ground surface, from the left toe.",
        "Melintang jalan. Tanpa garis muka tanah, dari kaki kiri.",
    ),
    COORDINATE,
    aliases=("offset", "jarak"),
)
Y = _own(
    Text("y", "y"),
    Text(
        "The level. With no ground surface, from original ground.",
        "Elevasi. Tanpa garis muka tanah, dari muka tanah asli.",
    ),
    COORDINATE,
    aliases=("level", "elevation", "elevasi"),
)
SURFACES = Table(Text("Slip surfaces", "Bidang gelincir"), (X, Y), _SECTION, ("slip_surface", "points"), repeated=True)
LINE = _own(
    Text("Line", "Garis"),
    Text(
        "Ground surface, Finished outline, Water table, or Base of layer 1, 2, … Empty: as in the row above.",
        "Muka tanah asli, Garis rencana, Muka air tanah, atau Dasar lapisan 1, 2, … Kosong: seperti baris di atas.",
    ),
)
LINES = Table(Text("Lines", "Garis"), (LINE, X, Y), _SECTION, repeated=True)
LOADS = Table(Text("Loads", "Beban"), _fields(Load), _SECTION, ("loads",), repeated=True)
OF_A_PLATE, OF_A_READING = (
    _fields(Plate),
    tuple(replace(one, slot=replace(one.slot, required=False)) for one in _fields(PlateReading)),
)
PLATES = Table(Text("Plates", "Pelat"), (*OF_A_PLATE, *OF_A_READING), _SECTION, ("monitoring", "plates"), repeated=True)
CORES = Table(Text("Cores", "Contoh inti"), _fields(CoreTest), _SECTION, ("columns", "tests"), repeated=True)
LISTS = (LOADS, CORES)
BY_SECTION = (LINES, *LISTS, PLATES, SURFACES, *MAPPINGS)
"""Their rows belong to one section each."""

TABLES = (SECTIONS, *SHARED, LINES, LOADS, POINTS, SURFACES, PLATES, CORES, *MAPPINGS)
GUIDE = Text("Guide", "Petunjuk")

ITEM, VALUE, UNIT, HELP = (
    _own(Text(*name), Text("", ""))
    for name in (("Field", "Isian"), ("Value", "Nilai"), ("Unit", "Satuan"), ("Help", "Keterangan"))
)
PAIRS = Table(PROJECT.title, (ITEM, VALUE, UNIT, HELP))
"""The project's sheet runs downwards, a field to a row."""
