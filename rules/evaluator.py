"""Gathers the facts that a rule names, has the engine conclude from them, and words the check."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kokoh.rules.chain import Conclusion, Finding
from kokoh.rules.comparisons import shown_of
from kokoh.rules.compiler import decider, table
from kokoh.rules.conditions import names_of, parse
from kokoh.rules.known import PLACEHOLDER, Figures
from kokoh.rules.ranges import Suspect, Twin, Twins, reasons
from kokoh.rules.registry import RuleRegistry
from kokoh.schemas.facts import Facts
from kokoh.schemas.result import Check, Doubt, Status, Value
from kokoh.schemas.rule import Rule
from kokoh.schemas.submission import Topic
from kokoh.schemas.text import Text, joined
from kokoh.schemas.units import unit_text

_MISSING = Text("An input is missing.", "Ada masukan yang belum diisi.")
_NOT_COMPUTED = Text("A value that it needs could not be computed.", "Nilai yang diperlukan tidak dapat dihitung.")
_WORST_PART = Text("Governed by: {title}.", "Ditentukan oleh: {title}.")
_ONLY_BECAUSE = Text("It passes only because {reasons}.", "Memenuhi hanya karena {reasons}.")
_CAUTIOUSLY = Text(
    "On the cautious side it is {provided}, against {required}{near}.",
    "Di sisi aman nilainya {provided}, terhadap syarat {required}{near}.",
)
_TOO_NEAR = Text(", which is too near to tell", ", terlalu dekat untuk dipastikan")
_NO_FIGURE = Text("On the cautious side it is not met.", "Di sisi aman syaratnya tidak terpenuhi.")
_SETTLED_BY = Text("What would settle it: {evidence}.", "Yang dapat menuntaskannya: {evidence}.")


@dataclass(frozen=True)
class _Said:
    """What a finding adds to the check."""

    message: Text | None = None
    settled_by: tuple[Text | None, ...] = ()
    missing: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    cautious: tuple[Value, ...] = ()


def worst(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: (check.rank, check.utilisation or 0.0))


def _at_most_review(check: Check) -> Check:
    return check.model_copy(update={"status": "review"}) if check.status == "fail" else check


class Evaluator:
    def __init__(
        self, registry: RuleRegistry, facts: Facts, topics: Iterable[Topic], twins: Twins | None = None
    ) -> None:
        self.registry, self.facts, self.topics, self.twins = registry, facts, tuple(topics), twins
        self.known = Figures(facts)

    def check(self, rule_id: str) -> Check:
        versions = self.registry.rules[rule_id]
        checks = [self._judged(rule_set, rule) for rule_set, rule in versions]
        names = [name for _, rule in versions if rule.require for name in names_of(parse(rule.require))]
        others = self.facts.others(names) if checks[0].status != "not_applicable" else []
        judges = [self.on(facts) for facts in others]
        return worst([*checks, *(judge._judged(rule_set, rule) for judge in judges for rule_set, rule in versions)])

    def on(self, facts: Facts) -> "Evaluator":
        return Evaluator(self.registry, facts, self.topics, self.twins)

    def applies(self, rule: Rule) -> bool | None:
        """A rule on something that the design does not have, such as walls, does not."""
        guards = rule.guards
        if guards and guards.when and rule.topic not in self.topics and not decider(guards.when).holds(self.known):
            return False
        stated = decider(rule.when).holds(self.known) if rule.when else True
        if stated is False:
            return False
        subjects = (
            (self.registry.vocabulary.lookup(name) for name in names_of(parse(rule.require))) if rule.require else ()
        )
        is_absent = any(word and word.exists and self.known.get(word.exists) is False for word in subjects)
        if is_absent and rule.require and decider(rule.require).holds(self.known) is None:
            return False
        if rule.limit is not None and table(rule.limit).limit(self.known) is None:
            return False if all(self.known[name] is not None for name in table(rule.limit).inputs) else stated
        return stated

    def _judged(self, rule_set: str, rule: Rule) -> Check:
        fields: dict[str, Any] = {"rule_set": rule_set} | {
            key: getattr(rule, key) for key in ("id", "title", "topic", "clause", "basis", "structural")
        }
        if (applies := self.applies(rule)) is False:
            return Check(status="not_applicable", **fields)
        if rule.require is None:
            return self._repeated(rule, fields)

        known = self._figures(rule, self.facts)
        is_met = self._concluded(rule, known, applies).outcome == "met"
        doubts = [*self._caveats(rule, known), *self._cautious_twins(rule)] if is_met else []
        lacking = [any(self.facts.fact(key).gap for key in names_of(parse(one.when))) for one in rule.exceptions]
        conclusion = self._concluded(rule, known, applies, lacking, [one[:2] for one in doubts])

        named = [*names_of(parse(rule.require)), *(table(rule.limit).inputs if rule.limit is not None else ())]
        said = [
            doubts[one.number][2] if one.ground == "doubt" else self._said(rule, conclusion, one, named)
            for one in conclusion.findings
        ]
        is_excepted = any(one.ground == "exception" for one in conclusion.findings)
        if is_excepted and conclusion.outcome == "unknown" and conclusion.status == "incomplete":
            said.append(self._lacking(named))
        shown, every = shown_of(parse(rule.require), known, self.registry.vocabulary)
        facts = [self.facts.fact(name) for name in (*named, *(key for one in said for key in one.values))]
        messages = dict.fromkeys(known.filled(one.message) for one in said if one.message)
        messages |= dict.fromkeys(fact.where for fact in facts if fact.where)
        if evidence := dict.fromkeys(text for one in said for text in one.settled_by if text):
            messages[_SETTLED_BY.format(evidence=joined(evidence, "; "))] = None
        check = Check(
            status=conclusion.status,
            message=joined(messages, " ") if messages else None,
            missing=tuple(dict.fromkeys(path for one in said for path in one.missing)),
            values=tuple(dict.fromkeys(key for fact in facts for key in fact.shown_by)),
            comparisons=tuple(every),
            doubts=tuple(doubt for one in said for doubt in one.doubts),
            cautious=tuple(value for one in said for value in one.cautious),
            **(shown.model_dump(exclude={"expression", "alternative"}) if shown else {}),
            **fields,
        )
        if not rule.repeats or conclusion.outcome != "unmet":
            return check
        return worst([self._repeated(rule, fields), *[check] * is_excepted])

    @staticmethod
    def _figures(rule: Rule, facts: Facts) -> Figures:
        known = Figures(facts)
        return known if rule.limit is None else known.but({"limit": table(rule.limit).limit(known)})

    def _banded(self, rule: Rule) -> list[str]:
        return [name for name in names_of(parse(rule.require or "")) if name in self.registry.tolerances]

    def _concluded(
        self,
        rule: Rule,
        known: Figures,
        applies: bool | None = True,
        lacking: Sequence[bool] = (),
        doubts: Sequence[tuple[Status, bool]] = (),
    ) -> Conclusion:
        ends = [
            known.but({name: known[name] and known[name] / (1 + way * self.registry.tolerances[name].share)})
            for name in self._banded(rule)
            for way in (1, -1)
        ]
        return self.registry.chain(rule).concluded(known, applies, ends, lacking, doubts)

    def _said(self, rule: Rule, conclusion: Conclusion, finding: Finding, named: list[str]) -> _Said:
        if finding.ground == "tolerance":
            band = self.registry.tolerances[self._banded(rule)[finding.number // 2]]
            return _Said(band.message, (band.settled_by,))
        if finding.ground != "outcome":
            exception = rule.exceptions[finding.number]
            names = (*names_of(parse(exception.when)), *PLACEHOLDER.findall(exception.message.en))
            is_decided = finding.ground == "exception"
            return _Said(exception.message, (exception.settled_by,), (), names) if is_decided else self._lacking(names)
        if conclusion.outcome == "unknown":
            return self._lacking([*(names_of(parse(rule.when)) if rule.when else ()), *named])
        return _Said(rule.message, (rule.settled_by,)) if conclusion.outcome == "unmet" else _Said()

    def _lacking(self, names: Iterable[str]) -> _Said:
        gaps = [gap for name in names if (gap := self.facts.fact(name).gap)]
        paths = tuple(dict.fromkeys(path for missing, _ in gaps for path in missing))
        causes = dict.fromkeys(reason for _, reason in gaps if reason)
        return _Said(joined(causes, " ") if causes else _MISSING if paths else _NOT_COMPUTED, missing=paths)

    def _otherwise(self, rule: Rule, known: Figures) -> Text:
        shown, _ = shown_of(parse(rule.require or ""), known, self.registry.vocabulary)
        if shown is None or shown.provided is None or shown.required is None:
            return _NO_FIGURE
        provided, required = (
            Text("{x}", "{x}").format(x=side) + unit_text(shown.unit) for side in (shown.provided, shown.required)
        )
        is_near = self._concluded(rule, known).outcome == "met"
        return _CAUTIOUSLY.format(provided=provided, required=required, near=_TOO_NEAR if is_near else "")

    def _caveats(self, rule: Rule, known: Figures) -> Iterator[tuple[Status, bool, _Said]]:
        """The doubts that the calculation raised on the values that it names."""
        for doubt in (doubt for name in names_of(parse(rule.require or "")) for doubt in self.facts.fact(name).doubts):
            caveat, others = self.registry.caveats[doubt.kind], {key: other() for key, other in doubt.instead.items()}
            instead = known.but({key: other.value for key, other in others.items()})
            survives = bool(others) and self._concluded(rule, instead).is_clear
            message = caveat.message + self._otherwise(rule, instead) if others and not survives else caveat.message
            values = (*(other.id for other in others.values()), *PLACEHOLDER.findall(caveat.message.en))
            yield caveat.status, survives, _Said(message, (caveat.settled_by,), doubt.paths, values)

    def _cautious_twins(self, rule: Rule) -> Iterator[tuple[Status, bool, _Said]]:
        """A doubt alone says best what a pass turns on, but a search is too dear to repeat for each."""
        if self.twins is None or rule.otherwise == "advisory" or rule.second_opinion:
            return
        alone = [self._in_twin(rule, twin) for twin in ([] if self._banded(rule) else self.twins.alone)]
        for index, (survives, said) in enumerate(one for one in alone if not one[0]):
            yield "review", survives, replace(said, cautious=()) if index else said
        if all(survives for survives, _ in alone):
            yield from (("review", *self._in_twin(rule, twin)) for twin in self.twins.together)

    def _in_twin(self, rule: Rule, twin: Twin) -> tuple[bool, _Said]:
        facts, names = twin.facts.seen_as(self.facts), names_of(parse(rule.require or ""))
        known = self._figures(rule, facts)
        own = self._figures(rule, self.facts)
        is_unmoved = all(known[name] == own[name] for name in names)
        if is_unmoved or self._concluded(rule, known).is_clear or self.on(facts).applies(rule) is False:
            return True, _Said()
        read = facts.read_by(names) | self.facts.read_by(names)
        suspects = [one for one in twin.suspects if not read.isdisjoint(one.changes)] or list(twin.suspects)
        return False, _Said(
            _ONLY_BECAUSE.format(reasons=reasons(suspects)) + self._otherwise(rule, known),
            tuple(one.range.settled_by for one in suspects),
            doubts=tuple(map(self._doubt, suspects)),
            cautious=facts.written(name for name in names if known[name] != self.known[name] and name != "limit"),
        )

    def _doubt(self, suspect: Suspect) -> Doubt:
        paths, evidence = self.facts.cited([*suspect.changes, *suspect.named])
        return Doubt(id=suspect.range.id, reason=suspect.reason, paths=paths, evidence=evidence)

    def _repeated(self, rule: Rule, fields: dict[str, Any]) -> Check:
        # What was built is held to the design whatever the scope.
        topics = {*self.topics, *(("columns", "stability", rule.topic) if rule.topic == "construction" else ())}
        in_scope = [key for key in rule.repeats if self.registry.rules[key][0][1].topic in topics]
        facts = self.facts.reading(rule.instead) if rule.instead else self.facts.repeated()
        again = Evaluator(self.registry, facts, topics, None if rule.second_opinion else self.twins)
        parts = [part for part in map(again.check, in_scope) if part.status != "not_applicable"]
        if rule.otherwise == "review":
            plain = Evaluator(self.registry, self.facts, self.topics)
            parts = [
                _at_most_review(one) for one in parts if one.status != "fail" or plain.check(one.id).status != "fail"
            ]
        if not parts:
            return Check(status="not_applicable", **fields)
        governing = worst(parts)
        shared = ("status", "provided", "required", "comparison", "unit", "utilisation", "doubts", "cautious")
        said = [_WORST_PART.format(title=governing.title), governing.message]
        if governing.status == rule.otherwise or rule.require:
            said += [Figures(self.facts).filled(rule.message)] if rule.message else []
            said += (
                [_SETTLED_BY.format(evidence=rule.settled_by)]
                if rule.settled_by and governing.status == "review"
                else []
            )
        # Values that were computed anew from a changed input are not those of the result.
        is_anew = bool(self.facts.cited(rule.instead)[0])
        shown = rule.instead.values() if is_anew else (key for part in parts for key in part.values)
        return Check(
            message=joined(filter(None, said), " "),
            missing=tuple(dict.fromkeys(path for part in parts for path in part.missing)),
            values=tuple(dict.fromkeys(shown)),
            parts=tuple(parts),
            **{key: getattr(governing, key) for key in shared},
            **fields,
        )
