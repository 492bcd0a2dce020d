"""The result as sheets that can be filtered."""

import io
from collections.abc import Iterable, Sequence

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

_TINTS = {"fail": "F8D7D4", "incomplete": "E3E0F3", "review": "FCEFC7", "pass": "DDF0E0"}
_FILLS = {STATUSES[status]: PatternFill("solid", fgColor=tint) for status, tint in _TINTS.items()}
_SECTION = (Text("Section", "Penampang"), 16), (Text("Station (m)", "STA (m)"), 12)
_CHECK = (
    *(
        (Text("Check", "Pemeriksaan"), 46),
        (Text("Status", "Status"), 17),
        (Text("Provided", "Nilai"), 12),
        (Text("Sign", "Tanda"), 8),
    ),
    *(
        (Text("Required", "Syarat"), 12),
        (Text("Unit", "Satuan"), 10),
        (Text("Utilisation", "Rasio"), 12),
        (Text("Clause", "Acuan"), 30),
    ),
    *((Text("Rule", "Aturan"), 26), (Text("Remarks", "Keterangan"), 70), (Text("Remedies", "Usulan perbaikan"), 70)),
)
_VALUE = (
    (Text("Id", "Id"), 26),
    (Text("Name", "Nama"), 56),
    (Text("Value", "Nilai"), 14),
    (Text("Unit", "Satuan"), 10),
    (Text("Source", "Acuan"), 30),
)


def result_workbook(result: Result, language: Language = "id") -> bytes:
    w, book, sections = Wording(language), Workbook(write_only=True), road.along_the_road(result)
    verdict = (Text("Verdict", "Kesimpulan"), 17)
    overview = (
        [
            s.id,
            s.station,
            STATUSES[s.verdict],
            w.partial(result.scope),
            *(_cells(s.governing, w) if s.governing else []),
        ]
        for s in sections
    )
    _add(
        book, w, Text("Sections", "Penampang"), (*_SECTION, verdict, (Text("Scope", "Lingkup"), 14), *_CHECK), overview
    )
    checks = [[None, None, *_cells(check, w)] for check in result.checks]
    checks += [[s.id, s.station, *_cells(check, w)] for s in sections for check in s.checks]
    _add(book, w, Text("Checks", "Pemeriksaan"), (*_SECTION, *_CHECK), checks)
    values = (
        [
            s.id,
            s.station,
            key,
            v.name,
            w.value(v.value) if isinstance(v.value, str | bool) else v.value,
            w.unit(v.unit),
            w.source(v.source),
        ]
        for s in sections
        for key, v in s.values.items()
    )
    _add(book, w, Text("Values", "Nilai"), (*_SECTION, *_VALUE), values)
    about: list[Sequence[object]] = [
        [Text("Project", "Proyek"), result.submission.project.name],
        [verdict[0], STATUSES[result.verdict] + Text("–", "–") + VERDICTS[result.verdict]],
        [Text("Scope", "Lingkup"), w.partial(result.scope) or Text("All topics", "Semua topik")],
        [result.tool.name, result.tool.version],
        [Text("Submission", "Pengajuan"), result.submission_sha256],
        *([rule_set.file or rule_set.title, rule_set.sha256] for rule_set in result.rule_sets),
    ]
    _add(book, w, Text("About", "Keterangan"), ((Text("Item", "Butir"), 60), (Text("Content", "Isi"), 90)), about)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _cells(check: Check, w: Wording) -> list[object]:
    remarks = [*([check.message[w.language]] if check.message else []), *map(w.field, check.missing)]
    provided = word_for(check.provided) if isinstance(check.provided, str) else check.provided
    required = w.sides(check)[1] if isinstance(check.required, str) else check.required
    sign, remedies = SIGNS.get(check.comparison or "", check.comparison), "; ".join(map(w.remedy, check.remedies))
    used = None if check.utilisation is None else round(check.utilisation, 4)
    return [
        check.title,
        STATUSES[check.status],
        provided,
        sign,
        required,
        w.unit(check.unit),
        COLLAPSE if check.is_collapse else used,
        w.source(check.clause),
        check.id,
        " ".join(remarks),
        remedies,
    ]


def _add(
    book: Workbook, w: Wording, title: Text, columns: Sequence[tuple[Text, int]], rows: Iterable[Sequence[object]]
) -> None:
    sheet = book.create_sheet(title[w.language])
    sheet.freeze_panes = "B2"
    for number, (_, width) in enumerate(columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width

    def cell(content: object, is_header: bool = False) -> object:
        if not isinstance(content, str | Text):
            return content
        made = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", spoken(content, w.language)) or None)
        # openpyxl would store text that starts with `=` as a formula.
        made.data_type = "s" if made.value else "n"
        if is_header:
            made.font, made.fill, made.alignment = (
                Font(bold=True, color="FFFFFF"),
                PatternFill("solid", fgColor="17365D"),
                Alignment(wrap_text=True),
            )
        elif isinstance(content, Text) and content in _FILLS:
            made.fill = _FILLS[content]
        return made

    sheet.append([cell(name, is_header=True) for name, _ in columns])
    count = 1
    for row in rows:
        sheet.append([cell(content) for content in row])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{count}"
