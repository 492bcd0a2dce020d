"""Drawings and survey tables that a reader could misread. The drawings show the fill of `drawings.py`."""

import math

import ezdxf
import numpy as np
import pytest
from drawings import DESIGN, GROUND, saved
from ezdxf.xclip import XClip
from test_drafts import assert_true_to_life

from kokoh import InputError
from kokoh.intake.account import Accounts
from kokoh.intake.mapping import FileMapping
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Told


def read(content, answers="{}"):
    if not isinstance(content, str):
        content = saved(content).decode()
    accounts = Accounts(FileMapping.read(f"f: {answers}".encode()))
    sections, _ = read_sections([("f", content.encode())], Told(), accounts)
    return sections, {entry.name: entry.read_as for entry in accounts.finished()[0].entries}


def sheet(across=1.0, up=None, offsets=None, axis=False, notes=(), levels=False, stations=("STA 0+100",), layers=None):
    """`across` and `up` are the drawing units to a metre."""
    up = up or across
    document = ezdxf.new(units=0)
    space = document.modelspace()
    for number, station in enumerate(stations):

        def at(x, y, left=(100 + 80 * number) * across):
            return left + x * across, 40 * across + (y - 6) * up

        def write(words, x, y, below=0):
            left, level = at(x, y)
            space.add_text(words, height=0.4 * across).set_placement((left, level - below * across))

        for layer, points in (layers or {"OGL": GROUND, "RENCANA": DESIGN}).items():
            space.add_lwpolyline([at(*point) for point in points], dxfattribs={"layer": layer})
        space.add_line(at(0, 6), at(0, 15), dxfattribs={"layer": "AS"})
        space.add_line(at(-25, 6), at(25, 6), dxfattribs={"layer": "GRID"})
        for level in range(6, 15) if axis else ():
            write(f"{level}.00", -26, level)
        if not axis:
            write("DATUM +6.00", -25, 6)
        if offsets:
            write("JARAK (m)", -31, 6, below=2)
            for x, figure in offsets:
                write(f"{figure:.2f}", x, 6, below=2)
        if levels:
            write("ELEVASI RENCANA", -31, 6, below=1)
            for x, level in DESIGN:
                write(f"{level:.2f}", x, 6, below=1)
        write(station, 0, 6, below=4)
    for number, note in enumerate(notes):
        space.add_text(note, height=0.4 * across).set_placement((0, (90 - number) * across))
    return document


SIGNED = [(x, x) for x in range(-25, 26, 5)]


@pytest.mark.parametrize(
    "how",
    [
        {"across": 5, "offsets": SIGNED, "axis": True, "notes": ["SKALA 1:200"]},
        {"across": 10, "offsets": [(x, abs(x)) for x, _ in SIGNED]},
        {"across": 4, "offsets": [(-20, 10), (-7.5, 15), (3, 6), (15.5, 19)], "levels": True},
        {"across": 5, "axis": True, "notes": ["SKALA 1:200"]},
        {"across": 5, "up": 10, "axis": True, "notes": ["H 1:200", "V 1:100"]},
        {"across": 0.5, "up": 1, "offsets": SIGNED, "axis": True},
        {"up": 2, "axis": True},
        {"notes": ["POTONGAN MEMANJANG SKALA H 1:1000 V 1:100"]},
        {"notes": ["LONG SECTION", "SCALE H 1:1000", "V 1:100"], "levels": True},
    ],
    ids=[
        "at 1:200",
        "offsets without signs",
        "distances from point to point",
        "an axis and a note",
        "two plot scales",
        "in centimetres of paper",
        "heights doubled",
        "another view's scale",
        "another view's title over its scale",
    ],
)
def test_the_scale_is_what_the_drawing_prints(how):
    assert_true_to_life(read(sheet(**how))[0][0])


@pytest.mark.parametrize(
    ("how", "question", "answers"),
    [
        ({"across": 5, "notes": ["SKALA 1:200"]}, "250 m wide, or 50 m at the scale 1:200", "{scale: '1:200'}"),
        ({"across": 2, "axis": True}, "full size or at plot scale", "{scale: 500}"),
        ({"across": 8}, "crest of STA 0.100 would be 96 m wide", "{scale: 125}"),
        ({"notes": ["H 1:1000 V 1:100"]}, "would make the slopes 1:20", "{'H 1:1000 V 1:100': unread}"),
        ({"notes": ["SKALA 1:100", "H 1:200 V 1:100"]}, "several scales", "{exaggeration: 1}"),
        (
            {"notes": ["H 1:200 V 1:100"], "levels": True},
            "prints 13.5 m, but the line is drawn at 9.75",
            "{exaggeration: 1}",
        ),
    ],
    ids=["a note alone", "an axis alone", "nothing", "flat slopes", "two notes", "printed levels"],
)
def test_a_scale_in_doubt_is_asked_for(how, question, answers):
    with pytest.raises(InputError, match=question):
        read(sheet(**how))
    assert_true_to_life(read(sheet(**how), answers)[0][0])


def test_a_scale_that_is_told_is_held_against_the_offsets():
    with pytest.raises(InputError, match=r"makes a unit 1 m, but the printed offsets make it 0\.2 m"):
        read(sheet(across=5, offsets=SIGNED), "{unit: m}")


@pytest.mark.parametrize(
    ("labels", "answers", "stations"),
    [
        (["STA 0+50", "STA 1+00", "STA 1+50"], "{}", [50, 100, 150]),
        (["STA 1+50", "STA 1+100"], "{}", [1050, 1100]),
        (["STA 12+25", "STA 12+50"], "{stations: hundreds}", [1225, 1250]),
    ],
)
def test_short_stations(labels, answers, stations):
    assert [section.station for section in read(sheet(stations=labels), answers)[0]] == stations


def test_a_short_station_that_may_count_either_is_quoted():
    with pytest.raises(InputError, match=r"“STA 12\+25” may count kilometres or hundreds"):
        read(sheet(stations=["STA 12+25", "STA 12+50"]))


HIGHER = ((-16, 10.32), (-6, 15), (6, 15), (17, 9.32))


def test_a_layer_that_only_mentions_a_line_is_not_that_line():
    (section,), roles = read(sheet(layers={"OGL": GROUND, "RENCANA": DESIGN, "PAGAR ROW RENCANA": HIGHER}))
    assert_true_to_life(section)
    assert roles["PAGAR ROW RENCANA"] is None


@pytest.mark.parametrize(
    ("layer", "question"), [("WATER PIPE", "“WATER PIPE” mentions"), ("DESIGN 2", "could each be")]
)
def test_a_layer_in_doubt_is_asked_about(layer, question):
    document = sheet(layers={"OGL": GROUND, "RENCANA": DESIGN, layer: HIGHER})
    with pytest.raises(InputError, match=question):
        read(document)
    (section,), _ = read(document, f"{{{layer}: unread}}")
    assert_true_to_life(section)
    assert "water" not in section.lines


def with_block(*lines, layer="0"):
    """The sheet's design is a block, in which (0, 0) is the centreline at level 0."""
    document = sheet(layers={"OGL": GROUND})
    block = document.blocks.new("FILL")
    for points, attributes in lines:
        block.add_lwpolyline(points, dxfattribs={"layer": "DESIGN"} | attributes)
    return document, document.modelspace().add_blockref("FILL", (100, 34), dxfattribs={"layer": layer})


def test_an_invisible_line_is_not_read():
    assert_true_to_life(read(with_block((DESIGN, {}), (HIGHER, {"invisible": 1}))[0])[0][0])


@pytest.mark.parametrize("is_nested", [False, True])
def test_a_block_is_cut_at_its_clipping_boundary(is_nested):
    overrun = ((-30, 10.25), *DESIGN)
    document, insert = with_block((overrun, {}), ([(-6, 15), (6, 15)], {}))
    XClip(insert).set_block_clipping_path([(-12.5, 0), (20, 14)])
    if is_nested:
        document.modelspace().move_to_layout(insert, document.blocks.new("OUTER"))
        document.modelspace().add_blockref("OUTER", (0, 0))
    assert_true_to_life(read(document)[0][0])


def test_a_layer_that_is_off_hides_only_its_own_lines_of_a_block_and_a_frozen_one_hides_all():
    document, _ = with_block((DESIGN, {}), (HIGHER, {"layer": "0"}), layer="RENCANA")
    layer = document.layers.add("RENCANA")
    layer.off()
    assert_true_to_life(read(document)[0][0])
    layer.freeze()
    assert "design" not in read(document)[0][0].lines


def in_plan(origin, bearing):
    document = ezdxf.new(units=6)
    space = document.modelspace()
    east, north = math.cos(math.radians(bearing)), math.sin(math.radians(bearing))

    def at(x, along):
        return origin[0] + x * east - along * north, origin[1] + x * north + along * east

    space.add_line(at(0, -10), at(0, 60), dxfattribs={"layer": "AS"})
    for station in (0, 25):
        for layer, points in (("OGL", GROUND), ("DESIGN", DESIGN)):
            space.add_polyline3d([(*at(x, station), y) for x, y in points], dxfattribs={"layer": layer})
        space.add_text(f"STA 0+{station:03}").set_placement(at(27, station))
    return document


@pytest.mark.parametrize("bearing", [20, 90, 215])
def test_3d_lines_on_a_map_are_unfolded(bearing):
    sections, _ = read(in_plan((500_000, 9_600_000), bearing))
    assert [section.station for section in sections] == [0, 25]
    assert_true_to_life(sections[1])


def test_3d_lines_elsewhere_are_asked_about():
    with pytest.raises(InputError, match="3D line"):
        read(in_plan((100, 100), 20))
    assert_true_to_life(read(in_plan((100, 100), 20), "{view: plan}")[0][0])


CHANNEL = ((0, 6.2), (7, 6.3), (12, 6.1), (15, 3.4), (24, 3.2))


def survey(titles, *columns):
    rows = [";".join(map(str, ("0+100", *cells))) for cells in zip(*columns, strict=True)]
    return "\n".join([f"STA;{titles}", *rows])


OFFSETS, LEVELS = zip(*CHANNEL, strict=True)
STEPS = (0, 7, 5, 3, 9)


@pytest.mark.parametrize(
    ("typed", "unread"),
    [
        (survey("z;delta x;x", LEVELS, STEPS, OFFSETS), "delta x"),
        (survey("Jarak;Beda tinggi;Elevasi", OFFSETS, STEPS, LEVELS), "Beda tinggi"),
        (survey("X;Y;Offset;Z", [512_000] * 5, [9_100_000] * 5, OFFSETS, LEVELS), "Y"),
    ],
)
def test_other_columns_are_left_out_and_named(typed, unread):
    (section,), roles = read(typed)
    assert (section.lines, roles[unread]) == ({"ground": CHANNEL}, None)


@pytest.mark.parametrize(
    ("typed", "other"),
    [
        (survey("Jarak patok;Offset;Elevasi", STEPS, OFFSETS, LEVELS), "Jarak patok"),
        (survey("Offset;Elevasi;Jarak patok", OFFSETS, LEVELS, STEPS), "Jarak patok"),
        (survey("Offset;Elevasi;Tinggi patok", OFFSETS, LEVELS, STEPS), "Tinggi patok"),
        ("STA 0+100\nJarak;0;7;12;15;24\nElevasi;6.2;6.3;6.1;3.4;3.2\nTinggi patok;1;1;1;1;1", "Tinggi patok"),
        ("STA 0+100\nJarak;0;7;12;15;24\nJarak patok;0;7;5;3;9\nElevasi;6.2;6.3;6.1;3.4;3.2", "Jarak patok"),
    ],
)
def test_two_candidates_for_the_offsets_or_the_levels_are_a_question(typed, other):
    with pytest.raises(InputError, match=f"“{other}”.* could each be"):
        read(typed)
    assert read(typed, f"{{{other}: unread}}")[0][0].lines == {"ground": CHANNEL}


def test_distances_from_point_to_point_are_no_offsets():
    with pytest.raises(InputError, match="rise and fall"):
        read(survey("Jarak;Elevasi", STEPS, LEVELS))


def test_a_remark_moves_a_point_only_if_it_names_a_line_and_is_asked_about_if_it_mentions_one():
    remarks = ["sawah", "pematang", "", "dasar saluran di bawah muka air", "patok ROW rencana"]
    typed = survey("Offset;Elevasi;Keterangan", OFFSETS, LEVELS, remarks) + "\n0+100;12;5;Muka air\n0+100;24;5;MAT"
    with pytest.raises(InputError, match=r"(?s)“dasar saluran di bawah muka air” mentions.*“patok ROW rencana”"):
        read(typed)
    (section,), _ = read(typed, f"{{{remarks[3]}: ground, {remarks[4]}: unread}}")
    assert section.lines == {"ground": CHANNEL, "water": ((12, 5), (24, 5))}


def test_lines_side_by_side_under_their_names():
    rows = "\n".join(f"0+100;{x};{y};{x + 1};{y + 2}" for x, y in CHANNEL)
    (section,), _ = read(f";Tanah asli;;Rencana;\nSTA;Jarak;Elevasi;Jarak;Elevasi\n{rows}")
    assert (section.lines["ground"], np.array(section.lines["design"])) == (
        CHANNEL,
        pytest.approx(np.add(CHANNEL, (1, 2))),
    )


def stations_table(title, stations, mark="."):
    rows = [f"{station};{x}{mark}000;10{mark}250" for station in stations for x in (-20, 20)]
    return "\n".join([f"{title};Offset;Elevation", *rows])


@pytest.mark.parametrize(
    ("typed", "stations"),
    [
        (stations_table("Station", ["0.000", "25.000", "50.000"]), [0, 25, 50]),
        (stations_table("Station", ["0,000", "25,000"], mark=","), [0, 25]),
        (stations_table("Station (m)", ["975", "1.000", "1.025"], mark=","), [975, 1000, 1025]),
        (stations_table("KM", ["0.975", "1.000"]), [975, 1000]),
    ],
)
def test_a_station_with_three_decimals(typed, stations):
    assert [section.station for section in read(typed)[0]] == stations


@pytest.mark.parametrize(
    ("stations", "question"), [(["1.250"], "metres or in kilometres"), (["1.250", "1.275"], "0.025 m apart")]
)
def test_stations_that_may_be_kilometres_are_asked_about(stations, question):
    typed = stations_table("Station", stations)
    with pytest.raises(InputError, match=question):
        read(typed)
    assert read(typed, "{Station: {unit: km}}")[0][0].station == 1250


@pytest.mark.parametrize(
    "typed",
    [
        "STA;Offset;Elevasi\n0;-5;1\n0;5;1\nn/a;9;2",
        "STA 0+100\nJarak;0;7;12;15\nElevasi;6;6;6;6\nElevasi rencana;6;n/a;9;6",
    ],
    ids=["a station", "a level"],
)
def test_words_in_place_of_a_figure_are_refused(typed):
    with pytest.raises(InputError, match="n/a"):
        read(typed)


def test_a_drawing_that_an_editor_has_saved_again():
    assert_true_to_life(read(saved(sheet()).decode().replace("\n", " \r"))[0][0])
