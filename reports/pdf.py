"""Prints HTML as PDF/A-3, with files inside it."""

import contextlib
import gc
import io
from collections.abc import Mapping
from typing import Any, NamedTuple

from kokoh.reports import volumes
from kokoh.schemas.text import Text

NO_PANGO = Text(
    "A PDF needs the Pango library. Install it (Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango; Windows: pacman -S mingw-w64-x86_64-pango in MSYS2), or ask for .html.",
    "PDF memerlukan pustaka Pango. Pasanglah (Debian atau Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango; Windows: pacman -S mingw-w64-x86_64-pango di MSYS2), atau pilih .html.",
)


class NoPangoError(RuntimeError):
    def __init__(self) -> None:
        super().__init__(NO_PANGO.en)


class _Print(NamedTuple):
    pdf: bytes
    length: int
    pages: dict[str, int]
    """Of each anchor."""


def _weasyprint() -> Any:
    try:
        # It prints its own advice to standard output, where a caller may expect JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise NoPangoError from error
    return weasyprint


def printed(html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    summary, *others = volumes.cut(html)
    if not others:
        return _print(html, attachments).pdf
    # The summary is printed twice: the others need its length, and it needs their page numbers.
    count, pages, pdfs = _print(volumes.placed(summary, 1, {})).length, dict[str, int](), []
    for volume in others:
        one = _print(volumes.placed(volume, count + 1, {}))
        pages |= {anchor: count + page for anchor, page in one.pages.items()}
        count += one.length
        pdfs.append(one.pdf)
    return volumes.bound([_print(volumes.placed(summary, 1, pages, count), attachments).pdf, *pdfs])


def _print(html: str, attachments: Mapping[str, bytes] | None = None) -> _Print:
    weasyprint = _weasyprint()
    # The boxes of an earlier print refer to each other, and would stay until a full collection.
    gc.collect()
    files = [
        weasyprint.Attachment(
            string=content, name=name, description=name, relationship="Data" if name == "result.json" else "Source"
        )
        for name, content in (attachments or {}).items()
    ]
    options = {"pdf_variant": "pdf/a-3b", "attachments": files}
    # A report refers to nothing outside itself, so no address may be fetched.
    document = weasyprint.HTML(string=html, url_fetcher=weasyprint.urls.URLFetcher(allowed_protocols=())).render(
        **options
    )
    pages = {anchor: number for number, page in enumerate(document.pages, 1) for anchor in page.anchors}
    return _Print(bytes(document.write_pdf(**options)), len(document.pages), pages)
