"""Figures of the project as a whole: the spacing of its investigation, and what it declares."""

from collections.abc import Sequence
from itertools import pairwise

from kokoh.calc.expression import Gap
from kokoh.calc.job import Setting, enter_inputs
from kokoh.calc.sheet import Rows, Sheet
from kokoh.calc.site.investigation import POINTS
from kokoh.schemas.submission import Investigation, Mix, Section
from kokoh.schemas.text import Text, figure, joined
from kokoh.schemas.words import word_for

_WIDEST = Text("The widest gap between neighbouring points", "Jarak terlebar antara dua titik yang berdekatan")
_FARTHEST = Text(
    "Section {id} is the farthest from a point", "Penampang {id} adalah yang terjauh dari titik penyelidikan"
)
_DECLARED = Text("Declared, of: {items}", "Yang dinyatakan, dari: {items}")
_LISTED = Text("Counted in the clause", "Dihitung dari ketentuannya")


def calculate_project(setting: Setting, sections: Sequence[Section]) -> Sheet:
    sheet, project = Sheet(), setting.project
    enter_inputs(sheet, project, "project")
    sheet.flag("has_columns", any(section.columns for section in sections))
    investigation = project.investigation or Investigation()
    _spacing(sheet, setting, sections)
    _declared(sheet, setting, "lab_tests", investigation.lab_tests, "project.investigation.lab_tests")
    _declared(sheet, setting, "desk_study", investigation.desk_study, "project.investigation.desk_study")
    _declared(sheet, setting, "test_ages", (project.mix or Mix()).test_ages, "project.mix.test_ages")
    return sheet


def _spacing(sheet: Sheet, setting: Setting, sections: Sequence[Section]) -> None:
    source = setting.criteria.parameters["investigation_depth"].clause
    placed = sorted((point.station, point.id) for point in setting.points if point.station is not None)
    if not placed:
        sheet.gaps |= dict.fromkeys(("point_gap", "point_distance"), Gap((POINTS,)))
        return
    gaps = [(first, second, end - start) for (start, first), (end, second) in pairwise(placed)]
    table = Rows(
        [(Text("From", "Dari"), ""), (Text("To", "Ke"), ""), ("L", "m")], sorted(gaps, key=lambda gap: -gap[2])[:10]
    )
    sheet.record(
        "point_gap", max((gap[2] for gap in gaps), default=0.0), source, _WIDEST, table=table if gaps else None
    )
    if unplaced := tuple(
        f"sections[{index}].station" for index, section in enumerate(sections) if section.station is None
    ):
        sheet.gaps["point_distance"] = Gap(unplaced)
    else:
        distance, name = max(
            (min(abs(at - (section.station or 0.0)) for at, _ in placed), section.id) for section in sections
        )
        sheet.record("point_distance", distance, source, _FARTHEST.format(id=name))


def _declared(sheet: Sheet, setting: Setting, name: str, given: Sequence[str | float] | None, path: str) -> None:
    listed = setting.criteria.parameters[name]

    def words(items: Sequence[str | float]) -> Text:
        return joined(
            word_for(item) if isinstance(item, str) else Text(figure(item, "en"), figure(item, "id")) for item in items
        )

    absent = [item for item in listed.value if item not in (given or ())]
    sheet.record(f"{name}_required", len(listed.value), listed.clause, _LISTED)
    sheet.flag(f"{name}_absent", bool(absent), detail=words(absent))
    if given is None:
        sheet.gaps[f"{name}_declared"] = Gap((path,))
    else:
        sheet.record(
            f"{name}_declared",
            len(listed.value) - len(absent),
            listed.clause,
            _DECLARED.format(items=words(listed.value)),
        )
