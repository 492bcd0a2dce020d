"""Finds what is wrong with a rule set that has the right form: unknown values, unreadable conditions, overreach."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence

from kokoh.rules.vocabulary import Vocabulary, Word
from kokoh.schemas.conditions import Test, names_in, names_of, parse, parse_term, tests_of
from kokoh.schemas.problems import Location, UnreadableError
from kokoh.schemas.rule import Lookup, Rule, RuleSet, Scenario
from kokoh.schemas.text import Text, nearest, quoted

Faults = Iterator[tuple[Location, Text]]
Lookups = Callable[[str], Word | None]

_DEEPEST_TABLE = 7
"""This is the longest location of a table's row, which allows four nested choices."""
_ONLY_RULES = Text(
    "An added rule set may hold only `rules`, `requirements`, `scenarios`, `ranges` and `unchecked`. Remove this.",
    "Aturan tambahan hanya boleh memuat `rules`, `requirements`, `scenarios`, `ranges`, dan `unchecked`. "
    "Hapus bagian ini.",
)
_UNKNOWN_REQUIREMENT = Text("This requirement is not known.", "Persyaratan ini tidak dikenal.")
_EMPTY = Text("The file holds no rule. Add one.", "Berkas tidak memuat aturan. Tambahkan satu.")
_USED_TWICE = Text("This id is used twice. Rename one.", "Id ini dipakai dua kali. Ganti salah satunya.")
_KEEPS_TOPIC = Text(
    "A tightened rule keeps its topic and level.", "Aturan yang diperketat tetap pada topik dan tingkatnya."
)
_NO_REQUIREMENT = Text("Give `require` or `repeats`.", "Isikan `require`, atau `repeats`.")
_NOT_EARLIER = Text("{id} is not an earlier rule.", "{id} bukan aturan terdahulu.")
_NO_SCENARIO = Text("{id} is not a scenario that has `judges`.", "{id} bukan skenario yang mempunyai `judges`.")
_NEEDS = Text("This scenario needs `{key}`. Add it.", "Skenario ini memerlukan `{key}`. Lengkapilah.")
_NOT_FOR_THIS_KIND = Text(
    "This kind of scenario takes no `{key}`. Remove it.", "Skenario semacam ini tidak memakai `{key}`. Hapuslah."
)
_NOT_A_SUFFIX = Text(
    "With a `label` the id becomes a suffix, so write it in small letters only.",
    "Dengan `label`, id menjadi akhiran, sehingga harus ditulis dengan huruf kecil saja.",
)
_NAMES_NOTHING = Text("It names no value of the design.", "Tidak ada nilai rancangan yang disebut.")
_NO_LIMIT = Text("It names `limit`, but the rule has none. Add it.", "`limit` disebut tetapi tidak diisi. Lengkapilah.")
_UNKNOWN = Text("`{name}` is not a known value.", "`{name}` bukan nilai yang dikenal.")
_WRONG_LEVEL = Text(
    "`{name}` is not known at this rule's `level`. Change the level.",
    "`{name}` tidak tersedia pada `level` aturan ini. Ubah tingkatnya.",
)
_WRONG_KIND = {
    "number": Text("`{name}` is a number. Compare it with one.", "`{name}` adalah angka. Bandingkan dengan angka."),
    "text": Text("`{name}` is a word. Write `{name} in ['…']`.", "`{name}` adalah kata. Tulis `{name} in ['…']`."),
    "flag": Text(
        "`{name}` is true or false. Write it alone.", "`{name}` bernilai benar atau salah. Tulis namanya saja."
    ),
}
_ONE_OF = Text("`{name}` is one of: {all}.", "`{name}` adalah salah satu dari: {all}.")
_NOT_A_TABLE = Text(
    "Give a number, or a table such as {by: road_class, I: 20, II: 25}.",
    "Isikan angka, atau tabel seperti {by: road_class, I: 20, II: 25}.",
)


def first_versions(rule_sets: Sequence[RuleSet]) -> dict[str, Rule]:
    """Return each rule by its id, as the first of those sets to state it does."""
    return {rule.id: rule for rule_set in reversed(rule_sets) for rule in rule_set.rules}


def overreach(rule_set: RuleSet, earlier: Sequence[RuleSet]) -> Faults:
    """Yield what an added set may not do, since it could loosen a check."""
    for key in ("parameters", "caveats", "tolerances", "bands"):
        if getattr(rule_set, key):
            yield (key,), _ONLY_RULES
    known = [name for earlier_set in earlier for name in earlier_set.requirements]
    for name in rule_set.requirements.keys() - known:
        yield ("requirements", name), _UNKNOWN_REQUIREMENT + nearest(name, known)
    if not (rule_set.rules or rule_set.requirements or rule_set.all_scenarios):
        yield ("rules",), _EMPTY


def faults_in(rule_set: RuleSet, vocabulary: Vocabulary, others: Sequence[RuleSet]) -> Faults:
    """Yield each fault of a set with its location. It may refer to the rules and scenarios of the others."""
    for name, requirement in rule_set.requirements.items():
        yield from _table_faults(("requirements", name, "value"), requirement.value, vocabulary, by_project=True)

    scenario_ids = {scenario.id for other in others for scenario in other.scenarios if not scenario.is_unusual_input}
    for index, scenario in enumerate(rule_set.scenarios):
        if scenario.id in scenario_ids:
            yield ("scenarios", index, "id"), _USED_TWICE
        if not scenario.is_unusual_input:
            scenario_ids.add(scenario.id)
        yield from _form_faults(("scenarios", index), scenario)
        yield from _readable(("scenarios", index), _scenario_faults(scenario, vocabulary))
    for index, usual in enumerate(rule_set.ranges):
        yield from _readable(("ranges", index), _scenario_faults(usual.as_scenario(), vocabulary))

    earlier, seen = first_versions(others), dict[str, Rule]()
    for index, rule in enumerate(rule_set.rules):
        at = ("rules", index)
        if rule.id in seen:
            yield (*at, "id"), _USED_TWICE
        if rule.id in earlier and (rule.level, rule.topic) != (earlier[rule.id].level, earlier[rule.id].topic):
            yield (*at, "topic"), _KEEPS_TOPIC
        if rule.scenario and rule.scenario not in scenario_ids:
            yield (
                (*at, "scenario"),
                _NO_SCENARIO.format(id=quoted(rule.scenario)) + nearest(rule.scenario, scenario_ids),
            )
        yield from _rule_faults(at, rule, vocabulary, earlier | seen)
        seen[rule.id] = rule


def _readable(at: Location, messages: Iterable[Text]) -> Faults:
    """Yield those messages at one location, or why the formula that they are about cannot be read."""
    try:
        for message in messages:
            yield at, message
    except UnreadableError as error:
        yield at, error.message


def _form_faults(at: Location, scenario: Scenario) -> Faults:
    """Each kind of scenario needs the words with which a check reports it."""
    needed: tuple[str, ...] = ()
    refused: tuple[str, ...] = ("each", "reason")
    if scenario.is_unusual_input:
        needed, refused = ("when", "reason", "settled_by"), ("message", "label", "reports")
    elif scenario.otherwise == "fail" or scenario.reports:
        needed = ("label",)
    if scenario.otherwise == "review" and scenario.judges:
        needed += ("message",)
    for key in needed:
        if not getattr(scenario, key):
            yield (*at, key), _NEEDS.format(key=key)
    for key in refused:
        if getattr(scenario, key):
            yield (*at, key), _NOT_FOR_THIS_KIND.format(key=key)
    if scenario.label and not re.fullmatch("[a-z]+", scenario.id):
        yield (*at, "id"), _NOT_A_SUFFIX


def _scenario_faults(scenario: Scenario, vocabulary: Vocabulary) -> Iterator[Text]:
    def lookup(name: str) -> Word | None:
        """Within a layer, `cv` is that layer's."""
        if scenario.each:
            return vocabulary.lookup(name) or vocabulary.lookup(f"{name}.1")
        return vocabulary.lookup(name)

    for condition in scenario.when:
        yield from _condition_faults(condition, lookup, vocabulary.names)
    yield from _setting_faults(scenario.set, lookup, vocabulary.names)
    for name in (*(scenario.judges or ()), *scenario.reports):
        if name not in vocabulary.names and name not in vocabulary.groups:
            yield _unknown(name, vocabulary.names)


def _setting_faults(settings: Mapping[str, object], lookup: Lookups, names: Collection[str]) -> Iterator[Text]:
    terms = [parse_term(setting) for setting in settings.values() if isinstance(setting, str)]
    for name in (*settings, *(name for term in terms for name in names_in(term))):
        if lookup(name) is None:
            yield _unknown(name, names)


def _rule_faults(at: Location, rule: Rule, vocabulary: Vocabulary, earlier: Mapping[str, Rule]) -> Faults:
    if not (rule.require or rule.repeats):
        yield (*at, "require"), _NO_REQUIREMENT
    for other in rule.repeats:
        if other not in earlier or earlier[other].repeats:
            yield (*at, "repeats"), _NOT_EARLIER.format(id=quoted(other))
    yield from _readable((*at, "instead"), _setting_faults(rule.instead, vocabulary.lookup, vocabulary.names))
    if rule.limit is not None:
        yield from _table_faults((*at, "limit"), rule.limit, vocabulary)
    conditions = {(*at, "when"): rule.when, (*at, "require"): rule.require}
    if rule.guards:
        conditions[*at, "guards", "when"] = rule.guards.when
    if rule.wants:
        conditions[*at, "wants", "when"] = rule.wants.when
    for index, override in enumerate(rule.exceptions):
        conditions[*at, "exceptions", index, "when"] = override.when
    for location, condition in conditions.items():
        if condition:
            yield from _readable(location, _condition_faults(condition, vocabulary.lookup, vocabulary.names, rule))


def _condition_faults(text: str, lookup: Lookups, names: Collection[str], rule: Rule | None = None) -> Iterator[Text]:
    condition = parse(text)
    if not set(names_of(condition)) - {"limit"}:
        yield _NAMES_NOTHING
    for test in tests_of(condition):
        for name in test.names():
            word = lookup(name)
            if name == "limit" and test.right:
                if rule is None or rule.limit is None:
                    yield _NO_LIMIT
            elif word is None:
                yield _unknown(name, names)
            elif word.kind != _kind_wanted(test) and test.sign != "missing":
                yield _WRONG_KIND[word.kind].format(name=name)
            elif not _is_known_at_level(word, rule):
                yield _WRONG_LEVEL.format(name=name)
            elif word.choices and not set(test.words) <= set(word.choices):
                yield _ONE_OF.format(name=name, all=", ".join(word.choices))


def _kind_wanted(test: Test) -> str:
    if test.right:
        return "number"
    if test.words:
        return "text"
    return "flag"


def _is_known_at_level(word: Word, rule: Rule | None) -> bool:
    if rule and rule.level == "project":
        return word.in_project
    return word.group != "project"


def _unknown(name: str, names: Collection[str]) -> Text:
    return _UNKNOWN.format(name=name) + nearest(name, names)


def _table_faults(at: Location, table: Lookup | object, vocabulary: Vocabulary, by_project: bool = False) -> Faults:
    """A requirement feeds formulas before any section is read, so its table may go only `by_project` choices."""
    if isinstance(table, float) and abs(table) < 1e100:
        return
    if not isinstance(table, dict) or len(table) < 2 or len(at) >= _DEEPEST_TABLE:
        yield at, _NOT_A_TABLE
        return
    word = vocabulary.lookup(str(table.get("by")))
    if word is None or not word.choices or (by_project and not word.in_project):
        yield at, _NOT_A_TABLE
        return
    for choice in table.keys() - {"by"}:
        if choice in word.choices:
            yield from _table_faults((*at, choice), table[choice], vocabulary, by_project)
        else:
            yield (*at, choice), _ONE_OF.format(name=table["by"], all=", ".join(word.choices))
