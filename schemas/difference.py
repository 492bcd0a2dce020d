"""These models say what changed between two revisions of a submission."""

from kokoh.schemas.base import Model
from kokoh.schemas.result import Status, Verdict
from kokoh.schemas.text import Text

Shown = float | bool | str | tuple[float | str | tuple[float, float], ...] | None


class InputChange(Model):
    """One input has another value in the new revision."""

    section: str | None
    path: str
    name: Text
    unit: str
    old: Shown
    new: Shown
    favourable: bool
    """A soil parameter, a load, a criterion or the scope changed in a way that can help the design to pass."""


class CheckChange(Model):
    """One check has another outcome in the new revision."""

    section: str | None
    id: str
    title: Text
    old: Status | None
    new: Status | None
    old_utilisation: float | None
    new_utilisation: float | None


class Difference(Model):
    """The difference between two revisions holds their verdicts, and the sections, inputs and checks that changed."""

    old_verdict: Verdict
    new_verdict: Verdict
    sections_added: tuple[str, ...]
    sections_removed: tuple[str, ...]
    inputs: tuple[InputChange, ...]
    checks: tuple[CheckChange, ...]
