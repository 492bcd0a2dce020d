"""The verticals under the road, the stress that the fill adds on each, and what it finally settles by hand."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from kokoh.calc.axes import VERTICAL
from kokoh.calc.effects import LoadTransfer, Stiffening, Stress
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import CrossSection
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.section.treated import load_transfers, reaches, stiffenings, suctions
from kokoh.calc.settlement.compression import CompressionGrid, lacking_stiffness, require_stiffness, settlements
from kokoh.calc.tracing.calculation import Calculation, as_designed, intermediate, rests_on
from kokoh.calc.tracing.expression import MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array

_FARTHEST_APART = 2.0
"""The verticals under the road are at most this many metres apart."""
_SAME_LOAD = 0.01


@dataclass(frozen=True)
class Vertical:
    """The ground at one x, with the effects that act on it."""

    x: float
    profile: Profile
    sublayers: list[Sublayer]
    """These are the layers, cut where each effect ends."""
    stiffenings: list[Stiffening]
    load_transfer: LoadTransfer | None
    """Where there are several, this is the deepest."""
    tips: float
    """The ground is stiffened down to this depth."""

    @property
    def treated(self) -> list[Sublayer]:
        """The sublayers that are stiffened."""
        return [sublayer for sublayer in self.sublayers if sublayer.bottom <= self.tips + LENGTH_TOLERANCE]

    @property
    def natural(self) -> list[Sublayer]:
        """The sublayers below those that are stiffened."""
        return self.sublayers[len(self.treated) :]


@intermediate()
def verticals(calc: Calculation) -> dict[str, float]:
    """This gives the x of each vertical by its name: at the road's edges and middle, and evenly between."""
    model = calc[cross_section]
    road = [span for span in model.road if not model.shape.is_verge(span)] or model.road
    start, end = road[0][0], road[-1][1]
    count = 2 * ceil((end - start) / (2 * _FARTHEST_APART) - LENGTH_TOLERANCE) + 1
    return {f"x{number}": x for number, x in enumerate(np.linspace(start, end, count).round(9).tolist(), 1)}


@intermediate()
def is_uniform(calc: Calculation) -> bool:
    """A symmetric fill on level layers, treated alike under all the road, has a centreline that stands for it."""
    model, xs = calc[cross_section], list(calc[verticals].values())
    is_treated_alike = all(reach.depth_at(xs[0]) == reach.depth_at(xs[-1]) > 0 for reach in calc[reaches])
    weight, middle = model.weight_at(None), xs[len(xs) // 2]
    lines = [weight]
    if model.excavation:
        lines += [model.excavation_weight, model.excavation.floor]
    # In a sunken median, or over a zone or an excavation that is narrower than the road, the
    # centreline is not the worst.
    is_even = model is model.natural or all(np.ptp(line(np.array(xs))) < _SAME_LOAD for line in lines)
    is_heaviest = weight(middle) > weight.between(xs[0], xs[-1]).ys.max() - _SAME_LOAD
    is_mirrored = all(line.is_near(line.mirrored(middle)) for line in lines)
    return bool(
        model.is_level and is_treated_alike and is_even and is_heaviest and is_mirrored and not _has_new_loads(calc)
    )


def _has_new_loads(calc: Calculation) -> bool:
    """Return whether another load comes with the work, and so may settle one side of the road more than the other.

    Inclusions spread a load that gives no day over all of the fill.
    """
    model = calc[cross_section]
    if any(load.day is not None for load in model.other_loads):
        return True
    return not calc[load_transfers] and any(model.on_fill(load.strip) for load in model.other_loads)


@intermediate()
def main_vertical(calc: Calculation) -> str:
    """This is the name of the vertical that settles most under the fill."""
    names = list(calc[verticals])
    if calc[is_uniform]:
        return names[len(names) // 2]
    with calc.choosing():
        return max(names, key=lambda name: round(float(finals(calc.at(VERTICAL, name), None).sum()), 9))


@intermediate(VERTICAL)
def vertical(calc: Calculation) -> Vertical:
    """This is the vertical that the calculation is at, or else the main one."""
    position = calc.position(VERTICAL)
    if position is None:
        position = as_designed(calc, main_vertical)
    x = position if isinstance(position, float) else calc[verticals].get(str(position))
    if x is None:
        raise MissingError(ABSENT)
    profile = calc[cross_section].profile(x)
    sublayers = profile.between(0, profile.depth, [reach.depth_at(x) for reach in calc[reaches]])
    stiffening = [effect for effect in calc[stiffenings] if effect.reach.depth_at(x)]
    transfers = [effect for effect in calc[load_transfers] if effect.reach.depth_at(x)]
    deepest = max(transfers, key=lambda effect: effect.reach.depth_at(x), default=None)
    tips = max((effect.reach.depth_at(x) for effect in stiffening), default=0.0)
    return Vertical(x, profile, sublayers, stiffening, deepest, tips)


def elastic_stress(
    model: CrossSection, x: Array | float, depth: Array, height: float | None, extra: float, buoyant: bool
) -> Array:
    """Return the elastic stress from the fill alone. `extra` is the net weight of sunk fill, spread like the rest.

    A stage below the road's level has its share of that weight. If `buoyant`, fill under standing water weighs less.
    """
    added = model.fill_stress(height, x, depth, buoyant) + model.excavation_stress(x, depth)
    if not extra:
        return added
    # It is made up with soil, whatever the fill's zones are made of.
    soil = model.natural
    share = extra / max(float(soil.weight_at(stage).ys.max()) for stage in (height, None))
    return added + share * soil.fill_stress(height, x, depth)


def fill_stress(calc: Calculation, height: float | None, extra: float = 0.0, buoyant: bool = False) -> Stress:
    """Return that stress on this vertical."""
    model, x = calc[cross_section], calc[vertical].x
    return lambda depth: elastic_stress(model, x, depth, height, extra, buoyant)


def stress_under(calc: Calculation, height: float | None, extra: float = 0.0, suction: float = 0.0) -> Stress:
    """Return the stress from the fill as the treatments pass it down. A suction counts as a load within its reach."""
    here = calc[vertical]
    if here.load_transfer:
        load = here.load_transfer.stress(calc, here.x, height, extra)
    else:
        load = fill_stress(calc, height, extra)
    if not suction:
        return load
    reach = max((effect.reach.depth_at(here.x) for effect in calc[suctions]), default=0.0)
    return lambda depth: load(depth) + suction * (depth < reach)


@intermediate(VERTICAL)
def known_grids(calc: Calculation) -> dict[int, CompressionGrid]:
    """This holds the grid of each sublayer whose stiffness is known, by its index.

    Each is fine enough for the road, and for any higher stage.
    """
    here = calc[vertical]
    heights = dict.fromkeys([None, calc[cross_section].highest_stage.height])
    loads = [stress_under(calc, height) for height in heights]
    return {
        index: CompressionGrid.converged(here.profile, sublayer, loads)
        for index, sublayer in enumerate(here.sublayers)
        if not any(lacking_stiffness(here.profile, sublayer))
    }


@intermediate(VERTICAL)
def treated_parts(calc: Calculation) -> list[CompressionGrid]:
    """These are the grids of the stiffened sublayers."""
    here = calc[vertical]
    require_stiffness(here.profile, here.treated)
    return [calc[known_grids][index] for index in range(len(here.treated))]


@intermediate(VERTICAL)
def natural_parts(calc: Calculation) -> list[CompressionGrid]:
    """These are the grids of the sublayers that are not stiffened."""
    here = calc[vertical]
    require_stiffness(here.profile, here.natural)
    return [calc[known_grids][index] for index in range(len(here.treated), len(here.sublayers))]


def stiffened_settlements(calc: Calculation, load: Stress) -> list[float]:
    """Return the settlement of each treated sublayer. A layer's soil has one modulus, which the effects raise."""
    here, grids = calc[vertical], calc[treated_parts]
    summed_stresses = np.array([load(grid.depth) @ grid.thickness for grid in grids])
    untreated = settlements(grids, load)
    numbers = np.array([sublayer.number for sublayer in here.treated])
    settled = []
    for sublayer, summed_stress in zip(here.treated, summed_stresses, strict=True):
        same_layer = numbers == sublayer.number
        modulus = sublayer.properties.constrained_modulus or 0.0
        if not modulus and untreated[same_layer].any():
            modulus = summed_stresses[same_layer].sum() / untreated[same_layer].sum()
        for effect in here.stiffenings:
            if effect.reach.includes(here.x, sublayer):
                modulus = effect.modulus(modulus)
        settled.append(summed_stress / (modulus or np.inf))
    return settled


def finals_under(calc: Calculation, load: Stress) -> Array:
    """Return the final primary settlement of each sublayer under any added stress."""
    rests_on(calc, treated_parts, natural_parts)
    return np.array([*stiffened_settlements(calc, load), *settlements(calc[natural_parts], load)])


def finals(calc: Calculation, height: float | None, extra: float = 0.0, suction: float = 0.0) -> Array:
    """Return the final primary settlement of each sublayer under the fill at that height."""
    rests_on(calc, treated_parts, natural_parts)
    return finals_under(calc, stress_under(calc, height, extra, suction))
