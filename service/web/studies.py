"""These pages start a study, show its progress and its outcome, and hand out its files."""

from argparse import ArgumentTypeError
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Request, Response
from fastapi.responses import RedirectResponse

from kokoh.cli.argument_types import price
from kokoh.intake.source import Source
from kokoh.review.comparing import PRICED_ITEMS
from kokoh.schemas.problems import Problem
from kokoh.schemas.text import Text
from kokoh.service import records, views
from kokoh.service.accounts import Caller
from kokoh.service.answers import download
from kokoh.service.api.common import MOST_ID
from kokoh.service.context import Running, Service, language_of
from kokoh.service.payloads import ERRORS
from kokoh.service.refusals import RefusedError, not_found, plain_text
from kokoh.service.studies import store
from kokoh.service.studies.store import KINDS
from kokoh.service.tables import Revision, Study
from kokoh.service.uploads import source_among
from kokoh.service.web.contractor import self_check
from kokoh.service.web.pages import page
from kokoh.service.web.results import Index, Word
from kokoh.service.web.visitors import Form, Posted, Visitor
from kokoh.studies import comparison

router = APIRouter(prefix="/studies")
_CHOICES = ("section", "sleeve_ratio", "crs")
_MOST_NAMES_IN_SUBJECT = 3
_BAD_PRICE = Text(
    "{item}: type the price with no thousands separator, such as 150000.",
    "{item}: ketik harganya tanpa pemisah ribuan, misalnya 150000.",
)


def _kind(kind: str) -> str:
    if kind not in KINDS:
        raise not_found()
    return kind


def _study(service: Running, caller: Visitor, key: str) -> Study:
    return store.visible(service.database, caller, key)


Kind = Annotated[str, Depends(_kind)]
AskedStudy = Annotated[Study, Depends(_study)]


@router.get("")
def show_all(request: Request, service: Running, caller: Visitor) -> Response:
    """Show the kinds of study, and list the visitor's own."""
    return page(request, "studies.html", KINDS=KINDS, studies=store.listed(service.database, caller))


@router.get("/new/{kind}")
def show_form(
    request: Request, service: Running, caller: Visitor, kind: Kind, submission: Word = "", revision: Index = None
) -> Response:
    """Show the form that starts a study, of a stored revision if one is named and otherwise of uploaded files."""
    content: dict[str, Any] = {"kind": kind, "work": KINDS[kind], "asked": request.query_params, "revision": None}
    if submission and kind not in ("site", "verify"):
        stored = records.visible(service.database, caller, submission, revision)
        content["revision"] = stored
        content["stops"] = views.road_of(service.database, stored).overview.along
        content["history"] = [other for other in records.revisions_of(service.database, submission) if other.verdict]
    return page(request, "study_form.html", **content)


@router.post("/new/{kind}")
def start(request: Request, service: Running, caller: Visitor, kind: Kind, form: Posted) -> Response:
    """Queue a study, and lead to its page."""
    choices = {name: plain_text(form[name], name, required=False) for name in _CHOICES}
    choices["language"] = language_of(request)
    if form["submission"] and kind not in ("site", "verify"):
        revision = records.visible(service.database, caller, form["submission"], form.number("revision"))
        choices |= {"submission": revision.submission_id, "revision": str(revision.number)}
        if kind == "diff":
            older = records.visible(service.database, caller, form["submission"], form.number("old"))
            sources = {"old": _stored_result(service, older), "new": _stored_result(service, revision)}
            subject = f"{revision.project} ({older.number} → {revision.number})"
        else:
            with service.database() as session:
                sources = {"design": records.source_of(session, revision.id)}
            subject = revision.project
    else:
        sources = {role: _uploaded(form, role) for role in KINDS[kind].roles}
        subject = _subject_of(sources)
    study = store.start(service.database, caller, kind, subject, sources, choices)
    return RedirectResponse(f"/studies/{study.id}", 303)


def _stored_result(service: Service, revision: Revision) -> Source:
    return Source("result.json", records.result_json(service.database, revision.id))


def _uploaded(form: Form, role: str) -> Source:
    """Return the file in a role's box, with those in the box for the files that it names."""
    main = [file for file in form.files if file.part == role]
    if not main:
        raise RefusedError(422, "Choose the file first.", "Pilih berkasnya dahulu.", role)
    return source_among(main + [file for file in form.files if file.part == f"{role}-files"])


def _subject_of(sources: Mapping[str, Source]) -> str:
    if "logs" not in sources:
        return " → ".join(source.name for source in sources.values())
    names = [sources["logs"].name, *sources["logs"].uploads]
    if len(names) > _MOST_NAMES_IN_SUBJECT:
        return f"{names[0]}, … ({len(names)})"
    return ", ".join(names)


@router.get("/{key}")
def show(request: Request, service: Running, study: AskedStudy) -> Response:
    """Show a study's progress, its outcome, or why it has none."""
    content: dict[str, Any] = {"study": study, "work": KINDS[study.kind], "failure": ERRORS.get(study.error or "")}
    if study.state == "done":
        content["outcome"] = store.outcome_of(service.database, study)[language_of(request)]
        content["files"] = store.output_names(service.database, study)
        if study.kind == "compare":
            content |= _priced(content["outcome"]["rows"], request.query_params)
    elif study.error == "refused":
        content["problems"] = [
            _problem(fields) for fields in store.outcome_of(service.database, study)[language_of(request)]
        ]
    return page(request, "study.html", **content)


def _problem(fields: dict[str, Any]) -> Problem:
    """Return a stored problem. Its message is in the reader's language, and starts with any cell."""
    message = Text(fields["message"], fields["message"])
    return Problem(fields["path"], message, line=fields.get("line"), file=fields.get("file"))


def _priced(rows: list[dict[str, Any]], typed: Mapping[str, str]) -> dict[str, Any]:
    """Return the items of a comparison, and each treatment's cost at the unit prices in the address."""
    units = comparison.units_of(rows)
    prices = {}
    problems = []
    for item in units:
        if not typed.get(item, "").strip():
            continue
        try:
            _, prices[item] = price(f"{item}={typed[item].strip()}")
        except (ArgumentTypeError, ValueError):
            problems.append(Problem("", _BAD_PRICE.format(item=PRICED_ITEMS[item])))
    costs = {row["id"]: comparison.cost_of(row["quantities"], prices) for row in rows}
    return {"units": units, "costs": costs, "typed": typed, "problems": problems, "PRICED": PRICED_ITEMS}


@router.get("/{key}/files/{position}")
def download_file(service: Running, study: AskedStudy, position: Annotated[int, Path(ge=0, le=MOST_ID)]) -> Response:
    """Download one of the files that a study wrote."""
    file = store.output(service.database, study, position)
    return download(file.content, file.name, "application/octet-stream")


@router.post("/{key}/check")
def check(service: Running, caller: Visitor, study: AskedStudy, form: Posted) -> Response:
    """Start a self-check of a design that the study wrote, with the logs that the study was given."""
    if study.kind not in ("compare", "optimise"):
        raise not_found()
    file = store.output(service.database, study, form.number("position"))
    with service.database() as session:
        source = replace(store.source_of(session, study.id, "design"), name=file.name, content=file.content)
    return self_check(service, caller, source, _revised_by(service, caller, study))


def _revised_by(service: Service, caller: Caller, study: Study) -> str:
    """Return the id of the firm's submission that an optimised design would revise, if there is one."""
    if study.kind != "optimise" or "submission" not in study.options:
        return ""
    submission = records.visible(service.database, caller, study.options["submission"]).submission
    if submission.organisation_id != caller.organisation_id:
        return ""
    if submission.private_to:
        return submission.became or submission.revises or ""
    return submission.id


@router.post("/{key}/delete")
def delete(service: Running, study: AskedStudy, _: Posted) -> Response:
    """Stop a study if it is under way, and delete it."""
    store.remove(service.database, study)
    return RedirectResponse("/studies", 303)
