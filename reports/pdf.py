"""Prints HTML as PDF/A-3, with files attached."""

import contextlib
import io
import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from importlib.util import find_spec
from typing import Any

from kokoh.parallel import pool_of
from kokoh.reports import binding, glyphs
from kokoh.reports.binding import PageReference, PrintedChunk, PrintedPage
from kokoh.schemas.text import Text

_MOST_RENDER_PROCESSES = 4
NO_PANGO = Text(
    "A PDF needs the Pango library. Install it (Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango), or ask for .html and print that from a browser.",
    "PDF memerlukan pustaka Pango. Pasanglah (Debian atau Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango), atau pilih .html lalu cetak dari peramban.",
)


class NoPangoError(RuntimeError):
    """The Pango library is not installed. `NO_PANGO` tells the user what to do."""


def is_installed() -> bool:
    """Return whether this installation is meant to print PDFs. The portable build for Windows is not."""
    return find_spec("weasyprint") is not None


@contextlib.contextmanager
def render_pool(workers: int) -> Iterator[Executor | None]:
    """Yield processes to print in, or None for a single worker. They load WeasyPrint while the caller computes."""
    if workers < 2:
        yield None
        return
    processes = min(workers, _MOST_RENDER_PROCESSES)
    with pool_of(processes) as pool:
        for _ in range(processes):
            pool.submit(_warm_up)
        yield pool


def print_pdf(
    chunks: list[str],
    attachments: Mapping[str, bytes] | None = None,
    pool: Executor | None = None,
    on_chunk: Callable[[int], object] = lambda _: None,
) -> bytes:
    """Return one PDF of the chunks, each of which is a whole HTML document.

    `on_chunk` is called with the number of chunks as each is done. The pages are the same with any `pool`, or none.
    """
    map_over = pool.map if pool else map
    attachments_by_chunk = [attachments, *(None for _ in chunks[1:])]
    printed_chunks = []
    for printed_chunk in map_over(_print_chunk, chunks, attachments_by_chunk):
        printed_chunks.append(printed_chunk)
        on_chunk(len(chunks))
    (page_numbers,) = map_over(_print_chunk, [binding.page_numbers_html(printed_chunks)])
    return binding.bind(printed_chunks, page_numbers.pdf)


def _weasyprint() -> Any:
    try:
        # WeasyPrint prints its own advice to standard output, where a caller may expect JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ModuleNotFoundError) as error:
        raise NoPangoError(NO_PANGO.en) from error
    return weasyprint


def _warm_up() -> None:
    """Load WeasyPrint and its fonts, at a lower priority than the check that the report must wait for."""
    if hasattr(os, "nice"):
        os.nice(5)
    _print_chunk("<p>-</p>")


def _print_chunk(html: str, attachments: Mapping[str, bytes] | None = None) -> PrintedChunk:
    """Print a chunk, and print it again if it had characters that no font has."""
    html = glyphs.with_greek_letters(html)
    with glyphs.missing_glyphs() as missing:
        printed = _printed(html, attachments)
    if missing:
        return _printed(glyphs.without(html, missing), attachments)
    return printed


def _printed(html: str, attachments: Mapping[str, bytes] | None) -> PrintedChunk:
    weasyprint = _weasyprint()
    options = {
        "pdf_variant": "pdf/a-3b",
        "attachments": [_attachment(name, content) for name, content in (attachments or {}).items()],
    }
    # A report refers to nothing outside itself, so no address may be fetched.
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=())
    document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(**options)
    pages = [PrintedPage(list(page.anchors), _page_references(page)) for page in document.pages]
    _keep_links_to_other_chunks(document)
    return PrintedChunk(bytes(document.write_pdf(**options)), pages)


def _attachment(name: str, content: bytes) -> Any:
    """Return a file to attach, with the relationship to the document that PDF/A-3 asks for."""
    relationship = "Data" if name == "result.json" else "Source"
    return _weasyprint().Attachment(string=content, name=name, description=name, relationship=relationship)


def _page_references(page: Any) -> list[PageReference]:
    """Return the places where the templates left room for a page number. They are links with our own scheme."""
    return [
        PageReference(binding.anchor_of(target), right, top)
        for kind, target, (_, top, right, _), _ in page.links
        if kind == "external" and target.startswith(binding.LINK_SCHEME)
    ]


def _keep_links_to_other_chunks(document: Any) -> None:
    """Turn each link whose anchor is not in this chunk into an address, which binding turns back."""
    anchors = {anchor for page in document.pages for anchor in page.anchors}
    for page in document.pages:
        for index, (kind, target, rectangle, box) in enumerate(page.links):
            if kind == "internal" and target not in anchors:
                page.links[index] = ("external", binding.address_of(target), rectangle, box)
