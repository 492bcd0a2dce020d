"""This module repeats one section's changes on others, wherever they have the same thing with the same value."""

import secrets
from collections.abc import Collection, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from kokoh.intake.document import Document
from kokoh.intake.validation import valid_submission
from kokoh.reports.wording import Wording
from kokoh.review.identity import same_rows
from kokoh.schemas.problems import InputError, Location
from kokoh.schemas.submission import Layer, Section
from kokoh.schemas.text import Text
from kokoh.schemas.walk import slot_at, value_at
from kokoh.service.editor.changes import Change, changes_in, lines_of, name_of, understood
from kokoh.service.editor.design import KEY, REPEATED, Data, Design, EditError, write

_OWN_FIELDS = ("id", "station", "claims")
_NO_SUCH_ROW = Text("it does not have that layer, stage or row", "lapisan, tahap, atau baris itu tidak ada di sana")
_NO_SUCH_PART = Text("it does not have that part", "bagian itu tidak ada di sana")
_OTHER_VALUE = Text("it has a value of its own", "di sana nilainya lain")
_OTHER_ROWS = Text("its rows are not the same", "baris-barisnya tidak sama")
_OTHER_GROUND = Text("it has another soil profile", "profil tanahnya lain")
_WOULD_NOT_FIT = Text("The changes would not fit there. {why}", "Perubahan ini tidak cocok di sana. {why}")


@dataclass(frozen=True)
class Outcome:
    """This says in words what repeating does to a section, and what it leaves out and why."""

    made: tuple[str, ...]
    left_out: tuple[str, ...]


def _state(section: Data) -> Data:
    return deepcopy({name: value for name, value in section.items() if name != REPEATED})


def _counterpart(model: type[BaseModel], location: Location, source: Data, target: Data) -> Location:
    """Return where the target has what the source has at this location."""
    counterpart: Location = ()
    for length, step in enumerate(location):
        if isinstance(step, int):
            slot = slot_at(model, counterpart)
            assert slot is not None
            source_rows = understood(slot, value_at(source, location[:length]))
            pairs = same_rows(source_rows, understood(slot, value_at(target, counterpart)))
            if step not in pairs:
                raise EditError(_NO_SUCH_ROW)
            step = pairs[step]
        counterpart += (step,)
    if not value_at(target, counterpart[:-1]):
        raise EditError(_NO_SUCH_PART)
    return counterpart


class Repeat:
    """A repeat takes the changes that one section has had since they were last repeated."""

    def __init__(self, design: Design, sent: Design, key: str, left_out: Collection[int] = ()) -> None:
        self.design = design
        self.sent = sent
        self.source = design.sections[key]
        self.baseline = self._baseline_of(self.source)
        changes = changes_in(Section, self.baseline, self.source)
        self.offered = [change for change in changes if change.location[0] not in _OWN_FIELDS]
        self.changes = [change for number, change in enumerate(self.offered) if number not in left_out]
        self._key_prefix = f"c{secrets.token_hex(4)}"

    def preview(self, wording: Wording) -> dict[Outcome, list[Data]]:
        """Return each outcome with the sections that it is for. Those that change come first."""
        outcomes: dict[Outcome, list[Data]] = {}
        for section in self._others():
            changed, refusals = self._tried_on(section)
            made = lines_of(Section, section, changed, wording)
            left_out = [f"{name_of(change, wording)}: {why[wording.language]}" for change, why in refusals]
            if made and (misfit := self._misfit(section, changed)):
                made = []
                left_out = [misfit[wording.language]]
            outcomes.setdefault(Outcome(tuple(made), tuple(left_out)), []).append(section)
        return dict(sorted(outcomes.items(), key=lambda outcome: not outcome[0].made))

    def carry_out(self, keys: Collection[str]) -> None:
        """Make the changes on the sections with these keys, just as the preview shows them."""
        for section in self._others():
            if section[KEY] not in keys:
                continue
            changed, _ = self._tried_on(section)
            if self._misfit(section, changed):
                continue
            # What a section was given is not its own change, to be repeated from it later.
            baseline, _ = self._tried_on(self._baseline_of(section))
            section.clear()
            section.update(changed | {REPEATED: baseline})
        self.source[REPEATED] = _state(self.source)

    def _others(self) -> list[Data]:
        return [section for section in self.design.data["sections"] if section is not self.source]

    def _baseline_of(self, section: Data) -> Data:
        baseline: Data = section.get(REPEATED) or self.sent.sections[section[KEY]]
        return baseline

    def _tried_on(self, section: Data) -> tuple[Data, list[tuple[Change, Text]]]:
        return self._applied(Section, self.changes, self.baseline, section)

    def _applied(
        self, model: type[BaseModel], changes: Sequence[Change], source: Data, target: Data
    ) -> tuple[Data, list[tuple[Change, Text]]]:
        """Return a copy of the target with the changes that fit it, and the others with their reasons."""
        changed = _state(target)
        refusals = []
        for change in changes:
            try:
                # Rows are looked for in the unchanged target, since a change may be to what a row is known by.
                location = _counterpart(model, change.location, source, target)
                present = value_at(target, location)
                if understood(change.slot, present) != understood(change.slot, change.new):
                    write(changed, location, self._new_value(change, present))
            except EditError as error:
                refusals.append((change, error.message))
        return changed, refusals

    def _new_value(self, change: Change, present: Any) -> Any:
        slot = change.slot
        if slot.model and slot.repeated:
            return self._new_rows(change, slot.model, present or [])
        if understood(slot, present) != understood(slot, change.old):
            raise EditError(_OTHER_VALUE)
        return deepcopy(change.new)

    def _new_rows(self, change: Change, model: type[BaseModel], present: list[Data]) -> list[Data]:
        """Return a list with rows added, removed or moved. It is changed whole or not at all."""
        old = understood(change.slot, change.old)
        # A layer is a fact about one place, so only the very same profile gains or loses one.
        if model is Layer and understood(change.slot, present) != old:
            raise EditError(_OTHER_GROUND)
        in_order = {index: index for index in range(len(old))}
        if len(present) != len(old) or same_rows(old, understood(change.slot, present)) != in_order:
            raise EditError(_OTHER_ROWS)
        rows_by_key = {row[KEY]: (row, other) for row, other in zip(change.old or (), present, strict=True)}
        rows = []
        for row in change.new or ():
            if row[KEY] not in rows_by_key:
                rows.append(deepcopy(row) | {KEY: self._key_prefix + row[KEY]})
                continue
            old_row, counterpart = rows_by_key[row[KEY]]
            changed, refusals = self._applied(model, list(changes_in(model, old_row, row)), old_row, counterpart)
            if refusals:
                raise EditError(_OTHER_VALUE)
            rows.append(changed)
        return rows

    def _misfit(self, section: Data, changed: Data) -> Text | None:
        """Return why a section that was usable would no longer be, or None."""
        try:
            self._validate(changed)
        except InputError as error:
            with suppress(InputError):
                self._validate(section)
                return _WOULD_NOT_FIT.format(why=error.problems[0].message)
        return None

    def _validate(self, section: Data) -> None:
        data = self.design.plain([section])
        del data["sections"][0]["evidence"]
        valid_submission(Document(data))
