"""Sets a review letter as a Word file. All words go in as plain runs, so users' text stays text."""

import io
import re
from collections.abc import Sequence
from datetime import UTC, datetime

import docx
from docx.document import Document
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.image.exceptions import InvalidImageStreamError, UnexpectedEndOfFileError, UnrecognizedImageError
from docx.image.image import Image
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from docx.table import Table, _Cell, _Row
from docx.text.paragraph import Paragraph

from kokoh.reports.glyphs import with_greek_letters
from kokoh.reports.letter.content import Letter, Letterhead, Passage, Review
from kokoh.reports.road import Overview
from kokoh.reports.typeset import with_subscripts
from kokoh.reports.wording import MISSING_DATA, Wording
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result
from kokoh.schemas.text import Language, Text, quoted

_A4_MM = (210, 297)
_MARGIN_MM = 15
_TEXT_MM = _A4_MM[0] - 2 * _MARGIN_MM
_LOGO_MM = 20
_FINDING_COLUMNS = (
    (Text("No", "No"), 9),
    (Text("STA", "STA"), 17),
    (Text("Finding", "Temuan"), 52),
    (Text("Reference", "Acuan"), 24),
    (Text("Follow-up", "Tindak lanjut"), 51),
    (Text("Response", "Tanggapan"), 27),
)
"""These are the headings of the table, with their widths in millimetres."""
_SIGNERS = (
    (Text("Designer", "Perencana"), Text("Position", "Jabatan")),
    (Text("Reviewer", "Pemeriksa"), Text("NIP", "NIP")),
    (Text("Seen by, PPK", "Mengetahui, PPK"), Text("NIP", "NIP")),
)
"""Each signer has a line for a name, and this second line."""
_BLANK = "." * 34
"""More dots would wrap in a signer's cell where a wider font stands in for Arial."""
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_A_PICTURE = Text(
    "The logo {name} is not a picture. Save it as PNG or JPEG.",
    "Logo {name} bukan gambar. Simpan sebagai PNG atau JPEG.",
)


def require_picture(name: str, content: bytes) -> None:
    """Raise an InputError unless Word can show this as a logo."""
    try:
        picture = Image.from_blob(content)
    except (UnrecognizedImageError, InvalidImageStreamError, UnexpectedEndOfFileError):
        picture = None
    if picture is None or not picture.px_width or not picture.px_height:
        raise InputError.of(_NOT_A_PICTURE.format(name=quoted(name)))


def letter_docx(
    result: Result,
    overview: Overview,
    language: Language = "id",
    letterhead: Letterhead | None = None,
    review: Review | None = None,
) -> bytes:
    """Return the review letter of a result as a Word file."""
    wording = Wording(language)
    letter = Letter(result, overview, wording, review or Review())
    title = wording.pick("Design review sheet", "Lembar asistensi")
    file = _blank_file(title, language)
    _add_letterhead(file, letter, letterhead or Letterhead())
    heading = _add_passage(file.add_paragraph(), Passage(title.upper()), size=12, before=6)
    heading.alignment = WD_ALIGN_PARAGRAPH.CENTER
    _add_head(file, letter)
    _add_passage(file.add_paragraph(), letter.verdict(), before=6)
    _add_findings(file, letter)
    _add_missing(file, letter)
    _add_closing(file, letter)
    stamp = f"Kokoh {result.tool.version} · {result.submission_sha256[:12]}"
    _add_passage(file.sections[0].footer.paragraphs[0], Passage(text=stamp), size=7.5)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _blank_file(title: str, language: Language) -> Document:
    file = docx.Document()
    page = file.sections[0]
    page.page_width, page.page_height = map(Mm, _A4_MM)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN_MM)
    page.footer_distance = Mm(_MARGIN_MM / 2)
    normal = file.styles["Normal"]
    normal.font.name = "Arial"
    normal.font.size = Pt(9.5)
    normal.paragraph_format.space_after = Pt(2)
    normal.paragraph_format.line_spacing = 1
    spelling = {"en": "en-GB", "id": "id-ID"}[language]
    normal.element.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): spelling}))
    properties = file.core_properties
    properties.title, properties.author, properties.comments = title, "Kokoh", ""
    properties.created = properties.modified = datetime.now(UTC)
    return file


def _add_passage(paragraph: Paragraph, passage: Passage, size: float | None = None, before: float = 0) -> Paragraph:
    """Write a passage into a paragraph. In Kokoh's own findings the symbols have their subscripts lowered."""
    paragraph.paragraph_format.space_before = Pt(before)
    if passage.lead:
        paragraph.add_run(_writable(passage.lead)).bold = True
    text = _writable(passage.text)
    if passage.lead and text:
        text = f" {text}"
    pieces = with_subscripts(text) if passage.author == "Kokoh" else [(text, False)]
    for piece, is_subscript in pieces:
        paragraph.add_run(piece).font.subscript = is_subscript or None
    if passage.author:
        paragraph.add_run(f" ({_writable(passage.author)})").italic = True
    if size:
        for run in paragraph.runs:
            run.font.size = Pt(size)
    return paragraph


def _writable(text: str) -> str:
    return _NOT_IN_XML.sub(" ", with_greek_letters(text))


def _fill(cell: _Cell, passages: Sequence[Passage], size: float | None = None) -> None:
    for number, passage in enumerate(passages):
        _add_passage(cell.add_paragraph() if number else cell.paragraphs[0], passage, size)


def _add_table(file: Document, widths_mm: Sequence[float], style: str | None = None) -> Table:
    table: Table = file.add_table(rows=0, cols=len(widths_mm), style=style)
    table.autofit = False
    for column, width in zip(table.columns, widths_mm, strict=True):
        column.width = Mm(width)
    return table


def _add_row(table: Table) -> _Row:
    row: _Row = table.add_row()  # type: ignore[no-untyped-call]
    return row


def _mark(row: _Row, name: str) -> None:
    """Set a property of a row for which python-docx has no name."""
    row._tr.get_or_add_trPr().append(OxmlElement(name))


def _add_letterhead(file: Document, letter: Letter, letterhead: Letterhead) -> None:
    side = _LOGO_MM + 5
    logo, name, balance = _add_row(_add_table(file, (side, _TEXT_MM - 2 * side, side))).cells
    if letterhead.logo:
        picture = Image.from_blob(letterhead.logo)
        longer_side = "width" if picture.px_width > picture.px_height else "height"
        logo.paragraphs[0].add_run().add_picture(io.BytesIO(letterhead.logo), **{longer_side: Mm(_LOGO_MM)})
    authority = letterhead.authority or letter.document.authority
    _fill(name, [Passage(authority or letter.wording.pick("[Name of the authority]", "[Nama instansi]"))], size=13)
    name.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
    name.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    for cell in (logo, name, balance):
        borders = OxmlElement("w:tcBorders")
        borders.append(OxmlElement("w:bottom", {qn("w:val"): "double", qn("w:sz"): "6"}))
        # The schema wants a cell's borders straight after its width.
        cell._tc.get_or_add_tcPr().insert(1, borders)


def _add_head(file: Document, letter: Letter) -> None:
    table = _add_table(file, (48, 5, _TEXT_MM - 53))
    for label, words in letter.head():
        for cell, text in zip(_add_row(table).cells, (label, ":", words or _BLANK), strict=True):
            _fill(cell, [Passage(text=text)])


def _add_findings(file: Document, letter: Letter) -> None:
    rows = letter.rows()
    if not rows:
        if not letter.missing():
            file.add_paragraph(letter.wording.pick("There are no findings.", "Tidak ada temuan."))
        return
    table = _add_table(file, [width for _, width in _FINDING_COLUMNS], style="Table Grid")
    head = _add_row(table)
    _mark(head, "w:tblHeader")
    for cell, (heading, _) in zip(head.cells, _FINDING_COLUMNS, strict=True):
        _fill(cell, [Passage(heading[letter.language])], size=8.5)
    for number, row in enumerate(rows, 1):
        added = _add_row(table)
        _mark(added, "w:cantSplit")
        plain = [[Passage(text=text)] for text in (str(number), row.stations, row.reference)]
        for cell, passages in zip(added.cells, (*plain[:2], row.finding, plain[2], row.follow_up), strict=False):
            _fill(cell, passages, size=8.5)


def _add_missing(file: Document, letter: Letter) -> None:
    missing = letter.missing()
    if not missing:
        return
    heading = _add_passage(file.add_paragraph(), Passage(f"{MISSING_DATA[letter.language]}:"), before=8)
    heading.paragraph_format.keep_with_next = True
    for line in missing:
        file.add_paragraph(line, style="List Bullet")


def _add_closing(file: Document, letter: Letter) -> None:
    pick = letter.wording.pick
    answer = Passage(
        pick("Please answer by:", "Tanggapan disampaikan paling lambat:"), letter.document.answer_by or _BLANK
    )
    for passage in (letter.decision(), answer):
        _add_passage(file.add_paragraph(), passage, before=8).paragraph_format.keep_with_next = True
    row = _add_row(_add_table(file, [_TEXT_MM / len(_SIGNERS)] * len(_SIGNERS)))
    _mark(row, "w:cantSplit")
    for cell, (signer, identity) in zip(row.cells, _SIGNERS, strict=True):
        _add_passage(cell.paragraphs[0], Passage(text=signer[letter.language]), before=12)
        _add_passage(cell.add_paragraph(), Passage(text=f"{pick('Name', 'Nama')} {_BLANK}"), before=44)
        _add_passage(cell.add_paragraph(), Passage(text=f"{identity[letter.language]} {_BLANK}"), before=3)
