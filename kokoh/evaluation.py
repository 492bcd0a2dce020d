"""Joins the calculation to the rules for one section: what the rules need is computed, and then judged."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from kokoh.calc.catalogue import NAMES, name_of
from kokoh.calc.design import Design, Setting
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation, Ledger
from kokoh.calc.treatments.registry import TREATMENTS
from kokoh.rules.evaluator import Evaluator
from kokoh.rules.ranges import Twins
from kokoh.rules.registry import RuleFile, RuleRegistry
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.result import Check
from kokoh.schemas.submission import Section

_CALCULATION, _RULE = 2000, 250
"""What a closed-form calculation and the judging of one rule cost, in slip surfaces."""


@lru_cache(maxsize=8)
def registry_with(added: tuple[RuleFile, ...] = ()) -> RuleRegistry:
    return RuleRegistry(Vocabulary(name_of, tuple(NAMES)), added)


@dataclass(frozen=True)
class Case:
    """One section, with all that is needed to check it."""

    registry: RuleRegistry
    setting: Setting
    section: Section
    index: int
    searches: Searches

    @property
    def path(self) -> str:
        return f"sections[{self.index}]"

    @property
    def has_measurements(self) -> bool:
        return bool(self.setting.measured.records or self.setting.measured.cores)

    @cached_property
    def all_rule_ids(self) -> list[str]:
        topics = self.setting.topics
        return self.registry.in_scope((*topics, "construction") if self.has_measurements else topics, "section")

    @property
    def rule_ids(self) -> list[str]:
        """Those that judge the design itself, and not the designer's figures or a second opinion."""
        return [key for key in self.all_rule_ids if not self.is_about_claims(key) and key not in self.second_opinions]

    @cached_property
    def second_opinions(self) -> list[str]:
        return [key for key in self.all_rule_ids if self.registry.rules[key][0][1].second_opinion]

    def is_about_claims(self, rule_id: str) -> bool:
        words = (name_of(name) for _, rule in self.registry.rules[rule_id] for name in self.registry.names_for(rule))
        return any(word and word.part == "claims" for word in words)

    def sketch(self, careful: bool = False) -> "Case":
        return replace(self, searches=self.searches.sketch(careful))

    def evaluation(self, overrides: Mapping[str, float | str] | None = None, twins: bool = True) -> "Evaluation":
        """Without `twins`, every input is taken as true."""
        self.searches.work.surfaces += _CALCULATION
        design = Design(self.setting, [self.section], self.index, self.searches, TREATMENTS)
        return Evaluation(self, Calculation(Ledger(design, overrides or {})), twins)


class Evaluation:
    def __init__(self, case: Case, calc: Calculation, twins: bool) -> None:
        self.case, self.calc, self.twins = case, calc, Twins(CalculatedFacts(calc), case.registry.ranges)
        self._judge = Evaluator(
            case.registry, CalculatedFacts(calc), case.setting.topics, self.twins if twins else None
        )
        self._checks: dict[str, Check] = {}

    def checks(self, rule_ids: Iterable[str] | None = None) -> dict[str, Check]:
        return {key: self.check(key) for key in (self.case.rule_ids if rule_ids is None else rule_ids)}

    def check(self, rule_id: str) -> Check:
        if rule_id not in self._checks:
            self._checks[rule_id] = self._judge.check(rule_id)
            self.case.searches.work.surfaces += _RULE
        return self._checks[rule_id]
