"""Reads the sections of drawings and survey tables, which it tells by their content."""

import re
from collections.abc import Iterable
from dataclasses import replace

from kokoh.intake.grid import csv_grid, workbook_grids
from kokoh.intake.reading import is_workbook
from kokoh.intake.sections.dxf import read_drawing
from kokoh.intake.sections.survey import read_survey
from kokoh.intake.sections.surveyed import Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas import limits
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Text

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
    start = content[:4000].replace(b"\0", b"").removeprefix(b"\xef\xbb\xbf")
    return bool(re.search(rb"\A(?:AutoCAD Binary DXF|AC10\d\d)|(?:\A|[\r\n]) *0\s+SECTION\s", start))


def read_sections(files: Iterable[tuple[str, bytes]], told: Told) -> tuple[list[Surveyed], list[Text]]:
    """By station, and the warnings. One file may give the ground and another the design."""
    found: dict[object, Surveyed] = {}
    problems, warnings = list[Problem](), list[Text]()
    for name, content in files:
        collector = Collector(name)
        try:
            for one in _read(content, told, collector):
                earlier = found.setdefault(key := name if one.station is None else round(one.station, 2), one)
                if any(earlier.lines.get(role, line) != line for role, line in one.lines.items()):
                    collector.refuse(_TWICE.format(at=station_text(one.station or 0)))
                found[key] = replace(earlier, lines={**one.lines, **earlier.lines})
        except InputError as error:
            problems += [replace(problem, file=name) for problem in error.problems]
        problems, warnings = problems + collector.problems, warnings + collector.warnings()
    bare = (one for one in found.values() if len({x for x, _ in one.lines.get("ground", ())}) < 2)
    problems = problems or [
        Problem("", _NO_GROUND.format(at=station_text(one.station or 0)), file=one.file) for one in bare
    ]
    if problems or len(found) > limits.SECTIONS:
        raise InputError(problems[: limits.PROBLEMS] or [Problem("", _TOO_MANY.format(n=limits.SECTIONS))])
    return sorted(found.values(), key=lambda one: one.station or 0.0), warnings


def _read(content: bytes, told: Told, collector: Collector) -> list[Surveyed]:
    if content.startswith(b"AC10"):
        raise InputError.of(_DWG)
    if is_drawing(content):
        return read_drawing(content, told, collector)
    return read_survey(workbook_grids(content) if is_workbook(content) else [csv_grid(content)], collector)
