"""This module finds firms by name, however it is typed, and mends a name that was typed wrongly."""

from difflib import get_close_matches

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from kokoh.service.database import Database, log, take_turn
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.tables import Account, Organisation, Study, Submission, Webhook


def listed(database: Database) -> list[Organisation]:
    """Return all organisations, by name."""
    with database() as session:
        return sorted(session.scalars(select(Organisation)), key=lambda organisation: organisation.name.casefold())


def _tidy(name: str) -> str:
    return " ".join(plain_text(name, "organisation").split())


def _namesakes(session: Session, name: str) -> list[Organisation]:
    """Return the organisations with this name in any case, the exact one first. An old database may hold several."""
    wanted = _tidy(name).casefold()
    organisations = session.scalars(select(Organisation).order_by(Organisation.id))
    namesakes = [other for other in organisations if " ".join(other.name.split()).casefold() == wanted]
    return sorted(namesakes, key=lambda namesake: namesake.name != name.strip())


def is_taken(database: Database, name: str, by_other_than: int) -> bool:
    """Return whether an organisation has this name, apart from the one with this id."""
    with database() as session:
        return any(namesake.id != by_other_than for namesake in _namesakes(session, name))


def existing(session: Session, name: str) -> Organisation:
    """Return the organisation with this name, or refuse with the nearest name."""
    if namesakes := _namesakes(session, name):
        return namesakes[0]
    hint = ""
    if close_names := get_close_matches(name, session.scalars(select(Organisation.name)).all(), n=1):
        hint = f" ({close_names[0]}?)"
    raise RefusedError(
        422,
        f"No organisation has that name{hint}. Correct it, or first make a token or a user for it.",
        f"Tidak ada instansi bernama itu{hint}. Perbaiki namanya, atau buat dahulu token atau penggunanya.",
        "organisation",
    )


def existing_or_new(session: Session, name: str) -> Organisation:
    """Return the organisation with this name, and add it if it is new. The transaction must have taken its turn."""
    if namesakes := _namesakes(session, name):
        return namesakes[0]
    organisation = Organisation(name=_tidy(name))
    session.add(organisation)
    session.flush()
    return organisation


def rename(database: Database, actor: str, organisation_id: int, name: str, may_merge: bool) -> None:
    """Rename an organisation. If another has that name and `may_merge` is set, all its work goes to that one."""
    with database.begin() as session:
        take_turn(session.connection())
        organisation = session.get(Organisation, organisation_id)
        if organisation is None:
            raise not_found()
        others = [namesake for namesake in _namesakes(session, name) if namesake is not organisation]
        if not others:
            log(session, actor, "organisation.renamed", f"{organisation.name} → {_tidy(name)}")
            organisation.name = _tidy(name)
            return
        if not may_merge:
            raise RefusedError(
                409,
                "Another organisation has that name. Choose another, or tick the box to make the two one.",
                "Nama itu dipakai instansi lain. Pilih nama lain, atau centang kotaknya untuk menggabungkan keduanya.",
                "organisation",
            )
        for table in (Account, Submission, Study, Webhook):
            session.execute(
                update(table).filter_by(organisation_id=organisation.id).values(organisation_id=others[0].id)
            )
        log(session, actor, "organisation.merged", f"{organisation.name} → {others[0].name}")
        session.delete(organisation)
