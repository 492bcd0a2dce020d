"""Ratios by which a layer's parameters are held against each other. They are taken at its middle, under the road."""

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
class _Place:
    x: float
    profile: Profile
    stratum: Sublayer

    @property
    def middle(self) -> Array:
        return np.array([self.stratum.middle])


@intermediate(LAYER)
def _place(calc: Calculation) -> _Place:
    """Where the layer is thickest under the road or, if it is not there, anywhere."""
    model = calc[cross_section].natural
    for bed in model.layers[calc.number(LAYER) - 1 :][:1]:
        start, end = model.shape.crest
        for xs in (np.array([(start + end) / 2, start, end]), bed.thickness.xs):
            if (thickness := bed.thickness(xs).round(6)).max() > 10 * LENGTH_TOLERANCE:
                profile = model.profile(x := float(xs[thickness.argmax()]))
                return _Place(x, profile, next(one for one in profile.sublayers if one.number == bed.number))
    raise MissingError(ABSENT)


@ratios.number("s_u,m", "kPa", "Undrained strength at mid-layer", "Kuat geser di tengah lapisan", RULING)
def mid_strength(calc: Calculation) -> Derivation | None:
    own = calc[_place].stratum
    return Derivation(own.cohesion(own.middle), _MIDDLE.format(x=calc[_place].x)) if own.is_undrained else None


@ratios.number("σ′_p,m", "kPa", "Preconsolidation at mid-layer", "Tekanan prakonsolidasi di tengah lapisan", RULING)
def mid_preconsolidation(calc: Calculation) -> Derivation:
    own = calc[_place]
    return Derivation(
        float(own.profile.preconsolidation(own.stratum.properties, own.middle)[0]), _MIDDLE.format(x=own.x)
    )


@ratios.number("(s_u/σ′_p)", "", "Strength over preconsolidation", "Kuat geser dibagi tekanan prakonsolidasi", RULING)
def strength_ratio(calc: Calculation) -> Expr:
    return calc[mid_strength] / calc[mid_preconsolidation]


@loaded.number("CR", "", "Compression ratio", "Rasio kompresi", TERZAGHI)
def compression_ratio(calc: Calculation) -> Expr | Derivation | None:
    own = calc[_place]
    if own.stratum.properties.compression_index:
        return calc[given.compression_index] / (1 + calc[given.void_ratio])
    present = float(own.profile.effective_stress(own.middle)[0])
    if not is_compressible(own.stratum) or present <= 0:
        return None
    added = max(float(calc[cross_section].fill_stress(None, own.x, own.middle)[0]), LENGTH_TOLERANCE)
    return Derivation(
        added / calc[given.constrained_modulus].value / float(np.log10(1 + added / present)), _SAME_STRAIN
    )


@ValueGroup("creep ratio", per=(LAYER,)).number(
    "C_αε", "", "Creep strain a log cycle", "Regangan rangkak per siklus log", RULING
)
def creep_ratio(calc: Calculation) -> Expr | None:
    if not calc.has(given.secondary_compression_index):
        return None
    index = calc[given.secondary_compression_index]
    return index / (1 + calc[given.void_ratio]) if index.value else index


@loaded.number("(C_α/C_c)", "", "Creep over compression", "Rasio indeks rangkak terhadap indeks kompresi", RULING)
def creep_share(calc: Calculation) -> Expr:
    return calc[creep_ratio] / calc[compression_ratio]


@ValueGroup("compressibility", has_fill, (LAYER,)).number(
    "m_v", "1/kPa", "Compressibility", "Kompresibilitas", TERZAGHI
)
def compressibility(calc: Calculation) -> Derivation:
    own, model = calc[_place], calc[cross_section]
    require_stiffness(own.profile, [own.stratum])

    def load(depth: Array) -> Array:
        return np.maximum(model.fill_stress(None, own.x, depth), LENGTH_TOLERANCE)

    parts = CompressionGrid.converged(own.profile, own.stratum, [load])
    added = load(parts.depth)
    return Derivation(parts.settlement(added) / float(added @ parts.thickness), _SUMMED.format(x=own.x))


@default_of(given.poisson_ratio, RULING)
def _usual_poisson_ratio(calc: Calculation) -> Derivation:
    return constant(calc, "poisson_ratio")


@default_of(given.constrained_modulus, "Hooke", is_derived=True)
def _modulus_by_elasticity(calc: Calculation) -> Expr | None:
    if not calc.has(given.youngs_modulus) or calc.has(given.compression_index):
        return None
    return traced(elasticity.constrained_modulus, calc[given.youngs_modulus], calc[given.poisson_ratio])


@default_of(given.cv, TERZAGHI, is_derived=True)
def _cv_from_permeability(calc: Calculation) -> Expr | None:
    if not calc.has(given.kv):
        return None
    flow = calc[given.kv] * (86_400 * DAYS_A_YEAR) / GAMMA_W
    return flow / calc[compressibility] if calc.has(given.compression_index) else flow * calc[given.constrained_modulus]
