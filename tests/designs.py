"""Designs for the tests, and a short way to change them."""

import json
import re
from html import unescape
from pathlib import Path

from kokoh.calc.facts import CalculatedFacts
from kokoh.checker import Options, prepare, run
from kokoh.evaluation import registry_with
from kokoh.intake.source import Source
from kokoh.intake.yaml_reader import read_yaml
from kokoh.rules import evaluator
from kokoh.schemas.problems import location_of
from kokoh.schemas.walk import put, value_at

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"


def _read(path):
    return read_yaml(path.read_text(encoding="utf-8")).data


def edited(design, *changes):
    """Each change is `path = YAML` or `no path`, within the first section unless the path starts with `project`."""
    for change in (part.strip() for text in changes for part in text.split(";") if part != "nothing changes" and part):
        path, _, value = change.removeprefix("no ").partition(" = ")
        path = re.sub(r"layer (\d+)", lambda match: f"ground.layers[{int(match[1]) - 1}]", path)
        path = re.sub(r"^points", "project.investigation.points", path)
        location = location_of(path if path.startswith("project") else f"sections[0].{path}")
        holder = value_at(design, location[:-1])
        if change.startswith("no "):
            del holder[location[-1]]
        elif isinstance(holder, list) and location[-1] == len(holder):
            holder.append(read_yaml(value).data)
        else:
            put(design, location, read_yaml(value).data)
    return design


def annex(*changes):
    return edited(_read(EXAMPLES / "annex.yaml"), "no claims", *changes)


def columns(*changes):
    """It passes over all topics."""
    return edited(_read(ROOT / "kokoh" / "intake" / "starter.yaml"), *changes)


def preload(*changes):
    return edited(_read(EXAMPLES / "preload.yaml"), *changes)


def riverbank(*changes):
    return edited(_read(EXAMPLES / "riverbank.yaml"), *changes)


def approach(*changes):
    """A bridge approach between two cantilever walls. It passes over all topics."""
    return edited(_read(EXAMPLES / "approach.yaml"), *changes)


def walled(*changes):
    """A cantilever 5 m high on dry sand, with a heel of 2.8 m, which holds the left side of a fill."""
    design = """
    format: 1
    project: {name: Wall, road_class: II, repair_cost: greater, uncertainty: low, scope: [stability]}
    sections:
      - id: A
        embankment: {outline: [[1.2, 0], [1.2, 5], [20, 5], [35, 0]], surcharge: 12,
                     fill: {unit_weight: 18, friction_angle: 30}}
        ground:
          water_table: 12
          layers: [{soil: sand, thickness: 15, unit_weight: 20, friction_angle: 36, spt_n: 40}]
        retaining_walls:
          - {kind: cantilever, unit_weight: 24, base_friction_angle: 30, side: left, x: 0.8, height: 5, base_width: 4,
             top_width: 0.4, toe_length: 0.8, base_thickness: 0.5}
    """
    return edited(read_yaml(design).data, *changes)


def reinforced_wall(*changes):
    """The same fill, held by eight wrapped layers that are 4 m long."""
    layer = "{level: %s, from: 1.2, to: 5.2, design_strength: 40, anchored: true}"
    layers = ", ".join(layer % round(0.3 + 0.6 * index, 1) for index in range(8))
    return walled("no retaining_walls", f"reinforcement = [{layers}]", *changes)


def district_road(*changes):
    """A road on cerucuk under a geotextile. It passes over all topics, and needs its piles."""
    return edited(_read(EXAMPLES / "cerucuk.yaml"), *changes)


def on_cerucuk(*changes):
    """A fill of 2 m on 14 m of clay of 12 kPa, with timber piles 6 m long at 0.5 m."""
    design = """
    format: 1
    project: {name: Cerucuk, road_class: II, repair_cost: comparable, uncertainty: low, construction_period: 300,
              scope: [stability]}
    sections:
      - id: A
        embankment: {height: 2, crest_width: 10, side_slope: 2, surcharge: 12,
                     fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}}
        ground:
          water_table: 0
          layers:
            - {soil: clay, thickness: 14, unit_weight: 15.5, undrained_strength: 12, spt_n: 2,
               constrained_modulus: 1500, cv: 2}
            - {soil: sand, thickness: 15, unit_weight: 20, friction_angle: 36, spt_n: 40}
        piles: [{kind: timber, diameter: 0.1, depth: 6, spacing_across: 0.5, spacing_along: 0.5, moment_capacity: 1}]
    """
    return edited(read_yaml(design).data, *changes)


def on_capped_piles(*changes):
    """The sizes of Han's (2015) example 10.3: 5 m of fill and 13 kPa, on caps of 1 m at 2.5 m."""
    return on_cerucuk(
        "embankment.height = 5; embankment.crest_width = 20; embankment.surcharge = 13",
        "layer 1.thickness = 12; layer 1.undrained_strength = 18",
        """piles = [{kind: concrete, diameter: 0.4, depth: 16, spacing_across: 2.5, spacing_along: 2.5,
                     moment_capacity: 60, axial_capacity: 2000, cap_diameter: 1}]""",
        "reinforcement = [{level: 0.2, design_strength: 320}]",
        *changes,
    )


def slope(*changes):
    design = """
    format: 1
    project: {name: Slope, repair_cost: greater, uncertainty: low, scope: [stability]}
    sections:
      - id: A
        embankment: {height: 4, crest_width: 20, side_slope: 2, surcharge: 12,
                     fill: {unit_weight: 18, friction_angle: 32, cohesion: 8}}
        ground:
          water_table: 1
          layers:
            - {soil: clay, thickness: 6, unit_weight: 16, undrained_strength: 30, constrained_modulus: 4000}
            - {soil: sand, thickness: 10, unit_weight: 20, friction_angle: 38}
    """
    return edited(read_yaml(design).data, *changes)


def shaken_slope(*changes):
    """Its k_h is 0.5 × 0.9 × 0.5, and its sand is too dense to liquefy."""
    quake = "project.scope = [seismic]; seismic = {pga: 0.5, site_class: SE}; layer 2.spt_n = 60"
    return slope(quake, *changes)


def deep_clay(*changes):
    """Spencer's lowest surface is a V, whose factor is far under the lower bound."""
    return slope(
        "embankment.height = 3.5; embankment.crest_width = 12; embankment.fill.friction_angle = 30",
        "embankment.fill.cohesion = 5; ground.water_table = 0.5; ground.base = undrained",
        "ground.layers = [{soil: clay, thickness: 20, unit_weight: 16, undrained_strength: 22}]",
        *changes,
    )


def low_fill(*changes):
    design = """
    format: 1
    project: {name: Low fill, road_class: I, repair_cost: greater, uncertainty: low, construction_period: 400}
    sections:
      - id: A
        embankment: {height: 2, crest_width: 10, side_slope: 2, surcharge: 15,
                     fill: {unit_weight: 18, friction_angle: 30, cohesion: 10},
                     stages: [{start: 0, end: 10, height: 2}]}
        ground:
          water_table: 0
          base: drained
          layers:
            - {soil: clay, thickness: 4, unit_weight: 16, undrained_strength: 20, youngs_modulus: 2000, cv: 5,
               secondary_compression_index: 0}
    """
    return edited(read_yaml(design).data, *changes)


def griffiths_lane(*changes):
    """Their example 2 (1999)."""
    design = """
    format: 1
    project: {name: Griffiths and Lane, repair_cost: greater, uncertainty: low, scope: [stability]}
    sections:
      - id: A
        ground:
          surface: [[0, 10], [12, 10], [32, 0], [52, 0]]
          water_table: 100
          layers: [{soil: clay, unit_weight: 20, cohesion: 10, friction_angle: 20, base: -5}]
    """
    return edited(read_yaml(design).data, *changes)


def wide_fill(*changes):
    """So wide that the stress is the same at every depth, on clay that drains almost only sideways."""
    design = """
    format: 1
    project: {name: Wide fill, road_class: I, construction_period: 900, scope: [settlement]}
    sections:
      - id: A
        embankment: {height: 2, crest_width: 300, side_slope: 2, surcharge: 15,
                     fill: {unit_weight: 18, friction_angle: 30}, stages: [{start: 0, end: 0, height: 2}]}
        ground:
          water_table: 0
          base: undrained
          layers:
            - {soil: clay, thickness: 10, unit_weight: 16, constrained_modulus: 1000, cv: 0.01, ch: 4,
               secondary_compression_index: 0}
        drains: {pattern: square, spacing: 2, depth: 10, diameter: 0.05}
    """
    return edited(read_yaml(design).data, *changes)


def soft_clay(*changes):
    """A road of class II on 9 m of soft clay, with nothing done about it."""
    design = """
    format: 1
    project:
      {name: Soft clay, road_class: II, repair_cost: greater, uncertainty: low, construction_period: 480,
       investigation: {points: [{id: A, station: 1000, depth: 32}, {id: B, station: 1150, depth: 32}]}}
    sections:
      - id: A
        station: 1020
        embankment: {height: 2.5, crest_width: 22, side_slope: 2, surcharge: 12,
                     fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}}
        ground:
          water_table: 0.5
          layers:
            - {soil: clay, thickness: 9, unit_weight: 15.5, undrained_strength: 15, strength_gradient: 1.1, spt_n: 2,
               void_ratio: 1.9, compression_index: 0.65, recompression_index: 0.09, ocr: 1.25, cv: 1.8, ch: 3.6,
               secondary_compression_index: 0.02}
            - {soil: sand, thickness: 22, unit_weight: 19.5, friction_angle: 35, spt_n: 35}
        seismic: {pga: 0.05, site_class: SE}
    """
    return edited(read_yaml(design).data, *changes)


def drained_clay(*changes):
    band = "width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2"
    return soft_clay(f"drains = {{pattern: triangular, spacing: 1.1, depth: 9, {band}}}", *changes)


def clay_on_stone(*changes):
    """The columns take 0.179 of the ground."""
    stone = "pattern: triangular, spacing: 1.8, diameter: 0.8, depth: 9.3, friction_angle: 40"
    return soft_clay(f"stone_columns = {{{stone}, smear_ratio: 1.25, permeability_ratio: 3}}", *changes)


def clay_on_columns(*changes):
    return soft_clay(
        "project.road_class = I; project.construction_period = 300; project.max_settlement = 0.1",
        "embankment.height = 5; embankment.surcharge = 15; embankment.stages = [{start: 0, end: 80, height: 5}]",
        "layer 1.thickness = 8; layer 1.undrained_strength = 17; layer 1.strength_gradient = 1",
        "columns = {mixing: wet, strength: 950, curing_time: 60, strength_cov: 0.5, exceedance_probability: 0.8}",
        "columns.depth = 8; columns.diameter = 1; columns.centre = {pattern: square, spacing: 1.9}",
        "columns.walls = {width: 9, overlap_ratio: 0.3, spacing: 3}",
        *changes,
    )


def with_logs(design, logs):
    """`logs` are the files' texts by name."""
    design["project"]["investigation"] = {"files": list(logs)}
    return Source(
        "design.json", json.dumps(design).encode(), uploads={key: text.encode() for key, text in logs.items()}
    )


def road(count, design=None):
    design = design or annex("project.scope = [columns]; columns.diameter = 0.7")
    first = design["sections"][0]
    sections = [first | {"id": f"P-{n}", "station": 50 * n} for n in range(count)]
    for number, section in enumerate(sections):
        section["embankment"] = first["embankment"] | {"height": 4 + 0.25 * (number % 8)}
    return design | {"sections": sections}


def cured_for(*days):
    """A road whose sections differ only in how long their columns cure."""
    design = annex("project.scope = [columns]")
    sections = [annex(f"columns.curing_time = {time}")["sections"][0] for time in days]
    return design | {"sections": [section | {"id": f"P-{n}", "station": 50 * n} for n, section in enumerate(sections)]}


FIVE_FAULTS = {
    "bm.vertical_shear": ("columns.walls.overlap_ratio = 0.1", range(150, 156)),
    "bm.centre_ratio": ("columns.strength_cov = 0.6", [*range(20, 25), *range(60, 62)]),
    "bm.settlement": ("no layer 1.constrained_modulus", [97]),
    "bm.organic_strength": ("layer 1.soil = peat", range(120, 131)),
    "bm.curing_time": ("columns.curing_time = 120", range(190, 194)),
}


def faulty_road(*changes):
    """200 sections, on which each of five checks is a finding."""
    first = json.dumps(annex("project.scope = [columns]", *changes))
    sections = [json.loads(first)["sections"][0] | {"id": f"P-{n}", "station": 50 * n} for n in range(200)]
    for change, numbers in FIVE_FAULTS.values():
        for number in numbers:
            edited({"sections": [sections[number]]}, change)
    return json.loads(first) | {"sections": sections}


def checked(design, rules=(), remedies=False, margins=False):
    return run(prepare(design, Options(tuple(rules), remedies, margins)))


def calculation_of(design):
    return prepare(design).case(0).evaluation().calc


def scenarios_on(calc, value_id):
    """Return the ids of the scenarios that a pass on that value must survive."""
    scenarios = evaluator.scenarios_on(registry_with(), CalculatedFacts(calc), [value_id], "review")
    return [scenario.id for scenario in scenarios]


def values(design):
    return {key: value.value for key, value in checked(design).sections[0].values.items()}


def check_of(design, rule_id, rules=(), cautious=True):
    """Computes only what that rule needs, where it can."""
    prepared = prepare(design, Options(tuple(rules), remedies=False))
    case = prepared.case(0)
    if rule_id in case.rule_ids:
        return case.evaluation(cautious=cautious).check(rule_id)
    topic = prepared.registry.rule(rule_id).topic
    result = checked(edited(design, f"project.scope = [{'columns' if topic == 'always' else topic}]"), rules)
    return next(check for check in (*result.checks, *result.sections[0].checks) if check.id == rule_id)


def words_of(html):
    """The text that a page of HTML shows, on one line."""
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<code.*?</code>|<[^>]+>", " ", html, flags=re.DOTALL)).split())
