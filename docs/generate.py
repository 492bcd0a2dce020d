"""Rewrites the pages that come from the schemas and catalogues. A test keeps them current."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from pydantic import BaseModel

from kokoh.calc.design import NOTES
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.schemas.fields import Choice, Line, Several, Words
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import Slot, slots

FOLDER = Path(__file__).parent
EXAMPLES = {"side": "left", "vertical": "x1", "part": "spencer"}
"""An id is shown with this position along each of its axes. A numbered axis is shown at 1."""
MARK = "<!-- generate.py writes what follows -->\n"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table in Markdown."""
    header, *body = (f"| {' | '.join(cells)} |\n" for cells in (headings, *rows))
    return header + "|---" * len(headings) + "|\n" + "".join(body)


def plain_values(slot: Slot, kind: object) -> str:
    """Return the range or the words that a field takes. A field that holds other fields takes neither."""
    if slot.quantity:
        return slot.quantity.range_text.en
    if isinstance(kind, Choice) and kind.choices:
        return ", ".join(kind.choices)
    if isinstance(kind, Words) and kind.known:
        return ", ".join(kind.known)
    if slot.model:
        return ""
    return "text"


def accepted_values(slot: Slot, kind: object) -> str:
    """Return what a field of that kind takes, which may be a list or a line."""
    if isinstance(kind, Several):
        return f"list: {accepted_values(slot, kind.item)}"
    if isinstance(kind, Line) and slot.quantity:
        return f"line, or {plain_values(slot, kind)}"
    if isinstance(kind, Line):
        return "line"
    return plain_values(slot, kind)


def field_rows(model: type[BaseModel], prefix: str = "") -> Iterator[list[str]]:
    """Yield a row for each field of a model, and for the fields within it."""
    for key, slot in slots(model).items():
        path = prefix + key
        if slot.model and slot.repeated:
            path += "[]"
        field = f"`{path}`"
        if slot.required:
            field += " ✱"
        yield [field, slot.label.name.en, slot.label.name.id, accepted_values(slot, slot.kind), slot.label.help.en]
        if slot.model and key == "sections":
            # Most fields belong to a section, so their paths leave it out.
            yield from field_rows(slot.model)
        elif slot.model:
            yield from field_rows(slot.model, f"{path}.")


def value_rows() -> Iterator[list[str]]:
    """Yield a row for each value that a rule or a claim may name."""
    for value_id, name in catalogue_of(registry_with()).names.items():
        ids = [f"`{value_id}.1`"]
        if name.bare:
            ids = [f"`{value_id}`", *(f"`.{EXAMPLES.get(axis, 1)}`" for axis in name.per)]
        unit_or_kind = name.unit if name.kind == "number" else name.kind
        yield [", ".join(ids), name.name.en, unit_or_kind]


def note_rows(kind: str) -> list[list[str]]:
    """Return a row for each misprint, or for each ruling."""
    return [[note.clause, note.text.en] for note in NOTES.values() if note.kind == kind]


def pages() -> Iterator[tuple[Path, str]]:
    """Yield the path and the whole text of each page. What stands before its mark is kept."""
    misprints = table(["Where", "What is used, and why"], note_rows("misprint"))
    rulings = table(["Where", "Ruling"], note_rows("ruling"))
    generated = {
        "fields.md": table(["Field", "Name", "Nama", "Takes", "Help"], field_rows(Submission)),
        "values.md": table(["Id", "What it is", "Unit or kind"], value_rows()),
        "method.md": f"## Misprints in the guideline\n\n{misprints}\n## Rulings\n\n{rulings}",
    }
    for name, text in generated.items():
        introduction, _, _ = (FOLDER / name).read_text(encoding="utf-8").partition(MARK)
        yield FOLDER / name, f"{introduction}{MARK}\n{text}"


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8")
