"""Earthquake, as a horizontal force on the soil's weight."""

from dataclasses import replace

import numpy as np

from kokoh.calc.expression import Gap, GapError
from kokoh.calc.job import Job, once
from kokoh.calc.site.site_class import site_class
from kokoh.calc.sources import RULING, STATICS
from kokoh.calc.stability.factors import Lowest, depths_for, either_way, enter_judged, lowest
from kokoh.calc.stability.models import in_service
from kokoh.calc.stability.static import without_crack
from kokoh.calc.stability.threshold import threshold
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


@once
def coefficient(job: Job) -> None:
    sheet, given = job.sheet, job.section.seismic
    site_class(job)
    sheet.flag("seismic_waived", given is not None and given.waived is not None)
    with sheet.attempt("f_pga", "kh_derived"):
        pga, name = sheet["pga"].value, _class_in_use(job)
        f_pga = sheet.record(
            "f_pga",
            _amplification(job, name, pga),
            job.cite("f_pga"),
            _INTERPOLATED.format(name=name),
            ["pga", _class_id(job)],
        )
        sheet.let("kh_derived", job.constant("kh_share") * f_pga * sheet["pga"], job.cite("kh_share"))
        sheet.note("kh")
    _class_in_doubt(job)
    sheet.let("kh", sheet["kh_given" if "kh_given" in sheet else "kh_derived"], RULING)


def _class_id(job: Job) -> str:
    return "site_class_declared" if "site_class_declared" in job.sheet else "site_class"


def _class_in_use(job: Job) -> str:
    if _class_id(job) not in job.sheet:
        raise GapError(job.sheet.gaps["site_class_declared"])
    name = str(job.sheet.entries[_class_id(job)].value)
    if name == "SF":
        raise GapError(Gap((f"{job.path}.seismic.kh",), _NEEDS_STUDY))
    return name


def _amplification(job: Job, name: str, pga: float) -> float:
    table = job.parameter("f_pga")
    return float(np.interp(pga, table["pga"], table["classes"][name]))


def _class_in_doubt(job: Job) -> None:
    """The F_PGA that the layers call for: their own class's, or the highest of any class that they leave open."""
    sheet = job.sheet
    own = str(sheet.entries["site_class"].value) if "site_class" in sheet else None
    sheet.flag("needs_site_study", own == "SF" and "kh_given" not in sheet)
    if "pga" in sheet:
        confirmed = sheet.flags["site_class_confirmed"].holds and (own != "SF" or "f_pga" not in sheet)
        names = [str(own).replace("SF", "SE")] if confirmed else list(job.parameter("f_pga")["classes"])
        worst = max(names, key=lambda name: _amplification(job, name, sheet["pga"].value))
        method = _INTERPOLATED.format(name=worst)
        sheet.record(
            "f_pga_layers",
            _amplification(job, worst, sheet["pga"].value),
            job.cite("f_pga"),
            method,
            ["pga", "site_class"],
        )
    sheet.flag("has_f_pga", "f_pga" in sheet)


@once
def shaken(job: Job) -> Lowest:
    coefficient(job)
    kh = job.sheet["kh"].value
    return lowest(job, "fs_seismic", either_way(job, replace(in_service(job), kh=kh)), depths_for(job))


@once
def seismic(job: Job) -> None:
    sheet = job.sheet
    with sheet.attempt("fs_seismic"):
        best = shaken(job)
        enter_judged(job, "fs_seismic", best, ["kh", "surcharge"])
        without_crack(job, "fs_seismic", [best], depths_for(job))
        _level_ground(job, best)
        if "kh_given" in sheet and not _is_supported(job):
            sheet.doubt("kh_unsupported", ["fs_seismic"])


def _is_supported(job: Job) -> bool:
    """Class SF, or no class, derives nothing: then a given k_h is held against what the layers call for."""
    sheet = job.sheet
    if "pga" not in sheet:
        return False
    if "kh_derived" not in sheet:
        sheet.let("kh_layers", job.constant("kh_share") * sheet["f_pga_layers"] * sheet["pga"], RULING)
    return sheet["kh"].value >= sheet["kh_derived" if "kh_derived" in sheet else "kh_layers"].value * (1 - 1e-9)


@once
def critical_coefficient(job: Job) -> None:
    seismic(job)
    with job.sheet.attempt("kh_critical"):
        best = shaken(job)
        kh = best.model.kh
        second = min(max(kh + (best.factor - 1) * (kh + 0.12), 0.0), _KH_RANGE[1])
        found = threshold(job, lambda k: replace(best.model, kh=k), depths_for(job), 1.0, (kh, best), second, _KH_RANGE)
        if found < _KH_RANGE[1]:
            job.sheet.record("kh_critical", round(found, 3), RULING, _CRITICAL, ["fs_seismic"])


def _level_ground(job: Job, best: Lowest) -> None:
    """The limit of ever longer surfaces, which no search can reach."""
    ground, kh = job.ground, best.model.kh
    if not kh:
        return
    planes = []
    for piece in ground.between(0, ground.depth, [ground.water_table]):
        normal = float(ground.effective_stress(np.array([piece.bottom]))[0])
        strength = piece.cohesion(piece.bottom) + max(normal, 0.0) * np.tan(np.radians(piece.friction_angle))
        planes.append((float(strength / (kh * ground.soil_weight(piece.bottom))), piece.bottom))
    factor, depth = min(planes)
    if factor < best.factor:
        job.sheet.record("fs_level_ground", factor, STATICS, _LEVEL.format(depth=depth), ["kh"])
        job.sheet.doubt("level_ground_slides", ["fs_seismic"], {"fs_seismic": "fs_level_ground"})
        job.sheet.note("level_ground")
