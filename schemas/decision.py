"""These models hold a reviewer's decision, as a report shows it."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.base import Model

Ruling = Literal["approve", "return", "reject"]
Short = Annotated[str, Field(min_length=1, max_length=300)]


class Comment(BaseModel):
    """A reviewer comments on one check or on none, in one section, along a stretch or for the whole road."""

    model_config = ConfigDict(extra="forbid")
    check: Short | None = Field(None, description="The id of a check in the result; none for a general comment")
    section: Short | None = None
    text: str = Field(min_length=1, max_length=2000)
    sections: tuple[Short, ...] = Field(
        (), max_length=10_000, exclude_if=lambda ids: not ids, description="A stretch, in place of `section`"
    )
    ruling: Literal["accept", "return"] | None = Field(
        None, exclude_if=lambda ruling: ruling is None, description="On a check that is for review"
    )
    author: str | None = Field(
        None, exclude_if=lambda author: author is None, description="Who wrote it; the service fills this in"
    )

    @property
    def places(self) -> tuple[str, ...]:
        """Return the ids of the sections that the comment is about. None at all stands for the whole road."""
        if self.section:
            return (self.section, *self.sections)
        return self.sections

    def is_on(self, check_id: str | None, section_id: str | None = None) -> bool:
        """Return whether the comment is about this check, in this section or, if none is named, anywhere."""
        return self.check == check_id and (not section_id or not self.places or section_id in self.places)


class Decided(Model):
    """This records who decided what on a revision, when, and why."""

    firm: str
    reference: str | None
    revision: int
    submitted_by: str | None
    decision: Ruling
    decided_by: str
    self_reviewed: bool
    created: datetime
    reason: str
    comments: tuple[Comment, ...]
