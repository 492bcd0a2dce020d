"""Finds the seismic action: the amplification, the seismic coefficient and the magnitude."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import cite, constant, design, note, parameter
from kokoh.calc.inputs import default_of, section
from kokoh.calc.site.site_class import site_class, site_class_confirmed, special_soils
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text, joined

_INTERPOLATED = Text("Interpolated for class {name}", "Diinterpolasi untuk kelas {name}")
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
    if not calc.has(site_class):
        return None
    return calc[site_class]


def class_in_use(calc: Calculation) -> str:
    """Return the declared site class, or else that of the layers. With neither, the declared one is what is missing."""
    if calc.has(given.site_class_declared) or not calc.has(site_class):
        return calc[given.site_class_declared]
    return calc[site_class]


def interpolated_amplification(calc: Calculation, class_name: str, table_name: str = "f_pga") -> float:
    """Return F_PGA for a site class at the given PGA, from the table that the rule sets have under that name."""
    table = parameter(calc, table_name)
    return float(np.interp(calc[given.pga].value, table["pga"], table["classes"][class_name]))


def amplification(calc: Calculation, class_name: str, table_name: str = "f_pga") -> Derivation:
    """Return F_PGA for a site class, with its method and the table's clause."""
    factor = interpolated_amplification(calc, class_name, table_name)
    return Derivation(factor, _INTERPOLATED.format(name=class_name), source=cite(calc, table_name))


@coefficient.number("F_PGA", "", "Site amplification", "Faktor amplifikasi situs")
def f_pga(calc: Calculation) -> Derivation:
    rests_on(calc, given.pga)
    class_name = class_in_use(calc)
    if class_name == "SF":
        raise MissingError(Missing((f"{design(calc).path}.seismic.kh",), _NEEDS_STUDY))
    return amplification(calc, class_name)


@coefficient.flag("An amplification could be derived", "Faktor amplifikasi dapat ditentukan")
def has_f_pga(calc: Calculation) -> bool:
    return calc.has(f_pga)


@coefficient.flag("The layers are class SF and no k_h is given", "Lapisan termasuk kelas SF dan k_h tidak diberikan")
def needs_site_study(calc: Calculation) -> Derivation:
    """Its detail names the soil that makes it so."""
    if _class_of_the_layers(calc) != "SF" or calc.has(given.kh_given):
        return Derivation(False)
    return Derivation(True, joined(special_soils(calc), "; "))


@coefficient.number("F_PGA,L", "", "Amplification that the layers call for", "Faktor amplifikasi menurut lapisan tanah")
def f_pga_layers(calc: Calculation) -> Derivation:
    """It is that of the layers' class, with SE for SF. Where they leave the class open, it is the highest of any."""
    class_name = _class_of_the_layers(calc)
    is_confirmed = calc[site_class_confirmed] and (class_name != "SF" or not calc.peek(has_f_pga))
    if is_confirmed:
        return amplification(calc, str(class_name).replace("SF", "SE"))
    all_classes = parameter(calc, "f_pga")["classes"]
    return amplification(calc, max(all_classes, key=lambda name: interpolated_amplification(calc, name)))


@coefficient.number("r_h", "", "Share of the surface acceleration", "Bagian dari percepatan permukaan")
def kh_share(calc: Calculation) -> Derivation | None:
    if not calc.has(given.pga):
        return None
    return constant(calc, "kh_share")


@coefficient.number("k_h,PGA", "", "Seismic coefficient from the PGA", "Koefisien gempa dari PGA")
def kh_derived(calc: Calculation) -> Derivation:
    rests_on(calc, f_pga)
    note(calc, "kh")
    if calc.has(given.return_period):
        rests_on(calc, given.return_period)
    else:
        note(calc, "no_return_period")
    return Derivation(calc[kh_share] * calc[f_pga] * calc[given.pga], source=cite(calc, "kh_share"))


@coefficient.number(
    "k_h,L", "", "Seismic coefficient that the layers call for", "Koefisien gempa menurut lapisan tanah", RULING
)
def kh_layers(calc: Calculation) -> Expr | None:
    """No k_h can be derived for class SF, or for no class. A given k_h is then held against this one."""
    if not calc.has(given.kh_given) or calc.has(kh_derived):
        return None
    return calc[kh_share] * calc[f_pga_layers] * calc[given.pga]


@coefficient.number("k_h", "", "Seismic coefficient", "Koefisien gempa horizontal", RULING)
def kh(calc: Calculation) -> Expr:
    if calc.has(given.kh_given):
        return calc[given.kh_given]
    return calc[kh_derived]


@default_of(given.magnitude, RULING)
def _usual_magnitude(calc: Calculation) -> Derivation:
    return constant(calc, "magnitude")


@ValueGroup("surface acceleration").number(
    "a_max", "g", "Acceleration at the surface", "Percepatan di permukaan", RULING
)
def a_max(calc: Calculation) -> Expr:
    """It follows from the PGA or from a given k_h. Where there are both, it is the higher."""
    accelerations = []
    if calc.has(f_pga) or not calc.has(given.kh_given):
        accelerations.append(calc[f_pga] * calc[given.pga])
    if calc.has(given.kh_given):
        accelerations.append(1 / parameter(calc, "kh_share") * calc[given.kh_given])
    return largest(*accelerations)
