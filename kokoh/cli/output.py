"""All commands share these: exit codes, messages, and files that are written whole or not at all."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.text import Language, Text, quoted

UNUSABLE = 2
FAULT = 70
"""This is EX_SOFTWARE of sysexits.h, which no verdict can be mistaken for."""
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3, "review": 3}
_READ_ONLY = Text(
    "{name} is in a folder that cannot be written to. Give another folder.",
    "{name} berada dalam folder yang tidak dapat ditulisi. Pilih folder lain.",
)


def complain(message: Text, language: Language) -> None:
    """Print a message on standard error, so that standard output holds only the command's answer."""
    print(message[language], file=sys.stderr)


def print_json(data: object) -> None:
    """Print data as JSON on standard output."""
    print(json.dumps(data, ensure_ascii=False, indent=1))


def report_problems(error: InputError, arguments: Namespace) -> None:
    """Print all that is wrong with the input, as JSON if the command was asked for JSON.

    The JSON also holds the accounts of the files that were opened, which name the parts for a mapping.
    """
    if getattr(arguments, "format", None) == "json":
        refusal = {"errors": [problem.as_json(arguments.lang) for problem in error.problems]}
        if hasattr(arguments, "accounts") and arguments.accounts.finished():
            from kokoh.reports.account import accounts_json

            refusal["accounts"] = accounts_json(arguments.accounts.finished(), arguments.lang)
        print_json(refusal)
    else:
        complain(Text("The input cannot be used:", "Masukan tidak dapat dipakai:"), arguments.lang)
        for line in error.describe(arguments.lang).split("\n"):
            print(f"  {line}", file=sys.stderr)


def require_writable(
    targets: Iterable[Path], suffixes: Collection[str], inputs: Iterable[Path] = (), replace: bool = True
) -> None:
    """Raise an InputError unless every target can be written.

    Call it before any work, so that a slip in a name does not cost a long check or an input file.
    """
    input_paths = {path.resolve() for path in inputs}
    problems = []
    for target in targets:
        if reason := _why_unwritable(target, suffixes, input_paths, replace):
            problems.append(Problem("", reason.format(name=quoted(target), all=", ".join(suffixes))))
    if problems:
        raise InputError(problems)


def _why_unwritable(target: Path, suffixes: Collection[str], inputs: set[Path], replace: bool) -> Text | None:
    if target.suffix.lower() not in suffixes:
        return Text("{name} must end in one of: {all}.", "{name} harus berakhiran salah satu dari: {all}.")
    if target.resolve() in inputs:
        return Text(
            "{name} is an input. Give the output another name.",
            "{name} adalah berkas masukan. Beri nama lain untuk keluaran.",
        )
    if target.is_dir() or not target.parent.is_dir():
        return Text(
            "{name} is not a file in a folder that exists. Make the folder first.",
            "{name} bukan berkas dalam folder yang ada. Buat foldernya dahulu.",
        )
    if not os.access(target.parent, os.W_OK):
        return _READ_ONLY
    if target.exists() and not replace:
        return Text(
            "{name} exists. Give another name, or --force.", "{name} sudah ada. Beri nama lain, atau tambahkan --force."
        )
    return None


def make_folder(folder: Path) -> None:
    """Make a folder for output, unless it exists."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = Text(
            "The folder {name} cannot be made ({why}). Give another.",
            "Folder {name} tidak dapat dibuat ({why}). Pilih folder lain.",
        )
        raise InputError.of(message.format(name=quoted(folder), why=error.strerror)) from None


def save(target: Path, content: bytes, language: Language) -> None:
    """Write a file whole or not at all, and say that it is written."""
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
        # In a folder that is read-only, even this fails.
        with suppress(OSError):
            partial.unlink()
    complain(Text("Written: {name}", "Ditulis: {name}").format(name=target), language)
