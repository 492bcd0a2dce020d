"""Cuts a report into volumes, which are printed side by side, and binds their PDFs again.

No volume knows its place, so every page number is stamped on afterwards.
"""

import io
import logging
import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple
from urllib.parse import unquote

SEAM = "<!-- seam -->"
"""Where the template lets a new volume start, on a new page."""
CHARACTERS = 120_000
"""Of HTML in a volume: about 15 pages. WeasyPrint holds all of a volume in memory."""
_SHORT = 40_000
"""A report with less stays in one volume."""
_ELSEWHERE = "kokoh:"
"""WeasyPrint drops a link to an anchor that it does not hold, so such a link travels as an address."""
_STAMPS = """<style>
@page { size: A4; margin: 0 }
body { margin: 0; font: 8.1pt "DejaVu Sans Condensed", "Segoe UI", Arial, sans-serif; color: #1c2530 }
div { position: relative; height: 290mm; break-after: page }
p { position: absolute; margin: 0; width: 40mm; text-align: right; line-height: 1.35 }
.folio { left: 155mm; top: 287.2mm; font-size: 7.5pt; color: #59636f }
</style>"""


class Print(NamedTuple):
    pdf: bytes
    anchors: list[list[str]]
    """Of each page."""
    references: list[list[tuple[str, float, float]]]
    """Of each page: an anchor whose page is to be named, and the right and top of the room left for it, in px."""


def cut(html: str) -> list[str]:
    """Whole pages of HTML of about one length. They come in pairs, as most machines' cores do."""
    if SEAM not in html or len(html) <= _SHORT:
        return [html]
    head, body = html.split("<body>", 1)
    parts = body.rsplit("</body>", 1)[0].split(SEAM)
    share = _work(body) / (2 * -(-len(body) // (2 * CHARACTERS)))
    runs, done = [""], 0
    for part in parts:
        if runs[-1] and done + _work(part) / 2 > share * len(runs):
            runs.append("")
        runs[-1] += part
        done += _work(part)
    title = "".join(re.findall(r'<h1>.*?</h1>|<span class="stamp">.*?</span>', parts[0], re.DOTALL))
    # Only the report's first page goes without a running head, so that style gets a name that no page has.
    later, volumes, heading = head.replace("@page :first", "@page unused"), list[str](), ""
    for run in runs:
        start = f'{later}<body><div class="carried">{title}{heading}</div>' if volumes else f"{head}<body>"
        volumes.append(f"{start}{_relinked(run)}</body></html>")
        for words in re.findall(r'<h2[^>]* class="running[^>]*>(.*?)</h2>', run)[-1:]:
            heading = f'<h2 class="running">{words}</h2>'
    return volumes


def _work(html: str) -> int:
    """A tag takes as long to print as some forty letters of text."""
    return len(re.sub("<[^<>]*>", "", html)) + 40 * html.count("<")


def _relinked(volume: str) -> str:
    own = set(re.findall(r'<[^<>]* id="([^"]+)"', volume))
    return re.sub(
        r'(<a(?: [^<>]*)?) href="#([^"]+)"',
        lambda link: link[0] if link[2] in own else f'{link[1]} href="{_ELSEWHERE}{link[2]}"',
        volume,
    )


def anchor_of(address: str) -> str:
    return unquote(address.removeprefix(_ELSEWHERE).removeprefix("#"))


def stamps(prints: Sequence[Print]) -> str:
    """HTML with a clear page for each page, which holds its number and those that it refers to."""
    anchors = [names for one in prints for names in one.anchors]
    page_of = {name: number for number, names in enumerate(anchors, 1) for name in names}
    pages = (
        "".join(f'<p style="left: calc({x:.1f}px - 40mm); top: {y:.1f}px">{page_of[name]}</p>' for name, x, y in marks)
        + f'<p class="folio">{number} / {len(anchors)}</p>'
        for number, marks in enumerate((marks for one in prints for marks in one.references), 1)
    )
    return _STAMPS + "".join(f"<div>{page}</div>" for page in pages)


def bound(volumes: Sequence[bytes], stamps: Callable[[], bytes]) -> bytes:
    """The first gives the metadata and the files inside. The stamps may still be printing."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import NameObject, TextStringObject

    # It warns when a copy has more objects than its source, which is harmless in a file of our own.
    logging.getLogger("pypdf._writer").setLevel(logging.ERROR)
    book = PdfWriter(io.BytesIO(volumes[0]), keep_initial_header=True)
    for volume in volumes[1:]:
        book.append(io.BytesIO(volume))
    for page, stamp in zip(book.pages, PdfReader(io.BytesIO(stamps())).pages, strict=True):
        _lay_over(book, page, stamp)
        for link in (mark.get_object() for mark in page.get("/Annots") or []):
            if "/A" in link and (address := str(link["/A"].get("/URI"))).startswith(_ELSEWHERE):
                link[NameObject("/Dest")] = TextStringObject(anchor_of(address))
                del link["/A"]
    content = io.BytesIO()
    book.write(content)
    return content.getvalue()


def _lay_over(book: Any, page: Any, stamp: Any) -> None:
    """As a form, since pypdf's own merging parses and compresses both pages again."""
    from pypdf.generic import ArrayObject, DictionaryObject, NameObject, StreamObject

    def stream(data: bytes, **entries: Any) -> Any:
        made = StreamObject()
        made.set_data(data)
        made.update({NameObject(f"/{key}"): entry for key, entry in entries.items()})
        return book._add_object(made)

    resources, name = stamp.raw_get("/Resources").clone(book), f"/Stamp{page.page_number}"
    form = stream(stamp["/Contents"].get_data(), Subtype=NameObject("/Form"), BBox=stamp.mediabox, Resources=resources)
    page["/Resources"].setdefault(NameObject("/XObject"), DictionaryObject()).get_object()[NameObject(name)] = form
    contents = stream(b"q\n"), page.raw_get("/Contents"), stream(f"\nQ {name} Do".encode())
    page[NameObject("/Contents")] = ArrayObject(contents)
