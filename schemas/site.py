"""Site-investigation logs as read, in metres and kPa."""

from kokoh.schemas.base import Model
from kokoh.schemas.text import Text

REFUSAL = 50.0
"""Blows at which a test is stopped."""


class SptReading(Model):
    depth: float
    n: float | None
    """None for a refusal whose count is not given."""
    refusal: bool = False
    """The test was stopped, so the true count is at least `n`."""


class ConeReading(Model):
    depth: float
    qc: float
    fs: float | None = None


class VaneReading(Model):
    depth: float
    su: float


class Stratum(Model):
    top: float
    bottom: float
    description: str
    soil: str | None = None
    """The kind of soil that the description names."""


class SitePoint(Model):
    id: str
    kind: str
    depth: float | None
    file: str
    station: float | None = None
    easting: float | None = None
    northing: float | None = None
    crs: str | None = None
    longitude: float | None = None
    latitude: float | None = None
    water_table: float | None = None
    spt: tuple[SptReading, ...] = ()
    cpt: tuple[ConeReading, ...] = ()
    vane: tuple[VaneReading, ...] = ()
    strata: tuple[Stratum, ...] = ()
    soft_thickness: float | None = None
    n_mean: float | None = None
    site_class: str | None = None


class Site(Model):
    points: tuple[SitePoint, ...]
    warnings: tuple[Text, ...] = ()
