# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan nasional Pulang Pisau, konsolidasi vakum
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 11+585, depth: 36}
    - {id: BH-2, kind: borehole, station: 11+685, depth: 36}
    - {id: S-1, kind: cpt, station: 11+535, depth: 22}
    - {id: S-2, kind: cpt, station: 11+605, depth: 23}
    - {id: S-3, kind: cpt, station: 11+645, depth: 22}
    - {id: VS-1, kind: vane, station: 11+600, depth: 13}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, aerial_photos, earlier_reports]
sections:
- id: STA 11+600
  station: 11+600
  embankment:
    height: 2.2
    crest_width: 16
    side_slope: 2.5
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 13, day: 260}
    filling: {lift: 0.3, rate: 0.3, thickness: 5.1, start: 21}
  ground:
    water_table: 0.2
    layers:
    - {name: Lempung organik, soil: organic, thickness: 2, unit_weight: 13.7, undrained_strength: 11, friction_angle: 24,
      cohesion: 2, void_ratio: 2.7, compression_index: 1.1, recompression_index: 0.138, preconsolidation_pressure: 30,
      secondary_compression_index: 0.044, cv: 2, spt_n: 1, water_content: 110, liquid_limit: 115, plasticity_index: 60,
      ch: 4}
    - {name: Lempung sangat lunak, soil: clay, thickness: 9, unit_weight: 14.9, undrained_strength: 10, strength_gradient: 1.3,
      friction_angle: 22, cohesion: 2, void_ratio: 2.2, compression_index: 0.9, recompression_index: 0.113, ocr: 1.4,
      secondary_compression_index: 0.027, cv: 1.5, spt_n: 1, water_content: 83, liquid_limit: 92, plasticity_index: 52,
      ch: 3.2}
    - {name: Lempung lunak, soil: clay, thickness: 5, unit_weight: 16.1, undrained_strength: 23, strength_gradient: 1.7,
      friction_angle: 24, cohesion: 2, void_ratio: 1.6, compression_index: 0.6, recompression_index: 0.075, ocr: 1.35,
      secondary_compression_index: 0.018, cv: 2.2, spt_n: 3, water_content: 60, liquid_limit: 72, plasticity_index: 38,
      ch: 4.4}
    - {name: Lempung kaku, soil: clay, thickness: 6, unit_weight: 18.6, undrained_strength: 60, friction_angle: 27,
      cohesion: 12, void_ratio: 0.85, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 300,
      cv: 8, spt_n: 12, water_content: 32, liquid_limit: 55, plasticity_index: 28}
    - {name: Pasir padat, soil: sand, thickness: 14, unit_weight: 19.5, friction_angle: 36, spt_n: 38, constrained_modulus: 60000,
      fines: 10}
  drains: {pattern: square, spacing: 1.0, depth: 16, width: 100 mm, thickness: 4 mm, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  vacuum: {pressure: 75, start: 0, end: 235, ramp: 10}
  reinforcement:
  - name: Geotekstil anyaman PET 200 kN/m
    level: 0.3
    ultimate_strength: 200
    interaction: 0.8
    anchored: true
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.04, site_class: SE}
