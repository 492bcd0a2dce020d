"""This module carries out `kokoh import`."""

import sys
from argparse import Namespace

from kokoh.cli.accounts import accounts_for
from kokoh.cli.draft import print_draft
from kokoh.cli.output import complain, require_writable, save
from kokoh.draft.imported.importing import PASTED, imported
from kokoh.intake.reading import read_document
from kokoh.intake.source import Source, read_bytes
from kokoh.intake.validation import valid_submission
from kokoh.intake.writing import SUFFIXES, written
from kokoh.schemas import limits
from kokoh.schemas.text import Text

_PASTE_NOW = Text(
    "Paste the table, and end with Ctrl+D (on Windows, Ctrl+Z and Enter).",
    "Tempelkan tabelnya, lalu akhiri dengan Ctrl+D (di Windows, Ctrl+Z lalu Enter).",
)


def import_file(arguments: Namespace) -> int:
    """Write the submission that a model or a table of parameters makes, and print what is left to decide."""
    target = arguments.output
    language = arguments.lang
    inputs = [path for path in (arguments.file, arguments.like) if path]
    require_writable([target], SUFFIXES, inputs, replace=arguments.force)
    like = None
    if arguments.like:
        like = valid_submission(read_document(Source.at(arguments.like)))
    accounts = accounts_for(arguments)
    name, content = _file_or_paste(arguments)
    draft = imported(name, content, accounts, language, like, arguments.fill)
    save(target, written(draft.data, target.suffix.lower(), language, notes=draft.decisions), language)
    print_draft(draft, accounts.finished(), arguments)
    return 0


def _file_or_paste(arguments: Namespace) -> tuple[str, bytes]:
    if str(arguments.file) != "-":
        return arguments.file.name, read_bytes(arguments.file)
    if sys.stdin.isatty():
        complain(_PASTE_NOW, arguments.lang)
    return PASTED, sys.stdin.buffer.read(limits.FILE_BYTES + 1)
