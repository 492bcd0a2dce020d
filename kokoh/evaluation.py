"""Joins the calculation to the rules for one section: what the rules need is computed, and then judged."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from kokoh.calc.job import Job, Setting
from kokoh.calc.names import NAMES, PLACED, name_of
from kokoh.calc.section import calculate
from kokoh.calc.sheet import Sheet
from kokoh.calc.slope.searches import Searches
from kokoh.rules.book import Book, RuleFile
from kokoh.rules.conditions import names_of, parse
from kokoh.rules.judge import Judge
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.result import Check
from kokoh.schemas.submission import Section

_CALCULATION, _RULE = 150, 45
"""What a closed-form calculation and the judging of one rule cost, in slip surfaces."""


@lru_cache(maxsize=8)
def book_with(added: tuple[RuleFile, ...] = ()) -> Book:
    return Book(Vocabulary(name_of, tuple(NAMES), PLACED), added)


@dataclass(frozen=True)
class Case:
    """One section, with all that is needed to check it."""

    book: Book
    setting: Setting
    section: Section
    index: int
    searches: Searches

    @property
    def path(self) -> str:
        return f"sections[{self.index}]"

    @property
    def rule_ids(self) -> list[str]:
        """Those that judge the design itself, and not the designer's figures."""
        return [key for key in self.book.in_scope(self.setting.topics, "section") if not self.is_about_claims(key)]

    def is_about_claims(self, rule_id: str) -> bool:
        words = (name_of(name) for _, rule in self.book.rules[rule_id] for name in self.book.names_for(rule))
        return any(word and word.part == "claims" for word in words)

    def sketch(self, careful: bool = False) -> "Case":
        return replace(self, searches=self.searches.sketch(careful))

    def evaluation(self, informative: bool = False, overrides: Mapping[str, float | str] | None = None) -> "Evaluation":
        self.searches.work.surfaces += _CALCULATION
        sheet = Sheet(overrides=overrides or {})
        return Evaluation(self, Job(self.setting, self.section, self.path, self.searches, informative, sheet))


class Evaluation:
    def __init__(self, case: Case, job: Job) -> None:
        self.case, self.job = case, job
        self._checks: dict[str, Check] = {}

    def checks(self, rule_ids: Iterable[str] | None = None) -> dict[str, Check]:
        wanted = self.case.rule_ids if rule_ids is None else list(rule_ids)
        book, fresh = self.case.book, [key for key in wanted if key not in self._checks]
        if fresh:
            rules = [rule for key in fresh for _, rule in book.rules[key]]
            calculate(self.job, (name for rule in rules if rule.when for name in names_of(parse(rule.when))))
            judge = self._judge()
            calculate(
                self.job, (name for rule in rules if judge.applies(rule) is not False for name in book.names_for(rule))
            )
            judge = self._judge()
            self._checks |= {key: judge.check(key) for key in fresh}
            self.case.searches.work.surfaces += _RULE * len(rules)
        return {key: self._checks[key] for key in wanted}

    def check(self, rule_id: str) -> Check:
        return self.checks([rule_id])[rule_id]

    def _judge(self) -> Judge:
        return Judge(self.case.book, self.job.sheet.facts(), self.case.setting.topics)
