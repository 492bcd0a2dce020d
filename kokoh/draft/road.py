"""Drafts a submission from surveyed sections, logs, and a typical design that it is to be like."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from kokoh.calc.site.logs import Parameters
from kokoh.draft.ground import RoadLogs
from kokoh.draft.lines import tidy, toe_to_toe
from kokoh.draft.treating import Data, treated_like
from kokoh.evaluation import registry_with
from kokoh.intake.account import Accounts
from kokoh.intake.document import Document
from kokoh.intake.sections.reading import read_sections
from kokoh.intake.sections.surveyed import Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.intake.source import Source
from kokoh.intake.validation import valid_submission
from kokoh.investigation import Investigated, investigated
from kokoh.schemas.lines import Polyline
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError, Problem, location_of
from kokoh.schemas.site import SitePoint
from kokoh.schemas.submission import Investigation, Section, Submission
from kokoh.schemas.text import Language, Text

Files = Sequence[tuple[str, bytes]]

_PROJECT_NAME = Text("Draft", "Draf")
_NOTHING = Text(
    "There is no section to draft. Give --sections, or logs that state their station.",
    "Tidak ada penampang untuk dibuat drafnya. Isikan --sections, atau log yang menyebut STA-nya.",
)
_PROJECT = Text(
    "Give the project's name, road class, cost of repair, uncertainty and construction period.",
    "Isikan nama proyek, kelas jalan, biaya perbaikan, tingkat ketidakpastian, dan masa konstruksi.",
)
_NO_WATER = Text(
    "no log gives the water table, so it is put at the ground.",
    "tidak ada log yang mencatat muka air, sehingga diletakkan di muka tanah.",
)
_TOE_MOVED = Text(
    "an end of the design line was carried to the ground.", "ujung garis rencana diteruskan sampai muka tanah."
)
_MEND = Text("mend {path}: {why}", "perbaiki {path}: {why}")


@dataclass(frozen=True)
class Draft:
    """A draft is an unfinished submission, with what the engineer must still decide."""

    data: Data
    """In this submission, None marks what must still be given."""
    decisions: tuple[Text, ...]
    warnings: tuple[Text, ...]
    """These were raised while the files were read."""
    surveyed: tuple[Surveyed, ...] = ()
    logs: tuple[SitePoint, ...] = ()
    """These are the sections and the logs as they were read, before anything was drafted from them."""


def drafted(
    sections: Files,
    site: Files,
    like: Submission | None,
    told: Told,
    language: Language = "id",
    accounts: Accounts | None = None,
) -> Draft:
    """Return a draft with a section for each surveyed section, or else for each station that has a log.

    `sections` and `site` are named files. The fill, the treatment and the project come from the design `like`.
    """
    accounts = accounts or Accounts()
    problems: list[Problem] = []
    try:
        surveyed_sections, survey_warnings = read_sections(sections, told, accounts)
    except InputError as error:
        problems = error.problems
    # The logs are read even so, so that the user gets all the questions at once.
    try:
        investigation = _investigation(site, like, accounts)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    parameters = registry_with().criteria({}).parameters
    road_logs = RoadLogs(investigation.logs, parameters)
    if not surveyed_sections:
        stations = dict.fromkeys(log.station for log in road_logs.logs)
        surveyed_sections = [Surveyed(file="", station=station, lines={}) for station in stations]
    if not surveyed_sections:
        raise InputError.of(_NOTHING)

    decisions = Collector(file="")
    if like is None:
        decisions.warn(_PROJECT)
    data = {
        "format": 1,
        "project": _project(like, site, investigation, language),
        "sections": [_section(surveyed, road_logs, like, parameters, decisions) for surveyed in surveyed_sections],
    }
    note_what_a_check_would_refuse(data, decisions)
    return Draft(
        data,
        decisions=tuple(decisions.warnings()),
        warnings=(*survey_warnings, *investigation.warnings),
        surveyed=tuple(surveyed_sections),
        logs=investigation.logs,
    )


def _investigation(site: Files, like: Submission | None, accounts: Accounts) -> Investigated:
    """Return the logs in the files, completed from the points that the typical design lists."""
    listed = Investigation()
    if like and like.project.investigation:
        listed = like.project.investigation
    with_files = listed.model_copy(update={"files": tuple(name for name, _ in site)})
    return investigated(with_files, Source(name="", content=b"", uploads=dict(site)), accounts)


def _project(like: Submission | None, site: Files, investigation: Investigated, language: Language) -> Data:
    """Return the typical design's project. If logs are given, it names them and lists only their points."""
    project: Data = {"name": _PROJECT_NAME[language]}
    if like:
        project = like.project.model_dump(mode="json", exclude_defaults=True)
    listed = project.get("investigation", {})
    points = listed.get("points", [])
    if site:
        logged_ids = {log.id for log in investigation.logs}
        points = [point for point in points if point["id"] in logged_ids]
    project["investigation"] = _without_blanks(listed | {"points": points, "files": [name for name, _ in site]})
    return _without_blanks(project)


def _without_blanks(data: Data) -> Data:
    return {field: value for field, value in data.items() if value}


def _section(
    surveyed: Surveyed, road_logs: RoadLogs, like: Submission | None, parameters: Parameters, decisions: Collector
) -> Data:
    section: Data = {"id": "1"}
    if surveyed.station is not None:
        station = station_text(surveyed.station)
        section = {"id": f"STA {station}", "station": station}
    note = partial(decisions.warn, place=section["id"])
    lines = {role: tidy(line) for role, line in surveyed.lines.items() if len(line) > 1}
    typical = _nearest_section(like, surveyed.station or 0.0)

    ground: Data = {}
    if "ground" in lines:
        ground["surface"] = lines["ground"]
    ground |= road_logs.ground_at(surveyed.station, typical, note)
    if "water" in lines:
        ground["water_table"] = lines["water"]
    elif ground["water_table"] is None:
        ground["water_table"] = 0.0
        note(_NO_WATER)

    outline = None
    if "design" in lines:
        widest_gap = parameters["drafting"].value["toe_gap"]
        outline, is_toe_moved = toe_to_toe(lines["design"], Polyline.through(lines["ground"]), widest_gap)
        if is_toe_moved:
            note(_TOE_MOVED)
    section |= treated_like(typical, ground, outline, parameters, note)
    return {field: _with_lists(value) for field, value in section.items()}


def _nearest_section(like: Submission | None, station: float) -> Section | None:
    if like is None:
        return None
    return min(like.sections, key=lambda section: abs((section.station or 0.0) - station), default=None)


def _with_lists(data: Any) -> Any:
    """Return the data with every tuple turned into a list, as a parsed file would have it."""
    if isinstance(data, dict):
        return {field: _with_lists(value) for field, value in data.items()}
    if isinstance(data, list | tuple):
        return [_with_lists(item) for item in data]
    return data


def note_what_a_check_would_refuse(data: Data, decisions: Collector) -> None:
    """Add to the decisions each problem that would keep the data from being checked."""
    try:
        valid_submission(Document(data))
    except InputError as error:
        for problem in error.problems:
            location = location_of(problem.path)
            section_id = None
            if location[:1] == ("sections",):
                section_id = data["sections"][location[1]]["id"]
            path_in_section = problem.path.partition("].")[2] or problem.path
            decisions.warn(_MEND.format(path=path_in_section, why=problem.message), section_id)
