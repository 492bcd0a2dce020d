"""Every reader keeps an account of its file, and holds what the file says against a second witness.

A reader enters each part with the role that it seems to have, and goes on with the entry that comes back, in which
the user's answer has overruled it:

    with accounts.reading(name) as account:
        entries = [account.enter("column", title, guess(title), choices=ROLES) for title in titles]
        depth = account.only("depth", entries)
        account.hold(subject, Statement(written, ...), Statement(summed, ...), tolerance=0, cure=..., place=line)

The `Accounts` outlive a refusal, so that whoever asked can show what was understood beside the question.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from kokoh.intake.mapping import Answer, FileMapping
from kokoh.schemas import limits
from kokoh.schemas.file_account import UNREAD, AccountEntry, FileAccount, PartKind, Witness
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.role_names import role_name
from kokoh.schemas.text import Text, nearest, quoted

Place = int | str | None
"""A place is the number of a line, or the address of a cell."""

_MOST_ENTRIES = 20_000
_MOST_RIVALS_NAMED = 6

_TOO_MANY_PARTS = Text(
    "The file has more than {n} columns, layers and other parts. Split it.",
    "Berkas memuat lebih dari {n} kolom, layer, dan bagian lain. Bagilah berkasnya.",
).format(n=_MOST_ENTRIES)
_RIVALS = Text(
    "{names} could each be read as {role}. Say which: mark the others `unread` in the mapping, or rename them.",
    "{names} sama-sama dapat dibaca sebagai {role}. Tentukan satu: tandai yang lain `unread` dalam pemetaan, atau "
    "ganti judulnya.",
)
_NO_SUCH_ROLE = Text(
    "The mapping reads {name} as {typed}. Choose from: {choices}.",
    "Pemetaan membaca {name} sebagai {typed}. Pilih dari: {choices}.",
)
_FIXED = Text(
    "The mapping cannot change {name} in this way. Remove that answer.",
    "Pemetaan tidak dapat mengubah {name} seperti itu. Hapus jawaban tersebut.",
)
_NO_SUCH_PART = Text(
    "The mapping names {name}, which is not in this file.", "Pemetaan menyebut {name}, yang tidak ada dalam berkas ini."
)
_DISAGREEMENT = Text(
    "The file disagrees with itself: {first}, but {second}.", "Isi berkas tidak selaras: {first}, tetapi {second}."
)


class Statement(NamedTuple):
    """A statement is one of the two things that a file says of a subject."""

    value: float
    words: Text
    """The words show the statement to the user, with its figure: `N is written as 12`."""


def key_of(entry: AccountEntry) -> str:
    """Return the name by which a mapping tells this part from another of the same name."""
    if not entry.place:
        return entry.name
    return f"{entry.name} @ {entry.place}"


class Account:
    """This is the account of one file while it is being read, with the problems that refuse the file."""

    def __init__(self, file: str = "", answers: dict[str, Answer] | None = None) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self._answers = {_comparable(name): answer for name, answer in (answers or {}).items()}
        self._entries: dict[tuple[PartKind, str], AccountEntry] = {}
        self._witnesses: dict[Text, Witness] = {}

    def answer(self, name: str, place: str = "") -> Answer:
        """Return what the user has said of a part, which is an empty answer if they have said nothing."""
        if not self._answers:
            return Answer()
        return self._answers.get(_comparable(f"{name} @ {place}")) or self._answers.get(_comparable(name), Answer())

    def gives_role(self, role: str, place: str, text: str) -> bool:
        """Return whether the user gives this role to a part at this place whose name starts with this text."""
        start = _comparable(text)
        for key, answer in self._answers.items():
            name, _, answered_place = key.partition(" @ ")
            if answer.read_as == role and name.startswith(start) and answered_place in ("", _comparable(place)):
                return True
        return False

    def enter(
        self,
        kind: PartKind,
        name: str,
        read_as: str | None,
        *,
        unit: str | None = None,
        choices: Collection[str] = (),
        place: str = "",
        sample: str = "",
        why: Text | None = None,
    ) -> AccountEntry:
        """Enter a part as the reader understands it, and return the entry as the user's answer corrects it.

        `read_as` is None for a part that is not read. `unit` is empty where the file states none, and None for a part
        that cannot have one. A setting that has no `choices` takes any answer, which the reader must then parse.
        """
        entry = AccountEntry(
            kind=kind,
            name=name[: limits.TEXT_LENGTH],
            place=place,
            read_as=read_as,
            unit=unit or "",
            why=why,
            sample=sample,
            choices=tuple(choices),
            has_unit=unit is not None,
        )
        return self._keep(self._answered(entry))

    def amend(self, entry: AccountEntry, **changes: object) -> AccountEntry:
        """Change an entry that was made earlier, as when a column turns out to be unused, and return it."""
        return self._keep(entry.model_copy(update=changes))

    def current(self, entry: AccountEntry) -> AccountEntry:
        """Return an entry with all that has been amended since."""
        return self._entries[entry.kind, key_of(entry)]

    def only(self, role: str, entries: Sequence[AccountEntry], place: Place = None) -> AccountEntry | None:
        """Return the one entry that has this role, or None. Of several the user must choose, so that raises."""
        rivals = [entry for entry in entries if entry.read_as == role]
        chosen = [entry for entry in rivals if entry.is_answered and self.answer(entry.name, entry.place).read_as]
        if len(chosen) == 1:
            for rival in rivals:
                if rival is not chosen[0]:
                    self.amend(rival, read_as=None)
            return chosen[0]
        if len(rivals) > 1:
            raise self.rivalry(role, rivals, place)
        return next(iter(rivals), None)

    def rivalry(self, role: str, rivals: Sequence[AccountEntry], place: Place = None) -> InputError:
        """Return the question that several candidates for one role raise."""
        names = [quoted(entry.name) for entry in rivals]
        if len(set(names)) < len(names):
            names = [quoted(key_of(entry)) for entry in rivals]
        message = _RIVALS.format(names=", ".join(names[:_MOST_RIVALS_NAMED]), role=role_name(role))
        return self.question(rivals, message, place)

    def question(self, entries: Sequence[AccountEntry], message: Text, place: Place = None) -> InputError:
        """Mark these entries as ones that the user must answer for, and return the error that asks."""
        for entry in entries:
            self.amend(entry, is_asked=True)
        return InputError([self._problem(message, place)])

    def ask(self, entries: Sequence[AccountEntry], message: Text, place: Place = None) -> None:
        """Record a question as a problem, and let the reader go on, so that all its questions come at once."""
        self.question(entries, message, place)
        self.refuse(message, place)

    def hold(
        self, subject: Text, first: Statement, second: Statement, *, tolerance: float, cure: Text, place: Place = None
    ) -> bool:
        """Hold one statement against another. If they differ by more than the tolerance, refuse and show both."""
        disagreement = self.compare(subject, first, second, tolerance=tolerance)
        if disagreement:
            self.refuse(disagreement + cure, place)
        return disagreement is None

    def compare(self, subject: Text, first: Statement, second: Statement, *, tolerance: float) -> Text | None:
        """Record a comparison, and return the sentence that shows both statements if they disagree."""
        agrees = abs(first.value - second.value) <= tolerance
        witness = self._witnesses.get(subject) or Witness(subject=subject, compared=0)
        counts = {"compared": witness.compared + 1, "disagreed": witness.disagreed + int(not agrees)}
        self._witnesses[subject] = witness.model_copy(update=counts)
        if agrees:
            return None
        return _DISAGREEMENT.format(first=first.words, second=second.words)

    def refuse(self, message: Text, place: Place = None) -> None:
        """Record a problem that refuses the file, and let the reader go on to find more."""
        problem = self._problem(message, place)
        if len(self.problems) < limits.PROBLEMS and problem not in self.problems:
            self.problems.append(problem)

    def refuse_unknown(self, names: Collection[str]) -> None:
        """Refuse each of these names in a mapping that no part of the file has, since its answer would be lost."""
        entries = self._entries.values()
        known = {_comparable(name) for entry in entries for name in (entry.name, key_of(entry))}
        for name in names:
            if _comparable(name) not in known:
                self.refuse(_NO_SUCH_PART.format(name=quoted(name)) + nearest(name, [entry.name for entry in entries]))

    def entries(self) -> list[AccountEntry]:
        """Return the entries so far."""
        return list(self._entries.values())

    def finished(self) -> FileAccount:
        """Return the account as it stands."""
        entries = tuple(self._entries.values())
        return FileAccount(file=self.file, entries=entries, witnesses=tuple(self._witnesses.values()))

    def _answered(self, entry: AccountEntry) -> AccountEntry:
        answer = self.answer(entry.name, entry.place)
        changes: dict[str, object] = {}
        if answer.unit and entry.has_unit:
            changes["unit"] = answer.unit
        elif answer.unit:
            self.refuse(_FIXED.format(name=quoted(entry.name)))
        if answer.read_as == UNREAD and (entry.choices or entry.read_as is None) and entry.kind != "setting":
            changes["read_as"] = None
        elif answer.read_as in entry.choices or (answer.read_as and entry.kind == "setting" and not entry.choices):
            changes["read_as"] = answer.read_as
        elif answer.read_as and entry.choices:
            choices = ", ".join(entry.choices)
            self.refuse(_NO_SUCH_ROLE.format(name=quoted(entry.name), typed=quoted(answer.read_as), choices=choices))
        elif answer.read_as:
            self.refuse(_FIXED.format(name=quoted(entry.name)))
        if not changes:
            return entry
        return entry.model_copy(update=changes | {"is_answered": True, "why": None})

    def _keep(self, entry: AccountEntry) -> AccountEntry:
        self._entries[entry.kind, key_of(entry)] = entry
        if len(self._entries) > _MOST_ENTRIES:
            raise InputError.of(_TOO_MANY_PARTS)
        return entry

    def _problem(self, message: Text, place: Place) -> Problem:
        if isinstance(place, int):
            return Problem("", message, line=place, file=self.file or None)
        return Problem("", message, cell=place, file=self.file or None)


def _comparable(name: str) -> str:
    return " ".join(name.casefold().split())


class Accounts:
    """These are the accounts of all the files that one command reads, and the mapping that holds for them."""

    def __init__(self, mapping: FileMapping | None = None) -> None:
        self.mapping = mapping or FileMapping()
        self._accounts: dict[str, Account] = {}
        self._added: list[FileAccount] = []

    @contextmanager
    def reading(self, file: str) -> Iterator[Account]:
        """Give the account of a file to its reader. Afterwards raise `InputError` with all the file's problems.

        A reader that has recorded its problems, and cannot go on, raises an `InputError` that holds none.
        """
        if file not in self._accounts:
            self._accounts[file] = Account(file, self.mapping.for_file(file))
        account = self._accounts[file]
        account.problems.clear()
        try:
            yield account
        except InputError as error:
            account.problems += [replace(problem, file=problem.file or file) for problem in error.problems]
        if not account.problems:
            account.refuse_unknown(self.mapping.under_name_of(file))
        if account.problems:
            raise InputError(account.problems)

    def add(self, account: FileAccount) -> None:
        """Add a finished account, for which the mapping does not hold."""
        self._added.append(account)

    def finished(self) -> tuple[FileAccount, ...]:
        """Return the account of each file that has been opened, whether or not it was refused."""
        return (*self._added, *(account.finished() for account in self._accounts.values()))
