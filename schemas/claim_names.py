"""Designers may claim their usual figures by the names that they use. Each such name stands for the id of a value."""

import re

_DAYS_A_WEEK = 7
_NAMES = {
    "settlement_primary": ("Sc", "Sc total", "penurunan konsolidasi", "consolidation settlement"),
    "settlement_creep": ("Ss", "penurunan sekunder", "secondary settlement"),
    "fs_slope": ("FK", "SF", "FS", "FoS", "faktor keamanan", "angka keamanan"),
    "fs_seismic": ("FK gempa", "SF gempa"),
    "fs_bishop": ("FK Bishop", "SF Bishop"),
    "placed_height": ("H inisial", "H initial", "H awal"),
    "removed_height": ("H bongkar",),
    "final_height": ("H akhir", "H final"),
    "height_one_go": ("Hcr", "H kritis", "H critical"),
    "bearing_ultimate": ("q ult", "qu", "daya dukung ultimit", "ultimate bearing"),
    "influence_diameter": ("De",),
    "drain_factor": ("F(n)",),
    "t90": ("t90",),
}
_DEGREES = {"u": "degree", "uv": "degree_vertical", "uh": "degree_radial", "ur": "degree_radial"}
_DEGREE = re.compile(
    r"(u[vhr]?)(?:(?:harike|hari|day)(\d{1,5})|(\d{1,5})(?:hari|days?|d)"
    r"|(?:mingguke|minggu|week)(\d{1,4})|(\d{1,4})(?:minggu|weeks?))"
)
_STRENGTH = re.compile(r"[cs]u(?:baru|new|gained)?(?:(?:tahap|stage)(\d+))?(?:lapisan|layer)(\d+)")


def _squeezed(name: str) -> str:
    return re.sub(r"[\s_,.()-]", "", name.lower())


_IDS = {_squeezed(name): value_id for value_id, names in _NAMES.items() for name in names}


def claimed_id(name: str) -> str:
    """Return the id of the value that a designer's name for a figure stands for. Any other name is kept."""
    squeezed = _squeezed(name)
    if degree := _DEGREE.fullmatch(squeezed):
        symbol, *counts = degree.groups()
        days, weeks = counts[0] or counts[1], counts[2] or counts[3]
        return f"{_DEGREES[symbol]}.{int(days or 0) + _DAYS_A_WEEK * int(weeks or 0)}"
    strength = _STRENGTH.fullmatch(squeezed)
    if strength and strength[1]:
        return f"strength_at_stage.{strength[1]}.{strength[2]}"
    if strength and re.search("baru|new|gained", squeezed):
        return f"strength_at_opening.{strength[2]}"
    return _IDS.get(squeezed, name)
