"""Finds the ratios by which a layer's parameters are held against each other, at its middle under the road."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import constant
from kokoh.calc.inputs import default_of
from kokoh.calc.mechanics import elasticity
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.profile import Profile, Sublayer
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.settlement.compression import CompressionGrid, is_compressible, require_stiffness
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, intermediate
from kokoh.calc.tracing.expression import Expr, MissingError, traced
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.lines import LENGTH_TOLERANCE, Array
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_SECONDS_A_DAY = 86_400
_LEAST_THICKNESS = 10 * LENGTH_TOLERANCE
"""A layer that is thinner than this has pinched out."""
_LEAST_STRESS = LENGTH_TOLERANCE
"""An added stress of at least this many kPa keeps a ratio defined where the fill adds none."""
_MIDDLE = Text("At the middle of the layer, at x = {x} m", "Di tengah lapisan, pada x = {x} m")
_SUMMED = Text(
    "The layer's final settlement over the Δσ summed through it, at x = {x} m",
    "Penurunan akhir lapisan dibagi jumlah Δσ sepanjang tebalnya, pada x = {x} m",
)
_SAME_STRAIN = Text(
    "That which gives the strain of the modulus, at the middle of the layer",
    "Nilai yang memberi regangan sama dengan modulusnya, di tengah lapisan",
)

ratios = ValueGroup("ratios", per=(LAYER,))
loaded = ValueGroup("ratios", has_fill, (LAYER,))


@dataclass(frozen=True)
class _LayerVertical:
    """The vertical on which a layer's ratios are taken."""

    x: float
    profile: Profile
    layer: Sublayer

    @property
    def middle(self) -> Array:
        """The depth of the layer's middle is an array of one, since that is what stresses are computed for."""
        return np.array([self.layer.middle])


@intermediate(LAYER)
def layer_vertical(calc: Calculation) -> _LayerVertical:
    """Return where the layer is thickest under the road or, if it is not there, anywhere."""
    model = calc[cross_section].natural
    if calc.number(LAYER) > len(model.layers):
        raise MissingError(ABSENT)
    layer = model.layers[calc.number(LAYER) - 1]
    start, end = model.shape.crest
    under_road = np.array([(start + end) / 2, start, end])
    for xs in (under_road, layer.thickness.xs):
        thicknesses = layer.thickness(xs).round(6)
        if thicknesses.max() > _LEAST_THICKNESS:
            x = float(xs[thicknesses.argmax()])
            profile = model.profile(x)
            sublayer = next(sublayer for sublayer in profile.sublayers if sublayer.number == layer.number)
            return _LayerVertical(x, profile, sublayer)
    raise MissingError(ABSENT)


@ratios.number("s_u,m", "kPa", "Undrained strength at mid-layer", "Kuat geser di tengah lapisan", RULING)
def mid_strength(calc: Calculation) -> Derivation | None:
    vertical = calc[layer_vertical]
    layer = vertical.layer
    if not layer.is_undrained:
        return None
    return Derivation(layer.cohesion(layer.middle), _MIDDLE.format(x=vertical.x))


@ratios.number("σ′_p,m", "kPa", "Preconsolidation at mid-layer", "Tekanan prakonsolidasi di tengah lapisan", RULING)
def mid_preconsolidation(calc: Calculation) -> Derivation:
    vertical = calc[layer_vertical]
    pressure = vertical.profile.preconsolidation(vertical.layer.properties, vertical.middle)[0]
    return Derivation(float(pressure), _MIDDLE.format(x=vertical.x))


@ratios.number("(s_u/σ′_p)", "", "Strength over preconsolidation", "Kuat geser dibagi tekanan prakonsolidasi", RULING)
def strength_ratio(calc: Calculation) -> Expr:
    return calc[mid_strength] / calc[mid_preconsolidation]


@loaded.number("CR", "", "Compression ratio", "Rasio kompresi", TERZAGHI)
def compression_ratio(calc: Calculation) -> Expr | Derivation | None:
    """A layer that gives a modulus in place of C_c has the ratio that strains it as much under the fill."""
    vertical = calc[layer_vertical]
    if vertical.layer.properties.compression_index:
        return calc[given.compression_index] / (1 + calc[given.void_ratio])
    present_stress = float(vertical.profile.effective_stress(vertical.middle)[0])
    if not is_compressible(vertical.layer) or present_stress <= 0:
        return None
    added_stress = max(float(calc[cross_section].fill_stress(None, vertical.x, vertical.middle)[0]), _LEAST_STRESS)
    strain = added_stress / calc[given.constrained_modulus].value
    return Derivation(strain / float(np.log10(1 + added_stress / present_stress)), _SAME_STRAIN)


@ValueGroup("creep ratio", per=(LAYER,)).number(
    "C_αε", "", "Creep strain a log cycle", "Regangan rangkak per siklus log", RULING
)
def creep_ratio(calc: Calculation) -> Expr | None:
    """A creep index of 0 needs no void ratio."""
    index = calc[given.secondary_compression_index]
    if not index.is_known:
        return None
    if index.value == 0:
        return index
    return index / (1 + calc[given.void_ratio])


@loaded.number("(C_α/C_c)", "", "Creep over compression", "Rasio indeks rangkak terhadap indeks kompresi", RULING)
def creep_share(calc: Calculation) -> Expr:
    return calc[creep_ratio] / calc[compression_ratio]


@ValueGroup("compressibility", has_fill, (LAYER,)).number(
    "m_v", "1/kPa", "Compressibility", "Kompresibilitas", TERZAGHI
)
def compressibility(calc: Calculation) -> Derivation:
    vertical = calc[layer_vertical]
    model = calc[cross_section]
    require_stiffness(vertical.profile, [vertical.layer])

    def load(depth: Array) -> Array:
        return np.maximum(model.fill_stress(None, vertical.x, depth), _LEAST_STRESS)

    grid = CompressionGrid.converged(vertical.profile, vertical.layer, [load])
    added_stress = load(grid.depth)
    return Derivation(
        grid.settlement(added_stress) / float(added_stress @ grid.thickness), _SUMMED.format(x=vertical.x)
    )


@default_of(given.poisson_ratio, RULING)
def _usual_poisson_ratio(calc: Calculation) -> Derivation:
    return constant(calc, "poisson_ratio")


@default_of(given.constrained_modulus, "Hooke", is_derived=True)
def _modulus_by_elasticity(calc: Calculation) -> Expr | None:
    """A layer that gives C_c compresses by that, whatever its Young's modulus."""
    if not calc.has(given.youngs_modulus) or calc.has(given.compression_index):
        return None
    return traced(elasticity.constrained_modulus, calc[given.youngs_modulus], calc[given.poisson_ratio])


@default_of(given.cv, TERZAGHI, is_derived=True)
def _cv_from_permeability(calc: Calculation) -> Expr | None:
    """Return c_v = k_v/(γ_w·m_v), with k_v turned from m/s into m/year."""
    if not calc[given.kv].is_known:
        return None
    conductivity = calc[given.kv] * (_SECONDS_A_DAY * DAYS_A_YEAR) / GAMMA_W
    if calc[given.compression_index].is_known:
        return conductivity / calc[compressibility]
    return conductivity * calc[given.constrained_modulus]
