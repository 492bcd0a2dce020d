"""Figures of the project as a whole: what it declares."""

from collections.abc import Sequence

from kokoh.calc.design import cite, design, parameter
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text, figure, joined
from kokoh.schemas.words import word_for

_DECLARED = Text("Declared, of: {items}", "Yang dinyatakan, dari: {items}")
_LISTED = Text("Counted in the clause", "Dihitung dari ketentuannya")

_HOLDERS = {"lab_tests": "investigation", "desk_study": "investigation", "test_ages": "mix"}

whole = ValueGroup("project")


def _words(items: Sequence[str | float]) -> Text:
    return joined(
        word_for(one) if isinstance(one, str) else Text(figure(one, "en"), figure(one, "id")) for one in items
    )


def _given(calc: Calculation, name: str) -> Sequence[str | float] | None:
    declared: Sequence[str | float] | None = getattr(getattr(design(calc).setting.project, _HOLDERS[name]), name, None)
    return declared


def _absent(calc: Calculation, name: str) -> Derivation:
    absent = [item for item in parameter(calc, name) if item not in (_given(calc, name) or ())]
    return Derivation(bool(absent), _words(absent))


def _required(calc: Calculation, name: str) -> Derivation:
    return Derivation(len(parameter(calc, name)), _LISTED, source=cite(calc, name))


def _declared(calc: Calculation, name: str) -> Derivation:
    declared, listed = _given(calc, name), parameter(calc, name)
    if declared is None:
        raise MissingError(Missing((f"project.{_HOLDERS[name]}.{name}",)))
    return Derivation(
        sum(item in declared for item in listed), _DECLARED.format(items=_words(listed)), source=cite(calc, name)
    )


@whole.number("n_lab", "", "Laboratory tests declared", "Pengujian laboratorium yang dinyatakan")
def lab_tests_declared(calc: Calculation) -> Derivation:
    return _declared(calc, "lab_tests")


@whole.number("n_lab,req", "", "Laboratory tests listed", "Pengujian laboratorium dalam pedoman")
def lab_tests_required(calc: Calculation) -> Derivation:
    return _required(calc, "lab_tests")


@whole.flag("Some laboratory tests are not declared", "Ada pengujian laboratorium yang tidak dinyatakan")
def lab_tests_absent(calc: Calculation) -> Derivation:
    return _absent(calc, "lab_tests")


@whole.number("n_desk", "", "Desk-study sources declared", "Sumber studi meja yang dinyatakan")
def desk_study_declared(calc: Calculation) -> Derivation:
    return _declared(calc, "desk_study")


@whole.number("n_desk,req", "", "Desk-study sources listed", "Sumber studi meja dalam pedoman")
def desk_study_required(calc: Calculation) -> Derivation:
    return _required(calc, "desk_study")


@whole.flag("Some sources are not declared", "Ada sumber yang tidak dinyatakan")
def desk_study_absent(calc: Calculation) -> Derivation:
    return _absent(calc, "desk_study")


@whole.number("n_t", "", "Required test ages declared", "Umur uji wajib yang dinyatakan")
def test_ages_declared(calc: Calculation) -> Derivation:
    return _declared(calc, "test_ages")


@whole.number("n_t,req", "", "Test ages required", "Umur uji yang disyaratkan")
def test_ages_required(calc: Calculation) -> Derivation:
    return _required(calc, "test_ages")


@whole.flag("Some test ages are not declared", "Ada umur uji yang tidak dinyatakan")
def test_ages_absent(calc: Calculation) -> Derivation:
    return _absent(calc, "test_ages")
