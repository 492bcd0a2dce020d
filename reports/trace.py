"""Lays the values out under the checks that first need them, each once and in the order computed."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from kokoh.reports import typeset
from kokoh.reports.road import governing_part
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
_SLICES = "m_α"
_LONG_METHOD = 120
"""Characters, from which it is said only once."""
_AS_IN = Text("As in [{n}]", "Seperti pada [{n}]")
_REST_AS_IN = Text("{first}. The rest is as in [{n}]", "{first}. Selebihnya seperti pada [{n}]")


@dataclass(frozen=True)
class Chapter:
    check: Check | None
    """None for the figures that no check rests on."""
    steps: tuple[str, ...]


def in_reading_order(checks: Iterable[Check]) -> list[Check]:
    """By topic. A check that repeats others comes after them."""
    applying = (check for check in checks if check.status != "not_applicable")
    return sorted(
        applying,
        key=lambda check: (
            _TOPIC_ORDER.index("settlement") + 0.5
            if check.parts and check.topic != "construction"
            else _TOPIC_ORDER.index(check.topic)
        ),
    )


class Trace:
    def __init__(
        self,
        anchor: str,
        values: Mapping[str, Value],
        checks: Sequence[Check],
        language: Language,
        others: Iterable[str] = (),
        inputs_at: str = "",
    ) -> None:
        """`inputs_at` is the address of the inputs, where they are on another page."""
        self.anchor, self.values, self.language, self.inputs_at = anchor, values, language, inputs_at
        self.numbers: dict[str, int] = {}
        self.chapters = [Chapter(check, self._take(check.values)) for check in checks]
        if rest := self._take(others):
            self.chapters.append(Chapter(None, rest))
        self._judged = {key for check in checks for part in _deciding(check) for key in part.values}

    def _take(self, wanted: Iterable[str]) -> tuple[str, ...]:
        needed, waiting = set(), list(wanted)
        while waiting:
            if (key := waiting.pop()) in self.values and key not in needed and key not in self.numbers:
                needed.add(key)
                waiting += self.values[key].inputs
        steps = tuple(key for key, value in self.values.items() if key in needed and value.path is None)
        self.numbers |= {key: len(self.numbers) + number for number, key in enumerate(steps, 1)}
        return steps

    def target(self, value_id: str) -> str:
        path = self.values[value_id].path
        return input_anchor(path) if path else f"{self.anchor}-{value_id}"

    def symbol(self, value_id: str) -> str:
        value = self.values[value_id]
        return typeset.symbol(value.symbol, self.language) if value.symbol else value.name[self.language]

    def link(self, value_id: str) -> Markup:
        value = self.values.get(value_id)
        if value is None:
            return Markup("<i>{}</i>").format(value_id)
        shown = self.symbol(value_id)
        is_printed = value.path or value_id in self.numbers
        page = self.inputs_at if value.path else ""
        link = Markup('<a href="{}#{}">{}</a>').format(page, self.target(value_id), shown)
        return link if is_printed else Markup("<i>{}</i>").format(shown)

    def formula(self, written: str) -> Markup:
        return typeset.formula(written, self.language, self.link)

    def sides(self, expression: str, sign: str) -> list[Markup]:
        """Of a rule's comparison, in symbols. Its `limit` has none."""
        return [self.formula(side) if side != "limit" else Markup() for side in expression.split(f" {sign} ", 1)]

    def earlier(self, value_ids: Iterable[str]) -> list[str]:
        return [key for key in value_ids if key in self.numbers]

    @cached_property
    def methods(self) -> dict[str, str]:
        """Of each step that has one. A long one is said in full the first time, and above each table but of slices."""
        found, said = dict[str, str](), dict[str, int]()
        for key, number in self.numbers.items():
            if not (method := (value := self.values[key]).method):
                continue
            whole = found[key] = method[self.language]
            first, *rest = re.split(r"\. (?=[A-Z])", whole, maxsplit=1)
            if has_slices(value) or not self.shows_table(key):
                if whole in said:
                    found[key] = _AS_IN.format(n=said[whole])[self.language]
                elif rest and rest[0] in said:
                    found[key] = _REST_AS_IN.format(first=first, n=said[rest[0]])[self.language]
            if found[key] == whole:
                said = {words: number for words in (whole, *rest) if len(words) >= _LONG_METHOD} | said
        return found

    @property
    def sliced(self) -> list[str]:
        """The steps whose slices stand in the appendix."""
        return [key for key in self.numbers if self.shows_table(key) and has_slices(self.values[key])]

    def shows_table(self, value_id: str) -> bool:
        """Slices are printed for the surfaces that are judged; the JSON has them all."""
        table = self.values[value_id].table
        return (
            table is not None
            and bool(table.rows)
            and (value_id in self._judged or not has_slices(self.values[value_id]))
        )


def _deciding(check: Check) -> list[Check]:
    """Of one that repeats others: the part that governs, and any that did not pass."""
    return [governing_part(check), *(part for part in check.parts if part.status != "pass")]


def has_slices(value: Value) -> bool:
    return value.table is not None and any(column.symbol == _SLICES for column in value.table.columns)


def input_anchor(path: str) -> str:
    return "in-" + path.replace("[", "-").replace("]", "").replace(".", "-")
