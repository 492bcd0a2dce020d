"""A vacuum holds only if the soil seals it, and if the pumps can lift the water from its depth."""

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

_ROUNDING = 1e-6
"""Two levels that differ by fewer metres than this are the same."""
_BELOW = Text("Below the ground, within the drains' reach", "Di bawah muka tanah, dalam jangkauan PVD")


@ValueGroup("unusual", given.has("vacuum")).flag("The vacuum can leak", "Vakum dapat bocor")
def vacuum_leaks(calc: Calculation) -> bool:
    """It leaks through sand or gravel that the drains reach or nearly reach, unless a trench cuts that off."""
    natural = calc[cross_section].natural
    drained = calc[reach]
    seal = parameter(calc, "vacuum_seal")
    seal_bottom = drained.tips - seal["under_tips"]
    # A base that is left out is on the safe side for consolidation, but it is no seal.
    has_sealed_base = calc[section].ground.base == "undrained"
    if not has_sealed_base and (natural.bottom - seal_bottom).between(*drained.span).ys.max() > _ROUNDING:
        return True
    for layer in natural.layers:
        seal_top = drained.ground
        if layer is natural.layers[0]:
            seal_top = drained.ground - seal["trench"]
        if layer.properties.soil in FREE_DRAINING and layer.lies_between(seal_top, seal_bottom, drained.span):
            return True
    return False


@ValueGroup("unusual", given.has("vacuum")).number(
    "z_w,v", "m", "Deepest water under the vacuum", "Muka air terdalam di bawah vakum", GEOMETRY
)
def vacuum_water_depth(calc: Calculation) -> Derivation:
    drained = calc[reach]
    water_depth = (drained.ground - calc[cross_section].water).between(*drained.span)
    return Derivation(max(float(water_depth.ys.max()), 0.0), _BELOW)
