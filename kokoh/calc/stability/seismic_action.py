"""How hard the ground shakes: the amplification, the seismic coefficient and the magnitude."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import cite, constant, design, note, parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.site.site_class import site_class, site_class_confirmed
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

INTERPOLATED = Text("Interpolated for class {name}", "Diinterpolasi untuk kelas {name}")
_NEEDS_STUDY = Text(
    "Site class SF needs a site study. Give the k_h that it finds.",
    "Kelas situs SF memerlukan kajian spesifik situs. Isikan k_h dari kajian tersebut.",
)

coefficient = ValueGroup("coefficient")


@coefficient.flag("The earthquake check is waived", "Pemeriksaan gempa dikecualikan")
def seismic_waived(calc: Calculation) -> bool:
    seismic = calc[section].seismic
    return seismic is not None and seismic.waived is not None


def _class_of_the_layers(calc: Calculation) -> str | None:
    return calc[site_class] if calc.has(site_class) else None


def class_in_use(calc: Calculation) -> str:
    is_declared = calc.has(given.site_class_declared) or not calc.has(site_class)
    return calc[given.site_class_declared if is_declared else site_class]


def _interpolated(calc: Calculation, name: str) -> float:
    table = parameter(calc, "f_pga")
    return float(np.interp(calc[given.pga].value, table["pga"], table["classes"][name]))


def _amplification(calc: Calculation, name: str) -> Derivation:
    return Derivation(_interpolated(calc, name), INTERPOLATED.format(name=name), source=cite(calc, "f_pga"))


@coefficient.number("F_PGA", "", "Site amplification", "Faktor amplifikasi situs")
def f_pga(calc: Calculation) -> Derivation:
    rests_on(calc, given.pga)
    name = class_in_use(calc)
    if name == "SF":
        raise MissingError(Missing((f"{design(calc).path}.seismic.kh",), _NEEDS_STUDY))
    return _amplification(calc, name)


@coefficient.flag("An amplification could be derived", "Faktor amplifikasi dapat ditentukan")
def has_f_pga(calc: Calculation) -> bool:
    return calc.has(f_pga)


@coefficient.flag("The layers are class SF and no k_h is given", "Lapisan termasuk kelas SF dan k_h tidak diberikan")
def needs_site_study(calc: Calculation) -> bool:
    return _class_of_the_layers(calc) == "SF" and not calc.has(given.kh_given)


@coefficient.number("F_PGA,L", "", "Amplification that the layers call for", "Faktor amplifikasi menurut lapisan tanah")
def f_pga_layers(calc: Calculation) -> Derivation:
    """Their own class's, or the highest of any class that they leave open."""
    own = _class_of_the_layers(calc)
    confirmed = calc[site_class_confirmed] and (own != "SF" or not calc.peek(has_f_pga))
    names = [str(own).replace("SF", "SE")] if confirmed else list(parameter(calc, "f_pga")["classes"])
    return _amplification(calc, max(names, key=lambda name: _interpolated(calc, name)))


@coefficient.number("r_h", "", "Share of the surface acceleration", "Bagian dari percepatan permukaan")
def kh_share(calc: Calculation) -> Derivation | None:
    return constant(calc, "kh_share") if calc.has(given.pga) else None


@coefficient.number("k_h,PGA", "", "Seismic coefficient from the PGA", "Koefisien gempa dari PGA")
def kh_derived(calc: Calculation) -> Derivation:
    rests_on(calc, f_pga)
    note(calc, "kh")
    return Derivation(calc[kh_share] * calc[f_pga] * calc[given.pga], source=cite(calc, "kh_share"))


@coefficient.number(
    "k_h,L", "", "Seismic coefficient that the layers call for", "Koefisien gempa menurut lapisan tanah", RULING
)
def kh_layers(calc: Calculation) -> Expr | None:
    """Class SF, or no class, derives nothing: then a given k_h is held against what the layers call for."""
    is_needed = calc.has(given.kh_given) and not calc.has(kh_derived)
    return calc[kh_share] * calc[f_pga_layers] * calc[given.pga] if is_needed else None


@coefficient.number("k_h", "", "Seismic coefficient", "Koefisien gempa horizontal", RULING)
def kh(calc: Calculation) -> Expr:
    return calc[given.kh_given if calc.has(given.kh_given) else kh_derived]


@default_of(given.magnitude, RULING)
def _usual_magnitude(calc: Calculation) -> Derivation:
    return constant(calc, "magnitude")


@ValueGroup("surface acceleration").number(
    "a_max", "g", "Acceleration at the surface", "Percepatan di permukaan", RULING
)
def a_max(calc: Calculation) -> Expr:
    """The higher, where both a PGA and a k_h are given."""
    derived = [calc[f_pga] * calc[given.pga]] if calc.has(f_pga) or not calc.has(given.kh_given) else []
    return largest(*derived, *[2 * calc[given.kh_given]] if calc.has(given.kh_given) else [])
