"""Makes a PDF that can be proved: it carries what it was made from, and `verify` makes it again."""

import io
import json
import re
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, Literal, NamedTuple

from pydantic import ValidationError

from kokoh.checker import Options, Prepared, prepare, run
from kokoh.evaluation import registry_with
from kokoh.intake.source import Source
from kokoh.reports.html import report_chunks
from kokoh.reports.pdf import print_pdf, render_pool
from kokoh.reports.road import Detail
from kokoh.rules.loading import BUILT_IN
from kokoh.schemas import limits
from kokoh.schemas.decision import Decided
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result, Verdict
from kokoh.schemas.text import Language, Text
from kokoh.version import VERSION

MANIFEST = "kokoh.json"
RESULT = "result.json"
DECISION = "decision.json"
Outcome = Literal[
    "same", "data_altered", "pages_altered", "other_version", "other_rules", "other_fonts", "other_surfaces"
]

MESSAGES: dict[Outcome, Text] = {
    "same": Text(
        "The same: the submission inside gives this result and these pages.",
        "Sama: pengajuan di dalamnya menghasilkan hasil dan halaman yang sama.",
    ),
    "data_altered": Text(
        "Altered: the submission inside does not give the result inside.",
        "Telah diubah: pengajuan di dalamnya tidak menghasilkan hasil yang terlampir.",
    ),
    "pages_altered": Text(
        "Altered: the pages do not show what the submission inside gives.",
        "Telah diubah: isi halaman tidak sesuai dengan hasil pengajuan di dalamnya.",
    ),
    "other_version": Text(
        "Not proved: it was made by another version of Kokoh. Verify it with that version.",
        "Belum terbukti: laporan dibuat dengan versi Kokoh yang lain. Verifikasilah dengan versi tersebut.",
    ),
    "other_rules": Text(
        "Not proved: it was made with other rule sets than those in force here.",
        "Belum terbukti: laporan dibuat dengan kumpulan aturan yang berbeda dari yang berlaku di sini.",
    ),
    "other_fonts": Text(
        "The result is the same, but the pages were set in fonts that this machine lacks, so they cannot be compared.",
        "Hasilnya sama, tetapi halaman dicetak dengan huruf yang tidak ada di komputer ini, sehingga tidak dapat "
        "dibandingkan.",
    ),
    "other_surfaces": Text(
        "Not proved: the search ends on other slip surfaces here, as it may on another kind of computer. Every check "
        "has the same status, and a figure within 1 %.",
        "Belum terbukti: di sini pencarian berakhir pada bidang gelincir lain, yang dapat terjadi pada jenis komputer "
        "lain. Status semua pemeriksaan sama, dan angkanya berselisih paling banyak 1 %.",
    ),
}
_NOT_OURS = Text(
    "This is not a Kokoh report with its submission inside. Use the PDF as it was written, not a print or a scan.",
    "Ini bukan laporan Kokoh yang memuat pengajuannya. Gunakan PDF aslinya, bukan hasil cetak ulang atau pindaian.",
)
_HARMLESS_ANNOTATIONS = ("/Link", "/Widget", "/Text", "/Popup", "/Highlight")
"""Links, signatures, notes and highlights hide nothing that is on a page."""
_ROUNDING_TOLERANCE = 1e-8
"""Another processor may differ in the last digits."""
_SEARCH_TOLERANCE = 0.01


@dataclass(frozen=True)
class Verification:
    """What `verify` found, beside what the report states."""

    outcome: Outcome
    made_by: str
    stated_verdict: str
    recomputed_verdict: Verdict | None = None
    pages: tuple[int, ...] = ()
    """These are the numbers of the pages that differ."""
    added_rules: tuple[str, ...] = ()
    stated_decision: str | None = None
    """A decision cannot be recomputed: the service's record is its proof."""


class _PageContent(NamedTuple):
    text: str
    overlays: int
    """This counts the stamps, boxes and pictures that lie over the text."""


@dataclass(frozen=True)
class _StoredReport:
    """What a PDF says it was made from, and what it shows."""

    source: Source
    options: Options
    language: Language
    detail: Detail
    decided: Decided | None
    result_json: Any
    made_by: str
    verdict: str
    rule_hashes: list[str]
    reader: Any
    pages: list[_PageContent]

    def verification(self, outcome: Outcome, result: Result | None = None, pages: Iterable[int] = ()) -> Verification:
        """Return an outcome together with what this report states."""
        return Verification(
            outcome=outcome,
            made_by=self.made_by,
            stated_verdict=self.verdict,
            recomputed_verdict=result.verdict if result else None,
            pages=tuple(pages),
            added_rules=tuple(name for name, _ in self.options.rules),
            stated_decision=self.decided.decision if self.decided else None,
        )


def report_pdf(
    source: Source,
    prepared: Prepared,
    result: Result,
    language: Language = "id",
    detail: Detail = "auto",
    decided: Decided | None = None,
    pool: Executor | None = None,
    on_chunk: Callable[[int], object] = lambda _: None,
) -> bytes:
    """Return the report as a PDF with the submission, its files, the added rules and the result attached."""
    options = prepared.options
    rule_names, rule_files = _numbered("rules", options.rules)
    site_names, site_files = _numbered("site", prepared.site.files.items())
    submission_name = f"submission{_plain_suffix(source.name) or '.yaml'}"
    manifest = {
        "submission": submission_name,
        "rules": rule_names,
        "files": site_names,
        "language": language,
        "detail": detail,
        "remedies": options.remedies,
        "margins": options.margins,
    }
    if options.finite_elements:
        manifest["finite_elements"] = True
    attachments = {
        submission_name: source.content,
        RESULT: result.to_json().encode(),
        MANIFEST: json.dumps(manifest).encode(),
        **rule_files,
        **site_files,
    }
    if decided:
        attachments[DECISION] = decided.model_dump_json().encode()
    return print_pdf(report_chunks(result, language, detail, decided), attachments, pool, on_chunk)


def verify(
    pdf: bytes, in_force: Options | None = None, workers: int = 1, recomputed: Result | None = None
) -> Verification:
    """Check the submission inside a PDF again, print it again, and compare both with what the PDF holds.

    `in_force` names the added rules that the report must have been made with; by default any will do.
    `recomputed` is the result of `design_inside`, for a caller who has checked that already.
    """
    stored = _opened(pdf)
    other_basis = _other_basis(stored, in_force)
    try:
        result = recomputed or run(prepare(stored.source, stored.options), workers)
    except InputError:
        return stored.verification(other_basis or "data_altered")
    if other_basis:
        return stored.verification(other_basis, result)
    is_same_result = _agrees(stored.result_json, json.loads(result.to_json()), _ROUNDING_TOLERANCE)
    if not is_same_result and not _differs_only_by_its_search(stored.result_json, result):
        return stored.verification("data_altered", result)

    reprint = _reprint(stored, workers)
    page_pairs = enumerate(zip_longest(stored.pages, _page_contents(reprint)), 1)
    differing_pages = [number for number, (shown, expected) in page_pairs if shown != expected]
    if differing_pages and _font_names(stored.reader) & _font_names(reprint):
        return stored.verification("pages_altered", result, differing_pages)
    if not is_same_result:
        return stored.verification("other_surfaces", result)
    if differing_pages:
        return stored.verification("other_fonts", result)
    return stored.verification("same", result)


def design_inside(pdf: bytes) -> Prepared | None:
    """Return the submission inside a report, ready to check as it was then, or None if it cannot be used."""
    stored = _opened(pdf)
    try:
        return prepare(stored.source, stored.options)
    except InputError:
        return None


def _opened(pdf: bytes) -> _StoredReport:
    try:
        return _read_report(pdf)
    except Exception as error:  # pypdf raises many kinds of error on a damaged file.
        raise InputError.of(_NOT_OURS) from error


def _numbered(prefix: str, files: Iterable[tuple[str, bytes]]) -> tuple[list[list[str]], dict[str, bytes]]:
    """Return each file's name paired with the plain one that it is attached under, and the attachments."""
    names = []
    attachments = {}
    for number, (name, content) in enumerate(files, 1):
        attached_name = f"{prefix}-{number}{_plain_suffix(name)}"
        names.append([name, attached_name])
        attachments[attached_name] = content
    return names, attachments


def _plain_suffix(name: str) -> str:
    """Return a file's suffix if it is in ASCII, since PDF libraries do not agree on how other letters are stored."""
    match = re.search(r"\.[A-Za-z0-9]{1,7}$", name)
    if match is None:
        return ""
    return match[0]


def _read_report(pdf: bytes) -> _StoredReport:
    reader = _reader(pdf)
    attachments = _attachments(reader)
    manifest = json.loads(attachments[MANIFEST])
    result_json = json.loads(attachments[RESULT])
    uploads = {name: attachments[attached_name] for name, attached_name in manifest["files"]}
    options = Options(
        rules=tuple((str(name), attachments[attached_name]) for name, attached_name in manifest["rules"]),
        remedies=bool(manifest["remedies"]),
        margins=bool(manifest["margins"]),
        finite_elements=bool(manifest.get("finite_elements")),
    )
    decided = None
    if DECISION in attachments:
        decided = Decided.model_validate_json(attachments[DECISION])
    return _StoredReport(
        source=Source(manifest["submission"], attachments[manifest["submission"]], uploads=uploads),
        options=options,
        language="en" if manifest["language"] == "en" else "id",
        detail="all" if manifest["detail"] == "all" else "auto",
        decided=decided,
        result_json=result_json,
        made_by=str(result_json["tool"]["version"]),
        verdict=str(result_json["verdict"]),
        rule_hashes=[rule_set["sha256"] for rule_set in result_json["rule_sets"]],
        reader=reader,
        pages=_page_contents(reader),
    )


def _reader(pdf: bytes) -> Any:
    from pypdf import PdfReader

    return PdfReader(io.BytesIO(pdf))


def _attachments(reader: Any) -> dict[str, bytes]:
    """Return the attached files by name, and refuse any that would inflate past the limit of a report."""
    from pypdf import apply_configuration

    attachments: dict[str, bytes] = {}
    for attachment in reader.attachment_list:
        with apply_configuration(zlib_maximum_output_length=limits.REPORT_BYTES):
            attachments[attachment.name] = attachment.content
        if sum(map(len, attachments.values())) > limits.REPORT_BYTES:
            raise ValueError("the attachments are too large")
    return attachments


def _other_basis(stored: _StoredReport, in_force: Options | None) -> Outcome | None:
    """Return the outcome of a report that was made by another version or with other rules, and otherwise None."""
    if in_force:
        added_rules = in_force.rules
        stated_hashes = stored.rule_hashes
    else:
        added_rules = ()
        stated_hashes = stored.rule_hashes[: len(BUILT_IN)]
    hashes_in_force = [rule_set.version.sha256 for rule_set in registry_with(added_rules).sets]
    if stored.made_by != VERSION:
        return "other_version"
    if stated_hashes != hashes_in_force:
        return "other_rules"
    return None


def _reprint(stored: _StoredReport, workers: int) -> Any:
    """Print the stated result again, and return a reader of the new PDF."""
    chunks = report_chunks(Result.model_validate(stored.result_json), stored.language, stored.detail, stored.decided)
    with render_pool(workers) as pool:
        return _reader(print_pdf(chunks, pool=pool))


def _page_contents(reader: Any) -> list[_PageContent]:
    contents = []
    for page in reader.pages:
        kinds = [annotation.get_object().get("/Subtype") for annotation in page.get("/Annots") or []]
        covering = [kind for kind in kinds if kind not in _HARMLESS_ANNOTATIONS]
        text = "".join(page.extract_text().split())
        contents.append(_PageContent(text, overlays=len(covering) + len(page.images)))
    return contents


def _font_names(reader: Any) -> set[str]:
    """Return the fonts in which the words of the first page are set."""
    names = set()

    def note_font(text: str, _matrix: object, _text_matrix: object, font: Any, _size: float) -> None:
        if font and text.strip().isalpha():
            # The name of an embedded subset starts with a tag and a plus sign.
            names.add(str(font["/BaseFont"]).partition("+")[2])

    reader.pages[0].extract_text(visitor_text=note_font)
    return names


def _differs_only_by_its_search(result_json: Any, computed: Result) -> bool:
    """Return whether the stated result has other slip surfaces, but the same findings within the search's tolerance."""
    try:
        stated = Result.model_validate(result_json)
    except ValidationError:
        return False
    if stated.submission != computed.submission or stated.submission_sha256 != computed.submission_sha256:
        return False
    if [section.surfaces for section in stated.sections] == [section.surfaces for section in computed.sections]:
        return False
    return _agrees(_findings(stated), _findings(computed), _SEARCH_TOLERANCE)


def _findings(result: Result) -> list[Any]:
    checks = list(result.checks)
    for section in result.sections:
        checks += section.checks
    return [result.verdict, *([check.id, check.status, check.provided, check.required] for check in checks)]


def _agrees(stated: Any, computed: Any, tolerance: float) -> bool:
    """Return whether two pieces of JSON are equal, with their numbers within a relative tolerance."""
    if isinstance(stated, dict) and isinstance(computed, dict):
        if stated.keys() != computed.keys():
            return False
        return all(_agrees(stated[key], computed[key], tolerance) for key in stated)
    if isinstance(stated, list) and isinstance(computed, list):
        if len(stated) != len(computed):
            return False
        return all(_agrees(item, other, tolerance) for item, other in zip(stated, computed, strict=True))
    if isinstance(stated, float) and isinstance(computed, float):
        return abs(stated - computed) <= tolerance * abs(computed) + 1e-12
    return bool(stated == computed)
