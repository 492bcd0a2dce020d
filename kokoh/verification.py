"""A PDF that can be proved: it carries what it was made from, and `verify` makes it again."""

import io
import json
import re
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import ValidationError

from kokoh.checker import Options, Prepared, prepare, run
from kokoh.evaluation import registry_with
from kokoh.intake.source import Source
from kokoh.reports.html import report_html
from kokoh.reports.pdf import printed, render_pool
from kokoh.reports.road import Detail
from kokoh.rules.loading import BUILT_IN
from kokoh.schemas import limits
from kokoh.schemas.decision import Decided
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result, Verdict
from kokoh.schemas.text import Language, Text
from kokoh.version import VERSION

MANIFEST, RESULT, DECISION = "kokoh.json", "result.json", "decision.json"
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
_HARMLESS_MARKS = ("/Link", "/Widget", "/Text", "/Popup", "/Highlight")
_SEARCH_TOLERANCE = 0.01


@dataclass(frozen=True)
class Verification:
    outcome: Outcome
    made_by: str
    stated_verdict: str
    recomputed_verdict: Verdict | None = None
    pages: tuple[int, ...] = ()
    """Those that differ."""
    added_rules: tuple[str, ...] = ()
    stated_decision: str | None = None
    """It cannot be recomputed: the service's record is its proof."""


def report_pdf(
    source: Source,
    prepared: Prepared,
    result: Result,
    language: Language = "id",
    detail: Detail = "auto",
    decided: Decided | None = None,
    pool: Executor | None = None,
    on_volume: Callable[[int], object] = lambda _: None,
) -> bytes:
    def listed(prefix: str, names: list[str]) -> list[list[str]]:
        return [[name, f"{prefix}-{number}{_suffix(name)}"] for number, name in enumerate(names, 1)]

    options, site = prepared.options, prepared.site.files
    rules, files = listed("rules", [name for name, _ in options.rules]), listed("site", list(site))
    submission = f"submission{_suffix(source.name) or '.yaml'}"
    manifest: dict[str, Any] = {
        "submission": submission,
        "rules": rules,
        "files": files,
        "language": language,
        "detail": detail,
    }
    manifest |= {"remedies": options.remedies, "margins": options.margins}
    manifest |= {"finite_elements": True} if options.finite_elements else {}
    inside = {submission: source.content, RESULT: result.to_json().encode(), MANIFEST: json.dumps(manifest).encode()}
    inside |= {stored: content for (_, stored), (_, content) in zip(rules, options.rules, strict=True)}
    inside |= {stored: site[name] for name, stored in files}
    inside |= {DECISION: decided.model_dump_json().encode()} if decided else {}
    return printed(report_html(result, language, detail, decided, on_paper=True), inside, pool, on_volume)


def _suffix(name: str) -> str:
    """Only a plain one, since PDF libraries do not agree on how other letters are stored."""
    return match[0] if (match := re.search(r"\.[A-Za-z0-9]{1,7}$", name)) else ""


def verify(pdf: bytes, in_force: Options | None = None, workers: int = 1) -> Verification:
    """`in_force` names the added rules that the report must have been made with; by default any will do."""
    try:
        reader, inside = _opened(pdf)
        manifest, stated = json.loads(inside[MANIFEST]), json.loads(inside[RESULT])
        source = Source(
            manifest["submission"], inside[manifest["submission"]], uploads={n: inside[s] for n, s in manifest["files"]}
        )
        options = Options(
            tuple((str(n), inside[s]) for n, s in manifest["rules"]),
            bool(manifest["remedies"]),
            bool(manifest["margins"]),
            bool(manifest.get("finite_elements")),
        )
        language: Language = "en" if manifest["language"] == "en" else "id"
        detail: Detail = "all" if manifest["detail"] == "all" else "auto"
        made_by, verdict, hashes = (
            str(stated["tool"]["version"]),
            str(stated["verdict"]),
            [one["sha256"] for one in stated["rule_sets"]],
        )
        decided = Decided.model_validate_json(inside[DECISION]) if DECISION in inside else None
        pages = list(_pages(reader))
    except Exception as error:  # pypdf raises many kinds of error on a damaged file
        raise InputError.of(_NOT_OURS) from error

    def found(outcome: Outcome, result: Result | None = None, differing: tuple[int, ...] = ()) -> Verification:
        added, decision = tuple(name for name, _ in options.rules), decided.decision if decided else None
        return Verification(outcome, made_by, verdict, result.verdict if result else None, differing, added, decision)

    ours = [loaded.version.sha256 for loaded in registry_with(in_force.rules if in_force else ()).sets]
    foreign: Outcome | None = "other_version" if made_by != VERSION else None
    if not foreign and ours != (hashes if in_force else hashes[: len(BUILT_IN)]):
        foreign = "other_rules"
    try:
        result = run(prepare(source, options), workers)
    except InputError:
        return found(foreign or "data_altered")
    is_same = _is_same(stated, json.loads(result.to_json()))
    if foreign or not (is_same or _differs_by_its_search(stated, result)):
        return found(foreign or "data_altered", result)

    html = report_html(Result.model_validate(stated), language, detail, decided, on_paper=True)
    with render_pool(workers) as pool:
        again, _ = _opened(printed(html, pool=pool))
    expected = list(_pages(again))
    differing = tuple(n + 1 for n in range(max(len(pages), len(expected))) if pages[n : n + 1] != expected[n : n + 1])
    if differing and not _families(reader).isdisjoint(_families(again)):
        return found("pages_altered", result, differing)
    return found("other_surfaces" if not is_same else "other_fonts" if differing else "same", result)


def _opened(pdf: bytes) -> tuple[Any, dict[str, bytes]]:
    from pypdf import PdfReader, apply_configuration

    reader = PdfReader(io.BytesIO(pdf))
    inside: dict[str, bytes] = {}
    for attachment in reader.attachment_list:
        with apply_configuration(zlib_maximum_output_length=limits.REPORT_BYTES):
            inside[attachment.name] = attachment.content
        if sum(map(len, inside.values())) > limits.REPORT_BYTES:
            raise ValueError("the attachments are too large")
    return reader, inside


def _pages(reader: Any) -> Iterator[tuple[str, int]]:
    """The text of each page, and how many stamps, boxes or pictures lie over it."""
    for page in reader.pages:
        marks = [mark for mark in page.get("/Annots") or [] if mark.get_object().get("/Subtype") not in _HARMLESS_MARKS]
        yield "".join(page.extract_text().split()), len(marks) + len(page.images)


def _families(reader: Any) -> set[str]:
    """The fonts of the first page's title line and body."""
    used: set[str] = set()
    reader.pages[0].extract_text(
        visitor_text=lambda text, _cm, _tm, font, _size: (
            used.add(str(font["/BaseFont"]).partition("+")[2]) if font and text.strip().isalpha() else None
        )
    )
    return used


def _differs_by_its_search(content: Any, computed: Result) -> bool:
    """Other slip surfaces, with the same findings within the search's tolerance."""

    def findings(result: Result) -> list[Any]:
        checks = [*result.checks, *(check for section in result.sections for check in section.checks)]
        return [result.verdict, *([check.id, check.status, check.provided, check.required] for check in checks)]

    try:
        stated = Result.model_validate(content)
    except ValidationError:
        return False
    return (
        (stated.submission, stated.submission_sha256) == (computed.submission, computed.submission_sha256)
        and [one.surfaces for one in stated.sections] != [one.surfaces for one in computed.sections]
        and _is_same(findings(stated), findings(computed), _SEARCH_TOLERANCE)
    )


def _is_same(stated: Any, computed: Any, within: float = 1e-8) -> bool:
    """Another processor may differ in the last digits."""
    if isinstance(stated, dict) and isinstance(computed, dict):
        return stated.keys() == computed.keys() and all(_is_same(stated[key], computed[key], within) for key in stated)
    if isinstance(stated, list) and isinstance(computed, list):
        return len(stated) == len(computed) and all(
            _is_same(a, b, within) for a, b in zip(stated, computed, strict=True)
        )
    if isinstance(stated, float) and isinstance(computed, float):
        return abs(stated - computed) <= within * abs(computed) + 1e-12
    return bool(stated == computed)
