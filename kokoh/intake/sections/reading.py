"""This module reads sections from drawings, LandXML and survey tables, which it tells apart by their content."""

import codecs
import re
from collections.abc import Iterable
from dataclasses import replace

from kokoh.intake.account import Accounts
from kokoh.intake.grid import csv_grid
from kokoh.intake.reading import is_workbook
from kokoh.intake.sections.dxf import read_drawing
from kokoh.intake.sections.landxml import is_xml, read_landxml
from kokoh.intake.sections.survey import read_survey
from kokoh.intake.sections.surveyed import Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.intake.workbook_grids import workbook_grids
from kokoh.schemas import limits
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Text

_DRAWING_START = re.compile(rb"\A(?:AutoCAD Binary DXF|AC10\d\d)|(?:\A|[\r\n]) *0\s+SECTION\s")
"""This matches the signature of a binary DXF or a DWG file, or the first section of a DXF file in text."""
_SAMPLE_BYTES = 4000

_DWG = Text("This is a DWG file. Save it as DXF.", "Ini berkas DWG. Simpan sebagai DXF.")
_TWICE = Text(
    "STA {at} is given twice, with different lines. Remove one, or mend its station.",
    "STA {at} diberikan dua kali dengan garis yang berbeda. Hapus salah satunya, atau perbaiki STA-nya.",
)
_NO_GROUND = Text(
    "STA {at} has no ground line of two points or more. Add it.",
    "STA {at} tidak mempunyai garis tanah asli dengan dua titik atau lebih. Lengkapilah.",
)
_TOO_MANY = Text("More than {n} sections. Split the road.", "Lebih dari {n} penampang. Bagilah ruasnya.")


def is_drawing(content: bytes) -> bool:
    """Return whether the content begins as a DXF or DWG file does."""
    # Without its zero bytes, UTF-16 reads as ASCII.
    sample = content[:_SAMPLE_BYTES].replace(b"\0", b"").removeprefix(codecs.BOM_UTF8)
    return bool(_DRAWING_START.search(sample))


def read_sections(
    files: Iterable[tuple[str, bytes]], told: Told, accounts: Accounts | None = None
) -> tuple[list[Surveyed], list[Text]]:
    """Return the sections in order of station, and the warnings. Each file is given as its name and its content.

    One file may give a section's ground, and another its design.
    """
    accounts = accounts or Accounts()
    sections: dict[float | str, Surveyed] = {}
    problems: list[Problem] = []
    warnings: list[Text] = []
    for name, content in files:
        try:
            with accounts.reading(name) as account:
                collector = Collector(name, account)
                for section in _read_file(content, told, collector):
                    _merge(section, sections, collector)
                warnings += collector.warnings()
        except InputError as error:
            problems += error.problems
    if not problems:
        problems = [_no_ground_problem(section) for section in sections.values() if not _has_ground(section)]
    if problems:
        raise InputError(problems[: limits.PROBLEMS])
    if len(sections) > limits.SECTIONS:
        raise InputError.of(_TOO_MANY.format(n=limits.SECTIONS))
    return sorted(sections.values(), key=lambda section: section.station or 0.0), warnings


def _read_file(content: bytes, told: Told, collector: Collector) -> list[Surveyed]:
    if content.startswith(b"AC10"):
        raise InputError.of(_DWG)
    if is_drawing(content):
        return read_drawing(content, told, collector)
    if is_xml(content):
        return read_landxml(content, told, collector)
    if is_workbook(content):
        return read_survey(workbook_grids(content), collector)
    return read_survey([csv_grid(content)], collector)


def _merge(section: Surveyed, sections: dict[float | str, Surveyed], collector: Collector) -> None:
    """Add a section's lines to those already read for its station. One with no station is known by its file."""
    key: float | str = collector.file
    if section.station is not None:
        key = round(section.station, 2)
    earlier = sections.get(key, section)
    if any(earlier.lines.get(role, line) != line for role, line in section.lines.items()):
        collector.refuse(_TWICE.format(at=station_text(section.station or 0)))
    sections[key] = replace(earlier, lines={**section.lines, **earlier.lines})


def _has_ground(section: Surveyed) -> bool:
    offsets = {x for x, _ in section.lines.get("ground", ())}
    return len(offsets) >= 2


def _no_ground_problem(section: Surveyed) -> Problem:
    return Problem("", _NO_GROUND.format(at=station_text(section.station or 0)), file=section.file)
