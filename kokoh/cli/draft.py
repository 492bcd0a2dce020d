"""`kokoh draft`."""

from argparse import Namespace
from pathlib import Path

from kokoh.cli.output import print_json, require_writable, save
from kokoh.draft.road import drafted
from kokoh.intake.reading import read_document
from kokoh.intake.sections.surveyed import Told
from kokoh.intake.source import Source, read_bytes
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import SUFFIXES, TO_DECIDE, written
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_SAME_NAME = Text(
    "Two logs are both called {name}. Rename one.", "Ada dua log bernama {name}. Ganti nama salah satunya."
)


def draft(arguments: Namespace) -> int:
    target, language, given = arguments.output, arguments.lang, [*arguments.sections, *arguments.site]
    require_writable([target], SUFFIXES, [*given, *filter(None, [arguments.like])], arguments.force)
    like = valid_submission(read_document(Source.at(arguments.like))) if arguments.like else None
    told = Told({name: role for role, name in arguments.layer}, arguments.unit, arguments.exaggeration, arguments.datum)
    site, copies = _within_reach(arguments.site, target)
    found = drafted([(path.name, read_bytes(path)) for path in arguments.sections], site, like, told, language)
    content = written(found.data, target.suffix.lower(), language, notes=found.decisions)
    for path, log in copies.items():
        path.parent.mkdir(exist_ok=True)
        save(path, log, language)
    save(target, content, language)
    warnings, decisions = ([text[language] for text in texts] for texts in (found.warnings, found.decisions))
    if arguments.format == "json":
        print_json({"sections": len(found.data["sections"]), "warnings": warnings, "decisions": decisions})
    else:
        print(
            Text("{n} sections drafted.", "Draf {n} penampang selesai.").format(n=len(found.data["sections"]))[language]
        )
        print(
            *(f"! {text}" for text in warnings),
            f"\n{TO_DECIDE[language]}:",
            *(f"  • {text}" for text in decisions),
            sep="\n",
        )
    return 0


def _within_reach(logs: list[Path], target: Path) -> tuple[list[tuple[str, bytes]], dict[Path, bytes]]:
    """A submission may name only files in its own folder, so any other log is copied there."""
    folder, named, copies = target.resolve().parent, dict[str, bytes](), dict[Path, bytes]()
    for path in dict.fromkeys(path.resolve() for path in logs):
        content, place = (
            read_bytes(path),
            path if path.is_relative_to(folder) else folder / f"{target.stem}-logs" / path.name,
        )
        if place in copies:
            raise InputError.of(_SAME_NAME.format(name=quoted(path.name)))
        copies |= {} if place == path else {place: content}
        named[place.relative_to(folder).as_posix()] = content
    return list(named.items()), copies
