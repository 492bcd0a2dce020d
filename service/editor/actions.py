"""This module carries out what the editor's form holds: the typed boxes, the pasted cells, and then one button."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from kokoh.reports.wording import Wording
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Text, quoted
from kokoh.schemas.walk import slot_at, value_at
from kokoh.service.editor.changes import all_changes, as_text
from kokoh.service.editor.design import Address, Design, EditError, address_in
from kokoh.service.editor.edits import Work
from kokoh.service.editor.pasting import paste
from kokoh.service.editor.repeating import Repeat

_BOX_NAMES = ("project.", "sections.")
_PASTE = "paste "
_NOT_ENTERED = Text("{text} was not entered. {why}", "{text} tidak dimasukkan. {why}")
_NOT_PASTED = Text("Nothing was pasted. {why}", "Tidak ada yang ditempel. {why}")
_STALE_PREVIEW = Text(
    "The design has changed since this was shown, so nothing was repeated. Look at it again.",
    "Rancangan berubah sejak pratinjau ini ditampilkan, sehingga belum ada yang diterapkan. Periksa sekali lagi.",
)
_HEADINGS = {
    "undo": Text("Undone", "Diurungkan"),
    "redo": Text("Done again", "Diulangi"),
    "repeat": Text("Repeated", "Diterapkan"),
    "discard": Text("Discarded", "Dibatalkan"),
    "remove": Text("Changed", "Diubah"),
    "set": Text("Changed", "Diubah"),
}
"""The page lists what these actions did, since it may be out of sight."""


@dataclass
class Report:
    """The report tells the user what a form did, and where the page goes next."""

    section: str
    tab_of: Address = ()
    """The page opens the tab that holds this address, if there is one."""
    warnings: list[Text] = field(default_factory=list)
    heading: Text | None = None
    changes: dict[str, list[str]] = field(default_factory=dict)


def numbers_in(text: str) -> set[int]:
    """Return the whole numbers in a text such as `0,2`."""
    return {int(part[:6]) for part in text.split(",") if part.isdecimal()}


def carry_out(work: Work, fields: Mapping[str, str], section: str, wording: Wording) -> Report:
    """Change the work as a form says. `section` is the key of the section that the form shows."""
    report = Report(section)
    _take_typing(work, fields, report, wording)
    verb, _, subject = fields.get("action", "").partition(" ")
    if not verb:
        return report
    start = work.snapshot()
    if verb == "undo":
        work.undo()
    elif verb == "redo":
        work.redo()
    else:
        try:
            _act(work, verb, subject, fields, report)
        except EditError as error:
            report.warnings.append(error.message)
        work.end_step(start)
    report.heading = _HEADINGS.get(verb)
    if verb in ("undo", "discard"):
        report.changes = all_changes(work.design, start, wording)
    elif report.heading:
        report.changes = all_changes(start, work.design, wording)
    return report


def _take_typing(work: Work, fields: Mapping[str, str], report: Report, wording: Wording) -> None:
    """Each paste is a step to undo, and so is each run of boxes between the pastes."""
    start = work.snapshot()
    boxes: list[str] = []
    for name, text in fields.items():
        if name.startswith(_BOX_NAMES) and _enter(work, address_in(name), text, report, wording):
            boxes.append(name)
        elif name.startswith(_PASTE):
            work.end_step(start, " ".join(boxes))
            _paste(work, name.removeprefix(_PASTE), text, report)
            start = work.snapshot()
            boxes = []
    work.end_step(start, " ".join(boxes))


def _enter(work: Work, address: Address, text: str, report: Report, wording: Wording) -> bool:
    """Enter a box, and return whether it was changed. With no script, a form also sends the boxes that were not."""
    location = work.design.locate(address) or ()
    slot = slot_at(Submission, location)
    if slot and not slot.model and text == as_text(slot, value_at(work.design.data, location), wording):
        return False
    try:
        work.design.enter(address, text)
    except EditError as error:
        report.warnings.append(_NOT_ENTERED.format(text=quoted(text), why=error.message))
    return True


def _paste(work: Work, target: str, text: str, report: Report) -> None:
    start = work.snapshot()
    try:
        if warning := paste(work.design, target, text):
            report.warnings.append(warning)
    except EditError as error:
        work.design = start
        report.warnings.append(_NOT_PASTED.format(why=error.message))
    work.end_step(start)


def _set_each(design: Design, settings: str) -> Address:
    """Enter the value after the address on each line, and return the last address.

    A remedy may add rows. It names each by a key that starts with `added`, for which the design then gives one.
    """
    new_keys: dict[Address, str] = {}
    address: Address = ()
    for line in settings.splitlines() or [""]:
        name, _, value = line.partition(" ")
        address = address_in(name)
        for index, step in enumerate(address):
            if step.startswith("added"):
                row = address[: index + 1]
                new_keys[row] = new_keys.get(row) or design.add_row(address[:index])
                address = (*address[:index], new_keys[row], *address[index + 1 :])
        design.enter(address, value)
    return address


def _act(work: Work, verb: str, subject: str, fields: Mapping[str, str], report: Report) -> None:
    design = work.design
    name, _, value = subject.partition(" ")
    address = address_in(name)
    if verb == "set":
        report.tab_of = _set_each(design, subject)
    elif verb == "insert" and len(address) > 2:
        design.add_row(address[:-1], before=address[-1])
    elif verb == "up":
        design.move_up(address)
    elif verb == "remove":
        design.remove(address)
    elif verb == "discard":
        work.discard()
    elif verb == "copy" and report.section in design.sections:
        report.section = design.copy_section(report.section)
    elif verb == "repeat":
        if name != str(work.version) or report.section not in design.sections:
            raise EditError(_STALE_PREVIEW)
        chosen = {key for key in design.sections if f"on {key}" in fields}
        Repeat(design, work.sent, report.section, left_out=numbers_in(value)).carry_out(chosen)
