"""Gathers each judged factor of safety with the bounds and the slip surfaces' factors that it was judged from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from kokoh.schemas.result import Check, SectionResult, Value
from kokoh.schemas.text import Text

PART_NAMES = {
    "spencer": Text("Spencer", "Spencer"),
    "circle": Text("circle", "lingkaran"),
    "lower": Text("lower bound", "batas bawah"),
    "upper": Text("upper bound", "batas atas"),
    "face": Text("face", "muka lereng"),
}
_CASE_NAMES = {
    "sni.slope_stability": Text("Finished road", "Jalan selesai"),
    "sni.stage_stability": Text("Worst stage", "Tahap terberat"),
    "sni.seismic_stability": Text("Earthquake", "Gempa"),
    "sni.drained_stability": Text("Long term", "Jangka panjang"),
}
_WORTH_A_ROW = 0.99
"""A check that is repeated under another assumption gets a row of its own below this share of the first factor."""


@dataclass(frozen=True)
class Bracket:
    """One judged factor, the figures that it lies among, and the check that judges it."""

    value_id: str
    judged: float
    parts: Mapping[str, float]
    """These are the figures that were computed, by the names in `PART_NAMES`."""
    bishop: float | None
    check: Check
    repeated_by: Check | None = None
    """This is the check that repeats `check` under another assumption, such as the fill as placed."""

    @property
    def name(self) -> Text:
        """Return the name of the case."""
        return _CASE_NAMES.get(self.check.id, self.check.title)

    @property
    def limit(self) -> float | None:
        """Return the factor that is required."""
        if isinstance(self.check.required, float):
            return self.check.required
        return None

    @property
    def governing(self) -> str | None:
        """Return the name of the part that the judged factor is."""
        return next((name for name, figure in self.parts.items() if figure == self.judged), None)

    @property
    def is_bounded(self) -> bool:
        """Return whether either bound was computed."""
        return "lower" in self.parts or "upper" in self.parts


def part_of(value_id: str) -> str | None:
    """Return the name of the part that a value is, such as `lower` for `fs_slope.lower`, or None."""
    whole, _, name = value_id.rpartition(".")
    if whole and name in PART_NAMES:
        return name
    return None


def parts_of(values: Mapping[str, Value], value_id: str) -> dict[str, float]:
    """Return the figures of the parts of a factor. A result of release 0.2 has none."""
    return {name: float(values[f"{value_id}.{name}"].value) for name in PART_NAMES if f"{value_id}.{name}" in values}


def brackets_of(section: SectionResult) -> list[Bracket]:
    """Return a bracket for each check on a judged factor, and for each repetition of it that matters."""
    brackets = []
    for check in section.checks:
        bracket = _bracket(section.values, check)
        if bracket and not check.parts:
            brackets += [bracket, *_repetitions(section, bracket)]
    return brackets


def _repetitions(section: SectionResult, first: Bracket) -> Iterator[Bracket]:
    for repeating in section.checks:
        for part in repeating.parts:
            if part.id != first.check.id:
                continue
            bracket = _bracket(section.values, part, repeating)
            if bracket and (part.status != first.check.status or bracket.judged < _WORTH_A_ROW * first.judged):
                yield bracket


def _bracket(values: Mapping[str, Value], check: Check, repeated_by: Check | None = None) -> Bracket | None:
    if not isinstance(check.provided, float):
        return None
    for value_id in check.values:
        parts = parts_of(values, value_id)
        # A check holds its figure to ten digits.
        if parts and abs(float(values[value_id].value) - check.provided) < 1e-6 * check.provided:
            bishop = None
            if value_id == "fs_slope" and "fs_bishop" in values:
                bishop = float(values["fs_bishop"].value)
            return Bracket(value_id, float(values[value_id].value), parts, bishop, check, repeated_by)
    return None
