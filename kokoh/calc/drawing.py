"""The section as the report draws it: the same lines that were computed."""

from typing import Any

from kokoh.calc.design import design
from kokoh.calc.elements.deformation import deformation_curves, deformation_pictures
from kokoh.calc.elements.limits import mechanism_picture
from kokoh.calc.given import has_finite_elements
from kokoh.calc.measured.outlook import measured_plots
from kokoh.calc.measured.steady import has_plates
from kokoh.calc.section.model import cross_section, has_fill
from kokoh.calc.settlement.comparison import road_curves, stress_curves, time_curves
from kokoh.calc.site.laboratory import parameter_plots
from kokoh.calc.stability.static import trials
from kokoh.calc.tracing.sheet import Sheet
from kokoh.calc.treatments.protocol import treatments
from kokoh.schemas.result import Drawing, DrawnLoad, Elements


def drawing_of(sheet: Sheet) -> Drawing:
    """With the search and the curves of the topics in scope."""
    model, topics = sheet[cross_section], design(sheet).setting.topics
    shape = model.shape
    curves = [stress_curves, time_curves, road_curves] if "settlement" in topics and sheet[has_fill] else []
    curves += [time_curves] * (sheet[has_plates] and sheet[has_fill])
    pictures: dict[str, Any] = {}
    if sheet[has_finite_elements]:
        wanted = [(mechanism_picture, {"stability"}), (deformation_pictures, {"settlement", "columns"})]
        pictures = {
            k: v for one, of in wanted if not of.isdisjoint(topics) and sheet.has(one) for k, v in sheet[one].items()
        }
        curves += [deformation_curves] * ("deformed" in pictures)
    return Drawing(
        **measured_plots(sheet),
        elements=Elements(**pictures) if pictures else None,
        outline=shape.top.between(*shape.span).rounded().points if shape.span else (),
        surface=shape.surface.rounded().points,
        bases=tuple(base.rounded().points for base in model.bases),
        water=model.water.rounded().points,
        flood=design(sheet).sections[0].ground.flood_level,
        loads=tuple(
            DrawnLoad(start=round(one.start, 4), end=round(one.end, 4), pressure=one.pressure)
            for one in (*model.traffic, *model.loads)
        ),
        zones=tuple(zone for treatment in sheet[treatments] for zone in treatment.zones(sheet)),
        parameters=tuple(parameter_plots(sheet)) if design(sheet).setting.points else (),
        crack=model.crack,
        trials=sheet[trials] if "stability" in topics and sheet.has(trials) else (),
        curves={key: line for step in curves if sheet.has(step) for key, line in sheet[step].items()},
    )
