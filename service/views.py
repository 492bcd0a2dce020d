"""A stored result in the small parts that pages show: the road in brief, each section, and what changed."""

import zlib
from collections import defaultdict
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar, get_args

from markupsafe import Markup, escape
from pydantic import BaseModel
from sqlalchemy import select
from sqlalchemy.exc import IntegrityError

from kokoh.reports import road
from kokoh.reports.figures import long_section
from kokoh.reports.wording import Wording
from kokoh.review.revisions import difference
from kokoh.schemas.difference import Difference
from kokoh.schemas.result import Result, RuleSetVersion, Scope, Verdict
from kokoh.schemas.text import Language, Text
from kokoh.service import records
from kokoh.service.database import Database
from kokoh.service.tables import Revision, View
from kokoh.version import VERSION

M = TypeVar("M", bound=BaseModel)


class Road(BaseModel):
    """The result in brief."""

    verdict: Verdict
    scope: Scope
    rule_sets: tuple[RuleSetVersion, ...]
    warnings: tuple[Text, ...]
    overview: road.Overview
    titles: dict[str, Text]
    """Of every check."""


class Drawing(BaseModel):
    svg: str


class Passed(BaseModel):
    places: dict[str, set[str | None]]


def whole(database: Database, revision: Revision) -> Result:
    return Result.model_validate_json(records.result_json(database, revision.id))


def earlier(database: Database, revision: Revision) -> list[Revision]:
    """The revisions with a result before this one or, for a self-check, those of what it would revise."""
    revises = revision.submission.revises
    others = records.revisions_of(database, revises or revision.submission_id)
    return [one for one in others if one.state == "done" and (revises or one.number < revision.number)]


def made(database: Database, revision_id: int, result: Result) -> dict[str, bytes]:
    overview = road.overview(result)
    parts: dict[str, BaseModel] = {"brief": Road(**dict(result), overview=overview, titles=road.titles(result))}
    for language in get_args(Language) if overview.stops[1:] else ():
        parts[f"long {language}"] = Drawing(svg=long_section.drawn(overview, Wording(language), "?section={}".format))
    by_owner = defaultdict[str, dict[str, str]](dict)
    for path, text in result.typed.items():
        by_owner[path.partition(".")[0]][path] = text
    for index, (section, given) in enumerate(zip(result.sections, result.submission.sections, strict=True)):
        typed = by_owner["project"] | by_owner[f"sections[{index}]"]
        own = {"sections": (section,), "submission": result.submission.model_copy(update={"sections": (given,)})}
        parts[str(index)] = result.model_copy(update={**own, "typed": typed, "logs": (), "notes": {}, "unchecked": ()})
    with database() as session:
        revision = session.get_one(Revision, revision_id)
    for before in earlier(database, revision)[-1:]:
        parts[f"since {before.id}"] = difference(whole(database, before), result)
    parts["passed"] = Passed(places=road.passed(result))
    # The road is read whole for every page, and most fields of its checks are empty.
    texts = {name: part.model_dump_json(exclude_defaults=isinstance(part, Road)) for name, part in parts.items()}
    return {f"{VERSION} {name}": zlib.compress(text.encode(), 1) for name, text in texts.items()}


@lru_cache(maxsize=64)
def _part(database: Database, revision_id: int, _created: float, name: str, model: type[BaseModel]) -> BaseModel:
    """A restored database gives an id out again, so the time is part of the key."""
    with database() as session:
        if stored := session.get(View, (revision_id, f"{VERSION} {name}")):
            return model.model_validate_json(zlib.decompress(stored.deflated_json))
        revision = session.get_one(Revision, revision_id)
        known = set(session.scalars(select(View.name).filter_by(revision_id=revision_id)))
    parts = made(database, revision_id, whole(database, revision))
    with suppress(IntegrityError), database.begin() as session:
        session.add_all(
            View(revision_id=revision_id, name=key, deflated_json=parts[key]) for key in parts.keys() - known
        )
    return model.model_validate_json(zlib.decompress(parts[f"{VERSION} {name}"]))


def _read(database: Database, revision: Revision, name: str, model: type[M]) -> M:
    part = _part(database, revision.id, revision.created, name, model)
    assert isinstance(part, model)
    return part


def road_of(database: Database, revision: Revision) -> Road:
    return _read(database, revision, "brief", Road)


def long_section_of(database: Database, revision: Revision, language: Language, query: str) -> Markup:
    """Its links carry the `query`. No user's text can pass for one, since its quotes are escaped."""
    svg = _read(database, revision, f"long {language}", Drawing).svg
    return Markup(svg.replace('href="?', f'href="?{escape(query)}&amp;'))


def section_of(database: Database, revision: Revision, index: int) -> Result:
    """The result with that section alone."""
    return _read(database, revision, str(index), Result)


def passed_in(database: Database, revision: Revision) -> dict[str, set[str | None]]:
    return _read(database, revision, "passed", Passed).places


def changes_since(database: Database, before: Revision, revision: Revision) -> Difference:
    return _read(database, revision, f"since {before.id}", Difference)
