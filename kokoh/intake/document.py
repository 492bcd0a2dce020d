"""What a reader makes of a file: plain data, and where in the file each part of it stands."""

from dataclasses import dataclass, field, replace
from typing import Any

from kokoh.schemas import limits
from kokoh.schemas.problems import InputError, Location, Problem, location_of, path_of
from kokoh.schemas.text import Text


@dataclass
class Document:
    data: Any
    places: dict[Location, int | str] = field(default_factory=dict)
    """A line, or a cell."""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def placed(self, problem: Problem) -> Problem:
        """At its own place or, for something missing, at that of whatever should hold it."""
        location = location_of(problem.path)
        holders = (location[:length] for length in range(len(location), -1, -1))
        place = next((self.places[holder] for holder in holders if holder in self.places), None)
        if problem.line or problem.cell or problem.file or place is None:
            return problem
        return replace(problem, line=place) if isinstance(place, int) else replace(problem, cell=place)


def repeated_key(location: Location, line: int | None = None) -> Problem:
    message = Text("This key is given twice. Remove one.", "Kunci ini ditulis dua kali. Hapus salah satunya.")
    return Problem(path_of(location), message, line)


def too_deep(line: int | None = None) -> InputError:
    message = Text(
        "The file is nested more than {n} levels deep. Check its brackets.",
        "Berkas bersarang lebih dari {n} tingkat. Periksa tanda kurungnya.",
    )
    return InputError.of(message.format(n=limits.NESTING), line=line)


def too_wide(at: Location, line: int | None = None) -> InputError:
    message = Text(
        "This holds more than {n} items. Split the file.", "Bagian ini memuat lebih dari {n} butir. Bagilah berkasnya."
    )
    return InputError([Problem(path_of(at), message.format(n=limits.ITEMS), line)])


def too_many_values() -> InputError:
    message = Text(
        "The file holds more than {n} values. Split the road over several files.",
        "Berkas memuat lebih dari {n} nilai. Bagilah ruas jalan ke beberapa berkas.",
    )
    return InputError.of(message.format(n=limits.NODES))
