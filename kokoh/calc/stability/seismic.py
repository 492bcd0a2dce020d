"""Earthquake, as a horizontal force on the soil's weight."""

from dataclasses import replace
from math import radians, tan

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PLACED, UNCRACKED
from kokoh.calc.design import cite, constant, design, note, parameter, section
from kokoh.calc.section.model import cross_section
from kokoh.calc.site.site_class import site_class, site_class_confirmed
from kokoh.calc.slope.search import FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.sources import RULING, SPENCER, STATICS
from kokoh.calc.stability.factors import Lowest, depths_for, factor_of, judged, lowest, searched
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.stability.threshold import threshold
from kokoh.calc.tracing.expression import Expr, Gap, GapError
from kokoh.calc.tracing.sheet import Sheet, Worked, step
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.text import Text

_KH_RANGE = (0.0, 1.5)
_INTERPOLATED = Text("Interpolated for class {name}", "Diinterpolasi untuk kelas {name}")
_NEEDS_STUDY = Text(
    "Site class SF needs a site study. Give the k_h that it finds.",
    "Kelas situs SF memerlukan kajian spesifik situs. Isikan k_h dari kajian tersebut.",
)
_CRITICAL = Text("The search, repeated until the factor is 1", "Pencarian diulang sampai faktor keamanannya 1")
_LEVEL = Text(
    "Strength over k_h·σ_v on a level plane {depth} m down, the lowest of any depth",
    "Kuat geser dibagi k_h·σ_v pada bidang datar sedalam {depth} m, yang terendah dari semua kedalaman",
)

coefficient = Chapter("coefficient")
shaking = Chapter("seismic")


@coefficient.flag("The earthquake check is waived", "Pemeriksaan gempa dikecualikan")
def seismic_waived(sheet: Sheet) -> bool:
    seismic = sheet[section].seismic
    return seismic is not None and seismic.waived is not None


def _class_of_the_layers(sheet: Sheet) -> str | None:
    return sheet[site_class] if sheet.has(site_class) else None


def _class_in_use(sheet: Sheet) -> str:
    is_declared = sheet.has(given.site_class_declared) or not sheet.has(site_class)
    return sheet[given.site_class_declared if is_declared else site_class]


def _interpolated(sheet: Sheet, name: str) -> float:
    table = parameter(sheet, "f_pga")
    return float(np.interp(sheet[given.pga].value, table["pga"], table["classes"][name]))


def _amplification(sheet: Sheet, name: str) -> Worked:
    return Worked(_interpolated(sheet, name), _INTERPOLATED.format(name=name), source=cite(sheet, "f_pga"))


@coefficient.number("F_PGA", "", "Site amplification", "Faktor amplifikasi situs")
def f_pga(sheet: Sheet) -> Worked:
    sheet.uses(given.pga)
    name = _class_in_use(sheet)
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


@step()
def shaken_slope(sheet: Sheet) -> Slope:
    sheet.uses(kh, in_service)
    return replace(sheet[in_service], kh=sheet[kh].value)


@step(UNCRACKED, PLACED)
def _shaken_slides(sheet: Sheet) -> Lowest:
    return searched(sheet, _shaken_slides, shaken_slope, depths_for(sheet))


@shaking.number(
    "FS_e", "", "Factor of safety in an earthquake", "Faktor keamanan saat gempa", SPENCER, (UNCRACKED, PLACED)
)
def fs_seismic(sheet: Sheet) -> Worked:
    found = judged(sheet, fs_seismic, sheet[_shaken_slides])
    if sheet.at_all(fs_level_ground):
        note(sheet, "level_ground")
        sheet.doubt("level_ground_slides", instead={fs_seismic: (sheet, fs_level_ground)})
    called_for = sheet.peek(kh_derived if sheet.at_all(kh_derived) else kh_layers)
    if not called_for.is_known or sheet[kh].value < called_for.value * (1 - 1e-9):
        sheet.doubt("kh_unsupported")
    return found


@shaking.number(
    "FS_e,∞", "", "Factor of level ground in an earthquake", "Faktor keamanan tanah datar saat gempa", STATICS
)
def fs_level_ground(sheet: Sheet) -> Worked | None:
    """The limit of ever longer surfaces, which no search can reach. Far enough out, all ground is level."""
    if not sheet[kh].value:
        return None
    planes = []
    for profile in map(sheet[cross_section].profile, (-1e7, 1e7)):
        for piece in profile.between(0, profile.depth, [profile.water_table]):
            normal = max(float(profile.effective_stress(np.array([piece.bottom]))[0]), 0.0)
            strength = piece.cohesion(piece.bottom) + normal * tan(radians(piece.friction_angle))
            planes.append((float(strength / (sheet[kh].value * profile.soil_weight(piece.bottom))), piece.bottom))
    factor, depth = min(planes)
    return Worked(factor, _LEVEL.format(depth=depth)) if factor < sheet.peek(_shaken_slides).factor else None


other_table = Chapter("other amplification")


@other_table.number("F_PGA,1726", "", "Amplification by SNI 1726:2019", "Faktor amplifikasi menurut SNI 1726:2019")
def f_pga_1726(sheet: Sheet) -> Worked | None:
    """Only where it is the higher, and k_h follows from it."""
    table, name = parameter(sheet, "f_pga_1726"), _class_in_use(sheet) if sheet.at_all(f_pga) else None
    if name not in table["classes"] or sheet.at_all(given.kh_given):
        return None
    factor = float(np.interp(sheet[given.pga].value, table["pga"], table["classes"][name]))
    found = Worked(factor, _INTERPOLATED.format(name=name), source=cite(sheet, "f_pga_1726"))
    return found if factor > sheet.peek(f_pga).value else None


@other_table.number(
    "FS_e,1726", "", "Factor with that amplification", "Faktor keamanan dengan amplifikasi tersebut", SPENCER
)
def fs_seismic_1726(sheet: Sheet) -> Worked:
    slope = replace(sheet[in_service], kh=(sheet[kh_share] * sheet[f_pga_1726] * sheet[given.pga]).value)
    return factor_of(lowest(sheet, "1726", slope, depths_for(sheet), FOLLOW_UP, sheet.peek(_shaken_slides)).surface)


@Chapter("critical coefficient", shown_for=("seismic",)).number(
    "k_y", "", "Seismic coefficient at which the factor is 1", "Koefisien gempa saat faktor keamanan 1", RULING
)
def kh_critical(sheet: Sheet) -> Worked | None:
    sheet.uses(fs_seismic)
    best, slope = sheet.peek(_shaken_slides), sheet.peek(shaken_slope)
    second = min(max(slope.kh + (best.factor - 1) * (slope.kh + 0.12), 0.0), _KH_RANGE[1])
    found = threshold(
        sheet, lambda k: replace(slope, kh=k), depths_for(sheet), 1.0, (slope.kh, best), second, _KH_RANGE
    )
    return Worked(round(found, 3), _CRITICAL) if found < _KH_RANGE[1] else None
