# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Kendari bay road, stone columns
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+150, depth: 28}
    - {id: S-1, kind: cpt, station: 4+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 4+250, depth: 28}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 4+200
  station: 4+200
  embankment:
    height: 3.2
    crest_width: 15
    side_slope: 2
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 50, height: 2.2}
    - {start: 80, end: 130, height: 4.2}
    - {start: 330, end: 340, height: 3.2}
  ground:
    water_table: 0.6
    base: drained
    layers:
    - {name: soft silty clay, soil: clay, thickness: 8, unit_weight: 16.3, undrained_strength: 21, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 3, void_ratio: 1.5, compression_index: 0.54, recompression_index: 0.07, ocr: 1.6, secondary_compression_index: 0.0189,
      cv: 3, ch: 6, spt_n: 2, water_content: 57, plasticity_index: 39, liquid_limit: 75}
    - {name: dense sand, soil: sand, thickness: 20, unit_weight: 19.5, friction_angle: 36, spt_n: 36, fines: 12, youngs_modulus: 43200}
  stone_columns: {pattern: triangular, spacing: 1.9, diameter: 0.9, depth: 8.3, friction_angle: 40, stress_ratio: 3, smear_ratio: 1.5,
    permeability_ratio: 2}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.3, site_class: SE}
