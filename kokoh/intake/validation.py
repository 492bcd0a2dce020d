"""From a document to a model, or to every problem in it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from kokoh.intake.document import Document
from kokoh.schemas import limits
from kokoh.schemas.conflicts import conflicts
from kokoh.schemas.problems import InputError, Location, Problem, UnreadableError, in_section, path_of
from kokoh.schemas.submission import Section, Submission
from kokoh.schemas.text import Text, nearest, quoted
from kokoh.schemas.walk import readable_part, slot_at, slots, value_at

_MOST_EXPLAINED = 10_000
"""Far more than are listed, since the sections of a workbook repeat one cell's error."""
_NEEDS_KEYS = Text("Keys with their values are needed here, as in `key: value`.", "Di sini perlu `kunci: nilai`.")
_NEEDS_LIST = Text(
    "A list is needed here: start each item with `- `.", "Di sini perlu daftar: awali tiap butir dengan `- `."
)
_BY_TYPE = {
    "missing": Text("This is required. Add it.", "Isian ini wajib. Lengkapilah."),
    "too_short": Text("Give at least {min_length}.", "Isikan paling sedikit {min_length}."),
    "too_long": Text("The limit is {max_length}. Split the file.", "Batasnya {max_length}. Bagilah berkasnya."),
    "literal_error": Text("Type one of: {expected}.", "Ketik salah satu dari: {expected}."),
    "string_too_short": Text("This may not be empty.", "Isian ini tidak boleh kosong."),
    **dict.fromkeys(("model_type", "dict_type", "model_attributes_type", "dataclass_type"), _NEEDS_KEYS),
    **dict.fromkeys(("tuple_type", "list_type"), _NEEDS_LIST),
}

_NO_SUCH_FIELD = Text(
    "{path} is no field of this section. Write a path such as ground.layers[0].cv, which counts from 0.",
    "{path} bukan isian penampang ini. Tulis alamat seperti ground.layers[0].cv; hitungannya mulai dari 0.",
)


def valid_submission(document: Document) -> Submission:
    if document.data is None and not document.problems:
        empty = Text(
            "The file is empty. `kokoh init` writes one to start from.", "Berkas kosong. Mulailah dengan `kokoh init`."
        )
        raise InputError.of(empty)
    _refuse_too_many_sections(document)
    data = _without_blanks(Submission, document.data)
    document.problems += _evidence_problems(data)
    try:
        submission = Submission.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False, include_input=False)[:_MOST_EXPLAINED]
        found = [problem for detail in details for problem in _submission_problems(detail, data)]
        raise refusal(document, [*found, *conflicts(readable_part(Submission, data) or {})]) from None
    if document.problems:
        raise refusal(document, [])
    return submission


def _evidence_problems(data: Any) -> Iterator[Problem]:
    sections = value_at(data, ("sections",))
    for index, section in enumerate(sections) if isinstance(sections, list | tuple) else ():
        cited = value_at(section, ("evidence",))
        for key in list(cited)[:300] if isinstance(cited, Mapping) else ():
            at = in_section(str(key)[:200])
            holder, model = (data, Submission) if at[:1] == ("project",) else (section, Section)
            items = (at[: n + 1] for n, step in enumerate(at) if isinstance(step, int))
            if slot_at(model, at) is None or any(value_at(holder, item) is None for item in items):
                yield Problem(f"sections[{index}].evidence", _NO_SUCH_FIELD.format(path=quoted(key)))


def refusal(document: Document, problems: Iterable[Problem]) -> InputError:
    """In the order of the file, and each once though several sections share its cell."""
    unique: dict[object, Problem] = {}
    for problem in map(document.placed, [*document.problems, *problems]):
        unique.setdefault((problem.cell or problem.path, problem.message, problem.file), problem)
    ordered = sorted(unique.values(), key=lambda problem: problem.line or 0)
    if (more := len(ordered) - limits.PROBLEMS) > 0:
        rest = Text(
            "At least {n} more errors follow once these are mended.",
            "Masih ada sedikitnya {n} kesalahan lain setelah ini.",
        )
        ordered[limits.PROBLEMS :] = [Problem("", rest.format(n=more))]
    return InputError(ordered)


def explained(detail: ErrorDetails, known_keys: Iterable[str]) -> Text:
    context = detail.get("ctx", {})
    if isinstance(cause := context.get("error"), UnreadableError):
        return cause.message
    if detail["type"] in ("extra_forbidden", "unexpected_keyword_argument", "invalid_key"):
        key = str(detail["loc"][-1])
        if key[:1].isdigit():
            return Text(
                "A decimal comma inside { } splits the number in two. Use a point, or put the number in quotes.",
                "Koma desimal di dalam { } memecah angka menjadi dua. Gunakan titik, atau beri tanda kutip.",
            )
        return Text("This key is not known.", "Kunci ini tidak dikenal.") + nearest(key, known_keys)
    if detail["type"] in _BY_TYPE:
        return _BY_TYPE[detail["type"]].format(**context)
    return Text("{why}.", "Nilai ini tidak dapat dipakai ({why}).").format(why=detail["msg"])


def _submission_problems(detail: ErrorDetails, data: Any) -> Iterator[Problem]:
    location: Location = detail["loc"]
    # Conflicts are found again on the readable part. pydantic also calls a list short when an item of it fails.
    is_echo = detail["type"] == "too_short" and len(value_at(data, location) or ()) >= detail["ctx"]["min_length"]
    if is_echo or isinstance(detail.get("ctx", {}).get("error"), InputError):
        return
    holder = slot_at(Submission, location[:-1])
    model = holder.model if holder and holder.model else Submission
    message = explained(detail, slots(model))
    if detail["type"] == "missing" and (slot := slot_at(Submission, location)):
        message = Text("{name} is required. Add it.", "{name} wajib diisi. Lengkapilah.").format(name=slot.label.name)
    within = getattr(detail.get("ctx", {}).get("error"), "within", ())
    yield Problem(path_of((*location, *within)), message)


def _refuse_too_many_sections(document: Document) -> None:
    sections = value_at(document.data, ("sections",))
    if isinstance(sections, list | tuple) and len(sections) > limits.SECTIONS:
        raise refusal(document, [Problem("sections", _BY_TYPE["too_long"].format(max_length=limits.SECTIONS))])


def _without_blanks(model: type[BaseModel], data: Any) -> Any:
    """A known key with nothing after it, or nothing inside it, counts as left out."""
    if not isinstance(data, Mapping):
        return data
    kept = {}
    for key, value in data.items():
        slot = slots(model).get(key)
        if slot and slot.model and slot.repeated and isinstance(value, list | tuple):
            kept[key] = [_without_blanks(slot.model, item) for item in value]
        elif slot and slot.model and isinstance(value, Mapping):
            if (part := _without_blanks(slot.model, value)) or slot.required:
                kept[key] = part
        elif slot is None or not (value is None or (value == [] and key in ("lab_tests", "desk_study"))):
            kept[key] = value
    return kept
