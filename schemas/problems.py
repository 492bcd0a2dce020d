"""A problem says what is wrong with an input: the place, the cause and the cure."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from kokoh.schemas.text import Language, Text

Location = tuple[str | int, ...]


def path_of(location: Location) -> str:
    """Return a location as a path, such as `ground.layers[0].cv`."""
    path = ""
    for step in location:
        if isinstance(step, int):
            path += f"[{step}]"
        else:
            path += f".{step}"
    return path.lstrip(".")


def location_of(path: str) -> Location:
    """Return the keys and indices that a path is made of."""
    location: list[str | int] = []
    for step in path.replace("[", ".").replace("]", "").split("."):
        if step.isdecimal():
            location.append(int(step))
        elif step:
            location.append(step)
    return tuple(location)


def in_section(path: str) -> Location:
    """Return a path's location within its section. The path may start with its section, or leave that out."""
    location = location_of(path)
    if location[:1] == ("sections",):
        return location[2:]
    return location


@dataclass(frozen=True)
class Problem:
    """A problem is one error in an input, with its path and, where they are known, its file and line or cell."""

    path: str
    message: Text
    line: int | None = None
    cell: str | None = None
    """In a workbook, the cell is written as `Sheet!B7`."""
    file: str | None = None
    """The file is named where it is not the submission itself."""
    key: str | None = None
    """The fault lies in this key of a mapping, and not in its value."""

    def place(self, language: Language) -> str:
        """Return the file, the cell, the line and the path, as far as they are known."""
        line = None
        if self.line:
            line = f"{Text('line', 'baris')[language]} {self.line}"
        return ", ".join(filter(None, [self.file, self.cell, line, self.path]))

    def as_json(self, language: Language) -> dict[str, Any]:
        """Return the problem as JSON data, without the places that are unknown."""
        message = self.message[language]
        if self.cell:
            message = f"{self.cell}: {message}"
        places = {"line": self.line, "cell": self.cell, "file": self.file}
        known_places = {key: place for key, place in places.items() if place}
        return {"path": self.path, "message": message} | known_places


class InputError(ValueError):
    """The input cannot be used. It carries every problem that was found."""

    problems: list[Problem]

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return self.describe("en")

    def describe(self, language: Language) -> str:
        """Return one line for each problem, with its place and its message."""
        lines = []
        for problem in self.problems:
            parts = [problem.place(language), problem.message[language]]
            lines.append(": ".join(filter(None, parts)))
        return "\n".join(lines)

    @classmethod
    def of(cls, message: Text, file: str | None = None, line: int | None = None) -> "InputError":
        """Return an error with a single problem that belongs to no field."""
        return cls([Problem("", message, line=line, file=file)])


class UnreadableError(ValueError):
    """One value cannot be understood. Whoever catches it knows the place."""

    message: Text
    within: Location
    """This leads to the part of the value that is wrong, such as one point of a line."""

    def __init__(self, en: str, id: str, within: Location = (), **parts: object) -> None:
        self.message = Text(en, id).format(**parts)
        self.within = within
        super().__init__(self.message.en)
