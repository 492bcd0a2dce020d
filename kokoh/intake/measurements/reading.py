"""The measurements of every section, with the files that hold them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import cache, partial

from kokoh.intake.grid import Grid
from kokoh.intake.measurements.columns import grids_of
from kokoh.intake.measurements.core_files import cores_of
from kokoh.intake.measurements.plate_files import Reading, readings_of
from kokoh.intake.measurements.records import record_of
from kokoh.intake.source import Source
from kokoh.schemas import limits
from kokoh.schemas.measurements import CoreTest, Measured, Plate, Record
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.submission import Section, Submission
from kokoh.schemas.text import Text

_TOO_MANY = Text("The limit is {n}. Split the road.", "Batasnya {n}. Bagilah ruas jalannya.")


class Measurements:
    """Raises `InputError` with the first problem of each plate and file."""

    def __init__(self, submission: Submission, source: Source) -> None:
        self.files: dict[str, bytes] = {}
        self._source, self._problems = source, list[Problem]()
        self._grids: Callable[[str], list[Grid]] = cache(self._opened)
        plates = (plate for one in submission.sections if one.monitoring for plate in one.monitoring.plates)
        self._named = [plate.file for plate in plates]
        self.sections = [self._measured(one, f"sections[{n}]") for n, one in enumerate(submission.sections)]
        if self._problems:
            raise InputError(self._problems)

    def _opened(self, name: str) -> list[Grid]:
        if len(self.files) == limits.FILES:
            raise InputError.of(_TOO_MANY.format(n=limits.FILES))
        self.files[name] = self._source.beside(name)
        return grids_of(self.files[name])

    @contextmanager
    def _reading(self, path: str, file: str | None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            for one in error.problems:
                is_inside = file in self.files
                self._problems.append(replace(one, path=one.path or path, file=file if is_inside else None))

    def _measured(self, section: Section, path: str) -> Measured:
        records, cores, monitoring = list[Record](), list[CoreTest](), section.monitoring
        start = date.fromisoformat(monitoring.start_date) if monitoring and monitoring.start_date else None
        for index, plate in enumerate(monitoring.plates if monitoring else ()):
            with self._reading(f"{path}.monitoring.plates[{index}].file", plate.file):
                records.append(record_of(plate, self._readings(plate, f"{path}.monitoring.plates[{index}]"), start))
        for test in section.columns.tests if section.columns else ():
            with self._reading(f"{path}.columns.tests", test.file):
                cores += cores_of(self._grids(test.file)) if test.file else [test]
        if len(cores) > limits.CORES:
            self._problems.append(Problem(f"{path}.columns.tests", _TOO_MANY.format(n=limits.CORES)))
        return Measured(tuple(records), tuple(cores))

    def _readings(self, plate: Plate, path: str) -> list[Reading]:
        if plate.file:
            return readings_of(self._grids(plate.file), plate.id, self._named.count(plate.file) == 1)
        return [
            Reading(
                one.day,
                date.fromisoformat(one.date) if one.date else None,
                one.settlement,
                one.fill_height,
                partial(Problem, f"{path}.readings[{index}].settlement"),
            )
            for index, one in enumerate(plate.readings)
        ]
