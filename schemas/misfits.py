"""Release 0.2.3 had the geometry checks in this module. They are in `geometry_checks.py`."""

from kokoh.schemas import checks, geometry_checks

# Release 0.2.3 had these names here, and programs may still import them.
Data = checks.Data
Found = checks.Findings
at_most = checks.at_most
misfits = geometry_checks.geometry_problems
shape_of = geometry_checks.shape_of
