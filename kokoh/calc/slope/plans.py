"""How hard a search works. `benchmarks/search_quality.py` shows what a change here costs or gains."""

from dataclasses import dataclass

from kokoh.calc.slope.evolution import Effort


@dataclass(frozen=True)
class Round:
    keep: int
    within: float
    """Only surfaces whose factor is at most this many times the lowest go on."""
    vertices: int
    effort: Effort


@dataclass(frozen=True)
class Extras:
    """Work that is done only where the ground calls for it."""

    skimming: Round
    """For surfaces that are only just deep, where one comes near the lowest."""
    dip_within: float
    """A dip below the floor is followed up if its factor starts within this many times the lowest."""
    vee_seeds: int
    vee: Round
    """For V-shapes, where the forces between slices are nearly level."""
    lean: tuple[Round, ...]
    """A surface pressed against a limit starts again with few vertices, which can slide along it."""
    fine: Round


@dataclass(frozen=True)
class Plan:
    seeds: int
    circles: int
    circle_effort: Effort
    polish: Effort
    rounds: tuple[Round, ...]
    restart_gain: float = 0.002
    """The last round is repeated while it lowers the factor by this share."""
    extras: Extras | None = None
    random_seed: int = 0


STANDARD = Plan(
    seeds=600,
    circles=4,
    circle_effort=Effort(16, 14, 0.08, patience=4),
    polish=Effort(16, 8, 0.01, patience=3),
    rounds=(
        Round(14, 1.5, 7, Effort(24, 16, 0.05)),
        Round(5, 1.1, 10, Effort(40, 26, 0.02)),
        Round(3, 1.025, 15, Effort(80, 80, 0.008, patience=10, gain=2e-4)),
    ),
    extras=Extras(
        skimming=Round(6, 1.3, 5, Effort(24, 30, 0.05)),
        dip_within=1.06,
        vee_seeds=600,
        vee=Round(3, 1.25, 8, Effort(80, 70, 0.03, patience=14)),
        lean=tuple(Round(1, 1.17, vertices, Effort(80, 70, 0.03, patience=14)) for vertices in (5, 6, 8)),
        fine=Round(1, 1.0, 24, Effort(80, 70, 0.004, patience=12)),
    ),
)

FOLLOW_UP = Plan(
    seeds=160,
    circles=2,
    circle_effort=Effort(12, 5, 0.08, patience=3),
    polish=Effort(6, 1, 0.01),
    rounds=(Round(4, 1.3, 7, Effort(20, 6, 0.05)), Round(1, 1.0, 15, Effort(48, 16, 0.008, patience=4))),
    restart_gain=0.01,
)
"""For a section that differs little from one already searched, starting from the surfaces found there."""

NUDGE = Round(1, 1.0, 15, Effort(32, 4, 0.008))
CAREFUL_NUDGE = Round(1, 1.0, 15, Effort(64, 36, 0.015, patience=9))
"""For trying out a changed design, near the surfaces already found. No reported factor rests on either."""
