"""This module holds a design while it is edited, with a key on each section and on each row of a list.

An address names a field by those keys, as in `sections.0.ground.layers.n1.cv`. It means the same layer however many
others are added, moved or removed. A row of the submission has its first position as its key, and a new one `n1`, `n2`.
"""

import re
from copy import deepcopy
from typing import Any

from pydantic import BaseModel

from kokoh.schemas import limits
from kokoh.schemas.fields import Choice
from kokoh.schemas.problems import Location, in_section, location_of, path_of
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Text
from kokoh.schemas.walk import Slot, put, slot_at, slots, value_at
from kokoh.schemas.words import choice_for

Data = dict[str, Any]
Address = tuple[str, ...]

KEY = "_key"
CITED = "_cited"
"""A section's evidence is kept under this name, with the address of what each piece is about."""
REPEATED = "_repeated"
"""A section keeps under this name what it held when changes were last repeated from it or on it."""
_ROWS_ADDED = "_rows_added"
ORIGINS = ("tested", "correlated")
NOT_EDITED = ("files", "slip_surface", "monitoring", "tests", *ORIGINS)
"""These fields have no box, and stay as they were sent."""
_NEW_KEY = re.compile(r"n\d{1,6}")
_MOST_ROWS = 500

_GONE = Text("Its row or section has been removed.", "Baris atau penampangnya sudah dihapus.")
_TOO_MANY = Text("A list may have {n} rows at most.", "Satu daftar paling banyak {n} baris.")
_LAST_SECTION = Text("The only section cannot be removed.", "Satu-satunya penampang tidak dapat dihapus.")


class EditError(Exception):
    """A change cannot be made to the design."""

    def __init__(self, message: Text) -> None:
        self.message = message


def address_in(text: str) -> Address:
    """Return the address in a box's name. A path into the submission as it was sent is an address too."""
    return tuple(map(str, location_of(text[: limits.TEXT_LENGTH])))


def has_box(slot: Slot) -> bool:
    """Return whether a field holds one value that can be typed."""
    return not (slot.model or slot.repeated or slot.key in NOT_EDITED)


def _add_keys(model: type[BaseModel], part: Data) -> None:
    for name, slot in slots(model).items():
        if not (slot.model and part.get(name)) or name in NOT_EDITED:
            continue
        if not slot.repeated:
            _add_keys(slot.model, part[name])
            continue
        for index, row in enumerate(part[name]):
            row[KEY] = str(index)
            _add_keys(slot.model, row)


def _without_keys(model: type[BaseModel], part: Data) -> Data:
    """Return a plain copy. A required part is put in, though empty, so that an error names the box to fill."""
    copy: Data = {}
    for name, slot in slots(model).items():
        if slot.model and slot.repeated and name in part:
            copy[name] = [_without_keys(slot.model, row) for row in part[name]]
        elif slot.model and not slot.repeated and (name in part or slot.required):
            copy[name] = _without_keys(slot.model, part.get(name) or {})
        elif name in part:
            copy[name] = part[name]
    return copy


def keys_of(rows: list[Data] | None) -> list[str]:
    """Return the keys of a list's rows, in their order."""
    return [row[KEY] for row in rows or ()]


def write(part: Data, location: Location, value: object) -> None:
    """Set a field, or take it out for None. The parts that this leaves empty are taken out too."""
    put(part, location, value)
    holder = value_at(part, location[:-1])
    # A figure that is typed over is no longer the one that was tested or correlated.
    for origin in holder.keys() & ORIGINS:
        holder[origin] = [name for name in holder[origin] if name != location[-1]]
    while location and isinstance(location[-1], str) and value_at(part, location) in (None, {}, []):
        del value_at(part, location[:-1])[location[-1]]
        location = location[:-1]


class Design:
    """A design changes its keyed `data` in place."""

    def __init__(self, data: Data) -> None:
        self.data = data

    @classmethod
    def of(cls, submission: Data) -> "Design":
        """Return the design for a submission's plain data."""
        data = deepcopy(submission)
        _add_keys(Submission, data)
        for section in data["sections"]:
            section[CITED] = [{"path": path, "text": text} for path, text in section.pop("evidence", {}).items()]
        return cls(data)

    @property
    def sections(self) -> dict[str, Data]:
        """Return the sections by their keys."""
        return {section[KEY]: section for section in self.data["sections"]}

    def locate(self, address: Address) -> Location | None:
        """Return where an address leads at present, or None if it names no field or a row that is not there."""
        location: Location = ()
        model: type[BaseModel] | None = Submission
        is_list = False
        for step in address:
            if is_list:
                keys = keys_of(value_at(self.data, location))
                if step not in keys:
                    return None
                location += (keys.index(step),)
                is_list = False
                continue
            if model is None or step not in slots(model):
                return None
            slot = slots(model)[step]
            location += (step,)
            model = slot.model
            is_list = bool(model) and slot.repeated and step not in NOT_EDITED
        return location

    def address_of(self, location: Location) -> Address:
        """Return the address of a location, as far as it leads through fields and rows."""
        address: Address = ()
        for length, step in enumerate(location, 1):
            if isinstance(step, int):
                step = value_at(self.data, (*location[:length], KEY))
            if step is None:
                break
            address += (step,)
        return address

    def evidence(self, section: Data) -> dict[str, str]:
        """Return a section's evidence by the present paths. What was cited for a removed row goes with it."""
        evidence = {}
        for cited in section[CITED]:
            sent_at = in_section(cited["path"])
            owner: Address = ()
            if sent_at[:1] != ("project",):
                owner = ("sections", section[KEY])
            # Only the steps up to the last row can move. A point of a line may follow them.
            rows_end = max((n for n in range(len(sent_at) + 1) if _ends_on_a_row(owner, sent_at[:n])), default=0)
            row_at = self.locate((*owner, *map(str, sent_at[:rows_end])))
            if row_at is None:
                continue
            now_at = (*row_at[len(owner) :], *sent_at[rows_end:])
            path = cited["path"] if now_at == sent_at else path_of(now_at)
            evidence[path] = cited["text"]
        return evidence

    def plain(self, sections: list[Data] | None = None) -> Data:
        """Return the submission's plain data, with all its sections or with these."""
        sections = sections or self.data["sections"]
        cited = [section | {"evidence": self.evidence(section)} for section in sections]
        return _without_keys(Submission, self.data | {"sections": cited})

    def rows_at(self, list_address: Address) -> list[Data]:
        """Return the rows of a list, which has none if it is left out."""
        location = self.locate(list_address)
        if not location:
            return []
        return value_at(self.data, location) or []

    def next_key(self, list_address: Address) -> str:
        """Return the key that a new row of this list gets. No key is ever used twice."""
        added = self.data.get(_ROWS_ADDED, {}).get(".".join(list_address), 0)
        # A part that was repeated from another section brings its own rows.
        keys = keys_of(self.rows_at(list_address))
        return f"n{max([added, *(int(key[1:]) for key in keys if _NEW_KEY.fullmatch(key))]) + 1}"

    def add_row(self, list_address: Address, before: str | None = None, key: str | None = None) -> str:
        """Add an empty row before the one with that key, or else at the end, and return its key."""
        location = self.locate(list_address)
        slot = location and slot_at(Submission, location)
        is_list = location and slot and slot.model and slot.repeated and location[-1] == slot.key
        if not location or not is_list or set(location) & set(NOT_EDITED):
            raise EditError(_GONE)
        rows = self.rows_at(list_address)
        most = limits.SECTIONS if location == ("sections",) else _MOST_ROWS
        if len(rows) >= most:
            raise EditError(_TOO_MANY.format(n=most))
        key = key or self.next_key(list_address)
        counts = self.data.setdefault(_ROWS_ADDED, {})
        counts[".".join(list_address)] = max(counts.get(".".join(list_address), 0), int(key[1:]))
        keys = keys_of(rows)
        rows.insert(keys.index(before) if before in keys else len(rows), {KEY: key})
        put(self.data, location, rows)
        return key

    def enter(self, address: Address, text: str) -> None:
        """Enter what was typed in a box. An empty box leaves its field out, and the blank last row becomes a row."""
        text = " ".join(text.split())
        for length, step in enumerate(address, 1):
            is_new_row = length > 2 and _NEW_KEY.fullmatch(step) and self.locate(address[:length]) is None
            if is_new_row and not text:
                return
            if is_new_row:
                self.add_row(address[: length - 1], key=step)
        location = self.locate(address)
        slot = location and slot_at(Submission, location)
        if not location or not slot or not has_box(slot) or len(location) < 2 or set(location) & set(NOT_EDITED):
            raise EditError(_GONE)
        if isinstance(slot.kind, Choice):
            text = choice_for(text, slot.kind.choices) or text
        write(self.data, location, text or None)

    def remove(self, address: Address) -> None:
        """Remove a section, a row or an optional part. What is gone already stays gone."""
        location = self.locate(address)
        if not location or len(location) < 2 or value_at(self.data, location) is None:
            return
        if location[:-1] == ("sections",) and len(self.data["sections"]) == 1:
            raise EditError(_LAST_SECTION)
        if isinstance(location[-1], int):
            rows = value_at(self.data, location[:-1])
            del rows[location[-1]]
            write(self.data, location[:-1], rows)
        else:
            write(self.data, location, None)

    def move_up(self, address: Address) -> None:
        """Let a row change places with the one above it."""
        location = self.locate(address)
        if location and isinstance(index := location[-1], int) and index > 0:
            rows = value_at(self.data, location[:-1])
            rows.insert(index - 1, rows.pop(index))

    def copy_section(self, key: str) -> str:
        """Add a copy of a section after it, and return its key. Claims, evidence and measurements are not copied."""
        original = self.sections[key]
        keys = list(self.sections)
        following = keys[keys.index(key) + 1 :]
        new_key = self.add_row(("sections",), before=next(iter(following), None))
        own_fields = ("station", "claims", "monitoring", REPEATED)
        copy = deepcopy({name: value for name, value in original.items() if name not in own_fields})
        copy.get("columns", {}).pop("tests", None)
        copy |= {KEY: new_key, CITED: [], "id": f"{original.get('id', '')} ({new_key[1:]})"}
        self.sections[new_key].update(copy | {REPEATED: deepcopy(copy)})
        # The copy holds rows that were added to the original, so it must not give their keys out again.
        counts = self.data[_ROWS_ADDED]
        for list_name, count in list(counts.items()):
            if list_name.startswith(f"sections.{key}."):
                counts[list_name.replace(f".{key}.", f".{new_key}.", 1)] = count
        return new_key


def _ends_on_a_row(owner: Address, location: Location) -> bool:
    if not location or not isinstance(location[-1], int) or set(location) & set(NOT_EDITED):
        return False
    slot = slot_at(Submission, (*owner[:1], *location))
    return bool(slot and slot.model)
