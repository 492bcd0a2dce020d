"""Finds the section that a study is about."""

from kokoh.checker import Prepared
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_MOST_IDS_LISTED = 20
_NO_SECTION = Text("There is no section {id}. Choose from: {ids}.", "Penampang {id} tidak ada. Pilih dari: {ids}.")


def index_of(prepared: Prepared, section_id: str) -> int:
    """Return the index of the section with this id, or refuse with the ids that there are."""
    ids = [section.id for section in prepared.submission.sections]
    if section_id not in ids:
        raise InputError.of(_NO_SECTION.format(id=quoted(section_id), ids=", ".join(ids[:_MOST_IDS_LISTED])))
    return ids.index(section_id)
