"""What remedies, margins and the optimiser share when they change a section."""

from collections.abc import Mapping

from kokoh.evaluation import Case
from kokoh.schemas.problems import Location

Setting = float | tuple[float, float]
Changes = Mapping[Location, Setting]
"""Each key is a field's location in the section or, where it starts with `project`, in the project."""


def unusual_inputs_of(case: Case) -> set[str]:
    """Return the ids of the scenarios for unusual inputs that apply to a case."""
    return {scenario.id for scenario in case.evaluation().unusual_inputs.scenarios}
