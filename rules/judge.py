"""Judges facts by a rule: whether it applies, whether it is met, and what its exceptions and caveats make of that."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from kokoh.rules.book import Book
from kokoh.rules.comparisons import comparison_of
from kokoh.rules.compiler import decider, table
from kokoh.rules.conditions import Condition, Test, names_of, parse
from kokoh.rules.loading import PLACEHOLDER
from kokoh.rules.status import status_of
from kokoh.schemas.facts import Doubt, Facts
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


class Judge:
    def __init__(self, book: Book, facts: Facts, topics: Iterable[Topic]) -> None:
        self.book, self.facts, self.topics = book, facts, tuple(topics)
        self.known = {**facts.values, **{name: flag.holds for name, flag in facts.flags.items()}}

    def check(self, rule_id: str) -> Check:
        return worst(self._judged(rule_set, rule) for rule_set, rule in self.book.rules[rule_id])

    def applies(self, rule: Rule) -> bool | None:
        """A rule on something that the design does not have, such as walls, does not."""
        stated = decider(rule.when).holds(self.known) if rule.when else True
        subjects = (self.book.vocabulary.lookup(name) for name in names_of(parse(rule.require))) if rule.require else ()
        is_absent = any(word and word.exists and self.known.get(word.exists) is False for word in subjects)
        if is_absent and rule.require and decider(rule.require).holds(self.known) is None:
            return False
        if rule.limit is not None and table(rule.limit).limit(self.known) is None:
            return False if all(name in self.known for name in table(rule.limit).inputs) else stated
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
        known = self.known if limit is None else self.known | {"limit": limit}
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
        values = [*named, *(key for finding in findings for key in finding.values)]
        values += [key for name in values if name in self.facts.flags for key in self.facts.flags[name].because]
        messages = dict.fromkeys(self._filled(finding.message, known) for finding in findings if finding.message)
        return Check(
            status=findings[0].status,
            message=joined(messages, " ") if messages else None,
            missing=tuple(dict.fromkeys(path for finding in findings for path in finding.missing)),
            values=tuple(key for key in dict.fromkeys(values) if key in self.facts.values),
            comparisons=tuple(every),
            **(shown.model_dump(exclude={"expression", "alternative"}) if shown else {}),
            **fields,
        )

    def _overrides(self, rule: Rule, known: Mapping[str, Any], outcome: Outcome) -> Iterator[_Finding]:
        for override in rule.exceptions:
            if outcome in override.instead_of:
                names, holds = names_of(parse(override.when)), decider(override.when).holds(known)
                if holds:
                    yield _Finding(
                        override.status, override.message, (), (*names, *PLACEHOLDER.findall(override.message.en))
                    )
                elif holds is None and outcome == "met" and any(name in self.facts.gaps for name in names):
                    yield self._lacking(status_of(True, "unknown", rule.otherwise), names)

    def _lacking(self, status: Status, names: Iterable[str]) -> _Finding:
        gaps = [self.facts.gaps[name] for name in names if name in self.facts.gaps]
        paths = tuple(dict.fromkeys(path for missing, _ in gaps for path in missing))
        reasons = dict.fromkeys(reason for _, reason in gaps if reason)
        return _Finding(status, joined(reasons, " ") if reasons else _MISSING if paths else _NOT_COMPUTED, paths)

    def _caveats(self, rule: Rule, require: str, known: Mapping[str, Any]) -> Iterator[_Finding]:
        names = set(names_of(parse(require)))
        for doubt in self.facts.doubts:
            others: dict[str, Any] = {key: known.get(other) for key, other in doubt.instead.items()}
            instead = {**known, **others}
            if names.isdisjoint(doubt.on) or (
                others and decider(require).holds(instead) and not self._within_tolerance(require, instead)
            ):
                continue
            caveat = self.book.caveats[doubt.kind]
            status: Status = "advisory" if rule.otherwise == "advisory" else caveat.status
            yield _Finding(status, caveat.message, doubt.paths, tuple(doubt.instead.values()))

    def _within_tolerance(self, require: str, known: Mapping[str, Any]) -> _Finding | None:
        """Where the outcome turns on a change in a searched value that is smaller than its tolerance."""
        for name in names_of(parse(require)):
            if (band := self.book.tolerances.get(name)) and name in known:
                ends = (known[name] / (1 + band.share), known[name] / (1 - band.share))
                if len({decider(require).holds({**known, name: end}) for end in (known[name], *ends)}) > 1:
                    return _Finding("review", band.message)
        return None

    def _shown(self, condition: Condition, known: Mapping[str, Any]) -> tuple[Comparison | None, list[Comparison]]:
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

    def _ruled_out(self, condition: Condition, known: Mapping[str, Any]) -> bool:
        if isinstance(condition, Test):
            return condition.sign == "flag" and known.get(condition.text) is False
        return condition.word == "and" and any(self._ruled_out(part, known) for part in condition.parts)

    def _filled(self, message: Text, known: Mapping[str, Any]) -> Text:
        """`{id}` becomes that value, or a flag's detail."""

        def part(name: str) -> object:
            if name in self.facts.flags:
                return self.facts.flags[name].detail or ""
            value = known.get(name, "–")
            return word_for(value) if isinstance(value, str) else float(value)

        def written(language: Language) -> str:
            return PLACEHOLDER.sub(lambda match: spoken(part(match[1]), language), message[language])

        return Text(written("en"), written("id"))

    def _repeated(self, rule: Rule, fields: dict[str, Any]) -> Check:
        suffix = self.book.vocabulary.repeated_suffix
        again = Judge(self.book, _overlaid(self.facts, suffix), self.topics)
        parts = [again.check(key) for key in rule.repeats if self.book.rules[key][0][1].topic in self.topics]
        parts = [
            part.model_copy(
                update={"values": tuple(k + suffix if k + suffix in self.known else k for k in part.values)}
            )
            for part in parts
            if part.status != "not_applicable"
        ]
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


def _overlaid(facts: Facts, suffix: str) -> Facts:
    """With each value that has a repeated twin replaced by it. A twin inherits the doubts on its original."""
    twins = {key.removesuffix(suffix): key for key in (*facts.values, *facts.gaps) if key.endswith(suffix)}
    values = {key: value for key, value in facts.values.items() if key not in twins}
    gaps = {key: gap for key, gap in facts.gaps.items() if key not in twins}
    values |= {key: facts.values[twin] for key, twin in twins.items() if twin in facts.values}
    gaps |= {key: facts.gaps[twin] for key, twin in twins.items() if twin in facts.gaps}

    def plain(doubt: Doubt) -> Doubt:
        instead = {key.removesuffix(suffix): other for key, other in doubt.instead.items()}
        return replace(doubt, on=tuple(key.removesuffix(suffix) for key in doubt.on), instead=instead)

    return Facts(values, gaps, facts.flags, tuple(map(plain, facts.doubts)))
