"""The site class that the layers themselves give."""

from collections.abc import Callable, Iterable, Iterator
from math import inf, log
from typing import Any

from kokoh.calc.design import cite, note, parameter
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS, Sublayer
from kokoh.calc.site.averages import CLASSES, blows_from_cone, class_by, harmonic_mean
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

_MEAN = Text("Σh/Σ(h/x) over the top {depth} m", "Σh/Σ(h/x) untuk {depth} m teratas")
_CORRELATED = Text(
    "(N is correlated from q_c where a layer gives no SPT)",
    "(N dikorelasikan dari q_c bila lapisan tidak mempunyai SPT)",
)
_SOFTEST = Text(
    "The softest class that the means and the thickness of soft soil give",
    "Kelas terlunak menurut nilai rata-rata dan tebal tanah lunak",
)
_UNCONFIRMED = Text(
    "(the layers and their tests do not confirm it)",
    "(lapisan dan pengujiannya belum memastikannya)",
)
_NONE = Text("", "")

classing = ValueGroup("site class", shown_for=("seismic", "investigation"))


def _limits(calc: Calculation) -> dict[str, Any]:
    limits: dict[str, Any] = parameter(calc, "site_classes")
    return limits


def _top(calc: Calculation) -> list[Sublayer]:
    return calc[main_profile].between(0, _limits(calc)["depth"])


@classing.number("v_s,30", "m/s", "Mean shear-wave velocity", "Kecepatan gelombang geser rata-rata")
def vs_mean(calc: Calculation) -> Derivation:
    return _mean(calc, "shear_wave_velocity", _top(calc), lambda stratum: stratum.properties.shear_wave_velocity)


@classing.number("N_30", "", "Mean SPT N", "N-SPT rata-rata")
def n_mean(calc: Calculation) -> Derivation:
    def blows(stratum: Sublayer) -> float | None:
        count, cone = stratum.properties.spt_n, stratum.properties.cone_resistance
        count = blows_from_cone(_limits(calc), cone) if count is None and cone else count
        return None if count is None else min(count, _limits(calc)["most_blows"])

    return _mean(calc, "spt_n", _top(calc), blows)


@classing.number("s_u,30", "kPa", "Mean undrained strength", "Kuat geser tak terdrainase rata-rata")
def su_mean(calc: Calculation) -> Derivation:
    return _mean(calc, "undrained_strength", [stratum for stratum in _top(calc) if stratum.is_fine], _mean_strength)


@intermediate()
def _softest_class(calc: Calculation) -> tuple[str | None, bool]:
    """And whether the layers confirm it."""
    limits, top = _limits(calc), _top(calc)
    fine, found = [stratum for stratum in top if stratum.is_fine], dict(_special_classes(calc, limits))
    is_deep_enough = calc[main_profile].depth >= limits["depth"] - 1e-6
    is_more_than_a_lens = sum(stratum.thickness for stratum in fine) > limits["soft_clay"]["thickness"]
    for mean in filter(calc.has, (vs_mean, n_mean, su_mean)):
        name = class_by(limits, mean.name, calc[mean].value)
        # The strength of the fine layers says nothing of the sand between them, unless it is already the softest.
        found[name] = found.get(name, False) or (
            is_deep_enough and (mean is not su_mean or fine == top or (name == "SE" and is_more_than_a_lens))
        )
    if calc.has(vs_mean) and len(found) > 1 and class_by(limits, "vs_mean", calc[vs_mean].value) in ("SA", "SB"):
        found.pop("SC", None)  # Blows and strength cannot tell rock from very dense soil.
    softest = max(found, key=CLASSES.index, default=None)
    is_open = softest not in ("SE", "SF") and _has_soft_clay(calc, limits, untested=inf)
    note(calc, "site_class")
    return softest, softest is not None and found[softest] and not is_open


@classing.word("Site class of the layers", "Kelas situs menurut lapisan")
def site_class(calc: Calculation) -> Derivation | None:
    softest, confirmed = calc[_softest_class]
    if softest is None:
        rests_on(calc, n_mean)
        return None
    return Derivation(softest, _SOFTEST + (_NONE if confirmed else _UNCONFIRMED), source=cite(calc, "site_classes"))


@classing.flag("The layers confirm their site class", "Lapisan memastikan kelas situsnya")
def site_class_confirmed(calc: Calculation) -> bool:
    return calc[_softest_class][1]


def _mean_strength(stratum: Sublayer) -> float | None:
    """Harmonic within the stratum too, so that cutting it changes nothing."""
    top, bottom = stratum.cohesion(stratum.top), stratum.cohesion(stratum.bottom)
    if not stratum.is_undrained:
        return None
    return top if bottom - top < 1e-9 else (bottom - top) / log(bottom / top)


def _mean(
    calc: Calculation, field: str, strata: list[Sublayer], reading: Callable[[Sublayer], float | None]
) -> Derivation:
    rows = [(stratum.number, stratum.thickness, reading(stratum)) for stratum in strata]
    if not rows or any(row[2] is None for row in rows):
        raise MissingError(Missing(tuple(f"{stratum.path}.{field}" for stratum in strata if reading(stratum) is None)))
    method = _MEAN.format(depth=float(min(calc[main_profile].depth, _limits(calc)["depth"])))
    method += _CORRELATED if field == "spt_n" and any(stratum.properties.spt_n is None for stratum in strata) else _NONE
    table = Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("x", "")], rows)
    mean = harmonic_mean((thickness, value or 0.0) for _, thickness, value in rows)
    return Derivation(mean, method, table, cite(calc, "site_classes"))


def _weaker_than(strength: float, strata: Iterable[Sublayer]) -> float:
    return sum(stratum.depth_of_strength(strength) - stratum.top for stratum in strata if stratum.is_undrained)


def _has_soft_clay(calc: Calculation, limits: dict[str, Any], untested: float) -> bool:
    """`untested` stands in for a plasticity index or a water content that is not given."""
    soft = limits["soft_clay"]

    def is_plastic_and_wet(stratum: Sublayer) -> bool:
        plasticity, water = (
            untested if figure is None else figure
            for figure in (stratum.properties.plasticity_index, stratum.properties.water_content)
        )
        return bool(plasticity > soft["plasticity_index"] and water >= soft["water_content"])

    return bool(
        _weaker_than(soft["strength"], filter(is_plastic_and_wet, calc[main_profile].sublayers))
        > soft["thickness"] + 1e-9
    )


def _special_classes(calc: Calculation, limits: dict[str, Any]) -> Iterator[tuple[str, bool]]:
    """Those that a thickness of poor soil decides, whatever the means."""
    strata, special = calc[main_profile].sublayers, limits["special"]
    if _has_soft_clay(calc, limits, untested=0.0):
        yield "SE", True
    organic = sum(stratum.thickness for stratum in strata if stratum.properties.soil in ORGANIC_SOILS)
    very_plastic = sum(
        s.thickness for s in strata if (s.properties.plasticity_index or 0) > special["plasticity_index"]
    )
    thicknesses = {"organic": organic, "plastic": very_plastic, "weak": _weaker_than(special["strength"], strata)}
    if any(thickness > special[f"{kind}_thickness"] + 1e-9 for kind, thickness in thicknesses.items()):
        yield "SF", True
