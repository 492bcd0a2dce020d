# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Akses Patimban, Subang, PVD dan prapembebanan
  road_class: I
  repair_cost: comparable
  uncertainty: high
  construction_period: 450
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 9+580, depth: 30}
    - {id: BH-2, kind: borehole, station: 9+680, depth: 30}
    - {id: S-1, kind: cpt, station: 9+530, depth: 24}
    - {id: S-2, kind: cpt, station: 9+630, depth: 24}
    - {id: S-3, kind: cpt, station: 9+730, depth: 24}
    - {id: VS-1, kind: vane, station: 9+585, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports]
sections:
- id: STA 9+600
  station: 9+600
  embankment:
    height: 4.2
    crest_width: 26
    side_slope: 2
    fill: {unit_weight: 17.5, friction_angle: 28, cohesion: 12}
    berm: {height: 1.8, width: 6}
    filling: {lift: 0.5, rate: 0.5, thickness: 6.5}
    pavement: {pressure: 12, day: 390}
    surcharge: 15
  ground:
    water_table: 1
    layers:
    - {name: Lempung sawah, soil: clay, thickness: 2, unit_weight: 17, undrained_strength: 38, friction_angle: 24,
      cohesion: 6, spt_n: 6, void_ratio: 1.2, compression_index: 0.36, recompression_index: 0.045, preconsolidation_pressure: 110,
      secondary_compression_index: 0.0108, cv: 3, ch: 6, water_content: 45, liquid_limit: 69, plasticity_index: 38}
    - {name: Lempung lunak, soil: clay, thickness: 6, unit_weight: 16, undrained_strength: 24, strength_gradient: 1.5,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.6, compression_index: 0.56, recompression_index: 0.07,
      ocr: 1.8, secondary_compression_index: 0.0168, cv: 2, ch: 4, water_content: 60, liquid_limit: 77, plasticity_index: 44}
    - {name: Lempung sedang, soil: clay, thickness: 3, unit_weight: 16.9, undrained_strength: 40, strength_gradient: 2,
      friction_angle: 24, cohesion: 5, spt_n: 6, void_ratio: 1.25, compression_index: 0.4, recompression_index: 0.05,
      ocr: 1.8, secondary_compression_index: 0.012, cv: 3, ch: 6, water_content: 47, liquid_limit: 66, plasticity_index: 36}
    - {name: Lempung kaku, soil: clay, thickness: 8, unit_weight: 18.2, undrained_strength: 90, friction_angle: 26,
      cohesion: 10, spt_n: 15, constrained_modulus: 18000, cv: 15, plasticity_index: 26}
    - {name: Lempung keras, soil: clay, thickness: 11, unit_weight: 19, undrained_strength: 180, friction_angle: 28,
      cohesion: 18, spt_n: 32, constrained_modulus: 40000, cv: 15, plasticity_index: 26}
  drains: {pattern: square, spacing: 1.2, depth: 11, width: 0.1, thickness: 0.004, smear_ratio: 2.5, permeability_ratio: 2,
    discharge_capacity: 1500}
  seismic: {pga: 0.21, site_class: SE, magnitude: 7.5}
