"""Holds each layer's design strength against what its SPT and cone readings allow (Table 2)."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.design import cite, parameter
from kokoh.calc.section.built import main_profile
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.site import classify
from kokoh.calc.site.investigation import investigation
from kokoh.calc.site.nearby import Reading, readings, stretches
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text

_OPTIMISM = Text(
    "The largest ratio of a layer's design strength to the top of Table 2's range: its greatest strength against its "
    "own tests, and its mean against the mean of a log, "
    "with {percent} % more than that mean's own strength allowed. Where the design has over {scatter} times what the "
    "median of any {stretch} m of a log allows, the worst such stretch is added",
    "Rasio terbesar antara kuat geser rencana suatu lapisan dan batas atas Tabel 2: kuat geser terbesarnya terhadap "
    "hasil ujinya sendiri, dan rata-ratanya terhadap rata-rata log, dengan kelonggaran {percent} % dari kuat geser "
    "menurut rata-rata itu. Bila kuat geser rencana melebihi {scatter} kali batas menurut median suatu ruas log "
    "sepanjang {stretch} m, ruas terburuknya ditambahkan",
)
_TOO_STRONG = Text(
    "Layer {n} has s_u = {strength} kPa, but {test} = {reading}{log} allows {ceiling} kPa.",
    "Lapisan {n} memakai s_u = {strength} kPa, padahal {test} = {reading}{log} hanya mendukung {ceiling} kPa.",
)
_STRETCH = Text(" ({log}, {top} to {bottom} m)", " ({log}, {top} sampai {bottom} m)")
_SYMBOLS = {"spt_n": "N", "cone_resistance": "q_c"}


class StrengthRow(NamedTuple):
    """A design strength beside a reading, and the greatest strength that the reading allows."""

    layer: LayerNumber
    log_id: Annotated[str | None, column(Text("Point", "Titik"))]
    blows: Annotated[float | None, column("N")]
    cone_resistance: Annotated[float | None, column("q_c", "kPa")]
    allowed: Annotated[float | None, column("s_u,max", "kPa")]
    strength: Annotated[float, column("s_u", "kPa")]


@dataclass(frozen=True)
class StrengthComparison:
    """A layer's design strength, held against one reading."""

    layer_number: int
    reading: Reading
    strength: float
    allowed: float | None
    """A reading in the last row of Table 2 allows any strength."""

    @property
    def ratio(self) -> float:
        """The ratio is above 1 where the design takes more than the reading allows."""
        if not self.allowed:
            return 0.0
        return self.strength / self.allowed

    def row(self) -> StrengthRow:
        """Return it as the report's table has it."""
        by_test = {self.reading.test: self.reading.value}
        return StrengthRow(
            layer=self.layer_number,
            log_id=self.reading.log_id,
            blows=by_test.get("spt_n"),
            cone_resistance=by_test.get("cone_resistance"),
            allowed=self.allowed,
            strength=self.strength,
        )

    def message(self) -> Text:
        """Return the sentence which says that the strength is too high."""
        place: Text | str = self.reading.log_in_brackets
        if self.reading.stretch:
            top, bottom = self.reading.stretch
            place = _STRETCH.format(log=self.reading.log_id, top=top, bottom=bottom)
        return _TOO_STRONG.format(
            n=self.layer_number,
            strength=self.strength,
            test=_SYMBOLS[self.reading.test],
            reading=float(self.reading.value),
            log=place,
            ceiling=float(self.allowed or 0),
        )


def _compared_depth(layer: Sublayer, reading: Reading) -> float:
    """A log is compared at the middle of what it stands for, and a layer's own reading with its greatest strength."""
    if reading.stretch:
        return sum(reading.stretch) / 2
    if reading.log_id:
        return layer.middle
    return layer.bottom


def _allowed_strength(calc: Calculation, reading: Reading) -> float | None:
    """Return the top of the range of s_u in the reading's row of Table 2, with some slack for a log."""
    table = parameter(calc, "consistency")
    strengths: list[float] = table["undrained_strength"]
    row = classify.consistency(table, reading.test, reading.value)
    if row >= len(strengths):
        return None
    if not reading.log_id:
        return strengths[row]
    # A mean just short of a row's end is no evidence against a strength just past it.
    value = reading.value
    if reading.test == "spt_n":
        # Only whole blows are counted, so a count stands for half a blow more.
        value += 0.5
    usual_strength = float(np.interp(value, [0, *table[reading.test]], [0, *strengths]))
    slack: float = parameter(calc, "log_slack")["strength"]
    return max(strengths[row], round(usual_strength * slack, 1))


def _compared(calc: Calculation, layer: Sublayer, reading: Reading) -> StrengthComparison:
    strength = layer.cohesion(_compared_depth(layer, reading))
    return StrengthComparison(layer.number, reading, strength, allowed=_allowed_strength(calc, reading))


def _comparisons_of(calc: Calculation, layer: Sublayer) -> list[StrengthComparison]:
    """Where the means allow the layer's strength, the worst stretch of a log that does not is added to them."""
    with_means = [_compared(calc, layer, reading) for reading in readings(calc, layer)]
    if any(comparison.ratio > 1 for comparison in with_means):
        return with_means
    with_stretches = [_compared(calc, layer, reading) for reading in stretches(calc, layer)]
    worst = max(with_stretches, key=lambda comparison: comparison.ratio, default=None)
    if worst and worst.ratio > parameter(calc, "log_slack")["scatter"]:
        return [*with_means, worst]
    return with_means


@intermediate()
def strength_comparisons(calc: Calculation) -> list[StrengthComparison]:
    """Return the comparisons of every layer that has an undrained strength."""
    comparisons = []
    for layer in calc[main_profile].sublayers:
        if layer.is_undrained:
            comparisons += _comparisons_of(calc, layer)
    return comparisons


@investigation.number(
    "r_s", "", "Design strength over that which the tests allow", "Kuat geser rencana dibagi batas menurut hasil uji"
)
def strength_optimism(calc: Calculation) -> Derivation | None:
    comparisons = calc[strength_comparisons]
    if not comparisons:
        return None
    slack = parameter(calc, "log_slack")
    return Derivation(
        max(comparison.ratio for comparison in comparisons),
        _OPTIMISM.format(percent=100 * (slack["strength"] - 1), scatter=slack["scatter"], stretch=slack["stretch"]),
        table=Rows.of(StrengthRow, (comparison.row() for comparison in comparisons)),
        source=cite(calc, "consistency"),
    )
