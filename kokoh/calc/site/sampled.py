"""Declares what is known of each layer from its samples, by which the expected bands are narrowed or moved."""

from collections.abc import Callable
from functools import partial
from statistics import fmean

from kokoh.calc.axes import LAYER
from kokoh.calc.design import parameter
from kokoh.calc.site.laboratory import as_sampled, oedometer_modulus, void_ratio_of
from kokoh.calc.site.nearby import SampleResult, sample_results
from kokoh.calc.soil_ratios import layer_vertical
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.submission import Layer
from kokoh.schemas.text import Text

_MEAN = Text("The mean of {count} tests in the attached files", "Rata-rata {count} hasil uji dalam berkas terlampir")
_GREATER = Text(
    "The greater of the layer's own and the mean of its samples",
    "Yang terbesar dari nilai lapisan dan rata-rata contohnya",
)
_UNDER_THE_FILL = Text("From the tested C_c, under the fill", "Dari C_c hasil uji, di bawah timbunan")

sampled = ValueGroup("sampled", per=(LAYER,))


def _mean(calc: Calculation, field: str) -> Derivation | None:
    return _mean_of(sample_results(calc, calc[layer_vertical].layer, field))


def _mean_at_the_middle(calc: Calculation, field: str) -> Derivation | None:
    """What grows with depth is not shown by deep samples, so they are left out until the rest centre on the middle."""
    layer = calc[layer_vertical].layer
    deepest_centre = layer.middle + parameter(calc, "log_slack")["depth"]
    results = sorted(sample_results(calc, layer, field), key=lambda result: result.depth)
    while results and fmean(result.depth for result in results) > deepest_centre:
        results.pop()
    return _mean_of(results)


def _mean_of(results: list[SampleResult]) -> Derivation | None:
    if not results:
        return None
    return Derivation(fmean(result.value for result in results), _MEAN.format(count=len(results)))


def _index(calc: Calculation, figure_of: Callable[[Layer], float | None]) -> Derivation | None:
    """An index that is understated would loosen a band, so the higher of two counts."""
    layer = calc[layer_vertical].layer
    figures = [figure for soil in (layer, as_sampled(calc, layer)) if (figure := figure_of(soil.properties))]
    if not figures:
        return None
    return Derivation(max(figures), _GREATER)


@sampled.number("γ_lab", "kN/m³", "Unit weight as tested", "Berat isi hasil uji", RULING)
def lab_unit_weight(calc: Calculation) -> Derivation | None:
    return _mean(calc, "unit_weight")


@sampled.number("s_u,lab", "kPa", "Undrained strength as tested", "Kuat geser tak terdrainase hasil uji", RULING)
def lab_undrained_strength(calc: Calculation) -> Derivation | None:
    return _mean_at_the_middle(calc, "undrained_strength")


@sampled.number("φ′_lab", "°", "Friction angle as tested", "Sudut geser hasil uji", RULING)
def lab_friction_angle(calc: Calculation) -> Derivation | None:
    return _mean(calc, "friction_angle")


@sampled.number("c′_lab", "kPa", "Cohesion as tested", "Kohesi hasil uji", RULING)
def lab_cohesion(calc: Calculation) -> Derivation | None:
    return _mean(calc, "cohesion")


@sampled.number("σ′_p,lab", "kPa", "Preconsolidation pressure as tested", "Tekanan prakonsolidasi hasil uji", RULING)
def lab_preconsolidation_pressure(calc: Calculation) -> Derivation | None:
    return _mean_at_the_middle(calc, "preconsolidation_pressure")


@sampled.number("C_c,lab", "", "Compression index as tested", "Indeks kompresi hasil uji", RULING)
def lab_compression_index(calc: Calculation) -> Derivation | None:
    return _mean(calc, "compression_index")


@sampled.number("C_r,lab", "", "Recompression index as tested", "Indeks rekompresi hasil uji", RULING)
def lab_recompression_index(calc: Calculation) -> Derivation | None:
    return _mean(calc, "recompression_index")


@sampled.number("c_v,lab", "m²/year", "Consolidation coefficient as tested", "Koefisien konsolidasi hasil uji", RULING)
def lab_cv(calc: Calculation) -> Derivation | None:
    return _mean(calc, "cv")


@sampled.number("M_lab", "kPa", "Constrained modulus as tested", "Modulus terkekang hasil uji", RULING)
def lab_modulus(calc: Calculation) -> Derivation | None:
    modulus = oedometer_modulus(calc, calc[layer_vertical].layer)
    if modulus is None or not calc.has(lab_compression_index):
        return None
    return Derivation(modulus, _UNDER_THE_FILL)


@sampled.number("w_i", "%", "Water content, given or tested", "Kadar air, isian atau hasil uji", RULING)
def index_water_content(calc: Calculation) -> Derivation | None:
    return _index(calc, lambda layer: layer.water_content)


@sampled.number("LL_i", "%", "Liquid limit, given or tested", "Batas cair, isian atau hasil uji", RULING)
def index_liquid_limit(calc: Calculation) -> Derivation | None:
    return _index(calc, lambda layer: layer.liquid_limit)


@sampled.number("e_i", "", "Void ratio, given, tested or from w", "Angka pori, isian, hasil uji, atau dari w", RULING)
def index_void_ratio(calc: Calculation) -> Derivation | None:
    return _index(calc, partial(void_ratio_of, calc))
