"""The finished section under its traffic (5.6 a)."""

from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import PLACED, UNCRACKED, UNTREATED
from kokoh.calc.section.model import has_fill
from kokoh.calc.slope.surface import Surface
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.designer import designers_surface
from kokoh.calc.stability.factors import LEFT, RIGHT, Lowest, factor_of, judged, lowest, searched
from kokoh.calc.stability.slopes import in_service, static
from kokoh.calc.tracing.expression import Expr, GapError
from kokoh.calc.tracing.sheet import Node, Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter
from kokoh.schemas.result import Trial
from kokoh.schemas.text import Text

_BISHOP = Text(
    "Bishop's simplified method on the critical circle: centre ({x}; {y}), radius {r} m",
    "Metode Bishop sederhana pada lingkaran kritis: pusat ({x}; {y}), jari-jari {r} m",
)

designers = Chapter("static", given.has_slip_surface)
second_opinions = Chapter("second opinions", shown_for=("stability",))


def _with_the_designers(sheet: Sheet, own: Node[Lowest], deep: bool) -> Lowest:
    """Their surface counts too, where it is lower than ours."""
    best = searched(sheet, own, in_service, [deep])
    if not sheet.place and sheet.has(designers_surface) and sheet[designers_surface].is_deep == deep:
        return replace(best, surfaces=(*best.surfaces, sheet[designers_surface]))
    return best


@step(UNCRACKED, PLACED)
def deep_slides(sheet: Sheet) -> Lowest:
    return _with_the_designers(sheet, deep_slides, deep=True)


@step(UNCRACKED)
def face_slides(sheet: Sheet) -> Lowest:
    return _with_the_designers(sheet, face_slides, deep=False)


@static.number(
    "FS", "", "Factor of safety of deep surfaces", "Faktor keamanan bidang gelincir dalam", SPENCER, (UNCRACKED, PLACED)
)
def fs_slope(sheet: Sheet) -> Worked:
    return judged(sheet, fs_slope, sheet[deep_slides])


def _one_way(sheet: Sheet, way: int) -> Worked | None:
    own = [surface for surface in sheet[deep_slides].surfaces if surface.way == way]
    return factor_of(min(own, key=lambda surface: surface.factor)) if own else None


@static.number("FS_L", "", "Factor of deep surfaces that slide left", "Faktor keamanan bidang dalam ke kiri", SPENCER)
def fs_left(sheet: Sheet) -> Worked | None:
    return _one_way(sheet, LEFT)


@static.number("FS_R", "", "Factor of deep surfaces that slide right", "Faktor keamanan bidang dalam ke kanan", SPENCER)
def fs_right(sheet: Sheet) -> Worked | None:
    return _one_way(sheet, RIGHT)


@Chapter("static", has_fill).number(
    "FS_f", "", "Factor of safety of the face", "Faktor keamanan muka lereng", SPENCER, (UNCRACKED,)
)
def fs_face(sheet: Sheet) -> Worked:
    return judged(sheet, fs_face, sheet[face_slides])


@designers.number(
    "FS_d", "", "Factor of safety of the designer's surface", "Faktor keamanan bidang gelincir perencana", SPENCER
)
def fs_given(sheet: Sheet) -> Worked:
    return factor_of(sheet[designers_surface])


@designers.number(
    "δ", "%", "How much lower our critical surface is", "Selisih bidang kritis di bawah bidang perencana", SPENCER
)
def fs_given_excess(sheet: Sheet) -> Expr:
    ours = sheet[fs_slope if sheet.peek(designers_surface).is_deep else fs_face]
    return 100 * (sheet[fs_given] - ours) / sheet[fs_given]


@step()
def _critical_circle(sheet: Sheet) -> Surface:
    circles = [found.circle for found in sheet[deep_slides].searches if found.circle]
    if not circles:
        raise GapError(ABSENT)
    return min(circles, key=lambda circle: circle.factor)


@second_opinions.number(
    "FS_c", "", "Factor of safety of the critical circle", "Faktor keamanan lingkaran kritis", SPENCER
)
def fs_circular(sheet: Sheet) -> Worked:
    return factor_of(sheet[_critical_circle])


@second_opinions.number(
    "FS_B", "", "Bishop's factor on the critical circle", "Faktor keamanan Bishop pada lingkaran kritis", "Bishop"
)
def fs_bishop(sheet: Sheet) -> Worked | None:
    circle = sheet.peek(_critical_circle)
    sheet.uses(fs_circular)
    if not (circle.circle and (factor := circle.bishop())):
        return None
    x, y = circle.slide.frame.outward(np.array(circle.circle[0]), np.array(circle.circle[1]))
    return Worked(factor, _BISHOP.format(x=float(x), y=float(y), r=circle.circle[2]))


@second_opinions.number("FS_0", "", "Factor of safety with no treatment", "Faktor keamanan tanpa perbaikan", SPENCER)
def fs_untreated(sheet: Sheet) -> Worked:
    return factor_of(lowest(sheet, "fs_untreated", sheet.at(UNTREATED)[in_service], [True]).surface)


@step()
def trials(sheet: Sheet) -> tuple[Trial, ...]:
    """For the picture of the search."""
    best = sheet[deep_slides]
    starts = (one for found in best.searches[: 1 if best.is_symmetric else None] for one in found.starts)
    return tuple(
        Trial(
            factor=round(one.factor, 3), points=(np.round(one.slide.frame.outward(one.xs, one.ys), 2).T + 0.0).tolist()
        )
        for one in starts
    )
