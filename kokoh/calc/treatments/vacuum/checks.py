"""A vacuum holds only if the soil seals it, and if the pumps can lift the water from its depth."""

from kokoh.calc import given
from kokoh.calc.design import parameter
from kokoh.calc.effects import Reach
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import FREE_DRAINING
from kokoh.calc.section.treated import drainages
from kokoh.calc.sources import GEOMETRY
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.drains.factors import reach
from kokoh.schemas.shape import overlap
from kokoh.schemas.text import Text

_ROUNDING = 1e-6
"""Two levels that differ by fewer metres than this are the same."""
_BELOW = Text("Below the ground, within the drains' reach", "Di bawah muka tanah, dalam jangkauan PVD")


@ValueGroup("unusual", given.has("vacuum")).flag("The vacuum can leak", "Vakum dapat bocor")
def vacuum_leaks(calc: Calculation) -> bool:
    """It leaks by way of anything that drains within its area, and through new fill that runs out of that area."""
    sealed = calc[reach]
    draining = [effect.reach for effect in calc[drainages] if overlap(effect.reach.span, sealed.span) > 0]
    return _new_fill_runs_out(calc, sealed) or any(_reaches_sand(calc, drained) for drained in [sealed, *draining])


def _new_fill_runs_out(calc: Calculation, sealed: Reach) -> bool:
    excavation = calc[cross_section].excavation
    if excavation is None:
        return False
    depth = sealed.ground - excavation.floor
    return bool(max(depth(x) for x in sealed.span) > parameter(calc, "vacuum_seal")["trench"] + _ROUNDING)


def _reaches_sand(calc: Calculation, drained: Reach) -> bool:
    """Return whether it reaches or nearly reaches sand or gravel that no trench cuts off."""
    natural = calc[cross_section].natural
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
