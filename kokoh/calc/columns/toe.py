"""Pressure under the toe of the walls, against bearing and crushing (5.6 b and c)."""

from kokoh.calc.columns.earth_pressure import mobilised_angle
from kokoh.calc.expression import PI, Expr, exp, radians, sin, tan
from kokoh.calc.ground import WATER, Stratum, require_strength
from kokoh.calc.job import Job
from kokoh.calc.sheet import Branch
from kokoh.calc.sources import RULING, STATICS, equation
from kokoh.schemas.text import Text

FRONT, MIDDLE, BEHIND = (
    Text("The resultant lies within B/3 of the toe", "Resultan berada dalam jarak B/3 dari kaki"),
    Text("The resultant lies between B/3 and B/2 from the toe", "Resultan berada antara B/3 dan B/2 dari kaki"),
    Text("The resultant lies beyond B/2 from the toe", "Resultan berada lebih jauh dari B/2 dari kaki"),
)


def position_of(job: Job, x_n: Expr) -> Branch:
    b = job.sheet["wall_width"].value
    if x_n.value > b / 2:
        job.sheet.note("behind_middle")
    return Branch(FRONT if x_n.value <= b / 3 else MIDDLE if x_n.value <= b / 2 else BEHIND, tuple(x_n.ids()))


def toe(job: Job) -> None:
    sheet, under = job.sheet, job.ground.under(job.tips)
    require_strength([under])
    resultant = [sheet[key] for key in (("n", "x_n") if under.is_undrained else ("n_eff", "x_n_eff"))]
    if min(sheet["x_n"].value, *(part.value for part in resultant)) <= 0:
        sheet.flag("block_overturns", True, ["x_n", "n_eff", "x_n_eff"])
        return
    sheet.note("eq25")
    _toe_pressure(job, "q_toe", resultant[0], resultant[1], equation(25 if under.is_undrained else 26))
    sheet.let("b_min", job.constant("wall_thickness_share") * sheet["column_diameter"], equation(27))
    water = job.ground.standing_water
    sigma_v = sheet["overburden"] - WATER * sheet["water_table"] if water else sheet["overburden"]
    sheet.let("sigma_v", sigma_v, STATICS)
    sheet.let("sigma_v_eff", sheet["sigma_v"] - sheet["u_tip"], STATICS)

    if under.layer.friction_angle:
        sheet.let("phi_m_tip", mobilised_angle(job, sheet[f"friction_angle.{under.number}"]), equation(20))
    if under.is_undrained:
        _undrained_bearing(job, under, "")
    else:
        _drained_bearing(job, under)
    _weaker_layer_below(job, under)
    _crushing(job, under)


def _toe_pressure(job: Job, value_id: str, n: Expr, x_n: Expr, source: str) -> None:
    b, a_wall, branch = job.sheet["wall_width"], job.sheet["a_wall"], position_of(job, x_n)
    pressures = {
        FRONT: n / b * (2 * b / (3 * x_n * a_wall) - 1 / a_wall + 1),
        MIDDLE: n / b * (3 / a_wall - 6 * x_n / (b * a_wall) + 1),
        BEHIND: n / b,
    }
    job.sheet.let(value_id, pressures[branch.why], source, branch)


def _undrained_bearing(job: Job, stratum: Stratum, suffix: str) -> None:
    sheet, into = job.sheet, job.tips - stratum.layer_top
    strength = sheet[f"undrained_strength.{stratum.number}"]
    if stratum.gradient and into > 0:
        strength += sheet[f"strength_gradient.{stratum.number}"] * (sheet["column_depth"] - stratum.layer_top)
    c_m = sheet.let(f"c_m_tip{suffix}", strength / sheet["fs_block"], equation(17))
    sheet.let(
        f"q_bearing{suffix}", c_m * 7.5 * (1 + 0.1 * sheet["b_min"] / sheet["x_n"]) + sheet["sigma_v"], equation(28)
    )
    sheet.note("eq28")


def _drained_bearing(job: Job, under: Stratum) -> None:
    sheet, source = job.sheet, equation(29)
    phi = sheet["phi_m_tip"] if under.layer.friction_angle else sheet.let("phi_m_tip", 0, equation(20))
    n_q = sheet.let("n_q", exp(PI * tan(radians(phi))) * tan(radians(45 + phi / 2)) ** 2, source)
    n_gamma = sheet.let("n_gamma", 2 * (n_q + 1) * tan(radians(phi)), source)
    weight = sheet[f"unit_weight.{under.number}"]
    is_submerged = job.ground.water_table < job.tips + sheet["b_min"].value
    below = sheet.let("gamma_below", weight - WATER if is_submerged else weight, source)
    bearing = below * sheet["b_min"] * n_gamma / 2 + sheet["sigma_v_eff"] * n_q
    if under.layer.cohesion:
        c_m = sheet.let("c_m_tip", sheet[f"cohesion.{under.number}"] / sheet["fs_block"], equation(19))
        bearing = (
            c_m * sheet.let("n_c", (n_q - 1) / tan(radians(phi)) if phi.value > 0.01 else PI + 2, source) + bearing
        )
    sheet.let("q_bearing", bearing, source)
    sheet.note("bearing_factors")


def _weaker_layer_below(job: Job, under: Stratum) -> None:
    """A thin firm layer under the tips must not buy a pass."""
    sheet = job.sheet
    within = job.ground.between(under.bottom, job.tips + sheet["wall_width"].value)
    ceiling = under.cohesion(job.tips) if under.is_undrained else float("inf")
    weaker = [stratum for stratum in within if stratum.is_undrained and stratum.cohesion(stratum.top) < ceiling]
    if weaker:
        _undrained_bearing(job, min(weaker, key=lambda stratum: stratum.cohesion(stratum.top)), "_weak")
        _toe_pressure(job, "q_toe_weak", sheet["n"], sheet["x_n"], equation(25))
        sheet.doubt("weak_layer_below", ["q_bearing"], {"q_toe": "q_toe_weak", "q_bearing": "q_bearing_weak"})
        sheet.note("lens")


def _crushing(job: Job, under: Stratum) -> None:
    sheet = job.sheet
    if under.layer.friction_angle:
        k_0 = sheet.let("k_0", 1 - sin(radians(sheet["phi_m_tip"])), equation(31))
    else:
        k_0 = sheet.let("k_0", 0.5, RULING)
    sheet.note("at_rest")
    if under.is_undrained:
        sigma_h = sheet.let("sigma_h", k_0 * sheet["sigma_v_eff"] + sheet["u_tip"], equation(31))
    else:
        sigma_h = sheet.let("sigma_h", k_0 * sheet["sigma_v_eff"], equation(32))
    sheet.let("q_crushing", 2 * sheet["s_dm"] * sheet["f_v"] / sheet["fs_block"] + sigma_h, equation(30))
