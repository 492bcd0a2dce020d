"""Reads the cone reading or the SPT in one row of a table."""

import re

from kokoh.intake.account import Statement
from kokoh.intake.site.blows import TEST_DRIVE_CM, Blows, blows_from_increments, blows_in
from kokoh.intake.site.collector import RawPoint
from kokoh.intake.site.facts import read_fact
from kokoh.intake.site.headers import INCREMENT_ROLES
from kokoh.intake.site.table_rows import TableRow
from kokoh.schemas.numbers import Reading
from kokoh.schemas.site import REFUSAL, ConeReading, SptReading
from kokoh.schemas.text import Text, quoted

USUAL_SLEEVE_RATIO = 10.0
_MIN_SLEEVE_RATIO = 1
_MAX_SLEEVE_RATIO = 100
_MAX_BLOWS = 300
_ROUNDING = 0.5  # blows

_NO_VALUE = Text("there is no reading at this depth.", "tidak ada bacaan pada kedalaman ini.")
_NO_TEST = Text(
    "{text} stands in place of a test, so there is no N.", "{text} menggantikan pengujian, sehingga tidak ada nilai N."
)
_REFUSED = Text(
    "the test was stopped, so N is at least the figure taken.",
    "pengujian dihentikan, sehingga N paling sedikit sebesar angka yang diambil.",
)
_SUMMED = Text("N is taken as N2 + N3.", "N diambil dari N2 + N3.")
_SUM = Text("N against N2 + N3", "N terhadap N2 + N3")
_WRITTEN_N = Text("N is {n}", "N sebesar {n}")
_SUMMED_N = Text("N2 + N3 is {n}", "N2 + N3 sebesar {n}")
_MEND_N = Text(
    "Mend the row, or mark one of them `unread` in the mapping.",
    "Perbaiki barisnya, atau tandai salah satunya `unread` dalam pemetaan.",
)
_SLEEVE = Text(
    "f_s = (JP − PK)/{ratio}, the sleeve-to-cone area ratio. If the rig has another, write it above the table, "
    "as in “Area ratio: 12”.",
    "f_s = (JP − PK)/{ratio}, yaitu rasio luas selimut terhadap konus. Bila alatnya berbeda, tuliskan di atas "
    "tabel, misalnya “Rasio luas: 12”.",
)
_BELOW_CONE = Text("JP is below PK, so there is no f_s.", "JP lebih kecil dari PK, sehingga tidak ada f_s.")


def read_cone(row: TableRow, point: RawPoint, depth: float, sleeve_ratio: float | None) -> None:
    """Add the row's cone reading to the point. A `sleeve_ratio` overrides the one that the file states."""
    if not row.text("qc"):
        row.warn(_NO_VALUE)
        return
    qc = row.number("qc", row.text("qc"))
    point.cpt.append(ConeReading(depth=depth, qc=qc, fs=_sleeve_friction(row, qc, sleeve_ratio)))


def _sleeve_friction(row: TableRow, qc: float, sleeve_ratio: float | None) -> float | None:
    """Return f_s as the row gives it, or else from a mechanical cone's total resistance (JP)."""
    if row.text("fs"):
        return row.number("fs", row.text("fs"))
    total = row.text("total")
    if not total or total.startswith((">", "≥")):
        return None
    stated_ratio = _stated_sleeve_ratio(row)
    ratio = sleeve_ratio or stated_ratio or USUAL_SLEEVE_RATIO
    fs = round((row.number("total", total) - qc) / ratio, 6)
    row.collector.warn(_SLEEVE.format(ratio=float(ratio)))
    if fs < 0:
        row.warn(_BELOW_CONE)
        return None
    return fs


def _stated_sleeve_ratio(row: TableRow) -> float | None:
    if "sleeve_ratio" not in row.facts_above:
        return None
    ratio = read_fact("sleeve_ratio", row.facts_above["sleeve_ratio"], row)
    if ratio and _MIN_SLEEVE_RATIO <= ratio <= _MAX_SLEEVE_RATIO:
        return ratio
    return None


def read_spt(row: TableRow, point: RawPoint, depth: float) -> None:
    """Add the row's SPT to the point. N is taken as it is written, or else as the sum of its increments."""
    typed = row.text("n")
    increments = [row.text(role) for role in INCREMENT_ROLES]
    written = _written_blows(row, typed)
    summed = blows_from_increments(increments)
    blows = written or summed
    if blows is None:
        remark = typed or increments[0]
        if remark:
            row.warn(_NO_TEST.format(text=quoted(remark)))
        else:
            row.warn(_NO_VALUE)
        return
    point.spt.append(SptReading(depth=depth, n=blows.count, refusal=blows.is_stopped))
    if blows.is_stopped:
        row.warn(_REFUSED)
    elif written is None:
        row.warn(_SUMMED)
    if written and summed and not summed.is_stopped:
        _hold_against_increments(row, written, summed)


def _hold_against_increments(row: TableRow, written: Blows, summed: Blows) -> None:
    """Refuse an N that is not the sum of its increments. Crews write any sum past a refusal as 50 or 60."""
    if min(written.count, summed.count) >= REFUSAL:
        return
    row.collector.account.hold(
        _SUM,
        Statement(written.count, _WRITTEN_N.format(n=written.count)),
        Statement(summed.count, _SUMMED_N.format(n=summed.count)),
        tolerance=_ROUNDING,
        cure=_MEND_N,
        place=row.place,
    )


def _written_blows(row: TableRow, typed: str) -> Blows | None:
    """Return the blows in the column of N, and refuse the file if they are not possible."""
    blows = blows_in(typed, TEST_DRIVE_CM)
    if blows is None and re.match(r"[-−]?\d", typed):
        reading = Reading(typed)
        if reading.unit:
            row.collector.out_of_range(typed, row.place)
            return None
        blows = Blows(reading.number)
    if blows and not 0 <= blows.count <= _MAX_BLOWS:
        row.collector.out_of_range(typed, row.place)
    return blows
