"""This module writes the review letter of a revision, with the comments that the caller may read."""

from fastapi import Response

from kokoh.reports.letter.content import Letterhead, Review
from kokoh.schemas.decision import Comment
from kokoh.schemas.text import Language
from kokoh.service import remarks, views
from kokoh.service.accounts import Caller
from kokoh.service.answers import download, download_name
from kokoh.service.context import Service
from kokoh.service.payloads import decided_of
from kokoh.service.tables import Revision

WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


def letter_download(service: Service, caller: Caller, revision: Revision, language: Language) -> Response:
    """Return the letter as a Word file. Before the decision, only a reviewer's copy has the comments."""
    from kokoh.reports.letter.word import letter_docx

    overview = views.road_of(service.database, revision).overview
    review = Review(
        # The one person of `kokoh open` sends in other firms' designs, so the sender is not the designer.
        firm=None if service.door else revision.submission.organisation.name,
        reference=revision.submission.reference,
        revision=revision.number,
        comments=_comments(service, caller, revision),
        decided=decided_of(revision),
    )
    letterhead = Letterhead(_authority(service, caller), service.settings.authority_logo)
    content = letter_docx(views.section_of(service.database, revision, 0), overview, language, letterhead, review)
    return download(content, download_name(revision, ".docx"), WORD)


def _authority(service: Service, caller: Caller) -> str | None:
    """Return the name in the settings or, failing that, the one that the person of `kokoh open` has given."""
    if service.door and caller.has_label:
        return service.settings.authority_name or caller.organisation
    return service.settings.authority_name


def _comments(service: Service, caller: Caller, revision: Revision) -> list[Comment]:
    if decided := decided_of(revision):
        return list(decided.comments)
    if caller.role != "reviewer":
        return []
    with service.database() as session:
        return [remarks.comment_of(remark) for remark in remarks.waiting(session, revision)]
