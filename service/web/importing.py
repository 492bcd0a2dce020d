"""This step of the upload page reads a designer's model or a table of soil parameters, in place of a workbook."""

from dataclasses import replace

from kokoh.draft.imported.importing import ONLY_STRENGTH, PASTED, imported
from kokoh.draft.road import Draft, Files
from kokoh.intake.account import Accounts
from kokoh.intake.document import Document
from kokoh.intake.mapping import FileMapping
from kokoh.intake.models.reading import is_model
from kokoh.intake.validation import valid_submission
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Language
from kokoh.service.web.drafts import DraftOutcome, files_in, outcome_of, typical_design
from kokoh.service.web.understanding import Picture, Understanding, understanding
from kokoh.service.web.visitors import Form


def tables_in(form: Form) -> Files:
    """Return the table of parameters that was chosen or pasted, if there is one."""
    tables = files_in(form, "table")
    if not tables and form["pasted"].strip():
        return [(PASTED, form["pasted"].encode(errors="replace"))]
    return tables[:1]


def is_import(form: Form) -> bool:
    """Return whether the form brings a model or a table of parameters."""
    return bool(tables_in(form)) or any(is_model(name) for name, _ in files_in(form, "file"))


def import_files(
    designs: Files, tables: Files, mapping: FileMapping, language: Language
) -> tuple[DraftOutcome | None, Understanding]:
    """Import the files, unless one is refused. This may be slow, so it runs as a task in another process."""
    accounts = Accounts(mapping)
    try:
        outcome = outcome_of(_draft_of(designs, tables, accounts, language), language)
    except InputError as error:
        return None, understanding(accounts, {}, error.problems)
    pictures = [Picture(name, drawing) for name, drawing in outcome.drawings if drawing]
    return outcome, understanding(accounts, {name: pictures for name, _ in designs or tables})


def _draft_of(designs: Files, tables: Files, accounts: Accounts, language: Language) -> Draft:
    """Return the model, or the design or model with the table's parameters in it, or the table alone."""
    if not designs or not is_model(designs[0][0]):
        return imported(*tables[0], accounts, language, like=typical_design(designs))
    model = imported(*designs[0], accounts, language)
    if not tables:
        return model
    completed = imported(*tables[0], accounts, language, like=valid_submission(Document(model.data)))
    left_by_the_model = [decision for decision in model.decisions if decision != ONLY_STRENGTH]
    return replace(completed, decisions=(*left_by_the_model, *completed.decisions))
