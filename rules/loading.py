"""Reads rule sets, and refuses one that is broken before anything is judged by it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from string import Template
from typing import Any

from pydantic import ValidationError

from kokoh.intake.decoding import decoded
from kokoh.intake.document import Document
from kokoh.intake.validation import explained, refusal
from kokoh.intake.yaml_reader import read_yaml
from kokoh.rules.faults import faults_in, first_versions, overreach
from kokoh.rules.vocabulary import VocabularyFor
from kokoh.schemas.problems import InputError, Problem, path_of
from kokoh.schemas.result import RuleSetVersion
from kokoh.schemas.rule import Override, Range, Rule, RuleSet, Scenario

BUILT_IN = tuple(
    Path(__file__).with_name(f"{name}.yaml") for name in ("sni", "ptt", "bm", "project", "bands", "ranges")
)

_KEYS = tuple(key for model in (RuleSet, Rule, Override, Scenario, Range) for key in model.model_fields)
_TEXT_KEYS = ("clause", "edition", "id", "en")
_FORMULA_KEYS = ("when", "require", "set", "cautious", "at")


class _WithParameters(Template):
    """Finds `$name` and `$name.part` in a condition."""

    idpattern = r"[a-z_][a-z0-9_]*(?:\.[a-z_][a-z0-9_]*)*"


@dataclass(frozen=True)
class Loaded:
    """A rule set, with what a report says of where it came from."""

    rule_set: RuleSet
    version: RuleSetVersion


def load_built_in() -> list[Loaded]:
    """Read the built-in sets, which share their parameters. A test holds them to the checks that an added set gets."""
    texts = [path.read_text(encoding="utf-8") for path in BUILT_IN]
    documents = [read_yaml(text) for text in texts]
    contents = [_plain(document.data) for document in documents]
    parameters = {name: item["value"] for data in contents for name, item in data.get("parameters", {}).items()}
    sets = []
    for text, document, data in zip(texts, documents, contents, strict=True):
        rule_set = _validated(document, data, parameters)
        sets.append(Loaded(rule_set, _version(rule_set, text, file=None)))
    return sets


def load_added(name: str, content: bytes, vocabulary_for: VocabularyFor, earlier: list[Loaded]) -> Loaded:
    """Read an authority's set. It need give only what changes in a rule of an earlier set."""
    try:
        text = decoded(content)
        document = read_yaml(text)
        if isinstance(document.data, list):
            document.places |= {("rules", *at): place for at, place in document.places.items()}
        earlier_sets = [loaded.rule_set for loaded in earlier]
        parameters = {key: item.value for each_set in earlier_sets for key, item in each_set.parameters.items()}
        rule_set = _validated(document, _completed(name, _plain(document.data), earlier_sets), parameters)
        scenarios = [scenario for each_set in (*earlier_sets, rule_set) for scenario in each_set.scenarios]
        faults = [*faults_in(rule_set, vocabulary_for(scenarios), earlier_sets), *overreach(rule_set, earlier_sets)]
        if faults or document.problems:
            raise refusal(document, (Problem(path_of(at), message) for at, message in faults))
    except InputError as error:
        located = (Problem(problem.path, problem.message, problem.line, file=name) for problem in error.problems)
        raise InputError(located) from None
    return Loaded(rule_set, _version(rule_set, text, file=name))


def _validated(document: Document, data: Any, inherited: dict[str, Any]) -> RuleSet:
    try:
        stated = RuleSet.model_validate(data).parameters
        parameters = inherited | {name: item.value for name, item in stated.items()}
        return RuleSet.model_validate(_with_parameters(data, dict(_numbers_in(parameters))))
    except ValidationError as error:
        keys = (*_KEYS, "en", "value")
        problems = (Problem(path_of(detail["loc"]), explained(detail, keys)) for detail in error.errors())
        raise refusal(document, problems) from None


def _version(rule_set: RuleSet, text: str, file: str | None) -> RuleSetVersion:
    digest = sha256(text.encode()).hexdigest()
    return RuleSetVersion(id=rule_set.id, title=rule_set.title, edition=rule_set.edition, sha256=digest, file=file)


def _plain(data: Any, key: str = "") -> Any:
    """Return numbers as plain floats, but a clause such as `5.10` as it was typed."""
    if isinstance(data, dict):
        return {name: _plain(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_plain(item) for item in data]
    if not isinstance(data, float):
        return data
    if key in _TEXT_KEYS:
        return str(data)
    return float(data)


def _numbers_in(parameters: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield each number among the parameters, by the name that a condition gives it."""
    for name, value in parameters.items():
        if isinstance(value, Mapping):
            yield from _numbers_in(value, f"{prefix}{name}.")
        elif isinstance(value, float):
            yield f"{prefix}{name}", f"{value:.12g}"


def _with_parameters(data: Any, numbers: Mapping[str, str], is_formula: bool = False) -> Any:
    """Write each `$name` of a formula as its number. An unknown name stays, and the formula is then refused."""
    if isinstance(data, dict):
        return {key: _with_parameters(item, numbers, is_formula or key in _FORMULA_KEYS) for key, item in data.items()}
    if isinstance(data, list):
        return [_with_parameters(item, numbers, is_formula) for item in data]
    if is_formula and isinstance(data, str):
        return _WithParameters(data).safe_substitute(numbers)
    return data


def _completed(name: str, data: Any, earlier: Sequence[RuleSet]) -> Any:
    """Fill in what an added set may leave out: its own heading, and what its rules inherit."""
    if isinstance(data, list):
        data = {"rules": data}
    if not isinstance(data, dict):
        return data
    whole: dict[str, Any] = {"id": Path(name).stem or name, "title": {"en": name, "id": name}, "edition": "-"} | data
    if isinstance(whole.get("rules"), list):
        rules = first_versions(earlier)
        whole["rules"] = [_inheriting(rule, rules) for rule in whole["rules"]]
    return whole


def _inheriting(rule: Any, earlier: Mapping[str, Rule]) -> Any:
    """A rule that tightens another must still cite its own clause."""
    if not (isinstance(rule, dict) and isinstance(rule.get("id"), str) and rule["id"] in earlier):
        return rule
    return earlier[rule["id"]].model_dump(exclude={"clause", "message"}) | rule
