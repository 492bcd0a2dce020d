"""The finished section under its traffic (5.6 a)."""

from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import has_fill
from kokoh.calc.slope.surface import Surface
from kokoh.calc.sources import SPENCER
from kokoh.calc.stability.designer import designers_surface
from kokoh.calc.stability.factors import (
    LEFT,
    RIGHT,
    CriticalSurfaces,
    critical_surfaces,
    critical_surfaces_of,
    factor_of,
    factor_of_safety,
)
from kokoh.calc.stability.slopes import in_service, static
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, MissingError
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.result import Trial
from kokoh.schemas.text import Text

_BISHOP = Text(
    "Bishop's simplified method on the critical circle: centre ({x}; {y}), radius {r} m",
    "Metode Bishop sederhana pada lingkaran kritis: pusat ({x}; {y}), jari-jari {r} m",
)

designers = ValueGroup("static", given.has_slip_surface)
second_opinions = ValueGroup("second opinions", shown_for=("stability",))


def _with_the_designers(calc: Calculation, own: Node[CriticalSurfaces], deep: bool) -> CriticalSurfaces:
    """Their surface counts too, where it is lower than ours."""
    best = critical_surfaces_of(calc, own, in_service, [deep])
    if calc.has(designers_surface) and calc[designers_surface].is_deep == deep:
        return replace(best, surfaces=(*best.surfaces, calc[designers_surface]))
    return best


@intermediate()
def deep_slides(calc: Calculation) -> CriticalSurfaces:
    return _with_the_designers(calc, deep_slides, deep=True)


@intermediate()
def face_slides(calc: Calculation) -> CriticalSurfaces:
    return _with_the_designers(calc, face_slides, deep=False)


@static.number("FS", "", "Factor of safety of deep surfaces", "Faktor keamanan bidang gelincir dalam", SPENCER)
def fs_slope(calc: Calculation) -> Derivation:
    return factor_of_safety(calc, calc[deep_slides])


def _one_way(calc: Calculation, way: int) -> Derivation | None:
    own = [surface for surface in calc[deep_slides].surfaces if surface.direction == way]
    return factor_of(min(own, key=lambda surface: surface.factor)) if own else None


@static.number("FS_L", "", "Factor of deep surfaces that slide left", "Faktor keamanan bidang dalam ke kiri", SPENCER)
def fs_left(calc: Calculation) -> Derivation | None:
    return _one_way(calc, LEFT)


@static.number("FS_R", "", "Factor of deep surfaces that slide right", "Faktor keamanan bidang dalam ke kanan", SPENCER)
def fs_right(calc: Calculation) -> Derivation | None:
    return _one_way(calc, RIGHT)


@ValueGroup("static", has_fill).number(
    "FS_f", "", "Factor of safety of the face", "Faktor keamanan muka lereng", SPENCER
)
def fs_face(calc: Calculation) -> Derivation:
    return factor_of_safety(calc, calc[face_slides])


@designers.number(
    "FS_d", "", "Factor of safety of the designer's surface", "Faktor keamanan bidang gelincir perencana", SPENCER
)
def fs_given(calc: Calculation) -> Derivation:
    return factor_of(calc[designers_surface])


@designers.number(
    "δ", "%", "How much lower our critical surface is", "Selisih bidang kritis di bawah bidang perencana", SPENCER
)
def fs_given_excess(calc: Calculation) -> Expr:
    ours = calc[fs_slope if calc.peek(designers_surface).is_deep else fs_face]
    return 100 * (calc[fs_given] - ours) / calc[fs_given]


@intermediate()
def _critical_circle(calc: Calculation) -> Surface:
    circles = [found.circle for found in calc[deep_slides].searches if found.circle]
    if not circles:
        raise MissingError(ABSENT)
    return min(circles, key=lambda circle: circle.factor)


@second_opinions.number(
    "FS_c", "", "Factor of safety of the critical circle", "Faktor keamanan lingkaran kritis", SPENCER
)
def fs_circular(calc: Calculation) -> Derivation:
    return factor_of(calc[_critical_circle])


@second_opinions.number(
    "FS_B", "", "Bishop's factor on the critical circle", "Faktor keamanan Bishop pada lingkaran kritis", "Bishop"
)
def fs_bishop(calc: Calculation) -> Derivation | None:
    circle = calc.peek(_critical_circle)
    rests_on(calc, fs_circular)
    if not (circle.circle and (factor := circle.bishop())):
        return None
    x, y = circle.slide.frame.outward(np.array(circle.circle[0]), np.array(circle.circle[1]))
    return Derivation(factor, _BISHOP.format(x=float(x), y=float(y), r=circle.circle[2]))


@second_opinions.number("FS_0", "", "Factor of safety with no treatment", "Faktor keamanan tanpa perbaikan", SPENCER)
def fs_untreated(calc: Calculation) -> Derivation:
    return factor_of(critical_surfaces(calc, "fs_untreated", under(calc, "untreated")[in_service], [True]).surface)


@intermediate()
def trials(calc: Calculation) -> tuple[Trial, ...]:
    """For the picture of the search."""
    best = calc[deep_slides]
    starts = (one for found in best.searches[: 1 if best.is_symmetric else None] for one in found.starts)
    return tuple(
        Trial(
            factor=round(one.factor, 3), points=(np.round(one.slide.frame.outward(one.xs, one.ys), 2).T + 0.0).tolist()
        )
        for one in starts
    )
