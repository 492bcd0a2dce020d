"""Says whether the road may be paved and, if not, on about which day."""

from collections.abc import Mapping
from datetime import timedelta

from kokoh.calc.measured.outlook import day_of
from kokoh.evaluation import Evaluation
from kokoh.schemas.result import SEVERITY, Check, Paving
from kokoh.schemas.text import Text, joined

_TABLE_8 = {"ptt.measured_share": "share", "ptt.measured_rate": "rate"}
"""Each check of Table 8 has the name under which `day_of` takes its limit."""
_FORECASTS = ("ptt.settlement_share", "ptt.settlement_rate")
"""These checks judge the design's own forecast of what the plates measure."""
_MOST_TITLES = 3
_MET_ON = Text("It will be met on about {day}.", "Syarat ini akan terpenuhi sekitar {day}.")
_NEVER = Text("Waiting ten years would not meet it.", "Menunggu sepuluh tahun pun tidak akan memenuhinya.")
_YES = Text("You may pave: the plates meet Table 8.", "Perkerasan boleh dimulai: hasil pelat memenuhi Tabel 8.")
_WAIT = Text(
    "Do not pave yet: the plates will meet Table 8 on about {day}.",
    "Perkerasan belum boleh dimulai: hasil pelat akan memenuhi Tabel 8 sekitar {day}.",
)
_IN_THE_WAY = {
    "fail": Text(
        "Do not pave: this is not met: {what}.", "Perkerasan belum boleh dimulai, karena tidak terpenuhi: {what}."
    ),
    "incomplete": Text(
        "Do not pave yet: this cannot be judged so far: {what}.",
        "Perkerasan belum boleh dimulai, karena belum dapat dinilai: {what}.",
    ),
    "review": Text(
        "Pave only once an engineer has accepted this: {what}.",
        "Perkerasan baru boleh dimulai setelah insinyur menerima: {what}.",
    ),
}
_NO_PLATES = Text(
    "The cores allow paving, but no plates are given to show that Table 8 is met.",
    "Contoh inti memenuhi, tetapi belum ada bacaan pelat yang menunjukkan bahwa Tabel 8 terpenuhi.",
)


def _day_text(evaluation: Evaluation, day: float) -> Text:
    """Return the day's number, with its date where the first day's is known."""
    start = evaluation.case.setting.measured.records[0].start
    date = ""
    if start:
        date = f" ({start + timedelta(round(day)):%d-%m-%Y})"
    return Text("day {n}{date}", "hari ke-{n}{date}").format(n=str(round(day)), date=date)


def with_days(evaluation: Evaluation, checks: Mapping[str, Check]) -> dict[str, Check]:
    """Return the checks of Table 8 that fail, each with the day on which it will be met."""
    dated = {}
    for rule_id, limit_name in _TABLE_8.items():
        check = checks.get(rule_id)
        if check is None or check.status != "fail" or not isinstance(check.required, float):
            continue
        day = day_of(evaluation.calc, **{limit_name: check.required})
        outlook = _NEVER
        if day is not None:
            outlook = _MET_ON.format(day=_day_text(evaluation, day))
        dated[rule_id] = check.model_copy(update={"message": joined(filter(None, [check.message, outlook]), " ")})
    return dated


def _without_forecasts(check: Check) -> Check:
    """Return the check with the status that it would have if no forecast were judged, even as one of its parts."""
    if not any(part.id in _FORECASTS for part in (check, *check.parts)):
        return check
    statuses = [part.status for part in check.parts if part.id not in _FORECASTS]
    return check.model_copy(update={"status": max(statuses, key=SEVERITY.__getitem__, default="not_applicable")})


def _day_of_table_8(evaluation: Evaluation, checks: Mapping[str, Check]) -> float | None:
    limits = {}
    for rule_id, limit_name in _TABLE_8.items():
        required = checks[rule_id].required
        if isinstance(required, float):
            limits[limit_name] = required
    return day_of(evaluation.calc, **limits)


def paving(evaluation: Evaluation, checks: Mapping[str, Check]) -> Paving | None:
    """Return whether a section with measurements may be paved.

    Any check of the section can stand in the way, but the design's own forecast gives way to the plates.
    """
    if not evaluation.case.has_measurements:
        return None
    has_plates = bool(evaluation.case.setting.measured.records)
    counted = list(checks.values())
    if has_plates:
        counted = [_without_forecasts(check) for check in counted]
    obstacles = [check for check in counted if check.status in _IN_THE_WAY]
    if not obstacles and has_plates:
        return Paving(status="pass", sentence=_YES)
    if not obstacles:
        return Paving(status="incomplete", sentence=_NO_PLATES)
    status = max((check.status for check in obstacles), key=SEVERITY.__getitem__)
    worst = [check for check in obstacles if check.status == status]
    if status == "fail" and all(check.id in _TABLE_8 for check in worst):
        day = _day_of_table_8(evaluation, checks)
        if day:
            return Paving(status=status, sentence=_WAIT.format(day=_day_text(evaluation, day)), day=round(day))
    titles = joined((check.title for check in worst[:_MOST_TITLES]), "; ")
    return Paving(status=status, sentence=_IN_THE_WAY[status].format(what=titles))
