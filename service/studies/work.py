"""Every kind of study does its work through this interface, in parts that any worker may take."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, ClassVar, get_args

from kokoh.checker import Options, Prepared
from kokoh.intake.source import Source
from kokoh.reports.wording import Wording
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Language, Text

_TOO_LONG = Text(
    "The limit here is {most} sections. Split the road.", "Batas di sini {most} penampang. Bagilah ruas jalannya."
)


@dataclass(frozen=True)
class Inputs:
    """These are the files that a study was given, by their roles, and what was chosen for it."""

    sources: Mapping[str, Source]
    choices: Mapping[str, str]
    language: Language
    options: Options
    """These hold the rule sets that were in force when it was asked for."""
    most_sections: int

    def within_limit(self, prepared: Prepared) -> Prepared:
        """Return a design, or refuse it if it has too many sections."""
        if len(prepared.submission.sections) > self.most_sections:
            raise InputError.of(_TOO_LONG.format(most=self.most_sections))
        return prepared

    def workbook_name(self, ending: str) -> str:
        """Return the name of a workbook that is made from the design."""
        return f"{PurePosixPath(self.sources['design'].name).stem}-{ending}.xlsx"


@dataclass(frozen=True)
class Outcome:
    """This is what a study found: plain JSON for its page in each language, and the files that it wrote."""

    content: Mapping[str, Any]
    files: Mapping[str, bytes] = field(default_factory=dict)


def in_each_language(content: Callable[[Wording], Any]) -> dict[str, Any]:
    """Return a page's content once for each language, since the reader may switch after the work is done."""
    return {language: content(Wording(language)) for language in get_args(Language)}


class Work(ABC):
    """This is the work of one study. Any of its methods raises `InputError` if the inputs cannot be used."""

    name: ClassVar[Text]
    about: ClassVar[Text]
    roles: ClassVar[tuple[str, ...]] = ("design",)
    """Each role is a file box of its form."""

    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs

    @property
    def is_slow(self) -> bool:
        """Return whether its tasks must leave a machine's spare process to other firms."""
        return True

    @abstractmethod
    def count_parts(self) -> int:
        """Read the inputs, and return the number of parts."""

    @abstractmethod
    def part(self, index: int) -> Any:
        """Do one part, and return what it found as plain JSON."""

    @abstractmethod
    def outcome(self, parts: Sequence[Any]) -> Outcome:
        """Put the outcome together from what the parts found."""
