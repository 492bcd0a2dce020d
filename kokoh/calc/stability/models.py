"""Builds what the slope search sees from a section."""

from dataclasses import replace
from math import radians, tan

from kokoh.calc.columns.composite import centre_cohesion, composite, strength_kinks
from kokoh.calc.ground import HAIR, WATER, Stratum, require_strength
from kokoh.calc.job import Job, once
from kokoh.calc.settlement.final import gathered
from kokoh.calc.slope.model import Band, SlopeModel, Strength, Strip, merged
from kokoh.calc.stability.gain import gain_on


def bare_model(job: Job, height: float, treated: bool = True) -> SlopeModel:
    """The fill at that height on the ground as it starts, with no load on it."""
    embankment, columns = job.section.embankment, job.section.columns if treated else None
    composite(job)
    gathered(
        lambda: require_strength(job.ground.strata), lambda: columns and columns.walls and job.sheet["s_wall"].value
    )
    pieces = job.ground.between(0, job.ground.depth, [job.tips, *strength_kinks(job)] if columns else [])
    return SlopeModel(
        outline=job.body.outline(height),
        fill_weight=embankment.fill.unit_weight,
        fill=Strength(embankment.fill.cohesion or 0.0, 0.0, tan(radians(embankment.fill.friction_angle))),
        bands=merged(_band(job, piece, columns is not None and piece.bottom <= job.tips + HAIR) for piece in pieces),
        water_level=min(-job.ground.water_table, height),
        water_weight=WATER,
        wall_width=columns.walls.width if columns and columns.walls else 0.0,
        crack=min(embankment.tension_crack or 0.0, height),
    )


def _band(job: Job, piece: Stratum, treated: bool) -> Band:
    natural = wall = centre = Strength(piece.cohesion(piece.top), piece.gradient, tan(radians(piece.friction_angle)))
    if treated:
        top, bottom = (centre_cohesion(job, piece, depth) for depth in (piece.top, piece.bottom))
        centre = Strength(top, (bottom - top) / piece.thickness, natural.friction)
        wall = Strength(job.sheet["s_wall"].value) if "s_wall" in job.sheet else centre
    return Band(piece.top, piece.bottom, piece.layer.unit_weight, (natural, wall, centre))


def loaded(model: SlopeModel, pressure: float) -> SlopeModel:
    """With one more pressure over the whole crest."""
    strip = Strip(model.crest_edge, model.base_width - model.crest_edge, pressure)
    return replace(model, strips=(*model.strips, strip)) if pressure else model


def with_berm_load(job: Job, model: SlopeModel) -> SlopeModel:
    (start, _), (end, _) = model.outline[1:3]
    pressure, width = job.constant("off_road_load").value, model.base_width
    return replace(
        model, strips=(*model.strips, Strip(start, end, pressure), Strip(width - end, width - start, pressure))
    )


@once
def in_service(job: Job) -> SlopeModel:
    """The finished road with its traffic, on the strength of opening day."""
    embankment = job.section.embankment
    model = loaded(bare_model(job, embankment.height), embankment.surcharge)
    return (
        replace(model, strength_gain=gain_on(job, job.sheet["construction_period"].value))
        if embankment.stages
        else model
    )


def at_stage(job: Job, index: int) -> SlopeModel:
    """The height that the stage ends at, on the strength of the day it starts."""
    stage = job.section.embankment.stages[index]
    return replace(bare_model(job, stage.height), strength_gain=gain_on(job, stage.start))
