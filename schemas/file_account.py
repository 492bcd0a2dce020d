"""The account of a file lists each of its parts as read, in a role and a unit, or as not read."""

from typing import Literal

from kokoh.schemas.base import Model
from kokoh.schemas.text import Text

PartKind = Literal["worksheet", "column", "row", "group", "layer", "remark", "note", "setting", "object"]
"""A `note` is a text such as a scale. A `setting` holds for the whole file, such as the unit of a drawing. An `object`
is anything else that has a name, such as a material of a model."""

UNREAD = "unread"
"""A mapping gives this role to a part that is to be left out."""


class AccountEntry(Model):
    """An entry says what became of one part of a file."""

    kind: PartKind
    name: str
    """This is the name as the file writes it, by which a mapping knows the part."""
    place: str = ""
    """The place tells apart two parts of one name. For a column it is the worksheet and the letter."""
    read_as: str | None = None
    """This is the part's role, or a setting's value. It is None for a part that is not read."""
    unit: str = ""
    why: Text | None = None
    sample: str = ""
    """These are the part's first few values, as they are written."""
    choices: tuple[str, ...] = ()
    """A mapping may give the part one of these roles. With none, its role is fixed, or is a setting's figure."""
    has_unit: bool = False
    """A mapping may give the part a unit."""
    is_answered: bool = False
    """The user's mapping decided this, and not the reader."""
    is_asked: bool = False
    """The file cannot be read until the user says what this part is."""


class Witness(Model):
    """A witness is one thing that a file says twice, with how often the two statements were compared."""

    subject: Text
    compared: int
    disagreed: int = 0


class FileAccount(Model):
    """The account of one file holds its parts, and the second witnesses against which it was held."""

    file: str
    entries: tuple[AccountEntry, ...] = ()
    witnesses: tuple[Witness, ...] = ()
