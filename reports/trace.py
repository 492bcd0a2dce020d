"""Lays the values out under the checks that first need them, each once and in the order computed."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from kokoh.reports import typeset
from kokoh.reports.brackets import PART_NAMES, part_of, parts_of
from kokoh.reports.equal_steps import pattern_of
from kokoh.reports.findings import governing_part
from kokoh.schemas.result import Check, Value
from kokoh.schemas.text import Language, Text

_TOPIC_ORDER = (
    "loads",
    "columns",
    "stability",
    "seismic",
    "settlement",
    "construction",
    "investigation",
    "materials",
    "always",
)
_SLICE_COLUMN = "m_α"
"""Only a table of slices has a column with this symbol."""
_LONG_METHOD_CHARACTERS = 120
_END_OF_SENTENCE = re.compile(r"\. (?=[A-Z])")
_AS_IN = Text("As in [{n}]", "Seperti pada [{n}]")
_REST_AS_IN = Text("{first}. The rest is as in [{n}]", "{first}. Selebihnya seperti pada [{n}]")


@dataclass(frozen=True)
class StepGroup:
    """The steps that are printed under one check, by the ids of their values."""

    check: Check | None
    """This is None for the figures that no check rests on."""
    steps: tuple[str, ...]
    repeats: tuple[str, ...] = ()
    """These steps only repeat earlier ones. They stand in one table, in the place of one of them."""

    @property
    def is_plain(self) -> bool:
        """Return whether the table of checks says all that there is to say of it."""
        check = self.check
        if check is None or check.status != "pass":
            return False
        return not (self.steps or check.structural or check.parts or check.margins)


def in_reading_order(checks: Iterable[Check]) -> list[Check]:
    """Return the checks that apply, by topic. A check that repeats others comes after them."""

    def position(check: Check) -> float:
        if check.parts and check.topic != "construction":
            return _TOPIC_ORDER.index("settlement") + 0.5
        return _TOPIC_ORDER.index(check.topic)

    return sorted((check for check in checks if check.status != "not_applicable"), key=position)


def has_slices(value: Value) -> bool:
    """Return whether the table behind a value is one of slices."""
    return value.table is not None and any(column.symbol == _SLICE_COLUMN for column in value.table.columns)


def input_anchor(path: str) -> str:
    """Return the HTML id of the cell that shows the input at a path."""
    return "in-" + path.replace("[", "-").replace("]", "").replace(".", "-")


class Trace:
    """The numbered steps of the calculation of a section or a project, and the links between them."""

    def __init__(
        self,
        anchor: str,
        values: Mapping[str, Value],
        checks: Sequence[Check],
        language: Language,
        others: Iterable[str] = (),
        inputs_at: str = "",
        is_compact: bool = False,
        tabled_elsewhere: Iterable[str] = (),
    ) -> None:
        """Number the steps that the checks need, and then those that the values in `others` need.

        `anchor` starts the HTML id of every step. `inputs_at` is the address of the inputs, if on another page.
        Where it `is_compact`, steps that repeat earlier ones share one number and one table.
        """
        self.anchor = anchor
        self.values = values
        self.language = language
        self.inputs_at = inputs_at
        self.numbers: dict[str, int] = {}
        self.models: dict[str, str] = {}
        """This gives the step that each repeat repeats."""
        self._is_compact = is_compact
        self._tabled_elsewhere = set(tabled_elsewhere)
        self._first_of_pattern: dict[Hashable, str] = {}
        self._sliced_steps = {step for check in _worth_slices(checks) for step in self._sliced_under(check)}
        self.groups = [self._group(check, check.values) for check in checks]
        other_group = self._group(None, tuple(others))
        if other_group.steps:
            self.groups.append(other_group)

    def _group(self, check: Check | None, value_ids: Sequence[str]) -> StepGroup:
        """Number the steps that these values need. Those that decide the check are always worked in full."""
        steps = self._new_steps(value_ids)
        deciding = {*self._sliced_steps, *(self._sliced_under(governing_part(check)) if check else value_ids)}
        repeats = []
        for step in steps:
            model = self._first_of_pattern.setdefault(pattern_of(self.values, step), step)
            if self._is_compact and model != step and step not in deciding and not self._has_own_table(step, check):
                self.models[step] = model
                repeats.append(step)
        # The table stands as early as it can: at the first repeat that follows all the steps which it refers to.
        models = {self.models[step] for step in repeats}
        table_at = next((step for step in repeats if models.isdisjoint(steps[steps.index(step) :])), "")
        printed = [step for step in steps if step not in repeats or step == table_at]
        last_number = max(self.numbers.values(), default=0)
        self.numbers |= {step: number for number, step in enumerate(printed, last_number + 1)}
        if repeats:
            self.numbers |= dict.fromkeys(repeats, self.numbers[table_at])
        return StepGroup(check, tuple(printed), tuple(repeats))

    def _has_own_table(self, step: str, check: Check | None) -> bool:
        """Another layer's table is needed to follow its figure. That of another assumption is, only if it fails."""
        if has_slices(self.tabled(step)) or not self.shows_table(step):
            return False
        return step[-1].isdigit() or (check is not None and check.status not in ("pass", "advisory"))

    def _new_steps(self, value_ids: Iterable[str]) -> tuple[str, ...]:
        """Return the steps that these values need and that have no number yet. An input is no step."""
        needed = set()
        waiting = list(value_ids)
        while waiting:
            value_id = waiting.pop()
            if value_id in self.values and value_id not in needed and value_id not in self.numbers:
                needed.add(value_id)
                waiting += self.values[value_id].inputs
        return tuple(value_id for value_id in self.values if value_id in needed and self._is_step(value_id))

    def _is_step(self, value_id: str) -> bool:
        """The parts of a judged factor are figures in its own step."""
        return self.values[value_id].path is None and not part_of(value_id)

    def _sliced_under(self, check: Check) -> list[str]:
        """Return the values that a check names and, for the lowest of several factors, the one that it is."""
        named = [value_id for value_id in check.values if value_id in self.values]
        lowest = [
            source
            for value_id in named
            for source in self.values[value_id].inputs
            if parts_of(self.values, source) and self.values[source].value == self.values[value_id].value
        ]
        return [*named, *lowest[:1]]

    def by_model(self, repeats: Iterable[str]) -> list[str]:
        """Return repeats in the order of the steps that they repeat."""
        return sorted(repeats, key=lambda step: self.numbers[self.models[step]])

    def sources(self, value_id: str) -> list[str]:
        """Return the values that a step uses, through its parts if it has any."""
        sources: list[str] = []
        for source in self.values[value_id].inputs:
            if source in self.values and part_of(source):
                sources += self.sources(source)
            else:
                sources.append(source)
        return list(dict.fromkeys(sources))

    def tabled(self, value_id: str) -> Value:
        """Return the value whose table goes with a step. For a judged factor it is the surface nearest to it."""
        surfaces = [self.values[f"{value_id}.{name}"] for name in parts_of(self.values, value_id)]
        surfaces = [surface for surface in surfaces if has_slices(surface)]
        judged = self.values[value_id]
        return next((surface for surface in surfaces if surface.value == judged.value), [*surfaces, judged][0])

    def target(self, value_id: str) -> str:
        """Return the HTML id of the step or the input that shows a value."""
        path = self.values[value_id].path
        if path:
            return input_anchor(path)
        return f"{self.anchor}-{value_id}"

    def symbol(self, value_id: str) -> str:
        """Return the typeset symbol of a value, or its name if it has no symbol."""
        value = self.values[value_id]
        if part := part_of(value_id):
            return PART_NAMES[part][self.language]
        if value.symbol:
            return typeset.symbol(value.symbol, self.language)
        return value.name[self.language]

    def link(self, value_id: str) -> Markup:
        """Return the symbol of a value, as a link if its step or its input is shown anywhere."""
        if value_id not in self.values:
            return Markup("<i>{}</i>").format(value_id)
        symbol = self.symbol(value_id)
        if self.values[value_id].path:
            return Markup('<a href="{}#{}">{}</a>').format(self.inputs_at, self.target(value_id), symbol)
        if value_id in self.numbers:
            return Markup('<a href="#{}">{}</a>').format(self.target(value_id), symbol)
        return Markup("<i>{}</i>").format(symbol)

    def formula(self, written: str) -> Markup:
        """Return a typeset formula whose symbols are links."""
        return typeset.formula(written, self.language, self.link)

    def sides(self, expression: str, sign: str) -> list[Markup]:
        """Return the two sides of a rule's comparison in symbols. A side that is the rule's `limit` is empty."""
        sides = expression.split(f" {sign} ", 1)
        return [Markup() if side == "limit" else self.formula(side) for side in sides]

    def earlier(self, value_ids: Iterable[str]) -> list[str]:
        """Return those of the values that are numbered steps."""
        return [value_id for value_id in value_ids if value_id in self.numbers]

    def earlier_by_number(self, value_ids: Iterable[str]) -> list[tuple[int, list[str]]]:
        """Return the numbers of the steps that give those values, each with its values."""
        by_number: dict[int, list[str]] = {}
        for value_id in self.earlier(value_ids):
            by_number.setdefault(self.numbers[value_id], []).append(value_id)
        return sorted(by_number.items())

    @cached_property
    def methods(self) -> dict[str, str]:
        """Return the text of the method of each step that has one.

        A long text is given in full the first time, and above a table that it explains. Other steps refer back to it.
        """
        methods = {}
        first_step_of: dict[str, int] = {}
        for value_id, number in self.numbers.items():
            value = self.values[value_id]
            if not value.method or value_id in self.models:
                continue
            whole = value.method[self.language]
            is_above_table = self.shows_table(value_id) and not has_slices(self.tabled(value_id))
            reference = self._reference_back(whole, first_step_of)
            if reference and not is_above_table:
                methods[value_id] = reference
                continue
            methods[value_id] = whole
            for text in (whole, _split_first_sentence(whole)[1]):
                if len(text) >= _LONG_METHOD_CHARACTERS:
                    first_step_of.setdefault(text, number)
        return methods

    def _reference_back(self, method: str, first_step_of: Mapping[str, int]) -> str | None:
        if method in first_step_of:
            return _AS_IN.format(n=first_step_of[method])[self.language]
        first_sentence, rest = _split_first_sentence(method)
        if rest in first_step_of:
            return _REST_AS_IN.format(first=first_sentence, n=first_step_of[rest])[self.language]
        return None

    @property
    def sliced(self) -> list[str]:
        """Return the steps whose slices stand in the appendix."""
        return [step for step in self.numbers if self.shows_table(step) and has_slices(self.tabled(step))]

    @property
    def cautious_sliced(self) -> list[Value]:
        """Return the values of the cautious scenario whose slices stand in the appendix."""
        values: list[Value] = []
        for group in self.groups:
            if group.check and not group.check.parts:
                values += group.check.cautious
        return [value for value in values if has_slices(value) and value.table and value.table.rows]

    def is_tabled_elsewhere(self, value_id: str) -> bool:
        """Return whether a step's table is left out for one of the hand tables."""
        return value_id in self._tabled_elsewhere

    def shows_table(self, value_id: str) -> bool:
        """Return whether a value's table is printed. Slices are for a few surfaces only; the JSON has all."""
        value = self.tabled(value_id)
        if value.table is None or not value.table.rows or value_id in self._tabled_elsewhere:
            return False
        return value_id in self._sliced_steps or not has_slices(value)


def _worth_slices(checks: Sequence[Check]) -> list[Check]:
    """Return the checks whose surfaces' slices are printed: the finished road's, and any that did not pass.

    A check that repeats others counts by the part that governs it.
    """
    if len(checks) == 1:
        return [governing_part(checks[0])]
    return [governing_part(check) for check in checks if check.status != "pass" or check.id == "sni.slope_stability"]


def _split_first_sentence(text: str) -> tuple[str, str]:
    first_sentence, *rest = _END_OF_SENTENCE.split(text, maxsplit=1)
    return first_sentence, "".join(rest)
