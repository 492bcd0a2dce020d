"""Zones of foam mortar, EPS or other soil in the fill."""

from collections.abc import Iterator
from math import radians, tan

from kokoh.calc.design import note
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import Material, Region
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text

_CLIPPED = Text(
    "Zone {n} reaches below the ground. Only its part above the ground is counted.",
    "Zona {n} masuk ke bawah muka tanah. Hanya bagiannya di atas tanah yang diperhitungkan.",
)


class LightFill(Treatment):
    field = ("embankment", "zones")
    unit = "m³/m"
    levers = {("top",): (LENGTH, -LENGTH), ("base",): (-LENGTH, LENGTH), **PLACING}

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterator[Region]:
        note(calc, "zones")
        for number, one in enumerate(natural.embankment.zones, 1):
            if one.base < natural.shape.lowest_ground - 0.05:
                calc.note(_CLIPPED.format(n=number))
            material = Material(one.unit_weight, one.cohesion or 0.0, tan(radians(one.friction_angle or 0.0)))
            yield Region(*natural.shape.zone(one.base, one.top), material, *natural.shape.extent(one.from_, one.to))

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        model = calc[cross_section]
        for one, region in zip(model.embankment.zones, model.zones, strict=True):
            span = model.shape.faces(one.base, region.start, region.end) or (region.start, region.end)
            top, bottom = (line.between(*span).rounded().points for line in (region.top, region.bottom))
            yield Zone(kind=one.kind, top=top, bottom=bottom)

    def quantity(self, calc: Calculation) -> float:
        return sum((one.top - one.bottom).area(one.start, one.end) for one in calc[cross_section].zones)
