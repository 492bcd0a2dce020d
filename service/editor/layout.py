"""This module lays a section out for the editor. Tabs, boxes and tables all follow from the submission's models."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pydantic import BaseModel

from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Choice, Line, Words
from kokoh.schemas.problems import Location, Problem, location_of
from kokoh.schemas.submission import Layer, Section, Submission
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, plain_leaves, slots, value_at
from kokoh.service.editor.changes import as_text, row_name
from kokoh.service.editor.design import KEY, NOT_EDITED, Address, Data, Design, has_box

_FIRST_TAB = "embankment"
_SECTION = Text("Section", "Penampang")
_USUAL_FOR_A_LAYER = ("name", "thickness", "undrained_strength", "friction_angle", "cv")
"""A layer has so many fields that its other columns are shown only where they are required or filled, or on request."""


@dataclass(frozen=True)
class Box:
    """A box holds one field. Its name is the field's address."""

    name: str
    slot: Slot
    text: str
    errors: Sequence[str]

    @property
    def choices(self) -> tuple[str, ...]:
        """Return the words of which one must be chosen, if it is such a field."""
        if isinstance(self.slot.kind, Choice):
            return self.slot.kind.choices
        return ()

    @property
    def suggestions(self) -> tuple[str, ...]:
        """Return the words that Kokoh knows for a field of free text."""
        if isinstance(self.slot.kind, Words):
            return self.slot.kind.known
        return ()

    @property
    def is_line(self) -> bool:
        """Return whether it takes points."""
        return isinstance(self.slot.kind, Line)


@dataclass(frozen=True)
class Row:
    """A row of a table has a box for each column. The last row is blank, and becomes a row once it is typed in."""

    key: str
    title: str
    boxes: list[Box]
    is_blank: bool


@dataclass(frozen=True)
class Table:
    """A table shows one list. Its columns are given by their fields' addresses within a row."""

    name: str
    slot: Slot
    columns: dict[str, Slot]
    rows: list[Row]
    hidden_columns: int


@dataclass(frozen=True)
class Group:
    """A group shows the fields of one part, such as the fill or the berm."""

    name: str
    title: Text
    boxes: list[Box]
    is_removable: bool


@dataclass(frozen=True)
class Tab:
    """A tab shows the project, the section's own fields, or one part of the section with all that is in it."""

    name: str
    title: Text
    is_filled: bool
    has_errors: bool


def tab_holding(address: Address) -> str:
    """Return the name of the tab on which a field is."""
    if address[:1] == ("project",):
        return "project"
    if len(address) > 2 and address[2] in _parts_of(Section):
        return address[2]
    return "section"


def _parts_of(model: type[BaseModel]) -> dict[str, Slot]:
    return {name: slot for name, slot in slots(model).items() if slot.model and name not in NOT_EDITED}


class Layout:
    """The layout of one section and its project. The paths of `problems` count this section as the first."""

    def __init__(self, design: Design, key: str, wording: Wording, problems: Sequence[Problem], is_wide: bool) -> None:
        self.design = design
        self.section = design.sections[key]
        self.wording = wording
        self.is_wide = is_wide
        alone = Design(design.data | {"sections": [self.section]})
        self.problems = [(alone.address_of(location_of(problem.path)), problem) for problem in problems]

    def tabs(self) -> list[Tab]:
        """Return the project's tab, the section's, and one for each part that a section may have."""
        with_errors = {tab_holding(address) for address, _ in self.problems}
        titles = {"project": slots(Submission)["project"].label.name, "section": _SECTION}
        tabs = [Tab(name, title, is_filled=True, has_errors=name in with_errors) for name, title in titles.items()]
        for name, slot in _parts_of(Section).items():
            tabs.append(Tab(name, slot.label.name, bool(self.section.get(name)), has_errors=name in with_errors))
        return tabs

    def known_tab(self, name: str) -> str:
        """Return this name if a tab has it, and otherwise that of the fill, which is changed most."""
        if name in ("project", "section", *_parts_of(Section)):
            return name
        return _FIRST_TAB

    def blocks(self, tab: str) -> list[Group | Table]:
        """Return the groups and tables of a tab."""
        section: Address = ("sections", self.section[KEY])
        if tab == "project":
            return list(self._blocks(slots(Submission)["project"], ("project",), self.design.data.get("project")))
        if tab == "section":
            return [Group(".".join(section), _SECTION, self._boxes(Section, section, self.section), is_removable=False)]
        blocks = self._blocks(slots(Section)[tab], (*section, tab), self.section.get(tab))
        # A list that must be filled, such as the layers, is what its tab is about.
        return sorted(blocks, key=lambda block: not (isinstance(block, Table) and block.slot.required))

    def evidence(self, tab: str) -> dict[str, str]:
        """Return the evidence for the fields of a tab, by their paths."""
        evidence = self.design.evidence(self.section)
        return {path: text for path, text in evidence.items() if tab in location_of(path)[:3]}

    def _blocks(self, slot: Slot, address: Address, part: object) -> Iterator[Group | Table]:
        assert slot.model is not None
        if slot.repeated:
            yield self._table(slot, slot.model, address, part if isinstance(part, list) else [])
            return
        is_removable = bool(part) and not slot.required
        yield Group(".".join(address), slot.label.name, self._boxes(slot.model, address, part), is_removable)
        for name, inner in _parts_of(slot.model).items():
            yield from self._blocks(inner, (*address, name), value_at(part, (name,)))

    def _boxes(self, model: type[BaseModel], address: Address, part: object) -> list[Box]:
        fields = [(name, slot) for name, slot in slots(model).items() if has_box(slot)]
        return [self._box((*address, name), slot, value_at(part, (name,))) for name, slot in fields]

    def _box(self, address: Address, slot: Slot, value: object) -> Box:
        errors = [problem.message[self.wording.language] for at, problem in self.problems if at == address]
        return Box(".".join(address), slot, as_text(slot, value, self.wording), errors)

    def _table(self, slot: Slot, model: type[BaseModel], address: Address, stored: list[Data]) -> Table:
        fields = {location: inner for location, inner in plain_leaves(model) if has_box(inner)}
        shown = fields
        if model is Layer and not self.is_wide:
            shown = {at: inner for at, inner in fields.items() if self._is_wanted(address, at, inner, stored)}
        blank = {KEY: self.design.next_key(address)}
        rows = []
        for index, row in enumerate([*stored, blank]):
            boxes = [
                self._box((*address, row[KEY], *map(str, at)), inner, value_at(row, at)) for at, inner in shown.items()
            ]
            rows.append(Row(row[KEY], row_name(slot.key, index, self.wording), boxes, is_blank=row is blank))
        columns = {".".join(map(str, at)): inner for at, inner in shown.items()}
        return Table(".".join(address), slot, columns, rows, hidden_columns=len(fields) - len(shown))

    def _is_wanted(self, address: Address, field: Location, slot: Slot, rows: list[Data]) -> bool:
        if slot.required or slot.key in _USUAL_FOR_A_LAYER or any(value_at(row, field) is not None for row in rows):
            return True
        return any(at[: len(address)] == address and at[len(address) + 1 :] == field for at, _ in self.problems)
