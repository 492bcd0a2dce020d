"""Every reader turns a file into a document: plain data, and the place in the file of each part of it."""

from dataclasses import dataclass, field, replace
from typing import Any

from kokoh.schemas import limits
from kokoh.schemas.file_account import AccountEntry
from kokoh.schemas.problems import InputError, Location, Problem, location_of, path_of
from kokoh.schemas.text import Text

SUBMISSION = "submission"
"""A submission's account has this name, since its file is renamed as it is stored and attached."""
_SECTION_FIELD_DEPTH = 3


@dataclass
class Document:
    """A document is a file that has been read but not yet validated."""

    data: Any
    places: dict[Location, int | str] = field(default_factory=dict)
    """A place is the number of a line, or the address of a cell."""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    key_places: dict[Location, str] = field(default_factory=dict)
    """In a workbook the key of a claim or of a piece of evidence has a cell of its own."""
    entries: list[AccountEntry] = field(default_factory=list)
    """These make a workbook's account. No mapping holds for it: what an engineer signs is corrected in itself."""

    def refuse_cell(self, address: str, message: Text) -> None:
        """Record a problem with the cell at this address."""
        self.problems.append(Problem("", message, cell=address))

    def placed(self, problem: Problem) -> Problem:
        """Return the problem with its line or cell filled in, unless it already has a place."""
        location = location_of(problem.path)
        place = self._nearest_place(location)
        if problem.key is not None:
            place = self.key_places.get((*location[:_SECTION_FIELD_DEPTH], problem.key), place)
        if problem.line or problem.cell or problem.file or place is None:
            return problem
        if isinstance(place, int):
            return replace(problem, line=place)
        return replace(problem, cell=place)

    def _nearest_place(self, location: Location) -> int | str | None:
        """Return the place of a value or, if the value is missing, that of whatever should hold it."""
        for length in range(len(location), -1, -1):
            if location[:length] in self.places:
                return self.places[location[:length]]
        return None


def repeated_key(location: Location, line: int | None = None) -> Problem:
    """Return the problem of a key that stands twice in one mapping."""
    message = Text("This key is given twice. Remove one.", "Kunci ini ditulis dua kali. Hapus salah satunya.")
    return Problem(path_of(location), message, line)


def too_deep(line: int | None = None) -> InputError:
    """Return the error for a file that is nested too deeply."""
    message = Text(
        "The file is nested more than {n} levels deep. Check its brackets.",
        "Berkas bersarang lebih dari {n} tingkat. Periksa tanda kurungnya.",
    )
    return InputError.of(message.format(n=limits.NESTING), line=line)


def too_wide(location: Location, line: int | None = None) -> InputError:
    """Return the error for a list or a mapping that holds too many items."""
    message = Text(
        "This holds more than {n} items. Split the file.", "Bagian ini memuat lebih dari {n} butir. Bagilah berkasnya."
    )
    return InputError([Problem(path_of(location), message.format(n=limits.ITEMS), line)])


def too_many_values() -> InputError:
    """Return the error for a file that holds too many values in all."""
    message = Text(
        "The file holds more than {n} values. Split the road over several files.",
        "Berkas memuat lebih dari {n} nilai. Bagilah ruas jalan ke beberapa berkas.",
    )
    return InputError.of(message.format(n=limits.NODES))
