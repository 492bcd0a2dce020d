"""The rule sets in force: the built-in ones, and any that an authority adds."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from kokoh.rules.chain import RuleChain
from kokoh.rules.compiler import rows_of, table
from kokoh.rules.conditions import Known, names_of, parse
from kokoh.rules.known import PLACEHOLDER
from kokoh.rules.loading import BUILT_IN, Loaded, load
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.facts import Criteria, Required
from kokoh.schemas.problems import InputError
from kokoh.schemas.rule import Rule, RuleListing
from kokoh.schemas.submission import Topic

RuleFile = tuple[str, bytes]
"""Its name and its content."""


class RuleRegistry:
    def __init__(self, vocabulary: Vocabulary, added: Sequence[RuleFile] = ()) -> None:
        self.vocabulary = vocabulary
        self.sets: list[Loaded] = []
        for path in BUILT_IN:
            self.sets.append(load(path.name, path.read_bytes(), vocabulary, self.sets, added=False))
        problems = []
        for name, content in added:
            try:
                self.sets.append(load(name, content, vocabulary, self.sets, added=True))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        self.caveats = {kind: caveat for loaded in self.sets for kind, caveat in loaded.rule_set.caveats.items()}
        self.tolerances = {
            key: band for loaded in self.sets for band in loaded.rule_set.tolerances for key in band.values
        }
        self.ranges = [loaded.rule_set.ranges for loaded in self.sets if loaded.rule_set.ranges]
        self._chains: dict[int, RuleChain] = {}

    def chain(self, rule: Rule) -> RuleChain:
        if id(rule) not in self._chains:
            self._chains[id(rule)] = RuleChain(rule)
        return self._chains[id(rule)]

    @cached_property
    def rules(self) -> dict[str, list[tuple[str, Rule]]]:
        """By id, each version with the id of its set. All the versions are judged, so an added one cannot loosen."""
        rules: dict[str, list[tuple[str, Rule]]] = {}
        for loaded in self.sets:
            for rule in loaded.rule_set.rules:
                rules.setdefault(rule.id, []).append((loaded.rule_set.id, rule))
        return rules

    def in_scope(self, topics: Iterable[Topic], level: str) -> list[str]:
        wanted = {"always", *topics}
        return [
            key
            for key, ((_, rule), *_) in self.rules.items()
            if rule.level == level and not wanted.isdisjoint([rule.topic, *(rule.guards.topics if rule.guards else ())])
        ]

    def criteria(self, project: Known) -> Criteria:
        """Where two sets state a requirement, the higher holds."""
        requirements: dict[str, Required] = {}
        for loaded in self.sets:
            for name, requirement in loaded.rule_set.requirements.items():
                lookup = table(requirement.value)
                new, old = Required(lookup.limit(project), requirement.clause, lookup.inputs), requirements.get(name)
                is_undecided = any(key not in project for key in lookup.inputs)
                if old is None or (old.value is not None and (is_undecided or (new.value or 0.0) > old.value)):
                    requirements[name] = new
        parameters = {name: value for loaded in self.sets for name, value in loaded.rule_set.parameters.items()}
        return Criteria(parameters, requirements)

    def names_for(self, rule: Rule) -> Iterator[str]:
        """The values that judging it may read, beyond those of its `when`."""
        for text in filter(None, (rule.require, *(override.when for override in rule.exceptions))):
            yield from (name for name in names_of(parse(text)) if name != "limit")
        for message in filter(None, (rule.message, *(override.message for override in rule.exceptions))):
            yield from (name for name in PLACEHOLDER.findall(message.en) if self.vocabulary.lookup(name))

    def listing(self, rule_id: str | None = None) -> RuleListing:
        sets = [loaded.rule_set for loaded in self.sets]
        return RuleListing(
            rule_sets=tuple(loaded.version for loaded in self.sets),
            rules=tuple(rule for one in sets for rule in one.rules if rule_id in (None, rule.id)),
            requirements={name: value for one in reversed(sets) for name, value in one.requirements.items()},
            ranges=tuple(usual for one in sets for usual in one.ranges if rule_id is None),
            unchecked=tuple(clause for one in sets for clause in one.unchecked),
        )

    def limits_of(self, rule: Rule) -> dict[str, list[tuple[tuple[str, ...], float]]]:
        """The tables that its requirement names: each number, with the choices that lead to it."""
        names = names_of(parse(rule.require)) if rule.require else ()
        tables = {} if rule.limit is None else {"limit": rule.limit}
        for loaded in self.sets:
            mark = f" ({loaded.version.file})" if loaded.version.file else ""
            tables |= {name + mark: one.value for name, one in loaded.rule_set.requirements.items() if name in names}
        return {
            name: [(tuple(choice for _, choice in pairs), number) for pairs, number in rows_of(lookup)]
            for name, lookup in tables.items()
        }
