"""These routes list the comments of a submission's decisions, and answer or close them."""

from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Path
from pydantic import BaseModel, ConfigDict, Field

from kokoh.schemas.decision import Comment
from kokoh.service import records, threads
from kokoh.service.api.common import MOST_ID, Bearer, refusals
from kokoh.service.api.submissions import AskedRevision
from kokoh.service.context import Running
from kokoh.service.payloads import moment
from kokoh.service.tables import Reply
from kokoh.service.threads import MOST_CHARACTERS, ReplyKind, State, Thread

router = APIRouter(prefix="/v1/submissions/{id}", tags=["Comments"], responses=refusals(401, 404))
Number = Annotated[int, Path(ge=1, le=MOST_ID)]


class NewReply(BaseModel):
    """The firm or a reviewer sends this to answer a comment. Only a reviewer may close it or open it again."""

    model_config = ConfigDict(
        extra="forbid", json_schema_extra={"examples": [{"kind": "answer", "text": "See laboratory report L-12."}]}
    )
    kind: ReplyKind = "answer"
    text: str = Field("", max_length=MOST_CHARACTERS, description="Needed for an answer")


class ReplyView(BaseModel):
    """This is a recorded reply to a comment."""

    kind: ReplyKind
    text: str
    author: str
    created: datetime

    @classmethod
    def of(cls, reply: Reply) -> "ReplyView":
        """Return the view of a stored reply."""
        return cls(kind=reply.kind, text=reply.text, author=reply.author, created=moment(reply.created))


class ThreadView(BaseModel):
    """This is one comment of a decision, with its replies and its state in the revision that was asked for."""

    revision: int = Field(description="The revision that the comment was made on")
    number: int = Field(description="Its place in that revision's decision, from 1")
    comment: Comment
    state: State
    replies: list[ReplyView]

    @classmethod
    def of(cls, thread: Thread) -> "ThreadView":
        """Return the view of a thread."""
        replies = [ReplyView.of(reply) for reply in thread.replies]
        return cls(
            revision=thread.revision, number=thread.number, comment=thread.comment, state=thread.state, replies=replies
        )


@router.get("/comments")
def list_comments(service: Running, revision: AskedRevision) -> list[ThreadView]:
    """List the comments of all decisions up to this revision, with their replies and whether each is still open."""
    return [ThreadView.of(thread) for thread in threads.threads_of(service.database, revision)]


@router.post("/revisions/{revision}/comments/{number}/replies", status_code=201, responses=refusals(400, 403))
def reply(service: Running, caller: Bearer, id: str, revision: Number, number: Number, new: NewReply) -> ReplyView:
    """Answer a comment, close it, or open it again. A reply cannot be changed."""
    decided = records.visible(service.database, caller, id, revision)
    return ReplyView.of(threads.reply(service.database, caller, decided, number, new.kind, new.text))
