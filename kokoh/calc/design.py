"""What is being calculated, and what the calculation takes from the rule sets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import ValidationError

from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.treatments.protocol import Treatment
from kokoh.schemas.catalogue import read_catalogue
from kokoh.schemas.facts import Criteria
from kokoh.schemas.measurements import Measured
from kokoh.schemas.problems import Location, path_of
from kokoh.schemas.result import Note
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Project, Section, Submission, Topic
from kokoh.schemas.text import Text
from kokoh.schemas.walk import with_value

NOTES = {
    key: Note(kind=kind, clause=clause, text=Text(english, indonesian))
    for key, (kind, clause, english, indonesian) in read_catalogue(__file__, "notes.yaml").items()
}
_STATED = Text("As stated there", "Sesuai ketentuan")

InputChanges = Mapping[Location, object]
"""Each key is a field's location in the section or, where it starts with `project`, in the project."""


@dataclass(frozen=True)
class Setting:
    """What surrounds a section: its project, the criteria, and the files that the submission names."""

    project: Project
    criteria: Criteria
    topics: tuple[Topic, ...]
    points: Sequence[SitePoint] = ()
    stations: Sequence[float | None] = ()
    """These are the stations of all the submission's sections."""
    measured: Measured = field(default_factory=Measured)
    """These are the measurements of the section that is calculated."""


@dataclass(frozen=True)
class Design:
    """The subject of a calculation."""

    setting: Setting
    sections: Sequence[Section]
    """There is one section, unless it is the project as a whole that is calculated."""
    index: int
    """This is the section's position in the submission."""
    searches: Searches
    treatments: Sequence[Treatment]
    """These are all the treatments that exist, whether or not this section uses them."""

    @property
    def section(self) -> Section:
        """The section as it was submitted. Reading it here leaves no trace; formulas read `inputs.section`."""
        return self.sections[0]

    @property
    def path(self) -> str:
        """The path of the section in the submission."""
        return f"sections[{self.index}]"

    def path_to(self, location: Location) -> str:
        """Return the path in the submission of a field of the section or the project."""
        if location[0] == "project":
            return path_of(location)
        return f"{self.path}.{path_of(location)}"

    def with_inputs(self, changes: InputChanges) -> "Design":
        """Return the design with other inputs. Scenarios, remedies, margins and the optimiser all vary it here.

        The result is not validated, since a scenario must be tried whatever it comes to. Whoever proposes a change to
        the designer asks `is_valid` first.
        """
        project, section = self.setting.project, self.section
        for location, value in changes.items():
            if location[:1] == ("project",):
                project = with_value(project, location[1:], value)
            else:
                section = with_value(section, location, value)
        return replace(self, setting=replace(self.setting, project=project), sections=[section])

    def is_valid(self) -> bool:
        """Return whether the design could be submitted as it is."""
        plain: dict[str, Any] = {"mode": "json", "exclude_none": True, "warnings": False}
        project = self.setting.project.model_dump(exclude={"investigation"}, **plain)
        section = self.section.model_dump(exclude={"claims", "evidence"}, **plain)
        try:
            Submission.model_validate({"format": 1, "project": project, "sections": [section]})
        except ValidationError:
            return False
        return True


def design(calc: Calculation) -> Design:
    """Return what is being calculated."""
    subject: Design = calc.ledger.subject
    return subject


def parameter(calc: Calculation, name: str) -> Any:
    """Return a constant or a threshold of judgement from the rule sets."""
    return design(calc).setting.criteria.parameters[name].value


def cite(calc: Calculation, name: str) -> str:
    """Return the clause from which a parameter comes."""
    return design(calc).setting.criteria.parameters[name].clause


def constant(calc: Calculation, name: str) -> Derivation:
    """Return a parameter as a value that the report prints with its clause."""
    return Derivation(parameter(calc, name), _STATED, source=cite(calc, name))


def note(calc: Calculation, *note_ids: str) -> None:
    """Have the report list these misprints and rulings of `notes.yaml`, since they touched its figures."""
    calc.note(*(note_id for note_id in note_ids if NOTES[note_id]))
