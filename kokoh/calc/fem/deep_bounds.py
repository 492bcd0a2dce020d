"""Bounds the factor of a slope's deep surfaces, as closely as judging it needs. Importing this loads the solver."""

from dataclasses import replace
from math import ceil, floor, inf, isfinite

import numpy as np

from kokoh.calc.fem.body import Body, held, simplified
from kokoh.calc.fem.bracket import (
    MOST_TRIANGLES,
    Bounds,
    Bracket,
    Goal,
    Proof,
    bracket,
    fanned,
    first_mesh,
    hinges_near,
    proved_lower,
)
from kokoh.calc.fem.cone_program import UnsolvedError
from kokoh.calc.fem.gathering import gathered
from kokoh.calc.fem.lower_bound import lower_bound
from kokoh.calc.fem.mechanism import Mechanism
from kokoh.calc.fem.mesh import Mesh
from kokoh.calc.fem.progress import tell
from kokoh.calc.fem.question import Bounded, Question
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.surface import Slide
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text

_SLIP_POINTS = 15
_TRUSTED_GAP = 0.2
"""Within this gap, the middle of the two bounds is a good estimate of the true factor."""
_MOST_ABOVE = 0.005
"""The judged factor is to lie at most this share above that estimate."""
_MOST_BELOW, _MOST_BELOW_FOR_THE_ROAD = 0.045, 0.03
"""It is to lie at most these shares below it, in any other case and for the finished road."""
_MOST_BELOW_THE_MIDDLE = 0.075
"""A circle may itself lie under the true factor, so the road's must also come within this share of that middle."""
_ENOUGH_TRIANGLES = 500
"""Once the limit is decided, only the finished road is refined past a mesh with this many triangles."""
_FAR_ABOVE = 1.25
"""Nor is the road, once it is proved to have this many times its limit."""
_ENOUGH_WHERE_CAUGHT = 1000
"""A coarse upper bound may hide that Spencer's factor is too high, so a suspect one is refined to this many."""
_SAME_VERTICAL = 1e-3
"""Verticals within this many metres of each other are one."""
_DECIDED_GAP = 0.02
"""Bounds that are this close need no more refining, even if the limit lies between them."""
_MOST_TRIANGLES = 1500
"""Unless a closer bracket is asked for, refining stops at a mesh with more triangles than this."""
_SAFE_SIDE = 0.003
"""A bound is first tried this share short of its guess, since the whole of a factor that holds is proved."""
_CROSSED = 0.005
"""The solver's own tolerance lets the lower bound pass the upper by this share."""
_WORKING = Text("bounds, mesh {round}", "batas, jaring {round}")
_UNSOLVED = Text("The solver of the bounds stopped: {why}.", "Pemecah batas berhenti: {why}.")
_CROSS = Text("The bounds cross, at {lower} and {upper}.", "Kedua batas bersilangan, pada {lower} dan {upper}.")


def bounded(question: Question, like: Bounded | None = None) -> Bounded:
    """Return the bounds for a question. They start from those of `like`, if that slope has the same lines."""
    slope, thinning = _slope_of(question)
    slip = _slip_of(question)
    mesh, guesses = _start(question, slope, slip, like)
    try:
        found = bracket(
            slope,
            mesh,
            slip,
            guesses,
            goal=_goal(question),
            most_triangles=MOST_TRIANGLES if question.gap else _MOST_TRIANGLES,
            on_round=lambda number: tell(_WORKING.format(round=number)),
        )
        under_any_load = _lower_under_other_loads(question, found)
    except UnsolvedError as error:
        return Bounded(question, trouble=_UNSOLVED.format(why=str(error)))
    proved = found.proved
    if proved.lower > (1 + _CROSSED) * proved.upper:
        return Bounded(question, trouble=_CROSS.format(lower=proved.lower, upper=proved.upper))
    lower = max(min(under_any_load, proved.upper) - proved.added, 0.0) / max(thinning, 1.0)
    upper = proved.upper / min(thinning, 1.0)
    return Bounded(
        question,
        lower=floor(1000 * lower) / 1000,
        upper=ceil(1000 * upper) / 1000 if isfinite(upper) else inf,
        bracket=found,
        mechanism=Mechanism(found.mechanism),
        has_lost_a_seam=found.field.body.lacks_a_soil_at(slip[:, 0]),
    )


def lower_at(question: Question, factor: float, like: Bounded | None = None) -> tuple[float, int]:
    """Return the lower bound that one solve at that factor proves, and how many triangles it had.

    The mesh is that of `like` where it serves, and is otherwise coarse.
    """
    slope, thinning = _slope_of(question)
    slip = _slip_of(question)
    mesh = _mesh_of(like, question, slope) or fanned(_first_mesh(question, slope, slip), hinges_near(slope, slip))
    try:
        solved = lower_bound(Body(slope, mesh), factor * max(thinning, 1.0))
    except UnsolvedError:
        return 0.0, len(mesh.triangles)
    return factor * min(solved.multiplier - solved.owed_to_added_cohesion, 1.0), len(mesh.triangles)


def _slip_of(question: Question) -> Array:
    """Return some points along the critical surface."""
    surface = question.surface
    xs = np.linspace(surface.xs[0], surface.xs[-1], _SLIP_POINTS)
    return np.column_stack([xs, np.interp(xs, surface.xs, surface.ys)])


def _lower_under_other_loads(question: Question, found: Bracket) -> float:
    """Return the lower bound that also holds with all of the variable loads, and with none.

    The bracket has those that harm Spencer's lowest surface. A load that holds that surface down may drive another.
    """
    lower, body = found.proved.lower, found.field.body
    searched = question.slope
    if lower <= question.surface.factor or not question.trusts_lower:
        return lower
    start, end = body.mesh.points[:, 0].min(), body.mesh.points[:, 0].max()
    on_mesh = {load for load in searched.variable_loads if load.start < end and load.end > start}
    for acting in (searched.variable_loads, ()):
        if on_mesh.intersection(acting) != on_mesh.intersection(question.variable_loads):
            slope = replace(body.slope, loads=(*searched.loads, *acting))
            lower = min(lower, proved_lower(Body(slope, body.mesh), lower))
    return lower


def _start(question: Question, slope: Slope, slip: Array, like: Bounded | None) -> tuple[Mesh, tuple[float, float]]:
    """Return the first mesh, and a guess at each bound on it."""
    spencer = question.surface.factor
    if like and like.bracket and (mesh := _mesh_of(like, question, slope)):
        scale, last = spencer / like.question.surface.factor, like.bracket.rounds[-1]
        return mesh, ((1 - _SAFE_SIDE) * scale * last.lower, (1 + _SAFE_SIDE) * scale * last.upper)
    guess = min(1.1 * spencer, question.circle)
    return _first_mesh(question, slope, slip), (0.97 * guess, 1.08 * guess)


def _mesh_of(like: Bounded | None, question: Question, slope: Slope) -> Mesh | None:
    """Return the refined mesh of a like slope, if it has the same regions and a vertical at the end of every load."""
    if like is None or like.bracket is None or like.question.is_mirrored != question.is_mirrored:
        return None
    body = like.bracket.field.body
    if body.slope.layout != slope.layout or bool(body.slope.kh) != bool(slope.kh):
        return None
    # An edge carries the load that stands at its middle, so a load that ends within an edge would be misplaced.
    verticals = [*body.slope.top.xs, *_load_ends(body.slope)]
    if any(min(abs(end - x) for x in verticals) > _SAME_VERTICAL for end in _load_ends(slope)):
        return None
    return body.mesh


def _load_ends(slope: Slope) -> list[float]:
    return [end for load in (*slope.loads, *slope.variable_loads) for end in (load.start, load.end)]


def _first_mesh(question: Question, slope: Slope, slip: Array) -> Mesh:
    middle = None
    if question.is_mirrored:
        middle = float(question.slope.relief[[0, -1]].mean())
    return first_mesh(slope, middle, slip)


def _slope_of(question: Question) -> tuple[Slope, float]:
    """Return the slope to mesh, and how many times simplifying it has raised the factor of the critical surface."""
    surface = question.surface
    searched = surface.slide.slope
    # The bounds take only `loads`. The variable loads stay too, so that the mesh has a vertical at each of their ends.
    loaded = replace(searched, loads=(*searched.loads, *question.variable_loads))
    slope = simplified(loaded)
    layers = gathered(slope.reinforcements, slope.top)
    thinning = 1.0
    if slope is not loaded or len(layers) < len(slope.reinforcements):
        slide = Slide(replace(slope, reinforcements=layers), direction=1)
        same_surface = slide.solved(
            *slide.frame.inward(surface.xs, surface.ys), inf, (surface.factor, surface.inclination)
        )
        if same_surface:
            thinning = same_surface.factor / surface.factor
    soils = tuple(region for region in slope.regions if not region.is_interface)
    crest = None
    if question.crest:
        first, last = surface.slide.frame.inward(np.array(question.crest), np.zeros(2))[0].tolist()
        crest = first, last
    return replace(held(replace(slope, regions=soils), crest), reinforcements=layers), thinning


def _goal(question: Question) -> Goal:
    """Return the test of bounds that decide the limit, and that put the judged factor near the true one."""

    def is_enough(bounds: Bounds, proof: Proof) -> bool:
        if question.gap and bounds.gap > question.gap:
            return False
        if bounds.gap <= _DECIDED_GAP or bounds.lower - bounds.added >= question.circle:
            return True
        mechanism = Mechanism(proof)
        if bounds.upper < question.surface.factor and not question.counts(mechanism):
            # Something else gives way first, so the bounds can say nothing of these surfaces. If it is the face, they
            # must still decide the limit, since their upper bound caps the face's factor.
            return not mechanism.is_in_window or _decides_the_limit(question, bounds)
        return _decides_the_limit(question, bounds) and _is_near_the_truth(question, bounds)

    return is_enough


def _decides_the_limit(question: Question, bounds: Bounds) -> bool:
    if question.limit is None or bounds.lower - bounds.added >= question.limit:
        return True
    best = min(bounds.upper - bounds.added, question.circle / (1 - question.tolerance))
    if not question.trusts_lower:
        best = min(best, question.surface.factor)
    return best < question.limit


def _is_near_the_truth(question: Question, bounds: Bounds) -> bool:
    is_far_above = question.limit is not None and bounds.lower > _FAR_ABOVE * question.limit
    middle = (bounds.lower + bounds.upper) / 2
    is_too_high = question.surface.factor > min(bounds.upper, (1 + _DECIDED_GAP) * middle)
    is_caught = is_too_high and bounds.triangles < _ENOUGH_WHERE_CAUGHT
    is_wanted_closely = is_caught or (question.is_of_the_road and not is_far_above)
    if bounds.triangles > _ENOUGH_TRIANGLES and not is_wanted_closely:
        return True
    if bounds.gap > _TRUSTED_GAP:
        return False
    estimate = min(middle, question.circle)
    judged = min(question.circle, bounds.upper, question.surface.factor)
    if not question.trusts_lower:
        return judged <= (1 + _MOST_ABOVE) * estimate
    judged = max(judged, bounds.lower)
    if question.is_of_the_road and judged < min((1 - _MOST_BELOW_THE_MIDDLE) * middle, question.circle):
        return False
    most_below = _MOST_BELOW_FOR_THE_ROAD if question.is_of_the_road else _MOST_BELOW
    return (1 - most_below) * estimate <= judged <= (1 + _MOST_ABOVE) * estimate
