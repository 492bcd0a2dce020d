# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tol di rawa Banyuasin, konsolidasi vakum
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 330
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 68+115, depth: 35}
    - {id: BH-02, kind: borehole, station: 68+210, depth: 35}
    - {id: BH-03, kind: borehole, station: 68+310, depth: 35}
    - {id: S-01, kind: cpt, station: 68+160, depth: 23.1}
    - {id: S-02, kind: cpt, station: 68+200, depth: 24.5}
    - {id: S-03, kind: cpt, station: 68+255, depth: 23.8}
    - {id: VS-01, kind: vane, station: 68+212, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 68+200
  station: 68+200
  embankment:
    height: 3.5
    crest_width: 26
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 10, day: 290}
    filling: {lift: 0.5, rate: 0.35, thickness: 5.4, start: 21}
  ground:
    water_table: 0.2
    layers:
    - {name: Lempung organik, soil: organic, thickness: 1.5, unit_weight: 14.3, undrained_strength: 15, friction_angle: 23,
      cohesion: 3, spt_n: 1, void_ratio: 2.3, compression_index: 0.82, recompression_index: 0.102, preconsolidation_pressure: 42,
      secondary_compression_index: 0.0328, cv: 2.5, ch: 5.0, water_content: 100, liquid_limit: 113, plasticity_index: 51}
    - {name: Lempung sangat lunak, soil: clay, thickness: 7.5, unit_weight: 15.2, undrained_strength: 13, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 3, spt_n: 1, void_ratio: 2.05, compression_index: 0.72, recompression_index: 0.09,
      ocr: 1.5, secondary_compression_index: 0.0216, cv: 1.9, ch: 3.8, water_content: 76, liquid_limit: 88,
      plasticity_index: 53}
    - {name: Lempung lunak, soil: clay, thickness: 3, unit_weight: 16.3, undrained_strength: 27, strength_gradient: 1.8,
      friction_angle: 24, cohesion: 3, spt_n: 4, void_ratio: 1.5, compression_index: 0.45, recompression_index: 0.056,
      ocr: 1.5, secondary_compression_index: 0.0135, cv: 2.6, ch: 5.2, water_content: 56, liquid_limit: 67,
      plasticity_index: 37}
    - {name: Lempung kaku, soil: clay, thickness: 8, unit_weight: 18.3, undrained_strength: 85, friction_angle: 27,
      cohesion: 12, spt_n: 15, constrained_modulus: 20000, cv: 10, plasticity_index: 26}
    - {name: Lempung sangat kaku, soil: clay, thickness: 15, unit_weight: 19, undrained_strength: 160, friction_angle: 28,
      cohesion: 20, spt_n: 28, constrained_modulus: 45000, cv: 12, plasticity_index: 26}
  drains: {pattern: square, spacing: 1.0, depth: 12, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 80, start: 0, end: 240, ramp: 14}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.5
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.14, site_class: SE, magnitude: 7.5, return_period: 1000}
