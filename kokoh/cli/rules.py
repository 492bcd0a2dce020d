"""`kokoh rules`."""

from argparse import Namespace
from collections.abc import Iterator

from kokoh.cli.check import rule_files
from kokoh.cli.output import print_json
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.reports.wording import BASES, STATUSES, Wording
from kokoh.rules.registry import RuleRegistry
from kokoh.schemas.problems import InputError
from kokoh.schemas.rule import Rule
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.words import word_for


def rules(arguments: Namespace) -> int:
    book, w, key = registry_with(rule_files(arguments.rules)), Wording(arguments.lang), arguments.id
    if key and key not in book.rules:
        raise InputError.of(
            Text("There is no rule {id}.", "Tidak ada aturan {id}.").format(id=quoted(key)) + nearest(key, book.rules)
        )
    if arguments.values:
        values = {
            f"{key}.1" if not name.bare else key: {"name": name.name[w.language], "unit": w.unit(name.unit)}
            for key, name in catalogue_of(book).names.items()
        }
        if arguments.format == "json":
            print_json(values)
        else:
            print(*(f"{key:<32}{about['unit']:<11}{about['name']}" for key, about in values.items()), sep="\n")
    elif arguments.format == "json":
        print_json(book.listing(key).model_dump(mode="json"))
    else:
        print(*(_in_full(book, key, w) if key else _overview(book, w)), sep="\n")
    return 0


def _overview(book: RuleRegistry, w: Wording) -> Iterator[str]:
    for loaded in book.sets:
        yield f"\n{loaded.rule_set.title[w.language]}"
        yield from (
            f"  {rule.id:<28} {rule.title[w.language]} ({w.source(rule.clause)})" for rule in loaded.rule_set.rules
        )
        yield from (f"  {one.id:<28} {'; '.join(one.when)}" for one in loaded.rule_set.all_scenarios if one.when)
    yield f"\n{w.pick('Clauses that have no rule', 'Ketentuan yang tidak diperiksa')}"
    for clause in book.listing().unchecked:
        yield f"  {w.source(clause.clause)}: {clause.subject[w.language]}.\n      {clause.reason[w.language]}"


def _in_full(book: RuleRegistry, key: str, w: Wording) -> Iterator[str]:
    for _, rule in book.rules[key]:
        yield f"{rule.id}: {rule.title[w.language]}"
        yield from (f"  {name + ':':<18}{text}" for name, text in _facts(book, rule, w) if text)


def _facts(book: RuleRegistry, rule: Rule, w: Wording) -> Iterator[tuple[str, str | None]]:
    yield w.pick("Clause", "Acuan"), f"{w.source(rule.clause)} ({BASES[rule.basis][w.language]})"
    yield w.pick("Topic", "Topik"), word_for(rule.topic)[w.language]
    yield w.pick("Applies when", "Berlaku bila"), rule.when
    yield w.pick("Requires", "Syarat"), rule.require
    yield w.pick("Repeats", "Mengulang"), ", ".join(rule.repeats)
    for name, rows in book.limits_of(rule).items():
        yield name, w.limits(rows)
    yield w.pick("Otherwise", "Jika tidak"), STATUSES[rule.otherwise][w.language]
    for override in rule.exceptions:
        yield w.pick("Except when", "Kecuali bila"), f"{override.when} → {STATUSES[override.status][w.language]}"
