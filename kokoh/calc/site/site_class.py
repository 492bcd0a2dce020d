"""The site class that the layers themselves give."""

from collections.abc import Callable, Iterable, Iterator
from math import inf, log
from typing import Any

from kokoh.calc.expression import Gap
from kokoh.calc.ground import ORGANIC_SOILS, Stratum
from kokoh.calc.job import Job, once
from kokoh.calc.sheet import Rows
from kokoh.calc.site.averages import CLASSES, blows_from_cone, class_by, harmonic_mean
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


@once
def site_class(job: Job) -> None:
    sheet, limits = job.sheet, job.parameter("site_classes")
    top = job.ground.between(0, limits["depth"])
    fine = [stratum for stratum in top if stratum.is_fine]
    is_deep_enough = job.ground.depth >= limits["depth"] - 1e-6

    def blows(stratum: Stratum) -> float | None:
        count, cone = stratum.layer.spt_n, stratum.layer.cone_resistance
        count = blows_from_cone(limits, cone) if count is None and cone else count
        return None if count is None else min(count, limits["most_blows"])

    measures: dict[str, tuple[list[Stratum], Callable[[Stratum], float | None]]] = {
        "vs_mean": (top, lambda stratum: stratum.layer.shear_wave_velocity),
        "n_mean": (top, blows),
        "su_mean": (fine, _mean_strength),
    }
    found = dict(_special_classes(job, limits))
    is_more_than_a_lens = sum(stratum.thickness for stratum in fine) > limits["soft_clay"]["thickness"]
    for key, (strata, reading) in measures.items():
        if _mean(job, key, strata, reading):
            name = class_by(limits, key, sheet[key].value)
            # The strength of the fine layers says nothing of the sand between them, unless it is already the softest.
            found[name] = found.get(name, False) or (
                is_deep_enough and (key != "su_mean" or fine == top or (name == "SE" and is_more_than_a_lens))
            )
    if "vs_mean" in sheet and len(found) > 1 and class_by(limits, "vs_mean", sheet["vs_mean"].value) in ("SA", "SB"):
        found.pop("SC", None)  # Blows and strength cannot tell rock from very dense soil.

    softest = max(found, key=CLASSES.index, default=None)
    confirmed = softest is not None and found[softest]
    confirmed &= softest in ("SE", "SF") or not _has_soft_clay(job, limits, untested=inf)
    sheet.flag("site_class_confirmed", confirmed)
    if softest is None:
        sheet.gaps["site_class"] = sheet.gaps.get("n_mean", Gap())
    else:
        sheet.classify(
            "site_class", softest, job.cite("site_classes"), _SOFTEST + (_NONE if confirmed else _UNCONFIRMED), measures
        )
    sheet.note("site_class")


def _mean_strength(stratum: Stratum) -> float | None:
    """Harmonic within the stratum too, so that cutting it changes nothing."""
    top, bottom = stratum.cohesion(stratum.top), stratum.cohesion(stratum.bottom)
    if not stratum.is_undrained:
        return None
    return top if bottom - top < 1e-9 else (bottom - top) / log(bottom / top)


def _mean(job: Job, key: str, strata: list[Stratum], reading: Callable[[Stratum], float | None]) -> bool:
    field = {"vs_mean": "shear_wave_velocity", "n_mean": "spt_n", "su_mean": "undrained_strength"}[key]
    rows = [(stratum.number, stratum.thickness, reading(stratum)) for stratum in strata]
    if not rows or any(row[2] is None for row in rows):
        job.sheet.gaps[key] = Gap(tuple(f"{stratum.path}.{field}" for stratum in strata if reading(stratum) is None))
        return False
    method = _MEAN.format(depth=float(min(job.ground.depth, job.parameter("site_classes")["depth"])))
    method += _CORRELATED if key == "n_mean" and any(stratum.layer.spt_n is None for stratum in strata) else _NONE
    table = Rows([(Text("Layer", "Lapisan"), ""), ("h", "m"), ("x", "")], rows)
    mean = harmonic_mean((thickness, value or 0.0) for _, thickness, value in rows)
    job.sheet.record(key, mean, job.cite("site_classes"), method, [f"{field}.{row[0]}" for row in rows], table)
    return True


def _weaker_than(strength: float, strata: Iterable[Stratum]) -> float:
    return sum(stratum.depth_of_strength(strength) - stratum.top for stratum in strata if stratum.is_undrained)


def _has_soft_clay(job: Job, limits: dict[str, Any], untested: float) -> bool:
    """`untested` stands in for a plasticity index or a water content that is not given."""
    soft = limits["soft_clay"]

    def is_plastic_and_wet(stratum: Stratum) -> bool:
        plasticity, water = (
            untested if figure is None else figure
            for figure in (stratum.layer.plasticity_index, stratum.layer.water_content)
        )
        return bool(plasticity > soft["plasticity_index"] and water >= soft["water_content"])

    return bool(
        _weaker_than(soft["strength"], filter(is_plastic_and_wet, job.ground.strata)) > soft["thickness"] + 1e-9
    )


def _special_classes(job: Job, limits: dict[str, Any]) -> Iterator[tuple[str, bool]]:
    """Those that a thickness of poor soil decides, whatever the means."""
    strata, special = job.ground.strata, limits["special"]
    if _has_soft_clay(job, limits, untested=0.0):
        yield "SE", True
    organic = sum(stratum.thickness for stratum in strata if stratum.layer.soil in ORGANIC_SOILS)
    very_plastic = sum(s.thickness for s in strata if (s.layer.plasticity_index or 0) > special["plasticity_index"])
    thicknesses = {"organic": organic, "plastic": very_plastic, "weak": _weaker_than(special["strength"], strata)}
    if any(thickness > special[f"{kind}_thickness"] + 1e-9 for kind, thickness in thicknesses.items()):
        yield "SF", True
