"""This module stores studies with their files, and finds those that a caller may see."""

import json
import uuid
import zlib
from collections.abc import Mapping
from typing import Any

from sqlalchemy import Select, delete, func, select, update
from sqlalchemy.orm import Session, undefer

from kokoh.intake.source import Source
from kokoh.service import rule_files
from kokoh.service.accounts import Caller
from kokoh.service.database import Database
from kokoh.service.jobs import study_queue
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.studies.auditing import Diff, Verify
from kokoh.service.studies.designing import Compare, Margins, Optimise
from kokoh.service.studies.site import ReadSite
from kokoh.service.studies.work import Work
from kokoh.service.tables import Study, StudyFile, Task

KINDS: dict[str, type[Work]] = {
    "compare": Compare,
    "optimise": Optimise,
    "margins": Margins,
    "site": ReadSite,
    "verify": Verify,
    "diff": Diff,
}
_MOST_WAITING = 10
_MOST_LISTED = 100


def start(
    database: Database, caller: Caller, kind: str, subject: str, sources: Mapping[str, Source], choices: dict[str, str]
) -> Study:
    """Store a study with its files, and queue it under the rule sets that are in force."""
    study = Study(
        id=uuid.uuid4().hex,
        account_id=caller.id,
        organisation_id=caller.organisation_id,
        kind=kind,
        subject=subject,
        options=choices,
        rule_files=[file.id for file in rule_files.in_force(database)],
        parts=0,
    )
    with database.begin() as session:
        waiting = select(func.count()).where(Study.account_id == caller.id, study_queue.IS_OPEN)
        if (session.scalar(waiting) or 0) >= _MOST_WAITING:
            raise RefusedError(
                429,
                f"You have {_MOST_WAITING} studies under way. Wait for one to end, or stop one.",
                f"Ada {_MOST_WAITING} kajian Anda yang sedang berjalan. Tunggu salah satunya selesai, atau hentikan.",
            )
        session.add(study)
        session.flush()
        for role, source in sources.items():
            study_queue.add_files(session, study.id, role, [(source.name, source.content), *source.uploads.items()])
        study_queue.enqueue(session, study.id)
    return study


def _visible_to(caller: Caller) -> Select[Study]:
    return select(Study).filter_by(account_id=caller.id, organisation_id=caller.organisation_id)


def listed(database: Database, caller: Caller) -> list[Study]:
    """Return the caller's latest studies, newest first."""
    with database() as session:
        return list(session.scalars(_visible_to(caller).order_by(Study.created.desc()).limit(_MOST_LISTED)))


def visible(database: Database, caller: Caller, study_id: str) -> Study:
    """Return one of the caller's studies. Any other is refused as if it did not exist."""
    if not study_id.isalnum():
        raise not_found()
    with database() as session:
        study = session.scalar(_visible_to(caller).filter_by(id=study_id))
    if study is None:
        raise not_found()
    return study


def outcome_of(database: Database, study: Study) -> Any:
    """Return what an ended study found in each language or, if its inputs were refused, the problems with them."""
    with database() as session:
        deflated_json = session.scalar(select(Study.deflated_json).filter_by(id=study.id))
    return deflated_json and json.loads(zlib.decompress(deflated_json))


def output_names(database: Database, study: Study) -> list[str]:
    """Return the names of the files that a study wrote, in the order of their positions."""
    names = select(StudyFile.name).filter_by(study_id=study.id, role=study_queue.OUTPUT).order_by(StudyFile.position)
    with database() as session:
        return list(session.scalars(names))


def output(database: Database, study: Study, position: int) -> StudyFile:
    """Return one of the files that a study wrote."""
    with database() as session:
        file = session.get(StudyFile, (study.id, study_queue.OUTPUT, position), options=[undefer(StudyFile.content)])
    if file is None:
        raise not_found()
    return file


def source_of(session: Session, study_id: str, role: str) -> Source:
    """Return the file that a study was given in this role, with those that came beside it."""
    files = select(StudyFile).filter_by(study_id=study_id, role=role).options(undefer(StudyFile.content))
    main, *others = session.scalars(files.order_by(StudyFile.position))
    return Source(main.name, main.content, uploads={file.name: file.content for file in others})


def remove(database: Database, study: Study) -> None:
    """Delete a study with its files. If it is under way, its remaining parts are not done."""
    with database.begin() as session:
        # This locks its row, so that no worker adds a task or a file meanwhile.
        session.execute(update(Study).filter_by(id=study.id).values(state="error"))
        for table in (Task, StudyFile):
            session.execute(delete(table).filter_by(study_id=study.id))
        session.execute(delete(Study).filter_by(id=study.id))
