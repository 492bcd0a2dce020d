"""Turns the inputs of each layer, and of the fill, into the constants that the finite elements take."""

from math import log
from typing import NamedTuple

import numpy as np

from kokoh.calc.design import parameter
from kokoh.calc.section.built import cross_section
from kokoh.calc.section.model import SectionLayer
from kokoh.calc.section.profile import FINE_SOILS
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.units import DAYS_A_YEAR


class Constants(NamedTuple):
    """The constants of one material. `soil.Soil` describes the first four."""

    modulus: float
    shear_share: float
    virgin: float = 0.0
    reloading: float = 0.0
    at_rest: float = 0.0
    """This is K_0. Fill has none, since it starts with no stress."""
    ch: float = 0.0
    cv: float = 0.0
    """Both coefficients of consolidation are in m² a day."""


def fill_constants(calc: Calculation) -> Constants:
    """Return the constants of the fill, which is elastic and drains at once."""
    fill = calc[cross_section].embankment.fill
    return _elastic(calc, fill.youngs_modulus or parameter(calc, "element_stiffness")["fill"], fill.poisson_ratio)


def layer_constants(calc: Calculation, layer: SectionLayer) -> Constants:
    """Return the constants of a layer. Fine soil must have its own stiffness and its c_v."""
    soil = layer.properties
    usual_moduli = parameter(calc, "element_stiffness")
    usual = parameter(calc, "element_soil")
    usual_modulus = usual_moduli["rock" if soil.soil == "rock" else "sand"]
    elastic = _elastic(calc, soil.youngs_modulus or usual_modulus, soil.poisson_ratio)
    modulus = elastic.modulus
    if not soil.youngs_modulus and soil.constrained_modulus:
        modulus = soil.constrained_modulus
    if soil.soil in FINE_SOILS:
        _require_consolidation(layer)
    virgin = (soil.compression_index or 0.0) / (1 + (soil.void_ratio or 0.0)) / log(10)
    recompression_ratio = usual["recompression"]
    if soil.recompression_index and soil.compression_index:
        recompression_ratio = soil.recompression_index / soil.compression_index
    at_rest = usual["at_rest"]
    if soil.friction_angle:
        at_rest = 1 - np.sin(np.radians(soil.friction_angle))
    return Constants(
        modulus=modulus,
        shear_share=elastic.shear_share,
        virgin=virgin,
        reloading=virgin * recompression_ratio,
        at_rest=at_rest,
        ch=(soil.ch or soil.cv or 0.0) / DAYS_A_YEAR,
        cv=(soil.cv or 0.0) / DAYS_A_YEAR,
    )


def _elastic(calc: Calculation, youngs_modulus: float, poisson_ratio: float | None) -> Constants:
    nu = parameter(calc, "poisson_ratio") if poisson_ratio is None else poisson_ratio
    constrained_modulus = youngs_modulus * (1 - nu) / ((1 + nu) * (1 - 2 * nu))
    return Constants(constrained_modulus, shear_share=(1 - 2 * nu) / (2 - 2 * nu))


def _require_consolidation(layer: SectionLayer) -> None:
    soil = layer.properties
    fields = []
    if soil.cv is None:
        fields.append("cv")
    if not soil.constrained_modulus and not soil.compression_index:
        fields.append("constrained_modulus")
    if fields:
        raise MissingError(*(Missing((f"{layer.path}.{field}",)) for field in fields))
