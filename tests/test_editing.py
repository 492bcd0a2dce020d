"""Layers, stages and sections keep their identity through pasting, removing, repeating, undoing and comparing."""

from copy import deepcopy

import designs
import pytest

from kokoh.intake.writing import starter
from kokoh.reports.wording import Wording
from kokoh.review.identity import revised_sections
from kokoh.review.revisions import difference
from kokoh.schemas.problems import path_of
from kokoh.schemas.submission import Section, Submission
from kokoh.schemas.walk import slots
from kokoh.service.editor import checking
from kokoh.service.editor.actions import carry_out
from kokoh.service.editor.design import NOT_EDITED, Design
from kokoh.service.editor.edits import Work
from kokoh.service.editor.layout import Group, Layout
from kokoh.service.editor.repeating import Repeat

ENGLISH = Wording("en")
LAYERS = "sections.0.ground.layers"


def road(*changes):
    """Return work on copies of the example's section. Each function changes one more copy."""
    data = starter("en")
    for number, change in enumerate(changes, 2):
        section = deepcopy(data["sections"][0]) | {"id": f"P-{number}", "station": 12_350 + number}
        change(section)
        data["sections"].append(section)
    return work_on(data)


def work_on(data):
    return Work(1, "", sent=Design.of(data), design=Design.of(data), version=1)


def send(work, fields):
    return carry_out(work, fields, "0", ENGLISH)


def press(work, action):
    return send(work, {"action": action})


def repeat(work):
    return send(work, {"action": "repeat 1"} | {f"on {key}": "on" for key in work.design.sections})


def sections(work):
    return Submission.model_validate(work.design.plain()).sections


def names(section):
    return [layer.name for layer in section.ground.layers]


def alike(_):
    """Leave the copy as it is."""


def with_peat_on_top(section):
    section["ground"]["layers"].insert(0, section["ground"]["layers"][1] | {"name": "Peat", "thickness": 1})


def test_a_layer_is_removed_only_from_the_very_same_profile():
    work = road(alike, with_peat_on_top, lambda section: section["ground"]["layers"][1].update(thickness=6))
    press(work, f"remove {LAYERS}.0")
    preview = Repeat(work.design, work.sent, "0").preview(ENGLISH)
    (changed, same), (unchanged, others) = preview.items()
    assert [section["id"] for section in same + others] == ["P-2", "P-3", "P-4"]
    assert changed.made[0].startswith("Layer 1 removed")
    assert (unchanged.made, unchanged.left_out) == ((), ("Layers: it has another soil profile",))
    repeat(work)
    assert [len(names(section)) for section in sections(work)] == [2, 2, 4, 3]
    press(work, "undo")
    assert [len(names(section)) for section in sections(work)] == [2, 3, 4, 3]
    press(work, "undo")
    assert work.design.plain() == work.sent.plain()
    press(work, "redo")
    assert names(sections(work)[0]) == ["Soft clay", "Dense sand"]


def test_a_layers_value_goes_to_the_same_layer_wherever_it_lies():
    work = road(with_peat_on_top)
    send(work, {f"{LAYERS}.1.undrained_strength": "0,25 kg/cm2"})
    repeat(work)
    strengths = {layer.name: layer.undrained_strength for layer in sections(work)[1].ground.layers}
    assert strengths == {"Peat": 22, "Crust": 38, "Soft clay": pytest.approx(24.517, abs=0.001), "Dense sand": None}


def test_a_removed_stage_leaves_the_other_heights_on_their_days():
    def staged(*stages):
        return [dict(zip(("start", "end", "height"), stage, strict=True)) for stage in stages]

    data = starter("en")
    schedules = (
        staged((0, 10, 1), (30, 40, 2), (60, 70, 4)),
        staged((0, 10, 1), (30, 40, 3), (60, 70, 4)),
        staged((0, 10, 1), (50, 55, 2), (90, 99, 4)),
    )
    first = data["sections"][0]
    data["sections"] = [
        first | {"id": f"P-{number}", "station": number, "embankment": first["embankment"] | {"stages": stages}}
        for number, stages in enumerate(schedules)
    ]
    work = work_on(data)
    press(work, "remove sections.0.embankment.stages.0")
    repeat(work)
    assert [[(stage.start, stage.height) for stage in section.embankment.stages] for section in sections(work)] == [
        [(30, 2), (60, 4)],
        [(30, 3), (60, 4)],
        [(0, 1), (50, 2), (90, 4)],
    ]


def test_a_second_change_and_a_new_berm_are_repeated_where_they_fit():
    work = road(alike, lambda section: section["embankment"].update(height=1.5))
    for height in ("4,6", "4,8"):
        send(work, {"sections.0.embankment.height": height})
        repeat(work)
    send(work, {"sections.0.embankment.berm.height": "2", "sections.0.embankment.berm.width": "5"})
    repeat(work)
    embankments = [section.embankment for section in sections(work)]
    assert [embankment.height for embankment in embankments] == [4.8, 4.8, 1.5]
    assert [embankment.berm and embankment.berm.width for embankment in embankments] == [5, 5, None]


def test_a_preview_that_is_out_of_date_repeats_nothing():
    work = road(alike)
    send(work, {"sections.0.embankment.height": "5"})
    work.version = 2
    assert "nothing was repeated" in repeat(work).warnings[0].en
    assert sections(work)[1].embankment.height == 4


def test_evidence_stays_with_its_layer():
    data = starter("en")
    data["sections"][0]["evidence"] = {
        "ground.layers[0].cv": "Oedometer in the crust",
        "ground.layers[1].undrained_strength": "Vane",
        "columns.strength": "Trial mix",
    }
    work = work_on(data)
    assert work.design.plain() == data
    press(work, f"up {LAYERS}.1")
    assert sections(work)[0].evidence["ground.layers[1].cv"] == "Oedometer in the crust"
    for _ in range(2):
        press(work, f"remove {LAYERS}.0")
    assert names(sections(work)[0]) == ["Soft clay", "Dense sand"]
    assert sections(work)[0].evidence == {
        "ground.layers[0].undrained_strength": "Vane",
        "columns.strength": "Trial mix",
    }


def test_text_for_a_removed_layer_goes_to_no_other_and_is_shown():
    work = road()
    press(work, f"remove {LAYERS}.0")
    report = send(work, {f"{LAYERS}.0.cv": "7,7"})
    assert "7,7" in report.warnings[0].en
    assert [layer.cv for layer in sections(work)[0].ground.layers] == [1.8, None]


def test_pasted_cells_add_rows_once_and_are_undone_as_one():
    work = road()
    copied = "Kerikil\tkerikil\t2,5\t21\t40\r\nDasar\tPasir\t3\t20\t38\r\n"
    cells = {f"paste {LAYERS} n1 name soil thickness unit_weight friction_angle": copied}
    for _ in range(2):
        assert send(work, cells).warnings == []
    added = sections(work)[0].ground.layers[3:]
    assert [(layer.soil, layer.thickness) for layer in added] == [("gravel", 2.5), ("sand", 3)]
    press(work, "undo")
    assert len(names(sections(work)[0])) == 3


def test_pasted_headers_give_the_columns_and_their_units():
    work = road()
    report = send(work, {f"paste {LAYERS} 0 name": "Unit weight (t/m3)\tSampel\tThickness (cm)\n1,6\tUDS-1\t200\n"})
    crust = sections(work)[0].ground.layers[0]
    assert (crust.name, crust.unit_weight, crust.thickness) == ("Crust", pytest.approx(15.69, abs=0.01), 2)
    assert "Sampel" in report.warnings[0].en


def test_cells_that_do_not_fit_change_nothing():
    work = road()
    assert "3 columns" in send(work, {f"paste {LAYERS} 0 ph sulfate": "7\t100\t28"}).warnings[0].en
    assert work.design.plain() == work.sent.plain()


def test_two_pasted_columns_make_a_line():
    work = road()
    send(work, {"paste sections.0.ground.surface": "x\ty\n-60\t0\n60\t0,5\n"})
    assert sections(work)[0].ground.surface == ((-60, 0), (60, 0.5))


def test_a_copied_section_is_removed_and_brought_back():
    work = road()
    key = press(work, "copy").section
    assert [section.id for section in sections(work)] == ["P-1", "P-1 (1)"]
    press(work, f"remove sections.{key}")
    assert "only section" in press(work, "remove sections.0").warnings[0].en
    press(work, "undo")
    assert len(sections(work)) == 2


def test_every_field_of_a_section_has_a_box():
    def fields(model, at=()):
        for name, slot in slots(model).items():
            if slot.model and name not in NOT_EDITED:
                yield from fields(slot.model, (*at, name))
            elif not slot.repeated and name not in NOT_EDITED:
                yield path_of((*at, name))

    layout = Layout(road().design, "0", ENGLISH, problems=[], is_wide=True)
    boxes = set()
    for block in (block for tab in layout.tabs()[1:] for block in layout.blocks(tab.name)):
        shown = block.boxes if isinstance(block, Group) else block.rows[-1].boxes
        boxes |= {box.name.removeprefix("sections.0.").replace(".n1", "") for box in shown}
    assert boxes == set(fields(Section))


def test_an_error_is_shown_at_its_own_layer():
    work = road()
    press(work, f"remove {LAYERS}.0")
    send(work, {f"{LAYERS}.2.unit_weight": "2"})
    problems = checking.problems_in(checking.alone(work.design, "0"))
    table, _ = Layout(work.design, "0", ENGLISH, problems, is_wide=False).blocks("ground")
    (box,) = [box for row in table.rows for box in row.boxes if box.errors]
    assert box.name == f"{LAYERS}.2.unit_weight"
    assert "outside the range" in box.errors[0]


@pytest.mark.parametrize(
    ("revised", "pairs"),
    [
        ([("B", 0), ("C", 50)], {0: 0, 1: 1}),
        ([("A", 0), ("B", 25), ("C", 50)], {0: 0, 1: 2}),
        ([("A", 10), ("B", 50)], {0: 0, 1: 1}),
        ([("B", 50), ("D", 99)], {1: 0}),
    ],
)
def test_sections_are_paired_by_station_and_then_by_name(revised, pairs):
    def placed(places):
        return [Section.model_construct(id=name, station=station) for name, station in places]

    assert revised_sections(placed([("A", 0), ("B", 50)]), placed(revised)) == pairs


def test_a_diff_follows_a_renamed_section_and_the_layers_below_a_removed_one():
    old = starter("en")
    old["project"]["scope"] = ["loads"]
    new = deepcopy(old)
    section = new["sections"][0]
    section["id"] = "STA 12+350"
    del section["ground"]["layers"][0]
    section["ground"]["layers"][0]["undrained_strength"] = 30
    changed = difference(designs.checked(old), designs.checked(new))
    assert (changed.sections_added, changed.sections_removed) == ((), ())
    kept = [change for change in changed.inputs if "(removed)" not in change.name.en]
    assert [(change.old, change.new, change.favourable) for change in kept] == [
        ("P-1", "STA 12+350", False),
        (22, 30, True),
    ]
    assert "Crust" in [change.old for change in changed.inputs if change not in kept]
