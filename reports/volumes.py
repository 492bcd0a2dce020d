"""Cuts a long report into volumes and binds their PDFs again: WeasyPrint holds all of a document in memory."""

import io
import logging
import re
from collections.abc import Mapping, Sequence
from html import unescape
from urllib.parse import unquote

SEAM = "<!-- seam -->"
"""Where the template lets a new volume start."""
CHARACTERS = 200_000
"""Of HTML in a volume: about 20 pages."""
_ELSEWHERE = "kokoh:"
"""WeasyPrint drops a link to an anchor that it does not hold, so such a link travels as an address."""


def cut(html: str) -> list[str]:
    """The summary, and then runs of sections, each a whole page of HTML. A short report stays in one."""
    if SEAM not in html or len(html) <= 2 * CHARACTERS:
        return [html]
    head, body = html.split("<body>", 1)
    summary, *sections = body.rsplit("</body>", 1)[0].split(SEAM)
    runs = [""]
    for section in sections:
        if runs[-1] and len(runs[-1]) + len(section) > CHARACTERS:
            runs.append("")
        runs[-1] += section
    running = "".join(re.findall(r'<h1>.*?</h1>|<span class="stamp">.*?</span>', summary, re.DOTALL))
    bodies = [summary, *(f'<div class="carried">{running}</div>{run}' for run in runs)]
    return [f"{head}<body>{one}</body></html>" for one in bodies]


def placed(volume: str, first_page: int, pages: Mapping[str, int], total: int | None = None) -> str:
    """With its own page numbers, and those of the anchors in other volumes. Only the first knows the `total`."""
    own = set(re.findall(r'<[^<>]* id="([^"]+)"', volume))

    def relinked(link: re.Match[str]) -> str:
        tag, anchor = link.groups()
        page = pages.get(unescape(anchor), "")
        return link[0] if anchor in own else f'{tag} data-page="{page}" href="{_ELSEWHERE}{anchor}"'

    footer = f'counter(page) " / {total}"' if total else "counter(page)"
    style = f"@page {{ @bottom-right {{ content: {footer}; }} }}"
    head, body = volume.split("</style>", 1)
    if first_page > 1:
        style += f"@page :nth(1) {{ counter-reset: page {first_page}; }}"
        # Only the report's first page goes without a running head, so that style gets a name that no page has.
        head = head.replace("@page :first", "@page unused")
    return f"{head}{style}</style>" + re.sub(r'(<a(?: [^<>]*)?) href="#([^"]+)"', relinked, body)


def bound(volumes: Sequence[bytes]) -> bytes:
    """The first gives the metadata and the files inside."""
    from pypdf import PdfWriter
    from pypdf.generic import NameObject, TextStringObject

    # It warns when a copy has more objects than its source, which is harmless in a file of our own.
    logging.getLogger("pypdf._writer").setLevel(logging.ERROR)
    book = PdfWriter(io.BytesIO(volumes[0]), keep_initial_header=True)
    for volume in volumes[1:]:
        book.append(io.BytesIO(volume))
    for page in book.pages:
        for link in (mark.get_object() for mark in page.get("/Annots") or []):
            if "/A" in link and (address := str(link["/A"].get("/URI"))).startswith(_ELSEWHERE):
                link[NameObject("/Dest")] = TextStringObject(unquote(address.removeprefix(_ELSEWHERE)))
                del link["/A"]
    content = io.BytesIO()
    book.write(content)
    return content.getvalue()
