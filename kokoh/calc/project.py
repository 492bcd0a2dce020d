"""Counts what the project as a whole declares, against the lists that the guideline gives."""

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
"""Each list has one name, as a parameter and as a field of this part of the project."""

whole = ValueGroup("project")


def _word(item: str | float) -> Text:
    if isinstance(item, str):
        return word_for(item)
    return Text(figure(item, "en"), figure(item, "id"))


def _words(items: Sequence[str | float]) -> Text:
    return joined(map(_word, items))


def _declared_items(calc: Calculation, name: str) -> Sequence[str | float] | None:
    """Return what the project declares of that list, or None if it leaves the field out."""
    holder = getattr(design(calc).setting.project, _HOLDERS[name])
    declared: Sequence[str | float] | None = getattr(holder, name, None)
    return declared


def _undeclared(calc: Calculation, name: str) -> Derivation:
    """Return whether any listed item is not declared, with those items as the detail that a message may quote."""
    declared = _declared_items(calc, name) or ()
    undeclared = [item for item in parameter(calc, name) if item not in declared]
    return Derivation(bool(undeclared), _words(undeclared))


def _count_listed(calc: Calculation, name: str) -> Derivation:
    return Derivation(len(parameter(calc, name)), _LISTED, source=cite(calc, name))


def _count_declared(calc: Calculation, name: str) -> Derivation:
    declared = _declared_items(calc, name)
    if declared is None:
        raise MissingError(Missing((f"project.{_HOLDERS[name]}.{name}",)))
    listed = parameter(calc, name)
    count = sum(item in declared for item in listed)
    return Derivation(count, _DECLARED.format(items=_words(listed)), source=cite(calc, name))


@whole.number("n_lab", "", "Laboratory tests declared", "Pengujian laboratorium yang dinyatakan")
def lab_tests_declared(calc: Calculation) -> Derivation:
    return _count_declared(calc, "lab_tests")


@whole.number("n_lab,req", "", "Laboratory tests listed", "Pengujian laboratorium dalam pedoman")
def lab_tests_required(calc: Calculation) -> Derivation:
    return _count_listed(calc, "lab_tests")


@whole.flag("Some laboratory tests are not declared", "Ada pengujian laboratorium yang tidak dinyatakan")
def lab_tests_absent(calc: Calculation) -> Derivation:
    return _undeclared(calc, "lab_tests")


@whole.number("n_desk", "", "Desk-study sources declared", "Sumber studi meja yang dinyatakan")
def desk_study_declared(calc: Calculation) -> Derivation:
    return _count_declared(calc, "desk_study")


@whole.number("n_desk,req", "", "Desk-study sources listed", "Sumber studi meja dalam pedoman")
def desk_study_required(calc: Calculation) -> Derivation:
    return _count_listed(calc, "desk_study")


@whole.flag("Some sources are not declared", "Ada sumber yang tidak dinyatakan")
def desk_study_absent(calc: Calculation) -> Derivation:
    return _undeclared(calc, "desk_study")


@whole.number("n_t", "", "Required test ages declared", "Umur uji wajib yang dinyatakan")
def test_ages_declared(calc: Calculation) -> Derivation:
    return _count_declared(calc, "test_ages")


@whole.number("n_t,req", "", "Test ages required", "Umur uji yang disyaratkan")
def test_ages_required(calc: Calculation) -> Derivation:
    return _count_listed(calc, "test_ages")


@whole.flag("Some test ages are not declared", "Ada umur uji yang tidak dinyatakan")
def test_ages_absent(calc: Calculation) -> Derivation:
    return _undeclared(calc, "test_ages")
