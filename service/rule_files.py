"""This module keeps every version of the authority's rule sets. A revision keeps those in force when it came in."""

import time
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from kokoh.checker import Options
from kokoh.evaluation import registry_with
from kokoh.rules.effects import Effect, effects, without_effect
from kokoh.rules.registry import RuleRegistry
from kokoh.schemas.problems import InputError, Problem, location_of
from kokoh.schemas.text import Text, quoted
from kokoh.service.database import Database, log, take_turn
from kokoh.service.refusals import not_found, plain_text
from kokoh.service.tables import RuleFile

_BUILDS_ON = Text(
    "{file} is in force, and its {key} builds on something that this change takes away. Keep that, or first update "
    "or withdraw {file}.",
    "{file} sedang berlaku, dan {key} di dalamnya bergantung pada sesuatu yang dihapus oleh perubahan ini. "
    "Pertahankan hal itu, atau perbarui atau cabut {file} lebih dahulu.",
)


@dataclass(frozen=True)
class Preview:
    """This is what would happen if a version were put in force now."""

    replaces: RuleFile | None
    effects: list[Effect]
    without_effect: list[str]


def in_force(database: Database) -> list[RuleFile]:
    """Return the added rule sets that apply to new submissions, in the order in which they are loaded."""
    with database() as session:
        return list(session.scalars(select(RuleFile).where(RuleFile.active).order_by(RuleFile.position, RuleFile.id)))


def versions(database: Database) -> list[RuleFile]:
    """Return every version that was ever proposed or in force, newest first."""
    with database() as session:
        return list(session.scalars(select(RuleFile).order_by(RuleFile.id.desc())))


def version(database: Database, file_id: int) -> RuleFile:
    """Return one version, whether or not it is in force."""
    with database() as session:
        file = session.get(RuleFile, file_id)
    if file is None:
        raise not_found()
    return file


def options_of(files: Sequence[RuleFile]) -> Options:
    """Return the options of a check under these rule sets."""
    return Options(tuple((file.name, file.content) for file in files))


def options_in_force(database: Database) -> Options:
    """Return the options of a check under the rule sets that are in force."""
    return options_of(in_force(database))


def as_they_were(session: Session, ids: Sequence[int]) -> Options:
    """Return the options of a check under the rule sets with these ids, even if they have been withdrawn."""
    return options_of([session.get_one(RuleFile, file_id) for file_id in ids])


def preview(database: Database, file: RuleFile) -> Preview:
    """Return what a version would change. Refuse one that is broken, or that would break another set."""
    present = in_force(database)
    replaced = next((other for other in present if other.name == file.name), None)
    future = [*present, file]
    if replaced:
        # It takes the old version's place, since later sets may build on it.
        future = [file if other is replaced else other for other in present]
    after = _registry_after(present, future, changed_name=file.name)
    loaded = next(loaded for loaded in after.sets if loaded.version.file == file.name)
    return Preview(replaced, effects(registry_with(options_of(present).rules), after), without_effect(after, loaded))


def propose(database: Database, actor: str, name: str, content: bytes) -> RuleFile:
    """Store a rule set without putting it in force. A broken one is refused."""
    file = RuleFile(name=plain_text(name, "name"), content=content, active=False, added_by=actor)
    preview(database, file)
    with database.begin() as session:
        session.add(file)
        log(session, actor, "rules.proposed", file.name)
    return file


def enact(database: Database, actor: str, file_id: int) -> RuleFile:
    """Put a version in force, in place of any of the same name. One that was in force before is stored anew."""
    with database.begin() as session:
        take_turn(session.connection())
        file = session.get(RuleFile, file_id)
        if file is None:
            raise not_found()
        if file.active:
            return file
        replaced = preview(database, file).replaces
        if file.started is not None:
            file = RuleFile(name=file.name, content=file.content)
        if replaced:
            _end(session.get_one(RuleFile, replaced.id))
            file.position = replaced.position
        else:
            file.position = (session.scalar(select(func.max(RuleFile.position))) or 0) + 1
        file.active = True
        file.added_by = actor
        file.started = time.time()
        session.add(file)
        log(session, actor, "rules.replaced" if replaced else "rules.added", file.name)
    return file


def withdraw(database: Database, actor: str, file_id: int) -> None:
    """Withdraw a rule set. This is refused if a later set builds on it."""
    with database.begin() as session:
        take_turn(session.connection())
        file = session.get(RuleFile, file_id)
        if file is None:
            raise not_found()
        if not file.active:
            return
        present = in_force(database)
        _registry_after(present, [other for other in present if other.id != file_id], changed_name=file.name)
        _end(file)
        log(session, actor, "rules.withdrawn", file.name)


def _end(file: RuleFile) -> None:
    file.active = False
    file.ended = time.time()


def _registry_after(present: Sequence[RuleFile], future: Sequence[RuleFile], changed_name: str) -> RuleRegistry:
    """Load the sets as they would be. Refuse with the changed file's own faults, or else with what it would break."""
    try:
        return registry_with(options_of(future).rules)
    except InputError as error:
        faults = [problem for problem in error.problems if problem.file == changed_name]
        if not faults:
            registry = registry_with(options_of(present).rules)
            faults = list(dict.fromkeys(_broken_by_change(problem, registry) for problem in error.problems))
        raise InputError(faults) from None


def _broken_by_change(problem: Problem, present: RuleRegistry) -> Problem:
    """Return a fault of another set in terms of the rule or the scenario that has it."""
    rule_set = next(loaded.rule_set for loaded in present.sets if loaded.version.file == problem.file)
    key = problem.path
    match location_of(problem.path):
        case ("rules" | "scenarios" | "ranges" as kind, int(index), *_):
            key = getattr(rule_set, kind)[index].id
    return Problem("", _BUILDS_ON.format(file=problem.file, key=quoted(key)), file=problem.file)
