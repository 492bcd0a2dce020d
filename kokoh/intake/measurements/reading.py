"""Reads the measurements of every section, and keeps the files that hold them."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import cache, partial

from kokoh.intake.account import Accounts
from kokoh.intake.grid import Grid
from kokoh.intake.measurements.columns import MeasurementTable, TableKind, find_tables, grids_of
from kokoh.intake.measurements.core_files import CORE_TABLE, cores_of
from kokoh.intake.measurements.plate_files import PlateReading, plate_table, readings_of
from kokoh.intake.measurements.records import record_of
from kokoh.intake.site.collector import Collector, warnings_of
from kokoh.intake.source import Source
from kokoh.schemas import limits
from kokoh.schemas.measurements import CoreTest, Measured, Plate, Record
from kokoh.schemas.problems import InputError, Problem
from kokoh.schemas.submission import Section, Submission
from kokoh.schemas.text import Text, quoted

_NOT_READ = Text("the column {title} was not read.", "kolom {title} tidak dibaca.")
_TOO_MANY = Text("The limit is {n}. Split the road.", "Batasnya {n}. Bagilah ruas jalannya.")


class Measurements:
    """These are the plate records and the cores of each section of a submission, with the files that they came from.

    Building them raises `InputError` with the first problem of each plate and each file.
    """

    def __init__(self, submission: Submission, source: Source, accounts: Accounts) -> None:
        self.files: dict[str, bytes] = {}
        self._source = source
        self._accounts = accounts
        self._tables: dict[tuple[str, tuple[str, ...]], list[MeasurementTable]] = {}
        self._problems: list[Problem] = []
        self._grids: Callable[[str], list[Grid]] = cache(self._open)
        plates = [plate for section in submission.sections if section.monitoring for plate in section.monitoring.plates]
        self._plates_per_file = Counter(plate.file for plate in plates)
        self._plate_table = plate_table({plate.id for plate in plates})
        self.sections: list[Measured] = []
        for index, section in enumerate(submission.sections):
            records = self._records(section, f"sections[{index}].monitoring.plates")
            cores = self._cores(section, f"sections[{index}].columns.tests")
            self.sections.append(Measured(tuple(records), tuple(cores)))
        if self._problems:
            raise InputError(dict.fromkeys(self._problems))
        self.warnings = self._close_tables()

    def _close_tables(self) -> list[Text]:
        """Complete the accounts, and return the warnings of what was not read."""
        collectors = []
        for (name, _), tables in self._tables.items():
            collector = Collector(name)
            for table in tables:
                for title in table.close():
                    collector.warn(_NOT_READ.format(title=quoted(title)))
                for warning in table.grid.warnings():
                    collector.warn(warning)
            collectors.append(collector)
        return warnings_of(collectors)

    @contextmanager
    def _tables_in(self, name: str, kind: TableKind) -> Iterator[list[MeasurementTable]]:
        """Give the tables of a file to a reader. Several plates share them, so each column is entered once."""
        grids = self._grids(name)
        with self._accounts.reading(name) as account:
            if (name, kind.needed) not in self._tables:
                self._tables[name, kind.needed] = find_tables(grids, kind, account)
            yield self._tables[name, kind.needed]

    def _open(self, name: str) -> list[Grid]:
        if len(self.files) == limits.FILES:
            raise InputError.of(_TOO_MANY.format(n=limits.FILES))
        self.files[name] = self._source.beside(name)
        return grids_of(self.files[name])

    @contextmanager
    def _collecting_problems(self, path: str, file: str | None) -> Iterator[None]:
        """Keep the problems of an `InputError`, placed at this field, and in this file if it could be opened."""
        try:
            yield
        except InputError as error:
            if file not in self.files:
                file = None
            self._problems += [replace(problem, path=problem.path or path, file=file) for problem in error.problems]

    def _records(self, section: Section, path: str) -> list[Record]:
        if not section.monitoring:
            return []
        start = _date_or_none(section.monitoring.start_date)
        records = []
        for index, plate in enumerate(section.monitoring.plates):
            with self._collecting_problems(f"{path}[{index}].file", plate.file):
                records.append(record_of(plate, self._readings(plate, f"{path}[{index}]"), start))
        return records

    def _readings(self, plate: Plate, path: str) -> list[PlateReading]:
        if plate.file:
            with self._tables_in(plate.file, self._plate_table) as tables:
                return readings_of(tables, plate.id, is_alone=self._plates_per_file[plate.file] == 1)
        return [
            PlateReading(
                day=typed.day,
                date=_date_or_none(typed.date),
                settlement=typed.settlement,
                fill_height=typed.fill_height,
                problem=partial(Problem, f"{path}.readings[{index}].settlement"),
            )
            for index, typed in enumerate(plate.readings)
        ]

    def _cores(self, section: Section, path: str) -> list[CoreTest]:
        if not section.columns:
            return []
        cores = []
        for test in section.columns.tests:
            if test.file:
                with self._collecting_problems(path, test.file), self._tables_in(test.file, CORE_TABLE) as tables:
                    cores += cores_of(tables)
            else:
                cores.append(test)
        if len(cores) > limits.CORES:
            self._problems.append(Problem(path, _TOO_MANY.format(n=limits.CORES)))
        return cores


def _date_or_none(iso_date: str | None) -> date | None:
    if not iso_date:
        return None
    return date.fromisoformat(iso_date)
