"""Applies the checks of `conflict_checks.py` to a submission's plain data."""

from collections.abc import Iterator

from kokoh.schemas import checks
from kokoh.schemas.conflict_checks import conflicts_in
from kokoh.schemas.problems import Problem
from kokoh.schemas.submission import Section

# Release 0.2.3 had these names here, and programs may still import them.
Data = checks.Data
Found = checks.Findings


def conflicts(submission: Data) -> Iterator[Problem]:
    """Yield every conflict between a submission's fields, and every problem with the geometry of its sections."""
    return conflicts_in(submission, Section)
