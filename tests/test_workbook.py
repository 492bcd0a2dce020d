"""The workbook, and what people do to it."""

import io
import zipfile

import designs
import pytest
from openpyxl import load_workbook

from kokoh import InputError
from kokoh.checker import prepare
from kokoh.intake.source import Source
from kokoh.intake.writing import as_typed, starter, written

STARTER = prepare(starter("en")).submission


def everything():
    design = designs.road(
        3, designs.preload("claims = {t90: 3.50 bulan, m_comp.1: 9}", "slip_surface = {centre: [1.125, 9], radius: 12}")
    )
    for section in design["sections"]:
        section["embankment"]["height"] = 3.2
    design["sections"][1] = designs.columns(
        "slip_surface = {points: [[-3, 0], [2.5, -4], [12, 4]]}",
        "layer 1.sulfate = 1.1980",
        "layer 2.undrained_strength = 0,2 kg/cm2",
        "id = '=1+1'",
        "columns.centre.spacing = [1.875, 2]",
        "embankment.face_reinforced = true",
    )["sections"][0]
    return designs.edited(
        design,
        "project.scope = [columns, seismic]",
        "project.investigation.lab_tests = true",
        "project.mix = {cement: PCC, test_ages: [7, 28]}",
    )


def edited(change, language="en"):
    book, content = load_workbook(io.BytesIO(written(starter("en"), ".xlsx", language))), io.BytesIO()
    change(book)
    book.save(content)
    return prepare(Source("design.xlsx", content.getvalue()))


def cell(book, sheet, header, row=2):
    return book[sheet].cell(row, next(c.column for c in book[sheet][1] if c.value.startswith(header)))


def put(sheet, header, value, row=2, **style):
    def change(book):
        for name, setting in {"value": value, **style}.items():
            setattr(cell(book, sheet, header, row), name, setting)

    return change


@pytest.mark.parametrize(("suffix", "language"), [(".xlsx", "id"), (".xlsx", "en"), (".yaml", "en"), (".json", "en")])
def test_converting_loses_nothing(suffix, language):
    before = prepare(everything())
    after = prepare(Source(f"design{suffix}", written(as_typed(before.submission, before.typed), suffix, language)))
    assert (after.submission, after.typed, after.warnings) == (before.submission, before.typed, ())


def test_what_sections_share_is_written_once_and_text_is_never_a_formula():
    book = load_workbook(io.BytesIO(written(as_typed(prepare(everything()).submission, {}), ".xlsx", "en")))
    assert (book["Layers"].max_row, book["Drains"].max_row, book["Sections"]["A3"].data_type) == (7, 2, "s")


def test_the_template_has_units_lists_and_help():
    sheet = load_workbook(io.BytesIO(written(starter("id"), ".xlsx", "id")))["Lapisan"]
    rules = {rule.promptTitle: rule for rule in sheet.data_validations.dataValidation}
    assert "Berat isi (kN/m³)" in [header.value for header in sheet[1]]
    assert "gambut" in rules["Jenis tanah"].formula1
    assert "8 sampai 30" in rules["Berat isi"].prompt


def titled(book):
    for sheet in book:
        sheet.insert_rows(2)
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1)
        sheet["B1"] = "PT Contoh: data tanah"
        sheet.merge_cells("B1:F1")


def merged(book):
    book["Layers"].merge_cells("A2:A4")
    put("Layers", "Soil temperature", None, 3)(book)
    book["Layers"].merge_cells("{0}2:{0}3".format(cell(book, "Layers", "Soil temperature").column_letter))


def moved(book):
    book["Layers"].move_range("D1:D4", cols=40)


def reworded(book):
    book["Layers"].title = "LAPISAN "
    for header, words in (("Thickness", "TEBAL [m]"), ("Unit weight", "unit_weight"), ("Void", "angka  pori")):
        put("LAPISAN ", header, words, 1)(book)


def in_centimetres(book):
    put("Layers", "Thickness", "Thickness cm", 1)(book)
    for row, value in ((2, 150), (3, "550"), (4, "23 m")):
        put("Layers", "Thickness", value, row)(book)


def units_below(book):
    sheet = book["Columns"]
    sheet.insert_rows(2)
    for header, unit, value in (("Column strength", "(MPa)", 0.9), ("Column diameter", "mm", 1000)):
        put("Columns", header, unit, 2)(book)
        put("Columns", header, value, 3)(book)


def overridden(book):
    book["Sections"]["R1"], book["Sections"]["R2"] = "Column depth (m)", 7
    put("Columns", "Column depth", 3)(book)


@pytest.mark.parametrize(
    "change",
    [
        *(titled, merged, moved, reworded, in_centimetres, units_below, overridden),
        put("Layers", "Soil profile", None, 3),
        put("Layers", "Thickness", " 1,5 "),
        put("Layers", "Constrained", 3.5, number_format='0.0 "MPa"'),
        put("Layers", "Constrained", 3500, number_format='#,##0.0,"MPa"'),
        put("Columns", "Probability", 0.8, number_format="0%"),
        put("Embankments", "Side slope", "1:2"),
        put("Sections", "Station", 12350, number_format='0"+"000'),
    ],
)
def test_what_people_do_changes_nothing(change):
    assert edited(change).submission == STARTER


def test_a_percent_format_in_a_percent_field_is_what_it_shows():
    assert (
        edited(put("Layers", "Water content", 0.85, number_format="0%"))
        .submission.sections[0]
        .ground.layers[0]
        .water_content
        == 85
    )


def test_an_added_column_or_sheet_is_named_as_not_read():
    def added(book):
        book["Layers"]["BK1"], book["Layers"]["BK2"] = "Remarks", "from lab sheet 4"
        book.create_sheet("Scratch")["A1"] = 1

    prepared = edited(added)
    assert prepared.submission == STARTER
    assert ["Scratch" in prepared.warnings[0].en, "Layers!BK1: “Remarks”" in prepared.warnings[1].en] == [True, True]


@pytest.mark.parametrize(
    ("change", "place", "said"),
    [
        (put("Layers", "Unit weight", 1.5, 3), "Layers!F3", "t/m³"),
        (put("Layers", "Thickness", None, 3), "Layers!D3", "Give `thickness` or `base`"),
        (put("Layers", "Thickness", "=1+0.5"), "Layers!D2", "no saved value"),
        (put("Layers", "Thickness", "#REF!"), "Layers!D2", "#REF!"),
        (put("Layers", "Thickness", "Thickness (kPa)", 1), "Layers!D1", "not a unit"),
        (put("Layers", "Undrained", "Undrained strenght (kPa)", 1), "Layers!G1", "Did you mean"),
        (put("Layers", "Cohesion", "Tebal", 1), "Layers!K1", "twice"),
        (put("Embankments", "Side slope", 0.043, number_format="h:mm"), "Embankments!C2", "date or a time"),
        (put("Sections", "Column type", "KOL-9"), "Sections!I2", "KOL-1"),
        (put("Columns", "Column depth", 40), "Columns!H2", "under the tips"),
        (lambda book: book["Project"].cell(3, 2, "V"), "Project!B3", "choices"),
        (lambda book: book["Claims"].append(["P-9", "q_toe", 400]), "Claims!A2", "not on the sheet"),
    ],
)
def test_an_error_names_its_sheet_and_cell(change, place, said):
    with pytest.raises(InputError) as refused:
        edited(change)
    assert any(problem.cell == place and said in problem.message.en for problem in refused.value.problems), (
        refused.value
    )


def repacked(change):
    source, content = zipfile.ZipFile(io.BytesIO(written(starter("en"), ".xlsx", "en"))), io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, change(name, source.read(name)))
    return Source("design.xlsx", content.getvalue())


def test_the_zero_that_an_exporter_saves_for_a_formula_is_not_its_value():
    with pytest.raises(InputError, match="no saved value"):
        prepare(repacked(lambda _, xml: xml.replace(b"<v>26</v>", b"<f>13*2</f><v>0</v>")))


def test_a_merged_cell_is_what_it_shows_and_a_hidden_row_is_named():
    def change(name, xml):
        merge = b'</sheetData><mergeCells><mergeCell ref="F2:F3"/></mergeCells>'
        is_layers = b"<v>5.5</v>" in xml
        return (
            xml.replace(b"</sheetData>", merge).replace(b'<row r="3"', b'<row hidden="1" r="3"') if is_layers else xml
        )

    prepared = prepare(repacked(change))
    assert [layer.unit_weight for layer in prepared.submission.sections[0].ground.layers] == [17, 17, 20]
    assert "Layers!A3: hidden rows" in prepared.warnings[0].en


def test_a_formula_with_a_saved_value_is_read():
    assert prepare(repacked(lambda _, xml: xml.replace(b"<v>5.5</v>", b"<f>5+0.5</f><v>5.5</v>"))).submission == STARTER


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda name, xml: xml + b" " * 101_000_000 * name.endswith("sheet2.xml"), "over a limit"),
        (lambda name, xml: xml[: len(xml) // 2] if name.endswith("sheet3.xml") else xml, "save it again"),
    ],
)
def test_a_swollen_or_damaged_workbook_is_refused(change, said):
    with pytest.raises(InputError, match=said):
        prepare(repacked(change))
