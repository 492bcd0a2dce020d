"""This module words the account of a file for the command line."""

from collections.abc import Iterable
from typing import Any

from kokoh.schemas.file_account import AccountEntry, FileAccount
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Language, Text, quoted

_MOST_LISTED = 12
_UNLISTED = ("table", "details", "labels")
"""Parts in these roles hold no figure of their own, so only the JSON lists them."""
_READ = Text("read", "dibaca")
_NOT_READ = Text("not read", "tidak dibaca")
_HELD = Text("cross-checked", "diperiksa silang")


def accounts_json(accounts: Iterable[FileAccount], language: Language) -> list[dict[str, Any]]:
    """Return the accounts as JSON data, with their words in one language."""
    return [_in_language(account.model_dump(mode="json"), language) for account in accounts]


def _in_language(data: dict[str, Any], language: Language) -> dict[str, Any]:
    for entry in data["entries"]:
        if entry["why"]:
            entry["why"] = entry["why"][language]
    for witness in data["witnesses"]:
        witness["subject"] = witness["subject"][language]
    return data


def accounts_text(accounts: Iterable[FileAccount], language: Language) -> str:
    """Return a few lines for each file. Files that were read alike share their lines."""
    files_by_lines: dict[tuple[str, ...], list[str]] = {}
    for account in accounts:
        lines = _lines_of(account, language)
        if lines:
            files_by_lines.setdefault(lines, []).append(account.file)
    return "\n".join("\n".join([_listed(files), *lines]) for lines, files in files_by_lines.items())


def _lines_of(account: FileAccount, language: Language) -> tuple[str, ...]:
    lists = {
        _READ: [_as_read(entry, language) for entry in account.entries if entry.read_as not in (None, *_UNLISTED)],
        _NOT_READ: [quoted(entry.name) for entry in account.entries if not entry.read_as and entry.kind != "setting"],
        _HELD: [witness.subject[language] for witness in account.witnesses],
    }
    return tuple(f"  {title[language]}: {_listed(items)}" for title, items in lists.items() if items)


def _as_read(entry: AccountEntry, language: Language) -> str:
    role = role_name(entry.read_as or "")[language]
    if entry.unit:
        role = f"{role} [{entry.unit}]"
    if entry.kind == "setting":
        return f"{role_name(entry.name)[language]} = {role}"
    if entry.kind == "note" and entry.read_as != "scale_note":
        return role
    return f"{quoted(entry.name)} → {role}"


def _listed(items: list[str]) -> str:
    distinct = list(dict.fromkeys(items))
    first_few = "; ".join(distinct[:_MOST_LISTED])
    if len(distinct) > _MOST_LISTED:
        return f"{first_few}; … ({len(distinct)})"
    return first_few
