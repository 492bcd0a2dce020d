"""What one pile can carry: across a slip surface as a rigid-plastic beam, and along its axis."""

from math import pi

import numpy as np

from kokoh.schemas.lines import Array

_FLOW_FACTOR = 9.0
"""Clay flows round a pile at this many times s_u (Broms, 1964), and bears its base at the same."""
_WEDGE_GROWTH = 2.83
"""Near the surface a wedge rises instead, whose resistance grows by this many s_u for each diameter (Reese, 1958)."""
_PASSIVE_WIDTHS = 3.0
"""Soil with friction presses on a pile as Rankine's passive pressure does on this many diameters (Broms, 1964)."""
_SHEARS_TRIED = np.linspace(0, 1, 65) ** 3
"""These shares of the greatest possible shear are tried. A slender pile's lies far below that, so they crowd there."""


def section_modulus(diameter: float, bore: float) -> float:
    """Return the elastic section modulus of a round pile, whose `bore` is 0 if it is solid."""
    return pi * (diameter**4 - bore**4) / (32 * diameter)


def limiting_pressure(
    depth: Array, cohesion: Array, friction: Array, effective_stress: Array, diameter: float, spacing: float
) -> Array:
    """Return the most that the soil can press on each metre of a pile. `friction` is tan φ, and is 0 in undrained soil.

    It is never more than the passive less the active pressure on a continuous wall, over the pile's spacing.
    """
    root_passive = friction + np.hypot(1.0, friction)
    passive = root_passive**2 * effective_stress + 2 * cohesion * root_passive
    active = effective_stress / root_passive**2 - 2 * cohesion / root_passive
    wedge = 2 * cohesion + effective_stress + _WEDGE_GROWTH * cohesion * depth / diameter
    on_pile = np.where(friction > 0, _PASSIVE_WIDTHS * passive, np.minimum(_FLOW_FACTOR * cohesion, wedge))
    return np.minimum(on_pile * diameter, (passive - active) * spacing)


def shear_by_depth(depths: Array, pressures: Array, moment_capacity: float) -> Array:
    """Return the greatest shear at each depth that pressures within those limits can hold, with both ends free.

    This is the solution of a linear program. On each side of the depth, the full pressure acts until it has taken the
    shear off. The bending moment is then at its peak, and the rest of that side can take it off again only up to the
    couple of its own pressures. So a shear can be held if the two sides can meet at one moment at that depth.
    """
    steps = np.diff(depths)
    # The floor keeps the force rising strictly, so that its moment is a function of it.
    forces = np.maximum((pressures[1:] + pressures[:-1]) / 2 * steps, 1e-9)
    force = np.append(0.0, forces.cumsum())
    first_moment = np.append(0.0, (forces * (depths[:-1] + steps / 2)).cumsum())

    def moment_at(summed_force: Array | float) -> Array:
        """Return the moment about the head of the pressure from the head down to where it sums to that force."""
        step = np.clip(np.searchsorted(force, summed_force) - 1, 0, len(steps) - 1)
        within = summed_force - force[step]
        return np.asarray(first_moment[step] + within * (depths[step] + within / forces[step] * steps[step] / 2))

    def couple(start: Array | float, end: Array | float) -> Array:
        return np.minimum(moment_at(end) - 2 * moment_at(np.add(start, end) / 2) + moment_at(start), moment_capacity)

    depth, here, total = depths[:, None], force[:, None], force[-1]
    shear = np.minimum(here, total - here) * _SHEARS_TRIED
    below = moment_at(here + shear) - moment_at(here) - shear * depth - couple(here + shear, total)
    above = shear * depth - moment_at(here) + moment_at(here - shear) - couple(0.0, here - shear)
    excess = np.maximum(below + above, np.maximum(below, above) - moment_capacity)
    return np.array(
        [np.interp(0.0, np.maximum.accumulate(row), tried) for row, tried in zip(excess, shear, strict=True)]
    )


def adhesion(strength: float) -> float:
    """Return the friction of clay on a shaft: s_u up to 25 kPa, falling to half of it from 75 kPa (API RP 2A)."""
    return strength * float(np.interp(strength, (25.0, 75.0), (1.0, 0.5)))


def base_resistance_in_clay(strength: float) -> float:
    """Return the pressure that clay bears under a pile's base."""
    return _FLOW_FACTOR * strength


def shaft_friction_in_sand(blows: float) -> float:
    """Return the friction on a driven pile's shaft, in kPa (Meyerhof, 1976)."""
    return 2 * blows


def base_resistance_in_sand(blows: float, embedment: float, diameter: float) -> float:
    """Return the pressure under a driven pile's base, in kPa, by its embedment in that sand (Meyerhof, 1976)."""
    return min(40 * blows * embedment / diameter, 400 * blows)
