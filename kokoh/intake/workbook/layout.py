"""The layout says which worksheet and column holds each field. The writer and the reader both go by it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from pydantic import BaseModel

from kokoh.schemas.fields import COORDINATE, Line, Polygon, Quantity, Words
from kokoh.schemas.measurements import CoreTest, Plate, PlateReading
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Embankment, Layer, Load, Point, Project, Section, Seismic, Stage, Submission
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.columns import Columns
from kokoh.schemas.treatments.drains import Drains
from kokoh.schemas.treatments.piles import Piles
from kokoh.schemas.treatments.reinforcement import Geosynthetic
from kokoh.schemas.treatments.replacement import Replacement
from kokoh.schemas.treatments.retaining_walls import RetainingWall
from kokoh.schemas.treatments.stone_columns import StoneColumns
from kokoh.schemas.treatments.vacuum import Vacuum
from kokoh.schemas.treatments.zones import FillZone
from kokoh.schemas.walk import Slot, plain_leaves, slots
from kokoh.schemas.words import Label, folded


@dataclass(frozen=True, eq=False)
class Field:
    """A field is a column of a table, or a row of the project's worksheet."""

    location: Location
    """The location is within whatever one row stands for. It is empty for a column that only names or links rows."""
    slot: Slot
    in_template: bool = True
    """A field that is not in the template is never written, but is read if the user adds its column."""
    aliases: tuple[str, ...] = ()

    @property
    def names(self) -> set[str]:
        """Return every name that a header may give this field, folded for comparison."""
        label = self.slot.label.name
        path = "".join(map(str, self.location))
        return {folded(name) for name in (label.en, label.id, path, *self.slot.label.former_names, *self.aliases)} - {
            ""
        }


@dataclass(frozen=True, eq=False)
class TableLayout:
    """A table's layout gives the title of its worksheet, its columns, and where its rows belong in a section."""

    title: Text
    fields: tuple[Field, ...]
    key: Field | None = None
    """This column names a row or a run of rows: by a name that sections share, or by their section's name."""
    location: Location = ()
    """The rows go to this location in a section."""
    repeated: bool = False
    """One name may have several rows, which make a list."""

    @property
    def columns(self) -> tuple[Field, ...]:
        """Return all the columns, with the key first."""
        if self.key:
            return (self.key, *self.fields)
        return self.fields


def _workbook_field(
    name: Text, hint: Text, quantity: Quantity | None = None, required: bool = True, aliases: tuple[str, ...] = ()
) -> Field:
    """Return a column that only the workbook has, and that is no field of a submission."""
    label = Label(name=name, help=hint, value_id=None, symbol="")
    slot = Slot(key="", label=label, required=required, kind=quantity or Words(), model=None, repeated=False)
    return Field(location=(), slot=slot, aliases=aliases)


def _is_only_a_line(slot: Slot) -> bool:
    """Return whether the field takes only points, which go on the worksheet Lines and not in a column."""
    return isinstance(slot.kind, Line) and not slot.quantity and not isinstance(slot.kind, Polygon)


def _fields_of(model: type[BaseModel], without: Collection[str] = ()) -> tuple[Field, ...]:
    """Return the columns of a model. A field's bare key also names its column, if no other field has that key."""
    leaves = [
        (location, slot)
        for location, slot in plain_leaves(model)
        if location[0] not in without and not _is_only_a_line(slot)
    ]
    keys = [slot.key for _, slot in leaves]
    fields = []
    for location, slot in leaves:
        if keys.count(slot.key) == 1:
            fields.append(Field(location, slot, aliases=(slot.key,)))
        else:
            fields.append(Field(location, slot))
    return tuple(fields)


def _shared_table(
    title: Text, key_name: Text, fields: tuple[Field, ...], location: Location, repeated: bool = False
) -> TableLayout:
    """Return a table whose rows have names, by which any number of sections may use them."""
    hint = Text(
        "Any name. Sections that give the same name share it.",
        "Nama bebas. Penampang yang menyebut nama yang sama memakai data yang sama.",
    )
    return TableLayout(title, fields, key=_workbook_field(key_name, hint), location=location, repeated=repeated)


SHARED = (
    _shared_table(
        title=Text("Embankments", "Timbunan"),
        key_name=Text("Embankment type", "Tipe timbunan"),
        fields=_fields_of(Embankment, without=["height"]),
        location=("embankment",),
    ),
    _shared_table(
        title=Text("Layers", "Lapisan"),
        key_name=Text("Soil profile", "Profil tanah"),
        fields=_fields_of(Layer),
        location=("ground", "layers"),
        repeated=True,
    ),
    _shared_table(
        title=Text("Columns", "Kolom"),
        key_name=Text("Column type", "Tipe kolom"),
        fields=_fields_of(Columns),
        location=("columns",),
    ),
    _shared_table(
        title=Text("Drains", "Drainase"),
        key_name=Text("Drain type", "Tipe drainase"),
        fields=_fields_of(Drains),
        location=("drains",),
    ),
    _shared_table(
        title=Text("Stages", "Tahapan"),
        key_name=Text("Filling schedule", "Jadwal penimbunan"),
        fields=_fields_of(Stage),
        location=("embankment", "stages"),
        repeated=True,
    ),
    _shared_table(
        title=Text("Vacuum", "Vakum"),
        key_name=Text("Vacuum type", "Tipe vakum"),
        fields=_fields_of(Vacuum),
        location=("vacuum",),
    ),
    _shared_table(
        title=Text("Reinforcement", "Perkuatan"),
        key_name=Text("Reinforcement type", "Tipe perkuatan"),
        fields=_fields_of(Geosynthetic),
        location=("reinforcement",),
        repeated=True,
    ),
    _shared_table(
        title=Text("Zones", "Zona"),
        key_name=Text("Set of zones", "Susunan zona"),
        fields=_fields_of(FillZone),
        location=("embankment", "zones"),
        repeated=True,
    ),
    _shared_table(
        title=Text("Replacement", "Penggantian"),
        key_name=Text("Replacement type", "Tipe penggantian"),
        fields=_fields_of(Replacement),
        location=("replacement",),
    ),
    _shared_table(
        title=Text("Stone columns", "Kolom batu"),
        key_name=Text("Stone column type", "Tipe kolom batu"),
        fields=_fields_of(StoneColumns),
        location=("stone_columns",),
    ),
    _shared_table(
        title=Text("Retaining walls", "Dinding penahan"),
        key_name=Text("Set of walls", "Susunan dinding"),
        fields=_fields_of(RetainingWall),
        location=("retaining_walls",),
        repeated=True,
    ),
    _shared_table(
        title=Text("Piles", "Tiang"),
        key_name=Text("Set of piles", "Susunan tiang"),
        fields=_fields_of(Piles),
        location=("piles",),
        repeated=True,
    ),
    _shared_table(
        title=Text("Earthquake", "Gempa"),
        key_name=Text("Earthquake case", "Kondisi gempa"),
        fields=_fields_of(Seismic),
        location=("seismic",),
    ),
)
"""Several sections may use the same rows of these tables."""

_LINK = Text(
    "A name from the sheet {sheet}. Empty where there is none.", "Nama dari lembar {sheet}. Kosongkan bila tidak ada."
)
LINKS = {
    _workbook_field(
        table.key.slot.label.name, _LINK.format(sheet=table.title), required=table.location[0] == "ground"
    ): table
    for table in SHARED
    if table.key
}
"""Each of these columns of the worksheet Sections names rows of a shared table."""

_NEVER_SHARED = (
    ("id",),
    ("station",),
    ("embankment", "height"),
    ("ground", "water_table"),
    ("ground", "base"),
    ("ground", "flood_level"),
)


def _section_fields() -> tuple[Field, ...]:
    """Return the columns of the worksheet Sections: what is never shared, the links, and then all other fields."""
    section_slots = dict(plain_leaves(Section))
    fields = [Field(location, section_slots[location], aliases=(str(location[-1]),)) for location in _NEVER_SHARED]
    fields.extend(LINKS)
    shared_parts = {table.location[0] for table in SHARED}
    for location, slot in section_slots.items():
        if location not in _NEVER_SHARED and not _is_only_a_line(slot):
            # A shared field may be added as a column, and then stands in for the shared value.
            fields.append(Field(location, slot, in_template=location[0] not in shared_parts))
    return tuple(fields)


SECTIONS = TableLayout(Text("Sections", "Penampang"), _section_fields())

FORMAT = Field(("format",), slots(Submission)["format"], aliases=("format",))
PROJECT_FIELDS = tuple(
    Field(location, slot, aliases=(slot.key,)) for location, slot in plain_leaves(Project, ("project",))
)
PROJECT = TableLayout(Text("Project", "Proyek"), (FORMAT, *PROJECT_FIELDS))
POINTS_LOCATION = ("project", "investigation", "points")
POINTS = TableLayout(Text("Points", "Titik"), _fields_of(Point))

SECTION_NAME = _workbook_field(
    Text("Section", "Penampang"), Text("Its name on the sheet Sections.", "Namanya pada lembar Penampang.")
)
VALUE_ID = _workbook_field(
    Text("Quantity", "Besaran"),
    Text(
        "Choose from the list, or type any id that `kokoh rules --values` lists.",
        "Pilih dari daftar, atau ketik id yang ditampilkan oleh `kokoh rules --values`.",
    ),
    aliases=("Value id", "Id nilai"),
)
CLAIMED_FIGURE = _workbook_field(
    Text("Designer's figure", "Angka perencana"),
    Text("As printed, with its unit if it has another.", "Seperti tercetak, dengan satuannya bila berbeda."),
)
CLAIMS = TableLayout(
    Text("Claims", "Angka perencana"), (VALUE_ID, CLAIMED_FIGURE), key=SECTION_NAME, location=("claims",), repeated=True
)
EVIDENCE_PATH = _workbook_field(
    Text("Field", "Isian"),
    Text(
        "Choose from the list, or type a path such as ground.layers[1].cv.",
        "Pilih dari daftar, atau ketik alamat seperti ground.layers[1].cv.",
    ),
)
EVIDENCE_TEXT = _workbook_field(
    Text("Evidence", "Bukti"), Text("The test that supports it.", "Pengujian yang mendukungnya.")
)
EVIDENCE = TableLayout(
    Text("Evidence", "Bukti"), (EVIDENCE_PATH, EVIDENCE_TEXT), key=SECTION_NAME, location=("evidence",), repeated=True
)
MAPPINGS = (CLAIMS, EVIDENCE)
"""Each row of these tables is a key and its text."""

X = _workbook_field(
    Text("x", "x"),
    Text(
        "Across the road. With no ground surface, from the left toe.",
        "Melintang jalan. Tanpa garis muka tanah, dari kaki kiri.",
    ),
    quantity=COORDINATE,
    aliases=("offset", "jarak"),
)
Y = _workbook_field(
    Text("y", "y"),
    Text(
        "The level. With no ground surface, from original ground.",
        "Elevasi. Tanpa garis muka tanah, dari muka tanah asli.",
    ),
    quantity=COORDINATE,
    aliases=("level", "elevation", "elevasi"),
)
SLIP_SURFACES = TableLayout(
    Text("Slip surfaces", "Bidang gelincir"),
    (X, Y),
    key=SECTION_NAME,
    location=("slip_surface", "points"),
    repeated=True,
)
LINE_NAME = _workbook_field(
    Text("Line", "Garis"),
    Text(
        "Ground surface, Finished outline, Water table, or Base of layer 1, 2, … Empty: as in the row above.",
        "Muka tanah asli, Garis rencana, Muka air tanah, atau Dasar lapisan 1, 2, … Kosong: seperti baris di atas.",
    ),
)
LINES = TableLayout(Text("Lines", "Garis"), (LINE_NAME, X, Y), key=SECTION_NAME, repeated=True)
LOADS = TableLayout(Text("Loads", "Beban"), _fields_of(Load), key=SECTION_NAME, location=("loads",), repeated=True)

PLATE_FIELDS = _fields_of(Plate)
READING_FIELDS = tuple(replace(field, slot=replace(field.slot, required=False)) for field in _fields_of(PlateReading))
"""A plate may have no readings yet, so none of their columns is required."""
PLATES = TableLayout(
    Text("Plates", "Pelat"),
    (*PLATE_FIELDS, *READING_FIELDS),
    key=SECTION_NAME,
    location=("monitoring", "plates"),
    repeated=True,
)
CORES = TableLayout(
    Text("Cores", "Contoh inti"), _fields_of(CoreTest), key=SECTION_NAME, location=("columns", "tests"), repeated=True
)
LISTS = (LOADS, CORES)
"""Each row of these tables is an item of a list."""
BY_SECTION = (LINES, *LISTS, PLATES, SLIP_SURFACES, *MAPPINGS)
"""Each row of these tables belongs to one section."""

TABLES = (SECTIONS, *SHARED, LINES, LOADS, POINTS, SLIP_SURFACES, PLATES, CORES, *MAPPINGS)
"""The worksheets after the guide and the project stand in this order."""
GUIDE = Text("Guide", "Petunjuk")

_NO_HINT = Text("", "")
ITEM = _workbook_field(Text("Field", "Isian"), _NO_HINT)
VALUE = _workbook_field(Text("Value", "Nilai"), _NO_HINT)
UNIT = _workbook_field(Text("Unit", "Satuan"), _NO_HINT)
HELP = _workbook_field(Text("Help", "Keterangan"), _NO_HINT)
PROJECT_COLUMNS = TableLayout(PROJECT.title, (ITEM, VALUE, UNIT, HELP))
"""The project's worksheet runs downwards, with a row for each field, under these four columns."""
