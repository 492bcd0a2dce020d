"""Both kinds of workbook share these colours, and these ways of giving a cell its content and its help."""

from typing import Any

from openpyxl.styles import PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation

from kokoh.intake.workbook.field_texts import help_text, known_words
from kokoh.intake.workbook.layout import Field
from kokoh.schemas.text import Language
from kokoh.schemas.words import word_for

DARK_BLUE = "17467D"
WHITE = "FFFFFF"
BLACK = "000000"
GREY = "59636F"
REQUIRED_FILL = PatternFill("solid", fgColor=DARK_BLUE)
OPTIONAL_FILL = PatternFill("solid", fgColor="DCE6F2")
HIGHLIGHT_FILL = PatternFill("solid", fgColor="FFF2B3")
THIN_BORDER = Side(style="thin", color="B8C2CC")
TEXT_FORMAT = "@"

# Excel refuses a prompt that is longer than these.
_LONGEST_PROMPT_TITLE = 32
_LONGEST_PROMPT = 255
_OPTIONAL_PARTS = ("berm", "walls", "filling", "pavement")
"""These may be left out as a whole, so their required fields are not marked as required."""


def is_marked_required(field: Field) -> bool:
    """Return whether a field is shown as one that must be filled in."""
    is_in_optional_part = len(field.location) > 1 and field.location[0] in _OPTIONAL_PARTS
    return field.slot.required and not is_in_optional_part


def put_cell(worksheet: Any, row: int, column: int, content: Any) -> Any:
    """Write a cell, and return it."""
    cell = worksheet.cell(row, column, content)
    if isinstance(content, str):
        # Text stays text, also where it starts with `=` and after someone edits it.
        cell.data_type = "s"
        cell.quotePrefix = content[:1] in "=+-@"
    return cell


def add_list(worksheet: Any, cell_range: str, source: str | None) -> DataValidation:
    """Let cells offer the list at `source`, if any. Nothing is refused, since other words are understood too."""
    validation = DataValidation(allow_blank=True, showInputMessage=True, showErrorMessage=False)
    if source:
        validation.type = "list"
        validation.formula1 = source
    validation.add(cell_range)
    worksheet.add_data_validation(validation)
    return validation


def add_prompt(worksheet: Any, field: Field, cell_range: str, language: Language, source: str | None = None) -> None:
    """Give cells a field's help, and a list of its words or else of the cells at `source`."""
    if words := known_words(field.slot.kind):
        choices = ",".join(word_for(word)[language] for word in words)
        source = f'"{choices}"'
    validation = add_list(worksheet, cell_range, source)
    validation.promptTitle = field.slot.label.name[language][:_LONGEST_PROMPT_TITLE]
    validation.prompt = help_text(field, language)[:_LONGEST_PROMPT]
