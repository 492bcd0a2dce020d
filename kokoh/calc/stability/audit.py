"""Repeats the designer's own analysis: their surface, by their method, under the loads of their model."""

from dataclasses import replace

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design
from kokoh.calc.inputs import section
from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.slope.given_lines import fitted
from kokoh.calc.slope.other_methods import SlidingMass, centre_of
from kokoh.calc.slope.slope import DEEP, Slope
from kokoh.calc.slope.surface import Slide
from kokoh.calc.sources import RULING
from kokoh.calc.stability.designer import OFF_THE_GROUND, line_of
from kokoh.calc.stability.factors import LEFT, RIGHT
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import Array, Polyline
from kokoh.schemas.submission import SlipSurface
from kokoh.schemas.text import Text, joined
from kokoh.schemas.words import word_for

_SLICES = 60
"""The surface is cut at least this often, since these methods take each slice's loads at its middle."""

_METHOD = Text(
    "By {method} on the designer's surface, with the submitted loads alone and k_h = {kh}",
    "Dengan {method} pada bidang gelincir perencana, hanya dengan beban yang diajukan dan k_h = {kh}",
)
_NO_SOLUTION = Text(
    "In this section, {method} has no solution on the designer's surface.",
    "Dalam penampang ini, {method} tidak mempunyai solusi pada bidang gelincir perencana.",
)
_NOT_REPRESENTED = Text(
    "The designer's model holds what this section does not: {items}. Enter each in another way or judge it to be "
    "harmless, and delete it from `not_represented`.",
    "Model perencana memuat hal yang tidak ada dalam penampang ini: {items}. Isikan masing-masing dengan cara lain "
    "atau pastikan tidak berpengaruh, lalu hapus dari `not_represented`.",
)
_TO_CONFIRM = Text(
    "These are still to be confirmed: {items}. Settle each, and delete it from `to_confirm`.",
    "Hal berikut masih harus dipastikan: {items}. Selesaikan masing-masing, lalu hapus dari `to_confirm`.",
)


def _as_the_designer_has_it(calc: Calculation, submitted: SlipSurface) -> Slope:
    """Return the finished road without the loads that Kokoh adds: the off-road load, and fill for the settlement."""
    model = calc[cross_section]
    return replace(calc[in_service], loads=(*model.loads, *model.traffic), variable_loads=(), kh=submitted.kh or 0.0)


def _mass_on(slide: Slide, line: tuple[Array, Array], submitted: SlipSurface) -> SlidingMass | None:
    """Return the mass that slides on a line of the section, or None if the line does not fit the slope."""
    fitted_line = fitted(slide.slope, *slide.frame.inward(*line))
    if not fitted_line or not slide.cut(*fitted_line, variable_loads_from=np.inf, at_least=_SLICES):
        return None
    axis = centre_of(*fitted_line)
    if point := submitted.axis or submitted.centre:
        xs, ys = slide.frame.inward(np.array(point[:1]), np.array(point[1:]))
        axis = float(xs[0]), float(ys[0])
    return SlidingMass(slide.slicer.table(), axis, submitted.active_reinforcement)


@ValueGroup("audit", given.has_slip_method).number(
    "FS_m",
    "",
    "Factor on the designer's surface, by their method",
    "Faktor keamanan bidang perencana, dengan metodenya",
    RULING,
)
def fs_given_method(calc: Calculation) -> Derivation | None:
    submitted = calc[section].slip_surface
    if submitted is None or submitted.method is None:
        return None
    slope = _as_the_designer_has_it(calc, submitted)
    line = line_of(submitted, slope)
    if line is None:
        raise MissingError(Missing(reason=OFF_THE_GROUND))
    masses = list(filter(None, (_mass_on(Slide(slope, direction), line, submitted) for direction in (LEFT, RIGHT))))
    if not masses:
        raise MissingError(Missing(reason=OFF_THE_GROUND))
    factors = list(filter(None, (mass.factor(submitted.method) for mass in masses)))
    method = word_for(submitted.method)
    if not factors:
        raise MissingError(Missing(reason=_NO_SOLUTION.format(method=method)))
    return Derivation(min(factors), _METHOD.format(method=method, kh=slope.kh))


def judged_counterpart(calc: Calculation) -> str:
    """Return the id of the factor that Kokoh judges in the case that the designer analysed."""
    submitted = design(calc).section.slip_surface
    if submitted is None or not calc.has(in_service):
        return "fs_slope"
    if submitted.kh:
        return "fs_seismic"
    slope = calc.peek(in_service)
    line = line_of(submitted, slope)
    if line is None or not calc.peek(has_fill):
        return "fs_slope"
    xs, ys = line
    if (slope.ground - Polyline(xs, ys)).between(xs[0], xs[-1]).ys.max() < DEEP:
        return "fs_face"
    return "fs_slope"


@ValueGroup("import", given.has_open_import).number(
    "n_?", "", "What the import left open", "Hal yang belum tuntas dari impor", RULING
)
def import_open(calc: Calculation) -> Derivation:
    """It is missing for as long as anything is listed, which leaves the check incomplete."""
    submitted = design(calc).section
    lists = {_NOT_REPRESENTED: submitted.not_represented, _TO_CONFIRM: submitted.to_confirm}
    reasons = [message.format(items="; ".join(items)) for message, items in lists.items() if items]
    if reasons:
        raise MissingError(Missing(reason=joined(reasons, " ")))
    return Derivation(0)
