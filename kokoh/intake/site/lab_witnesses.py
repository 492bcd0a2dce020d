"""Holds the results of one laboratory sample against each other, which shows a wrong column or a wrong unit."""

from collections.abc import Collection, Mapping

from kokoh.intake.account import Account, Place, Statement
from kokoh.schemas.text import Text

_GAMMA_W = 9.81  # kN/m³
_HEAVIEST_GRAINS = 3.0
"""No usual soil has grains of a higher specific gravity."""
_WEIGHT_SCATTER = 0.12
"""The water content and the unit weight come from different specimens, so the bound may be passed by this share."""
_WET_CLAY = 60.0  # %
_STRONGEST_WET_CLAY = 120.0  # kPa
"""A wetter clay is seldom stronger. A volcanic clay may be, which the user then confirms."""
_INDEX_ROUNDING = 2.0  # %

_WEIGHT = Text("unit weight against water content", "berat isi terhadap kadar air")
_STRENGTH = Text("strength against water content", "kuat geser terhadap kadar air")
_PLASTICITY = Text("PI against LL − PL", "PI terhadap LL − PL")
_WEIGHS = Text("the unit weight is {n} kN/m³", "berat isinya {n} kN/m³")
_WEIGHS_AT_MOST = Text(
    "a soil with a water content of {w} % weighs at most {n} kN/m³",
    "tanah berkadar air {w} % beratnya paling besar {n} kN/m³",
)
_IS_STRONG = Text("s_u is {n} kPa", "s_u sebesar {n} kPa")
_SELDOM_STRONGER = Text(
    "a clay with a water content of {w} % seldom has more than {n} kPa",
    "lempung berkadar air {w} % jarang melebihi {n} kPa",
)
_INDEX = Text("PI is {n}", "PI sebesar {n}")
_DIFFERENCE = Text("LL − PL is {n}", "LL − PL sebesar {n}")
_CURE = Text(
    "Check the figures, their columns and their units. If they are right, confirm the column's role in the mapping.",
    "Periksa angka, kolom, dan satuannya. Bila sudah benar, tegaskan peran kolomnya dalam pemetaan.",
)


def doubtful_fields(
    account: Account, results: Mapping[str, float], confirmed: Collection[str], place: Place
) -> list[str]:
    """Refuse each result that the sample's other results contradict, and return the fields of those results.

    A field is `confirmed` if the user has stated its column's role, and so has seen its figures.
    """
    doubtful = []
    for field, compare in _COMPARISONS.items():
        if field in results and field not in confirmed and not compare(account, results, place):
            doubtful.append(field)
    return doubtful


def _weight_fits(account: Account, results: Mapping[str, float], place: Place) -> bool:
    """Hold the unit weight against that of saturated soil, γ_w G_s (1 + w)/(1 + w G_s)."""
    if "water_content" not in results:
        return True
    weight = results["unit_weight"]
    water = results["water_content"] / 100
    heaviest = _GAMMA_W * _HEAVIEST_GRAINS * (1 + water) / (1 + water * _HEAVIEST_GRAINS)
    stated = Statement(weight, _WEIGHS.format(n=weight))
    possible = Statement(
        min(weight, heaviest), _WEIGHS_AT_MOST.format(w=results["water_content"], n=round(heaviest, 1))
    )
    return account.hold(_WEIGHT, stated, possible, tolerance=_WEIGHT_SCATTER * heaviest, cure=_CURE, place=place)


def _strength_fits(account: Account, results: Mapping[str, float], place: Place) -> bool:
    water_content = results.get("water_content", 0.0)
    if water_content < _WET_CLAY:
        return True
    strength = results["undrained_strength"]
    stated = Statement(strength, _IS_STRONG.format(n=strength))
    likely = Statement(
        min(strength, _STRONGEST_WET_CLAY), _SELDOM_STRONGER.format(w=water_content, n=_STRONGEST_WET_CLAY)
    )
    return account.hold(_STRENGTH, stated, likely, tolerance=0.0, cure=_CURE, place=place)


def _plasticity_fits(account: Account, results: Mapping[str, float], place: Place) -> bool:
    if "liquid_limit" not in results or "plastic_limit" not in results:
        return True
    index = results["plasticity_index"]
    difference = results["liquid_limit"] - results["plastic_limit"]
    stated = Statement(index, _INDEX.format(n=index))
    worked_out = Statement(difference, _DIFFERENCE.format(n=difference))
    return account.hold(_PLASTICITY, stated, worked_out, tolerance=_INDEX_ROUNDING, cure=_CURE, place=place)


_COMPARISONS = {"unit_weight": _weight_fits, "undrained_strength": _strength_fits, "plasticity_index": _plasticity_fits}
