"""What all commands share: exit codes, messages, and files written whole or not at all."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Language, Text, quoted

UNUSABLE, FAULT = 2, 70
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3, "review": 3}


def complain(message: Text, language: Language) -> None:
    print(message[language], file=sys.stderr)


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=1))


def report_problems(error: InputError, arguments: Namespace) -> None:
    if getattr(arguments, "format", None) == "json":
        print_json({"errors": [problem.as_json(arguments.lang) for problem in error.problems]})
    else:
        complain(Text("The input cannot be used:", "Masukan tidak dapat dipakai:"), arguments.lang)
        print(*(f"  {line}" for line in error.describe(arguments.lang).split("\n")), sep="\n", file=sys.stderr)


def require_writable(
    targets: Iterable[Path], suffixes: Collection[str], inputs: Iterable[Path] = (), replace: bool = True
) -> None:
    """Before any work, so that a slip in a name does not cost a long check or an input file."""
    read = {path.resolve() for path in inputs}
    if problems := [
        Problem("", message.format(name=quoted(target), all=", ".join(suffixes)))
        for target in targets
        for message in _unwritable(target, suffixes, read, replace)
    ]:
        raise InputError(problems)


def _unwritable(target: Path, suffixes: Collection[str], inputs: set[Path], replace: bool) -> Iterator[Text]:
    if target.suffix.lower() not in suffixes:
        yield Text("{name} must end in one of: {all}.", "{name} harus berakhiran salah satu dari: {all}.")
    elif target.resolve() in inputs:
        yield Text(
            "{name} is an input. Give the output another name.",
            "{name} adalah berkas masukan. Beri nama lain untuk keluaran.",
        )
    elif target.is_dir() or not target.parent.is_dir():
        yield Text(
            "{name} is not a file in a folder that exists. Make the folder first.",
            "{name} bukan berkas dalam folder yang ada. Buat foldernya dahulu.",
        )
    elif target.exists() and not replace:
        yield Text(
            "{name} exists. Give another name, or --force.", "{name} sudah ada. Beri nama lain, atau tambahkan --force."
        )


def save(target: Path, content: bytes, language: Language) -> None:
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        partial.write_bytes(content)
        partial.replace(target)
    except OSError as error:
        message = Text(
            "{name} cannot be written ({why}). Close it if it is open, and check the folder and the disk.",
            "{name} tidak dapat ditulis ({why}). Tutup bila sedang dibuka, lalu periksa folder dan ruang penyimpanan.",
        )
        raise InputError.of(message.format(name=quoted(target), why=error.strerror)) from None
    finally:
        partial.unlink(missing_ok=True)
    complain(Text("Written: {name}", "Ditulis: {name}").format(name=target), language)
