"""The editor of a submission. What is typed is stored at once, and is its author's alone until it is checked."""

import json
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from sqlalchemy import delete
from sqlalchemy.exc import IntegrityError

from kokoh.checker import Options, prepare, run
from kokoh.intake.document import Document
from kokoh.intake.reading import converted_inputs, is_workbook
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import as_typed, starter, written
from kokoh.reports import road
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.numbers import Reading
from kokoh.schemas.problems import InputError, Problem, UnreadableError, location_of
from kokoh.schemas.result import Result
from kokoh.service import records, rule_files
from kokoh.service.accounts import Caller
from kokoh.service.context import Running, Service, language_of
from kokoh.service.jobs.work import prepared_again
from kokoh.service.refusals import RefusedError, not_found
from kokoh.service.tables import Edit, Revision
from kokoh.service.web.contractor import self_check
from kokoh.service.web.design_form import DesignForm, completed, drawing_alone
from kokoh.service.web.pages import page
from kokoh.service.web.results import Index
from kokoh.service.web.visitors import Posted, Visitor

router = APIRouter(prefix="/form")


@dataclass(frozen=True)
class Desk:
    service: Service
    caller: Caller
    origin: Revision | None
    """None for the example."""
    edit: Edit
    form: DesignForm
    query: dict[str, Any]

    def address(self, tab: str, section: object = None) -> str:
        """A path leads to its own section."""
        at = location_of(tab)
        section = at[1] if section is None and at[:1] == ("sections",) and at[1:] else section
        query = self.query | {"tab": tab} | ({} if section is None else {"section": section})
        return f"/form?{urlencode({key: value for key, value in query.items() if value})}"

    def store(self) -> None:
        try:
            with self.service.database.begin() as session:
                session.merge(self.edit)
        except IntegrityError:  # another request stored the first change meanwhile
            self.store()

    def discard(self) -> None:
        with self.service.database.begin() as session:
            session.execute(delete(Edit).filter_by(account_id=self.caller.id, origin=self.edit.origin))

    def source(self) -> Source:
        with self.service.database() as session:
            return records.source_of(session, self.origin.id) if self.origin else Source("form.yaml", b"")


def _desk(
    request: Request,
    service: Running,
    caller: Visitor,
    like: str = "",
    revises: str = "",
    revision: Index = None,
    section: Index = None,
) -> Desk:
    origin = records.visible(service.database, caller, like or revises, revision) if like or revises else None
    name, language = f"{origin.submission_id}/{origin.number}" if origin else "", language_of(request)
    with service.database() as session:
        edit = session.get(Edit, (caller.id, name))
    if edit is None:
        prepared = prepared_again(service.database, origin.id) if origin else None
        data = as_typed(prepared.submission, prepared.typed) if prepared else starter(language)
        edit = Edit(account_id=caller.id, origin=name, before=data, after=deepcopy(data))
    if (section or 0) >= len(edit.after["sections"]):
        raise not_found()
    query = {"like": like, "revises": revises, "revision": origin and origin.number, "section": section}
    return Desk(service, caller, origin, edit, DesignForm(edit.after, section or 0, language), query)


Opened = Annotated[Desk, Depends(_desk)]


def _page(request: Request, desk: Desk, tab: str, problems: list[Problem]) -> Response:
    form = desk.form
    return page(
        request,
        "form.html",
        422 if problems else 200,
        desk=desk,
        form=form,
        tab=form.tab_of(tab),
        drawing=drawing_alone(form.alone()["sections"][0], language_of(request)),
        problems=problems,
    )


@router.get("")
def show(request: Request, desk: Opened, tab: str = "") -> Response:
    return _page(request, desk, tab, [])


@router.post("")
def sent(request: Request, desk: Opened, form: Posted, tab: str = "") -> Response:
    design, action = desk.form, form["action"]
    design.take(form.fields)
    tab = design.act(action) or form["tab"] or tab
    if action == "spread":
        design.spread(desk.edit.before)
    desk.discard() if action == "discard" else desk.store()
    if action == "open" and form["section"].isdecimal():
        inside = tab.replace(f"sections[{design.at[1]}]", f"sections[{form['section'][:6]}]")
        return RedirectResponse(desk.address(inside, form["section"][:6]), 303)
    if action or form["tab"]:
        return RedirectResponse(desk.address(tab), 303)
    try:
        checked = self_check(desk.service, desk.caller, _written(request, desk), desk.query["revises"])
    except (InputError, RefusedError) as error:
        first = location_of(error.problems[0].path)
        if first[:1] == ("sections",) and first[1:]:
            other = DesignForm(design.data, int(first[1]), language_of(request))
            desk = replace(desk, form=other, query=desk.query | {"section": first[1]})
        return _page(request, desk, error.problems[0].path or tab, error.problems)
    desk.discard()
    return checked


def _written(request: Request, desk: Desk) -> Source:
    """With the files that came with it. In a form every number is text, so only one with a unit counts as converted."""
    document, source = Document(completed(desk.form.data)), desk.source()
    submission = valid_submission(document)
    typed = {path: text for path, text in converted_inputs(submission, document).items() if _has_unit(text)}
    suffix = ".xlsx" if is_workbook(source.content) else ".yaml"
    content = written(as_typed(submission, typed), suffix, language_of(request))
    return replace(source, name=PurePosixPath(source.name).stem + suffix, content=content)


def _has_unit(text: str) -> bool:
    try:
        return Reading(text).unit[:1] not in ("", ";")
    except UnreadableError:
        return True


@router.post("/drawing")
def drawing(request: Request, desk: Opened, form: Posted) -> Response:
    desk.form.take(form.fields)
    desk.store()
    drawn = drawing_alone(desk.form.alone()["sections"][0], language_of(request))
    return HTMLResponse(drawn) if drawn else Response(status_code=204)


def _previewed(source: Source, options: Options) -> Result:
    return run(prepare(source, options))


@router.post("/factors")
def factors(request: Request, desk: Opened, _: Posted, remedies: bool = False) -> Response:
    """Of the section as it is stored, by itself."""
    service, source = desk.service, desk.source()
    source = replace(source, name="section.json", content=json.dumps(desk.form.alone()).encode())
    options = replace(rule_files.options_of(rule_files.in_force(service.database)), remedies=remedies)
    try:
        result = service.tasks.run(desk.caller.organisation_id, _previewed, source, options)
    except (InputError, RefusedError) as error:
        return page(request, "factors.html", view=None, problems=error.problems[:3])
    result = result.model_copy(update={"checks": ()})
    view = SectionView(result, 0, Wording(language_of(request)), brief=True)
    own = f"sections[{desk.form.at[1]}]"
    return page(request, "factors.html", view=view, overview=road.overview(result), own=own, has_remedies=remedies)
