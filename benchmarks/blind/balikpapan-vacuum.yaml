# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses pelabuhan Kariangau, Balikpapan, konsolidasi vakum
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 360
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1665, depth: 30}
    - {id: BH-2, kind: borehole, station: 1765, depth: 30}
    - {id: S-1, kind: cpt, station: 1615, depth: 16}
    - {id: S-2, kind: cpt, station: 1710, depth: 16}
    - {id: S-3, kind: cpt, station: 1810, depth: 16}
    - {id: VS-1, kind: vane, station: 1670, depth: 11}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 1+700
  station: 1700
  embankment:
    height: 2.8
    crest_width: 21
    side_slope: 2
    filling: {lift: 0.4, rate: 0.4, thickness: 4.7}
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 32, cohesion: 5}
    pavement: {pressure: 11, day: 310}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung bakau sangat lunak, soil: clay, thickness: 4, unit_weight: 14.6, undrained_strength: 11,
      strength_gradient: 1, friction_angle: 22, cohesion: 1, void_ratio: 2.5, compression_index: 0.92, recompression_index: 0.123,
      preconsolidation_pressure: 32, secondary_compression_index: 0.0322, cv: 1.5, ch: 3, spt_n: 1, water_content: 94,
      liquid_limit: 105, plasticity_index: 67}
    - {name: Lempung marin lunak, soil: clay, thickness: 7, unit_weight: 15.4, undrained_strength: 15, strength_gradient: 1.3,
      friction_angle: 23, cohesion: 2, void_ratio: 1.95, compression_index: 0.7, recompression_index: 0.093,
      ocr: 1.25, secondary_compression_index: 0.021, cv: 1.8, ch: 3.6, spt_n: 2, water_content: 74, liquid_limit: 83,
      plasticity_index: 50}
    - {name: Lempung kaku, soil: clay, thickness: 4, unit_weight: 18.3, undrained_strength: 70, friction_angle: 26,
      cohesion: 8, constrained_modulus: 13000, cv: 12, spt_n: 12}
    - {name: Batulempung lapuk, soil: clay, thickness: 15, unit_weight: 20, undrained_strength: 200, friction_angle: 29,
      cohesion: 20, constrained_modulus: 60000, cv: 25, spt_n: 42}
  drains: {pattern: square, spacing: 1.0, depth: 11, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 70, start: 14, end: 210, ramp: 14}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.3
    interaction: 0.8
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.08, site_class: SE, magnitude: 6.5, return_period: 1000}
