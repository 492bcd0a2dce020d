"""Zones of foam mortar, EPS or another soil take the place of some of the fill."""

from collections.abc import Iterator
from math import radians, tan

from kokoh.calc.design import note, parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.regions import Material, Region
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.treatments.protocol import LENGTH, PLACING, Treatment
from kokoh.schemas.result import Zone
from kokoh.schemas.text import Text
from kokoh.schemas.treatments.zones import FillZone

_CLIPPED = Text(
    "Zone {n} reaches below the ground. Only its part above the ground is counted.",
    "Zona {n} masuk ke bawah muka tanah. Hanya bagiannya di atas tanah yang diperhitungkan.",
)


def _is_a_block(zone: FillZone) -> bool:
    """Foam mortar or EPS is taken as a block unless the shear strength that it keeps once cracked is given."""
    return zone.kind != "soil" and not (zone.friction_angle or zone.cohesion)


def _material_of(calc: Calculation, zone: FillZone) -> Material:
    if _is_a_block(zone):
        compressive_strength = zone.compressive_strength or parameter(calc, "weakest_block")[zone.kind]
        return Material(zone.unit_weight, cohesion=compressive_strength / 2)
    return Material(zone.unit_weight, zone.cohesion or 0.0, friction=tan(radians(zone.friction_angle or 0.0)))


class LightFill(Treatment):
    """Each zone has a weight and a strength of its own."""

    field = ("embankment", "zones")
    item = Text("Foam mortar", "Mortar busa")
    unit = "m³/m"
    levers = {("top",): (LENGTH, -LENGTH), ("base",): (-LENGTH, LENGTH), **PLACING}

    def earthworks(self, calc: Calculation, natural: CrossSection) -> Iterator[Region]:
        """Yield the part of each zone that lies within the fill."""
        note(calc, "zones")
        shape = natural.shape
        for number, zone in enumerate(natural.embankment.zones, 1):
            if zone.base < shape.lowest_ground - parameter(calc, "zone_below_ground"):
                calc.note(_CLIPPED.format(n=number))
            top, bottom = shape.zone(zone.base, zone.top)
            start, end = shape.extent(zone.from_, zone.to)
            yield Region(top, bottom, _material_of(calc, zone), start, end, cracks=_is_a_block(zone))

    def drawing(self, calc: Calculation) -> Iterator[Zone]:
        """Draw each zone between the faces of the fill."""
        model = calc[cross_section]
        for zone, region in zip(model.embankment.zones, model.zones, strict=True):
            span = model.shape.faces(zone.base, region.start, region.end) or (region.start, region.end)
            top = region.top.between(*span).rounded()
            bottom = region.bottom.between(*span).rounded()
            yield Zone(kind=zone.kind, top=top.points, bottom=bottom.points)

    def quantity(self, calc: Calculation) -> float:
        """Return the volume of the zones."""
        return sum((zone.top - zone.bottom).area(zone.start, zone.end) for zone in calc[cross_section].zones)
