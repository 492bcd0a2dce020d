"""Joins the calculation to the rules for one section: what the rules need is computed, and then judged."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import cast

from kokoh.calc.catalogue import Catalogue
from kokoh.calc.design import Design, InputChanges, Setting
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation, Ledger
from kokoh.rules.evaluator import Evaluator, scenarios_on
from kokoh.rules.registry import RuleFile, RuleRegistry
from kokoh.rules.unusual_inputs import UnusualInputs
from kokoh.schemas.facts import Changes
from kokoh.schemas.result import Check
from kokoh.schemas.rule import Scenario
from kokoh.schemas.submission import Section

_CALCULATION_COST = 2000
"""A closed-form calculation costs about as much as this many slip surfaces."""
_RULE_COST = 250
"""Judging one rule costs about as much as this many slip surfaces."""


@lru_cache(maxsize=8)
def registry_with(added: tuple[RuleFile, ...] = ()) -> RuleRegistry:
    """Return the built-in rule sets together with those files."""
    return RuleRegistry(Catalogue, added)


def catalogue_of(registry: RuleRegistry) -> Catalogue:
    """Return every value that the rules and the claims may name under those rule sets."""
    return cast(Catalogue, registry.vocabulary)


@dataclass(frozen=True)
class Case:
    """One section, with all that is needed to check it."""

    registry: RuleRegistry
    design: Design

    @property
    def section(self) -> Section:
        """The section as it was submitted, or as it has been varied."""
        return self.design.section

    @property
    def setting(self) -> Setting:
        """Its project, criteria, logs and measurements."""
        return self.design.setting

    @property
    def searches(self) -> Searches:
        """The slope searches that it shares with all its variants."""
        return self.design.searches

    @property
    def has_measurements(self) -> bool:
        """Whether there are settlement plates or cores."""
        return bool(self.setting.measured.records or self.setting.measured.cores)

    @cached_property
    def all_rule_ids(self) -> list[str]:
        """The ids of all the rules in scope. Measurements are judged whatever the scope."""
        topics = self.setting.topics
        if self.has_measurements:
            topics = (*topics, "construction")
        return self.registry.in_scope(topics, "section")

    @cached_property
    def rule_ids(self) -> list[str]:
        """The ids of the rules that judge the design itself, and not the designer's figures or a second opinion."""
        left_out = {*self.second_opinions, *filter(self._is_about_claims, self.all_rule_ids)}
        return [rule_id for rule_id in self.all_rule_ids if rule_id not in left_out]

    @cached_property
    def second_opinions(self) -> list[str]:
        """The ids of the rules that judge the design only as it was submitted."""
        return [rule_id for rule_id in self.all_rule_ids if self.registry.rule(rule_id).second_opinion]

    def _is_about_claims(self, rule_id: str) -> bool:
        names = (name for version in self.registry.rules[rule_id] for name in self.registry.names_for(version.rule))
        return "claims_differing" in names

    def with_inputs(self, changes: InputChanges) -> "Case":
        """Return the case with other inputs. See `Design.with_inputs`."""
        return replace(self, design=self.design.with_inputs(changes))

    def proposal(self, changes: InputChanges) -> "Case | None":
        """Return the case with other inputs, or None if a designer could not submit that."""
        case = self.with_inputs(changes)
        if case.design.is_valid():
            return case
        return None

    def with_searches(self, searches: Searches) -> "Case":
        """Return the case with another effort in its slope searches."""
        return replace(self, design=replace(self.design, searches=searches))

    def sketch(self, careful: bool = False) -> "Case":
        """Return the case with searches that look only near the slip surfaces already found."""
        return self.with_searches(self.searches.sketch(careful))

    def evaluation(
        self, changes: Changes | None = None, cautious: bool = True, only_parts: Collection[str] | None = None
    ) -> "Evaluation":
        """Begin to judge the case. `changes` put figures in place of computed values, for the audit of a claim.

        Unless it is `cautious`, every input is taken as true, however unusual. `only_parts` is as `Evaluator` takes it.
        """
        self.searches.work.surfaces += _CALCULATION_COST
        overrides = {value_id: figure for value_id, figure in (changes or {}).items() if figure is not None}
        return Evaluation(self, Calculation(Ledger(self.design, overrides)), cautious, only_parts)


class Evaluation:
    """The calculation of one case and its checks. Each is made when it is first asked for."""

    def __init__(
        self, case: Case, calc: Calculation, cautious: bool, only_parts: Collection[str] | None = None
    ) -> None:
        self.case = case
        self.calc = calc
        facts = CalculatedFacts(calc)
        self.unusual_inputs = UnusualInputs(facts, case.registry.unusual_inputs)
        self._evaluator = Evaluator(
            case.registry, facts, case.setting.topics, self.unusual_inputs if cautious else None, only_parts
        )
        self._checks: dict[str, Check] = {}

    def checks(self, rule_ids: Iterable[str] | None = None) -> dict[str, Check]:
        """Return the checks of those rules, or of all that judge the design itself."""
        if rule_ids is None:
            rule_ids = self.case.rule_ids
        return {rule_id: self.check(rule_id) for rule_id in rule_ids}

    def check(self, rule_id: str) -> Check:
        """Return the check of one rule."""
        if rule_id not in self._checks:
            self._checks[rule_id] = self._evaluator.check(rule_id)
            self.case.searches.work.surfaces += _RULE_COST
        return self._checks[rule_id]

    def scenarios_on(self, calc: Calculation, value_id: str) -> list[Scenario]:
        """Return the scenarios that a pass on one value must survive."""
        return scenarios_on(self.case.registry, CalculatedFacts(calc), [value_id], "review")
