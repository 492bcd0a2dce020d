"""Writes the result as a workbook whose worksheets can be filtered."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from kokoh.reports import road
from kokoh.reports.wording import COLLAPSE, SIGNS, STATUSES, VERDICTS, Wording
from kokoh.schemas.result import Check, Result
from kokoh.schemas.text import Language, Text, spoken
from kokoh.schemas.words import word_for

_Row = list[object]


class _Heading(NamedTuple):
    title: Text
    width: int


_TINTS = {"fail": "F8D7D4", "incomplete": "E3E0F3", "review": "FCEFC7", "pass": "DDF0E0"}
_STATUS_FILLS = {STATUSES[status]: PatternFill("solid", fgColor=tint) for status, tint in _TINTS.items()}
_VERDICT = Text("Verdict", "Kesimpulan")
_SCOPE = Text("Scope", "Lingkup")
_PLACE_HEADINGS = (_Heading(Text("Section", "Penampang"), 16), _Heading(Text("Station (m)", "STA (m)"), 12))
_CHECK_HEADINGS = (
    _Heading(Text("Check", "Pemeriksaan"), 46),
    _Heading(Text("Status", "Status"), 17),
    _Heading(Text("Provided", "Nilai"), 12),
    _Heading(Text("Sign", "Tanda"), 8),
    _Heading(Text("Required", "Syarat"), 12),
    _Heading(Text("Unit", "Satuan"), 10),
    _Heading(Text("Utilisation", "Rasio"), 12),
    _Heading(Text("Clause", "Acuan"), 30),
    _Heading(Text("Rule", "Aturan"), 26),
    _Heading(Text("Remarks", "Keterangan"), 70),
    _Heading(Text("Remedies", "Usulan perbaikan"), 70),
)
_SECTION_HEADINGS = (*_PLACE_HEADINGS, _Heading(_VERDICT, 17), _Heading(_SCOPE, 14), *_CHECK_HEADINGS)
_VALUE_HEADINGS = (
    _Heading(Text("Id", "Id"), 26),
    _Heading(Text("Name", "Nama"), 56),
    _Heading(Text("Value", "Nilai"), 14),
    _Heading(Text("Unit", "Satuan"), 10),
    _Heading(Text("Source", "Acuan"), 30),
)
_ABOUT_HEADINGS = (_Heading(Text("Item", "Butir"), 60), _Heading(Text("Content", "Isi"), 90))


def result_workbook(result: Result, language: Language = "id") -> bytes:
    """Return an .xlsx file with worksheets of the sections, the checks, the values and what they were made from."""
    wording = Wording(language)
    workbook = Workbook(write_only=True)
    for title, headings, rows in (
        (Text("Sections", "Penampang"), _SECTION_HEADINGS, _section_rows),
        (Text("Checks", "Pemeriksaan"), (*_PLACE_HEADINGS, *_CHECK_HEADINGS), _check_rows),
        (Text("Values", "Nilai"), (*_PLACE_HEADINGS, *_VALUE_HEADINGS), _value_rows),
        (Text("About", "Keterangan"), _ABOUT_HEADINGS, _about_rows),
    ):
        _fill_worksheet(workbook.create_sheet(title[language]), headings, rows(result, wording), language)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _section_rows(result: Result, wording: Wording) -> Iterator[_Row]:
    for section in road.along_the_road(result):
        row: _Row = [section.id, section.station, STATUSES[section.verdict], wording.partial(result.scope)]
        if section.governing:
            row += _check_cells(section.governing, wording)
        yield row


def _check_rows(result: Result, wording: Wording) -> Iterator[_Row]:
    for check in result.checks:
        yield [None, None, *_check_cells(check, wording)]
    for section in road.along_the_road(result):
        for check in section.checks:
            yield [section.id, section.station, *_check_cells(check, wording)]


def _value_rows(result: Result, wording: Wording) -> Iterator[_Row]:
    for section in road.along_the_road(result):
        for value_id, value in section.values.items():
            content = value.value
            if isinstance(content, str | bool):
                content = wording.value(content)
            unit, source = wording.unit(value.unit), wording.source(value.source)
            yield [section.id, section.station, value_id, value.name, content, unit, source]


def _about_rows(result: Result, wording: Wording) -> Iterator[_Row]:
    yield [Text("Project", "Proyek"), result.submission.project.name]
    yield [_VERDICT, STATUSES[result.verdict] + Text("–", "–") + VERDICTS[result.verdict]]
    yield [_SCOPE, wording.partial(result.scope) or Text("All topics", "Semua topik")]
    yield [result.tool.name, result.tool.version]
    yield [Text("Submission", "Pengajuan"), result.submission_sha256]
    for rule_set in result.rule_sets:
        yield [rule_set.file or rule_set.title, rule_set.sha256]


def _check_cells(check: Check, wording: Wording) -> _Row:
    """Return the cells under `_CHECK_HEADINGS`. Numbers stay numbers, so that they can be sorted."""
    provided: object = check.provided
    if isinstance(check.provided, str):
        provided = word_for(check.provided)
    required: object = check.required
    if isinstance(check.required, str):
        required = wording.sides(check).required
    remarks = [wording.field(path) for path in check.missing]
    if check.message:
        remarks.insert(0, check.message[wording.language])
    return [
        check.title,
        STATUSES[check.status],
        provided,
        SIGNS.get(check.comparison or "", check.comparison),
        required,
        wording.unit(check.unit),
        _utilisation(check),
        wording.source(check.clause),
        check.id,
        " ".join(remarks),
        "; ".join(wording.remedy(remedy) for remedy in check.all_remedies),
    ]


def _utilisation(check: Check) -> Text | float | None:
    if check.is_collapse:
        return COLLAPSE
    if check.utilisation is None:
        return None
    return round(check.utilisation, 4)


def _fill_worksheet(worksheet: Any, headings: Sequence[_Heading], rows: Iterable[_Row], language: Language) -> None:
    worksheet.freeze_panes = "B2"
    for number, heading in enumerate(headings, 1):
        worksheet.column_dimensions[get_column_letter(number)].width = heading.width
    worksheet.append([_heading_cell(worksheet, heading.title, language) for heading in headings])
    row_count = 1
    for row in rows:
        worksheet.append([_cell(worksheet, content, language) for content in row])
        row_count += 1
    worksheet.auto_filter.ref = f"A1:{get_column_letter(len(headings))}{row_count}"


def _heading_cell(worksheet: Any, title: Text, language: Language) -> object:
    cell = WriteOnlyCell(worksheet, title[language])
    cell.font = Font(bold=True, color="FFFFFF")
    cell.fill = PatternFill("solid", fgColor="17365D")
    cell.alignment = Alignment(wrap_text=True)
    return cell


def _cell(worksheet: Any, content: object, language: Language) -> object:
    if not isinstance(content, str | Text):
        return content
    text = ILLEGAL_CHARACTERS_RE.sub(" ", spoken(content, language))
    if not text:
        return None
    cell = WriteOnlyCell(worksheet, text)
    # openpyxl would store text that starts with `=` as a formula.
    cell.data_type = "s"
    if isinstance(content, Text) and content in _STATUS_FILLS:
        cell.fill = _STATUS_FILLS[content]
    return cell
