"""Rewrites the pages that come from the schemas and catalogues. A test keeps them current."""

from pathlib import Path

from kokoh.calc.design import NOTES
from kokoh.evaluation import catalogue_of, registry_with
from kokoh.schemas.fields import Choice, Line, Several, Words
from kokoh.schemas.submission import Submission
from kokoh.schemas.walk import slots

FOLDER = Path(__file__).parent
EXAMPLES = {"plate": 1, "layer": 1, "stage": 1, "reinforcement": 1, "side": "left", "vertical": "x1"}
MARK = "<!-- generate.py writes what follows -->\n"


def field_rows(model, prefix):
    for key, slot in slots(model).items():
        kind = slot.kind.item if isinstance(slot.kind, Several) else slot.kind
        words = kind.choices if isinstance(kind, Choice) else kind.known if isinstance(kind, Words) else ()
        takes = slot.quantity.range_text.en if slot.quantity else ", ".join(words) or ("" if slot.model else "text")
        takes = f"line{f', or {takes}' * bool(slot.quantity)}" if isinstance(kind, Line) else takes
        takes = f"list: {takes}" if isinstance(slot.kind, Several) else takes
        path = f"{prefix}{key}{'[]' * bool(slot.model and slot.repeated)}"
        name = slot.label.name
        yield f"| `{path}`{' ✱' * slot.required} | {name.en} | {name.id} | {takes} | {slot.label.help.en} |"
        yield from field_rows(slot.model, "" if key == "sections" else f"{path}.") if slot.model else ()


def value_rows():
    for key, name in catalogue_of(registry_with()).names.items():
        ids = [
            *([f"`{key}`"] if name.bare else []),
            *(f"`.{EXAMPLES[per]}`" if name.bare else f"`{key}.1`" for per in name.per[: None if name.bare else 1]),
        ]
        yield f"| {', '.join(ids)} | {name.name.en} | {name.unit if name.kind == 'number' else name.kind} |"


def note_rows(kind):
    return (f"| {note.clause} | {note.text.en} |" for note in NOTES.values() if note.kind == kind)


def pages():
    parts = {
        "fields.md": ["| Field | Name | Nama | Takes | Help |", "|---|---|---|---|---|", *field_rows(Submission, "")],
        "values.md": ["| Id | What it is | Unit or kind |", "|---|---|---|", *value_rows()],
        "method.md": [
            *(
                "## Misprints in the guideline",
                "",
                "| Where | What is used, and why |",
                "|---|---|",
                *note_rows("misprint"),
                "",
            ),
            *("## Rulings", "", "| Where | Ruling |", "|---|---|", *note_rows("ruling")),
        ],
    }
    for name, lines in parts.items():
        written = (FOLDER / name).read_text(encoding="utf-8").partition(MARK)[0]
        yield FOLDER / name, written + MARK + "\n" + "\n".join(lines) + "\n"


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8")
