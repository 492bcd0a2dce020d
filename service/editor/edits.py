"""This module stores what an account has typed over one revision, with the steps by which it can be undone."""

import time
from copy import deepcopy
from dataclasses import dataclass, field

from sqlalchemy import update
from sqlalchemy.exc import IntegrityError

from kokoh.intake.writing import as_typed, starter
from kokoh.schemas.text import Language
from kokoh.service.database import Database
from kokoh.service.editor.design import KEY, REPEATED, Data, Design, keys_of
from kokoh.service.jobs.work import prepared_again
from kokoh.service.tables import Edit, Revision

_MOST_STEPS = 100


def _step_back(old: Design, new: Design) -> Data:
    """Return what it takes to get from the new design back to the old. It holds only the sections that differ."""
    new_sections = new.sections
    return {
        "project": old.data.get("project", {}),
        "order": keys_of(old.data["sections"]),
        "sections": {key: section for key, section in old.sections.items() if section != new_sections.get(key)},
    }


@dataclass
class Work:
    """The work is a design as it was sent and as it is now. Changes reach the database with `store`."""

    account_id: int
    origin: str
    sent: Design
    design: Design
    undo_steps: list[Data] = field(default_factory=list)
    redo_steps: list[Data] = field(default_factory=list)
    version: int | None = None
    """This counts the times that it was stored. It is None before the first."""
    changed: float | None = None
    checked_as: str | None = None
    """This is the id of the self-check of the design as it now is, if it has had one."""

    def snapshot(self) -> Design:
        """Return a copy of the design that later changes do not reach."""
        return Design(deepcopy(self.design.data))

    def end_step(self, start: Design, typed_in: str | None = None) -> None:
        """Let all that has changed since `start` be undone as one. More typing in the same box joins the last step."""
        if start.data == self.design.data:
            return
        is_same_box = typed_in and self.undo_steps and self.undo_steps[-1].get("typed_in") == typed_in
        if self.redo_steps or not is_same_box:
            step = _step_back(start, self.design) | {"typed_in": typed_in}
            self.undo_steps = [*self.undo_steps, step][-_MOST_STEPS:]
        self.redo_steps = []
        self.checked_as = None

    def undo(self) -> None:
        """Take back the last step."""
        self._travel(self.undo_steps, self.redo_steps)

    def redo(self) -> None:
        """Make the step again that was last taken back."""
        self._travel(self.redo_steps, self.undo_steps)

    def _travel(self, steps: list[Data], way_back: list[Data]) -> None:
        if not steps:
            return
        step = steps.pop()
        left = self.snapshot()
        sections = self.design.sections | step["sections"]
        self.design.data |= {"project": step["project"], "sections": [sections[key] for key in step["order"]]}
        way_back.append(_step_back(left, self.design))
        self.checked_as = None

    def discard(self) -> None:
        """Go back to the design as it was sent."""
        self.design.data |= deepcopy(self.sent.data)


def _of_release_0_2(edit: Edit) -> Work:
    """Its rows had no keys, so nothing tells which became which, and its changes so far are not offered to repeat."""
    design = Design.of(edit.after)
    for section in design.data["sections"]:
        section[REPEATED] = deepcopy(section)
    return Work(edit.account_id, edit.origin, Design.of(edit.before), design, version=edit.version)


def work_on(database: Database, account_id: int, origin: Revision | None, language: Language) -> Work:
    """Return an account's work on a revision, or on the example if there is none."""
    name = ""
    if origin:
        name = f"{origin.submission_id}/{origin.number}"
    with database() as session:
        edit = session.get(Edit, (account_id, name))
    if edit is None:
        data = starter(language) if origin is None else _as_sent(database, origin)
        return Work(account_id, name, sent=Design.of(data), design=Design.of(data))
    if KEY not in edit.after["sections"][0]:
        return _of_release_0_2(edit)
    steps = edit.steps or {}
    return Work(
        account_id,
        name,
        sent=Design(edit.before),
        design=Design(edit.after),
        undo_steps=steps.get("undo", []),
        redo_steps=steps.get("redo", []),
        version=edit.version,
        changed=edit.changed,
        checked_as=edit.checked_as,
    )


def _as_sent(database: Database, revision: Revision) -> Data:
    prepared = prepared_again(database, revision.id)
    return as_typed(prepared.submission, prepared.typed)


def store(database: Database, work: Work) -> bool:
    """Store the work and return True, unless another request has stored it since it was read."""
    values = {
        "before": work.sent.data,
        "after": work.design.data,
        "steps": {"undo": work.undo_steps, "redo": work.redo_steps},
        "version": (work.version or 0) + 1,
        "changed": time.time(),
        "checked_as": work.checked_as,
    }
    identity = {"account_id": work.account_id, "origin": work.origin}
    try:
        with database.begin() as session:
            if work.version is None:
                session.add(Edit(**identity, **values))
            else:
                as_read = update(Edit).filter_by(**identity, version=work.version)
                if session.scalar(as_read.values(values).returning(Edit.version)) is None:
                    return False
    except IntegrityError:
        return False
    work.version = (work.version or 0) + 1
    return True
