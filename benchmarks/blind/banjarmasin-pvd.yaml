# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Banjarmasin south ring road, PVD in very soft clay
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 440
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 6+150, depth: 40}
    - {id: S-1, kind: cpt, station: 6+200, depth: 20}
    - {id: BH-2, kind: borehole, station: 6+250, depth: 40}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 6+200
  station: 6+200
  embankment:
    height: 1.8
    crest_width: 14
    side_slope: 3
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.5, rate: 0.25 m/week, thickness: 5.0}
    pavement: {pressure: 10, day: 380}
    berm: {height: 1.2, width: 8}
  ground:
    water_table: 0
    base: drained
    layers:
    - {name: very soft clay, soil: clay, thickness: 18, unit_weight: 14.6, undrained_strength: 10, strength_gradient: 1.2,
      friction_angle: 23, cohesion: 3, void_ratio: 2.4, compression_index: 0.86, recompression_index: 0.112, ocr: 1.3, secondary_compression_index: 0.0301,
      cv: 1.5, ch: 3.0, spt_n: 2, water_content: 91, plasticity_index: 55, liquid_limit: 97}
    - {name: medium clay, soil: clay, thickness: 8, unit_weight: 16.9, undrained_strength: 45, friction_angle: 25, cohesion: 5,
      void_ratio: 1.28, compression_index: 0.4, recompression_index: 0.052, ocr: 1.8, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 7, water_content: 48, plasticity_index: 34, liquid_limit: 69}
    - {name: dense sand, soil: sand, thickness: 14, unit_weight: 19.5, friction_angle: 36, spt_n: 40, fines: 12, youngs_modulus: 48000}
  drains: {pattern: triangular, spacing: 1.0, depth: 24, width: 0.1, thickness: 0.004, smear_ratio: 2, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: woven polyester
    level: 0.3
    ultimate_strength: 400
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.06, site_class: SE}
