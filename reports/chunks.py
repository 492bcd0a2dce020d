"""Shares the parts of a report among chunks, which are printed side by side and then bound into one PDF.

WeasyPrint holds a whole document in memory and lays it out on one core, so a long report is not printed in one go.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil

from markupsafe import Markup

CHUNK_CHARACTERS = 120_000
"""A chunk holds about this many characters of HTML, which is some 15 pages."""
_CHUNKS_IN_A_SHORT_REPORT = 3
"""A report with no more HTML than this many chunks stays whole, since each break leaves the rest of a page blank."""
_LETTERS_PER_TAG = 40
"""A tag takes as long to print as this many letters of text."""


@dataclass(frozen=True)
class ReportPart:
    """A piece of a report's body. A chunk, and so a page, may start before any part but never inside one."""

    html: Markup
    running_head: str = ""
    """This is the heading that the part brings to the top of the pages. It is empty where the one before goes on."""
    starts_a_page: bool = False

    @cached_property
    def printing_cost(self) -> int:
        """Return an estimate of the time to print this part, in letters of text."""
        tags_with_text_after = str(self.html).split("<")[1:]
        letters = sum(len(piece.partition(">")[2]) for piece in tags_with_text_after)
        return letters + _LETTERS_PER_TAG * len(tags_with_text_after)


def into_chunks(parts: Sequence[ReportPart]) -> list[list[ReportPart]]:
    """Return the parts in their order, in chunks that each take about as long to print.

    The number of chunks does not depend on the machine, so that every machine prints the same pages.
    """
    characters = sum(len(part.html) for part in parts)
    if characters <= _CHUNKS_IN_A_SHORT_REPORT * CHUNK_CHARACTERS:
        return [list(parts)]

    # The count is even, as most machines' cores are.
    chunk_count = 2 * ceil(characters / (2 * CHUNK_CHARACTERS))
    cost_per_chunk = sum(part.printing_cost for part in parts) / chunk_count
    chunks: list[list[ReportPart]] = [[]]
    cost_so_far = 0
    for part in parts:
        overrun = (cost_so_far + part.printing_cost / 2) / cost_per_chunk - len(chunks)
        # A chunk waits for a part that starts a page anyway, unless it has grown to twice its share.
        if chunks[-1] and overrun > (0 if part.starts_a_page else 1):
            chunks.append([])
        chunks[-1].append(part)
        cost_so_far += part.printing_cost
    return chunks
