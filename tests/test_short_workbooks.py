"""One worksheet is enough for one section, and claims and evidence are chosen by name."""

import io
from pathlib import Path

import pytest
from openpyxl import load_workbook

from kokoh.cli import main
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.intake.reading import read_document
from kokoh.intake.source import Source
from kokoh.intake.template import template
from kokoh.intake.validation import valid_submission
from kokoh.intake.workbook.listed_names import claim_id, claim_names
from kokoh.intake.workbook.one_sheet_writer import write_one_sheet
from kokoh.intake.writing import written
from kokoh.schemas.problems import InputError
from kokoh.schemas.units import in_indonesian

EXAMPLES = Path(__file__).parents[1] / "examples"


def submission_of(content, name="design.xlsx"):
    if not isinstance(content, bytes):
        saved = io.BytesIO()
        content.save(saved)
        content = saved.getvalue()
    return valid_submission(read_document(Source(name, content)))


def opened(content):
    return load_workbook(io.BytesIO(content))


def row_of(worksheet, name, after=0):
    return next(cell.row for cell in worksheet["A"] if cell.value == name and cell.row > after)


def offered(worksheet, address):
    """Return the names in the list that a cell offers."""
    (source,) = [rule.formula1 for rule in worksheet.data_validations.dataValidation if address in rule.sqref]
    title, _, cells = source.rpartition("!")
    holder = worksheet.parent[title.strip("'")] if title else worksheet
    return [cell.value for (cell,) in holder[cells.replace("$", "")]]


@pytest.mark.parametrize("language", ["id", "en"])
def test_one_worksheet_holds_the_same_example_as_the_full_workbook(language):
    content = template(".xlsx", language, is_one_sheet=True)
    assert len(opened(content).sheetnames) == 1
    assert submission_of(content) == submission_of(template(".xlsx", language))
    assert read_document(Source("design.xlsx", content)).warnings == []


@pytest.mark.parametrize("name", ["annex", "preload", "riverbank"])
def test_an_example_survives_one_worksheet(name):
    whole = submission_of((EXAMPLES / f"{name}.yaml").read_bytes(), "design.yaml")
    first = whole.model_copy(update={"sections": whole.sections[:1]})
    assert submission_of(write_one_sheet(first.model_dump(mode="json", exclude_defaults=True), "id")) == first


def test_a_user_changes_a_unit_and_adds_a_layer_a_field_a_claim_and_evidence():
    workbook = opened(template(".xlsx", "id", "none", is_one_sheet=True))
    worksheet = workbook.active
    layers = row_of(worksheet, "Lapisan")
    for name, value in {"Jenis tanah": "kerikil", "Tebal": 2, "Berat isi": 21}.items():
        worksheet.cell(row_of(worksheet, name, layers), 6, value)
    worksheet.cell(row_of(worksheet, "Kuat geser tak terdrainase", layers), 2, "t/m2")
    spare = row_of(worksheet, None, layers)
    assert "Kadar air (%)" in offered(worksheet, f"A{spare}")
    worksheet.cell(spare, 1, "Kadar air (%)")
    worksheet.cell(spare, 4, 80)
    chosen = {"Angka perencana": ("Penurunan total (m)", "35 cm"), "Bukti": ("Lapisan 2: OCR", "Oedometer BH-1")}
    for title, (name, text) in chosen.items():
        row = row_of(worksheet, title) + 1
        assert name in offered(worksheet, f"A{row}")
        worksheet.cell(row, 1, name)
        worksheet.cell(row, 3, text)
    worksheet.insert_cols(1)
    worksheet.title = "STA 12+350"
    (section,) = submission_of(workbook).sections
    assert [layer.soil for layer in section.ground.layers] == ["clay", "clay", "sand", "gravel"]
    assert section.ground.layers[1].undrained_strength == pytest.approx(22 * 9.80665)
    assert section.ground.layers[1].water_content == 80
    assert section.claims == {"settlement_total": "35 cm"}
    assert section.evidence == {"ground.layers[1].ocr": "Oedometer BH-1"}


def test_errors_on_one_worksheet_name_their_cells():
    workbook = opened(template(".xlsx", "en", is_one_sheet=True))
    worksheet = workbook.active
    weight = row_of(worksheet, "Unit weight", row_of(worksheet, "Layers"))
    worksheet.cell(weight, 4).value = None
    water = row_of(worksheet, "Water table")
    worksheet.cell(water, 4, 2)
    with pytest.raises(InputError) as refusal:
        submission_of(workbook)
    assert {problem.cell for problem in refusal.value.problems} == {f"Design!D{weight}", f"Design!D{water}"}


def test_a_workbook_has_only_the_treatments_that_are_asked_for(tmp_path):
    path = tmp_path / "design.xlsx"
    assert main(["init", str(path), "--treatments", "PVD,perkuatan", "--lang", "en"]) == 0
    workbook = load_workbook(path)
    assert {"Drains", "Reinforcement"} <= set(workbook.sheetnames)
    assert not {"Columns", "Cores", "Vacuum", "Zones", "Replacement"} & set(workbook.sheetnames)
    assert "Column type" not in [cell.value for cell in workbook["Sections"][1]]
    assert submission_of(path.read_bytes()).sections[0].columns is None
    assert main(["init", str(path), "--force", "--treatments", "magic"]) == 2


@pytest.mark.parametrize(
    ("language", "claims", "evidence"), [("en", "Claims", "Evidence"), ("id", "Angka perencana", "Bukti")]
)
def test_every_name_that_the_full_workbook_offers_is_read(language, claims, evidence):
    workbook = opened(template(".xlsx", language, "columns"))
    names = {claims: offered(workbook[claims], "B2")}
    names[evidence] = [
        name for name in offered(workbook[evidence], "B2") if " 2:" in name or name.startswith(("Col", "Kol"))
    ]
    for title, listed in names.items():
        for name in listed:
            workbook[title].append(["P-1", name, "1"])
    submission = submission_of(workbook)
    (section,) = submission.sections
    assert len(section.claims) == len(names[claims])
    assert len(section.evidence) == len(names[evidence])
    assert {"ground.layers[1].cv", "columns.strength"} <= section.evidence.keys()
    rewritten = written(submission.model_dump(mode="json", exclude_defaults=True), ".xlsx", language)
    assert [cell.value for cell in opened(rewritten)[claims]["B"][1:]] == names[claims]
    assert submission_of(rewritten) == submission


def test_each_listed_claim_is_a_value_in_the_unit_that_its_name_gives():
    catalogue = catalogue_of(registry_with())
    for name in claim_names():
        value = catalogue.lookup(claim_id(name.id))
        assert value.bare
        assert name.id.endswith(f"({in_indonesian(value.unit)})") or not value.unit
