"""The sheet as the rules read it. A value is computed when a rule first asks for it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from kokoh.calc.axes import PLACED, SIDE
from kokoh.calc.tracing.expression import Gap
from kokoh.calc.tracing.sheet import Entry, Node, Sheet
from kokoh.calc.tracing.trail import doubts_on, inputs_of, is_input
from kokoh.calc.tracing.values import DECLARED, Flag, find
from kokoh.schemas.facts import Doubt, Fact


@dataclass(frozen=True)
class SheetFacts:
    sheet: Sheet

    def entry(self, value_id: str) -> Entry | None:
        value, place = find(value_id) or (None, {})
        return Sheet(self.sheet.ledger, {**self.sheet.place, **place}).entry(value, is_read=False) if value else None

    def fact(self, name: str) -> Fact:
        entry = self.entry(name)
        return _fact(entry) if entry else Fact(name, None)

    def repeated(self) -> "SheetFacts":
        return SheetFacts(self.sheet.at(PLACED))

    def others(self, names: Iterable[str]) -> list["SheetFacts"]:
        is_sided = any(found and SIDE in found[0].per and SIDE not in found[1] for found in map(find, names))
        if not (is_sided and self.sheet.at_all(DECLARED["wall_side"])):
            return []
        return [SheetFacts(self.sheet.at(SIDE, side)) for side in ("left", "right")]


def _fact(entry: Entry) -> Fact:
    if isinstance(gap := entry.outcome, Gap):
        return Fact(entry.id, None, gap=None if gap.is_absent else (gap.paths, gap.reason))
    assert entry.worked is not None
    doubts = tuple(
        Doubt(one.kind, one.paths, {node.name: partial(_elsewhere, *other) for node, other in one.instead.items()})
        for one in doubts_on(entry)
    )
    if isinstance(entry.node, Flag) and not is_input(entry):
        because = tuple(one.id for one in inputs_of(entry) if not is_input(one))
        return Fact(entry.id, entry.outcome, because, doubts, detail=entry.worked.method)
    return Fact(entry.id, entry.outcome, (entry.id,), doubts, entry.worked.where)


def _elsewhere(sheet: Sheet, node: Node[Any]) -> Fact:
    return _fact(sheet.entry(node, is_read=False))
