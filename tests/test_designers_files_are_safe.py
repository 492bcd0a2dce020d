"""The parsers of designers' files refuse what is damaged or too large, and never reach outside the file."""

import random
import re
import struct
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from slope_models import CIRCLE, CLAY, FILL, LAID, road_parts, slide_parts, zipped
from test_landxml import alignment, landxml
from test_parameter_tables import PLAXIS, REPORT

from kokoh.draft.imported.importing import imported
from kokoh.intake.account import Accounts
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Told
from kokoh.intake.writing import written
from kokoh.schemas import limits
from kokoh.schemas.problems import InputError

SLIDE = slide_parts(
    {"Fill = type: 0 c: 5 phi: 30 uw: 18 wtable: 1": [FILL], "Clay = type: 1 ctype: 1 c: 20 dc: 1 uw: 15": [CLAY]},
    blocks={
        "forces": [
            "1 type: 0 x1: -5 y1: 4 x2: 5 y2: 4 angle: 270 load: 15 load2: 15",
            "2 type: 1 x1: 9 y1: 2 angle: 270 load: 5",
        ],
        "anchor types": ["anchor1 = type: 4 fa: 1 ts: 10"],
        "anchors": ["1 x1: -13 y1: 0.5 x2: 13 y2: 0.5 material: anchor1"],
        "tension crack": ["vertices: [1,2]"],
    },
    water=[(-30, -1), (0, -0.5), (30, -1)],
    minima=[(10, 6, 10, 1.5, "spencer")],
    surface=CIRCLE[2][::10],
)
PROFILE = '<ProfAlign name="FG"><PVI>0 13</PVI><ParaCurve length="20">90 13</ParaCurve><PVI>200 13</PVI></ProfAlign>'
SAMPLES = {
    "model.slim": SLIDE,
    "model.gsz": road_parts(LAID),
    "road.xml": landxml(alignment(profile=PROFILE)),
    "plaxis.txt": PLAXIS,
    "report.csv": REPORT,
}
ODD_TOKENS = [
    "",
    "0",
    "1",
    "2",
    "-1",
    "4",
    "-30",
    "1e-9",
    "1e8",
    "1e999",
    "nan",
    "x",
    "²",
    "{0}",
    "%s",
    ";",
    "\x07",
    "9" * 400,
]


def read(name, content):
    if name.endswith(".xml"):
        return read_sections([(name, content)], Told())[0]
    data = imported(name, content, Accounts(), "en").data
    written(data, ".yaml", "en")
    return data


def mutated(text, chance):
    """Change a few of a text's figures or words, or drop or repeat a stretch of it."""
    for _ in range(chance.randint(1, 3)):
        tokens = list(re.finditer(chance.choice([r"-?\d+(?:[.,]\d+)?", r"-?\d+(?:[.,]\d+)?", r"\w+", r".+\n"]), text))
        if tokens:
            token = chance.choice(tokens)
            replacement = chance.choice([*ODD_TOKENS, token[0] * 2, chance.choice(tokens)[0]])
            text = text[: token.start()] + replacement + text[token.end() :]
    return text


def damaged(name, seed):
    chance = random.Random(seed)
    sample = SAMPLES[name]
    if isinstance(sample, str):
        return mutated(sample, chance).encode()
    part = chance.choice([*sample, next(iter(sample))])
    content = bytearray(zipped(sample | {part: mutated(sample[part], chance)}))
    if seed % 10 == 0:
        content[chance.randrange(len(content))] = chance.randrange(256)
    return bytes(content)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(name):
    outcomes = []
    for seed in range(120):
        with suppress(InputError):
            outcomes.append(read(name, damaged(name, seed)))
    assert 0 < len(outcomes) < 120


@pytest.mark.parametrize("name", ["model.slim", "model.gsz"])
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_a_model_that_was_saved_again_reads_the_same(name, encoding, newline):
    parts = {
        part.replace("/", "\\"): text.replace("\n", newline).encode(encoding) for part, text in SAMPLES[name].items()
    }
    parts["__MACOSX/._a.sli"] = b"\0"
    assert read(name, zipped(parts, zipfile.ZIP_STORED)) == read(name, zipped(SAMPLES[name]))


def test_xml_never_reads_a_file_that_it_names(tmp_path):
    outside = tmp_path / "outside.txt"
    outside.write_text("Rencana")
    declared = f'<!DOCTYPE LandXML [<!ENTITY name SYSTEM "{outside.as_uri()}">]><LandXML'
    text = landxml().replace("<LandXML", declared).replace("Rencana", "&name;")
    for name, content in {"road.xml": text.encode(), "model.gsz": zipped({"road.xml": text})}.items():
        with pytest.raises(InputError, match="never follows"):
            read(name, content)


def test_nothing_is_unpacked_to_disk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert read("model.slim", zipped(SLIDE | {"../escaped.txt": "x"})) == read("model.slim", zipped(SLIDE))
    assert not [*tmp_path.iterdir(), *tmp_path.parent.glob("escaped.txt")]


def _lying_about_its_size():
    content = bytearray(zipped({"a.sli": b" " * 60_000_000}))
    struct.pack_into("<I", content, content.rindex(b"PK\x01\x02") + 24, 1000)
    return bytes(content)


def _many_edges():
    teeth = [(x / 10, x % 2) for x in range(limits.MODEL_EDGES - 5)]
    return zipped(road_parts(regions=[[*teeth, (200, -5)], [(x, y - 9) for x, y in teeth]]))


OVER_A_LIMIT = {
    "large.slim": lambda: zipped({"a.sli": b" " * (limits.XML_BYTES + 1)}),
    "lying.slim": _lying_about_its_size,
    "lines.slim": lambda: zipped({"a.sli": "a:\n" * 5_000_000}),
    "bzip.slim": lambda: zipped(SLIDE, zipfile.ZIP_BZIP2),
    "parts.gsz": lambda: zipped({str(number): "" for number in range(limits.ARCHIVE_PARTS + 1)}, zipfile.ZIP_STORED),
    "wide.gsz": lambda: zipped({"a.xml": "<a>" + "<b/>" * 4_000_000 + "</a>"}),
    "deep.gsz": lambda: zipped({"a.xml": "<a>" * 4_000_000}),
    "tag.gsz": lambda: zipped({"a.xml": "<a " + " ".join(f'b{number}=">"' for number in range(1_200_000)) + "/>"}),
    "names.gsz": lambda: zipped({"a.xml": "<View>" + "".join(f"<b{number}/>" for number in range(1_500_000))}),
    "entities.gsz": lambda: zipped({"a.xml": '<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>'}),
    "edges.gsz": _many_edges,
}
UNDER_A_CAP = """
import pathlib, resource, sys, time
from kokoh.draft.imported.importing import imported
from kokoh.intake.account import Accounts
from kokoh.schemas.problems import InputError
in_use = int(pathlib.Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + 250_000_000,) * 2)
for path in pathlib.Path(sys.argv[1]).iterdir():
    started = time.process_time()
    try:
        imported(path.name, path.read_bytes(), Accounts(), "en")
    except InputError:
        print(path.name, time.process_time() - started)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="The cap on memory is Linux's.")
def test_a_file_over_a_limit_is_refused_quickly_under_a_cap_on_memory(tmp_path):
    for name, content in OVER_A_LIMIT.items():
        (tmp_path / name).write_bytes(content())
    process = subprocess.run([sys.executable, "-c", UNDER_A_CAP, tmp_path], capture_output=True, text=True)
    seconds = dict(line.split() for line in process.stdout.splitlines())
    assert seconds.keys() == OVER_A_LIMIT.keys(), process.stderr
    assert max(map(float, seconds.values())) < 10
