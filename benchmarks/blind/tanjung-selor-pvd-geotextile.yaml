# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan Tanjung Selor - Tanah Kuning, PVD dengan geotekstil
  road_class: II
  repair_cost: greater
  uncertainty: low
  construction_period: 480
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9565, depth: 28}
    - {id: BH-2, kind: borehole, station: 9665, depth: 28}
    - {id: S-1, kind: cpt, station: 9515, depth: 15}
    - {id: S-2, kind: cpt, station: 9610, depth: 15}
    - {id: S-3, kind: cpt, station: 9710, depth: 15}
    - {id: VS-1, kind: vane, station: 9570, depth: 9}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 9+600
  station: 9600
  embankment:
    height: 2.8
    crest_width: 13
    side_slope: 2
    stages:
    - {start: 0, end: 42, thickness: 2.5}
    - {start: 112, end: 140, thickness: 4.0}
    - {start: 200, end: 221, thickness: 5.0}
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 11, day: 430}
  ground:
    water_table: 0.4
    layers:
    - {name: Lempung lanauan permukaan, soil: clay, thickness: 1, unit_weight: 16.2, undrained_strength: 22,
      friction_angle: 25, cohesion: 3, void_ratio: 1.5, compression_index: 0.46, recompression_index: 0.061,
      preconsolidation_pressure: 60, secondary_compression_index: 0.0138, cv: 4, ch: 7, spt_n: 3, water_content: 57,
      liquid_limit: 64, plasticity_index: 36}
    - {name: Lempung delta lunak, soil: clay, thickness: 8, unit_weight: 15.5, undrained_strength: 14, strength_gradient: 1.3,
      friction_angle: 24, cohesion: 2, void_ratio: 1.85, compression_index: 0.62, recompression_index: 0.083,
      ocr: 1.6, secondary_compression_index: 0.0186, cv: 2.5, ch: 5, spt_n: 2, water_content: 70, liquid_limit: 78,
      plasticity_index: 46}
    - {name: Pasir lanauan agak padat, soil: sand, thickness: 5, unit_weight: 18.8, friction_angle: 32, constrained_modulus: 22000,
      spt_n: 20, fines: 24}
    - {name: Lempung sangat kaku, soil: clay, thickness: 14, unit_weight: 19, undrained_strength: 120, friction_angle: 28,
      cohesion: 12, constrained_modulus: 30000, cv: 20, spt_n: 22}
  drains: {pattern: triangular, spacing: 1.3, depth: 9, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 400
    level: 0.3
    interaction: 0.8
    ultimate_strength: 400
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.13, site_class: SE, magnitude: 6.5, return_period: 1000}
