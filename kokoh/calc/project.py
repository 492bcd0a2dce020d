"""Figures of the project as a whole: what it declares."""

from collections.abc import Sequence

from kokoh.calc.design import cite, design, parameter
from kokoh.calc.tracing.expression import Gap, GapError
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
from kokoh.schemas.text import Text, figure, joined
from kokoh.schemas.words import word_for

_DECLARED = Text("Declared, of: {items}", "Yang dinyatakan, dari: {items}")
_LISTED = Text("Counted in the clause", "Dihitung dari ketentuannya")

_HOLDERS = {"lab_tests": "investigation", "desk_study": "investigation", "test_ages": "mix"}

whole = Chapter("project")


def _words(items: Sequence[str | float]) -> Text:
    return joined(
        word_for(one) if isinstance(one, str) else Text(figure(one, "en"), figure(one, "id")) for one in items
    )


def _given(sheet: Sheet, name: str) -> Sequence[str | float] | None:
    declared: Sequence[str | float] | None = getattr(getattr(design(sheet).setting.project, _HOLDERS[name]), name, None)
    return declared


def _absent(sheet: Sheet, name: str) -> Worked:
    absent = [item for item in parameter(sheet, name) if item not in (_given(sheet, name) or ())]
    return Worked(bool(absent), _words(absent))


def _required(sheet: Sheet, name: str) -> Worked:
    return Worked(len(parameter(sheet, name)), _LISTED, source=cite(sheet, name))


def _declared(sheet: Sheet, name: str) -> Worked:
    declared, listed = _given(sheet, name), parameter(sheet, name)
    if declared is None:
        raise GapError(Gap((f"project.{_HOLDERS[name]}.{name}",)))
    return Worked(
        sum(item in declared for item in listed), _DECLARED.format(items=_words(listed)), source=cite(sheet, name)
    )


@whole.number("n_lab", "", "Laboratory tests declared", "Pengujian laboratorium yang dinyatakan")
def lab_tests_declared(sheet: Sheet) -> Worked:
    return _declared(sheet, "lab_tests")


@whole.number("n_lab,req", "", "Laboratory tests listed", "Pengujian laboratorium dalam pedoman")
def lab_tests_required(sheet: Sheet) -> Worked:
    return _required(sheet, "lab_tests")


@whole.flag("Some laboratory tests are not declared", "Ada pengujian laboratorium yang tidak dinyatakan")
def lab_tests_absent(sheet: Sheet) -> Worked:
    return _absent(sheet, "lab_tests")


@whole.number("n_desk", "", "Desk-study sources declared", "Sumber studi meja yang dinyatakan")
def desk_study_declared(sheet: Sheet) -> Worked:
    return _declared(sheet, "desk_study")


@whole.number("n_desk,req", "", "Desk-study sources listed", "Sumber studi meja dalam pedoman")
def desk_study_required(sheet: Sheet) -> Worked:
    return _required(sheet, "desk_study")


@whole.flag("Some sources are not declared", "Ada sumber yang tidak dinyatakan")
def desk_study_absent(sheet: Sheet) -> Worked:
    return _absent(sheet, "desk_study")


@whole.number("n_t", "", "Required test ages declared", "Umur uji wajib yang dinyatakan")
def test_ages_declared(sheet: Sheet) -> Worked:
    return _declared(sheet, "test_ages")


@whole.number("n_t,req", "", "Test ages required", "Umur uji yang disyaratkan")
def test_ages_required(sheet: Sheet) -> Worked:
    return _required(sheet, "test_ages")


@whole.flag("Some test ages are not declared", "Ada umur uji yang tidak dinyatakan")
def test_ages_absent(sheet: Sheet) -> Worked:
    return _absent(sheet, "test_ages")
