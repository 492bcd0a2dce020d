"""Whether a vacuum can be held: the seal around it, and the depth of the water that the pumps must lift."""

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import FREE_DRAINING
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.drains.factors import reach
from kokoh.schemas.text import Text

_BELOW = Text("Below the ground, within the drains' reach", "Di bawah muka tanah, dalam jangkauan drainase")


@ValueGroup("unusual", given.has("vacuum")).flag("The vacuum can leak", "Vakum dapat bocor")
def vacuum_leaks(calc: Calculation) -> bool:
    model, zone = calc[cross_section].natural, calc[reach]
    seal = parameter(calc, "vacuum_seal")
    sealed = zone.tips - seal["under_tips"]
    # A base that is left out is on the safe side for consolidation, but it is no seal.
    if calc[section].ground.base != "undrained" and (model.bottom - sealed).between(*zone.span).ys.max() > 1e-6:
        return True
    return any(
        bed.lies_between(zone.ground - seal["trench"] if bed is model.layers[0] else zone.ground, sealed, zone.span)
        for bed in model.layers
        if bed.properties.soil in FREE_DRAINING
    )


@ValueGroup("unusual", given.has("vacuum")).number(
    "z_w,v", "m", "Deepest water under the vacuum", "Muka air terdalam di bawah vakum", GEOMETRY
)
def vacuum_water_depth(calc: Calculation) -> Derivation:
    zone = calc[reach]
    return Derivation(max(float((zone.ground - calc[cross_section].water).between(*zone.span).ys.max()), 0.0), _BELOW)
