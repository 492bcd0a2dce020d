# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan akses pelabuhan Penajam, konsolidasi vakum
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 420
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 1+640, depth: 30}
    - {id: BH-2, kind: borehole, station: 1+740, depth: 30}
    - {id: S-1, kind: cpt, station: 1+590, depth: 20}
    - {id: S-2, kind: cpt, station: 1+690, depth: 20}
    - {id: S-3, kind: cpt, station: 1+790, depth: 20}
    - {id: VS-1, kind: vane, station: 1+645, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation,
      organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, soft_soil_map]
sections:
- id: STA 1+650
  station: 1+650
  embankment:
    height: 3
    crest_width: 23
    side_slope: 2
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    filling: {lift: 0.35, rate: 0.35, thickness: 4.9, start: 21}
    pavement: {pressure: 14, day: 370}
  ground:
    water_table: 0.3
    layers:
    - {name: Lempung marin sangat lunak, soil: clay, thickness: 4, unit_weight: 14.9, undrained_strength: 12,
      strength_gradient: 1.2, friction_angle: 22, cohesion: 2, spt_n: 1, water_content: 84,
      liquid_limit: 92, plasticity_index: 54, void_ratio: 2.23, compression_index: 0.85, recompression_index: 0.106,
      preconsolidation_pressure: 38, secondary_compression_index: 0.0255, cv: 1.6, ch: 3.2}
    - {name: Lempung marin lunak, soil: clay, thickness: 8, unit_weight: 15.7, undrained_strength: 17,
      strength_gradient: 1.4, friction_angle: 23, cohesion: 3, spt_n: 2, water_content: 66,
      liquid_limit: 78, plasticity_index: 44, void_ratio: 1.76, compression_index: 0.66, recompression_index: 0.083,
      ocr: 1.4, secondary_compression_index: 0.0198, cv: 2, ch: 4}
    - {name: Lempung sangat kaku, soil: clay, thickness: 6, unit_weight: 18.8, undrained_strength: 95,
      friction_angle: 27, cohesion: 12, spt_n: 17, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 450,
      secondary_compression_index: 0.001, cv: 8}
    - {name: Batulempung lapuk, soil: rock, thickness: 12, unit_weight: 21, friction_angle: 28,
      cohesion: 40, spt_n: 50, constrained_modulus: 200000}
  drains: {pattern: triangular, spacing: 1, depth: 12, width: 0.1, thickness: 0.004, smear_ratio: 2.5,
    permeability_ratio: 2, discharge_capacity: 1500}
  vacuum: {pressure: 70, start: 0, end: 240, ramp: 14}
  reinforcement:
  - name: Geotekstil anyam PET 200
    level: 0.5
    ultimate_strength: 200
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
    interaction: 0.8
    anchored: true
  seismic: {pga: 0.07, site_class: SE, magnitude: 6.5}
