"""The page that drafts a road from drawings or surveys, and logs."""

from base64 import b64encode
from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from kokoh.draft.road import Draft, Files, drafted
from kokoh.intake.reading import read_document
from kokoh.intake.sections.surveyed import ROLES, Told
from kokoh.intake.source import Source, within_size
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import written
from kokoh.reports.figures import cross_section
from kokoh.reports.wording import Wording
from kokoh.schemas.fields import Choice, Kind, Quantity
from kokoh.schemas.problems import InputError, Problem, UnreadableError
from kokoh.schemas.text import Language
from kokoh.service.answers import WORKBOOK
from kokoh.service.context import Running, language_of
from kokoh.service.refusals import RefusedError
from kokoh.service.uploads import source_among
from kokoh.service.web.contractor import self_check
from kokoh.service.web.design_form import drawing_alone
from kokoh.service.web.pages import page
from kokoh.service.web.visitors import Form, Posted, Visitor

router = APIRouter(prefix="/draft")
_MOST_DRAWN = 200
_ANSWERS: dict[str, Kind] = {
    "unit": Choice(("m", "cm", "mm")),
    "exaggeration": Quantity("", 0.1, 100),
    "datum": Quantity("m", -1000, 9000),
}


@dataclass(frozen=True)
class Shown:
    draft: Draft
    workbook: bytes
    drawings: list[tuple[str, Markup | None]]


def _told(form: Form) -> Told:
    answers: dict[str, Any] = {}
    for name, kind in _ANSWERS.items():
        try:
            typed = form[name].strip()
            answers[name] = typed if (name, typed) == ("datum", "drawn") else kind.read(typed) if typed else None
        except UnreadableError as error:
            raise InputError([Problem("", error.message, cell=f"--{name}")]) from None
    return Told({form[role].strip(): role for role in ROLES if form[role].strip()}, **answers)


def _drawn(section: dict[str, Any], language: Language) -> Markup | None:
    lines = [*filter(None, (section["ground"].get("surface"), section["embankment"].get("outline")))]
    return drawing_alone(section, language) or (cross_section.surveyed(lines, Wording(language)) if lines else None)


def _shown(sections: Files, site: Files, like: Files, told: Told, language: Language) -> Shown:
    try:
        model = valid_submission(read_document(Source(*like[0]))) if like else None
    except InputError as error:
        raise InputError(replace(problem, file=like[0][0]) for problem in error.problems) from None
    draft = drafted(sections, site, model, told, language)
    drawings = [(one["id"], _drawn(one, language)) for one in draft.data["sections"][:_MOST_DRAWN]]
    return Shown(draft, written(draft.data, ".xlsx", language, notes=draft.decisions), drawings)


@router.get("")
def show(request: Request, _: Visitor) -> Response:
    return page(request, "draft.html", shown=None, typed={})


@router.post("")
def draft(request: Request, service: Running, caller: Visitor, form: Posted) -> Response:
    try:
        sections, site, like = (
            [(name, within_size(content)) for part, name, content in form.files if part == wanted]
            for wanted in ("sections", "site", "like")
        )
        logs = source_among([("file", "draft.xlsx", b""), *(("files", *one) for one in site)])
        shown = service.tasks.run(
            caller.organisation_id, _shown, sections, site, like, _told(form), language_of(request)
        )
        if form["action"] == "check":
            return self_check(service, caller, replace(logs, content=shown.workbook), "")
    except (InputError, RefusedError) as error:
        return page(request, "draft.html", 422, shown=None, typed=form.fields, problems=error.problems)
    address = f"data:{WORKBOOK};base64,{b64encode(shown.workbook).decode()}"
    return page(request, "draft.html", shown=shown, typed=form.fields, address=address)
