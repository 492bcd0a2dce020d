"""This module does one queued task of a study."""

from functools import lru_cache

from kokoh.schemas.problems import InputError
from kokoh.service import rule_files
from kokoh.service.database import Database
from kokoh.service.jobs import study_queue
from kokoh.service.studies import store
from kokoh.service.studies.work import Inputs, Work, in_each_language
from kokoh.service.tables import Study, Task


def do(database: Database, study_id: str, task: Task, most_sections: int) -> None:
    """Do a study's task. Inputs that cannot be used end the study, with all that is wrong with them."""
    with database.begin() as session:
        study = study_queue.lock_if_open(session, study_id)
    if study is None:
        return
    work = _work_of(database, study_id, most_sections)
    try:
        if task.first < task.last:
            study_queue.finish_part(database, study_id, task, work.part(task.first))
        else:
            _begin_or_end(database, study_id, work)
    except InputError as error:
        problems = error.problems
        content = in_each_language(lambda wording: [problem.as_json(wording.language) for problem in problems])
        with database.begin() as session:
            study_queue.end(session, study_id, content, error="refused")


@lru_cache(maxsize=2)
def _work_of(database: Database, study_id: str, most_sections: int) -> Work:
    with database() as session:
        study = session.get_one(Study, study_id)
        kind = store.KINDS[study.kind]
        inputs = Inputs(
            sources={role: store.source_of(session, study_id, role) for role in kind.roles},
            choices=study.options,
            language=study.options["language"],
            options=rule_files.as_they_were(session, study.rule_files),
            most_sections=most_sections,
        )
    return kind(inputs)


def _begin_or_end(database: Database, study_id: str, work: Work) -> None:
    """Put the outcome together if this version has done every part. Otherwise queue the parts."""
    count = work.count_parts()
    parts = study_queue.finished_parts(database, study_id)
    if len(parts) != count:
        study_queue.enqueue_parts(database, study_id, count, work.is_slow)
        return
    outcome = work.outcome(parts)
    with database.begin() as session:
        study_queue.end(session, study_id, outcome.content, outcome.files.items())
