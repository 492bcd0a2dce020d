"""The sheet as the rules read it. A value is computed when a rule first asks for it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from kokoh.calc.axes import PEAK, PLACED, SIDE
from kokoh.calc.design import Input, counts, design
from kokoh.calc.tracing.calculation import Calculation, Entry, Ledger, Node
from kokoh.calc.tracing.expression import Missing
from kokoh.calc.tracing.trail import doubts_on, inputs_of, is_input, written
from kokoh.calc.tracing.values import DECLARED, Flag, find
from kokoh.schemas.facts import Changes, Doubt, Fact, Facts
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.result import Value
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import slot_at, with_value


@dataclass(frozen=True)
class CalculatedFacts:
    calc: Calculation
    renamed: Mapping[str, str] = field(default_factory=dict)

    def entry(self, value_id: str) -> Entry | None:
        value_id = self.renamed.get(value_id, value_id)
        item = next((at for axis, at in self.calc.place.items() if axis.is_numbered), None)
        value, place = find(value_id) or (item and find(f"{value_id}.{item}")) or (None, {})
        return (
            Calculation(self.calc.ledger, {**self.calc.place, **place}).entry(value, is_read=False) if value else None
        )

    def fact(self, name: str) -> Fact:
        entry = self.entry(name)
        return _fact(entry) if entry else Fact(name, None)

    def repeated(self) -> "CalculatedFacts":
        return CalculatedFacts(self.calc.at(PLACED))

    def reading(self, instead: Mapping[str, str]) -> "CalculatedFacts":
        """A changed input moves all that follows from it."""
        inputs = {key: self.fact(other).value for key, other in instead.items() if self.location(key)}
        own = self.but({key: float(value) for key, value in inputs.items() if value is not None}) if inputs else self
        return replace(own, renamed={key: other for key, other in instead.items() if key not in inputs})

    def others(self, names: Iterable[str]) -> list["CalculatedFacts"]:
        """Both walls, and each under a temporary surcharge."""
        open_axes = {axis for found in map(find, names) if found for axis in found[0].per if axis not in found[1]}
        sheets = [self.calc]
        if SIDE in open_axes and self.calc.at_all(DECLARED["wall_side"]):
            sheets += [self.calc.at(SIDE, side) for side in ("left", "right")]
        if PEAK in open_axes and self.calc.peek(DECLARED["has_preload"]):
            sheets += [one.at(PEAK) for one in sheets[1:] or sheets]
        return [replace(self, calc=one) for one in sheets[1:]]

    def each(self, item: str) -> list["CalculatedFacts"]:
        axis, count = next(pair for pair in counts(self.calc).items() if pair[0].name == item)
        return [CalculatedFacts(self.calc.at(axis, number)) for number in range(1, count + 1)]

    def location(self, value_id: str) -> Location | None:
        """Of an input, in the submission."""
        value, place = find(value_id) or (None, {})
        reader = value and value.compute
        return reader.location_at(Calculation(self.calc.ledger, place)) if isinstance(reader, Input) else None

    def but(self, changes: Changes) -> "CalculatedFacts":
        own, overrides = design(self.calc), dict(self.calc.ledger.overrides)
        for key, value in changes.items():
            if (location := self.location(key)) is None:
                overrides |= {} if value is None else {key: value}
                continue
            slot = slot_at(Submission, location)
            if slot and slot.quantity and value is not None:
                value = min(max(value, slot.quantity.low), slot.quantity.high)
            if location[0] == "project":
                own = replace(
                    own, setting=replace(own.setting, project=with_value(own.setting.project, location[1:], value))
                )
            else:
                own = replace(own, sections=[with_value(own.sections[0], location[2:], value)])
        return CalculatedFacts(Calculation(Ledger(own, overrides)))

    def seen_as(self, other: Facts) -> "CalculatedFacts":
        assert isinstance(other, CalculatedFacts)
        return CalculatedFacts(Calculation(self.calc.ledger, other.calc.place))

    def read_by(self, names: Iterable[str]) -> set[str]:
        seen, waiting = set[Entry](), list(filter(None, map(self.entry, names)))
        while waiting:
            if (entry := waiting.pop()) not in seen:
                seen.add(entry)
                waiting += entry.reads
        return {entry.id for entry in seen}

    def written(self, names: Iterable[str]) -> tuple[Value, ...]:
        entries = (one for one in map(self.entry, names) if one and one.is_known and one.node and one.node.is_printed)
        return tuple(written(entry, ()) for entry in entries if not is_input(entry))

    def cited(self, names: Iterable[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        paths = tuple(dict.fromkeys(path_of(at) for at in map(self.location, names) if at))
        section = design(self.calc).sections[0]
        return paths, tuple(dict.fromkeys(text for path in paths for text in section.evidence_for(path)))


def _fact(entry: Entry) -> Fact:
    if isinstance(gap := entry.outcome, Missing):
        return Fact(entry.id, None, gap=None if gap.is_absent else (gap.paths, gap.reason))
    assert entry.derivation is not None
    doubts = tuple(
        Doubt(one.kind, one.paths, {node.name: partial(_elsewhere, *other) for node, other in one.instead.items()})
        for one in doubts_on(entry)
    )
    if isinstance(entry.node, Flag) and not is_input(entry):
        because = tuple(one.id for one in inputs_of(entry) if not is_input(one))
        return Fact(entry.id, entry.outcome, because, doubts, detail=entry.derivation.method)
    return Fact(entry.id, entry.outcome, (entry.id,), doubts, entry.derivation.where)


def _elsewhere(calc: Calculation, node: Node[Any]) -> Fact:
    return _fact(calc.entry(node, is_read=False))
