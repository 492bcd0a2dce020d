"""This module writes the file that a new user starts from, with only as much in it as they ask for."""

import re

from kokoh.intake.workbook import layout
from kokoh.intake.writing import starter, written
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Language, Text, joined, quoted
from kokoh.schemas.treatments.works import Works
from kokoh.schemas.walk import slot_at
from kokoh.schemas.words import folded

_NO_TREATMENT = ("none", "tanpa")
_NO_SUCH_TREATMENT = Text(
    "{typed} is no treatment. Give some of these, with commas between them: {names}; or none.",
    "{typed} bukan jenis perbaikan. Pilih dari yang berikut, dipisahkan koma: {names}; atau none.",
)


def treatment_titles() -> dict[str, Text]:
    """Return the title of each treatment's worksheet, by the treatment's key in a submission."""
    titles = {}
    for table in layout.SHARED:
        slot = slot_at(Section, table.location)
        if slot and slot.model and issubclass(slot.model, Works):
            titles[slot.key] = table.title
    return titles


def template(suffix: str, language: Language, treatments: str | None = None, is_one_sheet: bool = False) -> bytes:
    """Return a file with the example in it. `treatments` names the only ones that it has room for.

    Left out, a workbook has room for all, and one worksheet has room for the example's own.
    """
    data = starter(language)
    (section,) = data["sections"]
    titles = treatment_titles()
    kept = set(titles)
    if treatments is not None:
        kept = _treatments_named(treatments, titles)
    elif is_one_sheet:
        kept &= section.keys()
    left_out = titles.keys() - kept
    data["sections"] = [{key: value for key, value in section.items() if key not in left_out}]
    if "columns" in left_out:
        del data["project"]["mix"]
    if is_one_sheet:
        from kokoh.intake.workbook.one_sheet_writer import write_one_sheet

        return write_one_sheet(data, language, left_out)
    if suffix == ".xlsx":
        from kokoh.intake.workbook.writer import write_workbook

        return write_workbook(data, language, left_out=left_out)
    return written(data, suffix, language, with_help=True)


def _treatments_named(typed: str, titles: dict[str, Text]) -> set[str]:
    key_by_name = {folded(name): key for key, title in titles.items() for name in (key, title.en, title.id)}
    key_by_name["pvd"] = "drains"
    names = [name for name in re.split("[,;]", typed) if folded(name) not in ("", *_NO_TREATMENT)]
    for name in names:
        if folded(name) not in key_by_name:
            choices = joined(Text(title.en.lower(), title.id.lower()) for title in titles.values())
            raise InputError.of(_NO_SUCH_TREATMENT.format(typed=quoted(name), names=choices))
    return {key_by_name[folded(name)] for name in names}
