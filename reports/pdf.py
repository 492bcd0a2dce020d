"""Prints HTML as PDF/A-3, with files inside it."""

import contextlib
import io
from collections.abc import Mapping
from typing import Any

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


def _weasyprint() -> Any:
    try:
        # It prints its own advice to standard output, where a caller may expect JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise NoPangoError from error
    return weasyprint


def printed(html: str, attachments: Mapping[str, bytes] | None = None) -> bytes:
    weasyprint = _weasyprint()
    files = [
        weasyprint.Attachment(
            string=content, name=name, description=name, relationship="Data" if name == "result.json" else "Source"
        )
        for name, content in (attachments or {}).items()
    ]
    # A report refers to nothing outside itself, so no address may be fetched.
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.urls.URLFetcher(allowed_protocols=()))
    return bytes(page.write_pdf(pdf_variant="pdf/a-3b", attachments=files))
