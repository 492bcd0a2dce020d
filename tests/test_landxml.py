"""LandXML cross-sections are read wherever a survey table is."""

import pytest

from kokoh.intake.account import Accounts
from kokoh.intake.mapping import Answer, FileMapping
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Told
from kokoh.schemas.problems import InputError

GROUND = ((-20, 10), (0, 10.2), (20, 10))
DESIGN = ((-12, 10.1), (-6, 13), (0, 13.1), (6, 13), (12, 10.1))


def surface(name, points, attributes=""):
    listed = " ".join(f"{x} {y}" for x, y in points)
    return f'<CrossSectSurf name="{name}" {attributes}><PntList2D>{listed}</PntList2D></CrossSectSurf>'


BOTH = surface("EG", GROUND) + surface("Rencana", DESIGN)


def alignment(surfaces=BOTH, name="Jalan", profile=""):
    sections = "".join(f'<CrossSect sta="{station}">{surfaces}</CrossSect>' for station in (100, 150))
    return f'<Alignment name="{name}"><Profile>{profile}</Profile><CrossSects>{sections}</CrossSects></Alignment>'


def landxml(alignments=None, units='<Metric linearUnit="meter"/>'):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">\n'
        f"<Units>{units}</Units>\n<Surfaces><Surface/></Surfaces>\n"
        f"<Alignments>{alignments or alignment()}</Alignments>\n"
        "</LandXML>\n"
    )


def read(text, answers=None, layers=None, encoding="utf-8", others=()):
    mapping = FileMapping({"road.xml": {name: Answer(role) for name, role in (answers or {}).items()}})
    files = [("road.xml", text.encode(encoding)), *others]
    return read_sections(files, Told(layers=layers or {}), Accounts(mapping))[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_each_station_has_its_ground_and_design(encoding):
    sections = read(landxml(), encoding=encoding)
    assert [(section.station, section.lines) for section in sections] == [
        (station, {"ground": GROUND, "design": DESIGN}) for station in (100, 150)
    ]


def test_feet_become_metres():
    first, _ = read(landxml(units='<Imperial linearUnit="foot"/>'))
    assert first.station == 30.48
    assert first.lines["ground"][0] == (-6.096, 3.048)


def test_a_design_in_two_halves_is_joined():
    halves = ""
    for side in ("right", "left"):
        points = "".join(f"<CrossSectPnt>{x} {y}</CrossSectPnt>" for x, y in DESIGN[2:])
        halves += f'<DesignCrossSectSurf name="Badan" side="{side}">{points}</DesignCrossSectSurf>'
    pavement = (
        '<DesignCrossSectSurf name="Top" closedArea="true"><CrossSectPnt>0 0</CrossSectPnt></DesignCrossSectSurf>'
    )
    first, _ = read(landxml(alignment(surface("A", GROUND, 'state="existing"') + halves + pavement)))
    assert first.lines == {"ground": GROUND, "design": DESIGN}


def test_a_survey_table_may_give_the_ground_that_the_file_lacks():
    only_design = landxml(alignment(surface("Subgrade", DESIGN)))
    with pytest.raises(InputError, match="no ground line"):
        read(only_design)
    rows = "".join(f"0+{station};{x};{y}\n" for station in (100, 150) for x, y in GROUND)
    first, _ = read(only_design, others=[("ukur.csv", f"STA;Offset;Elevasi\n{rows}".encode())])
    assert first.lines == {"ground": GROUND, "design": DESIGN}


def test_rivals_and_unknown_names_are_questions():
    rivals = landxml(alignment(BOTH + surface("Datum", GROUND)))
    with pytest.raises(InputError, match="“Rencana”, “Datum” could each be read"):
        read(rivals)
    assert read(rivals, {"Datum": "unread"})[0].lines["design"] == DESIGN
    unknown = landxml(alignment(surface("EG", GROUND) + surface("Alt 2", DESIGN)))
    with pytest.raises(InputError, match=r"do not say which .*“Alt 2”"):
        read(unknown)
    assert read(unknown, layers={"Alt 2": "design"})[0].lines["design"] == DESIGN
    two_roads = landxml(alignment() + alignment(surface("EG", DESIGN), name="Ramp"))
    with pytest.raises(InputError, match="“Jalan”, “Ramp” could each"):
        read(two_roads)
    assert read(two_roads, {"Ramp": "alignment"})[0].lines == {"ground": DESIGN}


def test_levels_are_held_against_the_long_section():
    profile = '<ProfAlign name="FG"><PVI>0 13</PVI><PVI>200 {}</PVI></ProfAlign>'
    assert len(read(landxml(alignment(profile=profile.format(13.2))))) == 2
    with pytest.raises(
        InputError, match=r"0\+100 “Rencana” is at 13.1 on the centreline, but the long section gives 18"
    ):
        read(landxml(alignment(profile=profile.format(23))))


@pytest.mark.parametrize(
    ("text", "refusal"),
    [
        (landxml(units=""), "unit of length"),
        (landxml().replace("10.2", "nan"), "pairs of numbers"),
        (landxml().replace("0 10.2", "0"), "pairs of numbers"),
        (landxml().replace("0 10.2", "30 10.2"), "doubles back"),
        (landxml("<Alignment/>"), "no LandXML cross-sections"),
        (landxml()[:300], "cut short"),
    ],
)
def test_a_faulty_file_is_refused(text, refusal):
    with pytest.raises(InputError, match=refusal):
        read(text)
