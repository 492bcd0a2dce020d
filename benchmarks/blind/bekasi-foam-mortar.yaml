# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Oprit jembatan Babelan, Bekasi, mortar busa
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 240
  max_residual_settlement: 0.1
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 1+665, depth: 30}
    - {id: BH-02, kind: borehole, station: 1+760, depth: 30}
    - {id: BH-03, kind: borehole, station: 1+860, depth: 30}
    - {id: S-01, kind: cpt, station: 1+710, depth: 19.8}
    - {id: S-02, kind: cpt, station: 1+750, depth: 21.0}
    - {id: S-03, kind: cpt, station: 1+805, depth: 20.4}
    - {id: VS-01, kind: vane, station: 1+762, depth: 8}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation, organic_content]
    desk_study: [topographic_map, aerial_photos, geological_map, soft_soil_map, earlier_reports, nearby_works]
sections:
- id: STA 1+750
  station: 1+750
  embankment:
    height: 3.6
    crest_width: 13
    side_slope: 0
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 11, day: 190}
    stages:
    - {start: 0, end: 50, height: 3.6}
    zones:
    - {name: Mortar busa 800 kPa, kind: foam_mortar, base: 0, top: 3.3, unit_weight: 6, friction_angle: 40,
      cohesion: 60, compressive_strength: 800}
    - {name: Mortar busa 2000 kPa, kind: foam_mortar, base: 3.3, top: 3.6, unit_weight: 8, friction_angle: 40,
      cohesion: 100, compressive_strength: 2000}
  ground:
    water_table: 1.2
    layers:
    - {name: Lempung kerak, soil: clay, thickness: 2, unit_weight: 17, undrained_strength: 35, friction_angle: 25,
      cohesion: 5, spt_n: 5, void_ratio: 1.25, compression_index: 0.34, recompression_index: 0.043, preconsolidation_pressure: 120,
      secondary_compression_index: 0.0102, cv: 4, water_content: 47, liquid_limit: 73, plasticity_index: 41}
    - {name: Lempung lunak, soil: clay, thickness: 7, unit_weight: 16, undrained_strength: 22, strength_gradient: 1.4,
      friction_angle: 23, cohesion: 3, spt_n: 3, void_ratio: 1.65, compression_index: 0.55, recompression_index: 0.069,
      ocr: 1.9, secondary_compression_index: 0.0165, cv: 2.5, water_content: 62, liquid_limit: 73, plasticity_index: 41}
    - {name: Lempung tufaan kaku, soil: clay, thickness: 7, unit_weight: 17.8, undrained_strength: 75, friction_angle: 27,
      cohesion: 12, spt_n: 13, constrained_modulus: 15000, cv: 8, plasticity_index: 26}
    - {name: Pasir padat, soil: sand, thickness: 14, unit_weight: 19.5, friction_angle: 35, spt_n: 38, constrained_modulus: 57000,
      fines: 14}
  seismic: {pga: 0.3, site_class: SE, magnitude: 7.5, return_period: 1000}
