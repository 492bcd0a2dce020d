"""This module draws what was read from each file, for the user to hold against what they meant."""

from collections import defaultdict
from collections.abc import Iterable

from kokoh.intake.account import Accounts
from kokoh.intake.sections.surveyed import LINE_ROLES, Surveyed
from kokoh.reports.figures import cross_section, logs
from kokoh.reports.figures.canvas import ACCENT, Pen, Point, dots
from kokoh.reports.figures.chart import Series, plotted
from kokoh.reports.wording import Wording
from kokoh.schemas.measurements import Measured
from kokoh.schemas.role_names import role_name
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Section
from kokoh.schemas.text import Language
from kokoh.service.web.understanding import Picture

_MOST_OF_A_FILE = 2
_LAB_UNITS = {"undrained_strength": "kPa", "water_content": "%", "unit_weight": "kN/m³", "compression_index": ""}
_MILLIMETRES = 1000


class FilePictures:
    """This gathers the first few pictures of each file, by the file's name."""

    def __init__(self, language: Language) -> None:
        self.wording = Wording(language)
        self.by_file: defaultdict[str, list[Picture]] = defaultdict(list)

    def _has_room(self, file: str | None) -> bool:
        return file is not None and len(self.by_file[file]) < _MOST_OF_A_FILE

    def _title(self, role: str, unit: str) -> str:
        name = role_name(role)[self.wording.language]
        return f"{name} ({unit})".removesuffix(" ()")

    def add_sections(self, sections: Iterable[Surveyed]) -> None:
        """Draw surveyed sections at true scale."""
        for section in sections:
            lines = [section.lines[role] for role in LINE_ROLES[:2] if section.lines.get(role)]
            if lines and self._has_room(section.file):
                caption = "" if section.station is None else f"STA {self.wording.station(section.station)}"
                self.by_file[section.file].append(Picture(caption, cross_section.surveyed(lines, self.wording)))

    def add_logs(self, points: Iterable[SitePoint], accounts: Accounts) -> None:
        """Draw each log. The laboratory's results are joined to the logs, so all are drawn for each summary."""
        points = list(points)
        for point in points:
            figure = logs.log(point, self.wording) if self._has_room(point.file) else None
            if figure:
                self.by_file[point.file].append(Picture(point.id, figure))
        for account in accounts.finished():
            roles = {entry.read_as for entry in account.entries}
            if "unconfined" in roles:
                roles.add("undrained_strength")
            for field, unit in _LAB_UNITS.items():
                if field not in roles:
                    continue
                results = [(getattr(result, field), result.depth) for point in points for result in point.lab]
                marks = [(value, depth) for value, depth in results if value is not None]
                caption = self.wording.pick("All the samples", "Semua contoh")
                self._add_marks(account.file, caption, marks, self._title(field, unit))

    def _add_marks(self, file: str, caption: str, marks: list[Point], title: str) -> None:
        if marks and self._has_room(file):
            series = [Series("", marks, dots(ACCENT), as_marks=True)]
            figure = plotted(series, title, self._title("depth", "m"), self.wording, downwards=True)
            self.by_file[file].append(Picture(caption, figure))

    def add_measurements(self, section: Section, measured: Measured) -> None:
        """Draw a section's plates and their fill against time, and its cores against depth."""
        days = self._title("day", self.wording.pick("days", "hari"))
        for record in measured.records:
            settlements = [_MILLIMETRES * settlement for settlement in record.settlements]
            curves = (("settlement", "mm", settlements), ("fill_height", "m", record.heights))
            for role, unit, values in curves:
                points = [(day, value) for day, value in zip(record.days, values, strict=True) if value is not None]
                if points and record.plate.file and self._has_room(record.plate.file):
                    series = [Series("", points, Pen(ACCENT, 1.1)), Series("", points, dots(ACCENT), as_marks=True)]
                    figure = plotted(
                        series, days, self._title(role, unit), self.wording, downwards=role == "settlement"
                    )
                    self.by_file[record.plate.file].append(Picture(record.plate.id, figure))
        if section.columns is None:
            return
        marks = [(core.strength or 0.0, core.depth or 0.0) for core in measured.cores]
        for test in section.columns.tests:
            if test.file:
                self._add_marks(test.file, section.id, marks, self._title("strength", "kPa"))
