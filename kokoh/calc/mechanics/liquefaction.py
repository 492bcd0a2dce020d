"""Triggering of liquefaction, by Boulanger and Idriss (2014)."""

from enum import Enum

import numpy as np

ATMOSPHERE = 101.325
"""Atmospheric pressure, in kPa."""
_ITERATIONS = 30
_GREATEST_C_N = 1.7


class Sounding(Enum):
    """The test that measured the soil's resistance. The curves end at its value, as clean sand."""

    SPT = 37.5
    CONE = 211.0


def clean_sand_resistance(sounding: Sounding, reading: float, fines: float, effective_stress: float) -> float:
    """Return (N_1)60cs from N_60, or q_c1Ncs from q_c in kPa. The correction for stress depends on its own result."""
    resistance: float = sounding.value
    for _ in range(_ITERATIONS):
        if sounding is Sounding.SPT:
            exponent = 0.784 - 0.0768 * resistance**0.5
            normalised = min((ATMOSPHERE / effective_stress) ** exponent, _GREATEST_C_N) * reading
            for_fines = np.exp(1.63 + 9.7 / (fines + 0.01) - (15.7 / (fines + 0.01)) ** 2)
        else:
            exponent = 1.338 - 0.249 * max(resistance, 21) ** 0.264
            normalised = min((ATMOSPHERE / effective_stress) ** exponent, _GREATEST_C_N) * reading / ATMOSPHERE
            for_fines = (11.9 + normalised / 14.6) * np.exp(1.63 - 9.7 / (fines + 2) - (15.7 / (fines + 2)) ** 2)
        resistance = min(normalised + for_fines, sounding.value)
    return float(resistance)


def cyclic_resistance_ratio(sounding: Sounding, resistance: float) -> float:
    """Return CRR for a magnitude of 7.5 and an effective stress of one atmosphere."""
    a, b, c, d = {Sounding.SPT: (14.1, 126, 23.6, 25.4), Sounding.CONE: (113, 1000, 140, 137)}[sounding]
    return np.exp(resistance / a + (resistance / b) ** 2 - (resistance / c) ** 3 + (resistance / d) ** 4 - 2.8)


def magnitude_scaling_factor(sounding: Sounding, resistance: float, magnitude: float) -> float:
    """Return MSF, which grows with the density of the soil."""
    scale, exponent = {Sounding.SPT: (31.5, 2), Sounding.CONE: (180, 3)}[sounding]
    greatest = np.minimum(1.09 + (resistance / scale) ** exponent, 2.2)
    return 1 + (greatest - 1) * (8.64 / np.exp(magnitude / 4) - 1.325)


def overburden_factor(sounding: Sounding, resistance: float, effective_stress: float) -> float:
    """Return K_σ."""
    if sounding is Sounding.SPT:
        coefficient = 1 / (18.9 - 2.55 * np.sqrt(resistance))
    else:
        coefficient = 1 / (37.3 - 8.27 * resistance**0.264)
    return np.minimum(1 - np.minimum(coefficient, 0.3) * np.log(effective_stress / ATMOSPHERE), 1.1)


def stress_reduction(depth: float, magnitude: float) -> float:
    """Return r_d, by which the shear stress in flexible ground is less than in a rigid column."""
    beta = 0.106 + 0.118 * np.sin(depth / 11.28 + 5.142)
    return np.exp(beta * magnitude - 1.012 - 1.126 * np.sin(depth / 11.73 + 5.133))
