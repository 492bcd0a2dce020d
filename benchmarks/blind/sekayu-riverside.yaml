# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Jalan tepi Sungai Musi, Sekayu
  road_class: II
  repair_cost: comparable
  uncertainty: low
  construction_period: 300
  investigation:
    points:
    - {id: BH-01, kind: borehole, station: 7+815, depth: 25}
    - {id: BH-02, kind: borehole, station: 7+910, depth: 25}
    - {id: BH-03, kind: borehole, station: 8+010, depth: 25}
    - {id: S-01, kind: cpt, station: 7+860, depth: 16.5}
    - {id: S-02, kind: cpt, station: 7+900, depth: 17.5}
    - {id: S-03, kind: cpt, station: 7+955, depth: 17.0}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports, nearby_works]
sections:
- id: STA 7+900
  station: 7+900
  embankment:
    outline:
    - [10, 0]
    - [14, 2]
    - [25, 2]
    - [29, 0]
    road: [14, 25]
    surcharge: 12
    fill: {unit_weight: 18, friction_angle: 30, cohesion: 10}
    pavement: {pressure: 9, day: 265}
    stages:
    - {start: 0, end: 40, height: 2.0}
  ground:
    surface:
    - [-40, -5]
    - [-12.5, -5]
    - [0, 0]
    - [70, 0]
    flood_level: 0.6
    water_table:
    - [-40, -3.2]
    - [-8, -3.2]
    - [2, -2]
    - [12, -1.5]
    - [70, -1.5]
    layers:
    - {name: Lempung tanggul alam, soil: clay, base: -3, unit_weight: 17.6, undrained_strength: 42, friction_angle: 27,
      cohesion: 7, spt_n: 6, void_ratio: 1.05, compression_index: 0.26, recompression_index: 0.033, preconsolidation_pressure: 150,
      secondary_compression_index: 0.0078, cv: 7, water_content: 39, liquid_limit: 63, plasticity_index: 34}
    - {name: Lempung lanauan teguh, soil: clay, base: -8, unit_weight: 17, undrained_strength: 34, strength_gradient: 2,
      friction_angle: 26, cohesion: 6, spt_n: 5, void_ratio: 1.25, compression_index: 0.33, recompression_index: 0.041,
      preconsolidation_pressure: 145, secondary_compression_index: 0.0099, cv: 5, water_content: 47, liquid_limit: 57,
      plasticity_index: 29}
    - {name: Pasir agak padat, soil: sand, base: -13, unit_weight: 19.5, friction_angle: 33, spt_n: 24, constrained_modulus: 36000,
      fines: 14}
    - {name: Lempung sangat kaku, soil: clay, base: -25, unit_weight: 19, undrained_strength: 130, friction_angle: 28,
      cohesion: 18, spt_n: 24, constrained_modulus: 32000, cv: 12, plasticity_index: 26}
  seismic: {pga: 0.17, site_class: SD, magnitude: 7.5, return_period: 1000}
