# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan lingkar Lamongan, oprit dengan PVD dan berm
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 540
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 2115, depth: 36}
    - {id: BH-2, kind: borehole, station: 2215, depth: 36}
    - {id: S-1, kind: cpt, station: 2065, depth: 21}
    - {id: S-2, kind: cpt, station: 2160, depth: 21}
    - {id: S-3, kind: cpt, station: 2260, depth: 21}
    - {id: VS-1, kind: vane, station: 2120, depth: 13}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 2+150
  station: 2150
  embankment:
    height: 3.8
    crest_width: 24
    side_slope: 2
    filling: {lift: 0.3, rate: 0.3, thickness: 6.7}
    berm: {height: 1.8, width: 11}
    surcharge: 15
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 11, day: 490}
  ground:
    water_table: 0.6
    layers:
    - {name: 'Lempung cokelat, kerak', soil: clay, thickness: 2, unit_weight: 16.7, undrained_strength: 30,
      friction_angle: 23, cohesion: 5, void_ratio: 1.35, compression_index: 0.44, recompression_index: 0.059,
      preconsolidation_pressure: 90, secondary_compression_index: 0.0132, cv: 3, ch: 6, spt_n: 4, water_content: 51,
      liquid_limit: 79, plasticity_index: 47}
    - {name: Lempung abu-abu lunak, soil: clay, thickness: 6, unit_weight: 15.4, undrained_strength: 17, strength_gradient: 1.3,
      friction_angle: 22, cohesion: 2, void_ratio: 1.9, compression_index: 0.7, recompression_index: 0.093,
      ocr: 1.45, secondary_compression_index: 0.021, cv: 1.6, ch: 3.5, spt_n: 2, water_content: 72, liquid_limit: 81,
      plasticity_index: 49}
    - {name: Lempung lunak sampai sedang, soil: clay, thickness: 5, unit_weight: 16.2, undrained_strength: 27,
      strength_gradient: 1.6, friction_angle: 23, cohesion: 2, void_ratio: 1.55, compression_index: 0.52, recompression_index: 0.069,
      ocr: 1.35, secondary_compression_index: 0.0156, cv: 2, ch: 4, spt_n: 4, water_content: 58, liquid_limit: 65,
      plasticity_index: 36}
    - {name: Lempung kaku, soil: clay, thickness: 7, unit_weight: 18.2, undrained_strength: 85, friction_angle: 26,
      cohesion: 10, constrained_modulus: 16000, cv: 15, spt_n: 14}
    - {name: Lempung napalan sangat kaku, soil: clay, thickness: 16, unit_weight: 19, undrained_strength: 150,
      friction_angle: 28, cohesion: 15, constrained_modulus: 40000, cv: 20, spt_n: 27}
  drains: {pattern: triangular, spacing: 1.0, depth: 13, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  reinforcement:
  - name: Geotekstil anyam PET 400
    level: 0.3
    interaction: 0.8
    ultimate_strength: 400
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  - name: Geotekstil anyam PET 400
    level: 0.6
    interaction: 0.8
    ultimate_strength: 400
    reduction: {installation: 1.15, creep: 1.6, durability: 1.15}
  seismic: {pga: 0.2, site_class: SE, magnitude: 6.8, return_period: 1000}
