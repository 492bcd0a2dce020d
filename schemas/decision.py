"""A reviewer's decision, as a report holds it."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.base import Model

Ruling = Literal["approve", "return", "reject"]
Short = Annotated[str, Field(min_length=1, max_length=300)]


class Comment(BaseModel):
    model_config = ConfigDict(extra="forbid")
    check: Short = Field(description="The id of a check in the result")
    section: Short | None = None
    text: str = Field(min_length=1, max_length=2000)
    sections: tuple[Short, ...] = Field(
        (), max_length=10_000, exclude_if=lambda ids: not ids, description="A stretch, in place of `section`"
    )
    ruling: Literal["accept", "return"] | None = Field(
        None, exclude_if=lambda ruling: ruling is None, description="On a check that is for review"
    )

    @property
    def places(self) -> tuple[str, ...]:
        """None at all stands for the whole road."""
        return (*([self.section] if self.section else []), *self.sections)


class Decided(Model):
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
