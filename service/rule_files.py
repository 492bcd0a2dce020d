"""This module keeps the authority's added rule sets. A revision keeps those that were in force when it came in."""

from collections.abc import Sequence

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from kokoh.checker import Options
from kokoh.evaluation import registry_with
from kokoh.service.database import Database, log, take_turn
from kokoh.service.refusals import not_found, plain_text
from kokoh.service.tables import RuleFile


def in_force(database: Database) -> list[RuleFile]:
    """Return the added rule sets that apply to new submissions, oldest first."""
    with database() as session:
        return list(session.scalars(select(RuleFile).where(RuleFile.active).order_by(RuleFile.id)))


def options_of(files: Sequence[RuleFile]) -> Options:
    """Return the options of a check under these rule sets."""
    return Options(tuple((file.name, file.content) for file in files))


def options_in_force(database: Database) -> Options:
    """Return the options of a check under the rule sets that are in force."""
    return options_of(in_force(database))


def as_they_were(session: Session, ids: Sequence[int]) -> Options:
    """Return the options of a check under the rule sets with these ids, even if they have been withdrawn."""
    return options_of([session.get_one(RuleFile, file_id) for file_id in ids])


def _require_loadable(files: Sequence[RuleFile]) -> None:
    """Load these rule sets together, which raises an error if any is broken."""
    registry_with(options_of(files).rules)


def add(database: Database, actor: str, name: str, content: bytes) -> RuleFile:
    """Put a rule set in force, in place of any of the same name. A broken one is refused."""
    file = RuleFile(name=plain_text(name, "name"), content=content)
    with database.begin() as session:
        take_turn(session.connection())
        others = [other for other in in_force(database) if other.name != file.name]
        _require_loadable([*others, file])
        session.execute(update(RuleFile).where(RuleFile.name == file.name).values(active=False))
        session.add(file)
        log(session, actor, "rules.added", file.name)
    return file


def withdraw(database: Database, actor: str, file_id: int) -> None:
    """Withdraw a rule set. This is refused if a later set builds on it."""
    with database.begin() as session:
        take_turn(session.connection())
        _require_loadable([other for other in in_force(database) if other.id != file_id])
        file = session.get(RuleFile, file_id)
        if file is None:
            raise not_found()
        file.active = False
        log(session, actor, "rules.withdrawn", file.name)
