"""The grid of the centre columns and the geometry of the shear walls (5.4)."""

from kokoh.calc.columns.material import material
from kokoh.calc.expression import PI, acos, largest, radians, sin, sqrt
from kokoh.calc.job import Job, once
from kokoh.calc.sources import GEOMETRY, RULING, clause, equation
from kokoh.schemas.submission import Centre, Walls


@once
def layout(job: Job) -> None:
    sheet, columns = job.sheet, job.section.columns
    if columns is None:
        return
    material(job)
    _centre(job, columns.centre)
    sheet.let("a_centre_min", sheet["fs_block"] * sheet["q"] / (2 * sheet["s_dm"] * sheet["f_v"]), equation(5))
    if columns.walls:
        _walls(job, columns.walls)
    under = job.ground.under(job.tips)
    sheet.flag("tips_on_firm_ground", under.reaches(job.parameter("firm_strength"), job.tips))


def _centre(job: Job, centre: Centre) -> None:
    sheet, d = job.sheet, job.sheet["column_diameter"]
    is_square = centre.pattern == "square"
    if not is_square and centre.angle is None:
        sheet.let("centre_angle", 60, RULING)
        sheet.note("triangle")
    skew, source = sin(radians(sheet["centre_angle"])), equation(6 if is_square else 7)

    if centre.spacing is None:
        cell = 4 * sheet["a_centre"] if is_square else 4 * sheet["a_centre"] * skew
        widest = sheet.let("spacing_1", d * sqrt(PI / cell), source)
        sheet.let("spacing_2", widest, source)
    else:
        spacings = centre.spacing if isinstance(centre.spacing, tuple) else (centre.spacing, centre.spacing)
        for number, spacing in enumerate(spacings, 1):
            sheet.given(f"spacing_{number}", spacing, f"{job.path}.columns.centre.spacing")
        l_1, l_2 = sheet["spacing_1"], sheet["spacing_2"]
        sheet.let("a_centre", PI * d**2 / (4 * l_1 * l_2 if is_square else 4 * l_1 * l_2 * skew), source)
        widest = largest(l_1, l_2)
    sheet.let("centre_clear_spacing", widest - d, GEOMETRY)


def _walls(job: Job, walls: Walls) -> None:
    sheet = job.sheet
    d, overlap = sheet["column_diameter"], sheet["overlap_ratio"]
    beta = sheet.let("beta", 2 * acos(1 - overlap), equation(8))
    sheet.let("chord", d * sin(beta / 2), equation(9))
    a_e = sheet.let("a_overlap", (beta - sin(beta)) / PI, equation(10))
    # Eq. 11 gives either of the spacing and the area ratio from the other.
    known, unknown = ("wall_spacing", "a_wall") if walls.spacing else ("a_wall", "wall_spacing")
    sheet.let(unknown, PI * d * (1 - a_e) / (4 * sheet[known] * (1 - overlap)), equation(11))
    sheet.let("chord_ratio", 2 * sheet["a_wall"] * sin(beta) / (PI - beta + sin(beta)), equation(12))
    sheet.let("wall_clear_spacing", sheet["wall_spacing"] - d, GEOMETRY)
    sheet.let("width_depth_ratio", sheet["wall_width"] / sheet["column_depth"], clause("5.4 b"))
    sheet.note("eq9")
