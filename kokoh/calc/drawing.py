"""The section as the report draws it: the same lines that were computed."""

from typing import Any

from kokoh.calc.design import design
from kokoh.calc.fem.deformation import deformation_curves, deformation_pictures
from kokoh.calc.fem.limits import mechanism_picture
from kokoh.calc.given import has_finite_elements
from kokoh.calc.measured.outlook import measured_plots
from kokoh.calc.measured.steady import has_plates
from kokoh.calc.section.built import cross_section, has_fill, treatments
from kokoh.calc.settlement.comparison import road_curves, stress_curves, time_curves
from kokoh.calc.site.laboratory import parameter_plots
from kokoh.calc.stability.static import trials
from kokoh.calc.tracing.calculation import Calculation
from kokoh.schemas.result import Drawing, DrawnLoad, Elements


def drawing_of(calc: Calculation) -> Drawing:
    """With the search and the curves of the topics in scope."""
    model, topics = calc[cross_section], design(calc).setting.topics
    shape = model.shape
    curves = [stress_curves, time_curves, road_curves] if "settlement" in topics and calc[has_fill] else []
    curves += [time_curves] * (calc[has_plates] and calc[has_fill])
    pictures: dict[str, Any] = {}
    if calc[has_finite_elements]:
        wanted = [(mechanism_picture, {"stability"}), (deformation_pictures, {"settlement", "columns"})]
        pictures = {
            k: v for one, of in wanted if not of.isdisjoint(topics) and calc.has(one) for k, v in calc[one].items()
        }
        curves += [deformation_curves] * ("deformed" in pictures)
    return Drawing(
        **measured_plots(calc),
        elements=Elements(**pictures) if pictures else None,
        outline=shape.top.between(*shape.span).rounded().points if shape.span else (),
        surface=shape.surface.rounded().points,
        bases=tuple(base.rounded().points for base in model.bases),
        water=model.water.rounded().points,
        flood=design(calc).section.ground.flood_level,
        loads=tuple(
            DrawnLoad(start=round(one.start, 4), end=round(one.end, 4), pressure=one.pressure)
            for one in (*model.traffic, *model.loads)
        ),
        zones=tuple(zone for treatment in calc[treatments] for zone in treatment.drawing(calc)),
        parameters=tuple(parameter_plots(calc)) if design(calc).setting.points else (),
        crack=model.crack,
        trials=calc[trials] if "stability" in topics and calc.has(trials) else (),
        curves={key: line for step in curves if calc.has(step) for key, line in calc[step].items()},
    )
