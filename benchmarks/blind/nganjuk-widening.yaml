# A model made this design up, blind to Kokoh's rules; the place is real, but the ground and the works are not.
format: 1
project:
  name: Pelebaran jalan nasional Nganjuk, sisi kiri
  road_class: I
  repair_cost: greater
  uncertainty: low
  construction_period: 360
  investigation:
    points:
    - {id: BH-1, kind: borehole, station: 4+590, depth: 24}
    - {id: BH-2, kind: borehole, station: 4+690, depth: 24}
    - {id: S-1, kind: cpt, station: 4+540, depth: 10}
    - {id: S-2, kind: cpt, station: 4+640, depth: 10}
    - {id: S-3, kind: cpt, station: 4+740, depth: 10}
    lab_tests: [unit_weight, particle_density, grain_size, atterberg, triaxial_uu, ucs, consolidation]
    desk_study: [topographic_map, aerial_photos, geological_map, earlier_reports]
sections:
- id: STA 4+600
  station: 4+600
  embankment:
    surcharge: 15
    fill: {unit_weight: 18.5, friction_angle: 32, cohesion: 10}
    outline:
    - [0, 0]
    - [5.6, 2.8]
    - [12.6, 2.8]
    road: [5.6, 12.6]
    stages:
    - {start: 0, end: 60, height: 2.8}
    pavement: {pressure: 6, day: 280}
  ground:
    surface:
    - [-45, 0]
    - [7, 0]
    - [12.6, 2.8]
    - [23.6, 2.8]
    - [29.2, 0]
    - [75, 0]
    water_table:
    - [-45, -1.8]
    - [75, -1.8]
    layers:
    - {name: Timbunan lama, soil: clay, base: 0, unit_weight: 18.5, undrained_strength: 65,
      friction_angle: 28, cohesion: 10, spt_n: 11, water_content: 30, liquid_limit: 48, plasticity_index: 22,
      void_ratio: 0.8, compression_index: 0.18, recompression_index: 0.022, preconsolidation_pressure: 250,
      secondary_compression_index: 0.0009, cv: 10}
    - {name: Lempung hitam kaku, soil: clay, base: -2.5, unit_weight: 17.9, undrained_strength: 52,
      friction_angle: 23, cohesion: 9, spt_n: 9, water_content: 38, liquid_limit: 72, plasticity_index: 41,
      void_ratio: 1.01, compression_index: 0.34, recompression_index: 0.043, preconsolidation_pressure: 190,
      secondary_compression_index: 0.0034, cv: 3}
    - {name: Lempung lanauan sedang, soil: clay, base: -7, unit_weight: 17.6, undrained_strength: 42,
      strength_gradient: 2.5, friction_angle: 25, cohesion: 6, spt_n: 8, water_content: 41,
      liquid_limit: 58, plasticity_index: 29, void_ratio: 1.09, compression_index: 0.34, recompression_index: 0.043,
      preconsolidation_pressure: 175, secondary_compression_index: 0.0051, cv: 5, ch: 10}
    - {name: Pasir vulkanik padat, soil: sand, base: -14, unit_weight: 19.5, friction_angle: 35,
      cohesion: 0, spt_n: 31, constrained_modulus: 46500, fines: 12}
    - {name: Lempung sangat kaku, soil: clay, base: -30, unit_weight: 18.8, undrained_strength: 120,
      friction_angle: 27, cohesion: 12, spt_n: 22, water_content: 31, liquid_limit: 54, plasticity_index: 28,
      void_ratio: 0.82, compression_index: 0.2, recompression_index: 0.025, preconsolidation_pressure: 650,
      secondary_compression_index: 0.001, cv: 8}
  loads:
  - {from: 12.6, to: 23.6, pressure: 15}
  seismic: {pga: 0.27, site_class: SD, magnitude: 6.5}
