"""A mapping keeps a user's answers about files: the role or the unit of a part that a reader cannot tell.

It is a YAML file that lists the answers by file, and then by the part's name:

    pelat.csv:
      Prediksi (mm): unread
      Waktu: {read_as: day, unit: hours}
    "*.dxf":
      scale: 200
"""

from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import PurePosixPath
from typing import NamedTuple

import yaml

from kokoh.intake.decoding import decoded
from kokoh.intake.yaml_reader import read_yaml
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

MAPPING_FILE = "kokoh-mapping.yaml"
"""A mapping of this name that lies beside a submission holds for the files that the submission names."""

_MALFORMED = Text(
    "{name} is not a list of answers. Under each file's name write `Column: role`, or "
    "`Column: {{read_as: role, unit: mm}}`.",
    "{name} bukan daftar jawaban. Di bawah nama tiap berkas tulis `Kolom: peran`, atau "
    "`Kolom: {{read_as: peran, unit: mm}}`.",
)


class Answer(NamedTuple):
    """An answer gives a part's role, its unit, or both. What it leaves empty, the reader decides."""

    read_as: str = ""
    unit: str = ""


@dataclass(frozen=True)
class FileMapping:
    """The mapping holds answers by file and by part. A file's name may have the wildcard `*`."""

    answers: dict[str, dict[str, Answer]] = field(default_factory=dict)

    @classmethod
    def read(cls, content: bytes, name: str = MAPPING_FILE) -> "FileMapping":
        """Return the mapping in a YAML file, or raise `InputError`."""
        try:
            document = read_yaml(decoded(content))
            if document.problems:
                raise InputError(document.problems)
            return cls(_answers_in(document.data, name))
        except InputError as error:
            raise InputError(replace(problem, file=name) for problem in error.problems) from None

    def for_file(self, file: str) -> dict[str, Answer]:
        """Return the answers that hold for a file. Those under its own name overrule those under a wildcard."""
        answers: dict[str, Answer] = {}
        for pattern, pattern_answers in self.answers.items():
            if "*" in pattern and fnmatchcase(_base_name(file), _base_name(pattern).replace("[", "[[]")):
                answers |= pattern_answers
        return answers | self.under_name_of(file)

    def under_name_of(self, file: str) -> dict[str, Answer]:
        """Return the answers that stand under this file's own name, with or without its folder."""
        answers: dict[str, Answer] = {}
        for name, named_answers in self.answers.items():
            if name.casefold() == _base_name(file):
                answers |= named_answers
        return answers | self.answers.get(file, {})

    def updated(self, later: "FileMapping") -> "FileMapping":
        """Return this mapping with later answers, which overrule its own."""
        files = dict.fromkeys([*self.answers, *later.answers])
        return FileMapping({file: self.answers.get(file, {}) | later.answers.get(file, {}) for file in files})

    def written(self) -> bytes:
        """Return the mapping as a YAML file."""
        data = {
            file: {name: _as_typed(answer) for name, answer in answers.items()}
            for file, answers in self.answers.items()
        }
        return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000).encode()


def _base_name(file: str) -> str:
    return PurePosixPath(file.replace("\\", "/")).name.casefold()


def _as_typed(answer: Answer) -> str | dict[str, str]:
    if not answer.unit:
        return answer.read_as
    return {key: text for key, text in answer._asdict().items() if text}


def _answers_in(data: object, name: str) -> dict[str, dict[str, Answer]]:
    if not isinstance(data, dict):
        raise InputError.of(_MALFORMED.format(name=quoted(name)))
    answers = {}
    for file, parts in data.items():
        if not isinstance(parts, dict):
            raise InputError.of(_MALFORMED.format(name=quoted(file)))
        answers[str(file)] = {str(part): _answer_in(typed, str(part)) for part, typed in parts.items()}
    return answers


def _answer_in(typed: object, part: str) -> Answer:
    if not isinstance(typed, dict):
        typed = {"read_as": typed}
    is_plain = all(isinstance(text, str | float | int) for text in typed.values())
    if not is_plain or typed.keys() - Answer._fields:
        raise InputError.of(_MALFORMED.format(name=quoted(part)))
    return Answer(**{key: str(text).strip() for key, text in typed.items()})
