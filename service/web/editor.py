"""These are the editor's pages. What is typed is its author's alone until it is checked and submitted."""

from dataclasses import dataclass, replace
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.intake.source import Source
from kokoh.reports import road
from kokoh.reports.views import SectionView
from kokoh.reports.wording import Wording
from kokoh.schemas.problems import InputError, Problem, location_of
from kokoh.schemas.text import Text
from kokoh.schemas.walk import value_at
from kokoh.service import records, rule_files, submissions, threads
from kokoh.service.context import Running, language_of
from kokoh.service.editor import actions, checking, edits
from kokoh.service.editor.changes import all_changes, in_words
from kokoh.service.editor.design import Address, Design
from kokoh.service.editor.edits import Work
from kokoh.service.editor.layout import Layout, tab_holding
from kokoh.service.editor.repeating import Repeat
from kokoh.service.refusals import RefusedError
from kokoh.service.submissions import Incoming, Provenance
from kokoh.service.tables import Revision
from kokoh.service.web.pages import page
from kokoh.service.web.results import Index, Word
from kokoh.service.web.visitors import Posted, Visitor

router = APIRouter(prefix="/form")
_MOST_PROBLEMS_BESIDE_THE_DRAWING = 3


@dataclass(frozen=True)
class Place:
    """This holds what the editor shows, as its address says, and makes the addresses of its other pages."""

    like: Word = ""
    """This is the submission that the design starts from. With none, it starts from the example."""
    revises: Word = ""
    revision: Index = None
    section: Word = ""
    """This is the section's key."""
    tab: Word = ""
    wide: bool = False
    without: Word = ""
    """These are the numbers of the changes that are not to be repeated."""

    def to(self, action: str = "", **changes: object) -> str:
        """Return the address of a page or an action that differs from this place in these parameters."""
        query = vars(self) | {"without": ""} | changes
        return f"/form{action}?{urlencode({name: value for name, value in query.items() if value})}"

    def of(self, address: Address) -> str:
        """Return the address of the page that has a field, with its box as the fragment."""
        section = self.section
        if address[:1] == ("sections",) and len(address) > 1:
            section = address[1]
        return f"{self.to(section=section, tab=tab_holding(address))}#{'.'.join(address)}"


def _with_section(design: Design, problem: Problem) -> Problem:
    """Return a problem whose message also names its section, where a road has several."""
    location = location_of(problem.path)
    name = value_at(design.data, (*location[:2], "id"))
    if location[:1] != ("sections",) or not name or len(design.sections) == 1:
        return problem
    return replace(problem, message=Text("{why} [{name}]", "{why} [{name}]").format(why=problem.message, name=name))


class Editor:
    """The editor is one visitor's work on one revision, for the length of a request."""

    def __init__(self, request: Request, service: Running, caller: Visitor, place: Annotated[Place, Depends()]) -> None:
        self.request = request
        self.service = service
        self.caller = caller
        self.wording = Wording(language_of(request))
        self.origin: Revision | None = None
        self.place = place
        if place.like or place.revises:
            self.origin = records.visible(service.database, caller, place.like or place.revises, place.revision)
            revises = place.revises or self.origin.submission.became or ""
            self.place = replace(place, revision=self.origin.number, revises=revises)

    def work(self) -> Work:
        """Return the work as it is stored."""
        return edits.work_on(self.service.database, self.caller.id, self.origin, self.wording.language)

    def section_in(self, design: Design) -> str:
        """Return the key of the section that is asked for, or of the first if that one is not there."""
        if self.place.section in design.sections:
            return self.place.section
        return next(iter(design.sections))

    def sent_file(self) -> Source:
        """Return the origin's file with those beside it. The example has an empty one."""
        if self.origin is None:
            return Source("form.yaml", b"")
        with self.service.database() as session:
            return records.source_of(session, self.origin.id)

    def page(self, work: Work, status: int = 200, **more: Any) -> Response:
        """Render the editor."""
        design = work.design
        key = self.section_in(design)
        alone = checking.alone(design, key)
        layout = Layout(design, key, self.wording, checking.problems_in(alone), self.place.wide)
        place = replace(self.place, section=key)
        if place.tab != "repeat":
            place = replace(place, tab=layout.known_tab(place.tab))
        content = {
            "origin": self.origin,
            "work": work,
            "place": place,
            "layout": layout,
            "drawing": checking.drawing_alone(alone["sections"][0], self.wording.language),
            "so_far": all_changes(work.sent, design, self.wording),
            "repeat": Repeat(design, work.sent, key, left_out=actions.numbers_in(place.without)),
            "left_out": actions.numbers_in(place.without),
            "change_in_words": lambda change: in_words(change, self.wording),
            "threads": self._open_threads(),
            "link_to": lambda path: place.of(design.address_of(location_of(path))),
            "report": None,
            "is_resumed": False,
            "is_applied": False,
        }
        return page(self.request, "editor.html", status, **(content | more))

    def _open_threads(self) -> list[threads.Thread]:
        if self.origin is None:
            return []
        return [thread for thread in threads.threads_of(self.service.database, self.origin) if not thread.is_settled]

    def check(self, work: Work) -> Response:
        """Start a self-check of the whole design, or show what is wrong with it. The work stays, to go back to."""
        source = self.sent_file()
        provenance = submissions.provenance_of(self.origin)
        try:
            # An unchanged design is checked as the very file that was sent.
            if self.origin is None or work.design.plain() != work.sent.plain():
                source, notes = checking.as_file(work.design, source, self.wording.language)
                provenance = Provenance(written_by="editor", notes=notes)
            revises = self.place.revises or None
            incoming = Incoming(source, revises=revises, private=True, provenance=provenance)
            most_sections = self.service.settings.max_sections
            revision = submissions.accept(self.service.database, self.caller, incoming, most_sections)
        except (InputError, RefusedError) as error:
            return self.page(work, 422, problems=[_with_section(work.design, problem) for problem in error.problems])
        work.checked_as = revision.submission_id
        edits.store(self.service.database, work)
        return RedirectResponse(f"/submissions/{revision.submission_id}", 303)


Editing = Annotated[Editor, Depends()]


@router.get("")
def show(editor: Editing, resumed: bool = False, applied: bool = False) -> Response:
    """Show the editor. A visitor who comes in from another page is told of any earlier changes."""
    return editor.page(editor.work(), is_resumed=resumed or not editor.place.tab, is_applied=applied)


@router.post("")
def change(editor: Editing, form: Posted) -> Response:
    """Take what was typed and carry out the button that was pressed."""
    # If another request stores the work first, this one starts again from what that one stored.
    while True:
        work = editor.work()
        had_changes = bool(work.undo_steps) or work.version == 0
        section = editor.place.section or editor.section_in(work.design)
        report = actions.carry_out(work, form.fields, section, editor.wording)
        only_asks_for_the_page = form.fields.keys() == {"csrf"}
        if only_asks_for_the_page or edits.store(editor.service.database, work):
            break
    if form["action"] == "check":
        return editor.check(work)
    comes_from_a_result = not editor.place.tab
    editor.place = replace(editor.place, section=report.section)
    if report.tab_of:
        editor.place = replace(editor.place, tab=tab_holding(report.tab_of))
    if comes_from_a_result and not report.warnings:
        return RedirectResponse(editor.place.to(resumed=had_changes, applied=bool(report.changes)), 303)
    return editor.page(work, report=report)


@router.post("/factors")
def factors(editor: Editing, _: Posted, remedies: bool = False) -> Response:
    """Check the stored section by itself, and show what governs it."""
    service = editor.service
    design = editor.work().design
    key = editor.section_in(design)
    options = replace(rule_files.options_of(rule_files.in_force(service.database)), remedies=remedies)
    data = checking.alone(design, key)
    problems: list[Problem] = checking.problems_in(data)
    if not problems:
        try:
            firm = editor.caller.organisation_id
            result = service.tasks.run(firm, checking.quick_result, data, editor.sent_file(), options)
        except (InputError, RefusedError) as error:
            problems = error.problems
    alone = Design(design.data | {"sections": [design.sections[key]]})
    content: dict[str, Any] = {"place": editor.place, "address_of": lambda path: alone.address_of(location_of(path))}
    if problems:
        content |= {"view": None, "problems": problems[:_MOST_PROBLEMS_BESIDE_THE_DRAWING]}
    else:
        view = SectionView(result, 0, editor.wording, brief=True)
        content |= {"view": view, "overview": road.overview(result), "has_remedies": remedies}
    return page(editor.request, "factors.html", **content)
