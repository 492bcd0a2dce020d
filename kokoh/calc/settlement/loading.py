"""The verticals under the road, and what each piece of ground on one finally settles under any stage of the fill."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil

import numpy as np

from kokoh.calc.axes import VERTICAL
from kokoh.calc.effects import LoadTransfer, Stiffening, Stress
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.section.treated import load_transfers, reaches, stiffenings, suctions
from kokoh.calc.settlement.compression import CompressionGrid, require_stiffness, settlements
from kokoh.calc.tracing.calculation import Calculation, as_designed, intermediate, rests_on
from kokoh.calc.tracing.expression import MissingError
from kokoh.calc.tracing.values import ABSENT
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array

_FARTHEST_APART = 2.0


@dataclass(frozen=True)
class Vertical:
    x: float
    profile: Profile
    pieces: list[Sublayer]
    """The layers, cut where each effect ends."""
    stiffenings: list[Stiffening]
    load_transfer: LoadTransfer | None
    """The deepest, where there are several."""
    tips: float
    """The depth to which the ground is stiffened."""

    @property
    def treated(self) -> list[Sublayer]:
        return [piece for piece in self.pieces if piece.bottom <= self.tips + LENGTH_TOLERANCE]

    @property
    def natural(self) -> list[Sublayer]:
        return self.pieces[len(self.treated) :]


@intermediate()
def verticals(calc: Calculation) -> dict[str, float]:
    """The x of each by its name: at the road's edges and middle, and evenly between."""
    model = calc[cross_section]
    road = [span for span in model.road if not model.shape.is_verge(span)] or model.road
    start, end = road[0][0], road[-1][1]
    xs = np.linspace(start, end, 2 * ceil((end - start) / (2 * _FARTHEST_APART) - LENGTH_TOLERANCE) + 1)
    return {f"x{number}": x for number, x in enumerate(xs.round(9).tolist(), 1)}


@intermediate()
def is_uniform(calc: Calculation) -> bool:
    """A symmetric fill on level layers, treated alike under all the road. Its centreline stands for it."""
    model, xs = calc[cross_section], list(calc[verticals].values())
    zones = calc[reaches]
    is_alike = all(zone.depth_at(xs[0]) == zone.depth_at(xs[-1]) > 0 for zone in zones)
    weight, middle = model.weight_at(None), xs[len(xs) // 2]
    lines = (weight, *([model.excavation_weight, model.excavation.floor] if model.excavation else []))
    # In a sunken median, or over a zone or a pit that is narrower than the road, the centreline is not the worst.
    is_even = model is model.natural or all(np.ptp(line(np.array(xs))) < 0.01 for line in lines)
    is_heaviest = weight(middle) > weight.between(xs[0], xs[-1]).ys.max() - 0.01
    is_mirrored = all(line.is_near(line.mirrored(middle)) for line in lines)
    return bool(model.is_level and is_alike and is_even and is_heaviest and is_mirrored)


@intermediate()
def main_vertical(calc: Calculation) -> str:
    """The one that settles most."""
    names = list(calc[verticals])
    if calc[is_uniform]:
        return names[len(names) // 2]
    with calc.choosing():
        return max(names, key=lambda name: round(float(finals(calc.at(VERTICAL, name), None).sum()), 9))


@intermediate(VERTICAL)
def vertical(calc: Calculation) -> Vertical:
    at = calc.position(VERTICAL)
    x = at if isinstance(at, float) else calc[verticals].get(str(at or as_designed(calc, main_vertical)))
    if x is None:
        raise MissingError(ABSENT)
    profile = calc[cross_section].profile(x)
    pieces = profile.between(0, profile.depth, [reach.depth_at(x) for reach in calc[reaches]])
    stiffening = [effect for effect in calc[stiffenings] if effect.reach.depth_at(x)]
    transfers = [effect for effect in calc[load_transfers] if effect.reach.depth_at(x)]
    deepest = max(transfers, key=lambda effect: effect.reach.depth_at(x), default=None)
    tips = max((effect.reach.depth_at(x) for effect in stiffening), default=0.0)
    return Vertical(x, profile, pieces, stiffening, deepest, tips)


def fill_stress(calc: Calculation, height: float | None, extra: float = 0.0) -> Stress:
    """From the fill alone. `extra` is the net weight of fill that has sunk, and is spread like the rest."""
    model, x = calc[cross_section], calc[vertical].x
    # It is topped up with soil, whatever the fill's zones are made of.
    soil = model.natural
    share = extra / max(float(soil.weight_at(stage).ys.max()) for stage in (height, None))

    def stress(depth: Array) -> Array:
        own = model.fill_stress(height, x, depth)
        sunk = soil.fill_stress(height, x, depth) if model.zones and share else own
        return own + share * sunk + model.excavation_stress(x, depth)

    return stress


def stress_under(calc: Calculation, height: float | None, extra: float = 0.0, suction: float = 0.0) -> Stress:
    here = calc[vertical]
    load = (
        transfer.stress(calc, here.x, height, extra)
        if (transfer := here.load_transfer)
        else fill_stress(calc, height, extra)
    )
    if not suction:
        return load
    reach = max((effect.reach.depth_at(here.x) for effect in calc[suctions]), default=0.0)
    return lambda depth: load(depth) + suction * (depth < reach)


def cut_up(
    calc: Calculation, pieces: list[Sublayer], under: Callable[[Calculation, float | None], Stress]
) -> list[CompressionGrid]:
    """Finely enough for the road, and for any higher stage."""
    model, profile = calc[cross_section], calc[vertical].profile
    require_stiffness(profile, pieces)
    loads = [under(calc, height) for height in dict.fromkeys([None, model.highest_stage.height])]
    return [CompressionGrid.converged(profile, piece, loads) for piece in pieces]


@intermediate(VERTICAL)
def treated_parts(calc: Calculation) -> list[CompressionGrid]:
    return cut_up(calc, calc[vertical].treated, stress_under)


@intermediate(VERTICAL)
def natural_parts(calc: Calculation) -> list[CompressionGrid]:
    return cut_up(calc, calc[vertical].natural, stress_under)


def _stiffened(calc: Calculation, load: Stress) -> list[float]:
    """The settlement of each treated piece. A layer's soil has one modulus, which the effects on the piece raise."""
    here, parts, settled = calc[vertical], calc[treated_parts], []
    summed = np.array([load(part.depth) @ part.thickness for part in parts])
    alone, numbers = settlements(parts, load), np.array([piece.number for piece in here.treated])
    for piece, stress in zip(here.treated, summed, strict=True):
        same_layer = numbers == piece.number
        secant = summed[same_layer].sum() / alone[same_layer].sum() if alone[same_layer].any() else 0.0
        modulus = piece.properties.constrained_modulus or secant
        for effect in here.stiffenings:
            if effect.reach.includes(here.x, piece):
                modulus = effect.modulus(modulus)
        settled.append(stress / modulus if modulus else 0.0)
    return settled


def finals(calc: Calculation, height: float | None, extra: float = 0.0, suction: float = 0.0) -> Array:
    """Primary settlement of each piece."""
    rests_on(calc, treated_parts, natural_parts)
    load = stress_under(calc, height, extra, suction)
    return np.array([*_stiffened(calc, load), *settlements(calc[natural_parts], load)])
