"""Sizes each treatment for one section and proves it, for the command line and for the service."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from kokoh.calc.section.built import has_fill
from kokoh.checker import Prepared, prepare, run
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.reports.findings import needing_attention
from kokoh.reports.wording import Wording
from kokoh.review.alternatives import ALTERNATIVES, Site
from kokoh.review.comparing import PRICED_ITEMS, Sized, sized
from kokoh.schemas.problems import InputError
from kokoh.schemas.result import Result
from kokoh.schemas.text import Text, quoted
from kokoh.studies.sections import index_of

_MOST_MISSING_LISTED = 2
_NOTHING = Text(
    "Section {id} has no fill on soft soil, so there is no treatment to choose.",
    "Penampang {id} tidak mempunyai timbunan di atas tanah lunak, sehingga tidak ada perbaikan yang perlu dipilih.",
)


def section_to_treat(prepared: Prepared, section_id: str | None) -> int:
    """Return the index of the section to treat, by default the first. It must have fill on soft soil."""
    index = 0
    if section_id is not None:
        index = index_of(prepared, section_id)
    case = prepared.case(index)
    if not case.evaluation().calc[has_fill] or not Site(case).soft_depth:
        raise InputError.of(_NOTHING.format(id=quoted(case.section.id)))
    return index


class Trial(NamedTuple):
    """A trial is one treatment as it was sized, with the result of checking it. There is none if no size passes."""

    sizing: Sized
    result: Result | None

    @property
    def passes(self) -> bool:
        """Return whether the sized design passes the whole check."""
        return self.result is not None and self.result.verdict == "pass"


def trial_of(prepared: Prepared, section_index: int, alternative_index: int) -> Trial:
    """Size one treatment for one section, and check the sized design in full."""
    sizing = sized(prepared.case(section_index), ALTERNATIVES[alternative_index])
    if sizing.data is None:
        return Trial(sizing, None)
    source = Source("a.json", written(sizing.data, ".json", "en"), uploads=prepared.site.files)
    return Trial(sizing, run(prepare(source, prepared.options)))


def row_of(trial: Trial, file_name: str, prices: dict[str, float], wording: Wording) -> dict[str, Any]:
    """Return a trial as the command's JSON gives it."""
    sizing = trial.sizing
    quantities = {item: {"amount": amount, "unit": unit} for item, (amount, unit) in sizing.quantities.items()}
    return {
        "id": sizing.alternative.key,
        "name": sizing.alternative.name[wording.language],
        "passes": trial.passes,
        "verdict": trial.result and trial.result.verdict,
        "file": file_name if trial.passes else None,
        "days": sizing.days or None,
        "quantities": quantities,
        "cost": cost_of(quantities, prices),
        "blocking": _obstacles(trial, wording),
    }


def _obstacles(trial: Trial, wording: Wording) -> list[str]:
    """Return the names of the checks, or of their missing inputs, that keep a trial from passing."""
    if trial.result is None:
        return [check.title[wording.language] for check in trial.sizing.blocking]
    names: list[str] = []
    for check in needing_attention([*trial.result.checks, *trial.result.sections[0].checks]):
        if check.missing:
            names.extend(wording.field(path) for path in check.missing[:_MOST_MISSING_LISTED])
        else:
            names.append(check.title[wording.language])
    return list(dict.fromkeys(names))


def cost_of(quantities: Mapping[str, Mapping[str, Any]], prices: Mapping[str, float]) -> float | None:
    """Return the cost of a metre of road from a row's quantities, or None unless every item has a price."""
    if not quantities or any(item not in prices for item in quantities):
        return None
    return round(float(sum(prices[item] * quantity["amount"] for item, quantity in quantities.items())), 2)


def units_of(rows: list[dict[str, Any]]) -> dict[str, str]:
    """Return the unit of each item that any of these rows has, in the order of `PRICED_ITEMS`."""
    units = {item: quantity["unit"] for row in rows for item, quantity in row["quantities"].items()}
    return {item: units[item] for item in PRICED_ITEMS if item in units}
