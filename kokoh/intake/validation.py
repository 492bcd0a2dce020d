"""This module turns a document into a valid submission, or else lists every problem in it."""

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
"""This is far more than are listed, since the sections of a workbook repeat one cell's error."""
_MOST_EVIDENCE_PATHS = 300
_LONGEST_EVIDENCE_PATH = 200
_UNKNOWN_KEY_ERRORS = ("extra_forbidden", "unexpected_keyword_argument", "invalid_key")
_LEFT_OUT_WHEN_EMPTY = ("lab_tests", "desk_study")
"""For these fields, an empty list counts as left out."""

_NEEDS_KEYS = Text("Keys with their values are needed here, as in `key: value`.", "Di sini perlu `kunci: nilai`.")
_NEEDS_LIST = Text(
    "A list is needed here: start each item with `- `.", "Di sini perlu daftar: awali tiap butir dengan `- `."
)
_MESSAGE_BY_ERROR_TYPE = {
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
_EMPTY_FILE = Text(
    "The file is empty. `kokoh init` writes one to start from.", "Berkas kosong. Mulailah dengan `kokoh init`."
)
_MORE_ERRORS = Text(
    "At least {n} more errors follow once these are mended.",
    "Masih ada sedikitnya {n} kesalahan lain setelah ini.",
)
_DECIMAL_COMMA = Text(
    "A decimal comma inside { } splits the number in two. Use a point, or put the number in quotes.",
    "Koma desimal di dalam { } memecah angka menjadi dua. Gunakan titik, atau beri tanda kutip.",
)
_UNKNOWN_KEY = Text("This key is not known.", "Kunci ini tidak dikenal.")
_REQUIRED = Text("{name} is required. Add it.", "{name} wajib diisi. Lengkapilah.")
_OTHER_ERROR = Text("{why}.", "Nilai ini tidak dapat dipakai ({why}).")


def valid_submission(document: Document) -> Submission:
    """Return the document's submission, or raise an InputError that lists its problems with their places."""
    if document.data is None and not document.problems:
        raise InputError.of(_EMPTY_FILE)
    _refuse_too_many_sections(document)
    data = _without_blanks(Submission, document.data)
    document.problems += _evidence_problems(data)
    try:
        submission = Submission.model_validate(data)
    except ValidationError as error:
        raise refusal(document, _submission_problems(error, data)) from None
    if document.problems:
        raise refusal(document, [])
    return submission


def refusal(document: Document, problems: Iterable[Problem]) -> InputError:
    """Return one error for the document's problems and these, in the order of the file.

    A problem is listed once, even where several sections share its cell.
    """
    unique: dict[object, Problem] = {}
    for problem in map(document.placed, [*document.problems, *problems]):
        unique.setdefault((problem.cell or problem.path, problem.message, problem.file), problem)
    ordered = sorted(unique.values(), key=lambda problem: problem.line or 0)
    listed = ordered[: limits.PROBLEMS]
    if len(ordered) > len(listed):
        listed.append(Problem("", _MORE_ERRORS.format(n=len(ordered) - len(listed))))
    return InputError(listed)


def explained(detail: ErrorDetails, known_keys: Iterable[str]) -> Text:
    """Return one of pydantic's errors in plain words. For an unknown key, the nearest known key is suggested."""
    cause = _cause_of(detail)
    if isinstance(cause, UnreadableError):
        return cause.message
    if detail["type"] in _UNKNOWN_KEY_ERRORS:
        key = str(detail["loc"][-1])
        # YAML reads {height: 3,5} as a height of 3 and a key 5.
        if key[:1].isdigit():
            return _DECIMAL_COMMA
        return _UNKNOWN_KEY + nearest(key, known_keys)
    if detail["type"] in _MESSAGE_BY_ERROR_TYPE:
        return _MESSAGE_BY_ERROR_TYPE[detail["type"]].format(**detail.get("ctx", {}))
    return _OTHER_ERROR.format(why=detail["msg"])


def _cause_of(detail: ErrorDetails) -> object:
    """Return the exception that a validator raised, if one did."""
    return detail.get("ctx", {}).get("error")


def _submission_problems(error: ValidationError, data: Any) -> list[Problem]:
    """Return the problems of single fields, and then the conflicts between the fields that could be read."""
    details = error.errors(include_url=False, include_input=False)[:_MOST_EXPLAINED]
    problems = [_field_problem(detail) for detail in details if not _is_reported_elsewhere(detail, data)]
    return [*problems, *conflicts(readable_part(Submission, data) or {})]


def _is_reported_elsewhere(detail: ErrorDetails, data: Any) -> bool:
    if detail["type"] == "too_short":
        # pydantic also calls a list short when an item of it fails.
        items = value_at(data, detail["loc"]) or ()
        if len(items) >= detail["ctx"]["min_length"]:
            return True
    # An InputError holds conflicts, which are found again on the readable part.
    return isinstance(_cause_of(detail), InputError)


def _field_problem(detail: ErrorDetails) -> Problem:
    location: Location = detail["loc"]
    model: type[BaseModel] = Submission
    holder = slot_at(Submission, location[:-1])
    if holder and holder.model:
        model = holder.model
    message = explained(detail, known_keys=slots(model))
    if detail["type"] == "missing" and (slot := slot_at(Submission, location)):
        message = _REQUIRED.format(name=slot.label.name)
    within = getattr(_cause_of(detail), "within", ())
    return Problem(path_of((*location, *within)), message)


def _evidence_problems(data: Any) -> Iterator[Problem]:
    """Yield a problem for each piece of evidence whose path names no field."""
    sections = value_at(data, ("sections",))
    if not isinstance(sections, list | tuple):
        return
    for index, section in enumerate(sections):
        evidence = value_at(section, ("evidence",))
        if not isinstance(evidence, Mapping):
            continue
        for path in list(evidence)[:_MOST_EVIDENCE_PATHS]:
            location = in_section(str(path)[:_LONGEST_EVIDENCE_PATH])
            if location[:1] == ("project",):
                is_field = _names_a_field(Submission, data, location)
            else:
                is_field = _names_a_field(Section, section, location)
            if not is_field:
                yield Problem(f"sections[{index}].evidence", _NO_SUCH_FIELD.format(path=quoted(path)), key=str(path))


def _names_a_field(model: type[BaseModel], data: Any, location: Location) -> bool:
    """Return whether the model has this field, and the data has each list item on the way to it."""
    if slot_at(model, location) is None:
        return False
    for length, step in enumerate(location, 1):
        if isinstance(step, int) and value_at(data, location[:length]) is None:
            return False
    return True


def _refuse_too_many_sections(document: Document) -> None:
    sections = value_at(document.data, ("sections",))
    if isinstance(sections, list | tuple) and len(sections) > limits.SECTIONS:
        message = _MESSAGE_BY_ERROR_TYPE["too_long"].format(max_length=limits.SECTIONS)
        raise refusal(document, [Problem("sections", message)])


def _without_blanks(model: type[BaseModel], data: Any) -> Any:
    """Return the data without the known keys that have nothing after them, or nothing inside them."""
    if not isinstance(data, Mapping):
        return data
    kept = {}
    for key, value in data.items():
        slot = slots(model).get(key)
        if slot is None:
            # An unknown key stays, so that it is reported.
            kept[key] = value
        elif slot.model and slot.repeated and isinstance(value, list | tuple):
            kept[key] = [_without_blanks(slot.model, item) for item in value]
        elif slot.model and isinstance(value, Mapping):
            part = _without_blanks(slot.model, value)
            if part or slot.required:
                kept[key] = part
        elif not _is_blank(key, value):
            kept[key] = value
    return kept


def _is_blank(key: str, value: object) -> bool:
    return value is None or (value == [] and key in _LEFT_OUT_WHEN_EMPTY)
