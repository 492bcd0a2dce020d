"""Judges facts by a rule: whether it applies, whether it is met, and what its exceptions and caveats make of that."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from kokoh.rules.book import Book
from kokoh.rules.comparisons import comparison_of
from kokoh.rules.compiler import decider, table
from kokoh.rules.conditions import Condition, Test, names_of, parse
from kokoh.rules.loading import PLACEHOLDER
from kokoh.rules.status import status_of
from kokoh.schemas.facts import Facts
from kokoh.schemas.result import SEVERITY, Check, Comparison, Status
from kokoh.schemas.rule import Outcome, Rule
from kokoh.schemas.submission import Topic
from kokoh.schemas.text import Language, Text, joined, spoken
from kokoh.schemas.words import word_for

_OUTCOMES: dict[bool | None, Outcome] = {True: "met", False: "unmet", None: "unknown"}
_MISSING = Text("An input is missing.", "Ada masukan yang belum diisi.")
_NOT_COMPUTED = Text("A value that it needs could not be computed.", "Nilai yang diperlukan tidak dapat dihitung.")
_WORST_PART = Text("Governed by: {title}.", "Ditentukan oleh: {title}.")


@dataclass(frozen=True)
class _Finding:
    status: Status
    message: Text | None = None
    missing: tuple[str, ...] = ()
    values: tuple[str, ...] = ()


def worst(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: (SEVERITY[check.status], check.weight, check.utilisation or 0.0))


class _Known(dict[str, Any]):
    """Asks for a value only when a condition names it."""

    def __init__(self, facts: Facts, given: Mapping[str, Any] | None = None) -> None:
        super().__init__(given or {})
        self.facts = facts

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self.facts.fact(name).value)

    def get(self, name: str, default: Any = None) -> Any:
        return default if self[name] is None else self[name]

    def but(self, others: Mapping[str, Any]) -> "_Known":
        return _Known(self.facts, {**self, **others})


class Judge:
    def __init__(self, book: Book, facts: Facts, topics: Iterable[Topic]) -> None:
        self.book, self.facts, self.topics = book, facts, tuple(topics)
        self.known = _Known(facts)

    def check(self, rule_id: str) -> Check:
        versions = self.book.rules[rule_id]
        checks = [self._judged(rule_set, rule) for rule_set, rule in versions]
        names = [name for _, rule in versions if rule.require for name in names_of(parse(rule.require))]
        others = self.facts.others(names) if checks[0].status != "not_applicable" else []
        judges = [Judge(self.book, facts, self.topics) for facts in others]
        return worst([*checks, *(judge._judged(rule_set, rule) for judge in judges for rule_set, rule in versions)])

    def applies(self, rule: Rule) -> bool | None:
        """A rule on something that the design does not have, such as walls, does not."""
        stated = decider(rule.when).holds(self.known) if rule.when else True
        subjects = (self.book.vocabulary.lookup(name) for name in names_of(parse(rule.require))) if rule.require else ()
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
        applies = self.applies(rule)
        if applies is False:
            return Check(status=status_of(False, "unknown", rule.otherwise), **fields)
        if rule.require is None:
            return self._repeated(rule, fields)

        limit = None if rule.limit is None else table(rule.limit).limit(self.known)
        known = self.known if limit is None else self.known.but({"limit": limit})
        outcome = _OUTCOMES[decider(rule.require).holds(known) if applies else None]
        named = [*names_of(parse(rule.require)), *(table(rule.limit).inputs if rule.limit is not None else ())]
        findings = list(self._overrides(rule, known, outcome))
        if not findings:
            status = status_of(applies, outcome, rule.otherwise)
            unknown = [*(names_of(parse(rule.when)) if rule.when else ()), *named]
            findings = [
                self._lacking(status, unknown)
                if outcome == "unknown"
                else _Finding(status, rule.message if outcome == "unmet" else None)
            ]
        elif outcome == "unknown":
            findings += (
                [self._lacking("not_applicable", named)] if any(f.status == "incomplete" for f in findings) else []
            )
        if outcome == "met":
            findings += self._caveats(rule, rule.require, known)
        if outcome != "unknown" and (band := self._within_tolerance(rule.require, known)):
            findings = [band, *(finding for finding in findings if outcome == "met")]

        findings.sort(key=lambda finding: -SEVERITY[finding.status])
        shown, every = self._shown(parse(rule.require), known)
        facts = [self.facts.fact(name) for name in (*named, *(key for finding in findings for key in finding.values))]
        messages = dict.fromkeys(self._filled(finding.message, known) for finding in findings if finding.message)
        messages |= dict.fromkeys(fact.where for fact in facts if fact.where)
        return Check(
            status=findings[0].status,
            message=joined(messages, " ") if messages else None,
            missing=tuple(dict.fromkeys(path for finding in findings for path in finding.missing)),
            values=tuple(dict.fromkeys(key for fact in facts for key in fact.shown_by)),
            comparisons=tuple(every),
            **(shown.model_dump(exclude={"expression", "alternative"}) if shown else {}),
            **fields,
        )

    def _overrides(self, rule: Rule, known: _Known, outcome: Outcome) -> Iterator[_Finding]:
        for override in rule.exceptions:
            if outcome in override.instead_of:
                names, holds = names_of(parse(override.when)), decider(override.when).holds(known)
                if holds:
                    yield _Finding(
                        override.status, override.message, (), (*names, *PLACEHOLDER.findall(override.message.en))
                    )
                elif holds is None and outcome == "met" and any(self.facts.fact(name).gap for name in names):
                    yield self._lacking(status_of(True, "unknown", rule.otherwise), names)

    def _lacking(self, status: Status, names: Iterable[str]) -> _Finding:
        gaps = [gap for name in names if (gap := self.facts.fact(name).gap)]
        paths = tuple(dict.fromkeys(path for missing, _ in gaps for path in missing))
        reasons = dict.fromkeys(reason for _, reason in gaps if reason)
        return _Finding(status, joined(reasons, " ") if reasons else _MISSING if paths else _NOT_COMPUTED, paths)

    def _caveats(self, rule: Rule, require: str, known: _Known) -> Iterator[_Finding]:
        for doubt in (doubt for name in names_of(parse(require)) for doubt in self.facts.fact(name).doubts):
            others = {key: other() for key, other in doubt.instead.items()}
            instead = known.but({key: other.value for key, other in others.items()})
            if others and decider(require).holds(instead) and not self._within_tolerance(require, instead):
                continue
            caveat = self.book.caveats[doubt.kind]
            status: Status = "advisory" if rule.otherwise == "advisory" else caveat.status
            yield _Finding(status, caveat.message, doubt.paths, tuple(other.id for other in others.values()))

    def _within_tolerance(self, require: str, known: _Known) -> _Finding | None:
        """Where the outcome turns on a change in a searched value that is smaller than its tolerance."""
        for name in names_of(parse(require)):
            if (band := self.book.tolerances.get(name)) and known[name] is not None:
                ends = (known[name] / (1 + band.share), known[name] / (1 - band.share))
                if len({decider(require).holds(known.but({name: end})) for end in (known[name], *ends)}) > 1:
                    return _Finding("review", band.message)
        return None

    def _shown(self, condition: Condition, known: _Known) -> tuple[Comparison | None, list[Comparison]]:
        """The comparison that decides the condition, and all of them."""
        if isinstance(condition, Test):
            if condition.sign == "flag":
                return None, []
            comparison = comparison_of(condition, known, self.book.vocabulary, decider(condition.text).holds(known))
            return comparison, [comparison]
        parts = [self._shown(part, known) for part in condition.parts] if condition.word != "not" else []
        if condition.word == "or":
            # An alternative that a false flag rules out says nothing about how near the limit is.
            parts = [part for part, own in zip(parts, condition.parts, strict=True) if not self._ruled_out(own, known)]
            parts[1:] = [
                (shown, [c.model_copy(update={"alternative": True}) for c in every]) for shown, every in parts[1:]
            ]
        deciding = [shown for shown, _ in parts if shown]
        measured = [shown for shown in deciding if shown.utilisation is not None] or deciding
        pick = max if condition.word == "and" else min
        return pick(measured, key=lambda shown: shown.utilisation or 0.0, default=None), [
            c for _, every in parts for c in every
        ]

    def _ruled_out(self, condition: Condition, known: _Known) -> bool:
        if isinstance(condition, Test):
            return condition.sign == "flag" and known.get(condition.text) is False
        return condition.word == "and" and any(self._ruled_out(part, known) for part in condition.parts)

    def _filled(self, message: Text, known: _Known) -> Text:
        """`{id}` becomes that value, or a flag's detail."""

        def part(name: str) -> object:
            if isinstance(known[name], bool):
                return self.facts.fact(name).detail or ""
            value = known.get(name, "–")
            return word_for(value) if isinstance(value, str) else float(value)

        def written(language: Language) -> str:
            return PLACEHOLDER.sub(lambda match: spoken(part(match[1]), language), message[language])

        return Text(written("en"), written("id"))

    def _repeated(self, rule: Rule, fields: dict[str, Any]) -> Check:
        again = Judge(self.book, self.facts.repeated(), self.topics)
        parts = [again.check(key) for key in rule.repeats if self.book.rules[key][0][1].topic in self.topics]
        parts = [part for part in parts if part.status != "not_applicable"]
        if not parts:
            return Check(status="not_applicable", **fields)
        governing = worst(parts)
        shared = governing.model_dump(include={"status", "provided", "required", "comparison", "unit", "utilisation"})
        return Check(
            message=joined(filter(None, [_WORST_PART.format(title=governing.title), governing.message]), " "),
            missing=tuple(dict.fromkeys(path for part in parts for path in part.missing)),
            values=tuple(dict.fromkeys(key for part in parts for key in part.values)),
            parts=tuple(parts),
            **shared,
            **fields,
        )
