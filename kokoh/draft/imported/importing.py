"""This module drafts a submission from a designer's model, or from a table of soil parameters."""

from collections.abc import Collection
from pathlib import PurePosixPath

from kokoh.draft.imported.earthwork import Data
from kokoh.draft.imported.roles import NO_FILL
from kokoh.draft.imported.section import listed, section_of
from kokoh.draft.imported.tabled import new_section, put_into, tabled
from kokoh.draft.road import Draft, note_what_a_check_would_refuse
from kokoh.intake.account import Account, Accounts
from kokoh.intake.models.analysis import Analysis, tidy_name
from kokoh.intake.models.reading import is_model, read_model
from kokoh.intake.parameters.reading import read_parameters
from kokoh.intake.site.collector import Collector
from kokoh.intake.source import within_size
from kokoh.schemas.problems import InputError
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language, Text, quoted

PASTED = "pasted.txt"
"""A table that is pasted goes by this name."""

_PROJECT = Text(
    "Give the project's road class, cost of repair, uncertainty and construction period.",
    "Isikan kelas jalan, biaya perbaikan, tingkat ketidakpastian, dan masa konstruksi proyek.",
)
ONLY_STRENGTH = Text(
    "A slope model has no compressibility. Type it in, or add a table of soil parameters.",
    "Model lereng tidak memuat data pemampatan. Isikan, atau tambahkan tabel parameter tanah.",
)
_NOT_REPRESENTED = Text("not represented: {what}.", "tidak terwakili: {what}.")
_TO_CONFIRM = Text("confirm: {what}.", "pastikan: {what}.")
_TRAFFIC = Text(
    "the load of {pressure} kPa on the crest is taken as the traffic.",
    "beban {pressure} kPa di puncak timbunan dianggap beban lalu lintas.",
)
_NO_TRAFFIC = Text(
    "the model has no load on the crest. Give the traffic.", "model tanpa beban di puncak. Isikan beban lalu lintas."
)
_NO_SUCH_MATERIAL = Text(
    "The model uses no material {name}. Give one of: {names}, or none.",
    "Model tidak memakai material {name}. Isikan salah satu dari: {names}, atau none.",
)


def imported(
    name: str,
    content: bytes,
    accounts: Accounts,
    language: Language,
    like: Submission | None = None,
    fill_names: Collection[str] = (),
) -> Draft:
    """Return the draft that a model or a table makes.

    The project comes from the design `like`, into whose layers a table's parameters go. `fill_names` are the materials
    of a model that are new fill.
    """
    data: Data = {"format": 1, "project": {"name": tidy_name(PurePosixPath(name).stem)}, "sections": []}
    decisions = Collector(file="")
    if like:
        data = like.model_dump(mode="json", exclude_defaults=True)
    else:
        decisions.warn(_PROJECT)
    warnings: list[Text] = []
    with accounts.reading(name) as account:
        if is_model(name):
            analyses = read_model(name, within_size(content), account)
            _require_materials(fill_names, analyses)
            data["sections"] = [section_of(analysis, fill_names, account, language) for analysis in analyses]
            _note_decisions(analyses, data["sections"], decisions)
        else:
            warnings = _read_table(within_size(content), data, account, language, decisions)
    note_what_a_check_would_refuse(data, decisions)
    return Draft(data, decisions=tuple(decisions.warnings()), warnings=tuple(warnings))


def _require_materials(fill_names: Collection[str], analyses: list[Analysis]) -> None:
    names = {material.name.casefold(): material.name for analysis in analyses for material in analysis.materials}
    for name in fill_names:
        if name.casefold() not in (*names, NO_FILL):
            raise InputError.of(_NO_SUCH_MATERIAL.format(name=quoted(name), names=", ".join(names.values())))


def _note_decisions(analyses: list[Analysis], sections: list[Data], decisions: Collector) -> None:
    for analysis, section in zip(analyses, sections, strict=True):
        place = quoted(analysis.name)
        for what in dict.fromkeys(analysis.not_represented):
            decisions.warn(_NOT_REPRESENTED.format(what=what), place)
        for what in dict.fromkeys(analysis.to_confirm):
            decisions.warn(_TO_CONFIRM.format(what=what), place)
        embankment = section.get("embankment")
        if embankment and embankment["surcharge"]:
            decisions.warn(_TRAFFIC.format(pressure=embankment["surcharge"]), place)
        elif embankment:
            decisions.warn(_NO_TRAFFIC, place)
    decisions.warn(ONLY_STRENGTH)


def _read_table(content: bytes, data: Data, account: Account, language: Language, decisions: Collector) -> list[Text]:
    """Put a table's soils into the data's sections, or into a new one if there are none. Return the warnings."""
    soils, warnings = read_parameters(content, account)
    if account.problems:
        return warnings
    table = tabled(soils, account, language)
    has_new_layers = True
    if data["sections"]:
        has_new_layers = put_into(data["sections"], table)
    else:
        data["sections"] = [new_section(table)]
    if has_new_layers and table.guesses:
        section = data["sections"][0]
        section["to_confirm"] = [*section.get("to_confirm", ()), *listed(table.guesses, language)]
        for guess in table.guesses:
            decisions.warn(_TO_CONFIRM.format(what=guess))
    return list(dict.fromkeys([*warnings, *table.warnings]))
