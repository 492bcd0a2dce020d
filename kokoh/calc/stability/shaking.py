"""How hard the ground shakes: the amplification, the seismic coefficient and the magnitude."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import cite, constant, default_of, design, note, parameter, section
from kokoh.calc.site.site_class import site_class, site_class_confirmed
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.expression import Expr, Gap, GapError, largest
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.text import Text

INTERPOLATED = Text("Interpolated for class {name}", "Diinterpolasi untuk kelas {name}")
_NEEDS_STUDY = Text(
    "Site class SF needs a site study. Give the k_h that it finds.",
    "Kelas situs SF memerlukan kajian spesifik situs. Isikan k_h dari kajian tersebut.",
)

coefficient = Chapter("coefficient")


@coefficient.flag("The earthquake check is waived", "Pemeriksaan gempa dikecualikan")
def seismic_waived(sheet: Sheet) -> bool:
    seismic = sheet[section].seismic
    return seismic is not None and seismic.waived is not None


def _class_of_the_layers(sheet: Sheet) -> str | None:
    return sheet[site_class] if sheet.has(site_class) else None


def class_in_use(sheet: Sheet) -> str:
    is_declared = sheet.has(given.site_class_declared) or not sheet.has(site_class)
    return sheet[given.site_class_declared if is_declared else site_class]


def _interpolated(sheet: Sheet, name: str) -> float:
    table = parameter(sheet, "f_pga")
    return float(np.interp(sheet[given.pga].value, table["pga"], table["classes"][name]))


def _amplification(sheet: Sheet, name: str) -> Worked:
    return Worked(_interpolated(sheet, name), INTERPOLATED.format(name=name), source=cite(sheet, "f_pga"))


@coefficient.number("F_PGA", "", "Site amplification", "Faktor amplifikasi situs")
def f_pga(sheet: Sheet) -> Worked:
    sheet.uses(given.pga)
    name = class_in_use(sheet)
    if name == "SF":
        raise GapError(Gap((f"{design(sheet).path}.seismic.kh",), _NEEDS_STUDY))
    return _amplification(sheet, name)


@coefficient.flag("An amplification could be derived", "Faktor amplifikasi dapat ditentukan")
def has_f_pga(sheet: Sheet) -> bool:
    return sheet.has(f_pga)


@coefficient.flag("The layers are class SF and no k_h is given", "Lapisan termasuk kelas SF dan k_h tidak diberikan")
def needs_site_study(sheet: Sheet) -> bool:
    return _class_of_the_layers(sheet) == "SF" and not sheet.has(given.kh_given)


@coefficient.number("F_PGA,L", "", "Amplification that the layers call for", "Faktor amplifikasi menurut lapisan tanah")
def f_pga_layers(sheet: Sheet) -> Worked:
    """Their own class's, or the highest of any class that they leave open."""
    own = _class_of_the_layers(sheet)
    confirmed = sheet[site_class_confirmed] and (own != "SF" or not sheet.peek(has_f_pga))
    names = [str(own).replace("SF", "SE")] if confirmed else list(parameter(sheet, "f_pga")["classes"])
    return _amplification(sheet, max(names, key=lambda name: _interpolated(sheet, name)))


@coefficient.number("r_h", "", "Share of the surface acceleration", "Bagian dari percepatan permukaan")
def kh_share(sheet: Sheet) -> Worked | None:
    return constant(sheet, "kh_share") if sheet.at_all(given.pga) else None


@coefficient.number("k_h,PGA", "", "Seismic coefficient from the PGA", "Koefisien gempa dari PGA")
def kh_derived(sheet: Sheet) -> Worked:
    sheet.uses(f_pga)
    note(sheet, "kh")
    return Worked(sheet[kh_share] * sheet[f_pga] * sheet[given.pga], source=cite(sheet, "kh_share"))


@coefficient.number(
    "k_h,L", "", "Seismic coefficient that the layers call for", "Koefisien gempa menurut lapisan tanah", RULING
)
def kh_layers(sheet: Sheet) -> Expr | None:
    """Class SF, or no class, derives nothing: then a given k_h is held against what the layers call for."""
    is_needed = sheet.at_all(given.kh_given) and not sheet.at_all(kh_derived)
    return sheet[kh_share] * sheet[f_pga_layers] * sheet[given.pga] if is_needed else None


@coefficient.number("k_h", "", "Seismic coefficient", "Koefisien gempa horizontal", RULING)
def kh(sheet: Sheet) -> Expr:
    return sheet[given.kh_given if sheet.has(given.kh_given) else kh_derived]


@default_of(given.magnitude, RULING)
def _usual_magnitude(sheet: Sheet) -> Worked:
    return constant(sheet, "magnitude")


@Chapter("surface acceleration").number("a_max", "g", "Acceleration at the surface", "Percepatan di permukaan", RULING)
def a_max(sheet: Sheet) -> Expr:
    """The higher, where both a PGA and a k_h are given."""
    derived = [sheet[f_pga] * sheet[given.pga]] if sheet.at_all(f_pga) or not sheet.at_all(given.kh_given) else []
    return largest(*derived, *[2 * sheet[given.kh_given]] if sheet.at_all(given.kh_given) else [])
