"""Finds the site class that the layers themselves give (SNI 8460:2017)."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from math import inf, log
from typing import Annotated, Any, NamedTuple

from kokoh.calc.design import cite, design, note, parameter
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS, Sublayer
from kokoh.calc.site.averages import CLASSES, blows_from_cone, class_by, harmonic_mean
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text

_MEAN = Text("Σh/Σ(h/x) over the top {depth} m", "Σh/Σ(h/x) untuk {depth} m teratas")
_CORRELATED = Text(
    "(N is correlated from q_c where a layer gives no SPT)",
    "(N dikorelasikan dari q_c bila lapisan tidak mempunyai SPT)",
)
_SPECIAL = {
    "organic_thickness": Text(
        "it has {thickness} m of peat or organic soil, which is over {most} m",
        "terdapat gambut atau tanah organik setebal {thickness} m, lebih dari {most} m",
    ),
    "plastic_thickness": Text(
        "it has {thickness} m of clay with a PI over {plasticity_index}, which is over {most} m",
        "terdapat lempung dengan PI di atas {plasticity_index} setebal {thickness} m, lebih dari {most} m",
    ),
    "weak_thickness": Text(
        "it has {thickness} m of clay under {strength} kPa, which is over {most} m",
        "terdapat lempung di bawah {strength} kPa setebal {thickness} m, lebih dari {most} m",
    ),
}
_SOFTEST = Text(
    "The softest class that the means and the thickness of soft soil give",
    "Kelas terlunak menurut nilai rata-rata dan tebal tanah lunak",
)
_UNCONFIRMED = Text(
    "(the layers and their tests do not confirm it)",
    "(lapisan dan pengujiannya belum memastikannya)",
)
_ROUNDING = 1e-9
"""A thickness that is exactly at its limit must not pass it by the rounding of a sum."""

classing = ValueGroup("site class", shown_for=("seismic", "investigation"))


class MeanRow(NamedTuple):
    """A layer's part in a harmonic mean."""

    layer: LayerNumber
    thickness: Annotated[float, column("h", "m")]
    reading: Annotated[float, column("x")]


class _Classing(NamedTuple):
    name: str | None
    is_confirmed: bool


def _limits(calc: Calculation) -> dict[str, Any]:
    limits: dict[str, Any] = parameter(calc, "site_classes")
    return limits


def is_rock(calc: Calculation, layer: Sublayer) -> bool:
    """Weathered rock is often logged as clay or sand, so soil that is hard enough counts too."""
    hard = parameter(calc, "like_rock")
    is_claystone = layer.is_fine and layer.reaches(hard["strength"], layer.top)
    return layer.properties.soil == "rock" or is_claystone or (layer.properties.spt_n or 0) >= hard["blows"]


def _top_layers(calc: Calculation) -> list[Sublayer]:
    """Return the layers down to the depth that decides the class. A profile that ends well into rock goes on in it."""
    depth = _limits(calc)["depth"]
    *upper, last = calc[main_profile].between(0, depth)
    if is_rock(calc, last) and last.thickness >= parameter(calc, "into_rock"):
        last = replace(last, bottom=depth)
    return [*upper, last]


def _mean(
    calc: Calculation, field: str, layers: list[Sublayer], reading_of: Callable[[Sublayer], float | None]
) -> Derivation:
    """Return the harmonic mean over those layers. It is missing unless each has a reading of that field."""
    rows = []
    missing_paths = []
    for layer in layers:
        reading = reading_of(layer)
        if reading is None:
            missing_paths.append(f"{layer.path}.{field}")
        else:
            rows.append(MeanRow(layer.number, layer.thickness, reading))
    if missing_paths or not rows:
        raise MissingError(Missing(tuple(missing_paths)))
    method = _MEAN.format(depth=float(_top_layers(calc)[-1].bottom))
    if field == "spt_n" and any(layer.properties.spt_n is None for layer in layers):
        method += _CORRELATED
    mean = harmonic_mean((row.thickness, row.reading) for row in rows)
    return Derivation(mean, method, Rows.of(MeanRow, rows), cite(calc, "site_classes"))


@classing.number("v_s,30", "m/s", "Mean shear-wave velocity", "Kecepatan gelombang geser rata-rata")
def vs_mean(calc: Calculation) -> Derivation:
    return _mean(calc, "shear_wave_velocity", _top_layers(calc), lambda layer: layer.properties.shear_wave_velocity)


@classing.number("N_30", "", "Mean SPT N", "N-SPT rata-rata")
def n_mean(calc: Calculation) -> Derivation:
    limits = _limits(calc)

    def blows(layer: Sublayer) -> float | None:
        count = layer.properties.spt_n
        cone_resistance = layer.properties.cone_resistance
        if count is None and cone_resistance:
            count = blows_from_cone(limits, cone_resistance)
        if count is None:
            return None
        return float(min(count, limits["most_blows"]))

    return _mean(calc, "spt_n", _top_layers(calc), blows)


def _mean_strength(layer: Sublayer) -> float | None:
    """The mean is harmonic within the layer too, so that cutting the layer in two changes nothing."""
    at_top, at_bottom = layer.cohesion(layer.top), layer.cohesion(layer.bottom)
    if not layer.is_undrained:
        return None
    if at_bottom - at_top < _ROUNDING:
        return at_top
    return (at_bottom - at_top) / log(at_bottom / at_top)


@classing.number("s_u,30", "kPa", "Mean undrained strength", "Kuat geser tak terdrainase rata-rata")
def su_mean(calc: Calculation) -> Derivation:
    fine_layers = [layer for layer in _top_layers(calc) if layer.is_fine]
    return _mean(calc, "undrained_strength", fine_layers, _mean_strength)


def _thickness_weaker_than(strength: float, layers: Iterable[Sublayer]) -> float:
    return sum(layer.depth_of_strength(strength) - layer.top for layer in layers if layer.is_undrained)


def _has_soft_clay(calc: Calculation, if_untested: float) -> bool:
    """Return whether soft, plastic and wet clay is thick enough for class SE.

    `if_untested` stands in for a plasticity index or a water content that is not given.
    """
    soft_clay = _limits(calc)["soft_clay"]
    plastic_and_wet = []
    for layer in calc[main_profile].sublayers:
        plasticity = layer.properties.plasticity_index
        if plasticity is None:
            plasticity = if_untested
        water_content = layer.properties.water_content
        if water_content is None:
            water_content = if_untested
        if plasticity > soft_clay["plasticity_index"] and water_content >= soft_clay["water_content"]:
            plastic_and_wet.append(layer)
    thickness = _thickness_weaker_than(soft_clay["strength"], plastic_and_wet)
    return bool(thickness > soft_clay["thickness"] + _ROUNDING)


def special_soils(calc: Calculation) -> list[Text]:
    """Return, in a few words each, the organic, very plastic or weak soil that is thick enough for class SF."""
    layers = calc[main_profile].sublayers
    special = _limits(calc)["special"]
    organic = [layer for layer in layers if layer.properties.soil in ORGANIC_SOILS]
    plastic = [layer for layer in layers if (layer.properties.plasticity_index or 0) > special["plasticity_index"]]
    thicknesses = {
        "organic_thickness": sum(layer.thickness for layer in organic),
        "plastic_thickness": sum(layer.thickness for layer in plastic),
        "weak_thickness": _thickness_weaker_than(special["strength"], layers),
    }
    return [
        _SPECIAL[limit].format(thickness=float(thickness), most=special[limit], **special)
        for limit, thickness in thicknesses.items()
        if thickness > special[limit] + _ROUNDING
    ]


def _classes_by_means(calc: Calculation) -> dict[str, str]:
    """Return the class that each known mean gives, by the mean's id.

    A mean that is missing is traced too, since the class rests on the readings that fell short of giving it.
    """
    classes = {}
    for mean in (vs_mean, n_mean, su_mean):
        if calc[mean].is_known:
            classes[mean.name] = class_by(_limits(calc), mean.name, calc[mean].value)
    return classes


def _mean_confirms(calc: Calculation, mean_id: str, name: str) -> bool:
    """Return whether that mean stands for all the ground that decides the class."""
    limits = _limits(calc)
    least_depth = limits["depth"]
    if design(calc).section.ground.base:
        # The last few metres are declared firm, so leaving them out of the mean does not flatter it.
        least_depth -= parameter(calc, "untested_firm_base")
    layers = _top_layers(calc)
    if layers[-1].bottom < least_depth - 1e-6:
        return False
    if mean_id != su_mean.name or all(layer.is_fine for layer in layers):
        return True
    # The strength of the fine layers says nothing of the sand between them, unless it is already the softest.
    fine_thickness = sum(layer.thickness for layer in layers if layer.is_fine)
    return name == "SE" and fine_thickness > limits["soft_clay"]["thickness"]


@intermediate()
def _softest_class(calc: Calculation) -> _Classing:
    """Return the softest class that any criterion gives, and whether the layers confirm it."""
    # A thickness of poor soil decides a class, whatever the means.
    confirmed = set()
    if _has_soft_clay(calc, if_untested=0.0):
        confirmed.add("SE")
    if special_soils(calc):
        confirmed.add("SF")
    by_means = _classes_by_means(calc)
    confirmed |= {name for mean_id, name in by_means.items() if _mean_confirms(calc, mean_id, name)}
    candidates = {*confirmed, *by_means.values()}
    if by_means.get(vs_mean.name) in ("SA", "SB"):
        # Blows and strength cannot tell rock from very dense soil.
        candidates.discard("SC")
    softest = max(candidates, key=CLASSES.index, default=None)
    may_be_softer = softest not in ("SE", "SF") and _has_soft_clay(calc, if_untested=inf)
    note(calc, "site_class")
    return _Classing(softest, is_confirmed=softest in confirmed and not may_be_softer)


@classing.word("Site class of the layers", "Kelas situs menurut lapisan")
def site_class(calc: Calculation) -> Derivation | None:
    softest = calc[_softest_class]
    if softest.name is None:
        rests_on(calc, n_mean)
        return None
    method = _SOFTEST
    if not softest.is_confirmed:
        method += _UNCONFIRMED
    return Derivation(softest.name, method, source=cite(calc, "site_classes"))


@classing.flag("The layers confirm their site class", "Lapisan memastikan kelas situsnya")
def site_class_confirmed(calc: Calculation) -> bool:
    return calc[_softest_class].is_confirmed
