"""Binds the PDFs of a report's chunks into one, with its page numbers and the links between its chunks.

No chunk knows its place in the report. So the page numbers are printed last, on clear pages that are laid over it.
"""

import io
import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import quote, unquote

if TYPE_CHECKING:
    from pypdf import PageObject

LINK_SCHEME = "kokoh:"
"""WeasyPrint drops a link to an anchor in another chunk, so until it is bound such a link is an address like this."""

_OVERLAY_STYLE = """<style>
@page { size: A4; margin: 0 }
body { margin: 0; font: 8.1pt "DejaVu Sans Condensed", "Segoe UI", Arial, sans-serif; color: #1c2530 }
div { position: relative; height: 290mm; break-after: page }
p { position: absolute; margin: 0; width: 40mm; text-align: right; line-height: 1.35 }
.folio { left: 155mm; top: 287.2mm; font-size: 7.5pt; color: #59636f }
</style>"""


class PageReference(NamedTuple):
    """The room that a page leaves for the number of an anchor's page. Its edges are in CSS pixels."""

    anchor: str
    right: float
    top: float


class PrintedPage(NamedTuple):
    """What the numbering needs to know of a page."""

    anchors: list[str]
    references: list[PageReference]


class PrintedChunk(NamedTuple):
    """The PDF of one chunk, and what stands on each of its pages."""

    pdf: bytes
    pages: list[PrintedPage]


def address_of(anchor: str) -> str:
    """Return the address that stands for an anchor until the chunks are bound."""
    return LINK_SCHEME + quote(anchor)


def anchor_of(address: str) -> str:
    """Return the anchor that an address stands for."""
    return unquote(address.removeprefix(LINK_SCHEME))


def page_numbers_html(chunks: Sequence[PrintedChunk]) -> str:
    """Return HTML with a clear page for each page of the report, which holds its number and those it refers to."""
    pages = [page for chunk in chunks for page in chunk.pages]
    page_of_anchor = {anchor: number for number, page in enumerate(pages, 1) for anchor in page.anchors}
    html = [_OVERLAY_STYLE]
    for number, page in enumerate(pages, 1):
        html.append("<div>")
        for reference in page.references:
            position = f"left: calc({reference.right:.1f}px - 40mm); top: {reference.top:.1f}px"
            html.append(f'<p style="{position}">{page_of_anchor[reference.anchor]}</p>')
        html.append(f'<p class="folio">{number} / {len(pages)}</p></div>')
    return "".join(html)


def bind(chunks: Sequence[PrintedChunk], page_numbers: bytes) -> bytes:
    """Return one PDF of all the chunks. The first of them gives the PDF/A metadata and the attachments."""
    from pypdf import PdfReader, PdfWriter

    # pypdf warns when a copy has more objects than its source, which is harmless in a file that we have just printed.
    logging.getLogger("pypdf").setLevel(logging.ERROR)
    report = PdfWriter(io.BytesIO(chunks[0].pdf), keep_initial_header=True)
    for chunk in chunks[1:]:
        report.append(io.BytesIO(chunk.pdf))
    for page, overlay in zip(report.pages, PdfReader(io.BytesIO(page_numbers)).pages, strict=True):
        page.merge_page(overlay)
        page.compress_content_streams()
        _restore_links(page)
    content = io.BytesIO()
    report.write(content)
    return content.getvalue()


def _restore_links(page: "PageObject") -> None:
    """Make each link that stood as an address lead to its anchor."""
    from pypdf.generic import NameObject, TextStringObject

    for annotation in page.annotations or ():
        link = annotation.get_object()
        if "/A" not in link:
            continue
        address = str(link["/A"].get("/URI"))
        if address.startswith(LINK_SCHEME):
            link[NameObject("/Dest")] = TextStringObject(anchor_of(address))
            del link["/A"]
