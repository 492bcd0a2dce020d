"""Gathers the effects of all of a section's treatments, kind by kind, for the analyses."""

from dataclasses import replace

from kokoh.calc.effects import Composite, CreepReduction, Drainage, LoadTransfer, Reach, Stiffening, Suction, Supports
from kokoh.calc.section.built import treatments
from kokoh.calc.section.regions import Region
from kokoh.calc.slope.slope import Slope
from kokoh.calc.tracing.calculation import Calculation, intermediate
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import Polyline


@intermediate()
def treated_regions(calc: Calculation) -> list[Region]:
    """The regions in which a treatment has changed the ground's strength."""
    return [region for treatment in calc[treatments] for region in treatment.strength(calc)]


@intermediate()
def composites(calc: Calculation) -> list[Composite]:
    """The ground of which another material takes a share."""
    return [effect for treatment in calc[treatments] for effect in treatment.composites(calc)]


def with_composites(calc: Calculation, soils: list[Region]) -> list[Region]:
    """Return the regions of the ground, and after them their parts that another material shares."""
    for composite in calc[composites]:
        soils = [*soils, *composite.mixed(soils)]
    return soils


@intermediate()
def stiffenings(calc: Calculation) -> list[Stiffening]:
    """The ground that is made stiffer."""
    return [effect for treatment in calc[treatments] for effect in treatment.stiffening(calc)]


@intermediate()
def load_transfers(calc: Calculation) -> list[LoadTransfer]:
    """The ground past which inclusions carry the fill."""
    return [effect for treatment in calc[treatments] for effect in treatment.load_transfer(calc)]


@intermediate()
def creep_reductions(calc: Calculation) -> list[CreepReduction]:
    """The ground that creeps less."""
    return [effect for treatment in calc[treatments] for effect in treatment.creep_reduction(calc)]


@intermediate()
def drainages(calc: Calculation) -> list[Drainage]:
    """The ground that drains sideways."""
    return [effect for treatment in calc[treatments] for effect in treatment.drainage(calc)]


@ValueGroup("effects").flag("A treatment drains the ground sideways", "Ada perbaikan yang mengalirkan air mendatar")
def drains_sideways(calc: Calculation) -> bool:
    return bool(calc.peek(drainages))


@intermediate()
def suctions(calc: Calculation) -> list[Suction]:
    """The suctions that act for any time at all."""
    effects = (effect for treatment in calc[treatments] for effect in treatment.suction(calc))
    return [effect for effect in effects if effect.end > effect.start]


@intermediate()
def reaches(calc: Calculation) -> list[Reach]:
    """Every reach at whose edge the ground's stiffness, creep or drainage changes."""
    effects: list[LoadTransfer | Stiffening | CreepReduction | Drainage]
    effects = [*calc[load_transfers], *calc[stiffenings], *calc[creep_reductions], *calc[drainages]]
    return list(dict.fromkeys(effect.reach for effect in effects))


@intermediate()
def supports(calc: Calculation) -> list[Supports]:
    """The grids between whose supports the fill needs a platform."""
    return [effect for treatment in calc[treatments] for effect in treatment.supports(calc)]


def _piled(calc: Calculation, slope: Slope) -> Slope:
    dowels = [effect for treatment in calc[treatments] for effect in treatment.dowels(calc, slope)]
    if not dowels:
        return slope
    rows = sorted((row for effect in dowels for row in effect.rows), key=lambda row: row.x)
    return replace(slope, piles=tuple(rows), carried=tuple(effect.carried for effect in dowels if effect.carried))


def restrained(calc: Calculation, slope: Slope) -> Slope:
    """Return a slope with the treatments' forces across its slip surfaces."""
    slope = _piled(calc, slope)
    restraints = [effect for treatment in calc[treatments] for effect in treatment.restraints(calc, slope)]
    if not restraints:
        return slope
    return replace(
        slope,
        regions=(*slope.regions, *(region for restraint in restraints for region in restraint.interfaces)),
        reinforcements=tuple(restraint.reinforcement for restraint in restraints),
        held_skin=_held_skin(calc, slope.top),
    )


def _held_skin(calc: Calculation, top: Polyline) -> Polyline | None:
    """Return the top, lowered to the inner line of each skin that is held, or None where none is."""
    skins = [skin for treatment in calc[treatments] for skin in treatment.held_skins(calc)]
    if not skins:
        return None
    line = top
    for skin in skins:
        depth = (top - skin.inner).upper(Polyline.level(0.0)).only(*skin.span)
        line = line.lower(top - depth)
    return line
