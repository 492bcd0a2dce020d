"""Says what a change of the rule sets does to the limits that apply, and what in an added set does nothing."""

from typing import Literal, NamedTuple

from kokoh.rules.applied import applied_requirement, applied_versions
from kokoh.rules.loading import Loaded
from kokoh.rules.registry import RuleRegistry
from kokoh.schemas.rule import Requirement, Rule, Scenario


class Effect(NamedTuple):
    """One requirement, rule or scenario as it applies before and after. It has no version where it does not exist."""

    kind: Literal["requirement", "rule", "scenario"]
    id: str
    before: list[Requirement] | list[Rule] | list[Scenario]
    after: list[Requirement] | list[Rule] | list[Scenario]


def effects(before: RuleRegistry, after: RuleRegistry) -> list[Effect]:
    """Return all that applies otherwise under the second registry than under the first."""
    candidates = []
    for name, requirement in after.requirements.items():
        candidates.append(Effect("requirement", name, [before.requirements[name]], [requirement]))
    for rule_id in before.rules | after.rules:
        candidates.append(Effect("rule", rule_id, before.applied(rule_id), after.applied(rule_id)))
    for scenario_id in dict.fromkeys(scenario.id for scenario in (*before.scenarios, *after.scenarios)):
        old = [scenario for scenario in before.scenarios if scenario.id == scenario_id]
        new = [scenario for scenario in after.scenarios if scenario.id == scenario_id]
        candidates.append(Effect("scenario", scenario_id, old, new))
    return [effect for effect in candidates if effect.before != effect.after]


def without_effect(registry: RuleRegistry, loaded: Loaded) -> list[str]:
    """Return the ids of a set's requirements and rules that are nowhere stricter than those of the sets before it."""
    earlier = [other.rule_set for other in registry.sets[: registry.sets.index(loaded)]]
    vocabulary = registry.vocabulary
    ids = []
    for name, requirement in loaded.rule_set.requirements.items():
        stated = [rule_set.requirements[name] for rule_set in earlier if name in rule_set.requirements]
        if stated and applied_requirement([*stated, requirement], vocabulary) == applied_requirement(
            stated, vocabulary
        ):
            ids.append(name)
    for rule in loaded.rule_set.rules:
        versions = [version for rule_set in earlier for version in rule_set.rules if version.id == rule.id]
        if applied_versions([*versions, rule], vocabulary) == applied_versions(versions, vocabulary):
            ids.append(rule.id)
    return ids
