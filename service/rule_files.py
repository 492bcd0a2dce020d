"""The authority's extra rule sets. A revision keeps those that were in force when it came in."""

from collections.abc import Sequence

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from kokoh.checker import Options
from kokoh.evaluation import registry_with
from kokoh.service.database import Database, log, take_turn
from kokoh.service.refusals import not_found, plain_text
from kokoh.service.tables import RuleFile


def in_force(database: Database) -> list[RuleFile]:
    with database() as session:
        return list(session.scalars(select(RuleFile).where(RuleFile.active).order_by(RuleFile.id)))


def options_of(files: Sequence[RuleFile]) -> Options:
    return Options(tuple((file.name, file.content) for file in files))


def as_they_were(session: Session, ids: Sequence[int]) -> Options:
    return options_of([session.get_one(RuleFile, file_id) for file_id in ids])


def add(database: Database, actor: str, name: str, content: bytes) -> RuleFile:
    """It replaces one of the same name. A broken one is refused."""
    file = RuleFile(name=plain_text(name, "name"), content=content)
    with database.begin() as session:
        take_turn(session.connection())
        registry_with(options_of([*(other for other in in_force(database) if other.name != file.name), file]).rules)
        session.execute(update(RuleFile).where(RuleFile.name == file.name).values(active=False))
        session.add(file)
        log(session, actor, "rules.added", file.name)
    return file


def withdraw(database: Database, actor: str, file_id: int) -> None:
    """Refused where a later set builds on it."""
    with database.begin() as session:
        take_turn(session.connection())
        registry_with(options_of([file for file in in_force(database) if file.id != file_id]).rules)
        if (file := session.get(RuleFile, file_id)) is None:
            raise not_found()
        file.active = False
        log(session, actor, "rules.withdrawn", file.name)
