"""What is wrong with an input: the place, the cause and the cure."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from kokoh.schemas.text import Language, Text

Location = tuple[str | int, ...]


def path_of(location: Location) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in location).lstrip(".")


def location_of(path: str) -> Location:
    steps = path.replace("[", ".").replace("]", "").split(".")
    return tuple(int(step) if step.isdecimal() else step for step in steps if step)


def in_section(path: str) -> Location:
    """A path may start with its section, or leave that out."""
    location = location_of(path)
    return location[2:] if location[:1] == ("sections",) else location


@dataclass(frozen=True)
class Problem:
    path: str
    message: Text
    line: int | None = None
    cell: str | None = None
    """In a workbook, as `Sheet!B7`."""
    file: str | None = None
    """Where it is not the submission itself."""

    def place(self, language: Language) -> str:
        line = f"{Text('line', 'baris')[language]} {self.line}" if self.line else None
        return ", ".join(filter(None, [self.file, self.cell, line, self.path]))

    def as_json(self, language: Language) -> dict[str, Any]:
        places = {"line": self.line, "cell": self.cell, "file": self.file}
        message = f"{self.cell}: {self.message[language]}" if self.cell else self.message[language]
        return {"path": self.path, "message": message} | {key: at for key, at in places.items() if at}


class InputError(ValueError):
    """The input cannot be used. It carries every problem that was found."""

    problems: list[Problem]

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return self.describe("en")

    def describe(self, language: Language) -> str:
        return "\n".join(": ".join(filter(None, [p.place(language), p.message[language]])) for p in self.problems)

    @classmethod
    def of(cls, message: Text, file: str | None = None, line: int | None = None) -> "InputError":
        return cls([Problem("", message, line=line, file=file)])


class UnreadableError(ValueError):
    """One value cannot be understood. Whoever catches it knows the place."""

    message: Text
    within: Location

    def __init__(self, en: str, id: str, within: Location = (), **parts: object) -> None:
        self.message, self.within = Text(en, id).format(**parts), within
        super().__init__(self.message.en)
