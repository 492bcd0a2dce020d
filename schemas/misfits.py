"""Release 0.2.3 had the geometry checks in this module. They are in `geometry_checks.py`."""

from kokoh.schemas import checks, geometry_checks
from kokoh.schemas.submission import Section

# Release 0.2.3 had these names here, and programs may still import them.
Data = checks.Data
Found = checks.Findings
at_most = checks.at_most
shape_of = geometry_checks.shape_of


def misfits(section: Data) -> Found:
    """Yield the problems with a section's geometry."""
    return geometry_checks.geometry_problems(section, Section)
