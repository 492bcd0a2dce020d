"""Lateral earth pressure on a vertical plane, by Rankine, and in an earthquake by Mononobe and Okabe."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise

import numpy as np

from kokoh.schemas.rows import PressureRow

Ends = tuple[float, float]
"""A figure at the top of a depth interval and at its bottom."""


class State(IntEnum):
    """The limit state of the soil. Its value is the sign with which cohesion enters the pressure."""

    ACTIVE = -1
    PASSIVE = 1


def mobilised_friction_angle(friction_angle: float, safety_factor: float) -> float:
    """Return the angle whose tangent is tan φ′ divided by the factor of safety."""
    return np.degrees(np.arctan(np.tan(np.radians(friction_angle)) / safety_factor))


def active_coefficient(friction_angle: float) -> float:
    """Return Rankine's K_a."""
    return np.tan(np.radians(45 - friction_angle / 2)) ** 2


def sloping_active_coefficient(friction_angle: float, backslope: float) -> float:
    """Return Rankine's K_a behind rising ground. The thrust is parallel to that ground."""
    cosine = np.cos(np.radians(backslope))
    root = np.sqrt(np.maximum(cosine**2 - np.cos(np.radians(friction_angle)) ** 2, 0.0))
    return cosine * (cosine - root) / (cosine + root)


def seismic_active_coefficient(friction_angle: float, backslope: float, seismic_angle: float) -> float:
    """Return K_AE of Mononobe and Okabe on a vertical plane, with the thrust parallel to the ground as in Rankine's."""
    phi, beta, theta = np.radians(friction_angle), np.radians(backslope), np.radians(seismic_angle)
    steepness = np.maximum(np.sin(phi - theta - beta), 0.0)
    root = np.sqrt(np.sin(phi + beta) * steepness / (np.cos(beta + theta) * np.cos(beta)))
    return np.cos(phi - theta) ** 2 / (np.cos(theta) * np.cos(beta + theta) * (1 + root) ** 2)


def passive_coefficient(friction_angle: float) -> float:
    """Return Rankine's K_p."""
    return np.tan(np.radians(45 + friction_angle / 2)) ** 2


def seismic_passive_coefficient(friction_angle: float, seismic_angle: float) -> float:
    """Return K_PE of Mononobe and Okabe on a smooth vertical plane under level ground, or 0 where that slides."""
    if seismic_angle >= friction_angle:
        return 0.0
    phi, theta = np.radians(friction_angle), np.radians(seismic_angle)
    root = np.sqrt(np.sin(phi) * np.sin(phi - theta) / np.cos(theta))
    return (np.cos(phi - theta) / (np.cos(theta) * (1 - root))) ** 2


def at_rest_coefficient(friction_angle: float) -> float:
    """Return Jaky's K_0 of normally consolidated soil."""
    return 1 - np.sin(np.radians(friction_angle))


@dataclass(frozen=True)
class Interval:
    """A depth interval behind a wall, over which stress, pore pressure and cohesion are linear."""

    depths: Ends
    vertical_stresses: Ends
    pore_pressures: Ends
    cohesions: Ends
    coefficient: float


def pressures(interval: Interval, state: State, base_depth: float) -> Iterator[PressureRow]:
    """Yield the total pressure p = K·(σ_v − u) ± 2·c·√K + u on an interval, with its force and its arm above the base.

    Soil cannot pull on the wall, so p is at least u. Where that limit begins inside the interval, there are two rows.
    """
    stress, pore_pressure, cohesion = map(
        np.array, (interval.vertical_stresses, interval.pore_pressures, interval.cohesions)
    )
    effective = interval.coefficient * (stress - pore_pressure) + state * 2 * cohesion * np.sqrt(interval.coefficient)
    cuts = [0.0, 1.0]
    if effective[0] * effective[1] < -1e-9:
        cuts.insert(1, effective[0] / (effective[0] - effective[1]))
    for shares in pairwise(cuts):
        z, c, sigma, u, net = (
            np.interp(shares, (0, 1), ends) for ends in (interval.depths, cohesion, stress, pore_pressure, effective)
        )
        p = np.maximum(net, 0.0) + u
        height = z[1] - z[0]
        centroid_share = 0.5
        if p.sum() > 0:
            centroid_share = (2 * p[0] + p[1]) / (3 * p.sum())
        yield PressureRow(
            top=z[0],
            bottom=z[1],
            coefficient=interval.coefficient,
            top_cohesion=c[0],
            bottom_cohesion=c[1],
            top_stress=sigma[0],
            bottom_stress=sigma[1],
            top_pore_pressure=u[0],
            bottom_pore_pressure=u[1],
            top_pressure=p[0],
            bottom_pressure=p[1],
            force=p.mean() * height,
            arm=base_depth - z[1] + centroid_share * height,
        )
