"""Prints HTML as PDF/A-3, with files inside it."""

import contextlib
import io
import os
import re
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor
from functools import cache
from importlib import import_module
from typing import Any

from kokoh.parallel import pool_of
from kokoh.reports import volumes
from kokoh.schemas.text import Text

_MOST_PRINTERS = 4
NO_PANGO = Text(
    "A PDF needs the Pango library. Install it (Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango; Windows: pacman -S mingw-w64-x86_64-pango in MSYS2), or ask for .html.",
    "PDF memerlukan pustaka Pango. Pasanglah (Debian atau Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "fonts-dejavu; macOS: brew install pango; Windows: pacman -S mingw-w64-x86_64-pango di MSYS2), atau pilih .html.",
)


class NoPangoError(RuntimeError):
    """Its message is `NO_PANGO`."""


def _weasyprint() -> Any:
    try:
        # It prints its own advice to standard output, where a caller may expect JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise NoPangoError(NO_PANGO.en) from error
    return weasyprint


@cache
def _page_class() -> Any:
    """WeasyPrint's, less the default rules that it would try on every element: for notes, nested lists and direction.

    The hook is not public. Where a version lacks it, the pages are the same and only take longer.
    """
    weasyprint = _weasyprint()
    if not hasattr(weasyprint.html, "UA"):
        return weasyprint.HTML
    rules = re.sub(r"(?m)^(::|:is\(|\[dir).*}$", "", weasyprint.html.UA.replace("\n::marker", "\nli::marker"))
    sheets = [weasyprint.CSS(string=rules)]
    return type("Page", (weasyprint.HTML,), {"_ua_stylesheets": lambda *_, **__: sheets})


@contextlib.contextmanager
def render_pool(workers: int) -> Iterator[Executor | None]:
    """Processes to print in. They load WeasyPrint while the caller still computes."""
    if workers < 2:
        yield None
        return
    with pool_of(min(workers, _MOST_PRINTERS)) as pool:
        for _ in range(min(workers, _MOST_PRINTERS)):
            pool.submit(_warm_up)
        yield pool


def _warm_up() -> None:
    """Behind the check, which the print must wait for."""
    if hasattr(os, "nice"):
        os.nice(5)
    _volume("<p>-</p>")


def printed(
    html: str,
    attachments: Mapping[str, bytes] | None = None,
    pool: Executor | None = None,
    on_volume: Callable[[int], object] = lambda _: None,
) -> bytes:
    """`on_volume` is told how many there are, as each is done. The pages are the same with any `pool`, or none."""
    parts, each = volumes.cut(html), pool.map if pool else map
    coming = each(_volume, parts, [attachments, *[None] * len(parts)])
    import_module("pypdf")  # while the others print
    prints = [(one, on_volume(len(parts)))[0] for one in coming]
    stamps = each(_volume, [volumes.stamps(prints)])
    return volumes.bound([one.pdf for one in prints], lambda: next(iter(stamps)).pdf)


def _volume(html: str, attachments: Mapping[str, bytes] | None = None) -> volumes.Print:
    weasyprint = _weasyprint()
    files = [
        weasyprint.Attachment(
            string=content, name=name, description=name, relationship="Data" if name == "result.json" else "Source"
        )
        for name, content in (attachments or {}).items()
    ]
    options = {"pdf_variant": "pdf/a-3b", "attachments": files}
    # A report refers to nothing outside itself, so no address may be fetched.
    page = _page_class()(string=html, url_fetcher=weasyprint.urls.URLFetcher(allowed_protocols=()))
    document = page.render(**options)
    references = [
        [
            (volumes.anchor_of(target), right, top)
            for _, target, (_, top, right, _), box in one.links
            if box.element.get("class") == "goto"
        ]
        for one in document.pages
    ]
    return volumes.Print(bytes(document.write_pdf(**options)), [[*one.anchors] for one in document.pages], references)
