"""Reads rule sets, and refuses one that is broken before anything is judged by it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from kokoh.intake.decoding import decoded
from kokoh.intake.validation import explained, refusal
from kokoh.intake.yaml_reader import read_yaml
from kokoh.rules.conditions import names_in, names_of, parse, parse_term, tests_of
from kokoh.rules.vocabulary import Vocabulary
from kokoh.schemas.problems import InputError, Location, Problem, UnreadableError, path_of
from kokoh.schemas.result import RuleSetVersion
from kokoh.schemas.rule import Lookup, Override, Range, Rule, RuleSet
from kokoh.schemas.text import Text, nearest, quoted

BUILT_IN = tuple(Path(__file__).with_name(f"{name}.yaml") for name in ("sni", "ptt", "bm", "project", "ranges"))

Faults = Iterator[tuple[Location, Text]]
_KEYS = (*RuleSet.model_fields, *Rule.model_fields, *Override.model_fields, *Range.model_fields, "en", "value")


@dataclass(frozen=True)
class Loaded:
    rule_set: RuleSet
    version: RuleSetVersion


def load(name: str, content: bytes, vocabulary: Vocabulary, earlier: list[Loaded], added: bool) -> Loaded:
    """An `added` set may give only what changes in a rule of an `earlier` one."""
    try:
        text = decoded(content)
        document = read_yaml(text)
        if isinstance(document.data, list):
            document.places |= {("rules", *at): place for at, place in document.places.items()}
        rules = {rule.id: rule for loaded in reversed(earlier) for rule in loaded.rule_set.rules}
        try:
            rule_set = RuleSet.model_validate(
                _completed(name, _plain(document.data), rules) if added else _plain(document.data)
            )
        except ValidationError as error:
            found = (Problem(path_of(detail["loc"]), explained(detail, _KEYS)) for detail in error.errors())
            raise refusal(document, found) from None
        faults = [*_faults(rule_set, vocabulary, rules), *(_overreach(rule_set, earlier) if added else ())]
        if faults or document.problems:
            raise refusal(document, (Problem(path_of(at), message) for at, message in faults))
    except InputError as error:
        raise InputError(Problem(p.path, p.message, p.line, file=name) for p in error.problems) from None
    digest = sha256(text.encode()).hexdigest()
    version = RuleSetVersion(
        id=rule_set.id, title=rule_set.title, edition=rule_set.edition, sha256=digest, file=name if added else None
    )
    return Loaded(rule_set, version)


def _plain(data: Any, key: str = "") -> Any:
    """Numbers as plain floats, but a clause such as `5.10` as it was typed."""
    if isinstance(data, dict):
        return {name: _plain(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_plain(item) for item in data]
    return (
        data if not isinstance(data, float) else str(data) if key in ("clause", "edition", "id", "en") else float(data)
    )


def _completed(name: str, data: Any, earlier: Mapping[str, Rule]) -> Any:
    data = {"rules": data} if isinstance(data, list) else data
    if not isinstance(data, dict):
        return data
    whole: dict[str, Any] = {"id": Path(name).stem or name, "title": {"en": name, "id": name}, "edition": "-"} | data
    if isinstance(whole.get("rules"), list):
        whole["rules"] = [_inheriting(rule, earlier) for rule in whole["rules"]]
    return whole


def _inheriting(rule: Any, earlier: Mapping[str, Rule]) -> Any:
    """It must still cite its own clause."""
    if not (isinstance(rule, dict) and isinstance(rule.get("id"), str) and rule["id"] in earlier):
        return rule
    return earlier[rule["id"]].model_dump(exclude={"clause", "message"}) | rule


def _overreach(rule_set: RuleSet, earlier: list[Loaded]) -> Faults:
    """What an added set may not do, since it could loosen a check."""
    only_rules = Text(
        "An added rule set may hold only `rules`, `requirements`, `ranges` and `unchecked`. Remove this.",
        "Aturan tambahan hanya boleh memuat `rules`, `requirements`, `ranges`, dan `unchecked`. Hapus bagian ini.",
    )
    yield from (((key,), only_rules) for key in ("parameters", "caveats", "tolerances") if getattr(rule_set, key))
    known = [name for loaded in earlier for name in loaded.rule_set.requirements]
    for name in rule_set.requirements.keys() - known:
        yield (
            ("requirements", name),
            Text("This requirement is not known.", "Persyaratan ini tidak dikenal.") + nearest(name, known),
        )
    if not (rule_set.rules or rule_set.requirements or rule_set.ranges):
        yield ("rules",), Text("The file holds no rule. Add one.", "Berkas tidak memuat aturan. Tambahkan satu.")


def _faults(rule_set: RuleSet, vocabulary: Vocabulary, earlier: Mapping[str, Rule]) -> Faults:
    for name, requirement in rule_set.requirements.items():
        yield from _table_faults(("requirements", name, "value"), requirement.value, vocabulary, whole=True)
    for index, usual in enumerate(rule_set.ranges):
        try:
            yield from ((("ranges", index), message) for message in _range_faults(usual, vocabulary))
        except UnreadableError as error:
            yield ("ranges", index), error.message
    seen: dict[str, Rule] = {}
    for index, rule in enumerate(rule_set.rules):
        if rule.id in seen:
            yield (
                ("rules", index, "id"),
                Text("This id is used twice. Rename one.", "Id ini dipakai dua kali. Ganti salah satunya."),
            )
        if rule.id in earlier and (rule.level, rule.topic) != (earlier[rule.id].level, earlier[rule.id].topic):
            message = Text(
                "A tightened rule keeps its topic and level.", "Aturan yang diperketat tetap pada topik dan tingkatnya."
            )
            yield ("rules", index, "topic"), message
        yield from _rule_faults(("rules", index), rule, vocabulary, {**earlier, **seen})
        seen[rule.id] = rule


def _range_faults(usual: Range, vocabulary: Vocabulary) -> Iterator[Text]:
    """Within a layer, `cv` is that layer's."""
    own = Vocabulary(
        lambda name: vocabulary.lookup(name) or (vocabulary.lookup(f"{name}.1") if usual.each else None), vocabulary.ids
    )
    for text in usual.when:
        yield from _condition_faults(text, own)
    terms = (parse_term(term) for term in usual.cautious.values() if isinstance(term, str))
    for name in (*usual.cautious, *(name for term in terms for name in names_in(term))):
        if own.lookup(name) is None:
            yield _UNKNOWN.format(name=name) + nearest(name, own.ids)


def _rule_faults(at: Location, rule: Rule, vocabulary: Vocabulary, earlier: Mapping[str, Rule]) -> Faults:
    if not (rule.require or rule.repeats):
        yield (*at, "require"), Text("Give `require` or `repeats`.", "Isikan `require`, atau `repeats`.")
    for other in rule.repeats:
        if other not in earlier or earlier[other].repeats:
            yield (
                (*at, "repeats"),
                Text("{id} is not an earlier rule.", "{id} bukan aturan terdahulu.").format(id=quoted(other)),
            )
    if rule.limit is not None:
        yield from _table_faults((*at, "limit"), rule.limit, vocabulary)
    conditions = {(*at, "when"): rule.when, (*at, "require"): rule.require}
    conditions[*at, "guards", "when"] = rule.guards.when if rule.guards else None
    conditions |= {(*at, "exceptions", index, "when"): override.when for index, override in enumerate(rule.exceptions)}
    for place, text in conditions.items():
        try:
            yield from ((place, message) for message in _condition_faults(text, vocabulary, rule)) if text else ()
        except UnreadableError as error:
            yield place, error.message


def _condition_faults(text: str, vocabulary: Vocabulary, rule: Rule | None = None) -> Iterator[Text]:
    if not set(names_of(parse(text))) - {"limit"}:
        yield Text("It names no value of the design.", "Tidak ada nilai rancangan yang disebut.")
    for test in tests_of(parse(text)):
        wanted = "number" if test.right else "text" if test.words else "flag"
        for name in test.names():
            word = vocabulary.lookup(name)
            if name == "limit" and wanted == "number":
                if rule is None or rule.limit is None:
                    yield Text(
                        "It names `limit`, but the rule has none. Add it.",
                        "`limit` disebut tetapi tidak diisi. Lengkapilah.",
                    )
            elif word is None:
                yield _UNKNOWN.format(name=name) + nearest(name, vocabulary.ids)
            elif word.kind != wanted and test.sign != "missing":
                yield _WRONG_KIND[word.kind].format(name=name)
            elif not word.in_project if rule and rule.level == "project" else word.part == "project":
                message = Text(
                    "`{name}` is not known at this rule's `level`. Change the level.",
                    "`{name}` tidak tersedia pada `level` aturan ini. Ubah tingkatnya.",
                )
                yield message.format(name=name)
            elif word.choices and not set(test.words) <= set(word.choices):
                yield _choices(name, word.choices)


_UNKNOWN = Text("`{name}` is not a known value.", "`{name}` bukan nilai yang dikenal.")
_WRONG_KIND = {
    "number": Text("`{name}` is a number. Compare it with one.", "`{name}` adalah angka. Bandingkan dengan angka."),
    "text": Text("`{name}` is a word. Write `{name} in ['…']`.", "`{name}` adalah kata. Tulis `{name} in ['…']`."),
    "flag": Text(
        "`{name}` is true or false. Write it alone.", "`{name}` bernilai benar atau salah. Tulis namanya saja."
    ),
}


def _choices(name: str, choices: tuple[str, ...]) -> Text:
    return Text("`{name}` is one of: {all}.", "`{name}` adalah salah satu dari: {all}.").format(
        name=name, all=", ".join(choices)
    )


def _table_faults(at: Location, lookup: Lookup | object, vocabulary: Vocabulary, whole: bool = False) -> Faults:
    """A `whole` table feeds formulas before any section is read, so it may only go by the project's choices."""
    if isinstance(lookup, float) and abs(lookup) < 1e100:
        return
    by = lookup.get("by") if isinstance(lookup, dict) else None
    word = vocabulary.lookup(by) if isinstance(by, str) and len(at) < 7 else None
    if (
        not isinstance(lookup, dict)
        or len(lookup) < 2
        or word is None
        or not word.choices
        or (whole and not word.in_project)
    ):
        yield (
            at,
            Text(
                "Give a number, or a table such as {by: road_class, I: 20, II: 25}.",
                "Isikan angka, atau tabel seperti {by: road_class, I: 20, II: 25}.",
            ),
        )
        return
    for choice in lookup.keys() - {"by"}:
        if choice in word.choices:
            yield from _table_faults((*at, choice), lookup[choice], vocabulary, whole)
        else:
            yield (*at, choice), _choices(str(by), word.choices)
