"""This step shows what was understood of each file, as a table beside a picture, and takes the user's corrections.

The page keeps the chosen files in its form, and sends them again with each correction, so nothing is stored meanwhile.
"""

import json
import re
from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from kokoh.intake.account import Accounts, key_of
from kokoh.intake.mapping import MAPPING_FILE, Answer, FileMapping
from kokoh.schemas.file_account import UNREAD, AccountEntry, FileAccount, Witness
from kokoh.schemas.problems import Problem
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Text
from kokoh.service.refusals import RefusedError
from kokoh.service.web.visitors import Form

_MOST_CORRECTABLE = 1_500
"""Each such row has two fields, and a form may have only a few thousand."""
_MOST_PICTURES = 2
_COLUMN_LETTERS = re.compile(r"(^|!)([A-Z]{1,2}|\d+)$")
_KINDS = {
    "worksheet": Text("worksheet", "lembar kerja"),
    "column": Text("column", "kolom"),
    "row": Text("row", "baris"),
    "group": Text("group", "grup"),
    "layer": Text("layer", "layer"),
    "remark": Text("remark", "keterangan"),
    "note": Text("note", "catatan"),
    "setting": Text("whole file", "seluruh berkas"),
    "object": Text("object", "objek"),
}


class Picture(NamedTuple):
    """A picture shows something that was read from a file."""

    caption: str
    figure: Markup


class _Shown(NamedTuple):
    """The page carries this for each row that can be corrected, so that only a change becomes an answer."""

    files: list[str]
    key: str
    read_as: str
    unit: str


@dataclass(frozen=True)
class PartRow:
    """A row of the table is one part of a file. If it can be corrected, its fields have this number."""

    entry: AccountEntry
    number: int | None

    @property
    def kind(self) -> Text:
        """Return the kind of part in words."""
        return _KINDS[self.entry.kind]

    @property
    def name(self) -> Text:
        """Return the part's name. A setting's is Kokoh's own word, and any other is the user's text."""
        if self.entry.kind == "setting":
            return role_name(self.entry.name)
        return Text(self.entry.name, self.entry.name)

    @property
    def role(self) -> Text:
        """Return what the part is read as, in words."""
        return role_name(self.entry.read_as or UNREAD)

    @property
    def value(self) -> str:
        """Return what the row's field starts with. A question starts with nothing chosen."""
        if self.entry.is_asked:
            return ""
        return self.entry.read_as or (UNREAD if self.entry.kind != "setting" else "")

    @property
    def options(self) -> list[tuple[str, Text]]:
        """Return the roles to choose from, each with its name."""
        roles = list(self.entry.choices)
        if roles and self.entry.kind != "setting":
            roles.insert(0, UNREAD)
        return [(role, role_name(role)) for role in roles]


@dataclass(frozen=True)
class UnderstoodFiles:
    """These files were read alike, so they share one table, and a correction holds for them all."""

    files: list[str]
    rows: list[PartRow]
    witnesses: tuple[Witness, ...]
    pictures: list[Picture]
    is_refused: bool


@dataclass(frozen=True)
class Understanding:
    """This is what the step shows, and what its form carries to the next request."""

    groups: list[UnderstoodFiles]
    shown_json: str
    mapping: FileMapping
    problems: list[Problem]

    @property
    def mapping_text(self) -> str:
        """Return the answers so far as YAML, which is empty if there are none."""
        if not self.mapping.answers:
            return ""
        return self.mapping.written().decode()

    @property
    def mapping_address(self) -> str:
        """Return an address from which the browser can save the mapping."""
        return f"data:application/yaml;base64,{b64encode(self.mapping.written()).decode()}"


def understanding(
    accounts: Accounts, pictures: Mapping[str, Sequence[Picture]], problems: Iterable[Problem] = ()
) -> Understanding:
    """Return the step for these accounts, with the files that were refused first. `pictures` are by file."""
    problems = list(problems)
    refused_files = {problem.file for problem in problems}
    alike: dict[object, list[FileAccount]] = {}
    for account in sorted(accounts.finished(), key=lambda account: account.file not in refused_files):
        alike.setdefault((account.file in refused_files, _likeness(account)), []).append(account)
    shown: list[_Shown] = []
    groups = []
    for group in alike.values():
        files = [account.file for account in group]
        rows = []
        for key, entry in _distinct_parts(group[0]).items():
            is_correctable = bool(entry.choices) or entry.kind == "setting" or (entry.has_unit and bool(entry.read_as))
            row = PartRow(entry, len(shown) if is_correctable and len(shown) < _MOST_CORRECTABLE else None)
            if row.number is not None:
                shown.append(_Shown(files, key, row.value, entry.unit))
            rows.append(row)
        group_pictures = [picture for file in files for picture in pictures.get(file, ())][:_MOST_PICTURES]
        groups.append(UnderstoodFiles(files, rows, group[0].witnesses, group_pictures, files[0] in refused_files))
    return Understanding(groups, json.dumps(shown), accounts.mapping, problems)


def _likeness(account: FileAccount) -> tuple[object, ...]:
    """Return what files that were read alike have in common. Their figures and their facts differ."""
    entries = [entry for entry in account.entries if entry.choices or entry.kind != "note"]
    return tuple((entry.kind, key_of(entry), entry.read_as, entry.unit, entry.is_asked) for entry in entries)


def _distinct_parts(account: FileAccount) -> dict[str, AccountEntry]:
    """Return the entries by the key that answers for them. A part that every worksheet reads alike stands once."""
    by_name: dict[str, list[AccountEntry]] = {}
    for entry in account.entries:
        by_name.setdefault(entry.name, []).append(entry)
    parts = {}
    for name, entries in by_name.items():
        readings = {(entry.kind, entry.read_as, entry.unit) for entry in entries}
        worksheets = {_COLUMN_LETTERS.sub("", entry.place) for entry in entries}
        if len(readings) == 1 and len(worksheets) == len(entries):
            parts[name] = max(entries, key=lambda entry: entry.is_asked)
        else:
            parts |= {key_of(entry): entry for entry in entries}
    return parts


def mapping_in(form: Form) -> FileMapping:
    """Return the mapping that came as a file, with the earlier answers and the corrections in the form over it."""
    mapping = FileMapping()
    for upload in form.files:
        if upload.name == MAPPING_FILE:
            mapping = mapping.updated(FileMapping.read(upload.content))
    if form["action"] == "forget":
        return mapping
    if form["answers"].strip():
        mapping = mapping.updated(FileMapping.read(form["answers"].encode(errors="replace")))
    for number, shown in enumerate(_shown_in(form)):
        for file in shown.files:
            earlier = mapping.answers.get(file, {}).get(shown.key, Answer())
            answer = _corrected(earlier, shown, form, number)
            if answer != earlier:
                mapping = mapping.updated(FileMapping({file: {shown.key: answer}}))
    answers = {
        file: {key: answer for key, answer in parts.items() if any(answer)} for file, parts in mapping.answers.items()
    }
    return FileMapping({file: parts for file, parts in answers.items() if parts})


def _corrected(earlier: Answer, shown: _Shown, form: Form, number: int) -> Answer:
    read_as = form.fields.get(f"role.{number}", shown.read_as).strip()
    unit = form.fields.get(f"unit.{number}", shown.unit).strip()
    answer = earlier
    if read_as != shown.read_as:
        answer = answer._replace(read_as=read_as)
    if unit != shown.unit:
        answer = answer._replace(unit=unit)
    return answer


def _shown_in(form: Form) -> list[_Shown]:
    try:
        rows = json.loads(form["shown"] or "[]")[:_MOST_CORRECTABLE]
        return [_Shown([*map(str, files)], str(key), str(role), str(unit)) for files, key, role, unit in rows]
    except (ValueError, TypeError, KeyError, RecursionError):
        raise RefusedError(
            422, "This form is damaged. Load the page again.", "Formulir ini rusak. Muat ulang halamannya."
        ) from None


def mapping_upload(mapping: FileMapping) -> dict[str, bytes]:
    """Return the file that keeps the answers beside a submission, if there are any."""
    if not mapping.answers:
        return {}
    return {MAPPING_FILE: mapping.written()}
