# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan Pantura, Losarang, Indramayu
  road_class: I
  repair_cost: comparable
  uncertainty: low
  construction_period: 480
  design_life: 7305
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 72+560, depth: 30}
    - {id: S-1, kind: cpt, station: 72+600, depth: 16}
    - {id: BH-2, kind: borehole, station: 72+640, depth: 30}
    - {id: VS-1, kind: vane, station: 72+610, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 72+600
  station: 72+600
  embankment:
    outline:
    - [7, 1.75]
    - [12, 1.75]
    - [17.25, 0]
    road: [7, 12]
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    stages:
    - {start: 0, end: 28, height: 1}
    - {start: 49, end: 77, height: 1.75}
    pavement: {pressure: 10, day: 300}
    surcharge: 15
  ground:
    surface:
    - [-60, 0]
    - [-10.5, 0]
    - [-7, 1.75]
    - [7, 1.75]
    - [10.5, 0]
    - [60, 0]
    water_table:
    - [-60, -0.75]
    - [60, -0.75]
    base: undrained
    layers:
    - {name: Timbunan jalan lama, soil: clay, base: 0, unit_weight: 18.5, undrained_strength: 60, friction_angle: 30, cohesion: 10,
      constrained_modulus: 15000, cv: 20, spt_n: 10, water_content: 27, liquid_limit: 48, plasticity_index: 21}
    - {name: Kerak lempung, soil: clay, base: -1.5, unit_weight: 16.9, undrained_strength: 30, strength_gradient: 0, friction_angle: 25,
      cohesion: 6, void_ratio: 1.3, compression_index: 0.4, recompression_index: 0.05, secondary_compression_index: 0.012,
      cv: 3, ch: 6, spt_n: 4, water_content: 49, liquid_limit: 71, plasticity_index: 39, preconsolidation_pressure: 90}
    - {name: Lempung lunak, soil: clay, base: -7.5, unit_weight: 15.8, undrained_strength: 19, strength_gradient: 1.5, friction_angle: 23,
      cohesion: 3, void_ratio: 1.7, compression_index: 0.58, recompression_index: 0.072, secondary_compression_index: 0.0174,
      cv: 2.5, ch: 5.0, spt_n: 3, water_content: 64, liquid_limit: 72, plasticity_index: 40, ocr: 1.7}
    - {name: Lempung kaku, soil: clay, base: -14, unit_weight: 17.8, undrained_strength: 60, strength_gradient: 2, friction_angle: 25,
      cohesion: 6, void_ratio: 1.05, compression_index: 0.28, recompression_index: 0.035, secondary_compression_index: 0.0084,
      cv: 5, ch: 10, spt_n: 10, water_content: 39, liquid_limit: 57, plasticity_index: 28, ocr: 3}
    - {name: Lempung sangat kaku, soil: clay, base: -30, unit_weight: 18.6, undrained_strength: 105, strength_gradient: 1,
      friction_angle: 28, cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, secondary_compression_index: 0.006,
      cv: 8, ch: 16, spt_n: 20, water_content: 32, liquid_limit: 61, plasticity_index: 31, ocr: 3}
  loads:
  - {from: -7, to: 7, pressure: 15}
  drains: {pattern: triangular, spacing: 1.2, depth: 8, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1600, from: 9, to: 17.25}
  reinforcement:
  - name: Geotekstil anyaman PET 200 kN/m
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    from: 10
  seismic: {pga: 0.27, site_class: SE, magnitude: 7, return_period: 2500}
