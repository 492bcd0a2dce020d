"""This module carries out `kokoh rules`."""

from argparse import Namespace
from collections.abc import Iterator

from kokoh.cli.check import rule_files
from kokoh.cli.output import print_json
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.reports.wording import STATUSES, Wording
from kokoh.rules.registry import RuleRegistry
from kokoh.schemas.problems import InputError
from kokoh.schemas.rule import Band, Rule
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.words import word_for


def rules(arguments: Namespace) -> int:
    """Print all rules, one rule in full, or the values that rules may name."""
    registry = registry_with(rule_files(arguments.rules))
    wording = Wording(arguments.lang)
    rule_id = arguments.id
    if rule_id and rule_id not in registry.rules:
        message = Text("There is no rule {id}.", "Tidak ada aturan {id}.").format(id=quoted(rule_id))
        raise InputError.of(message + nearest(rule_id, registry.rules))
    if arguments.values:
        _print_values(registry, arguments.format, wording)
    elif arguments.format == "json":
        print_json(registry.listing(rule_id).model_dump(mode="json"))
    elif rule_id:
        print("\n".join(_in_full(registry, rule_id, wording)))
    else:
        print("\n".join(_overview(registry, wording)))
    return 0


def _print_values(registry: RuleRegistry, output_format: str, wording: Wording) -> None:
    values = {}
    for value_id, name in catalogue_of(registry).names.items():
        # A value that needs an index, such as a layer's, is listed with the first.
        listed_id = value_id if name.bare else f"{value_id}.1"
        values[listed_id] = {"name": name.name[wording.language], "unit": wording.unit(name.unit)}
    if output_format == "json":
        print_json(values)
        return
    for value_id, value in values.items():
        print(f"{value_id:<32}{value['unit']:<11}{value['name']}")


def _overview(registry: RuleRegistry, wording: Wording) -> Iterator[str]:
    for loaded in registry.sets:
        yield f"\n{loaded.rule_set.title[wording.language]}"
        for rule in loaded.rule_set.rules:
            yield f"  {rule.id:<28} {rule.title[wording.language]} ({wording.source(rule.clause)})"
        for band in loaded.rule_set.bands:
            yield from _edges(band, wording)
        for scenario in loaded.rule_set.all_scenarios:
            if scenario.when:
                yield f"  {scenario.id:<28} {'; '.join(scenario.when)}"
    yield f"\n{wording.pick('Clauses that have no rule', 'Ketentuan yang tidak diperiksa')}"
    for clause in registry.listing().unchecked:
        yield f"  {wording.source(clause.clause)}: {clause.subject[wording.language]}."
        yield f"      {clause.reason[wording.language]}"


def _edges(band: Band, wording: Wording) -> Iterator[str]:
    for sign, edges in (("<=", band.most), (">=", band.least)):
        for edge in edges:
            where = "; ".join(filter(None, [", ".join(edge.soils), *band.when, edge.when]))
            yield f"  {band.id:<28} {sign} {edge.at} [{where or '…'}] ({wording.source(edge.source)})"


def _in_full(registry: RuleRegistry, rule_id: str, wording: Wording) -> Iterator[str]:
    for rule in registry.applied(rule_id):
        yield f"{rule.id}: {rule.title[wording.language]}"
        yield from (f"  {name + ':':<18}{text}" for name, text in _facts(registry, rule, wording) if text)


def _facts(registry: RuleRegistry, rule: Rule, wording: Wording) -> Iterator[tuple[str, str | None]]:
    basis = wording.basis(rule.basis, registry.is_added(rule))
    yield wording.pick("Clause", "Acuan"), f"{wording.source(rule.clause)} ({basis})"
    yield wording.pick("Topic", "Topik"), word_for(rule.topic)[wording.language]
    yield wording.pick("Applies when", "Berlaku bila"), rule.when
    yield wording.pick("Requires", "Syarat"), rule.require
    yield wording.pick("Repeats", "Mengulang"), ", ".join(rule.repeats)
    for name, rows in registry.limits_of(rule).items():
        yield name, wording.limits(rows)
    yield wording.pick("Otherwise", "Jika tidak"), STATUSES[rule.otherwise][wording.language]
    for override in rule.exceptions:
        status = STATUSES[override.status][wording.language]
        yield wording.pick("Except when", "Kecuali bila"), f"{override.when} → {status}"
