"""Routes, templates and SQL are compiled on first use. Using them at the start spares the first visitor that wait."""

from contextlib import suppress

from fastapi import FastAPI, Request
from sqlalchemy import select
from starlette.routing import NoMatchFound

from kokoh.service import records, views
from kokoh.service.accounts import Caller
from kokoh.service.context import Service
from kokoh.service.tables import Revision, Submission
from kokoh.service.web.pages import compile_templates
from kokoh.service.web.results import Place, shown

_NOBODY = Caller(0, "", "reviewer", 0, "")


def rehearse(app: FastAPI, service: Service) -> None:
    """It stores nothing. A first revision with its views ready needs no whole result to be read."""
    with suppress(NoMatchFound):
        app.url_path_for("")  # Looking for a name that no route has builds them all.
    compile_templates()
    ready = select(Submission.id).join(Revision).where(views.ARE_MADE)
    ready = ready.where(Submission.latest == 1, Submission.private_to.is_(None))
    with service.database() as session:
        key = session.scalar(ready.order_by(Revision.id.desc()).limit(1))
    if key:
        request = Request({"type": "http", "method": "GET", "path": "/", "query_string": b"", "headers": []})
        request.state.caller = _NOBODY
        # The latest revision and a numbered one are different SQL.
        for number, section in ((None, None), (1, 0)):
            shown(request, service, _NOBODY, Place(records.visible(service.database, _NOBODY, key, number), section))
