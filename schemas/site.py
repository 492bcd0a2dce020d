"""Site-investigation logs as read, in metres and kPa."""

from kokoh.schemas.base import Model
from kokoh.schemas.text import Text

REFUSAL = 50.0
"""Blows at which a test is stopped."""


class SptReading(Model):
    depth: float
    n: float | None
    """None where no count is given. Only a `refusal` then says anything of the ground."""
    refusal: bool = False
    """The test was stopped, so the true count is at least `n`."""


class ConeReading(Model):
    depth: float
    qc: float
    fs: float | None = None


class VaneReading(Model):
    depth: float
    su: float


class LabResult(Model):
    """Of one sample, in the units of a layer. Its cohesion and friction angle are effective."""

    depth: float
    water_content: float | None = None
    unit_weight: float | None = None
    void_ratio: float | None = None
    liquid_limit: float | None = None
    plasticity_index: float | None = None
    fines: float | None = None
    organic_content: float | None = None
    compression_index: float | None = None
    recompression_index: float | None = None
    preconsolidation_pressure: float | None = None
    cv: float | None = None
    undrained_strength: float | None = None
    friction_angle: float | None = None
    cohesion: float | None = None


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
    lab: tuple[LabResult, ...] = ()
    soft_thickness: float | None = None
    n_mean: float | None = None
    site_class: str | None = None


class Site(Model):
    points: tuple[SitePoint, ...]
    warnings: tuple[Text, ...] = ()
