"""Finds where in a section an input is unusual: by the conditions of a scenario, or by lying beyond its band."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from kokoh.rules.compiler import decider
from kokoh.rules.figures import PLACEHOLDER, Figures
from kokoh.schemas.conditions import Known, names_in, number_of, parse_term
from kokoh.schemas.facts import Changes, Facts
from kokoh.schemas.rule import Band, Edge, Scenario
from kokoh.schemas.text import Text
from kokoh.schemas.units import unit_text

Guard = Scenario | Band
"""Either says when an input is unusual, and what to try in its place."""

_ROUNDING = 1e-6
"""A value within this share of an edge is on it."""
_BEYOND = Text(
    "{soil} has {symbol} = {value}, where {bound} {edge} is expected{beside}",
    "{symbol} {soil} sebesar {value}, sedangkan{beside} lazimnya {bound} {edge}",
)
_FIGURE = Text("{x}", "{x}")
_MOST, _LEAST = Text("at most", "paling tinggi"), Text("at least", "paling rendah")
_BESIDE = Text(" from its {symbol}", " menurut {symbol}-nya")
_BY_TESTS = Text(" from the attached tests", " menurut hasil uji terlampir")


@dataclass(frozen=True)
class Occurrence:
    """One layer, or the section itself, in which an input is unusual."""

    guard: Guard
    changes: Changes
    number: int
    reason: Text
    quoted: tuple[str, ...]
    """These are the ids of the values that its reason quotes."""


def conditions_hold(guard: Guard, known: Known) -> bool:
    """Return whether a scenario or a band applies. A condition that is unknown does not hold."""
    return all(decider(condition).holds(known) for condition in guard.when)


def occurrences_of(guard: Guard, facts: Facts) -> Iterator[Occurrence]:
    """Yield each item of the section in which an input is unusual."""
    if isinstance(guard, Scenario):
        return _of_scenario(guard, facts)
    return filter(None, (_beyond_band(guard, soil) for soil in _soils(facts)))


def _of_scenario(scenario: Scenario, facts: Facts) -> Iterator[Occurrence]:
    assert scenario.reason is not None
    items = facts.each(scenario.each) if scenario.each else [facts]
    for number, item in enumerate(items, 1):
        known = Figures(item, {"n": float(number)})
        if not conditions_hold(scenario, known):
            continue
        changes = item.changes(scenario)
        first_figure = next((figure for figure in changes.values() if isinstance(figure, float)), None)
        reason = known.but({"cautious": first_figure}).filled(scenario.reason)
        quoted = tuple(item.fact(name).id for name in PLACEHOLDER.findall(scenario.reason.en))
        yield Occurrence(scenario, changes, number, reason, quoted)


class _Soil(NamedTuple):
    """A layer, or a material that is placed."""

    known: Figures
    kind: str | None
    name: Text
    number: int = 0
    prefix: str = ""
    """The ids of a placed material's values start with this."""

    def has_edge(self, edge: Edge) -> bool:
        is_of_its_kind = self.kind in edge.soils if edge.soils else not self.prefix
        return is_of_its_kind and (edge.when is None or bool(decider(edge.when).holds(self.known)))


def _soils(facts: Facts) -> Iterator[_Soil]:
    for number, item in enumerate(facts.each("layer"), 1):
        known = Figures(item)
        yield _Soil(known, known["soil"], Text("layer {n}", "lapisan {n}").format(n=number), number)
    yield _Soil(Figures(facts), "fill", Text("the fill", "timbunan"), prefix="fill_")
    yield _Soil(Figures(facts), "fill", Text("the new fill", "bahan pengganti"), prefix="new_fill_")
    for number, item in enumerate(facts.each("zone"), 1):
        known = Figures(item)
        kind = "fill" if known["zone_kind"] == "soil" else known["zone_kind"]
        yield _Soil(known, kind, Text("zone {n}", "zona {n}").format(n=number), prefix="zone_")


def _beyond_band(band: Band, soil: _Soil) -> Occurrence | None:
    name = soil.prefix + band.id
    for sign, edges in ((1, band.most), (-1, band.least)):
        applying = [edge for edge in edges if soil.has_edge(edge)]
        if not applying or not conditions_hold(band, soil.known) or soil.known[name] is None:
            continue
        limit = _limit(band, soil, applying, sign)
        if limit and sign * (soil.known[name] - limit.figure) > _ROUNDING * abs(limit.figure):
            return _occurrence(band, soil, limit, _MOST if sign > 0 else _LEAST)
    return None


class _Limit(NamedTuple):
    figure: float
    beside: Text | str
    read: tuple[str, ...]


def _limit(band: Band, soil: _Soil, edges: Iterable[Edge], sign: int) -> _Limit | None:
    """Return the tightest of the edges, or the mean of the tests where that is looser. `sign` is 1 for a most."""
    limits = []
    for edge in edges:
        term = parse_term(edge.at)
        figure = number_of(term, soil.known)
        if figure is not None:
            beside = _BESIDE.format(symbol=edge.beside) if edge.beside else ""
            limits.append(_Limit(figure, beside, tuple(names_in(term))))
    if not limits:
        return None
    tightest = min(limits, key=lambda limit: sign * limit.figure)
    tested = soil.known[band.tested] if band.tested and not soil.prefix else None
    if tested is not None and sign * tested > sign * tightest.figure:
        return _Limit(tested, _BY_TESTS, ())
    return tightest


def _occurrence(band: Band, soil: _Soil, limit: _Limit, bound: Text) -> Occurrence:
    name, facts = soil.prefix + band.id, soil.known.facts
    at_edge = soil.known.but({"edge": limit.figure})
    figures = {key: number_of(parse_term(setting), at_edge) for key, setting in (band.set or {name: "edge"}).items()}
    reason = _BEYOND.format(
        soil=soil.name,
        symbol=band.symbol,
        value=_FIGURE.format(x=float(soil.known[name])) + unit_text(band.unit),
        bound=bound,
        edge=_FIGURE.format(x=float(f"{limit.figure:.3g}")) + unit_text(band.unit),
        beside=limit.beside,
    )
    changes = {facts.fact(key).id: figure for key, figure in figures.items() if figure is not None}
    return Occurrence(band, changes, soil.number, reason, tuple(facts.fact(key).id for key in (name, *limit.read)))
