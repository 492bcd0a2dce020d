"""May we pave, and if not, on about which day?"""

from collections.abc import Mapping
from datetime import timedelta

from kokoh.calc.measured.outlook import day_of
from kokoh.evaluation import Evaluation
from kokoh.schemas.result import SEVERITY, Check, Paving
from kokoh.schemas.text import Text, joined

_TABLE_8 = {"ptt.measured_share": "share", "ptt.measured_rate": "rate"}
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


def _said(evaluation: Evaluation, day: float) -> Text:
    start = evaluation.case.setting.measured.records[0].start
    date = f" ({start + timedelta(round(day)):%d-%m-%Y})" if start else ""
    return Text("day {n}{date}", "hari ke-{n}{date}").format(n=str(round(day)), date=date)


def with_days(evaluation: Evaluation, checks: Mapping[str, Check]) -> dict[str, Check]:
    """Table 8's checks that fail, each with the day on which it will be met."""
    found = {}
    for key, kind in _TABLE_8.items():
        if (check := checks.get(key)) and check.status == "fail" and isinstance(check.required, float):
            day = day_of(evaluation.calc, **{kind: check.required})
            said = _NEVER if day is None else _MET_ON.format(day=_said(evaluation, day))
            found[key] = check.model_copy(update={"message": joined(filter(None, [check.message, said]), " ")})
    return found


def _without(check: Check, ids: tuple[str, ...]) -> Check:
    """With the status that it would have if those checks, and any repeat of them, were not made."""
    if not any(one.id in ids for one in (check, *check.parts)):
        return check
    statuses = [part.status for part in check.parts if part.id not in ids]
    return check.model_copy(update={"status": max(statuses, key=SEVERITY.__getitem__, default="not_applicable")})


def paving(evaluation: Evaluation, checks: Mapping[str, Check]) -> Paving | None:
    """Any check of the section can stand in the way, but the design's own forecast gives way to the plates."""
    if not evaluation.case.has_measurements:
        return None
    limits = {kind: one.required for key, kind in _TABLE_8.items() if isinstance((one := checks[key]).required, float)}
    has_plates = bool(evaluation.case.setting.measured.records)
    forecasts = ("ptt.settlement_share", "ptt.settlement_rate") if has_plates else ()
    counted = [one for check in checks.values() if (one := _without(check, forecasts)).status in _IN_THE_WAY]
    if not counted:
        return Paving(status="pass", sentence=_YES) if has_plates else Paving(status="incomplete", sentence=_NO_PLATES)
    status = max((one.status for one in counted), key=SEVERITY.__getitem__)
    worst = [one for one in counted if one.status == status]
    if status == "fail" and all(one.id in _TABLE_8 for one in worst) and (day := day_of(evaluation.calc, **limits)):
        return Paving(status=status, sentence=_WAIT.format(day=_said(evaluation, day)), day=round(day))
    return Paving(
        status=status, sentence=_IN_THE_WAY[status].format(what=joined((one.title for one in worst[:3]), "; "))
    )
