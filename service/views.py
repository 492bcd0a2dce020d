"""This module splits a stored result into the views that pages show: the road in brief, each section, and changes."""

import zlib
from collections import defaultdict
from collections.abc import Iterator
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
    """This view is the whole result in brief."""

    verdict: Verdict
    scope: Scope
    rule_sets: tuple[RuleSetVersion, ...]
    warnings: tuple[Text, ...]
    overview: road.Overview
    titles: dict[str, Text]
    """These are the titles of all checks, by id."""


class Drawing(BaseModel):
    """This view is the road's long section in one language."""

    svg: str


class Passed(BaseModel):
    """This view holds the sections in which each check passes. None stands for the project as a whole."""

    places: dict[str, set[str | None]]


def whole(database: Database, revision: Revision) -> Result:
    """Return a revision's whole result, which is slow to read for a long road."""
    return Result.model_validate_json(records.result_json(database, revision.id))


def previous(database: Database, revision: Revision) -> Revision | None:
    """Return the last of the earlier revisions that have a result, if any."""
    *earlier, _ = records.history_of(database, revision)
    return next((candidate for candidate in reversed(earlier) if candidate.state == "done"), None)


def build(database: Database, revision_id: int, result: Result) -> dict[str, bytes]:
    """Return all views of a result as compressed JSON, by the names under which they are stored."""
    overview = road.overview(result)
    views: dict[str, BaseModel] = {"brief": Road(**dict(result), overview=overview, titles=road.titles(result))}
    if len(overview.stops) > 1:
        for language in get_args(Language):
            svg = long_section.drawn(overview, Wording(language), "?section={}".format)
            views[f"long {language}"] = Drawing(svg=svg)
    for index, section_result in enumerate(_split_by_section(result)):
        views[str(index)] = section_result
    with database() as session:
        revision = session.get_one(Revision, revision_id)
    if before := previous(database, revision):
        views[f"since {before.id}"] = difference(whole(database, before), result)
    views["passed"] = Passed(places=road.passed(result))
    return {_stored_name(name): _deflated(view) for name, view in views.items()}


def _split_by_section(result: Result) -> Iterator[Result]:
    """Yield the result once for each section, with that section alone."""
    typed_by_owner = defaultdict[str, dict[str, str]](dict)
    for path, text in result.typed.items():
        typed_by_owner[path.partition(".")[0]][path] = text
    for index, (section, inputs) in enumerate(zip(result.sections, result.submission.sections, strict=True)):
        yield result.model_copy(
            update={
                "sections": (section,),
                "submission": result.submission.model_copy(update={"sections": (inputs,)}),
                "typed": typed_by_owner["project"] | typed_by_owner[f"sections[{index}]"],
                "logs": (),
                "notes": {},
                "unchecked": (),
            }
        )


def _stored_name(name: str) -> str:
    """Return a view's name with the version in front, since each version of Kokoh builds its own views."""
    return f"{VERSION} {name}"


def _deflated(view: BaseModel) -> bytes:
    # The road is read whole for every page, and most fields of its checks are empty.
    text = view.model_dump_json(exclude_defaults=isinstance(view, Road))
    return zlib.compress(text.encode(), level=1)


@lru_cache(maxsize=64)
def _load(database: Database, revision_id: int, _created: float, name: str, model: type[BaseModel]) -> BaseModel:
    """Return a stored view. If it is missing, build and store the revision's views first.

    A restored database gives an id out again, so the time of creation is part of the cache's key.
    """
    with database() as session:
        if stored := session.get(View, (revision_id, _stored_name(name))):
            return model.model_validate_json(zlib.decompress(stored.deflated_json))
        revision = session.get_one(Revision, revision_id)
        stored_names = set(session.scalars(select(View.name).filter_by(revision_id=revision_id)))
    views = build(database, revision_id, whole(database, revision))
    # Another request may have stored the same views meanwhile.
    with suppress(IntegrityError), database.begin() as session:
        for missing_name in views.keys() - stored_names:
            session.add(View(revision_id=revision_id, name=missing_name, deflated_json=views[missing_name]))
    return model.model_validate_json(zlib.decompress(views[_stored_name(name)]))


def _read(database: Database, revision: Revision, name: str, model: type[M]) -> M:
    view = _load(database, revision.id, revision.created, name, model)
    assert isinstance(view, model)
    return view


def road_of(database: Database, revision: Revision) -> Road:
    """Return a revision's result in brief."""
    return _read(database, revision, "brief", Road)


def long_section_of(database: Database, revision: Revision, language: Language, query: str) -> Markup:
    """Return the drawing of the long section, with `query` added to each of its links."""
    svg = _read(database, revision, f"long {language}", Drawing).svg
    # No user's text can pass for a link, since its quotes are escaped.
    return Markup(svg.replace('href="?', f'href="?{escape(query)}&amp;'))


def section_of(database: Database, revision: Revision, index: int) -> Result:
    """Return the result with this section alone."""
    return _read(database, revision, str(index), Result)


def passed_in(database: Database, revision: Revision) -> dict[str, set[str | None]]:
    """Return the sections in which each check passes, by the check's id."""
    return _read(database, revision, "passed", Passed).places


def changes_since(database: Database, before: Revision, revision: Revision) -> Difference:
    """Return what changed between the previous revision and this one."""
    return _read(database, revision, f"since {before.id}", Difference)
