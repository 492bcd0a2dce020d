"""Ratios by which a layer's parameters are held against each other. They are taken at its middle, under the road."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import LAYER
from kokoh.calc.design import constant, default_of
from kokoh.calc.section.model import cross_section, has_fill
from kokoh.calc.section.profile import Profile, Stratum
from kokoh.calc.section.regions import WATER
from kokoh.calc.settlement.compression import Sublayers, is_compressible, require_stiffness
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.expression import Expr, GapError
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter
from kokoh.schemas.lines import HAIR, Array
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

ratios = Chapter("ratios", per=(LAYER,))
loaded = Chapter("ratios", has_fill, (LAYER,))


@dataclass(frozen=True)
class _Place:
    x: float
    profile: Profile
    stratum: Stratum

    @property
    def middle(self) -> Array:
        return np.array([self.stratum.middle])


@step(LAYER)
def _place(sheet: Sheet) -> _Place:
    """Where the layer is thickest under the road or, if it is not there, anywhere."""
    model = sheet[cross_section].natural
    for bed in model.beds[sheet.number(LAYER) - 1 :][:1]:
        start, end = model.shape.crest
        for xs in (np.array([(start + end) / 2, start, end]), bed.thickness.xs):
            if (thickness := bed.thickness(xs).round(6)).max() > 10 * HAIR:
                profile = model.profile(x := float(xs[thickness.argmax()]))
                return _Place(x, profile, next(one for one in profile.strata if one.number == bed.number))
    raise GapError(ABSENT)


@ratios.number("s_u,m", "kPa", "Undrained strength at mid-layer", "Kuat geser di tengah lapisan", RULING)
def mid_strength(sheet: Sheet) -> Worked | None:
    own = sheet[_place].stratum
    return Worked(own.cohesion(own.middle), _MIDDLE.format(x=sheet[_place].x)) if own.is_undrained else None


@ratios.number("σ′_p,m", "kPa", "Preconsolidation at mid-layer", "Tekanan prakonsolidasi di tengah lapisan", RULING)
def mid_preconsolidation(sheet: Sheet) -> Worked:
    own = sheet[_place]
    return Worked(float(own.profile.preconsolidation(own.stratum.layer, own.middle)[0]), _MIDDLE.format(x=own.x))


@ratios.number("(s_u/σ′_p)", "", "Strength over preconsolidation", "Kuat geser dibagi tekanan prakonsolidasi", RULING)
def strength_ratio(sheet: Sheet) -> Expr:
    return sheet[mid_strength] / sheet[mid_preconsolidation]


@loaded.number("CR", "", "Compression ratio", "Rasio kompresi", TERZAGHI)
def compression_ratio(sheet: Sheet) -> Expr | Worked | None:
    own = sheet[_place]
    if own.stratum.layer.compression_index:
        return sheet[given.compression_index] / (1 + sheet[given.void_ratio])
    present = float(own.profile.effective_stress(own.middle)[0])
    if not is_compressible(own.stratum) or present <= 0:
        return None
    added = max(float(sheet[cross_section].fill_stress(None, own.x, own.middle)[0]), HAIR)
    return Worked(added / sheet[given.constrained_modulus].value / float(np.log10(1 + added / present)), _SAME_STRAIN)


@Chapter("creep ratio", per=(LAYER,)).number(
    "C_αε", "", "Creep strain a log cycle", "Regangan rangkak per siklus log", RULING
)
def creep_ratio(sheet: Sheet) -> Expr | None:
    if not sheet.has(given.secondary_compression_index):
        return None
    index = sheet[given.secondary_compression_index]
    return index / (1 + sheet[given.void_ratio]) if index.value else index


@loaded.number("(C_α/C_c)", "", "Creep over compression", "Rasio indeks rangkak terhadap indeks kompresi", RULING)
def creep_share(sheet: Sheet) -> Expr:
    return sheet[creep_ratio] / sheet[compression_ratio]


@Chapter("compressibility", has_fill, (LAYER,)).number("m_v", "1/kPa", "Compressibility", "Kompresibilitas", TERZAGHI)
def compressibility(sheet: Sheet) -> Worked:
    own, model = sheet[_place], sheet[cross_section]
    require_stiffness(own.profile, [own.stratum])

    def load(depth: Array) -> Array:
        return np.maximum(model.fill_stress(None, own.x, depth), HAIR)

    parts = Sublayers.converged(own.profile, own.stratum, [load])
    added = load(parts.depth)
    return Worked(parts.settlement(added) / float(added @ parts.thickness), _SUMMED.format(x=own.x))


@default_of(given.poisson_ratio, RULING)
def _usual_poisson_ratio(sheet: Sheet) -> Worked:
    return constant(sheet, "poisson_ratio")


@default_of(given.constrained_modulus, "Hooke", is_derived=True)
def _modulus_by_elasticity(sheet: Sheet) -> Expr | None:
    if not sheet.at_all(given.youngs_modulus) or sheet.at_all(given.compression_index):
        return None
    nu = sheet[given.poisson_ratio]
    return sheet[given.youngs_modulus] * (1 - nu) / ((1 + nu) * (1 - 2 * nu))


@default_of(given.cv, TERZAGHI, is_derived=True)
def _cv_from_permeability(sheet: Sheet) -> Expr | None:
    if not sheet.at_all(given.kv):
        return None
    flow = sheet[given.kv] * (86_400 * DAYS_A_YEAR) / WATER
    return (
        flow / sheet[compressibility]
        if sheet.at_all(given.compression_index)
        else flow * sheet[given.constrained_modulus]
    )
