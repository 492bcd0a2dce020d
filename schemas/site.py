"""These models hold the logs of a site investigation as they were read, in metres and kPa."""

from kokoh.schemas.base import Model
from kokoh.schemas.file_account import FileAccount
from kokoh.schemas.text import Text

REFUSAL = 50.0
"""A standard penetration test is stopped at this many blows."""


class SptReading(Model):
    """A standard penetration test gives a blow count at a depth."""

    depth: float
    n: float | None
    """This is None where no count is given. Only a `refusal` then says anything of the ground."""
    refusal: bool = False
    """The test was stopped, so the true count is at least `n`."""


class ConeReading(Model):
    """A cone reading gives the cone resistance at a depth, and may give the sleeve friction."""

    depth: float
    qc: float
    fs: float | None = None


class VaneReading(Model):
    """A vane test gives the undrained strength at a depth."""

    depth: float
    su: float


class LabResult(Model):
    """These are one sample's results, in the units of a layer. Its cohesion and friction angle are effective."""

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
    """A stratum is one interval of a borehole's log, as the driller describes it."""

    top: float
    bottom: float
    description: str
    soil: str | None = None
    """This is the kind of soil that the description names."""


class SitePoint(Model):
    """A point of the investigation has its place, its readings and what is derived from them."""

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
    """The site holds every point that was read, and the warnings that reading them gave."""

    points: tuple[SitePoint, ...]
    warnings: tuple[Text, ...] = ()
    accounts: tuple[FileAccount, ...] = ()
