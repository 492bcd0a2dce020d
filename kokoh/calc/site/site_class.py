"""The site class that the layers themselves give."""

from collections.abc import Callable, Iterable, Iterator
from math import inf, log
from typing import Any

from kokoh.calc.design import cite, note, parameter
from kokoh.calc.section.model import main_profile
from kokoh.calc.section.profile import ORGANIC_SOILS, Stratum
from kokoh.calc.site.averages import CLASSES, blows_from_cone, class_by, harmonic_mean
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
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

classing = Chapter("site class", shown_for=("seismic", "investigation"))


def _limits(sheet: Sheet) -> dict[str, Any]:
    limits: dict[str, Any] = parameter(sheet, "site_classes")
    return limits


def _top(sheet: Sheet) -> list[Stratum]:
    return sheet[main_profile].between(0, _limits(sheet)["depth"])


@classing.number("v_s,30", "m/s", "Mean shear-wave velocity", "Kecepatan gelombang geser rata-rata")
def vs_mean(sheet: Sheet) -> Worked:
    return _mean(sheet, "shear_wave_velocity", _top(sheet), lambda stratum: stratum.layer.shear_wave_velocity)


@classing.number("N_30", "", "Mean SPT N", "N-SPT rata-rata")
def n_mean(sheet: Sheet) -> Worked:
    def blows(stratum: Stratum) -> float | None:
        count, cone = stratum.layer.spt_n, stratum.layer.cone_resistance
        count = blows_from_cone(_limits(sheet), cone) if count is None and cone else count
        return None if count is None else min(count, _limits(sheet)["most_blows"])

    return _mean(sheet, "spt_n", _top(sheet), blows)


@classing.number("s_u,30", "kPa", "Mean undrained strength", "Kuat geser tak terdrainase rata-rata")
def su_mean(sheet: Sheet) -> Worked:
    return _mean(sheet, "undrained_strength", [stratum for stratum in _top(sheet) if stratum.is_fine], _mean_strength)


@step()
def _softest_class(sheet: Sheet) -> tuple[str | None, bool]:
    """And whether the layers confirm it."""
    limits, top = _limits(sheet), _top(sheet)
    fine, found = [stratum for stratum in top if stratum.is_fine], dict(_special_classes(sheet, limits))
    is_deep_enough = sheet[main_profile].depth >= limits["depth"] - 1e-6
    is_more_than_a_lens = sum(stratum.thickness for stratum in fine) > limits["soft_clay"]["thickness"]
    for mean in filter(sheet.has, (vs_mean, n_mean, su_mean)):
        name = class_by(limits, mean.name, sheet[mean].value)
        # The strength of the fine layers says nothing of the sand between them, unless it is already the softest.
        found[name] = found.get(name, False) or (
            is_deep_enough and (mean is not su_mean or fine == top or (name == "SE" and is_more_than_a_lens))
        )
    if sheet.has(vs_mean) and len(found) > 1 and class_by(limits, "vs_mean", sheet[vs_mean].value) in ("SA", "SB"):
        found.pop("SC", None)  # Blows and strength cannot tell rock from very dense soil.
    softest = max(found, key=CLASSES.index, default=None)
    is_open = softest not in ("SE", "SF") and _has_soft_clay(sheet, limits, untested=inf)
    note(sheet, "site_class")
    return softest, softest is not None and found[softest] and not is_open


@classing.word("Site class of the layers", "Kelas situs menurut lapisan")
def site_class(sheet: Sheet) -> Worked | None:
    softest, confirmed = sheet[_softest_class]
    if softest is None:
        sheet.uses(n_mean)
        return None
    return Worked(softest, _SOFTEST + (_NONE if confirmed else _UNCONFIRMED), source=cite(sheet, "site_classes"))


@classing.flag("The layers confirm their site class", "Lapisan memastikan kelas situsnya")
def site_class_confirmed(sheet: Sheet) -> bool:
    return sheet[_softest_class][1]


def _mean_strength(stratum: Stratum) -> float | None:
    """Harmonic within the stratum too, so that cutting it changes nothing."""
    top, bottom = stratum.cohesion(stratum.top), stratum.cohesion(stratum.bottom)
    if not stratum.is_undrained:
        return None
    return top if bottom - top < 1e-9 else (bottom - top) / log(bottom / top)


def _mean(sheet: Sheet, field: str, strata: list[Stratum], reading: Callable[[Stratum], float | None]) -> Worked:
    rows = [(stratum.number, stratum.thickness, reading(stratum)) for stratum in strata]
    if not rows or any(row[2] is None for row in rows):
        raise GapError(Gap(tuple(f"{stratum.path}.{field}" for stratum in strata if reading(stratum) is None)))
    method = _MEAN.format(depth=float(min(sheet[main_profile].depth, _limits(sheet)["depth"])))
    method += _CORRELATED if field == "spt_n" and any(stratum.layer.spt_n is None for stratum in strata) else _NONE
    table = Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("x", "")], rows)
    mean = harmonic_mean((thickness, value or 0.0) for _, thickness, value in rows)
    return Worked(mean, method, table, cite(sheet, "site_classes"))


def _weaker_than(strength: float, strata: Iterable[Stratum]) -> float:
    return sum(stratum.depth_of_strength(strength) - stratum.top for stratum in strata if stratum.is_undrained)


def _has_soft_clay(sheet: Sheet, limits: dict[str, Any], untested: float) -> bool:
    """`untested` stands in for a plasticity index or a water content that is not given."""
    soft = limits["soft_clay"]

    def is_plastic_and_wet(stratum: Stratum) -> bool:
        plasticity, water = (
            untested if figure is None else figure
            for figure in (stratum.layer.plasticity_index, stratum.layer.water_content)
        )
        return bool(plasticity > soft["plasticity_index"] and water >= soft["water_content"])

    return bool(
        _weaker_than(soft["strength"], filter(is_plastic_and_wet, sheet[main_profile].strata))
        > soft["thickness"] + 1e-9
    )


def _special_classes(sheet: Sheet, limits: dict[str, Any]) -> Iterator[tuple[str, bool]]:
    """Those that a thickness of poor soil decides, whatever the means."""
    strata, special = sheet[main_profile].strata, limits["special"]
    if _has_soft_clay(sheet, limits, untested=0.0):
        yield "SE", True
    organic = sum(stratum.thickness for stratum in strata if stratum.layer.soil in ORGANIC_SOILS)
    very_plastic = sum(s.thickness for s in strata if (s.layer.plasticity_index or 0) > special["plasticity_index"])
    thicknesses = {"organic": organic, "plastic": very_plastic, "weak": _weaker_than(special["strength"], strata)}
    if any(thickness > special[f"{kind}_thickness"] + 1e-9 for kind, thickness in thicknesses.items()):
        yield "SF", True
