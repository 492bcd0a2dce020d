"""Lists what a contractor could really do to a design: flatten it, add a berm or layers, or wait some weeks more.

A measure is taken in whole steps, and may change several inputs at once.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import copysign

from kokoh.calc.design import InputChanges
from kokoh.calc.treatments.protocol import WEEK
from kokoh.evaluation import Case
from kokoh.review.levers import Lever, levers_of
from kokoh.schemas.problems import Location
from kokoh.schemas.submission import Berm
from kokoh.schemas.text import Text, joined
from kokoh.schemas.treatments.reinforcement import Geosynthetic
from kokoh.schemas.words import change_in_words, name_at

_BUILT_STEPS = {
    "side_slope": 0.25,
    "width": 0.1,
    "height": 0.25,
    "thickness": 0.25,
    "depth": 0.5,
    "tip_level": 0.5,
    "from": 0.5,
    "to": 0.5,
    "top": 0.25,
    "base": 0.25,
    "level": 0.25,
    "ultimate_strength": 50.0,
    "design_strength": 25.0,
}
"""An input with such a name is drawn, or sold, in steps of this size. The optimiser takes finer ones."""
_EARTHWORK_STEP = 0.5
"""A berm is widened, and a toe is moved, in steps of this many metres."""
_FIRST_STRIDE = 0.12
"""The first try changes an input by this share of its size."""
_BERM_SHARE = 1 / 3
"""A new berm is about this share of the embankment's height."""
_WIDEST_BERM_STEPS = 40
_USUAL_LAYER_SPACING = 0.5
"""Layers that are added over a single one lie this many metres apart."""
_MOST_LAYERS_ADDED = 12
_MOST_WEEKS = 52
_MOST_STAGES_TRIED_SINGLY = 4

_NEW_BERM = Text(
    "A berm on each side, {height} m high and {width} m wide",
    "Berm di kedua sisi, tinggi {height} m dan lebar {width} m",
)
_MORE_LAYERS = Text(
    "{count} more reinforcement layer(s) like the top one, {spacing} m apart",
    "Tambah {count} lapis geotekstil seperti lapis teratas, berjarak {spacing} m",
)
_EVERY_LAYER = Text("{name}, every layer", "{name}, semua lapis")
_LONGER_LAYERS = Text(
    "Every reinforcement layer {length} m longer at each given end",
    "Semua lapis geotekstil diperpanjang {length} m pada tiap ujung yang ditentukan",
)
_WAIT = Text(
    "Wait {weeks} more week(s) before stage {stage}", "Masa tunggu sebelum tahap {stage} ditambah {weeks} minggu"
)
_WAIT_EACH = Text(
    "Wait {weeks} more week(s) before each stage", "Masa tunggu sebelum tiap tahap ditambah {weeks} minggu"
)
_OPENS_LATER = Text("the road opens on day {day}", "jalan dibuka pada hari ke-{day}")
_TOGETHER = Text("{first}, together with: {second}", "{first}, disertai: {second}")


class Measure(ABC):
    """Something that can be built, by more or fewer steps."""

    @abstractmethod
    def changes(self, steps: int) -> InputChanges:
        """Return the inputs as they are after that many steps."""

    @abstractmethod
    def described(self, steps: int) -> Text:
        """Return that many steps in a designer's words."""

    @property
    @abstractmethod
    def most_steps(self) -> int:
        """It is taken no further than this."""

    @property
    def first_steps(self) -> int:
        """The first try takes this many steps."""
        return 1

    @property
    def stops(self) -> Sequence[int]:
        """At these numbers of steps the checks jump, so they are always tried."""
        return ()


@dataclass(frozen=True, eq=False)
class OneInput(Measure):
    """One input is changed."""

    lever: Lever

    @property
    def name(self) -> Text:
        """This is the name of the input."""
        return name_at(self.lever.slot.label.name, self.lever.location)

    def changes(self, steps: int) -> InputChanges:
        return {self.lever.location: self.lever.after(steps)}

    def described(self, steps: int) -> Text:
        lever = self.lever
        return change_in_words(self.name, str(lever.location[-1]), lever.start, lever.after(steps), lever.slot.unit)

    @property
    def most_steps(self) -> int:
        return self.lever.most_steps

    @property
    def first_steps(self) -> int:
        return max(1, round(_FIRST_STRIDE * self.lever.size / abs(self.lever.step)))

    @property
    def stops(self) -> Sequence[int]:
        return [self.lever.steps_to(stop) for stop in self.lever.stops]


@dataclass(frozen=True, eq=False)
class _StrongerLayers(Measure):
    """The weakest reinforcement is replaced by a stronger product, and so is any other that is weaker than that."""

    levers: tuple[Lever, ...]

    @property
    def _weakest(self) -> Lever:
        return min(self.levers, key=lambda lever: lever.size)

    def changes(self, steps: int) -> InputChanges:
        strength = self._weakest.after(steps)
        assert not isinstance(strength, tuple)
        return {lever.location: max(strength, lever.size) for lever in self.levers}

    def described(self, steps: int) -> Text:
        weakest = self._weakest
        name = _EVERY_LAYER.format(name=weakest.slot.label.name)
        return change_in_words(name, "", weakest.start, weakest.after(steps), weakest.slot.unit)

    @property
    def most_steps(self) -> int:
        return self._weakest.most_steps


@dataclass(frozen=True, eq=False)
class _LongerLayers(Measure):
    """Each end of a reinforcement layer that is given is moved outwards."""

    levers: tuple[Lever, ...]

    def changes(self, steps: int) -> InputChanges:
        starts = {lever: lever.start for lever in self.levers if not isinstance(lever.start, tuple)}
        return {lever.location: round(start + steps * lever.step, 9) for lever, start in starts.items()}

    def described(self, steps: int) -> Text:
        return _LONGER_LAYERS.format(length=steps * abs(self.levers[0].step))

    @property
    def most_steps(self) -> int:
        return self.levers[0].most_steps


@dataclass(frozen=True, eq=False)
class _MoreLayers(Measure):
    """Further reinforcement layers, like the top one, are laid over it."""

    layers: tuple[Geosynthetic, ...]

    @property
    def _spacing(self) -> float:
        levels = sorted({layer.level for layer in self.layers})
        if len(levels) < 2:
            return _USUAL_LAYER_SPACING
        return round(levels[-1] - levels[-2], 3)

    def changes(self, steps: int) -> InputChanges:
        top = max(self.layers, key=lambda layer: layer.level)
        levels = [round(top.level + number * self._spacing, 3) for number in range(1, steps + 1)]
        return {("reinforcement",): (*self.layers, *(top.model_copy(update={"level": level}) for level in levels))}

    def described(self, steps: int) -> Text:
        return _counted(_MORE_LAYERS.format(count=steps, spacing=self._spacing), steps)

    @property
    def most_steps(self) -> int:
        return _MOST_LAYERS_ADDED


@dataclass(frozen=True, eq=False)
class _NewBerm(Measure):
    """A berm is added to an embankment that has none."""

    height: float

    def changes(self, steps: int) -> InputChanges:
        return {("embankment", "berm"): Berm(height=self.height, width=steps * _EARTHWORK_STEP)}

    def described(self, steps: int) -> Text:
        return _NEW_BERM.format(height=self.height, width=steps * _EARTHWORK_STEP)

    @property
    def first_steps(self) -> int:
        # A berm is seldom of use until it is some three times as wide as it is high.
        return round(3 * self.height / _EARTHWORK_STEP)

    @property
    def most_steps(self) -> int:
        return _WIDEST_BERM_STEPS


@dataclass(frozen=True, eq=False)
class _LongerWait(Measure):
    """The fill rests some weeks more before one stage, or before each. All that follows is put off by as much."""

    days: tuple[tuple[Location, float, int], ...]
    """Each is a day of the schedule, with the number of longer waits that come before it."""
    stage: int | None

    def changes(self, steps: int) -> InputChanges:
        return {location: day + waits * steps * WEEK for location, day, waits in self.days}

    def described(self, steps: int) -> Text:
        wait = (_WAIT if self.stage else _WAIT_EACH).format(weeks=steps, stage=self.stage)
        sentences = [_counted(wait, steps)]
        if opening := self.changes(steps).get(("project", "construction_period")):
            sentences.append(_OPENS_LATER.format(day=opening))
        return joined(sentences)

    @property
    def first_steps(self) -> int:
        return 2

    @property
    def most_steps(self) -> int:
        return _MOST_WEEKS


@dataclass(frozen=True, eq=False)
class Together(Measure):
    """One measure is taken by a fixed number of steps, and a second is added to it."""

    first: Measure
    fixed_steps: int
    second: Measure

    @property
    def is_possible(self) -> bool:
        """Two measures go together unless both change the same input, or one replaces what the other changes."""
        locations = [(ours, theirs) for ours in self.first.changes(1) for theirs in self.second.changes(1)]
        return not any(ours[: len(theirs)] == theirs[: len(ours)] for ours, theirs in locations)

    def changes(self, steps: int) -> InputChanges:
        return {**self.first.changes(self.fixed_steps), **self.second.changes(steps)}

    def described(self, steps: int) -> Text:
        return _TOGETHER.format(first=self.first.described(self.fixed_steps), second=self.second.described(steps))

    @property
    def most_steps(self) -> int:
        return self.second.most_steps

    @property
    def first_steps(self) -> int:
        return self.second.first_steps

    @property
    def stops(self) -> Sequence[int]:
        return self.second.stops


def _counted(text: Text, count: int) -> Text:
    """Return a text with its English plural settled."""
    return Text(text.en.replace("(s)", "" if count == 1 else "s"), text.id)


def measures_of(case: Case) -> Iterator[Measure]:
    """Yield all that could be done to a design, each in the steps in which it is built."""
    levers = [_as_built(lever) for lever in levers_of(case)]
    layers = case.section.reinforcement
    if len(layers) > 1:
        # Nobody orders another product for one layer of several.
        yield from _on_every_layer([lever for lever in levers if lever.location[0] == "reinforcement"])
        levers = [lever for lever in levers if lever.location[0] != "reinforcement"]
    yield from map(OneInput, levers)
    if layers:
        yield _MoreLayers(layers)
    embankment = case.section.embankment
    if embankment and embankment.height and not embankment.berm and not embankment.outline:
        step = _BUILT_STEPS["height"]
        yield _NewBerm(height=step * max(2, round(_BERM_SHARE * embankment.height / step)))
    yield from _longer_waits(case)


def _as_built(lever: Lever) -> Lever:
    size = _BUILT_STEPS.get(str(lever.location[-1]), 0.0)
    if lever.ground or lever.location[-2:] == ("berm", "width"):
        size = _EARTHWORK_STEP
    return replace(lever, step=copysign(max(size, abs(lever.step)), lever.step))


def _on_every_layer(levers: Sequence[Lever]) -> Iterator[Measure]:
    for key in ("ultimate_strength", "design_strength"):
        if strengths := tuple(lever for lever in levers if lever.location[-1] == key):
            yield _StrongerLayers(strengths)
    if ends := tuple(lever for lever in levers if lever.location[-1] in ("from", "to")):
        yield _LongerLayers(ends)


def _longer_waits(case: Case) -> Iterator[Measure]:
    embankment = case.section.embankment
    if embankment is None or len(embankment.stages) < 2:
        return
    later_stages = range(2, len(embankment.stages) + 1)
    if len(later_stages) <= _MOST_STAGES_TRIED_SINGLY:
        yield from (_LongerWait(_days_put_off(case, [stage]), stage) for stage in later_stages)
    if len(later_stages) > 1:
        yield _LongerWait(_days_put_off(case, later_stages), stage=None)


def _days_put_off(case: Case, delayed: Sequence[int]) -> tuple[tuple[Location, float, int], ...]:
    """Return the days that move when these stages, counted from 1, each start later."""
    embankment = case.section.embankment
    assert embankment is not None
    days: list[tuple[Location, float, int]] = []
    for index, stage in enumerate(embankment.stages):
        if waits := sum(number <= index + 1 for number in delayed):
            days.append((("embankment", "stages", index, "start"), stage.start, waits))
            days.append((("embankment", "stages", index, "end"), stage.end, waits))
    if embankment.pavement:
        days.append((("embankment", "pavement", "day"), embankment.pavement.day, len(delayed)))
    if period := case.setting.project.construction_period:
        days.append((("project", "construction_period"), period, len(delayed)))
    return tuple(days)
